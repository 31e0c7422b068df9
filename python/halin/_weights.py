"""The weights of a graph's edges or vertices. One that is missing or in doubt is an error."""

import math
import reprlib
import warnings
from collections.abc import Hashable, Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeAlias

from ._numbered import Numbered, numbering
from ._objects import is_bool

# The name of an attribute; or a mapping from the edges, or the vertices, to their weights.
Weight: TypeAlias = Hashable | Mapping[Any, Any]

USUAL_KEY = "weight"
NO_WEIGHTS = "the edges have no weights, so each counts as 1; use weight=None if that is meant"


def edge_weights(graph: Numbered, weight: Weight, stacklevel: int = 3) -> list[float]:
    """In the order of the native graph's edges. None at all stands for a weight of 1 each."""
    if weight is None:
        return []
    require_key_or_mapping(weight)
    if isinstance(weight, Mapping):
        listed = [(*as_edge(edge), value) for edge, value in weight.items()]
    else:
        data = list(graph.edge_data())
        listed = [(u, v, value_in(datum, weight)) for u, v, datum in data]
        if all(value is None for _, _, value in listed):
            require_unweighted([datum for _, _, datum in data], weight)
            warnings.warn(NO_WEIGHTS, stacklevel=stacklevel)
            return []
    by_ends = weights_by_ends(graph, listed)
    weights = []
    for u, v in graph.native.edges():
        if (ends := (min(u, v), max(u, v))) not in by_ends:
            raise ValueError(f"the edge {tuple(graph.own(ends))!r} has no weight")
        weights.append(by_ends[ends])
    return weights


def vertex_weights(graph: Numbered, weight: Weight) -> list[float]:
    if weight is None:
        return []
    require_key_or_mapping(weight)
    weights = []
    for v in graph.vertices:
        is_mapping = isinstance(weight, Mapping)
        value = value_in(weight, v) if is_mapping else value_in(graph.vertex_data(v), weight)
        if value is None:
            called = "" if is_mapping else f" called {weight!r}"
            raise ValueError(f"the vertex {v!r} has no weight{called}")
        weights.append(as_number(value, v))
    return weights


def require_key_or_mapping(weight: object) -> None:
    if not isinstance(weight, (Hashable, Mapping)) or callable(weight) or is_bool(weight):
        raise TypeError(
            "weight must be the name of an attribute, a dict of weights or None, and is "
            f"{reprlib.repr(weight)}"
        )


def as_edge(edge: Any) -> tuple[Any, Any]:
    if not isinstance(edge, (tuple, frozenset)) or len(edge) != 2:
        raise TypeError(f"expected weights by pairs of vertices, and got the key {edge!r}")
    u, v = edge
    return u, v


def value_in(data: Any, key: Any) -> Any:
    """A bare label, as Sage and rustworkx have them, is called "weight"."""
    if isinstance(data, Mapping):
        return data.get(key)
    return data if key == USUAL_KEY else None


def require_unweighted(data: Iterable[Any], key: object) -> None:
    """No edge has the key. That is an unweighted graph only if nothing else may be meant."""
    numeric = (
        name
        for datum in data
        for name, value in (datum if isinstance(datum, Mapping) else {USUAL_KEY: datum}).items()
        if isinstance(value, (Real, Decimal)) and name not in ("id", "key")
    )
    other = next(numeric, None)
    if other is None and key == USUAL_KEY:
        return
    advice = "" if other is None else f"weight={other!r}, or "
    raise ValueError(f"no edge has a weight called {key!r}; use {advice}weight=None for no weights")


def weights_by_ends(graph: Numbered, listed: list[Any]) -> dict[tuple[int, int], float]:
    numbers = numbering(graph.vertices)
    by_ends: dict[tuple[int, int], float] = {}
    for u, v, value in listed:
        if value is None or u not in numbers or v not in numbers:
            continue
        number, i, j = as_number(value, (u, v)), numbers[u], numbers[v]
        if (earlier := by_ends.setdefault((min(i, j), max(i, j)), number)) != number:
            raise ValueError(f"the edge {(u, v)!r} has the weights {earlier} and {number}")
    return by_ends


def as_number(value: Any, owner: object) -> float:
    """An int or a float."""
    if type(value) is int or isinstance(value, Integral) or is_bool(value):
        if not -(2**63) <= int(value) < 2**63:
            raise OverflowError(f"the weight of {owner!r} overflows 64 bits")
        return int(value)
    if not isinstance(value, (Real, Decimal)):
        raise TypeError(f"the weight of {owner!r} is {reprlib.repr(value)}, which is no number")
    if not math.isfinite(value):
        raise ValueError(f"the weight of {owner!r} is {value}, which is not a finite number")
    return float(value)
