"""Graphs in dicts, lists and arrays. These hold much else, which must not pass for a graph."""

import reprlib
from collections.abc import Collection, Hashable, Iterable, Mapping
from itertools import chain
from numbers import Integral
from typing import Any, NoReturn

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


def read_dict(lists: Mapping[Vertex, Any]) -> Numbered:
    """As in networkx and Sage, an edge may be listed at one end, and a neighbour need be no key."""
    rows = {v: as_neighbours(v, neighbours) for v, neighbours in lists.items()}
    listed = dict.fromkeys(chain.from_iterable(rows.values()))
    if listed and rows.keys().isdisjoint(listed) and not is_plainly_bipartite(rows):
        raise ValueError(
            f"no neighbour, such as {reprlib.repr(next(iter(listed)))}, is a key, such as "
            f"{reprlib.repr(next(iter(rows)))}. List bare vertices, of the keys' type; "
            "for columns, pass zip(us, vs); or, if this is the graph, give every vertex a key"
        )
    for v, row in rows.items():
        if v in (distinct := set(row)):
            refuse_loop(v)
        if len(distinct) < len(row):
            refuse_parallel_edge(v, first_repeat(row))
    vertices = list(dict.fromkeys(chain(rows, listed)))
    refuse_nan(vertices)
    return from_rows(vertices, rows.items, is_symmetric=False)


def as_neighbours(v: Vertex, value: Any) -> list[Vertex]:
    if isinstance(value, Iterable) and not isinstance(value, (*TEXT, Mapping)):
        return list(value)
    # An inner dict may hide parallel edges, or be the attributes of a vertex.
    advice = (
        "for a dict of dicts, pass nx.Graph(d) or nx.MultiGraph(d)"
        if isinstance(value, Mapping)
        else "if its keys are the edges, pass list(d); if its items are, list(d.items())"
    )
    raise TypeError(
        f"expected a list of the neighbours of {v!r}, and got {reprlib.repr(value)}; {advice}"
    )


def is_plainly_bipartite(rows: dict[Vertex, list[Vertex]]) -> bool:
    """And not lists with weights, keys that JSON has made strings, or the columns of a table."""
    vertices = [*rows, *chain.from_iterable(rows.values())]
    may_be_columns = len(rows) > 1 and len(set(map(len, rows.values()))) == 1
    return all(isinstance(v, Integral) for v in vertices) or (
        all(isinstance(v, str) for v in vertices) and not may_be_columns
    )


def read_array(array: Any) -> Numbered:
    shape, name = tuple(array.shape), type(array).__name__
    if shape[1:] != (2,) or not hasattr(array, "tolist") or hasattr(array, "mask"):
        raise ValueError(
            f"this {name} of shape {shape} is not an array of pairs. Pass one of shape (m, 2), "
            "such as df[[u, v]].values; or, for an adjacency matrix A, nx.Graph(A)"
        )
    return read_edges(array.tolist())


def read_edges(edges: Iterable[Any]) -> Numbered:
    if hasattr(edges, "keys"):
        raise TypeError(
            f"a {type(edges).__name__} may hold neighbours or pairs; pass dict(s) or list(s)"
        )
    match edges:
        case list([list([0, _]), list([_, 0])]):  # No larger matrix can pass for pairs.
            refuse_rows(f"{edges} may be pairs or a matrix")
    pairs = list(map(as_pair, edges))
    try:
        if not are_items_of_lists(pairs):
            return read_pairs(pairs)
        fault = "these may be the items of a dict of lists"
    except TypeError as error:
        fault = f"a vertex must be hashable ({error})"
    raise TypeError(f"{fault}; for vertices beside their neighbours, pass dict(items)")


def are_items_of_lists(pairs: list[Pair]) -> bool:
    if not all(isinstance(v, (tuple, frozenset)) for _, v in pairs):
        return False
    keys = {u for u, _ in pairs}
    is_apart = len(keys) == len(pairs) and keys.isdisjoint(v for _, v in pairs)
    return is_apart and not all(keys.isdisjoint(v) for _, v in pairs)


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
        refuse_rows(f"{reprlib.repr(edge)} is not a pair of vertices")
    u, v = edge
    return u, v


def refuse_rows(fault: str) -> NoReturn:
    raise ValueError(
        f"{fault}. Give each edge as (u, v), without data; for lists of neighbours, pass "
        "dict(enumerate(rows)); for an adjacency matrix, nx.Graph(numpy.array(list(rows)))"
    )


def refuse_nan(vertices: Iterable[Vertex]) -> None:
    """Each NaN would be a new vertex."""
    for v in vertices:
        if v != v:
            raise ValueError(f"{v!r} cannot be a vertex, as it does not equal itself")
