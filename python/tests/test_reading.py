"""Each form of a graph is read as that graph, or refused."""

import json
import pathlib
import re
from collections import defaultdict

import halin
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from definitions import edge_set
from sage.all__sagemath_graphs import DiGraph, Graph, graphs

FRUCHT = nx.frucht_graph()
EDGES = list(FRUCHT.edges)
K4 = list(nx.complete_graph(4).edges)


def as_read(graph):
    """The labels and edges that a certificate has."""
    certified = json.loads(halin.certify(graph))["graph"]
    labels = certified["labels"]
    return set(labels), edge_set((labels[u], labels[v]) for u, v in certified["edges"])


def as_meant(g):
    return set(map(str, g)), edge_set((str(u), str(v)) for u, v in g.edges())


FORMS = {
    "networkx": lambda: FRUCHT,
    "frozen": lambda: nx.freeze(FRUCHT.copy()),
    "subgraph view": lambda: nx.compose(FRUCHT, nx.star_graph([0, 20, 21])).subgraph(range(12)),
    "restricted view": lambda: nx.restricted_view(nx.Graph([*EDGES, (3, 3)]), [], [(3, 3)]),
    "undirected view": lambda: nx.DiGraph(EDGES).to_undirected(as_view=True),
    "embedding": lambda: nx.check_planarity(FRUCHT)[1],
    "simple MultiGraph": lambda: nx.MultiGraph(FRUCHT),
    "edge view": lambda: FRUCHT.edges,
    "edge view of a MultiGraph": lambda: nx.MultiGraph(FRUCHT).edges,
    "called edge view": lambda: nx.MultiGraph(FRUCHT).edges(),
    "generator": lambda: (edge for edge in EDGES),
    "Sage": lambda: Graph(EDGES),
    "Sage, immutable": lambda: Graph(EDGES, immutable=True),
    "Sage, allowing more": lambda: Graph(EDGES, loops=True, multiedges=True),
    "Sage's edges": lambda: Graph(EDGES).edges(labels=False),
    "Sage's dict": lambda: Graph(EDGES).to_dictionary(),
    "igraph": lambda: igraph.Graph(EDGES),
    "dict of lists": lambda: nx.to_dict_of_lists(FRUCHT),
    "dict of sets": lambda: defaultdict(set, {v: set(FRUCHT[v]) for v in FRUCHT}),
    "dict with each edge once": lambda: {u: [v for v in FRUCHT[u] if v > u] for u in range(11)},
    "pairs": lambda: EDGES,
    "lists": lambda: [list(edge) for edge in EDGES],
    "set of sets": lambda: edge_set(EDGES),
    "array": lambda: np.array(EDGES),
    "array of text": lambda: np.array(EDGES).astype(str),
    "rows of an array": lambda: list(np.array(EDGES, dtype=np.uint8)),
    "graph6": lambda: nx.to_graph6_bytes(FRUCHT),
    "Sage's graph6": lambda: Graph(EDGES).graph6_string(),
    "Sage's sparse6": lambda: Graph(EDGES).sparse6_string(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_is_the_same_graph(form):
    assert as_read(FORMS[form]()) == as_meant(FRUCHT)
    assert halin.is_halin(FORMS[form]())


@pytest.mark.parametrize("n", [1, 2, 62, 63, 300])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_text_is_decoded_as_networkx_wrote_it(write, n):
    g = nx.gnp_random_graph(n, 0.1, seed=n)
    assert as_read(write(g)) == as_read(write(g, header=False).decode().strip()) == as_meant(g)


class Colliding(int):
    def __hash__(self):
        return self % 3


@pytest.mark.parametrize("n", [127, 128, 129, 600])
@pytest.mark.parametrize("name", [Colliding, lambda v: -v, lambda v: v << 40, "v{}".format])
def test_rows_are_read_whatever_their_number_and_hashes(n, name):
    """Each end is a new object, which equals its vertex."""
    g = nx.Graph((name(u), name(v)) for u, v in nx.gnm_random_graph(n, 6 * n, seed=n).edges)
    assert as_read(g) == as_read(nx.to_dict_of_lists(g)) == as_meant(g)


@pytest.mark.parametrize(
    "graph",
    [
        nx.disjoint_union(nx.complete_graph(4), nx.empty_graph(1)),
        nx.MultiGraph(nx.disjoint_union(nx.complete_graph(4), nx.empty_graph(1))),
        Graph([range(5), K4], format="vertices_and_edges"),
        igraph.Graph(5, K4),
        {0: [1, 2, 3], 1: [2, 3], 2: [3], 4: []},
        "D~?",
    ],
)
def test_isolated_vertices_count(graph):
    assert not halin.is_halin(graph)
    assert halin.explain(graph).vertices == [4]


@pytest.mark.parametrize("graph", [nx.Graph(), Graph(), igraph.Graph(), {}, [], "?"])
def test_the_empty_graph_is_a_no(graph):
    assert halin.check(halin.certify(graph), graph) == halin.Verdict(False, False, False, False)
    assert halin.explain(graph).kind == "too-small"


@pytest.mark.parametrize(
    "vertices",
    [
        [(0, 0), (0, 1), (1, 0), (1, 1)],
        [1, "1", b"1", (1,)],
        list(np.arange(4)),
        [frozenset({i}) for i in range(4)],
        [object() for _ in range(4)],
        ["", " ", "\0", "\ud800"],
    ],
)
@pytest.mark.parametrize("make", [list, nx.Graph, lambda e: nx.to_dict_of_lists(nx.Graph(e))])
def test_the_same_objects_come_back(vertices, make):
    graph = make([(vertices[u], vertices[v]) for u, v in K4])
    assert set(map(id, halin.hamiltonian_cycle(graph))) == set(map(id, vertices))
    assert set(map(id, halin.embedding(graph))) == set(map(id, vertices))
    assert halin.check(halin.certify(graph), graph).wheel
    assert halin.explain(graph).kind == "leaf-cycle"
    assert "</svg>" in halin.draw(graph).svg


def test_the_vertices_of_sage_come_back():
    g = graphs.WheelGraph(6).relabel(lambda v: (v, "x"), inplace=False)
    assert set(halin.hamiltonian_cycle(g)) == set(g)


@pytest.mark.parametrize(
    ("fault", "edges"),
    [("loop at vertex 2", [*K4, (2, 2)]), (r"parallel edges \((1, 3|3, 1)\)", [*K4, (3, 1)])],
)
@pytest.mark.parametrize(
    "make",
    [
        list,
        np.array,
        nx.MultiGraph,
        lambda edges: nx.MultiGraph(edges).edges(),
        lambda edges: Graph(edges, loops=True, multiedges=True),
        lambda edges: Graph(edges, loops=True, multiedges=True).to_dictionary(multiple_edges=True),
        igraph.Graph,
    ],
)
def test_a_graph_that_is_not_simple_is_refused_with_its_fault(make, fault, edges):
    with pytest.raises(ValueError, match=fault):
        halin.is_halin(make(edges))


@pytest.mark.parametrize(
    ("graph", "fault"),
    [
        (nx.Graph([*K4, ("a", "a")]), "loop at vertex 'a'"),
        (nx.to_sparse6_bytes(nx.MultiGraph([*K4, (0, 1)])), "parallel edges"),
        (nx.to_sparse6_bytes(nx.MultiGraph([*K4, (0, 0)])), "loop"),
        ([(0, 1), (1, float("nan"))], "nan cannot be a vertex"),
        (np.array([[0, 1], [1, np.nan], [2, np.nan]]), "nan cannot be a vertex"),
        (np.ma.masked_equal([[0, 1], [1, 9], [2, 9]], 9), "not an array of pairs"),
        (FRUCHT.edges(data=True), "without data"),
        (json.loads(json.dumps(nx.to_dict_of_lists(FRUCHT))), "no neighbour"),
        ({u: [(v, 1.5) for v in FRUCHT[u]] for u in FRUCHT}, "no neighbour"),
        ({(u,): [((v,), 1.5) for v in FRUCHT[u]] for u in FRUCHT}, "no neighbour"),
        ({u: list(FRUCHT.edges(u)) for u in FRUCHT}, "no neighbour"),
        ({"nodes": list(FRUCHT), "edges": EDGES}, "no neighbour"),
        ({"edges": EDGES}, "no neighbour"),
        (nx.to_pandas_edgelist(FRUCHT).astype(str).to_dict("list"), "no neighbour"),
        (Graph(EDGES).edges(), "without data"),
        ("", "graph6"),
        ("graph.g6", "graph6"),
        ("C~\nC~", "graph6"),
        ("0 1", "graph6"),
        ("C~~", "graph6"),
        ("é", "graph6"),
        (">>graph6<<", "graph6"),
        ("&C]|w", "graph6"),
    ],
)
def test_a_bad_value_is_refused(graph, fault):
    with pytest.raises(ValueError, match=fault):
        halin.is_halin(graph)


@pytest.mark.parametrize(
    "matrix",
    [
        nx.to_numpy_array(FRUCHT),
        nx.to_numpy_array(FRUCHT).tolist(),
        nx.to_pandas_adjacency(FRUCHT),
        nx.to_scipy_sparse_array(FRUCHT),
        scipy.sparse.dok_array(nx.to_numpy_array(FRUCHT)),
        np.array([[0, 1], [1, 0]]),
        np.array([[0, 5], [7, 0]]),
        [[0, 1], [1, 0]],
        [[0, 0], [0, 0]],
        np.zeros((1, 1)),
        np.array(EDGES).T,
        pd.DataFrame(EDGES),
        igraph.Graph(EDGES).get_adjacency(),
    ],
)
def test_a_matrix_is_not_taken_for_pairs(matrix):
    with pytest.raises(ValueError, match="adjacency matrix"):
        halin.is_halin(matrix)


@pytest.mark.parametrize(
    ("graph", "method"),
    [
        (nx.DiGraph(K4), "to_undirected"),
        (nx.MultiDiGraph(K4), "to_undirected"),
        (DiGraph(K4), "to_undirected"),
        (igraph.Graph(K4, directed=True), "as_undirected"),
    ],
)
def test_a_directed_graph_is_refused_with_advice_that_works(graph, method):
    with pytest.raises(TypeError, match=rf"directed.*g\.{method}\(\)"):
        halin.is_halin(graph)
    assert halin.is_halin(getattr(graph, method)())


@pytest.mark.parametrize(
    ("value", "advice", "follow"),
    [
        (nx.to_scipy_sparse_array(FRUCHT), "nx.Graph(A)", nx.Graph),
        (nx.to_numpy_array(FRUCHT), "nx.Graph(A)", nx.Graph),
        (nx.to_pandas_adjacency(FRUCHT), "nx.Graph(A)", nx.Graph),
        (pd.DataFrame(EDGES), "df[[u, v]].values", lambda df: df[[0, 1]].values),
        (igraph.Graph(EDGES).get_adjlist(), "dict(enumerate(rows))", lambda r: dict(enumerate(r))),
        (dict.fromkeys(EDGES, 1.5), "list(d)", list),
        (nx.to_dict_of_dicts(FRUCHT), "nx.Graph(d)", nx.Graph),
        (nx.to_dict_of_lists(FRUCHT).items(), "dict(items)", dict),
    ],
)
def test_advice_leads_to_the_graph(value, advice, follow):
    with pytest.raises((TypeError, ValueError), match=re.escape(advice)):
        halin.is_halin(value)
    assert as_read(follow(value)) == as_meant(FRUCHT)


@pytest.mark.parametrize("lists", [{0: [2, 3], 1: [2, 3]}, {"hub": ["a", "b"]}])
def test_a_plain_bipartite_graph_may_be_listed_from_one_side(lists):
    assert as_read(lists) == as_meant(nx.Graph(lists))


class AnotherLibrarysGraph:
    edges = ()

    def __iter__(self):
        return iter(K4)


@pytest.mark.parametrize(
    "value",
    [
        None,
        4,
        pathlib.Path("C~"),
        ["C~", "Ch"],
        [0, 1],
        [{"source": 0, "target": 1}],
        {"a": "bc"},
        {(0, 1): 2.5},
        nx.to_dict_of_dicts(nx.MultiGraph([*K4, (0, 1)])),
        nx.MultiGraph([*K4, (0, 1)]).adj,
        nx.DiGraph(K4).edges,
        nx.empty_graph(K4).nodes,
        FRUCHT.degree,
        FRUCHT.adjacency(),
        [(v, tuple(FRUCHT[v])) for v in FRUCHT],
        pd.Series({"a": ["b", "c"], "b": ["d", "e"]}),
        AnotherLibrarysGraph(),
    ],
)
def test_what_only_looks_like_a_graph_is_refused(value):
    with pytest.raises(TypeError):
        halin.is_halin(value)
