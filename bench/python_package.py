"""Times the Python package beside the planarity tests of networkx and rustworkx."""

import gc
import timeit
from collections.abc import Callable
from functools import partial
from importlib.metadata import version

import halin
import networkx as nx
import numpy as np
import rustworkx as rx

N = 20_000
NAMES: dict[str, Callable[[int], object]] = {
    "integers": int,
    "strings": "node {}".format,
    "pairs": lambda v: divmod(v, 100),
}


def best_times(calls: list[Callable[[], object]], rounds: int = 7, number: int = 1) -> list[float]:
    """The calls take turns, with the garbage collector on as in any program."""
    times = [
        [timeit.timeit(call, gc.enable, number=number) / number for call in calls]
        for _ in range(rounds)
    ]
    return [min(its_times) for its_times in zip(*times, strict=True)]


def beside_networkx() -> None:
    print(f"\nA networkx graph on {N:,} vertices, networkx {nx.__version__}\n")
    print("| Class | Vertices are | `nx.check_planarity` | `halin.is_halin` | As fast |")
    print("|---|---|--:|--:|--:|")
    cases: list[tuple[halin.GraphClass, str]] = [("halin", names) for names in NAMES]
    cases.append(("d3-reducible", "integers"))
    for kind, names in cases:
        name = NAMES[names]
        g: nx.Graph[object] = nx.Graph()
        g.add_edges_from((name(u), name(v)) for u, v in halin.random_graph(kind, N, seed=1))
        assert halin.is_halin(g) == (kind == "halin")
        peer, ours = best_times([partial(nx.check_planarity, g), partial(halin.is_halin, g)])
        print(f"| {kind} | {names} | {peer:.2f} s | {1000 * ours:.1f} ms | {peer / ours:.0f}x |")


def beside_rustworkx() -> None:
    """rustworkx gets its own graph ready made, and halin's time includes reading its input."""
    print(f"\nRandom Halin graphs, rustworkx {version('rustworkx')}\n")
    print("| Vertices | halin is given | `rx.is_planar` | `halin.is_halin` | As fast |")
    print("|--:|---|--:|--:|--:|")
    for n in 20, N:
        g: rx.PyGraph[None, None] = rx.PyGraph()
        g.extend_from_edge_list(halin.random_graph("halin", n, seed=1))
        inputs = {"`g.edge_list()`": g.edge_list(), "an array": np.array(g.edge_list()), "`g`": g}
        for name, given in inputs.items():
            assert halin.is_halin(given)
            calls: list[Callable[[], object]] = [
                partial(rx.is_planar, g),
                partial(halin.is_halin, given),
            ]
            peer, ours = best_times(calls, rounds=15, number=N // n)
            times = f"{1e6 * peer:.1f} µs | {1e6 * ours:.1f} µs"
            print(f"| {n:,} | {name} | {times} | {peer / ours:.1f}x |")


if __name__ == "__main__":
    beside_networkx()
    beside_rustworkx()
