"""Each form of a graph is read as that graph, or refused."""

import json
import pathlib
from collections import defaultdict

import halin
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx as rx
import scipy.sparse
from definitions import edge_set
from sage.all__sagemath_graphs import Graph, graphs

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


def in_rustworkx(edges):
    graph = rx.PyGraph()
    graph.extend_from_edge_list(edges)
    return graph


def with_stored_zeros_and_repeats():
    rows, columns = np.array([*BOTH_WAYS, *BOTH_WAYS, (0, 5), (3, 3)]).T
    return scipy.sparse.coo_array(([*[0.5] * 4 * len(EDGES), 0, 0], (rows, columns)))


BOTH_WAYS = list(FRUCHT.to_directed().edges)
MORE = ["weight", "Target", "Source"]
MATRIX = nx.to_numpy_array(FRUCHT, nodelist=range(12))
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
    "array in column order": lambda: np.array(EDGES, dtype=">u8").T.copy().T,
    "array of both directions": lambda: np.array(BOTH_WAYS),
    "both directions": lambda: BOTH_WAYS,
    "edges with data": lambda: FRUCHT.edges(data=True),
    "edges with small weights": lambda: FRUCHT.edges(data="weight", default=3),
    "triples": lambda: [(u, v, 100 + u) for u, v in EDGES],
    "Sage's labelled edges": lambda: Graph([(u, v, u) for u, v in EDGES]).edges(),
    "list of Sage's edges": lambda: list(Graph(EDGES).edges()),
    "rustworkx": lambda: in_rustworkx(EDGES),
    "rustworkx's edges": lambda: in_rustworkx(EDGES).edge_list(),
    "rustworkx's weighted edges": lambda: in_rustworkx(EDGES).weighted_edge_list(),
    "matrix": lambda: MATRIX,
    "matrix of truth values": lambda: MATRIX > 0,
    "matrix of weights": lambda: MATRIX * -np.add.outer(range(12), range(12)),
    "np.matrix": lambda: scipy.sparse.csr_matrix(MATRIX).todense(),
    "sparse array": lambda: scipy.sparse.csc_array(MATRIX),
    "dictionary of keys": lambda: scipy.sparse.dok_matrix(MATRIX),
    "sparse, with zeros and repeats": with_stored_zeros_and_repeats,
    "DataFrame": lambda: pd.DataFrame(EDGES),
    "DataFrame with more": lambda: pd.DataFrame([(0.5, *e) for e in EDGES], columns=MORE),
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
        rx.PyGraph.from_adjacency_matrix(np.pad(1 - np.eye(4), (0, 1))),
        np.pad(1 - np.eye(4), (0, 1)),
        scipy.sparse.csr_array(np.pad(1 - np.eye(4), (0, 1))),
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


def test_the_indices_of_rustworkx_may_have_holes():
    g = in_rustworkx([(2 * u + 1, 2 * v + 1) for u, v in EDGES])
    assert not halin.is_halin(g)
    g.remove_nodes_from(range(0, 24, 2))
    assert as_read(g) == as_meant(nx.relabel_nodes(FRUCHT, lambda v: 2 * v + 1))


@pytest.mark.parametrize(
    "name", [lambda v: -v, lambda v: v << 58, lambda v: 2**63 - 6 + v, lambda v: v << 70]
)
def test_integers_of_any_size_stay_themselves(name):
    g = nx.relabel_nodes(FRUCHT, name)
    assert as_read(list(g.edges)) == as_meant(g)
    dtype = np.int64 if max(g) < 2**63 else np.uint64 if max(g) < 2**64 else object
    assert as_read(np.array(g.edges, dtype=dtype)) == as_meant(g)
    assert list(halin.embedding(list(g.edges))) == list(nx.Graph(list(g.edges)))


def test_an_array_with_two_columns_is_pairs_even_if_it_is_square():
    assert as_read(np.array([[0, 5], [7, 0]])) == as_meant(nx.path_graph([5, 0, 7]))


@pytest.mark.parametrize("make", [np.array, scipy.sparse.csr_array])
def test_a_matrix_that_is_not_symmetric_is_refused_with_an_entry_that_shows_it(make):
    for u, v in np.ndindex(12, 12):
        for value in {0, 2} - {MATRIX[u, v]} if u != v else ():
            matrix = MATRIX.copy()
            matrix[u, v] = value
            with pytest.raises(ValueError, match=rf"not symmetric: .*\[{u}, {v}\]"):
                halin.is_halin(make(matrix))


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
        in_rustworkx,
        pd.DataFrame,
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
        (BOTH_WAYS[1:], "parallel edges"),
        ([*BOTH_WAYS, BOTH_WAYS[0]], "parallel edges"),
        (nx.MultiGraph(BOTH_WAYS), "parallel edges"),
        (in_rustworkx(BOTH_WAYS), "parallel edges"),
        ([tuple(sorted(FRUCHT[v])) for v in range(12)], "not a pair"),
        (pd.DataFrame([(u, str(v)) for u, v in EDGES]), "has them as text"),
        (np.full((3, 3), "1"), "real numbers"),
        (json.loads(json.dumps(nx.to_dict_of_lists(FRUCHT))), "no neighbour"),
        ({u: [(v, 1.5) for v in FRUCHT[u]] for u in FRUCHT}, "no neighbour"),
        ({(u,): [((v,), 1.5) for v in FRUCHT[u]] for u in FRUCHT}, "no neighbour"),
        ({u: list(FRUCHT.edges(u)) for u in FRUCHT}, "no neighbour"),
        ({"nodes": list(FRUCHT), "edges": EDGES}, "no neighbour"),
        ({"edges": EDGES}, "no neighbour"),
        (nx.to_pandas_edgelist(FRUCHT).astype(str).to_dict("list"), "no neighbour"),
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
        MATRIX.tolist(),
        nx.to_pandas_adjacency(FRUCHT),
        np.array(EDGES).T,
        scipy.sparse.csr_array(np.array(EDGES)),
        igraph.Graph(EDGES).get_adjacency(),
    ],
)
def test_a_matrix_is_not_taken_for_pairs(matrix):
    with pytest.raises(ValueError, match="adjacency matrix"):
        halin.is_halin(matrix)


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
