"""Hypothesis strategies for Halin graphs, their relatives, and graphs that only look like them.

The vertices are 0 to n - 1, in random order. Most strategies give a list of pairs. Those for
planar, non-planar and arbitrary graphs give a dict of lists, which can show isolated vertices.

A graph is built from a list of choices, each of which adds a vertex or two. Hypothesis shrinks the
list, so a shrunk graph is still of its kind.

>>> from hypothesis import given
>>> @given(halin_graphs())
... def test_a_vertex_has_degree_3(edges):
...     ends = [v for edge in edges for v in edge]
...     assert 3 in map(ends.count, ends)
>>> test_a_vertex_has_degree_3()
"""

from bisect import bisect_right as _bisect_right
from collections.abc import Callable as _Callable
from collections.abc import Sequence as _Sequence

try:
    from hypothesis import strategies as _st
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "halin.strategies needs Hypothesis: pip install hypothesis", name=error.name
    ) from error

from . import _native
from ._numbered import neighbour_lists as _neighbour_lists
from ._recognition import is_halin as _is_halin

__all__ = [
    "arbitrary_graphs",
    "d3_reducible_graphs",
    "dual_3_trees",
    "graphs_with_other_kernels",
    "halin_graphs",
    "near_misses",
    "non_planar_graphs",
    "planar_graphs",
    "wheels",
]

_Edges = list[tuple[int, int]]
_Lists = dict[int, list[int]]
_Builder = _Callable[[int, _Sequence[int], int], tuple[int, _Edges]]


def halin_graphs(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """Halin graphs of every shape. Any of them can come out."""
    return _edges_by(_native.build_halin, max_vertices)


def wheels(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """Wheels."""
    return _edges_by(_native.build_wheel, max_vertices)


def d3_reducible_graphs(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """D3-reducible graphs. Most of the larger ones are not Halin."""
    return _edges_by(_native.build_d3_reducible, max_vertices)


def dual_3_trees(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """Duals of planar 3-trees."""
    return _edges_by(_native.build_dual_3_tree, max_vertices)


def graphs_with_other_kernels(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """3-connected graphs that the rules shrink, but not to K4. None is in any of the classes."""
    return _edges_by(_native.build_other_kernel, max_vertices, largest_start=10)


def near_misses(*, max_vertices: int = 40) -> _st.SearchStrategy[_Edges]:
    """Graphs that are not Halin, but for one flaw.

    An edge is added, dropped or swapped, two leaves are out of order, or a tree node has degree 2.
    """
    flawed = _edges_by(_native.build_near_miss, max_vertices, largest_start=5)
    return flawed.filter(lambda edges: not _is_halin(edges))


def planar_graphs(*, max_vertices: int = 40) -> _st.SearchStrategy[_Lists]:
    """Planar graphs, from triangulations down to a single vertex."""
    return _lists_by(_native.build_planar, max_vertices, largest_start=1)


def non_planar_graphs(*, max_vertices: int = 40) -> _st.SearchStrategy[_Lists]:
    """Sparse graphs in which a subdivision of K5 or K3,3 is hidden."""
    return _lists_by(_native.build_non_planar, max_vertices, largest_start=6)


def arbitrary_graphs(*, max_vertices: int = 40) -> _st.SearchStrategy[_Lists]:
    """Simple graphs of any density, including the graph with no vertices."""
    return _lists_by(_native.build_arbitrary, max_vertices, largest_start=0)


def _edges_by(
    build: _Builder, max_vertices: int, largest_start: int = 4
) -> _st.SearchStrategy[_Edges]:
    return _built_by(build, max_vertices, largest_start).map(lambda graph: graph[1])


def _lists_by(build: _Builder, max_vertices: int, largest_start: int) -> _st.SearchStrategy[_Lists]:
    return _built_by(build, max_vertices, largest_start).map(lambda graph: _neighbour_lists(*graph))


def _built_by(
    build: _Builder, max_vertices: int, largest_start: int
) -> _st.SearchStrategy[tuple[int, _Edges]]:
    if max_vertices < largest_start:
        raise ValueError(f"max_vertices must be at least {largest_start}, and is {max_vertices}")
    numbers = _st.integers(0, 2**24 - 1)
    most = max_vertices - min(largest_start, 4)

    @_st.composite
    def graphs(draw: _st.DrawFn) -> tuple[int, _Edges]:
        variant, seed = draw(numbers), draw(numbers)
        # Left to itself, Hypothesis would keep to a handful of choices.
        choices = draw(_st.lists(numbers, min_size=draw(_st.integers(0, most // 2)), max_size=most))

        def vertex_count(length: int) -> int:
            return build(variant, choices[:length], 0)[0]

        fitting = _bisect_right(range(len(choices) + 1), max_vertices, key=vertex_count) - 1
        return build(variant, choices[:fitting], seed)

    return graphs()
