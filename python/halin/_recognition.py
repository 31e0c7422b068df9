"""Verdicts, and the witnesses of a yes. Each function takes linear time."""

from . import _native
from ._reading import read
from ._results import Decomposition, Verdict, Vertex


def is_halin(graph: object) -> bool:
    """Whether it is a plane tree with no vertex of degree 2, and a cycle through its leaves.

    >>> is_halin({0: [1, 2, 3], 1: [2, 3], 2: [3]})
    True
    """
    return _native.is_halin(read(graph).native)


def is_d3_reducible(graph: object) -> bool:
    """Whether Eppstein's two rules reduce it to K4, as they do each graph of the other classes."""
    return _native.is_d3_reducible(read(graph).native)


def is_wheel(graph: object) -> bool:
    """Whether it is a cycle, and one more vertex joined to all of it."""
    return _native.is_wheel(read(graph).native)


def is_dual_3_tree(graph: object) -> bool:
    """Whether it is the dual of a planar 3-tree on at least four vertices."""
    return _native.is_dual_3_tree(read(graph).native)


def classify(graph: object) -> Verdict:
    """All four answers at once.

    >>> classify("E{Sw")  # The prism.
    Verdict(halin=True, d3_reducible=True, wheel=False, dual_3_tree=True)
    """
    return Verdict(*_native.classify(read(graph).native))


def decompositions(graph: object) -> list[Decomposition]:
    """Every split into a tree and its leaf cycle: at most four, and none unless it is Halin.

    >>> [len(split.leaf_cycle) for split in decompositions("E{Sw")]
    [4, 4, 4]
    """
    numbered = read(graph)
    return [
        Decomposition(numbered.own(cycle), numbered.own_pairs(tree))
        for cycle, tree in _native.decompositions(numbered.native)
    ]


def hamiltonian_cycle(graph: object) -> list[Vertex]:
    """A cycle through all vertices, which does not repeat its first.

    Raises ValueError unless the graph is D3-reducible; another graph may still have one.

    >>> sorted(hamiltonian_cycle({"a": ["b", "c", "d"], "b": ["c", "d"], "c": ["d"]}))
    ['a', 'b', 'c', 'd']
    """
    numbered = read(graph)
    return numbered.own(_native.hamiltonian_cycle(numbered.native))


def embedding(graph: object) -> dict[Vertex, list[Vertex]]:
    """The neighbours of each vertex in cyclic order, in the one planar embedding or its mirror.

    It suits `nx.PlanarEmbedding.set_data` and Sage's `set_embedding`. Raises ValueError unless the
    graph is D3-reducible; another graph may still be planar.

    >>> sorted(embedding("C~")[0])
    [1, 2, 3]
    """
    numbered = read(graph)
    return numbered.own_lists(_native.embedding(numbered.native))
