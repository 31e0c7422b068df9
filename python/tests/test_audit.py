"""halin.audit, on real libraries and on functions with a known fault."""

import pickle
import subprocess
import sys
from itertools import pairwise, permutations
from pathlib import Path

import halin
import igraph
import networkx as nx
import pytest
from networkx.algorithms.approximation import treewidth_min_degree

EXAMPLES = Path(__file__).resolve().parents[2] / "examples/audit"
SMALL = {"create_using": nx.Graph, "largest": 6}


def fault_of(kind, function, **options):
    with pytest.raises(halin.Fault) as caught:
        halin.audit(kind, function, **SMALL | options)
    return caught.value


def faces(g):
    is_planar, embedding = nx.check_planarity(g)
    walked = set()
    edges = embedding.edges if is_planar else ()
    found = [embedding.traverse_face(u, v, walked) for u, v in edges if (u, v) not in walked]
    return is_planar, found if is_planar else None


def cycle_by_brute_force(g):
    orders = ([0, *rest, 0] for rest in permutations(range(1, len(g))) if len(g) >= 3)
    return next((order for order in orders if nx.is_path(g, order)), None)


def cycle_as(form):
    return lambda g: (cycle := cycle_by_brute_force(g)) and form(list(pairwise(cycle)))


@pytest.mark.parametrize(
    ("kind", "function"),
    [
        ("planarity", nx.is_planar),
        ("planarity", nx.check_planarity),
        ("planarity", lambda g: nx.check_planarity(g, counterexample=True)),
        ("planarity", lambda g: nx.check_planarity(g, counterexample=True)[1]),
        ("planarity", faces),
        ("hamiltonicity", cycle_by_brute_force),
        ("hamiltonicity", cycle_as(list)),
        ("hamiltonicity", cycle_as(nx.Graph)),
        ("hamiltonicity", cycle_as(igraph.Graph)),
        ("treewidth", treewidth_min_degree),
        ("treewidth", len),
        ("halin", halin.is_halin),
        ("decomposition", lambda g: next(iter(halin.decompositions(g)), None)),
        ("hamiltonian-cycle", cycle_by_brute_force),
        ("embedding", nx.check_planarity),
    ],
)
def test_right_answers_in_each_form_pass(kind, function):
    assert halin.audit(kind, function, **SMALL).startswith("AGREED")


def test_a_stated_answer_binds_the_witness():
    fault = fault_of("planarity", lambda g: (True, nx.check_planarity(g, counterexample=True)[1]))
    assert nx.is_isomorphic(nx.Graph(fault.graph), nx.complete_graph(5))


def test_a_false_embedding_is_shown_with_its_faces():
    fault = fault_of("planarity", nx.to_dict_of_lists)
    assert "V = 4" in str(fault)
    assert "F = " in str(fault)
    assert "Halin" not in str(fault)
    assert pickle.loads(pickle.dumps(fault)).graph == fault.graph


def test_a_negative_answer_says_what_it_rests_on():
    assert "at least 3" in str(fault_of("hamiltonicity", lambda g: True))
    assert "removing the vertices" in str(
        fault_of("hamiltonicity", lambda g: len(g) > 2 and nx.is_biconnected(g))
    )


def test_an_exception_is_chained_and_shrunk():
    def recursive(lists):
        def depth(v, seen):
            seen.add(v)
            return 1 + max([depth(w, seen) for w in lists[v] if w not in seen], default=0)

        depth(0, set())
        return len(lists)

    fault = fault_of("treewidth", recursive, create_using=None, largest=None, count=0)
    assert isinstance(fault.__cause__, RecursionError)
    assert len(fault.graph) <= sys.getrecursionlimit()


def test_a_heuristic_is_not_exact():
    assert len(fault_of("treewidth", treewidth_min_degree, exact=True, largest=8).graph) <= 8


def test_the_users_graphs_are_asked_about():
    def wrong_from_50(g):
        return nx.is_planar(g) and len(g) < 50

    fault = fault_of("planarity", wrong_from_50, graphs=[nx.grid_2d_graph(8, 8)])
    assert fault.graph == {v: [] for v in range(50)}


@pytest.mark.parametrize("answer", ["yes", None, 2.5, [[0, 99]], (True, 7)])
def test_an_answer_that_makes_no_sense_is_a_fault(answer):
    assert fault_of("planarity", lambda g: answer).graph == {0: []}


def test_options_that_do_not_fit_are_errors():
    with pytest.raises(ValueError, match="exact"):
        halin.audit("planarity", bool, exact=True)
    with pytest.raises(ValueError, match="choose among planarity"):
        halin.audit("planar", bool)


@pytest.mark.parametrize("script", ["audit_rustworkx.py", "audit_sage.py planarity"])
def test_the_adapters(script):
    name, *arguments = script.split()
    assert subprocess.check_output([sys.executable, EXAMPLES / name, *arguments])[:6] == b"AGREED"
