"""Exact solutions on D3-reducible graphs, in linear time.

Each solution is checked by its definition before it is returned. That it is optimal is tested, and
not certified.
"""

from decimal import Decimal

from . import _native
from ._numbered import Numbered
from ._results import Solution, Vertex
from ._structure import read_d3_reducible
from ._weights import Weight, edge_weights, vertex_weights

CANNOT_SOLVE = "cannot solve it"


def cheapest_tour(graph: object, weight: Weight = "weight") -> Solution[list[Vertex]]:
    """Finds a Hamiltonian cycle of the least total weight in a D3-reducible graph.

    Weights may be negative. Sums are exact, and a float counts as its shortest decimal form.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.
    weight : str, dict or None
        The attribute with the weights of the edges, or a dict from each edge to its weight. The
        default also stands for the entries of a matrix, and for bare labels as Sage has them. With
        None, each edge counts as 1. So it does, with a warning, if the edges have no numbers.

    Returns
    -------
    Solution
        Its `value` is the total weight, and its `solution` lists the vertices in order.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible, or a weight is missing or not finite.
    OverflowError
        If an integer weight, or their sum, needs more than 64 bits.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.wheel_graph(6)
    >>> nx.set_edge_attributes(g, {(u, v): u * v for u, v in g.edges}, "weight")
    >>> halin.cheapest_tour(g).value  # It uses two spokes in place of the edge 4 -- 5.
    25
    """
    numbered = read_d3_reducible(graph, CANNOT_SOLVE, expects_weights=True)
    return solved(_native.Problem.tour, numbered, edge_weights(numbered, weight))


def count_tours(graph: object) -> int:
    """Counts the Hamiltonian cycles of a D3-reducible graph.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    int
        Their exact number. A cycle has neither a start nor a direction.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.count_tours(nx.wheel_graph(100))
    99
    """
    digits = _native.count_tours(read_d3_reducible(graph, CANNOT_SOLVE).native)
    return int(Decimal(digits))  # int() refuses a text of more than 4,300 digits.


def maximum_independent_set(graph: object, weight: Weight = None) -> Solution[list[Vertex]]:
    """Finds the most vertices of a D3-reducible graph of which no two are adjacent.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.
    weight : str or dict, optional
        The attribute with the weights of the vertices, or a dict from each vertex to its weight.
        By default each vertex counts as 1.

    Returns
    -------
    Solution
        Its `value` is the size or the total weight, and its `solution` lists the vertices.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible, or a weight is missing or not finite.
    OverflowError
        If an integer weight, or their sum, needs more than 64 bits.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.wheel_graph(7)
    >>> halin.maximum_independent_set(g).value
    3
    >>> halin.maximum_independent_set(g, weight={v: g.degree(v) ** 2 for v in g})
    Solution(value=36, solution=[0])
    """
    numbered = read_d3_reducible(graph, CANNOT_SOLVE)
    return solved(_native.Problem.independent_set, numbered, vertex_weights(numbered, weight))


def minimum_dominating_set(graph: object, weight: Weight = None) -> Solution[list[Vertex]]:
    """Finds the fewest vertices of a D3-reducible graph to which all others are adjacent.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.
    weight : str or dict, optional
        The attribute with the weights of the vertices, or a dict from each vertex to its weight.
        By default each vertex counts as 1.

    Returns
    -------
    Solution
        Its `value` is the size or the total weight, and its `solution` lists the vertices.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible, or a weight is missing or not finite.
    OverflowError
        If an integer weight, or their sum, needs more than 64 bits.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.minimum_dominating_set(nx.wheel_graph(7))
    Solution(value=1, solution=[0])
    """
    numbered = read_d3_reducible(graph, CANNOT_SOLVE)
    return solved(_native.Problem.dominating_set, numbered, vertex_weights(numbered, weight))


def minimum_colouring(graph: object) -> Solution[list[list[Vertex]]]:
    """Colours the vertices of a D3-reducible graph with as few colours as possible.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    Solution
        Its `value` is the chromatic number, and its `solution` lists the vertices of each colour.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> [halin.minimum_colouring(nx.wheel_graph(n)).value for n in (5, 6)]
    [3, 4]
    """
    numbered = read_d3_reducible(graph, CANNOT_SOLVE)
    value, colours = _native.solve(_native.Problem.colouring, numbered.native, [])
    return Solution(value, list(map(numbered.own, colours)))


def solved(
    problem: _native.Problem, graph: Numbered, weights: list[float]
) -> Solution[list[Vertex]]:
    value, [vertices] = _native.solve(problem, graph.native, weights)
    return Solution(value, graph.own(vertices))
