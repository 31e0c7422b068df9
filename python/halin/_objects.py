"""Tells what kind of object a value is, without importing any library."""

import sys
from collections.abc import Collection
from typing import Any

TEXT = (str, bytes, bytearray)
FORMS = "a graph of networkx, Sage, igraph or rustworkx, a dict of lists, pairs, or graph6 text"


def is_a(value: object, module: str, name: str) -> bool:
    """Whoever has such a value has loaded its library."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_bool(value: object) -> bool:
    return isinstance(value, bool) or is_a(value, "numpy", "bool_")


def is_collection(value: object) -> bool:
    """Text is none."""
    return isinstance(value, Collection) and not isinstance(value, TEXT)


def is_rustworkx_graph(value: object) -> bool:
    return is_a(value, "rustworkx", "PyGraph") or is_a(value, "rustworkx", "PyDiGraph")


def is_sage_graph(value: object) -> bool:
    return is_a(value, "sage.graphs.generic_graph", "GenericGraph")


def is_graph_object(value: object) -> bool:
    return hasattr(value, "edges") or is_a(value, "igraph", "Graph")


def is_networkx_edge_view(value: object) -> bool:
    return type(value).__module__.startswith("networkx.") and "Edge" in type(value).__name__


def is_list_of_edges(value: object) -> bool:
    """Whether its type says so. Then a third item is surely the data of an edge."""
    return (
        is_a(value, "sage.graphs.views", "EdgesView")
        or is_a(value, "rustworkx", "EdgeList")
        or is_a(value, "rustworkx", "WeightedEdgeList")
        or is_networkx_edge_view(value)
    )


def listed_edges(edges: Any) -> list[Any]:
    """Of such a list. Unless it is called, a multigraph's view has keys where the data would be."""
    return list(edges() if is_networkx_edge_view(edges) and callable(edges) else edges)
