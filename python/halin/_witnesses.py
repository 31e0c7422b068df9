"""Witnesses and solutions, as Python's libraries make them, in the form that the judges take.

The shape of an object alone says which form it is.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Set
from numbers import Integral, Real
from typing import Any

from . import _native
from ._bags import tree_decomposition_in
from ._embeddings import has_half_edges, rotations_in
from ._objects import is_a, is_bool, is_collection
from ._results import Decomposition, Solution
from ._witness_parts import (
    PartReader,
    is_hashable,
    is_list,
    is_whole_graph,
    plain,
    refuse_shape,
    split_answer,
)

PARTS = {
    "leaf-cycle": "cycle",
    "leaf_cycle": "cycle",
    "hamiltonian-cycle": "cycle",
    "cycle": "cycle",
    "leaves": "leaves",
    "tree": "tree",
}


class WitnessReader(PartReader):
    """It has a method for each kind, under the name of that kind."""

    def decomposition(self, witness: Any) -> _native.Witness:
        witness = plain(witness)
        if isinstance(witness, Decomposition):
            self.is_shape_known = True
            cycle, tree = self.sequence(witness.leaf_cycle), self.pairs(witness.tree)
            return _native.witness(self.n, cycle=cycle, edges=tree)
        if parts := self.named_parts(witness):
            return _native.witness(
                self.n,
                cycle=self.sequence(parts["cycle"]) if "cycle" in parts else None,
                leaves=self.members(parts["leaves"]) if "leaves" in parts else None,
                edges=self.edges(parts["tree"]) if "tree" in parts else None,
            )
        if self.has_edges(witness):
            return self.tree_or_leaf_cycle(witness)
        if isinstance(witness, Set) or is_a(witness, "sage.sets.set", "Set_object"):
            return _native.witness(self.n, leaves=self.members(witness))
        return _native.witness(self.n, cycle=self.cycle(witness))

    def tree_or_leaf_cycle(self, witness: Any) -> _native.Witness:
        """No tree has two edges at each of its vertices."""
        edges = self.edges(witness)
        if not edges:
            refuse_shape("a tree or a leaf cycle, which has edges", witness)
        degrees = Counter(v for edge in set(map(frozenset, edges)) for v in edge)
        if set(degrees.values()) != {2}:
            return _native.witness(self.n, edges=edges)
        return _native.witness(self.n, edges=edges, leaves=list(degrees), are_edges_of_cycle=True)

    def named_parts(self, witness: Any) -> dict[str, Any]:
        """Of an object such as the program writes."""
        if not isinstance(witness, Mapping) or not witness.keys() <= PARTS.keys():
            return {}
        if len(witness) > 2 and all(map(self.is_vertex, witness)):
            return {}
        return {PARTS[key]: value for key, value in witness.items()}

    def cycle(self, witness: Any) -> list[int]:
        """A search for cycles may return a list of the only one that it found."""
        match witness:
            case [only] if is_list(only) and not self.is_vertex(only):
                witness = only
        return self.sequence(witness)

    def hamiltonian_cycle(self, witness: Any) -> _native.Witness:
        witness = plain(witness.solution if isinstance(witness, Solution) else witness)
        if parts := self.named_parts(witness):
            if parts.keys() != {"cycle"}:
                refuse_shape("a Hamiltonian cycle", witness)
            witness = parts["cycle"]
        if self.has_edges(witness):
            return _native.witness(self.n, edges=self.edges(witness))
        return _native.witness(self.n, cycle=self.cycle(witness))

    def tour(self, witness: Any) -> _native.Witness:
        """A solver of integer programmes has a variable beside each edge, where a weight may be."""
        witness = plain(witness)
        if isinstance(witness, Mapping) and self.are_edges(list(witness)):
            if not all(map(is_truth, witness.values())):
                refuse_shape("a dict from the edges to 0 or 1", witness)
            witness = [edge for edge, is_used in witness.items() if is_used]
        elif self.are_edges(witness):
            thirds = [third for edge in witness for third in list(edge)[2:]]
            if all(map(is_truth, thirds)) and not all(thirds):
                refuse_shape("only the edges of the tour, since 0 may be a weight or not", witness)
        return self.hamiltonian_cycle(witness)

    def embedding(self, witness: Any) -> _native.Witness:
        rotations = rotations_in(self, plain(witness))
        arcs = [(v, w) for v, rotation in enumerate(rotations) for w in rotation]
        return _native.witness(self.n, edges=arcs, says_planar=True)

    def kuratowski(self, witness: Any) -> _native.Witness:
        if is_a(witness, "networkx", "PlanarEmbedding"):
            refuse_shape("a subgraph that is not planar", witness)
        return _native.witness(self.n, edges=self.edges(witness), says_planar=False)

    def planarity(self, result: Any) -> _native.Witness:
        """The stated answer says what the witness must be, and otherwise its shape does."""
        says_planar, witness = split_answer(result)
        witness = plain(witness)
        if says_planar is None:
            says_planar = not self.is_subgraph(witness)
        return self.embedding(witness) if says_planar else self.kuratowski(witness)

    def is_subgraph(self, witness: Any) -> bool:
        if is_a(witness, "networkx", "PlanarEmbedding") or has_half_edges(witness):
            return False
        if isinstance(witness, Mapping):
            return len(witness) > 0 and all(isinstance(row, Mapping) for row in witness.values())
        return self.has_edges(witness)

    def tree_decomposition(self, witness: Any) -> _native.Witness:
        return tree_decomposition_in(self, witness)

    def rectangles(self, witness: Any) -> _native.Witness:
        """Each coordinate is replaced by its rank, which changes no intersection."""
        expected = "a dict from each vertex to (left, bottom, right, top)"
        if not isinstance(witness, Mapping):
            refuse_shape(expected, witness)
        boxes = list(map(plain, witness.values()))
        for box in boxes:
            if not isinstance(box, (tuple, list)) or len(box) != 4 or not all(map(is_finite, box)):
                refuse_shape(expected, box)
        exact = [[x.item() if is_a(x, "numpy", "generic") else x for x in box] for box in boxes]
        rank = {x: i for i, x in enumerate(sorted({x for box in exact for x in box}))}
        sides = [(rank[a], rank[b], rank[c], rank[d]) for a, b, c, d in exact]
        return _native.witness(self.n, cycle=self.numbers_of(witness), sides=sides)

    def independent_set(self, witness: Any) -> _native.Witness:
        """The members; or a truth value for each vertex, of which three would repeat a vertex."""
        witness = list_or_dict(witness)
        is_vector = isinstance(witness, (list, tuple)) and len(witness) == self.n
        if is_vector and self.n > 2 and all(map(is_truth, witness)):
            witness = self.by_vertex(witness)
        if isinstance(witness, Mapping) and not isinstance(witness, Set):
            if not all(map(is_truth, witness.values())):
                refuse_shape("a set of vertices, or a dict from the vertices to 0 or 1", witness)
            witness = [v for v, is_member in witness.items() if is_member]
        return _native.witness(self.n, cycle=self.members(witness))

    dominating_set = independent_set

    def colouring(self, witness: Any) -> _native.Witness:
        classes = self.colour_classes(list_or_dict(witness))
        return _native.witness(self.n, bags=list(map(self.members, classes)))

    def colour_classes(self, witness: Any) -> list[Any]:
        if is_whole_graph(witness) or not is_collection(witness):
            refuse_shape("a list of colour classes, or a dict from vertices to colours", witness)
        if isinstance(witness, Mapping):
            if any(isinstance(value, (list, Set)) for value in witness.values()):
                return list(witness.values())
            return grouped_by_colour(list(witness.items()))
        if not all(map(is_collection, witness)):
            if len(witness) != self.n or isinstance(witness, Set):
                refuse_shape(f"a colour for each of the {self.n} vertices in turn", witness)
            return grouped_by_colour(list(self.by_vertex(witness).items()))
        # Classes of two vertices each are at most half as many as the vertices.
        are_pairs = all(isinstance(item, (tuple, list)) and len(item) == 2 for item in witness)
        rows = list(witness)
        return grouped_by_colour(rows) if are_pairs and 2 * len(rows) > self.n else rows


def list_or_dict(witness: Any) -> Any:
    if is_a(witness, "pandas", "Series"):
        refuse_shape("a list or a dict, as a Series may stand for either", witness)
    return plain(witness)


def grouped_by_colour(pairs: list[Any]) -> list[Any]:
    """None and NaN are no colours."""
    classes = defaultdict(list)
    for v, colour in pairs:
        if not is_hashable(colour):
            refuse_shape("a colour", colour)
        if colour is not None and colour == colour:
            classes[colour].append(v)
    return list(classes.values())


def is_truth(value: Any) -> bool:
    return is_bool(value) or (isinstance(value, Real) and value in (0, 1))


def is_finite(value: Any) -> bool:
    return isinstance(value, Integral) or (isinstance(value, Real) and math.isfinite(value))
