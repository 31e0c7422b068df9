"""`verify` takes each form of a witness, and a wrong shape is never a rejection."""

import json
import subprocess

import halin
import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx as rx
from definitions import faces, leaf_sets, ring
from networkx.algorithms.approximation import treewidth_min_degree
from sage.all__sagemath_graphs import Graph

G = nx.frucht_graph()
CYCLE = next(cycle for cycle in nx.simple_cycles(G) if len(cycle) == len(G))
PLANE = nx.check_planarity(G)[1]
[LEAVES] = [face for face in faces(G) if frozenset(face) == min(leaf_sets(G), key=sorted)]
TREE = nx.restricted_view(G, [], ring(LEAVES))
WIDTH, BAGS = treewidth_min_degree(G)
PETERSEN = nx.petersen_graph()
SUBDIVISION = nx.check_planarity(PETERSEN, counterexample=True)[1]


def forms_of_edges(edges):
    in_rustworkx = rx.PyGraph()
    in_rustworkx.extend_from_edge_list(edges)
    g = nx.Graph(edges)
    return [
        *(edges, set(map(frozenset, edges)), np.array(edges), [(u, v, 0.5) for u, v in edges]),
        *(g, g.edges, g.edges(data="weight", default=1), g.adj, nx.to_dict_of_lists(g)),
        *(nx.DiGraph(edges), (list(g), edges), igraph.Graph(edges), Graph(edges)),
        *(Graph(edges).edges(), in_rustworkx, in_rustworkx.edge_list()),
    ]


EMBEDDINGS = [
    *(PLANE, PLANE.get_data(), PLANE.adj, PLANE.edges(data=True)),
    *(faces(G), [[*face, face[0]] for face in faces(G)], list(map(ring, faces(G)))),
    np.array([PLANE.get_data()[v] for v in range(12)]),
]
FORMS = {
    "hamiltonian-cycle": [
        *(CYCLE, np.array(CYCLE), [CYCLE], dict(ring(CYCLE)), {"hamiltonian-cycle": CYCLE}),
        *forms_of_edges(ring(CYCLE)),
    ],
    "decomposition": [
        *(LEAVES, set(LEAVES), {"leaves": LEAVES}, {"leaf-cycle": LEAVES, "tree": TREE.edges}),
        dict(nx.bfs_predecessors(TREE, 0)) | {0: None},
        *forms_of_edges(list(TREE.edges)),
        *forms_of_edges(ring(LEAVES)),
    ],
    "embedding": EMBEDDINGS,
    "planarity": EMBEDDINGS,
    "tree-decomposition": [
        *(BAGS, (WIDTH, BAGS), BAGS.edges, nx.to_dict_of_lists(BAGS), rx.networkx_converter(BAGS)),
        [(set(a), sorted(b)) for a, b in BAGS.edges],
        {"bags": list(BAGS), "tree": nx.convert_node_labels_to_integers(BAGS).edges},
    ],
    "rectangles": [
        halin.rectangles(G),
        {v: np.array(sides) / 3 for v, sides in halin.rectangles(G).items()},
    ],
}


def swapped(g):
    return nx.relabel_nodes(g, {0: 9, 9: 0})


@pytest.mark.parametrize(
    ("kind", "witness"), [(kind, form) for kind in FORMS for form in FORMS[kind]]
)
def test_each_form_holds_of_its_graph_alone(kind, witness):
    halin.verify(kind, G, witness)
    halin.verify(kind, G, (True, witness))
    with pytest.raises(halin.Rejected):
        halin.verify(kind, swapped(G), witness)


@pytest.mark.parametrize("witness", forms_of_edges(list(SUBDIVISION.edges)))
def test_each_form_of_a_subdivision(witness):
    halin.verify("kuratowski", PETERSEN, witness)
    halin.verify("planarity", PETERSEN, (False, witness))
    with pytest.raises(halin.Rejected):
        halin.verify("kuratowski", swapped(PETERSEN), witness)


@pytest.mark.parametrize("g", [G, nx.cubical_graph(), nx.path_graph(5), PETERSEN])
def test_the_json_of_the_program_is_a_witness(g):
    commands = {"explanation": ["explain", "--json"], "certificate": ["certify"]}
    for kind in FORMS.keys() - {"planarity", "rectangles"} if g is G else ():
        commands[kind] = ["witness", kind, "--to", "json"]
    named = nx.relabel_nodes(g, "v{}".format)
    for kind, command in commands.items():
        text = subprocess.check_output(["halin", *command], input=str(named.edges).encode())
        halin.verify(kind, named, json.loads(text))


def test_a_stated_answer_must_be_the_one_that_the_evidence_shows():
    for kind, evidence in ("certificate", halin.certify), ("explanation", halin.explain):
        for g, answer in (G, True), (PETERSEN, False):
            halin.verify(kind, g, (answer, evidence(g)))
            with pytest.raises(halin.Rejected, match="opposite"):
                halin.verify(kind, g, (not answer, evidence(g)))


def test_rotations_in_a_list_may_follow_either_order():
    g = nx.Graph(reversed(list(G.edges)))
    for order in g, sorted(g):
        halin.verify("embedding", g, [PLANE.get_data()[v] for v in order])


def test_vertices_that_are_pairs_are_no_edges():
    grid = nx.grid_2d_graph(2, 3)
    cycle = [(0, 0), (0, 1), (0, 2), (1, 2), (1, 1), (1, 0)]
    for witness in cycle, ring(cycle), dict(ring(cycle)), iter(ring(cycle)):
        halin.verify("hamiltonian-cycle", grid, witness)
    with pytest.raises(halin.Rejected, match=r"\(9, 9\) is not a vertex"):
        halin.verify("hamiltonian-cycle", grid, [*cycle, (9, 9)])


SPLIT = halin.decompositions(G)[0]
NO_WITNESS = [None, 7, True, "a text", (True, None), (False, None), object(), [SPLIT], [[[[0]]]]]
WRONG_SHAPES = {
    "hamiltonian-cycle": [set(CYCLE), faces(G), [(0, 1, 2), (3, 4, 5)], SPLIT, (WIDTH, BAGS), BAGS],
    "decomposition": [faces(G), [(0, 1, 2, 3), (4, 5, 6, 7)], (WIDTH, BAGS), BAGS],
    "embedding": [CYCLE, G, list(G.edges), G.edges, G.adj, {v: set(G[v]) for v in G}, {0: 1}],
    "kuratowski": [CYCLE, faces(G), set(CYCLE), [(0, 1), (1, 2, 3, 4)], BAGS, PLANE],
    "planarity": [CYCLE, (True, G), (True, list(G.edges)), (False, faces(G))],
    "tree-decomposition": [CYCLE, G, list(G.edges), list(BAGS), faces(G), {"bags": CYCLE}],
    "rectangles": [CYCLE, G, PLANE.get_data(), {0: (0, 0, 1, float("nan"))}, {0: "0011"}],
    "explanation": [CYCLE, G, {0: 1}],
    "independent-set": [G, list(G.edges), {0: 0.5}, faces(G)],
    "colouring": [G, [0, 1], set(CYCLE), {0: {}}],
}


@pytest.mark.parametrize(
    ("kind", "witness"),
    [(kind, it) for kind, wrong in WRONG_SHAPES.items() for it in [*wrong, *NO_WITNESS]],
)
def test_a_wrong_shape_is_a_type_error(kind, witness):
    with pytest.raises(TypeError, match=r"^expected"):
        halin.verify(kind, G, witness)


@pytest.mark.parametrize(
    ("kind", "witness"),
    [
        ("hamiltonian-cycle", [*ring(CYCLE), (0, 0)]),
        ("hamiltonian-cycle", [(99, 0), *ring(CYCLE)]),
        ("hamiltonian-cycle", nx.Graph([*ring(CYCLE), (0, 0)])),
        ("hamiltonian-cycle", ["x", "y", "z"]),
        ("embedding", faces(G)[1:]),
        ("embedding", [faces(G)[0][::-1], *faces(G)[1:]]),
        ("kuratowski", []),
        ("tree-decomposition", (-1, BAGS)),
        ("tree-decomposition", {"bags": [list(G)], "tree": [(0, 1)]}),
        ("rectangles", {0: (0, 0, 1, 1)}),
    ],
)
def test_a_false_witness_of_the_right_shape_is_rejected(kind, witness):
    with pytest.raises(halin.Rejected):
        halin.verify(kind, G, witness)
