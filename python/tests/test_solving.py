"""Optima against brute force, with weights from each library."""

import random
import runpy
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import halin
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx as rx
from sage.all__sagemath_graphs import Graph, Integer


def weighted_member(seed):
    rng = random.Random(seed)
    g = nx.Graph(halin.random_graph("d3-reducible", 10, seed))
    nx.set_edge_attributes(g, {edge: rng.choice([-3, 1, 2, 5, 9]) for edge in g.edges}, "weight")
    nx.set_node_attributes(g, {v: rng.randint(1, 20) for v in g}, "weight")
    return g


def tours(g):
    return [cycle for cycle in nx.simple_cycles(g) if len(cycle) == len(g)]


def cost(g, tour):
    return nx.path_weight(g, [*tour, tour[0]], "weight")


def triples(g):
    return list(g.edges(data="weight"))


def in_rustworkx(g):
    graph = rx.PyGraph()
    graph.add_nodes_from([g.nodes[v]["weight"] for v in sorted(g)])
    graph.add_edges_from(triples(g))
    return graph


def in_sage(g):
    graph = Graph([(u, v, Integer(w)) for u, v, w in triples(g)])
    graph.set_vertices(dict(g.nodes(data="weight")))
    return graph


LIBRARIES = [nx.Graph, nx.MultiGraph, igraph.Graph.from_networkx, in_rustworkx, in_sage]
EDGE_FORMS = [
    triples,
    lambda g: triples(g.to_directed()),
    lambda g: g.edges(data=True),
    lambda g: nx.MultiGraph(g).edges,
    lambda g: np.array(triples(g)),
    lambda g: in_sage(g).edges(),
    lambda g: rx.networkx_converter(g).weighted_edge_list(),
    nx.to_numpy_array,
    nx.to_scipy_sparse_array,
    nx.to_pandas_edgelist,
]


@pytest.mark.parametrize("make", LIBRARIES + EDGE_FORMS)
def test_tours(make):
    for g in map(weighted_member, range(5)):
        assert halin.cheapest_tour(make(g)).value == min(cost(g, tour) for tour in tours(g))
        assert halin.cheapest_tour(make(g), weight=None).value == len(g)


@pytest.mark.parametrize("make", LIBRARIES)
def test_sets(make):
    for g in map(weighted_member, range(3)):
        subsets = [s for size in range(len(g) + 1) for s in combinations(g, size)]
        totals = {s: sum(g.nodes[v]["weight"] for v in s) for s in subsets}
        independent = [s for s in subsets if g.subgraph(s).size() == 0]
        dominating = [s for s in subsets if nx.is_dominating_set(g, s)]
        for weight, total in ("weight", totals.get), (None, len):
            found = halin.maximum_independent_set(make(g), weight)
            assert found.value == max(map(total, independent))
            assert halin.minimum_dominating_set(make(g), weight).value == min(
                map(total, dominating)
            )


def test_solutions_are_in_the_graphs_own_vertices():
    g = nx.relabel_nodes(weighted_member(1), lambda v: (v, "x"))
    tour = halin.cheapest_tour(g, weight=nx.get_edge_attributes(g, "weight"))
    assert (sorted(tour.solution), cost(g, tour.solution)) == (sorted(g), tour.value)
    assert halin.count_tours(g) == len(tours(g))
    assert g.subgraph(halin.maximum_independent_set(g).solution).size() == 0
    assert nx.is_dominating_set(g, halin.minimum_dominating_set(g).solution)
    colouring = halin.minimum_colouring(g)
    assert sorted(v for members in colouring.solution for v in members) == sorted(g)
    assert [g.subgraph(members).size() for members in colouring.solution] == [0] * colouring.value


def test_a_count_may_have_more_digits_than_int_reads():
    assert halin.count_tours(halin.random_graph("halin", 300_000, seed=1)) > 10**4300


def test_sums_are_exact():
    k4 = nx.complete_graph(4)
    for weight, value in (0.1, 0.4), (Fraction(1, 2), 2.0), (np.int64(2**60 + 1), 2**62 + 4):
        found = halin.cheapest_tour(k4, dict.fromkeys(k4.edges, weight)).value
        assert (found, type(found)) == (value, type(value))


def test_no_weight_is_dropped_silently():
    g = weighted_member(1)
    (u, v, _), *others = triples(g)
    for graph, weight, error, complaint in [
        ([(u, v, None), *others], "weight", ValueError, "has no weight"),
        ([(u, v, np.nan), *others], "weight", ValueError, "not a finite"),
        ([(u, v, "3"), *others], "weight", TypeError, "no number"),
        ([(u, v, 2**63), *others], "weight", OverflowError, "64 bits"),
        ([(u, v, 77), *triples(g.to_directed())[1:]], "weight", ValueError, "the weights 77 and"),
        (g, dict.fromkeys(g.edges, 2**62), OverflowError, "64 bits"),
        (g, "cost", ValueError, "use weight='weight'"),
        (g, lambda u, v, data: 1, TypeError, "name of an attribute"),
        (pd.DataFrame(triples(g), columns=["u", "v", "km"]), "weight", ValueError, "weight='km'"),
        ("C~", "cost", ValueError, "weight=None"),
        (nx.petersen_graph(), None, ValueError, "not D3-reducible"),
    ]:
        with pytest.raises(error, match=complaint):
            halin.cheapest_tour(graph, weight)
    for call in halin.cheapest_tour, lambda edges: halin.verify("tour", edges, tours(g)[0]):
        with pytest.warns(UserWarning, match="no weights") as caught:
            assert call(g.edges(data="misspelt")).value == len(g)
        assert caught[0].filename == __file__
    with pytest.raises(ValueError, match="has no weight called 'cost'"):
        halin.maximum_independent_set(g, "cost")


def test_verify_gives_the_gap():
    g = weighted_member(2)
    best = min(cost(g, tour) for tour in tours(g))
    for tour in tours(g):
        value = cost(g, tour)
        assert halin.verify("tour", g, tour) == halin.Assessment(value, best, value - best)
    with pytest.raises(halin.Rejected, match="the optimum is"):
        halin.verify("tour", g, max(tours(g), key=lambda tour: cost(g, tour)), optimal=True)
    with pytest.raises(halin.Rejected, match="states the value"):
        halin.verify("tour", g, halin.cheapest_tour(g), weight=None)
    assert halin.verify("coloring", nx.cycle_graph(4), [0, 1, 0, 1]) == halin.Assessment(
        2, None, None
    )
    with pytest.raises(halin.Rejected, match="only for D3-reducible"):
        halin.verify("colouring", nx.cycle_graph(4), [0, 1, 0, 1], optimal=True)


def test_each_form_of_a_solution():
    g = nx.frucht_graph()
    colours, members = nx.greedy_color(g), nx.maximal_independent_set(g, seed=1)
    classes = nx.utils.groups(colours)
    vector = np.isin(range(12), members)
    sets = [members, set(members), vector, vector * 1.0, dict(enumerate(vector))]
    for kind, value, forms in [
        ("independent-set", len(members), sets),
        ("dominating-set", len(members), [*sets, g.subgraph(members).nodes]),
        ("colouring", len(classes), [colours, colours.items(), classes, classes.values()]),
        ("colouring", len(classes), [[colours[v] for v in range(12)]]),
    ]:
        for form in forms:
            assert halin.verify(kind, g, form).value == value
            with pytest.raises(halin.Rejected):
                other = nx.empty_graph(12) if kind == "dominating-set" else nx.complete_graph(12)
                halin.verify(kind, other, form)


def test_a_solution_that_could_be_misread_is_refused():
    path = nx.path_graph([1, 0, 2])
    for kind, form in ("independent-set", [False, True, True]), ("colouring", ["r", "b", "b"]):
        with pytest.raises(TypeError, match="either order"):
            halin.verify(kind, path, form)
    k4 = nx.complete_graph("abcd")
    variables = dict.fromkeys(k4.edges, 1) | {("a", "c"): 0, ("b", "d"): 0}
    assert halin.verify("tour", k4, variables, weight=None).value == 4
    with pytest.raises(TypeError, match="only the edges"):
        halin.verify("tour", k4, [(*edge, 0) for edge in ("ab", "bc", "cd", "da")], weight=None)
    with pytest.raises(halin.Rejected, match="no solution"):
        halin.verify("tour", k4, (False, list("abcd")), weight=None)


def test_the_example_of_a_heuristic(capsys):
    runpy.run_path(Path(__file__).parents[2] / "examples/heuristics.py", run_name="__main__")
    assert capsys.readouterr().out.count("%") >= 6
