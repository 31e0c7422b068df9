"""Hypothesis strategies for Halin graphs, their relatives, and graphs that only look like them.

The vertices are 0 to n - 1, in random order. Most strategies give a list of pairs. Those for
planar, non-planar and arbitrary graphs give a dict of lists, which can show isolated vertices.

A graph is built from a list of choices, each of which adds a vertex or two. Hypothesis shrinks the
list, so a shrunk graph is still of its kind.

>>> from halin.strategies import halin_graphs
>>> from hypothesis import given
>>> @given(halin_graphs())
... def test_a_vertex_has_degree_3(edges):
...     ends = [v for edge in edges for v in edge]
...     assert 3 in map(ends.count, ends)
>>> test_a_vertex_has_degree_3()
"""

try:
    from hypothesis import strategies as _st
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "halin.strategies needs Hypothesis: pip install hypothesis", name=error.name
    ) from error

from . import _native
from ._choices import Bounds as _Bounds
from ._choices import built_by as _built_by
from ._choices import lists_by as _lists_by
from ._choices import members_by as _members_by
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


def halin_graphs(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives Halin graphs of every shape. Any of them can come out.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import halin_graphs
    >>> from hypothesis import given
    >>> @given(halin_graphs(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert nx.node_connectivity(nx.Graph(graph)) == 3
    >>> test()
    """
    return _members_by(_native.build_halin, _Bounds(min_vertices, max_vertices, max_degree))


def wheels(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives wheels.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import wheels
    >>> from hypothesis import given
    >>> @given(wheels(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert nx.radius(nx.Graph(graph)) == 1
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, max_degree)
    if max_degree is not None:
        bounds = _Bounds(min_vertices, min(bounds.most, max_degree + 1), None)
    return _members_by(_native.build_wheel, bounds)


def d3_reducible_graphs(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives D3-reducible graphs. Most of the larger ones are not Halin.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import d3_reducible_graphs
    >>> from hypothesis import given
    >>> @given(d3_reducible_graphs(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert nx.is_planar(nx.Graph(graph))
    >>> test()
    """
    return _members_by(_native.build_d3_reducible, _Bounds(min_vertices, max_vertices, max_degree))


def dual_3_trees(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives the duals of planar 3-trees.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import dual_3_trees
    >>> from hypothesis import given
    >>> @given(dual_3_trees(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert nx.is_regular(nx.Graph(graph))
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, max_degree)
    return _members_by(_native.build_dual_3_tree, bounds, are_cubic=True)


def graphs_with_other_kernels(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives 3-connected graphs that the rules shrink, but not to K4.

    None of them is in any of the four classes.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> from halin.strategies import graphs_with_other_kernels
    >>> from hypothesis import given
    >>> @given(graphs_with_other_kernels(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert not halin.is_d3_reducible(nx.Graph(graph))
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, max_degree, largest_start=10)
    return _members_by(_native.build_other_kernel, bounds)


def near_misses(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Edges]:
    """Gives non-Halin graphs that are made by one small change to a Halin graph.

    An edge is added, dropped or swapped, two leaves are out of order, or a tree node has degree 2.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a list of pairs.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> from halin.strategies import near_misses
    >>> from hypothesis import given
    >>> @given(near_misses(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert not halin.is_halin(nx.Graph(graph))
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, max_degree, largest_start=5)
    flawed = _built_by(_native.build_near_miss, bounds).map(lambda graph: graph[1])
    return flawed.filter(lambda edges: not _is_halin(edges))


def planar_graphs(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Lists]:
    """Gives planar graphs, from triangulations down to a single vertex.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a dict of lists.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import planar_graphs
    >>> from hypothesis import given
    >>> @given(planar_graphs(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert nx.is_planar(nx.Graph(graph))
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, None, largest_start=1)
    return _lists_by(_native.build_planar, bounds, max_degree)


def non_planar_graphs(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Lists]:
    """Gives sparse graphs in which a subdivision of K5 or K3,3 is hidden.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a dict of lists.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import non_planar_graphs
    >>> from hypothesis import given
    >>> @given(non_planar_graphs(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert not nx.is_planar(nx.Graph(graph))
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, max_degree, largest_start=6)
    return _lists_by(_native.build_non_planar, bounds, None)


def arbitrary_graphs(
    *, min_vertices: int = 0, max_vertices: int | None = None, max_degree: int | None = None
) -> _st.SearchStrategy[_Lists]:
    """Gives simple graphs of any density, including the graph with no vertices.

    Parameters
    ----------
    min_vertices, max_vertices : int, optional
        The bounds on the number of vertices. By default the upper bound is 40, or twice the lower
        bound if that is more.
    max_degree : int, optional
        The greatest degree that a vertex may have.

    Returns
    -------
    SearchStrategy
        Each graph is a dict of lists.

    Examples
    --------
    >>> import networkx as nx
    >>> from halin.strategies import arbitrary_graphs
    >>> from hypothesis import given
    >>> @given(arbitrary_graphs(min_vertices=10, max_vertices=20))
    ... def test(graph):
    ...     assert 10 <= len(nx.Graph(graph)) <= 20
    >>> test()
    """
    bounds = _Bounds(min_vertices, max_vertices, None, largest_start=0)
    return _lists_by(_native.build_arbitrary, bounds, max_degree)
