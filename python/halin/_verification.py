"""Brings witnesses, as Python's libraries make them, to the judges."""

import reprlib
from typing import Any

from . import _native
from ._evidence import proved_by
from ._numbered import Numbered
from ._options import chosen
from ._reading import read
from ._results import Explanation, Rejected
from ._witnesses import WitnessReader, split_answer

KINDS = {kind: kind for kind in [*_native.WitnessKind.__members__, "explanation", "certificate"]}


def verify(kind: str, graph: object, witness: object) -> None:
    """Judges a witness by its definition, on any graph. Raises Rejected, with the reason.

    kind                  witness
    "decomposition"       a Decomposition, or its leaf cycle
    "hamiltonian-cycle"   a list of vertices, whose first may come again; its edges; or a graph
    "embedding"           a dict of lists, a list of faces, or an nx.PlanarEmbedding
    "kuratowski"          a subdivision of K5 or K3,3, as a graph or its edges
    "planarity"           either of those two, or a pair such as nx.check_planarity returns
    "tree-decomposition"  a tree whose vertices are bags, or (width, tree)
    "explanation"         an Explanation; its sentence is not read
    "certificate"         its text, as for `check`

    >>> verify("hamiltonian-cycle", "C~", [0, 1, 2, 3])
    >>> verify("hamiltonian-cycle", "C~", [0, 1, 2, "x"])
    Traceback (most recent call last):
    halin.Rejected: 'x' is not a vertex of the graph
    """
    kind = chosen(kind, KINDS, "kind of witness")
    numbered = read(graph)
    if kind == "certificate":
        proved_by(witness, numbered)
        return
    judgement = (
        judge_explanation(numbered, witness)
        if kind == "explanation"
        else judge_witness(kind, numbered, witness)
    )
    if not judgement.verified:
        raise Rejected(judgement.reason)


def judge_witness(kind: str, graph: Numbered, result: Any) -> _native.Judgement:
    witness = result if kind == "planarity" else split_answer(result)[1]
    numbered = getattr(WitnessReader(graph), kind)(witness)
    return _native.judge(_native.WitnessKind[kind], graph.native, graph.names(), numbered)


def judge_explanation(graph: Numbered, witness: Any) -> _native.Judgement:
    if not isinstance(witness, Explanation):
        raise TypeError(f"expected a halin.Explanation, and got {reprlib.repr(witness)}")
    reader = WitnessReader(graph)
    return _native.judge_explanation(
        graph.native,
        graph.names(),
        witness.kind,
        reader.sequence(witness.vertices),
        reader.pairs(witness.edges),
        reader.rotations(witness.embedding) if witness.embedding else [],
    )
