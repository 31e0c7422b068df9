"""Solves the same problems with halin and with OR-tools CP-SAT, which must find the same values."""

import random
import time
from collections.abc import Callable
from importlib.metadata import version
from statistics import median

import halin
from ortools.sat.python import cp_model

SEEDS, SECONDS = range(3), 20


class Instance:
    """A random D3-reducible graph, with weights on its edges and on its vertices."""

    def __init__(self, n: int, seed: int) -> None:
        rng = random.Random(seed)
        self.edges = halin.random_graph("d3-reducible", n, seed)
        self.cost = {edge: rng.randint(1, 100) for edge in self.edges}
        self.weight = {v: rng.randint(1, 100) for v in range(n)}


def new_solver() -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = SECONDS
    return solver


def optimum(model: cp_model.CpModel) -> int | None:
    """None if CP-SAT does not prove one in time."""
    solver = new_solver()
    solver.parameters.num_workers = 8  # With fewer, it leaves out some of its strategies.
    return round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else None


def circuit(model: cp_model.CpModel, it: Instance) -> list[tuple[int, cp_model.IntVar]]:
    """Returns the cost and the variable of each arc."""
    arcs = [(a, b, cost) for (u, v), cost in it.cost.items() for a, b in ((u, v), (v, u))]
    used = [model.new_bool_var("") for _ in arcs]
    model.add_circuit([(a, b, x) for (a, b, _), x in zip(arcs, used, strict=True)])
    return [(cost, x) for (_, _, cost), x in zip(arcs, used, strict=True)]


def tour(it: Instance) -> int | None:
    model = cp_model.CpModel()
    model.minimize(sum(cost * x for cost, x in circuit(model, it)))
    return optimum(model)


class SolutionCounter(cp_model.CpSolverSolutionCallback):
    count = 0

    def on_solution_callback(self) -> None:
        self.count += 1


def tour_count(it: Instance) -> int | None:
    model, solver, counter = cp_model.CpModel(), new_solver(), SolutionCounter()
    circuit(model, it)
    solver.parameters.enumerate_all_solutions = True
    is_complete = solver.solve(model, counter) == cp_model.OPTIMAL
    return counter.count // 2 if is_complete else None  # Each is found in both directions.


def independent_set(it: Instance) -> int | None:
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in it.weight]
    for u, v in it.edges:
        model.add_at_most_one([chosen[u], chosen[v]])
    model.maximize(sum(weight * chosen[v] for v, weight in it.weight.items()))
    return optimum(model)


def dominating_set(it: Instance) -> int | None:
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in it.weight]
    near = [[x] for x in chosen]
    for u, v in it.edges:
        near[u].append(chosen[v])
        near[v].append(chosen[u])
    for clause in near:
        model.add_bool_or(clause)
    model.minimize(sum(weight * chosen[v] for v, weight in it.weight.items()))
    return optimum(model)


def colouring(it: Instance) -> int | None:
    """Four colours suffice for a planar graph."""
    model = cp_model.CpModel()
    colours = [model.new_int_var(1, 4, "") for _ in it.weight]
    highest = model.new_int_var(1, 4, "")
    for u, v in it.edges:
        model.add(colours[u] != colours[v])
    model.add_max_equality(highest, colours)
    model.minimize(highest)
    return optimum(model)


Solver = Callable[[Instance], float | None]
PROBLEMS: dict[str, tuple[Solver, Solver, list[int]]] = {
    "tour": (lambda it: halin.cheapest_tour(it.edges, it.cost).value, tour, [100, 1000]),
    "tour-count": (lambda it: halin.count_tours(it.edges), tour_count, [40, 80]),
    "independent-set": (
        lambda it: halin.maximum_independent_set(it.edges, it.weight).value,
        independent_set,
        [100, 1000],
    ),
    "dominating-set": (
        lambda it: halin.minimum_dominating_set(it.edges, it.weight).value,
        dominating_set,
        [100, 1000],
    ),
    "colouring": (lambda it: halin.minimum_colouring(it.edges).value, colouring, [100, 1000]),
}


def timed(solver: Solver, it: Instance) -> tuple[float | None, float]:
    start = time.perf_counter()
    return solver(it), time.perf_counter() - start


def compare(problem: str, ours: Solver, peer: Solver, n: int) -> None:
    instances = [Instance(n, seed) for seed in SEEDS]
    values, seconds = zip(*(timed(ours, it) for it in instances), strict=True)
    its_values, its_seconds = zip(*(timed(peer, it) for it in instances), strict=True)
    solved = [(a, b) for a, b in zip(values, its_values, strict=True) if b is not None]
    if any(a != b for a, b in solved):
        raise SystemExit(f"{problem} on {n} vertices: halin has {values}, and CP-SAT {its_values}")
    mine, theirs = 1000 * median(seconds), 1000 * median(its_seconds)
    cells = [problem, n, f"{mine:.2g} ms", f"{theirs:.0f} ms", f"{theirs / mine:.0f}x"]
    print("|", " | ".join(map(str, cells)), f"| {len(solved)} of {len(instances)} |", flush=True)


if __name__ == "__main__":
    print(f"\nMedians of random weighted D3-reducible graphs, OR-tools {version('ortools')}\n")
    print(
        "| Problem | Vertices | halin | CP-SAT | As fast | Solved by CP-SAT, with the same value |"
    )
    print("|---|--:|--:|--:|--:|--:|")
    for problem, (ours, peer, sizes) in PROBLEMS.items():
        for n in sizes:
            compare(problem, ours, peer, n)
