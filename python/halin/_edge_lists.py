"""Graphs as lists of edges. Lists of neighbours and matrices must not pass for those."""

import reprlib
from collections.abc import Mapping
from numbers import Integral
from typing import Any, NoReturn

from . import _native, _remedies
from ._numbered import Numbered, Pair, from_pairs, numbered_pairs
from ._objects import FORMS, is_collection
from ._remedies import Simplifier

SIMPLIFIER = Simplifier(_remedies.SIMPLE_PAIRS)


def read_edges(edges: list[Any], has_data: bool, simplifier: Simplifier = SIMPLIFIER) -> Numbered:
    """With `has_data`, a third item is surely the data of its edge."""
    if (quick := _native.from_integer_pairs(edges)) is not None:
        return Numbered(*quick)
    for edge in edges:
        if type(edge) is not tuple:
            require_collection(edge)
    lengths = set(map(len, edges))
    has_triples = lengths == {3} and (has_data or have_data(edges))
    if lengths != {2} and not has_triples:
        refuse_rows(edges)
    pairs = [(u, v) for u, v, _ in edges] if has_triples else edges
    vertices, arcs = numbered_ends(pairs)
    numbered = from_pairs(vertices, once_each(arcs), simplifier)
    if has_triples:
        numbered.edge_data = lambda: edges
    return numbered


def require_collection(edge: object) -> None:
    fault = f"expected {FORMS}; but {reprlib.repr(edge)} is not a pair of vertices"
    if isinstance(edge, Mapping) and "source" in edge and "target" in edge:
        raise TypeError(f"{fault}; for such records, pass `{_remedies.ENDS_IN_RECORDS}`")
    if isinstance(edge, Mapping) or not is_collection(edge):
        raise TypeError(fault)


def have_data(triples: list[Any]) -> bool:
    """Three neighbours, the corners of a face and a row of a matrix are triples too."""
    if not all(isinstance(triple, (tuple, list)) for triple in triples):
        return False
    if all(third is None or isinstance(third, Mapping) for _, _, third in triples):
        return True
    try:
        ends = {(type(v), v) for triple in triples for v in triple[:2]}
        return 2 * sum((type(third), third) in ends for _, _, third in triples) < len(triples)
    except TypeError:  # Something cannot be hashed.
        return False


def numbered_ends(pairs: list[Pair]) -> tuple[list[Any], list[tuple[int, int]]]:
    try:
        if not are_items_of_lists(pairs):
            return numbered_pairs(pairs)
        fault = "these may be the items of a dict of lists"
    except TypeError as error:
        fault = f"a vertex must be hashable ({error})"
    raise TypeError(
        f"{fault}; if each vertex stands beside its neighbours, pass `{_remedies.ITEMS_OF_LISTS}`"
    )


def are_items_of_lists(pairs: list[Pair]) -> bool:
    if not all(isinstance(v, (tuple, frozenset)) for _, v in pairs):
        return False
    keys = {u for u, _ in pairs}
    is_apart = len(keys) == len(pairs) and keys.isdisjoint(v for _, v in pairs)
    return is_apart and not all(keys.isdisjoint(v) for _, v in pairs)


def once_each(arcs: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """If every edge is listed once in each direction, one of the two is dropped."""
    if (arcs[0][1], arcs[0][0]) not in arcs:
        return arcs
    distinct = set(arcs)
    is_symmetric = len(distinct) == len(arcs) and all((v, u) in distinct for u, v in arcs)
    return [(u, v) for u, v in arcs if u <= v] if is_symmetric else arcs


def refuse_rows(rows: list[Any]) -> NoReturn:
    odd = next(row for row in rows if len(row) != 2)
    if getattr(odd, "_fields", ())[:1] == ("Index",):
        raise ValueError("these are the rows of a DataFrame with its index; pass the DataFrame")
    advice = []
    if all(2 <= len(row) <= 4 for row in rows):
        advice.append(f"if these are edges with data, pass `{_remedies.WITHOUT_DATA}`")
    if all(len(row) == len(rows) for row in rows):
        advice.append(f"if this is an adjacency matrix, pass `{_remedies.ROWS_OF_MATRIX}`")
    elif all(isinstance(v, Integral) for row in rows for v in row):
        starts_at_1 = any(len(rows) in row for row in rows) and not any(0 in row for row in rows)
        remedy = _remedies.ROWS_FROM_1 if starts_at_1 else _remedies.ROWS_FROM_0
        advice.append(f"if these are the neighbours of each vertex in turn, pass `{remedy}`")
    raise ValueError("; ".join([f"{reprlib.repr(odd)} is not a pair of vertices", *advice]))
