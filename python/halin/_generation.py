"""Members of the classes "halin", "d3-reducible", "wheel" and "dual-3-tree"."""

import random
from collections.abc import Iterator
from typing import SupportsIndex

from . import _native
from ._options import GraphClass, member_named, natural


def random_graph(
    kind: GraphClass,
    n: SupportsIndex,
    seed: SupportsIndex | None = None,
    *,
    max_degree: SupportsIndex | None = None,
) -> list[tuple[int, int]]:
    """Makes a random graph of a class.

    Every graph of the class can come out, though not equally often.

    Parameters
    ----------
    kind : str
        The class: "halin", "d3-reducible", "wheel" or "dual-3-tree".
    n : int
        The number of vertices.
    seed : int, optional
        A seed gives the same graph on every platform. By default the module `random` supplies one.
    max_degree : int, optional
        The greatest degree that a vertex may have. 3 gives cubic graphs.

    Returns
    -------
    list of pairs
        The edges, on the vertices 0 to n - 1.

    Raises
    ------
    ValueError
        If the class has no such graph.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.Graph(halin.random_graph("dual-3-tree", 50, seed=1))
    >>> g.number_of_edges(), nx.is_planar(g)
    (75, True)
    """
    return _native.random_member(
        member_named(kind, _native.GraphClass, "class"),
        natural(n, "n"),
        None if max_degree is None else natural(max_degree, "max_degree"),
        random.getrandbits(64) if seed is None else natural(seed, "the seed"),
    )


def all_graphs(
    kind: GraphClass,
    n: SupportsIndex,
    *,
    max_degree: SupportsIndex | None = None,
    any_order: bool = False,
    shard: tuple[SupportsIndex, SupportsIndex] | None = None,
) -> Iterator[list[tuple[int, int]]]:
    """Lists every graph of a class once, up to isomorphism.

    The graphs are made as they are asked for.

    Parameters
    ----------
    kind : str
        The class: "halin", "d3-reducible", "wheel" or "dual-3-tree".
    n : int
        The number of vertices.
    max_degree : int, optional
        The greatest degree that a vertex may have. 3 gives cubic graphs.
    any_order : bool
        Whether halin may use its fastest method. Then the order may change in a later release.
    shard : pair of ints, optional
        (i, k) lists only part i of k, where i starts at 0. This implies `any_order`.

    Yields
    ------
    list of pairs
        The edges of one graph, on the vertices 0 to n - 1.

    Raises
    ------
    ValueError
        If n is more than 40, unless the graphs are wheels.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> graphs = [nx.Graph(edges) for edges in halin.all_graphs("halin", 10)]
    >>> len(graphs), max(map(nx.diameter, graphs))
    (13, 3)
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
