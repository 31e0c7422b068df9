"""Times the Python package beside networkx's planarity test, and prints its table."""

import gc
import timeit
from collections.abc import Callable
from functools import partial

import halin
import networkx as nx

N = 20_000
NAMES: dict[str, Callable[[int], object]] = {
    "integers": int,
    "strings": "node {}".format,
    "pairs": lambda v: divmod(v, 100),
}


def best_times(calls: list[Callable[[], object]], rounds: int = 7) -> list[float]:
    """The calls take turns, with the garbage collector on as in any program."""
    times = [[timeit.timeit(call, gc.enable, number=1) for call in calls] for _ in range(rounds)]
    return [min(its_times) for its_times in zip(*times, strict=True)]


def main() -> None:
    print(f"\nA networkx graph on {N:,} vertices, networkx {nx.__version__}\n")
    print("| Class | Vertices are | `nx.check_planarity` | `halin.is_halin` | As fast |")
    print("|---|---|--:|--:|--:|")
    for kind, names in [*(("halin", names) for names in NAMES), ("d3-reducible", "integers")]:
        name = NAMES[names]
        g: nx.Graph[object] = nx.Graph()
        g.add_edges_from((name(u), name(v)) for u, v in halin.random_graph(kind, N, seed=1))
        assert halin.is_halin(g) == (kind == "halin")
        peer, ours = best_times([partial(nx.check_planarity, g), partial(halin.is_halin, g)])
        print(f"| {kind} | {names} | {peer:.2f} s | {1000 * ours:.1f} ms | {peer / ours:.0f}x |")


if __name__ == "__main__":
    main()
