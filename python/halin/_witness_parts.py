"""The lists of vertices and of edges that witnesses are made of, in the graph's numbers.

An object of the wrong shape is a TypeError. One that has the right shape and names an unknown
vertex is Rejected.
"""

import reprlib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from typing import Any, NoReturn

from ._numbered import Numbered, Pair, numbering
from ._objects import (
    TEXT,
    is_a,
    is_bool,
    is_collection,
    is_graph_object,
    is_list_of_edges,
    is_rustworkx_graph,
    is_sage_graph,
    listed_edges,
)
from ._reading import read
from ._results import Rejected, Vertex


def refuse_shape(expected: str, value: object) -> NoReturn:
    raise TypeError(f"expected {expected}, and got {reprlib.repr(value)}")


def split_answer(result: Any) -> tuple[bool | None, Any]:
    """networkx and Sage return the answer before the witness."""
    if isinstance(result, (tuple, list)) and len(result) == 2 and is_bool(result[0]):
        return bool(result[0]), result[1]
    return None, result


def plain(value: Any) -> Any:
    """A list in place of a view, an iterator or an array. An adjacency matrix stays as it is."""
    if is_list_of_edges(value):
        edges = listed_edges(value)
        return [edge if isinstance(edge[-1], Mapping) else edge[:2] for edge in edges]
    if is_a(value, "numpy", "ndarray") and not is_matrix(value):
        return value.tolist()
    if isinstance(value, Iterator) or is_a(value, "rustworkx", "NodeIndices"):
        return list(value)
    return value


def is_matrix(value: object) -> bool:
    shape: Any = getattr(value, "shape", ())
    is_square = len(shape) == 2 and shape[0] == shape[1] > 2
    return is_square or is_a(value, "pandas", "DataFrame")


def is_list(value: object) -> bool:
    """A collection of items, with or without an order."""
    return is_collection(value) and not isinstance(value, Mapping) and not is_whole_graph(value)


def is_whole_graph(value: object) -> bool:
    return is_graph_object(value) or is_matrix(value)


def pairs_in_graph(graph: Any) -> Iterable[Pair]:
    """A witness may be directed, and a loop in it is for the judge to reject."""
    pairs: Iterable[Pair]
    if is_a(graph, "networkx", "Graph"):
        pairs = graph.edges()
    elif is_sage_graph(graph):
        pairs = graph.edge_iterator(labels=False)
    elif is_a(graph, "igraph", "Graph"):
        pairs = graph.get_edgelist()
    elif is_rustworkx_graph(graph):
        pairs = graph.edge_list()
    else:
        numbered = read_as_witness(graph)
        pairs = numbered.own_pairs(numbered.native.edges())
    return pairs


def read_as_witness(graph: object) -> Numbered:
    try:
        return read(graph)
    except ValueError as error:
        raise TypeError(f"expected a graph as the witness, but {error}") from None


class PartReader:
    def __init__(self, graph: Numbered) -> None:
        self.graph = graph
        self.numbers = numbering(graph.vertices)
        self.n = len(self.numbers)
        self.is_shape_known = False  # As for the parts of an Explanation.

    def is_vertex(self, value: Any) -> bool:
        try:
            return value in self.numbers
        except TypeError:  # It cannot be hashed.
            return False

    def numbers_of(self, items: Iterable[Any]) -> list[int]:
        listed = list(items)
        strangers = [item for item in listed if not self.is_vertex(item)]
        if not strangers:
            return [self.numbers[v] for v in listed]
        # A list where a vertex should be is a wrong shape, unless the vertices are tuples or sets.
        shapes = {is_collection(v) for v in self.numbers} or {False}
        has_no_vertex = len(strangers) == len(listed)
        for item in strangers:
            is_unlike = is_collection(item) not in shapes and (is_collection(item) or has_no_vertex)
            if (is_unlike and not self.is_shape_known) or not is_hashable(item):
                refuse_shape("a vertex", item)
        raise Rejected(f"{strangers[0]!r} is not a vertex of the graph")

    def possible_orders(self) -> list[Sequence[Vertex]]:
        """What a list with an item for each vertex may follow: the graph's order, or 0 to n - 1."""
        is_shuffled_range = all(i in self.numbers for i in range(self.n)) and any(
            self.numbers[i] != i for i in range(self.n)
        )
        return [self.graph.vertices, range(self.n)] if is_shuffled_range else [self.graph.vertices]

    def by_vertex(self, items: Iterable[Any]) -> dict[Vertex, Any]:
        if len(self.possible_orders()) > 1:
            raise TypeError(
                "expected a dict by vertex, since the graph does not have its vertices in the "
                "order 0, 1, 2, and a list could follow either order"
            )
        return dict(zip(self.graph.vertices, items, strict=True))

    def members(self, vertices: Any) -> list[int]:
        """Their order does not matter. A view of networkx's nodes is a set and a mapping."""
        vertices = plain(vertices)
        if not is_list(vertices) and not isinstance(vertices, Set):
            refuse_shape("a set or a list of vertices", vertices)
        return self.numbers_of(vertices)

    def sequence(self, vertices: Any) -> list[int]:
        """A set or a graph would be judged in an order that nobody chose."""
        vertices = plain(vertices)
        is_unordered = isinstance(vertices, (Set, Mapping)) or is_whole_graph(vertices)
        if is_unordered or isinstance(vertices, TEXT) or not isinstance(vertices, Iterable):
            refuse_shape("a list of vertices", vertices)
        return self.numbers_of(vertices)

    def are_edges(self, items: Any) -> bool:
        """Pairs of vertices, and not vertices that are pairs. Each may have a label."""
        if not is_list(items) or len(items) == 0:
            return False
        if not all(is_list(item) and not self.is_vertex(item) for item in items):
            return False
        lengths = set(map(len, items))
        if lengths == {3} and all(self.is_vertex(list(item)[2]) for item in items):
            return False  # They may be faces.
        firsts = (next(iter(item)) for item in items)
        return lengths in ({2}, {3}) and all(
            self.is_vertex(first) or not is_collection(first) for first in firsts
        )

    def has_edges(self, witness: Any) -> bool:
        """Whether it is in one of the forms that `edges` takes, and is not text."""
        return (
            is_whole_graph(witness)
            or isinstance(witness, Mapping)
            or self.are_edges(witness)
            or self.is_vertices_and_edges(witness)
        )

    def is_vertices_and_edges(self, value: Any) -> bool:
        if not isinstance(value, (tuple, list)) or len(value) != 2:
            return False
        vertices, edges = value
        return (
            isinstance(vertices, Collection)
            and all(map(self.is_vertex, vertices))
            and self.are_edges(plain(edges) if is_list_of_edges(edges) else edges)
        )

    def edges(self, witness: Any) -> list[tuple[int, int]]:
        """Of a graph, a list of edges, or a dict of neighbours or of successors."""
        witness = plain(witness)
        if is_whole_graph(witness) or isinstance(witness, TEXT):
            return self.pairs(pairs_in_graph(witness))
        if isinstance(witness, Mapping):
            return self.pairs((u, v) for u, value in witness.items() for v in self.heads(value))
        if self.is_vertices_and_edges(witness):
            witness = plain(witness[1])
        if not self.are_edges(witness) and not (is_list(witness) and len(witness) == 0):
            refuse_shape("a graph, or its edges as pairs of vertices", witness)
        return self.pairs(list(edge)[:2] for edge in witness)

    def heads(self, value: Any) -> Iterable[Vertex]:
        if self.is_vertex(value):
            return [value]
        if value is None:  # The root of a tree has no parent.
            return []
        return list(value) if is_collection(value) else [value]

    def pairs(self, edges: Iterable[Any]) -> list[tuple[int, int]]:
        listed = list(edges)
        for edge in listed:
            if not is_list(edge) or len(edge) != 2:
                refuse_shape("a pair of vertices", edge)
        ends = self.numbers_of(end for edge in listed for end in edge)
        return list(zip(ends[::2], ends[1::2], strict=True))


def is_hashable(value: object) -> bool:
    """A tuple or a frozen dataclass is Hashable by its type, even with a list in it."""
    try:
        hash(value)
    except TypeError:
        return False
    return True
