"""The verdicts, and the reducer that finds them. Each function takes linear time."""

from collections.abc import Callable

from . import _native
from ._numbered import Numbered, neighbour_lists
from ._reading import read
from ._results import PathStep, Reduction, TriangleStep, Verdict, Vertex, warning_if_tested


def is_halin(graph: object) -> bool:
    """Tests whether a graph is a Halin graph.

    A Halin graph is made from a plane tree with at least four vertices, none of degree 2, by
    joining its leaves in a cycle, in their order around the tree.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    bool
        Whether the graph is in the class.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.is_halin(nx.frucht_graph())
    True
    >>> halin.is_halin(nx.petersen_graph())
    False
    """
    return _native.is_halin(read(graph).native)


def is_d3_reducible(graph: object) -> bool:
    """Tests whether Eppstein's two rules reduce a graph to K4.

    Halin graphs, wheels and the duals of planar 3-trees are all D3-reducible.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    bool
        Whether the graph is in the class.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.is_d3_reducible(nx.truncated_tetrahedron_graph())
    True
    >>> halin.is_d3_reducible(nx.cubical_graph())
    False
    """
    return _native.is_d3_reducible(read(graph).native)


def is_wheel(graph: object) -> bool:
    """Tests whether a graph is a cycle with one more vertex that is joined to all of it.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    bool
        Whether the graph is in the class.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.is_wheel(nx.wheel_graph(9))
    True
    >>> halin.is_wheel(nx.frucht_graph())
    False
    """
    return _native.is_wheel(read(graph).native)


def is_dual_3_tree(graph: object) -> bool:
    """Tests whether a graph is the dual of a planar 3-tree with at least four vertices.

    These are just the cubic D3-reducible graphs.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    bool
        Whether the graph is in the class.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.is_dual_3_tree(nx.frucht_graph())
    True
    >>> halin.is_dual_3_tree(nx.wheel_graph(9))
    False
    """
    return _native.is_dual_3_tree(read(graph).native)


def classify(graph: object) -> Verdict:
    """Tests a graph for all four classes at once.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    Verdict
        The four answers. It counts as true even if all are negative, so to use it as a condition
        gives a warning. Test one of its fields instead.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.classify(nx.circular_ladder_graph(3))
    Verdict(halin=True, d3_reducible=True, wheel=False, dual_3_tree=True)
    >>> halin.classify(nx.petersen_graph()).halin
    False
    """
    return warning_if_tested(Verdict(*_native.classify(read(graph).native)))


def reduce(
    graph: object,
    triangle: Callable[[TriangleStep], object] | None = None,
    path: Callable[[PathStep], object] | None = None,
) -> Reduction:
    """Applies Eppstein's two rules to any graph, and asks a hook before each step.

    D3a shrinks a triangle, and D3b shortens a fan. The reducer stops when every step that applies
    has been refused. A step that was refused may be offered again.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.
    triangle, path : callable, optional
        Gets a TriangleStep or a PathStep, in the graph's own vertices, and returns whether to take
        it. To return nothing refuses the step. Without a hook, every step of its rule is taken.

    Returns
    -------
    Reduction
        Its `trace` lists the steps that were taken, and its `kernel` is the graph that is left.
        If no step was refused, the kernel is K4 just if the graph is D3-reducible.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> reduction = halin.reduce(nx.wheel_graph(7))
    >>> len(reduction.trace), nx.Graph(reduction.kernel).number_of_edges()
    (3, 6)
    >>> kept = halin.reduce(nx.wheel_graph(7), path=lambda step: step.q > 4)
    >>> sorted(kept.kernel)
    [0, 1, 2, 3, 4]
    """
    for hook in triangle, path:
        if hook is not None and not callable(hook):
            raise TypeError(f"a hook must be a function or None, and is a {type(hook).__name__}")
    numbered = read(graph)
    trace: list[TriangleStep | PathStep] = []
    contractions: list[tuple[int, list[int]]] = []

    def offer(numbers: list[int]) -> bool:
        step: TriangleStep | PathStep
        if len(numbers) == len(TriangleStep._fields):
            step, removed = TriangleStep(*numbered.own(numbers)), numbers[1:3]
            is_taken = triangle is None or bool(triangle(step))
        else:
            step, removed = PathStep(*numbered.own(numbers)), numbers[1:2]
            is_taken = path is None or bool(path(step))
        if is_taken:
            trace.append(step)
            contractions.append((numbers[0], removed))
        return is_taken

    kept = _native.reduce(numbered.native, offer)
    return Reduction(trace, kernel_of(numbered, kept, contractions))


def kernel_of(
    graph: Numbered, kept: list[int], contractions: list[tuple[int, list[int]]]
) -> dict[Vertex, list[Vertex]]:
    """Both rules contract edges into p, so the kernel is a quotient of the graph."""
    image = list(range(len(graph.vertices)))
    for p, removed in reversed(contractions):
        for v in removed:
            image[v] = image[p]
    ends = ((image[u], image[v]) for u, v in graph.native.edges())
    lists = neighbour_lists(len(image), {(min(u, v), max(u, v)) for u, v in ends if u != v})
    return {graph.vertices[v]: graph.own(lists[v]) for v in kept}
