"""Measures three heuristics of networkx against the optimum, on random Halin graphs."""

from collections.abc import Callable
from statistics import mean

import halin
import networkx as nx

VERTICES, GRAPHS = 200, 20

HEURISTICS: dict[halin.Problem, Callable[["nx.Graph[int]"], object]] = {
    "independent-set": lambda g: nx.maximal_independent_set(g, seed=1),
    "dominating-set": nx.approximation.min_weighted_dominating_set,
    "colouring": nx.greedy_color,
}


def relative_gap(problem: halin.Problem, seed: int) -> float:
    g: nx.Graph[int] = nx.Graph(halin.random_graph("halin", VERTICES, seed))
    found = halin.verify(problem, g, HEURISTICS[problem](g))  # It raises if that is no solution.
    assert found.gap is not None and found.optimum is not None, "a Halin graph is D3-reducible"
    return found.gap / found.optimum


if __name__ == "__main__":
    print(f"{'problem':<16} {'mean gap':>9} {'worst gap':>10}")
    for problem in HEURISTICS:
        gaps = [relative_gap(problem, seed) for seed in range(GRAPHS)]
        print(f"{problem:<16} {mean(gaps):>9.0%} {max(gaps):>10.0%}")
