"""Graphs in dicts. These hold much else, which must not pass for a graph."""

import reprlib
from collections.abc import Iterable, Mapping
from itertools import chain
from numbers import Integral
from typing import Any

from . import _remedies
from ._numbered import (
    Numbered,
    first_repeat,
    from_rows,
    refuse_loop,
    refuse_nan,
    refuse_parallel_edge,
)
from ._objects import TEXT
from ._results import Vertex

SIMPLIFIER = _remedies.Simplifier(_remedies.SIMPLE_DICT)
Rows = dict[Vertex, list[Vertex]]


def read_dict(lists: Mapping[Vertex, Any]) -> Numbered:
    """As in networkx and Sage, an edge may be listed at one end, and a neighbour need be no key."""
    rows = {v: neighbours_in(lists, v) for v in lists}
    try:
        listed = dict.fromkeys(chain.from_iterable(rows.values()))
    except TypeError as error:
        raise TypeError(f"expected lists of bare vertices, which are hashable ({error})") from None
    if listed and rows.keys().isdisjoint(listed) and not is_plainly_bipartite(rows):
        raise ValueError(
            f"no neighbour, such as {reprlib.repr(next(iter(listed)))}, is a key, such as "
            f"{reprlib.repr(next(iter(rows)))}; {advice_on_strangers(rows, listed)}"
        )
    for v, row in rows.items():
        if v in (distinct := set(row)):
            refuse_loop(v, SIMPLIFIER)
        if len(distinct) < len(row):
            refuse_parallel_edge(v, first_repeat(row), SIMPLIFIER)
    vertices = list(dict.fromkeys(chain(rows, listed)))
    refuse_nan(vertices)
    return from_rows(vertices, rows.items, SIMPLIFIER, is_symmetric=False)


def neighbours_in(lists: Mapping[Vertex, Any], v: Vertex) -> list[Vertex]:
    value = lists[v]
    if isinstance(value, Iterable) and not isinstance(value, (*TEXT, Mapping)):
        return list(value)
    raise TypeError(
        f"expected a list of the neighbours of {v!r}, and got {reprlib.repr(value)}; "
        f"{advice_on_values(lists)}"
    )


def advice_on_values(lists: Mapping[Vertex, Any]) -> str:
    """For a dict whose values are not lists."""
    values = list(lists.values())
    if all(isinstance(value, Mapping) for value in values):
        return f"for a dict of dicts of neighbours, pass `{_remedies.DICT_OF_DICTS}`"
    if all(isinstance(key, (tuple, frozenset)) and len(key) == 2 for key in lists):
        return f"if its keys are the edges, pass `{_remedies.KEYS}`"
    if all(isinstance(value, str) for value in values) and all(isinstance(v, str) for v in lists):
        if any(" " in text or "," in text for text in values if text not in lists):
            return f"if each word is a neighbour, pass `{_remedies.WORDS}`"
        if all(len(v) == 1 for v in lists):
            return f"if each character is a neighbour, pass `{_remedies.CHARACTERS}`"
    if any(isinstance(value, (Mapping, list, set)) for value in values):
        return "every value must be a list, even if it has only one neighbour"
    return f"if each value is one neighbour of its key, pass `{_remedies.ITEMS}`"


def advice_on_strangers(rows: Rows, listed: Iterable[Vertex]) -> str:
    """For a dict in which no neighbour is a key."""
    if all(isinstance(v, Integral) for v in listed) and all(
        isinstance(v, str) and v.lstrip("-").isdecimal() for v in rows
    ):
        return f"if JSON has made the keys strings, pass `{_remedies.INTEGER_KEYS}`"
    if all(isinstance(item, tuple) and len(item) == 2 for item in listed):
        if all(v in item and rows.keys() >= set(item) for v in rows for item in rows[v]):
            return f"if these are the edges at each vertex, pass `{_remedies.EDGES_AT_VERTICES}`"
        if any(w in rows for w, _ in listed):
            return f"if these are neighbours with weights, pass `{_remedies.WITHOUT_WEIGHTS}`"
    advice = f"if the keys are one side of a bipartite graph, pass `{_remedies.ONE_SIDE}`"
    if len(rows) == 2 and len(set(map(len, rows.values()))) == 1:
        return f"if these are two columns of endpoints, pass `{_remedies.COLUMNS}`; {advice}"
    return advice


def is_plainly_bipartite(rows: Rows) -> bool:
    """And not lists with weights, keys that JSON has made strings, or the columns of a table."""
    vertices = [*rows, *chain.from_iterable(rows.values())]
    may_be_columns = len(rows) > 1 and len(set(map(len, rows.values()))) == 1
    return all(isinstance(v, Integral) for v in vertices) or (
        all(isinstance(v, str) for v in vertices) and not may_be_columns
    )
