"""Embeddings as rotations, as half-edges that name the next one, or as faces."""

import reprlib
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ._numbered import neighbour_lists
from ._objects import is_a
from ._results import Rejected, Vertex
from ._witness_parts import PartReader, is_list, plain, refuse_shape

EXPECTED = "an embedding, such as a dict of lists or a list of faces"


def rotations_in(reader: PartReader, witness: Any) -> list[list[int]]:
    """The shape alone says which form it is, and never whether it would verify."""
    if is_a(witness, "networkx", "PlanarEmbedding"):
        witness = witness.get_data()
    if has_half_edges(witness):
        return rotations_of_turns(reader, turns_of_half_edges(reader, witness))
    if isinstance(witness, Mapping):
        rows = list(map(reader.sequence, witness.values()))
        by_vertex = dict(zip(reader.numbers_of(witness), rows, strict=True))
        return [by_vertex.get(v, []) for v in range(reader.n)]
    if not is_list(witness) or isinstance(witness, Set):
        refuse_shape(EXPECTED, witness)
    lists = list(map(plain, witness))
    for order in reader.possible_orders():
        if lists_neighbours(reader, order, lists):
            return rotations_in(reader, dict(zip(order, lists, strict=True)))
    if reader.are_edges(lists) and not is_matching(reader):
        refuse_shape(EXPECTED, witness)
    walks = [walk_around(reader, face) for face in lists]
    return rotations_of_turns(reader, turns_of_faces(walks))


def is_matching(reader: PartReader) -> bool:
    """Only then are a graph's faces its edges."""
    ends = [v for edge in reader.graph.native.edges() for v in edge]
    return len(set(ends)) == len(ends)


def half_edges(witness: Any) -> list[Any]:
    if isinstance(witness, Mapping):
        rows = [(v, row) for v, row in witness.items() if isinstance(row, Mapping)]
        return [(v, w, links) for v, row in rows for w, links in row.items()]
    return list(witness) if is_list(witness) else []


def has_half_edges(witness: Any) -> bool:
    """As a PlanarEmbedding has them in `adj` and in `edges(data=True)`."""
    listed = half_edges(witness)
    return len(listed) > 0 and all(
        isinstance(item, (tuple, list))
        and len(item) == 3
        and isinstance(item[2], Mapping)
        and ("cw" in item[2] or "ccw" in item[2])
        for item in listed
    )


def turns_of_half_edges(reader: PartReader, witness: Any) -> Iterable[tuple[int, ...]]:
    """The links in the two directions must agree, and then give the same turns."""
    turns = []
    for v, w, links in half_edges(witness):
        if "cw" in links:
            turns.append((w, v, links["cw"]))
        if "ccw" in links:
            turns.append((links["ccw"], v, w))
    return dict.fromkeys(tuple(reader.numbers_of(turn)) for turn in turns)


def lists_neighbours(reader: PartReader, order: Iterable[Vertex], lists: list[Any]) -> bool:
    """Whether list i has just the neighbours of vertex i. A wheel has as many faces as vertices."""
    if len(lists) != reader.n or not all(
        is_list(row) and all(map(reader.is_vertex, row)) for row in lists
    ):
        return False
    neighbours = neighbour_lists(reader.n, reader.graph.native.edges())
    return all(
        sorted(reader.numbers_of(row)) == neighbours[reader.numbers[v]]
        for v, row in zip(order, lists, strict=True)
    )


def walk_around(reader: PartReader, face: Any) -> list[int]:
    """Its vertices in order. Sage lists the half-edges along it."""
    if not reader.are_edges(face):
        walk = reader.sequence(face)
        return walk[:-1] if len(walk) > 1 and walk[0] == walk[-1] else walk
    darts = reader.edges(face)
    if [v for _, v in darts] != [u for u, _ in darts[1:] + darts[:1]]:
        raise Rejected(f"the face {reprlib.repr(face)} is not a closed walk")
    return [u for u, _ in darts]


def turns_of_faces(walks: list[list[int]]) -> Iterable[tuple[int, ...]]:
    return (
        (walk[i - 1], v, walk[(i + 1) % len(walk)])
        for walk in walks
        if len(walk) > 1
        for i, v in enumerate(walk)
    )


def rotations_of_turns(reader: PartReader, turns: Iterable[tuple[int, ...]]) -> list[list[int]]:
    """A turn u, v, w says that w follows u in the rotation of v."""
    names = reader.graph.vertices
    following: list[dict[int, int]] = [{} for _ in names]
    for u, v, w in turns:
        if u in following[v]:
            edge = names[u], names[v]
            raise Rejected(f"the faces use the edge {edge!r} twice in the same direction")
        following[v][u] = w
    rotations = []
    for name, after in zip(names, following, strict=True):
        rotation = list(after)[:1]
        while rotation and rotation[-1] in after:
            rotation.append(after.pop(rotation[-1]))
        if after or rotation[:1] != rotation[-1:]:
            raise Rejected(f"the faces around vertex {name!r} do not form one cycle")
        rotations.append(rotation[:-1])
    return rotations
