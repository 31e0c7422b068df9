"""Each piece of code that a message suggests is run, and must give the graph that was meant."""

import json
import pathlib
import re

import halin
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx as rx
import scipy.sparse
from halin import _remedies
from sage.all__sagemath_graphs import DiGraph, Graph

G = nx.Graph(sorted(nx.frucht_graph().edges))
FROM_1 = nx.relabel_nodes(G, lambda v: v + 1)
LETTERS = nx.relabel_nodes(G, "abcdefghijkl".__getitem__)
WORDS = nx.relabel_nodes(G, "v{}".format)
EDGES = list(G.edges)
BOTH_WAYS = list(G.to_directed().edges)
LOOP, REPEAT = [*EDGES, (3, 3)], [*EDGES, EDGES[0][::-1]]
MATRIX = nx.to_numpy_array(G, nodelist=range(12))
ROWS = [sorted(G[v]) for v in range(12)]


def in_rustworkx(edges, graph_type=rx.PyGraph):
    graph = graph_type()
    graph.extend_from_edge_list(edges)
    return graph


def lists_with(item, g=G):
    return {v: [item(v, w) for w in g[v]] for v in g}


# The object, the graph that it stands for, and which of the suggestions is for it.
REFUSED = [
    (nx.DiGraph(BOTH_WAYS), G),
    (nx.MultiDiGraph(EDGES), G),
    (DiGraph(BOTH_WAYS), G),
    (igraph.Graph(BOTH_WAYS, directed=True), G),
    (in_rustworkx(BOTH_WAYS, rx.PyDiGraph), G),
    (nx.Graph(LOOP), G),
    *(
        (make(edges), G)
        for edges in (LOOP, REPEAT)
        for make in (
            *(list, np.array, nx.MultiGraph, igraph.Graph, in_rustworkx, pd.DataFrame),
            lambda edges: nx.MultiGraph(edges).edges,
            lambda edges: Graph(edges, loops=True, multiedges=True),
            lambda edges: Graph(edges, loops=True, multiedges=True).edges(),
        )
    ),
    ({v: [v, *G[v], *G[v]] for v in G}, G),
    ({"a": "bcd", "b": "cd", "c": "d"}, nx.complete_graph("abcd")),
    ({v: " ".join(LETTERS[v]) for v in LETTERS}, LETTERS),
    ({v: ",".join(WORDS[v]) for v in WORDS}, WORDS),
    ({"root": None, "left": "root", "right": "root"}, nx.star_graph(["root", "left", "right"])),
    (dict.fromkeys(EDGES, 1.5), G),
    (nx.to_dict_of_dicts(G), G),
    (json.loads(json.dumps(nx.to_dict_of_lists(G))), G),
    (lists_with(lambda v, w: (w, 1.5)), G),
    (lists_with(lambda v, w: (w, v)), G),
    (nx.to_pandas_edgelist(WORDS).to_dict("list"), WORDS),
    ({"a": ["x", "y"], "b": ["y", "z"]}, nx.path_graph("xaybz"), 1),
    (pd.Series(nx.to_dict_of_lists(WORDS)), WORDS),
    (pd.Series(EDGES), G, 1),
    (nx.to_dict_of_lists(G).items(), G),
    ([(v, tuple(G[v])) for v in G], G),
    ([(u, v, 1) for u, v in EDGES], G),
    (nx.MultiGraph(G).edges(keys=True, data=True), G),
    (ROWS, G, 1),
    ([[w + 1 for w in row] for row in ROWS], FROM_1, 1),
    ([[1, 2, 3, 4], [2, 4], [3], [4], []], nx.wheel_graph(5)),
    (MATRIX.tolist(), G),
    (igraph.Graph(EDGES).get_adjacency(), G),
    (nx.to_pandas_edgelist(G).to_dict("records"), G),
    (np.array(EDGES).T, G),
    (np.array([(u, v, 7) for u, v in EDGES]), G),
    (np.ma.masked_equal([*EDGES, (0, 99)], 99), G),
    (np.ma.masked_equal(MATRIX, 0), G),
    (np.triu(MATRIX) > 0, G),
    (MATRIX.astype(object), G),
    (nx.to_pandas_edgelist(G).assign(weight=7).set_index("source"), G),
    (scipy.sparse.triu(MATRIX), G),
    (np.where(MATRIX, 2.5, np.inf), G),
    (MATRIX + np.eye(12) > 0, G),
    (scipy.sparse.csr_array(MATRIX + np.eye(12)), G),
    (nx.to_pandas_adjacency(WORDS), WORDS),
    (pd.DataFrame([(u, v, 7) for u, v in EDGES], columns=["A", "it's B", "c"]), G),
    (pd.DataFrame([*WORDS.edges, ("v0", None)], columns=["from", "to"]), WORDS),
]
FILES = {
    "g.g6": (nx.write_graph6, nx.convert_node_labels_to_integers(G)),
    "g.gml": (nx.write_gml, G),
    "g.graphml": (nx.write_graphml, G),
    "g.gexf": (nx.write_gexf, G),
    "g.edges": (nx.write_edgelist, G),
    "g.csv": (lambda g, path: nx.to_pandas_edgelist(g).to_csv(path), G),
}


def remedies_for(call, value, errors=(TypeError, ValueError)):
    with pytest.raises(errors) as caught:
        call(value)
    return re.findall("`(.*?)`", str(caught.value))


def followed(remedy, value):
    """A message calls the user's object by one of these names."""
    names = dict.fromkeys(["g", "d", "s", "edges", "rows", "items", "A", "df", "path"], value)
    return eval(remedy, {"nx": nx, "np": np, "pd": pd, "scipy": scipy, "pathlib": pathlib} | names)


def is_the_graph(value, g):
    return halin.check(halin.certify(value), graph=g)


def indexed_graphs():
    unnamed = rx.networkx_converter(WORDS)
    return [igraph.Graph.TupleList(WORDS.edges), igraph.Graph.from_networkx(WORDS), unnamed]


def check_against(graph):
    return halin.check(halin.certify(WORDS), graph)


@pytest.mark.parametrize("case", REFUSED)
def test_a_remedy_gives_the_graph(case):
    value, g, choice = (*case, 0)[:3]
    if isinstance(value, igraph.Graph):  # Its methods change it in place.
        value = value.copy()
    assert is_the_graph(followed(remedies_for(halin.is_halin, value)[choice], value), g)


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("kind", [str, pathlib.Path])
def test_a_path_is_no_graph(name, kind, tmp_path):
    write, g = FILES[name]
    write(G, path := kind(tmp_path / name))
    with pytest.raises((TypeError, ValueError), match="looks like a path"):
        halin.is_halin(path)
    [remedy] = remedies_for(halin.is_halin, path)
    assert is_the_graph(followed(remedy, path), g)


@pytest.mark.parametrize("kind", [str, pathlib.Path])
def test_a_path_is_no_certificate(kind, tmp_path):
    (tmp_path / "proof").write_text(halin.certify(G))
    path = kind(tmp_path / "proof")
    for call in halin.check, lambda value: halin.verify("certificate", G, value):
        [remedy] = remedies_for(call, path, (TypeError, halin.Unreadable))
        assert halin.check(followed(remedy, path), G).halin


@pytest.mark.parametrize("graph", indexed_graphs())
def test_a_certificate_with_names_leads_to_the_names_of_a_graph_of_indices(graph):
    [remedy] = remedies_for(check_against, graph, halin.Rejected)
    assert check_against(followed(remedy, graph)).halin
    assert remedies_for(lambda g: halin.check(halin.certify("C~"), g), graph, halin.Rejected) == []


def test_every_remedy_has_been_run():
    suggested = {
        *(remedies_for(halin.is_halin, case[0])[(*case, 0)[2]] for case in REFUSED),
        *(remedies_for(halin.is_halin, name)[0] for name in FILES),
        *(remedies_for(check_against, graph, halin.Rejected)[0] for graph in indexed_graphs()),
    }
    for name, remedy in vars(_remedies).items():
        if name.isupper():
            pattern = re.sub(r"\b(U|V|KEY)\b", ".*", re.escape(remedy))
            assert any(re.fullmatch(pattern, it) for it in suggested), name
