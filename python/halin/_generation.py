"""Members of the classes "halin", "d3-reducible", "wheel" and "dual-3-tree"."""

import random
from collections.abc import Iterator
from typing import SupportsIndex

from . import _native
from ._options import member_named, natural


def random_graph(
    kind: str,
    n: SupportsIndex,
    seed: SupportsIndex | None = None,
    *,
    max_degree: SupportsIndex | None = None,
) -> list[tuple[int, int]]:
    """The edges of a random member of a class, on the vertices 0 to n - 1.

    Every member can come out, though not equally often. A seed gives the same graph on every
    platform; without one, `random` supplies it. Raises ValueError if there is no member.

    >>> len(random_graph("dual-3-tree", 50, seed=1))
    75
    """
    return _native.random_member(
        member_named(kind, _native.GraphClass, "class"),
        natural(n, "n"),
        None if max_degree is None else natural(max_degree, "max_degree"),
        random.getrandbits(64) if seed is None else natural(seed, "the seed"),
    )


def all_graphs(
    kind: str,
    n: SupportsIndex,
    *,
    max_degree: SupportsIndex | None = None,
    any_order: bool = False,
    shard: tuple[SupportsIndex, SupportsIndex] | None = None,
) -> Iterator[list[tuple[int, int]]]:
    """Yields the edges of each member on n vertices, once up to isomorphism, as they are asked for.

    Raises ValueError past 40 vertices, wheels aside.

    >>> sum(1 for _ in all_graphs("halin", 10))
    13
    """
    index, count = (0, 1) if shard is None else shard
    part = natural(index, "the index of the shard"), natural(count, "the number of shards")
    return members(
        _native.walk_members(
            member_named(kind, _native.GraphClass, "class"),
            natural(n, "n"),
            natural(n if max_degree is None else max_degree, "max_degree"),
            part if any_order or shard is not None else None,
        )
    )


def members(walk: _native.MemberWalk) -> Iterator[list[tuple[int, int]]]:
    """A step is short, so Python sees an interrupt soon, however far off the next member is."""
    while not walk.is_done():
        if (member := walk.step()) is not None:
            yield member
