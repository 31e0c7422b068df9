"""What the trace of a D3-reducible graph shows about it. Each function takes linear time."""

from . import _native
from ._numbered import Numbered, neighbour_lists
from ._reading import read
from ._results import Decomposition, Dual, TreeDecomposition, Vertex

NO_EMBEDDING = "finds no planar embedding; it may still have one"


def read_d3_reducible(graph: object, consequence: str, expects_weights: bool = False) -> Numbered:
    numbered = read(graph, expects_weights)
    if not _native.is_d3_reducible(numbered.native):
        reason = _native.reason(numbered.native, numbered.names())
        raise ValueError(f"the graph is not D3-reducible ({reason}), so halin {consequence}")
    return numbered


def decompositions(graph: object) -> list[Decomposition]:
    """Finds every way to split a graph into a tree and the cycle through its leaves.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    list of Decomposition
        At most four, each with its `leaf_cycle` and its `tree`. The list is empty unless the graph
        is a Halin graph.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> [len(split.leaf_cycle) for split in halin.decompositions(nx.circular_ladder_graph(3))]
    [4, 4, 4]
    >>> halin.decompositions(nx.petersen_graph())
    []
    """
    numbered = read(graph)
    return [
        Decomposition(numbered.own(cycle), numbered.own_pairs(tree))
        for cycle, tree in _native.decompositions(numbered.native)
    ]


def hamiltonian_cycle(graph: object) -> list[Vertex]:
    """Finds a cycle through all vertices of a D3-reducible graph.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    list
        The vertices in the order of the cycle. The first is not repeated at the end.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still have a Hamiltonian cycle.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.frucht_graph()
    >>> cycle = halin.hamiltonian_cycle(g)
    >>> len(cycle), nx.is_path(g, [*cycle, cycle[0]])
    (12, True)
    """
    numbered = read_d3_reducible(graph, "finds no Hamiltonian cycle; it may still have one")
    return numbered.own(_native.hamiltonian_cycle(numbered.native))


def embedding(graph: object) -> dict[Vertex, list[Vertex]]:
    """Finds the planar embedding of a D3-reducible graph, which is unique but for its mirror image.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    dict
        The neighbours of each vertex in cyclic order. This suits `nx.PlanarEmbedding.set_data` and
        Sage's `set_embedding`.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still be planar.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> plane = nx.PlanarEmbedding()
    >>> plane.set_data(halin.embedding(nx.frucht_graph()))
    >>> plane.check_structure()
    """
    numbered = read_d3_reducible(graph, NO_EMBEDDING)
    return numbered.own_lists(_native.embedding(numbered.native))


def faces(graph: object) -> list[list[Vertex]]:
    """Finds the faces of a D3-reducible graph.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    list of lists
        The vertices around each face. All faces are listed in the same direction.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still be planar.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> sorted(map(len, halin.faces(nx.circular_ladder_graph(3))))
    [3, 3, 4, 4, 4]
    """
    numbered = read_d3_reducible(graph, NO_EMBEDDING)
    return list(map(numbered.own, _native.faces(numbered.native)))


def dual(graph: object) -> Dual:
    """Finds the dual of a D3-reducible graph, which consists of wheels glued on triangles.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    Dual
        A dict of lists, whose vertex i is face i of `faces(graph)`. It also has the attributes
        `faces`, `wheels` and `gluings`.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still be planar.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> dual = halin.dual(nx.circular_ladder_graph(3))
    >>> nx.Graph(dual).number_of_edges(), len(dual.wheels), len(dual.gluings)
    (9, 2, 1)
    """
    numbered = read_d3_reducible(graph, NO_EMBEDDING)
    walks, edges, wheels, gluings = _native.dual(numbered.native)
    found = Dual(neighbour_lists(len(walks), edges))
    found.faces = list(map(numbered.own, walks))
    found.wheels = wheels
    found.gluings = [((i, j), (a, b, c)) for (i, j), (a, b, c) in gluings]
    return found


def separators(graph: object) -> dict[tuple[Vertex, Vertex], tuple[Vertex, Vertex]]:
    """Shows that a D3-reducible graph is no longer 3-connected if any edge is removed.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    dict
        Two vertices for each edge (u, v). Without that edge, every path from u to v meets one of
        them. Each edge is a key in one direction only.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.frucht_graph()
    >>> any(
    ...     nx.has_path(nx.restricted_view(g, pair, [edge]), *edge)
    ...     for edge, pair in halin.separators(g).items()
    ... )
    False
    """
    numbered = read_d3_reducible(graph, "finds no separators; it may still have them")
    return {(u, v): (x, y) for u, v, x, y in map(numbered.own, _native.separators(numbered.native))}


def tree_decomposition(graph: object) -> TreeDecomposition:
    """Finds a tree decomposition of a D3-reducible graph.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    TreeDecomposition
        A pair of the `width` and the `tree`, as networkx returns one. The width is 3 for a Halin
        graph, and at most 4 otherwise. The tree is a dict of lists, whose vertices are the bags.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still have a small treewidth.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.frucht_graph()
    >>> width, tree = halin.tree_decomposition(g)
    >>> width, nx.is_tree(nx.Graph(tree))
    (3, True)
    >>> halin.verify("tree-decomposition", g, (width, tree))
    """
    numbered = read_d3_reducible(
        graph, "finds no tree decomposition; it may still have a narrow one"
    )
    width, lists, edges = _native.tree_decomposition(numbered.native)
    bags = [frozenset(numbered.own(bag)) for bag in lists]
    # Equal bags become one vertex. That leaves a tree if only the first of them keeps its parent.
    tree: dict[frozenset[Vertex], list[frozenset[Vertex]]] = {bags[0]: []}
    neighbours, pending = neighbour_lists(len(bags), edges), [0]
    while pending:
        parent = pending.pop()
        for child in neighbours.pop(parent):
            if child in neighbours:
                pending.append(child)
            if bags[child] not in tree:
                tree[bags[child]] = [bags[parent]]
                tree[bags[parent]].append(bags[child])
    return TreeDecomposition(width, tree)


def rectangles(graph: object) -> dict[Vertex, tuple[int, int, int, int]]:
    """Represents a D3-reducible graph by rectangles that meet just if their vertices are adjacent.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    dict
        The integers (left, bottom, right, top) for each vertex. A rectangle includes its boundary.

    Raises
    ------
    ValueError
        If the graph is not D3-reducible. It may still have such rectangles.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.frucht_graph()
    >>> halin.verify("rectangles", g, halin.rectangles(g))
    >>> left, bottom, right, top = halin.rectangles(g)[0]
    >>> left < right and bottom < top
    True
    """
    numbered = read_d3_reducible(graph, "finds no rectangles; it may still have them")
    return dict(zip(numbered.vertices, _native.rectangles(numbered.native), strict=True))
