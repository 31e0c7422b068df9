"""Certificates cross between the package and the programs, and witnesses are judged."""

import json
import subprocess
from dataclasses import replace

import halin
import networkx as nx
import pytest
from sage.all__sagemath_graphs import Graph, Set, graphs
from sage.graphs.graph_decompositions.tree_decomposition import make_nice_tree_decomposition

FRUCHT = nx.relabel_nodes(nx.frucht_graph(), lambda v: f"é{v}")
PETERSEN = nx.petersen_graph()


def run(*command, given=None):
    return subprocess.run(command, input=given, encoding="utf-8", capture_output=True, check=True)


@pytest.mark.parametrize(("g", "answer"), [(FRUCHT, "yes"), (PETERSEN, "no")])
def test_certificates_cross_both_ways(g, answer, tmp_path):
    file = tmp_path / "g.edges"
    nx.write_edgelist(g, file, data=False)
    line = run("halin-check", "--graph", file, given=halin.certify(g)).stdout
    assert line.startswith(f"VERIFIED halin={answer}")
    assert halin.check(run("halin", "certify", file).stdout, graph=g).halin == (answer == "yes")


@pytest.mark.parametrize(
    "other",
    [
        nx.relabel_nodes(FRUCHT, {"é0": "é1", "é1": "é0"}),
        nx.relabel_nodes(FRUCHT, {"é0": "x"}),
        nx.compose(FRUCHT, nx.empty_graph(1)),
        nx.restricted_view(FRUCHT, [], [("é0", "é1")]),
        nx.Graph(),
        [],
    ],
)
def test_a_certificate_about_another_graph_is_rejected(other):
    with pytest.raises(halin.Rejected, match="bind") as caught:
        halin.check(halin.certify(FRUCHT), graph=other)
    assert "--graph" not in str(caught.value)


def test_labels_bind_in_any_order():
    assert halin.check(halin.certify(FRUCHT), graph=list(FRUCHT.edges)[::-1]).halin


def test_vertices_that_print_alike_go_by_position():
    text = halin.certify(nx.wheel_graph([1, "1", 2, 3, 4]))
    assert "labels" not in json.loads(text)["graph"]
    assert halin.check(text, graph=nx.wheel_graph([1, "1", 2, 3, 4])).wheel
    with pytest.raises(halin.Rejected):
        halin.check(text, graph={"1": [2, 4], 1: ["1", 2, 3, 4], 2: [3], 3: [4]})


@pytest.mark.parametrize("graph", [None, PETERSEN])
def test_a_false_certificate_is_rejected_and_a_malformed_one_is_unreadable(graph):
    text = halin.certify(PETERSEN)
    with pytest.raises(halin.Rejected, match="claim about halin"):
        halin.check(text.replace('"halin":false', '"halin":true'), graph)
    for malformed in "", text[:-5], text + text, "[]", b'{"\xff":1}', '{"\ud800":1}':
        with pytest.raises(halin.Unreadable):
            halin.check(malformed, graph)
    with pytest.raises(TypeError):
        halin.check(json.loads(text), graph)


def true_witnesses():
    split = halin.decompositions(FRUCHT)[0]
    plane = nx.check_planarity(FRUCHT)[1]
    obstruction = nx.check_planarity(PETERSEN, counterexample=True)[1]
    width, tree = nx.approximation.treewidth_min_degree(PETERSEN)
    return [
        ("decomposition", FRUCHT, split),
        ("decomposition", FRUCHT, split.leaf_cycle),
        ("hamiltonian-cycle", nx.cycle_graph(5), [0, 1, 2, 3, 4, 0]),
        ("hamiltonian_cycle", nx.cycle_graph(5), range(5)),
        ("embedding", FRUCHT, plane),
        ("embedding", FRUCHT, plane.get_data()),
        ("kuratowski", PETERSEN, obstruction),
        ("kuratowski", PETERSEN, obstruction.edges),
        ("tree-decomposition", PETERSEN, tree),
        ("tree-decomposition", PETERSEN, (width, tree)),
        ("certificate", PETERSEN, halin.certify(PETERSEN)),
    ]


@pytest.mark.parametrize(("kind", "g", "witness"), true_witnesses())
def test_a_witness_holds_of_its_graph_and_not_of_a_shuffled_one(kind, g, witness):
    assert halin.verify(kind, g, witness) is None
    first, second, *_ = sorted(g)
    with pytest.raises(halin.Rejected):
        halin.verify(kind, nx.relabel_nodes(g, {first: second, second: first}), witness)


@pytest.mark.parametrize("nice", [False, True])
def test_the_tree_decompositions_of_sage_verify(nice):
    g = graphs.PetersenGraph()
    width, bags = nx.approximation.treewidth_min_degree(PETERSEN)
    tree = Graph([(Set(a), Set(b)) for a, b in bags.edges])
    tree = make_nice_tree_decomposition(g, tree) if nice else tree
    halin.verify("tree-decomposition", g, (width, tree))
    with pytest.raises(halin.Rejected):
        halin.verify("tree-decomposition", graphs.CompleteGraph(10), tree)


def test_false_witnesses_are_rejected_in_the_users_names():
    split, rotations = halin.decompositions(FRUCHT)[0], halin.embedding(FRUCHT)
    width, tree = nx.approximation.treewidth_min_degree(FRUCHT)
    for kind, witness, reason in [
        ("decomposition", replace(split, tree=split.tree[1:]), "é.* is in neither"),
        ("hamiltonian-cycle", [], ""),
        ("hamiltonian-cycle", ["é0", 1], "1 is not a vertex"),
        ("embedding", rotations | {"é0": rotations["é0"][::-1]}, ""),
        ("embedding", rotations | {"é0": []}, "é0"),
        ("embedding", rotations | {"x": []}, "'x' is not a vertex"),
        ("kuratowski", FRUCHT, ""),
        ("tree-decomposition", (width + 1, tree), ""),
        ("explanation", halin.Explanation("low-degree", vertices=["é0"]), "é0"),
        ("explanation", halin.Explanation("whim"), "kind"),
    ]:
        with pytest.raises(halin.Rejected, match=reason or "."):
            halin.verify(kind, FRUCHT, witness)


def test_a_witness_of_the_wrong_shape_is_a_type_error():
    for kind, witness in [
        ("hamiltonian-cycle", {0, 1, 2, 3}),
        ("decomposition", nx.empty_graph(4)),
        ("hamiltonian-cycle", None),
        ("embedding", [1, 2, 3]),
        ("explanation", "cut"),
    ]:
        with pytest.raises(TypeError, match="expected"):
            halin.verify(kind, "C~", witness)
