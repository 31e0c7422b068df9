"""A simple graph whose vertices have been numbered, and the way back to them."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any, NoReturn

from . import _native
from ._remedies import Simplifier
from ._results import Vertex

Pair = tuple[Vertex, Vertex]


@dataclass(slots=True)
class Numbered:
    """Vertex i of `native` is `vertices[i]`.

    The data of an edge or a vertex is a mapping of attributes, a bare label or None. Only weights
    need it, so it is fetched on demand.
    """

    native: _native.Graph
    vertices: Sequence[Vertex]
    edge_data: Callable[[], Iterable[tuple[Vertex, Vertex, Any]]] = tuple
    vertex_data: Callable[[Vertex], Any] = lambda _: None

    def own(self, numbers: Iterable[int]) -> list[Vertex]:
        return [self.vertices[v] for v in numbers]

    def own_pairs(self, pairs: Iterable[tuple[int, int]]) -> list[Pair]:
        return [(self.vertices[u], self.vertices[v]) for u, v in pairs]

    def own_lists(self, lists: Iterable[list[int]]) -> dict[Vertex, list[Vertex]]:
        return {self.vertices[v]: self.own(numbers) for v, numbers in enumerate(lists)}

    def labels(self) -> list[str]:
        """For a certificate. Without any, the vertices go by their positions."""
        return self._spelled_by(str)

    def names(self) -> list[str]:
        """For people, who could take a bare position for another vertex."""
        return (
            self._spelled_by(str)
            or self._spelled_by(repr)
            or [f"{v!a}#{i}" for i, v in enumerate(self.vertices)]
        )

    def _spelled_by(self, spell: Callable[[Vertex], str]) -> list[str]:
        words = list(map(spell, self.vertices))
        try:
            "".join(words).encode()
        except UnicodeEncodeError:  # A lone surrogate.
            return []
        return words if len(set(words)) == len(words) else []


def numbering(vertices: Iterable[Vertex]) -> dict[Hashable, int]:
    return dict(zip(vertices, count()))


def neighbour_lists(n: int, pairs: Iterable[tuple[int, int]]) -> dict[int, list[int]]:
    """Each list is in ascending order."""
    lists: dict[int, list[int]] = {v: [] for v in range(n)}
    for u, v in pairs:
        lists[u].append(v)
        lists[v].append(u)
    return {v: sorted(neighbours) for v, neighbours in lists.items()}


def from_pairs(
    vertices: Sequence[Vertex], pairs: list[tuple[int, int]], simplifier: Simplifier
) -> Numbered:
    """Each edge is given once, by the numbers of its ends."""
    for u, v in pairs:
        if u == v:
            refuse_loop(vertices[u], simplifier)
    native = _native.from_pairs(len(vertices), pairs)
    if native.edge_count < len(pairs):
        u, v = first_repeat((min(pair), max(pair)) for pair in pairs)
        refuse_parallel_edge(vertices[u], vertices[v], simplifier)
    return Numbered(native, vertices)


def from_rows(
    vertices: list[Vertex],
    rows: Callable[[], Iterable[tuple[Vertex, Iterable[Vertex]]]],
    simplifier: Simplifier,
    is_symmetric: bool,
) -> Numbered:
    """A row is a vertex and some neighbours. Each edge is in the rows of both its ends, or
    unless `is_symmetric` perhaps in just one."""
    try:
        return Numbered(_native.from_rows(vertices, rows(), is_symmetric), vertices)
    except ValueError:
        for v, neighbours in rows():
            if v in set(neighbours):
                refuse_loop(v, simplifier)
        raise


def numbered_pairs(
    edges: Iterable[Pair], vertices: Iterable[Vertex] = ()
) -> tuple[list[Vertex], list[tuple[int, int]]]:
    """The vertices, with those that only the edges have; and the edges by their numbers."""
    numbers = numbering(vertices)
    pairs = [
        (numbers.setdefault(u, len(numbers)), numbers.setdefault(v, len(numbers))) for u, v in edges
    ]
    refuse_nan(numbers)
    return list(numbers), pairs


def first_repeat(items: Iterable[Vertex]) -> Vertex:
    """There must be one."""
    seen = set()
    for item in items:
        if item in seen:
            return item
        seen.add(item)
    raise AssertionError("nothing is repeated")


def refuse_nan(vertices: Iterable[Vertex]) -> None:
    """Each NaN would be a new vertex."""
    for v in vertices:
        if v != v:
            raise ValueError(f"{v!r} cannot be a vertex, as it does not equal itself")


def refuse_loop(v: Vertex, simplifier: Simplifier) -> NoReturn:
    raise ValueError(
        f"there is a loop at vertex {v!r}, and halin takes only simple graphs; to drop the loops, "
        f"pass `{simplifier.loops}`"
    ) from None


def refuse_parallel_edge(u: Vertex, v: Vertex, simplifier: Simplifier) -> NoReturn:
    raise ValueError(
        f"there are parallel edges {(u, v)!r}, and halin takes only simple graphs; to merge them, "
        f"pass `{simplifier.parallel_edges or simplifier.loops}`"
    )
