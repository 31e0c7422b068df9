"""Verdicts, witnesses and generators, against the definitions."""

import pickle
import subprocess
import warnings
from dataclasses import asdict

import definitions
import halin
import networkx as nx
import numpy as np
import pytest
from definitions import edge_set, ring
from sage.all__sagemath_graphs import Graph, Integer

CLASSES = ["halin", "d3-reducible", "wheel", "dual-3-tree"]


def named(edges):
    return nx.relabel_nodes(nx.Graph(edges), lambda v: ("v", v))


MEMBERS = [named(halin.random_graph(kind, n, seed=n)) for kind in CLASSES for n in (4, 10, 30)]


def test_the_verdicts_on_the_atlas_and_on_larger_members():
    for g in [*nx.graph_atlas_g(), *MEMBERS]:
        tests = ["is_halin", "is_d3_reducible", "is_wheel", "is_dual_3_tree"]
        truth = [getattr(definitions, test)(g) for test in tests]
        assert [getattr(halin, test)(g) for test in tests] == truth
        assert halin.classify(g) == halin.check(halin.certify(g), g) == halin.Verdict(*truth)
        assert (halin.explain(g).kind == "leaf-cycle") == truth[0]


@pytest.mark.parametrize("g", MEMBERS)
def test_witnesses_meet_their_definitions(g):
    splits = halin.decompositions(g)
    assert {frozenset(split.leaf_cycle) for split in splits} == definitions.leaf_sets(g)
    for split in splits:
        assert edge_set(split.tree) == edge_set(g.edges) - edge_set(ring(split.leaf_cycle))
    cycle = halin.hamiltonian_cycle(g)
    assert sorted(cycle) == sorted(g)
    assert edge_set(ring(cycle)) <= edge_set(g.edges)


@pytest.mark.parametrize("g", MEMBERS)
def test_an_embedding_goes_into_networkx_and_sage(g):
    plane = nx.PlanarEmbedding()
    plane.set_data(halin.embedding(g))
    plane.check_structure()
    assert edge_set(plane.edges) == edge_set(g.edges)

    in_sage = Graph(list(g.edges))
    in_sage.set_embedding(halin.embedding(in_sage))
    assert len(in_sage.faces()) == 2 - len(g) + g.size()


def test_an_answer_that_is_always_true_warns_if_it_is_tested():
    g = nx.petersen_graph()
    for result in halin.classify(g), halin.explain(g):
        with pytest.warns(UserWarning, match="always true") as caught:
            assert result
        assert caught[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert halin.check(halin.certify(g), g)
        assert halin.classify(g) == halin.check(halin.certify(g))
        assert vars(halin.classify(g)) == asdict(halin.classify(g))


@pytest.mark.parametrize(
    ("g", "kind"),
    [
        (nx.wheel_graph(7), "leaf-cycle"),
        (nx.complete_graph(3), "too-small"),
        (nx.cycle_graph(5), "low-degree"),
        (nx.complete_graph(5), "too-dense"),
        (nx.disjoint_union(nx.complete_graph(4), nx.complete_graph(4)), "cut"),
        (nx.petersen_graph(), "kuratowski"),
        (nx.hypercube_graph(3), "no-leaf-face"),
    ],
)
def test_each_kind_of_explanation_is_of_its_graph_alone(g, kind):
    why = halin.explain(g)
    assert why.kind == kind
    assert pickle.loads(pickle.dumps(why)) == why
    halin.verify("explanation", g, why)
    with pytest.raises(halin.Rejected):
        halin.verify("explanation", nx.frucht_graph(), why)


def test_an_explanation_tells_apart_vertices_that_print_alike():
    k4 = list(nx.complete_graph(4).edges)
    assert "vertex '1' has" in str(halin.explain([*k4, (1, "1")]))


def test_results_print_compare_and_pickle():
    g = MEMBERS[1]
    for call in halin.classify, halin.decompositions, halin.explain, halin.draw:
        assert pickle.loads(pickle.dumps(call(g))) == call(g) != call(MEMBERS[0])
        assert b"halin._" not in pickle.dumps(call(g))
        assert " at 0x" not in repr(call(g))
    for error in halin.Rejected("why"), halin.Unreadable("why"):
        assert repr(pickle.loads(pickle.dumps(error))) == repr(error)


def test_all_graphs_has_the_published_counts():
    counts = [sum(1 for _ in halin.all_graphs("halin", n)) for n in range(12)]
    assert counts == [0, 0, 0, 0, 1, 1, 2, 2, 4, 6, 13, 22]  # OEIS A346779
    assert len(list(halin.all_graphs("halin", 16, max_degree=3))) == 27
    assert [nx.Graph(edges).size() for edges in halin.all_graphs("wheel", 100)] == [198]


@pytest.mark.parametrize("kind", CLASSES)
def test_any_order_and_shards_list_the_same_graphs(kind):
    def canonical(**options):
        graphs = map(nx.Graph, halin.all_graphs(kind, 12, **options))
        lines = b"".join(nx.to_graph6_bytes(g, header=False) for g in graphs)
        return subprocess.check_output(["nauty-labelg", "-q"], input=lines).split()

    parts = [line for i in range(3) for line in canonical(shard=(i, 3))]
    assert sorted(canonical()) == sorted(canonical(any_order=True)) == sorted(parts) != []


@pytest.mark.parametrize("kind", CLASSES)
def test_a_seed_gives_the_graph_that_the_program_gives(kind):
    line = subprocess.check_output(["halin", "generate", kind, "20", "--seed", "7"])
    edges = halin.random_graph(kind.replace("-", "_"), Integer(20), seed=np.int64(7))
    assert edge_set(edges) == edge_set(nx.from_graph6_bytes(line.strip()).edges)


def test_without_a_seed_graphs_differ_and_keep_to_their_degree():
    first, second = (halin.random_graph("halin", 100, max_degree=4) for _ in range(2))
    assert first != second
    assert max(degree for _, degree in nx.Graph(first).degree) <= 4


@pytest.mark.parametrize(
    "call",
    [
        lambda: halin.random_graph("dual-3-tree", 7),
        lambda: halin.random_graph("halin", -1),
        lambda: halin.random_graph("halin", 10**12),
        lambda: halin.random_graph("planar", 7),
        lambda: halin.all_graphs("halin", 41),
        lambda: halin.all_graphs("halin", 10, shard=(3, 3)),
        lambda: halin.all_graphs("wheel", 10**12),
    ],
)
def test_a_generator_refuses_at_once(call):
    with pytest.raises(ValueError):
        call()
