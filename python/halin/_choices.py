"""From the lists of choices that Hypothesis draws to graphs within given bounds."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import chain

from hypothesis import assume
from hypothesis import strategies as st

from ._numbered import neighbour_lists

Edges = list[tuple[int, int]]
Builder = Callable[[int, Sequence[int], int], tuple[int, Edges]]

# The lowest bits of a number say what kind of start or step it is. So among this many numbers in a
# row, one makes no degree greater than 3.
KINDS = 8


class Bounds:
    """`largest_start` is the most vertices that a builder makes from no choice at all."""

    def __init__(
        self, least: int, most: int | None, degree: int | None, largest_start: int = 4
    ) -> None:
        self.least, self.degree = least, degree
        self.most = max(40, 2 * least) if most is None else most
        self.smallest_start = min(largest_start, 4)
        if self.most < largest_start:
            raise ValueError(f"max_vertices must be at least {largest_start}, and is {self.most}")
        if self.most < least:
            raise ValueError(
                f"min_vertices is {least}, but at most {self.most} vertices are allowed"
            )
        if degree is not None and degree < 3:
            raise ValueError(f"max_degree must be at least 3, and is {degree}")

    def allow_degrees(self, edges: Edges) -> bool:
        degrees = Counter(chain.from_iterable(edges)).values()
        return self.degree is None or max(degrees, default=0) <= self.degree


def members_by(build: Builder, bounds: Bounds, are_cubic: bool = False) -> st.SearchStrategy[Edges]:
    """For graphs whose degrees are all at least 3."""
    if (are_cubic or bounds.degree == 3) and bounds.least == bounds.most and bounds.most % 2 == 1:
        raise ValueError(f"no cubic graph has {bounds.most} vertices: the number must be even")
    return built_by(build, bounds).map(lambda graph: graph[1])


def lists_by(
    build: Builder, bounds: Bounds, max_degree: int | None
) -> st.SearchStrategy[dict[int, list[int]]]:
    """`max_degree` is for graphs that stay of their kind when edges are dropped."""
    if max_degree is not None and max_degree < 0:
        raise ValueError(f"max_degree must be at least 0, and is {max_degree}")

    def as_lists(graph: tuple[int, Edges]) -> dict[int, list[int]]:
        n, edges = graph
        return neighbour_lists(n, edges if max_degree is None else thinned(edges, max_degree))

    return built_by(build, bounds).map(as_lists)


def thinned(edges: Edges, max_degree: int) -> Edges:
    degrees: Counter[int] = Counter()
    kept = []
    for u, v in edges:
        if max(degrees[u], degrees[v]) < max_degree:
            degrees.update((u, v))
            kept.append((u, v))
    return kept


def built_by(build: Builder, bounds: Bounds) -> st.SearchStrategy[tuple[int, Edges]]:
    numbers = st.integers(0, 2**24 - 1)
    fewest = max(0, bounds.least - bounds.smallest_start)
    most = bounds.most - bounds.smallest_start - fewest

    @st.composite
    def graphs(draw: st.DrawFn) -> tuple[int, Edges]:
        variant, seed = draw(numbers), draw(numbers)
        growth = Growth(build, bounds, variant)
        if fewest > 0:
            growth.extend(draw(st.lists(numbers, min_size=fewest, max_size=fewest)))
            growth.keep_shortest_that_reaches(bounds.least)
        # Left to itself, Hypothesis would keep to a handful of choices.
        shortest = draw(st.integers(0, most // 2))
        growth.extend(draw(st.lists(numbers, min_size=shortest, max_size=most)))
        growth.keep_longest_within(bounds.most)
        n, edges = build(growth.variant, growth.choices, seed)
        assume(n >= bounds.least and bounds.allow_degrees(edges))
        return n, edges

    return graphs()


class Growth:
    """The choices for one graph. A number that would exceed the degree yields to a later one."""

    def __init__(self, build: Builder, bounds: Bounds, variant: int) -> None:
        self.build, self.bounds = build, bounds
        self.choices: list[int] = []
        variants = range(variant, variant + KINDS)
        self.variant = next((it for it in variants if self.allows(it, [])), variant)

    def allows(self, variant: int, choices: list[int]) -> bool:
        bounds = self.bounds
        return bounds.degree is None or bounds.allow_degrees(self.build(variant, choices, 0)[1])

    def extend(self, more: list[int]) -> None:
        if self.bounds.degree is None:
            self.choices += more
            return
        for choice in more:
            longer = ([*self.choices, it] for it in range(choice, choice + KINDS))
            self.choices = next(
                (it for it in longer if self.allows(self.variant, it)), self.choices
            )

    def vertex_count(self, length: int) -> int:
        return self.build(self.variant, self.choices[:length], 0)[0]

    def keep_shortest_that_reaches(self, n: int) -> None:
        del self.choices[bisect_left(range(len(self.choices) + 1), n, key=self.vertex_count) :]

    def keep_longest_within(self, n: int) -> None:
        del self.choices[bisect_right(range(len(self.choices) + 1), n, key=self.vertex_count) - 1 :]
