"""Brings witnesses and solutions, as Python's libraries make them, to the judges."""

import json
from collections.abc import Mapping
from typing import Any, overload

from . import _native
from ._embeddings import rotations_in
from ._evidence import proved_by
from ._numbered import Numbered
from ._options import Problem, WitnessKind, chosen
from ._reading import read
from ._results import Assessment, Explanation, Rejected, Solution
from ._weights import USUAL_KEY, Weight, as_number, edge_weights, vertex_weights
from ._witness_parts import refuse_shape, split_answer
from ._witnesses import WitnessReader

PROBLEMS = {name: name for name in _native.Problem.__members__} | {"coloring": "colouring"}
KINDS = {kind: kind for kind in [*_native.WitnessKind.__members__, "explanation", "certificate"]}


@overload
def verify(kind: WitnessKind, graph: object, witness: object) -> None: ...
@overload
def verify(
    kind: Problem, graph: object, witness: object, *, weight: Weight = ..., optimal: bool = False
) -> Assessment: ...
def verify(
    kind: WitnessKind | Problem,
    graph: object,
    witness: object,
    *,
    weight: Weight = ...,
    optimal: bool = False,
) -> Assessment | None:
    """Checks a witness or a solution by its definition, on any graph.

    kind                  witness
    "decomposition"       a Decomposition, its leaf cycle, the set of its leaves, or its tree
    "hamiltonian-cycle"   its vertices in order, its edges, a graph, or a dict of successors
    "embedding"           the neighbours of each vertex in order, the faces, or a PlanarEmbedding
    "kuratowski"          a subdivision of K5 or K3,3, as a graph or as its edges
    "planarity"           an embedding, or such a subdivision
    "tree-decomposition"  a tree whose vertices are bags, or (width, tree)
    "rectangles"          a dict from each vertex to (left, bottom, right, top)
    "explanation"         an Explanation, whose sentence is not read
    "certificate"         its text, as for `check`
    "tour"                as for "hamiltonian-cycle"
    "independent-set"     the vertices, or a truth value for each vertex
    "dominating-set"      the same
    "colouring"           a list of vertices for each colour, or a dict of the vertices' colours

    Parameters
    ----------
    kind : str
        One of the above. The last four are the problems that halin solves.
    graph : graph
        In any of the forms that `help(halin)` lists.
    witness : object
        As above. An answer may come before it, as in `(True, witness)`.
    weight : str, dict or None, optional
        For a tour or a set. It is used as by the function that solves the problem, with the same
        default.
    optimal : bool
        Whether a solution must also be known to be optimal.

    Returns
    -------
    Assessment or None
        For a solution, its value and how far that is from the optimum. For a witness, None.

    Raises
    ------
    Rejected
        If the witness is false. This says nothing about the graph.
    TypeError
        If the object does not have the shape of such a witness.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.petersen_graph()
    >>> halin.verify("planarity", g, nx.check_planarity(g, counterexample=True))
    >>> halin.verify("hamiltonian-cycle", nx.path_graph("abc"), ["a", "b", "c"])
    Traceback (most recent call last):
    halin.Rejected: ...c -- a...
    >>> halin.verify("independent-set", nx.wheel_graph(7), {0})
    Assessment(value=1, optimum=3, gap=2)
    """
    name = chosen(kind, KINDS | PROBLEMS, "kind of witness")
    if weight is not ... and name not in ("tour", "independent_set", "dominating_set"):
        raise TypeError("weight is only for a tour, an independent set or a dominating set")
    if optimal and name not in PROBLEMS:
        raise TypeError("optimal is only for the problems that halin solves")
    numbered = read(graph, expects_weights=name == "tour")
    stated, witness = (None, witness) if name == "planarity" else split_answer(witness)
    if name in PROBLEMS:
        if stated is False and witness is not None:
            raise Rejected("it states that there is no solution")
        return assess(name, numbered, witness, weight, optimal)
    if name == "certificate":
        text = json.dumps(witness) if isinstance(witness, dict) else witness
        require_answer(stated, proved_by(text, graph, numbered).halin)
        return None
    judgement = (
        judge_explanation(numbered, witness, stated)
        if name == "explanation"
        else judge_witness(name, numbered, witness)
    )
    if not judgement.verified:
        raise Rejected(judgement.reason)
    return None


def require_answer(stated: object, is_halin: bool) -> None:
    if stated is not None and stated != is_halin:
        raise Rejected(f"the answer {stated} is stated, but this is evidence of the opposite")


def judge_witness(kind: str, graph: Numbered, witness: Any) -> _native.Judgement:
    numbered = getattr(WitnessReader(graph), kind)(witness)
    return _native.judge(_native.WitnessKind[kind], graph.native, graph.names(), numbered)


def judge_explanation(graph: Numbered, witness: Any, stated: bool | None) -> _native.Judgement:
    if isinstance(witness, Mapping) and isinstance(witness.get("kind"), str):
        witness = explanation_in(graph, witness)
    if not isinstance(witness, Explanation):
        refuse_shape("a halin.Explanation", witness)
    require_answer(stated, witness.kind == "leaf-cycle")
    reader = WitnessReader(graph)
    reader.is_shape_known = True
    return _native.judge_explanation(
        graph.native,
        graph.names(),
        witness.kind,
        reader.sequence(witness.vertices),
        reader.pairs(witness.edges),
        rotations_in(reader, witness.embedding) if witness.embedding else [],
    )


def explanation_in(graph: Numbered, parts: Mapping[str, Any]) -> Explanation:
    """As `halin explain --json` writes one. JSON has made the keys of its embedding strings."""
    kind = parts["kind"]
    require_answer(parts.get("halin"), kind == "leaf-cycle")
    by_label = {str(v): v for v in graph.vertices}
    rotations = {
        by_label.get(key, key): row for key, row in dict(parts.get("embedding", {})).items()
    }
    vertices = (
        [parts["vertex"]] if "vertex" in parts else parts.get("cycle", parts.get("vertices", []))
    )
    return Explanation(kind, "", vertices, parts.get("edges", []), rotations)


def assess(
    problem: str, graph: Numbered, witness: Any, weight: Weight, optimal: bool
) -> Assessment:
    if problem == "tour":
        weights = edge_weights(graph, USUAL_KEY if weight is ... else weight, stacklevel=4)
    else:
        weights = vertex_weights(graph, None if weight is ... else weight)
    stated = None
    if isinstance(witness, Solution):
        witness = vars(witness)
    if isinstance(witness, Mapping) and "solution" in witness and "solution" not in graph.vertices:
        stated = as_number(witness["value"], "the solution") if "value" in witness else None
        witness = witness["solution"]
    solution = getattr(WitnessReader(graph), problem)(witness)
    flaw, value, optimum, gap = _native.assess(
        _native.Problem[problem], graph.native, graph.names(), weights, solution, stated
    )
    if value is None:
        raise Rejected(flaw)
    if optimal and optimum is None:
        raise Rejected("it is valid, but halin knows the optimum only for D3-reducible graphs")
    if optimal and gap != 0:
        raise Rejected(f"it is valid, but its value is {value} and the optimum is {optimum}")
    return Assessment(value, optimum, gap)
