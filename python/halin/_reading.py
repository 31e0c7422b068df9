"""From whatever the user holds to a numbered graph. What could be misread is refused."""

import reprlib
import sys
from collections.abc import Collection, Hashable, Iterable, Mapping
from itertools import chain
from typing import Any, NoReturn

from . import _native
from ._numbered import (
    Numbered,
    Pair,
    first_repeat,
    from_pairs,
    from_rows,
    numbering,
    refuse_loop,
    refuse_parallel_edge,
)
from ._results import Vertex

TEXT = (str, bytes, bytearray)
FORMS = "a networkx, Sage or igraph graph, a dict of lists, pairs, or graph6 text"
UNDIRECTED_EDGE_VIEWS = ("EdgeView", "EdgeDataView", "MultiEdgeView", "MultiEdgeDataView")


def read(graph: Any) -> Numbered:
    if is_a(graph, "networkx", "Graph"):
        return read_networkx(graph)
    if is_a(graph, "sage.graphs.generic_graph", "GenericGraph"):
        refuse_if_directed(graph, "to_undirected")
        return read_pairs(graph.edge_iterator(labels=False), graph)
    if is_a(graph, "igraph", "Graph"):
        refuse_if_directed(graph, "as_undirected")
        return from_pairs(range(graph.vcount()), graph.get_edgelist())
    if type(graph).__module__.startswith("networkx."):
        return read_networkx_view(graph)
    if isinstance(graph, TEXT):
        return read_graph6(graph)
    if len(getattr(graph, "shape", ())) > 1:
        graph = rows_of_array(graph)
    # To iterate over another library's graph gives its vertices, and those may be pairs.
    if any(hasattr(graph, part) for part in ("nodes", "edges", "vertices")):
        raise TypeError(f"halin does not know a {type(graph).__name__}; pass a dict of lists")
    if isinstance(graph, Mapping):
        return read_dict(graph)
    if isinstance(graph, Iterable):
        refuse_if_square(graph)
        return read_pairs(graph)
    raise TypeError(f"expected {FORMS}, and got {reprlib.repr(graph)}")


def is_a(value: object, module: str, name: str) -> bool:
    """Imports nothing: whoever has such a value has loaded its library."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def refuse_if_directed(graph: Any, method: str) -> None:
    if graph.is_directed():
        raise TypeError(f"the graph is directed; to drop the directions, pass g.{method}()")


def read_networkx(graph: Any) -> Numbered:
    refuse_if_directed(graph, "to_undirected")
    if graph.is_multigraph():
        return read_pairs(graph.edges(), graph)
    return from_rows(list(graph), graph.adjacency, is_symmetric=True)


def read_networkx_view(view: Any) -> Numbered:
    """Most of them pass for dicts or for pairs, and are neither a graph nor its edges."""
    name = type(view).__name__
    if name in UNDIRECTED_EDGE_VIEWS:
        return read_pairs(view)
    if "Edge" in name:
        raise TypeError("these edges are directed; to drop the directions, pass g.to_undirected()")
    raise TypeError(f"this is a {name} of a networkx graph; pass the graph itself")


def read_graph6(text: str | bytes | bytearray) -> Numbered:
    words = (text if isinstance(text, str) else text.decode("latin-1")).split()
    cause = "it is not one word of ASCII"
    if len(words) == 1 and words[0].isascii():
        try:
            n, pairs = _native.decode_graph6(words[0])
        except _native.Unreadable as error:
            cause = str(error).partition(";")[0]  # The rest is advice for the command line.
        else:
            return from_pairs(range(n), pairs)
    raise ValueError(f"{reprlib.repr(text)} is not one simple graph in graph6 or sparse6: {cause}")


def rows_of_array(array: Any) -> Any:
    shape = tuple(array.shape)
    if shape[1:] != (2,) or not hasattr(array, "tolist") or hasattr(array, "mask"):
        refuse_matrix(f"this {type(array).__name__} of shape {shape} is not an array of pairs")
    return array.tolist()


def refuse_if_square(rows: Any) -> None:
    """Only a matrix of this size can pass for pairs."""
    match rows:
        case list([list([0, _]), list([_, 0])]):
            refuse_matrix(f"{rows} may be pairs or a matrix")


def refuse_matrix(fault: str) -> NoReturn:
    raise ValueError(
        f"{fault}. Give each edge as (u, v), without data; or, for an adjacency matrix A, "
        "pass nx.Graph(numpy.array(A))"
    )


def read_dict(lists: Mapping[Vertex, Any]) -> Numbered:
    """As in networkx and Sage, an edge may be listed at one end, and a neighbour need be no key."""
    rows = {}
    for v, neighbours in lists.items():
        # An inner dict may hide parallel edges, or be the attributes of a vertex.
        if isinstance(neighbours, (*TEXT, Mapping)) or not isinstance(neighbours, Iterable):
            raise TypeError(
                f"expected a list of the neighbours of {v!r}, and got {reprlib.repr(neighbours)}; "
                "for a dict of dicts, pass nx.Graph(d) or nx.MultiGraph(d)"
            )
        rows[v] = row = list(neighbours)
        if v in (distinct := set(row)):
            refuse_loop(v)
        if len(distinct) < len(row):
            refuse_parallel_edge(v, first_repeat(row))
    vertices = list(dict.fromkeys(chain(rows, *rows.values())))
    refuse_nan(vertices)
    return from_rows(vertices, rows.items, is_symmetric=False)


def read_pairs(edges: Iterable[Any], vertices: Iterable[Vertex] = ()) -> Numbered:
    numbers: dict[Hashable, int] = numbering(vertices)
    pairs = [
        (numbers.setdefault(u, len(numbers)), numbers.setdefault(v, len(numbers)))
        for u, v in map(as_pair, edges)
    ]
    refuse_nan(numbers)
    return from_pairs(list(numbers), pairs)


def as_pair(edge: Any) -> Pair:
    if type(edge) not in (tuple, list) and (
        isinstance(edge, (*TEXT, Mapping)) or not isinstance(edge, Collection)
    ):
        raise TypeError(f"expected {FORMS}; but {reprlib.repr(edge)} is not a pair of vertices")
    if len(edge) != 2:
        refuse_matrix(f"{reprlib.repr(edge)} is not a pair of vertices")
    u, v = edge
    return u, v


def refuse_nan(vertices: Iterable[Vertex]) -> None:
    """Each NaN would be a new vertex."""
    for v in vertices:
        if v != v:
            raise ValueError(f"{v!r} cannot be a vertex, as it does not equal itself")
