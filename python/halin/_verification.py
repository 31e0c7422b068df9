"""Brings witnesses, as Python's libraries make them, to the judges."""

import reprlib
from collections.abc import Iterable, Mapping, Set
from typing import Any

from . import _native
from ._containers import TEXT, as_pair
from ._evidence import proved_by
from ._numbered import Numbered, numbering
from ._options import chosen, natural
from ._reading import is_a, read
from ._results import Decomposition, Explanation, Rejected, Vertex


def verify(kind: str, graph: object, witness: object) -> None:
    """Judges a witness by its definition, on any graph. Raises Rejected, with the reason.

    kind                  witness
    "decomposition"       a Decomposition, or its leaf cycle
    "hamiltonian-cycle"   a list of vertices, whose first may come again at the end
    "embedding"           a dict of lists, or an nx.PlanarEmbedding
    "kuratowski"          a subdivision of K5 or K3,3, as a graph or its edges
    "tree-decomposition"  a tree whose vertices are bags, or (width, tree)
    "explanation"         an Explanation; its sentence is not read
    "certificate"         its text, as for `check`

    >>> verify("hamiltonian-cycle", "C~", [0, 1, 2, 3])
    >>> verify("hamiltonian-cycle", "C~", [0, 1, 2, "x"])
    Traceback (most recent call last):
    halin.Rejected: 'x' is not a vertex of the graph
    """
    chosen(kind, JUDGES, "kind of witness")(Judge(read(graph)), witness)


def require(judgement: _native.Judgement) -> None:
    if not judgement.verified:
        raise Rejected(judgement.reason)


class Judge:
    def __init__(self, graph: Numbered) -> None:
        self.numbered = graph
        self.numbers = numbering(graph.vertices)
        self.graph = graph.native, graph.names()

    def decomposition(self, witness: Any) -> None:
        is_whole = isinstance(witness, Decomposition)
        cycle = self.sequence(witness.leaf_cycle if is_whole else witness)
        tree = self.pairs(witness.tree) if is_whole else None
        require(_native.judge_decomposition(*self.graph, cycle, tree))

    def hamiltonian_cycle(self, witness: Any) -> None:
        require(_native.judge_hamiltonian_cycle(*self.graph, self.sequence(witness)))

    def embedding(self, witness: Any) -> None:
        if is_a(witness, "networkx", "PlanarEmbedding"):
            witness = witness.get_data()
        require(_native.judge_embedding(*self.graph, self.rotations(witness)))

    def kuratowski(self, witness: Any) -> None:
        subgraph = read(witness)
        edges = self.pairs(subgraph.own_pairs(subgraph.native.edges()))
        require(_native.judge_kuratowski(*self.graph, edges))

    def tree_decomposition(self, witness: Any) -> None:
        has_width = isinstance(witness, tuple) and hasattr(next(iter(witness), None), "__index__")
        width, tree = witness if has_width else (None, witness)
        tree = read(tree)
        bags = list(map(self.bag, tree.vertices))
        width = natural(width, "the width") if width is not None else max([1, *map(len, bags)]) - 1
        require(_native.judge_tree_decomposition(*self.graph, bags, tree.native.edges(), width))

    def explanation(self, witness: Any) -> None:
        if not isinstance(witness, Explanation):
            raise TypeError(f"expected a halin.Explanation, and got {reprlib.repr(witness)}")
        judgement = _native.judge_explanation(
            *self.graph,
            witness.kind,
            self.sequence(witness.vertices),
            self.pairs(witness.edges),
            self.rotations(witness.embedding) if witness.embedding else [],
        )
        require(judgement)

    def certificate(self, witness: Any) -> None:
        proved_by(witness, self.numbered)

    def number(self, v: Vertex) -> int:
        if v not in self.numbers:
            raise Rejected(f"{v!r} is not a vertex of the graph")
        return self.numbers[v]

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
            raise TypeError(f"expected a dict of lists, and got {reprlib.repr(lists)}")
        rotations: list[list[int]] = [[] for _ in self.numbers]
        for v, neighbours in lists.items():
            rotations[self.number(v)] = self.sequence(neighbours)
        return rotations


JUDGES = {
    "decomposition": Judge.decomposition,
    "hamiltonian-cycle": Judge.hamiltonian_cycle,
    "embedding": Judge.embedding,
    "kuratowski": Judge.kuratowski,
    "tree-decomposition": Judge.tree_decomposition,
    "explanation": Judge.explanation,
    "certificate": Judge.certificate,
}
