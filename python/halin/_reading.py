"""From whatever the user holds to a numbered graph. What could be misread is refused."""

import reprlib
import sys
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native
from ._containers import FORMS, TEXT, read_array, read_dict, read_edges, read_pairs
from ._numbered import Numbered, from_pairs, from_rows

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
        return read_array(graph)
    # To iterate over another library's graph gives its vertices, and those may be pairs.
    if any(hasattr(graph, part) for part in ("nodes", "edges", "vertices")):
        raise TypeError(f"halin does not know a {type(graph).__name__}; pass a dict of lists")
    if isinstance(graph, Mapping):
        return read_dict(graph)
    if isinstance(graph, Iterable):
        return read_edges(graph)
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
        return read_pairs(view() if callable(view) else view)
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
            cause = str(error)
        else:
            return from_pairs(range(n), pairs)
    raise ValueError(f"{reprlib.repr(text)} is not one simple graph in graph6 or sparse6: {cause}")
