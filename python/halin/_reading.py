"""From whatever the user holds to a numbered graph. What could be misread is refused."""

import os
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native, _remedies
from ._dicts import read_dict
from ._edge_lists import read_edges
from ._numbered import Numbered, from_pairs, from_rows, numbered_pairs
from ._objects import (
    FORMS,
    TEXT,
    is_a,
    is_list_of_edges,
    is_networkx_edge_view,
    is_rustworkx_graph,
    is_sage_graph,
    listed_edges,
)
from ._remedies import Simplifier
from ._tables import read_table

FILE_READERS = {
    ".g6": _remedies.TEXT_OF_FILE,
    ".s6": _remedies.TEXT_OF_FILE,
    ".gml": _remedies.GML_FILE,
    ".graphml": _remedies.GRAPHML_FILE,
    ".gexf": _remedies.GEXF_FILE,
    ".edges": _remedies.EDGE_LIST_FILE,
    ".edgelist": _remedies.EDGE_LIST_FILE,
    ".csv": _remedies.CSV_FILE,
}


def read(graph: Any, expects_weights: bool = False) -> Numbered:
    """If it `expects_weights`, a triple is an edge and its weight beyond doubt."""
    if type(graph) is list:
        return read_edges(graph, has_data=expects_weights)
    if is_a(graph, "networkx", "Graph"):
        return read_networkx(graph)
    if type(graph).__module__.startswith("networkx."):
        require_undirected_edges(graph)
    if expects_weights and is_networkx_edge_view(graph) and callable(graph):
        graph = graph(data=True)
    if is_list_of_edges(graph):
        return read_edges(listed_edges(graph), has_data=True)
    if is_rustworkx_graph(graph):
        return read_rustworkx(graph)
    if is_sage_graph(graph):
        return read_sage(graph)
    if is_a(graph, "igraph", "Graph"):
        return read_igraph(graph)
    if isinstance(graph, TEXT):
        return read_graph6(graph)
    if isinstance(graph, os.PathLike):
        raise TypeError(advice_on_path(os.fsdecode(graph)))
    if len(getattr(graph, "shape", ())) > 1:
        return read_table(graph, expects_weights)
    # To iterate over another library's graph gives its vertices, and those may be pairs.
    if any(hasattr(graph, part) for part in ("nodes", "edges", "vertices")):
        raise TypeError(f"halin does not know the type {type(graph).__name__}; expected {FORMS}")
    if isinstance(graph, Mapping):
        return read_dict(graph)
    if hasattr(graph, "keys"):
        raise TypeError(
            f"this {type(graph).__name__} may hold neighbours or pairs; for neighbours, pass "
            f"`{_remedies.LISTS_IN_SERIES}`, and for pairs `{_remedies.PAIRS_IN_SERIES}`"
        )
    if isinstance(graph, Iterable):
        return read_edges(list(graph), has_data=expects_weights)
    raise TypeError(f"expected {FORMS}, and got {reprlib.repr(graph)}")


def require_undirected(is_directed: bool, remedy: str) -> None:
    if is_directed:
        raise TypeError(f"the graph is directed; to drop the directions, pass `{remedy}`")


def read_networkx(graph: Any) -> Numbered:
    require_undirected(graph.is_directed(), _remedies.UNDIRECTED)
    simplifier = Simplifier(_remedies.LOOPLESS_NETWORKX, _remedies.SIMPLE_NETWORKX)
    if graph.is_multigraph():
        numbered = from_pairs(*numbered_pairs(graph.edges(), graph), simplifier)
    else:
        numbered = from_rows(list(graph), graph.adjacency, simplifier, is_symmetric=True)
    numbered.edge_data = lambda: graph.edges(data=True)
    numbered.vertex_data = lambda v: graph.nodes[v]
    return numbered


def require_undirected_edges(view: object) -> None:
    """Most views pass for dicts or for pairs, and are neither a graph nor its edges."""
    name = type(view).__name__
    if "Edge" not in name:
        raise TypeError(f"this {name} is a view of a networkx graph; pass the graph itself")
    require_undirected(name.startswith(("In", "Out")), _remedies.UNDIRECTED)


def read_sage(graph: Any) -> Numbered:
    require_undirected(graph.is_directed(), _remedies.UNDIRECTED)
    vertices, pairs = numbered_pairs(graph.edge_iterator(labels=False), graph)
    numbered = from_pairs(vertices, pairs, Simplifier(_remedies.SIMPLE_SAGE))
    numbered.edge_data = graph.edge_iterator
    numbered.vertex_data = graph.get_vertex
    return numbered


def read_igraph(graph: Any) -> Numbered:
    require_undirected(graph.is_directed(), _remedies.UNDIRECTED_IGRAPH)
    simplifier = Simplifier(_remedies.SIMPLE_IGRAPH)
    numbered = from_pairs(range(graph.vcount()), graph.get_edgelist(), simplifier)
    numbered.edge_data = lambda: ((*edge.tuple, edge.attributes()) for edge in graph.es)
    numbered.vertex_data = lambda v: graph.vs[v].attributes()
    return numbered


def read_rustworkx(graph: Any) -> Numbered:
    """Its vertices are its indices, which have holes where nodes were removed."""
    require_undirected(is_a(graph, "rustworkx", "PyDiGraph"), _remedies.UNDIRECTED_RUSTWORKX)
    vertices, pairs = list(graph.node_indices()), list(graph.edge_list())
    if vertices and vertices[-1] >= len(vertices):
        vertices, pairs = numbered_pairs(pairs, vertices)
    numbered = from_pairs(vertices, pairs, Simplifier(_remedies.SIMPLE_RUSTWORKX))
    numbered.edge_data = graph.weighted_edge_list
    numbered.vertex_data = graph.get_node_data
    return numbered


def read_graph6(text: str | bytes | bytearray) -> Numbered:
    decoded = text if isinstance(text, str) else text.decode("latin-1")
    words = decoded.split()
    cause = "it is not one word of ASCII"
    if len(words) == 1 and words[0].isascii():
        try:
            n, pairs = _native.decode_graph6(words[0])
        except _native.Unreadable as error:
            cause = str(error)
        else:
            return Numbered(_native.from_pairs(n, pairs), range(n))
    if looks_like_path(decoded):
        raise ValueError(advice_on_path(decoded))
    raise ValueError(f"{reprlib.repr(text)} is not one simple graph in graph6 or sparse6: {cause}")


def looks_like_path(text: str) -> bool:
    """For a text that is neither a graph nor a certificate."""
    if len(text) > 4096 or not text.isprintable() or text.lstrip().startswith(("{", "[")):
        return False
    return "/" in text or os.path.splitext(text)[1][1:2].isalpha() or os.path.exists(text)


def advice_on_path(path: str) -> str:
    remedy = FILE_READERS.get(os.path.splitext(path)[1].lower())
    advice = f"pass `{remedy}`" if remedy else "read it with your graph library"
    return (
        f"{path!r} looks like a path, and the package reads no files; {advice}. The command "
        "'halin convert' turns a file of any format into graph6"
    )
