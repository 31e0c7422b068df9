"""Witnesses, as Python's libraries make them, in the numbers that the C++ library takes.

An object of the wrong shape is a TypeError. One that names an unknown vertex is Rejected.
"""

import reprlib
from collections.abc import Collection, Iterable, Mapping, Set
from typing import Any

from . import _native
from ._containers import TEXT, as_pair
from ._numbered import Numbered, numbering
from ._options import natural
from ._reading import is_a, read
from ._results import Decomposition, Rejected, Vertex


def is_bool(value: object) -> bool:
    return isinstance(value, bool) or is_a(value, "numpy", "bool_")


def is_graph_object(value: object) -> bool:
    return hasattr(value, "edges") or is_a(value, "igraph", "Graph")


def split_answer(result: Any) -> tuple[bool | None, Any]:
    """networkx and Sage return the answer before the witness."""
    if isinstance(result, tuple) and len(result) == 2 and is_bool(result[0]):
        return bool(result[0]), result[1]
    return None, result


class WitnessReader:
    def __init__(self, graph: Numbered) -> None:
        self.numbers = numbering(graph.vertices)
        self.n = len(self.numbers)

    def decomposition(self, witness: Any) -> _native.Witness:
        if isinstance(witness, Decomposition):
            cycle, tree = self.sequence(witness.leaf_cycle), self.pairs(witness.tree)
            return _native.witness(self.n, cycle=cycle, edges=tree)
        return _native.witness(self.n, cycle=self.sequence(witness))

    def hamiltonian_cycle(self, witness: Any) -> _native.Witness:
        if is_graph_object(witness) or self.are_edges(witness):
            return _native.witness(self.n, edges=self.edges(witness))
        return _native.witness(self.n, cycle=self.sequence(witness))

    def embedding(self, witness: Any) -> _native.Witness:
        if is_a(witness, "networkx", "PlanarEmbedding"):
            witness = witness.get_data()
        is_faces = isinstance(witness, (list, tuple))
        rotations = self.rotations_of_faces(witness) if is_faces else self.rotations(witness)
        arcs = [(v, w) for v, rotation in enumerate(rotations) for w in rotation]
        return _native.witness(self.n, edges=arcs, says_planar=True)

    def kuratowski(self, witness: Any) -> _native.Witness:
        return _native.witness(self.n, edges=self.edges(witness), says_planar=False)

    def planarity(self, result: Any) -> _native.Witness:
        """The stated answer says what the witness must be, and otherwise its shape does."""
        says_planar, witness = split_answer(result)
        if says_planar is None:
            is_subgraph = is_graph_object(witness) or self.are_edges(witness)
            says_planar = is_a(witness, "networkx", "PlanarEmbedding") or not is_subgraph
        return self.embedding(witness) if says_planar else self.kuratowski(witness)

    def tree_decomposition(self, witness: Any) -> _native.Witness:
        has_width = isinstance(witness, tuple) and hasattr(next(iter(witness), None), "__index__")
        width, tree = witness if has_width else (None, witness)
        tree = read(tree)
        bags = list(map(self.bag, tree.vertices))
        width = None if width is None else natural(width, "the width")
        return _native.witness(self.n, bags=bags, bag_tree=tree.native.edges(), width=width)

    def number(self, v: Vertex) -> int:
        if v not in self.numbers:
            raise Rejected(f"{v!r} is not a vertex of the graph")
        return self.numbers[v]

    def is_vertex(self, value: Any) -> bool:
        try:
            return value in self.numbers
        except TypeError:  # It cannot be hashed.
            return False

    def are_edges(self, items: Any) -> bool:
        """Pairs of vertices, and not vertices that are pairs. Sage adds a label to each."""
        if not isinstance(items, Collection) or isinstance(items, (*TEXT, Mapping)):
            return False
        return len(items) > 0 and all(
            isinstance(item, Collection)
            and not isinstance(item, TEXT)
            and not self.is_vertex(item)
            and (len(item) == 2 or (len(item) == 3 and list(item)[2] is None))
            and self.is_vertex(next(iter(item)))
            for item in items
        )

    def edges(self, subgraph: Any) -> list[tuple[int, int]]:
        if not is_graph_object(subgraph) and self.are_edges(subgraph):
            return self.pairs(list(edge)[:2] for edge in subgraph)
        numbered = read(subgraph)
        return self.pairs(numbered.own_pairs(numbered.native.edges()))

    def bag(self, node: Any) -> list[int]:
        match node:
            case (_, bag) if bag not in self.numbers and isinstance(bag, Iterable):
                node = bag  # Sage's nice decompositions number their bags.
        return [self.number(v) for v in node]

    def sequence(self, vertices: Any) -> list[int]:
        """A set or a graph would be judged in an order that nobody chose."""
        is_unordered = isinstance(vertices, (Set, Mapping)) or hasattr(vertices, "edges")
        if is_unordered or isinstance(vertices, TEXT) or not isinstance(vertices, Iterable):
            raise TypeError(f"expected a list of vertices, and got {reprlib.repr(vertices)}")
        return [self.number(v) for v in vertices]

    def pairs(self, edges: Iterable[Any]) -> list[tuple[int, int]]:
        return [(self.number(u), self.number(v)) for u, v in map(as_pair, edges)]

    def rotations(self, lists: Any) -> list[list[int]]:
        if not isinstance(lists, Mapping):
            raise TypeError(
                f"expected a dict of lists or a list of faces, and got {reprlib.repr(lists)}"
            )
        rotations: list[list[int]] = [[] for _ in self.numbers]
        for v, neighbours in lists.items():
            rotations[self.number(v)] = self.sequence(neighbours)
        return rotations

    def face(self, face: Any) -> list[int]:
        """Its vertices in order. Sage lists the half-edges along it."""
        if not self.are_edges(face):
            walk = self.sequence(face)
            return walk[:-1] if len(walk) > 1 and walk[0] == walk[-1] else walk
        darts = self.pairs(face)
        if [v for _, v in darts] != [u for u, _ in darts[1:] + darts[:1]]:
            raise Rejected(f"the face {reprlib.repr(face)} is not a closed walk")
        return [u for u, _ in darts]

    def rotations_of_faces(self, faces: Iterable[Any]) -> list[list[int]]:
        """Where a face has u, v, w in a row, w follows u in the rotation of v."""
        following: list[dict[int, int]] = [{} for _ in self.numbers]
        names = list(self.numbers)
        for walk in map(self.face, faces):
            for i, v in enumerate(walk if len(walk) > 1 else []):
                if walk[i - 1] in following[v]:
                    edge = names[walk[i - 1]], names[v]
                    raise Rejected(f"the faces use the edge {edge!r} twice in the same direction")
                following[v][walk[i - 1]] = walk[(i + 1) % len(walk)]
        rotations = []
        for name, after in zip(names, following, strict=True):
            rotation = list(after)[:1]
            while rotation and rotation[-1] in after:
                rotation.append(after.pop(rotation[-1]))
            if after or rotation[:1] != rotation[-1:]:
                raise Rejected(f"the faces around vertex {name!r} do not form one cycle")
            rotations.append(rotation[:-1])
        return rotations
