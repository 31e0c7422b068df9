"""The reducer's hooks, and the structure that a trace shows, against the definitions."""

import pickle
from itertools import combinations

import definitions
import halin
import networkx as nx
import pytest
from definitions import edge_set, ring

MEMBERS = [
    nx.relabel_nodes(nx.Graph(halin.random_graph(kind, n, seed=n)), lambda v: ("v", v))
    for kind in ("halin", "d3-reducible", "wheel", "dual-3-tree")
    for n in (4, 10, 30)
]


def replayed(g, trace):
    """Each step is held to its definition."""
    g = g.copy()
    for step in trace:
        p, q, r, *outer = step
        if isinstance(step, halin.TriangleStep):
            a, b, c = outer
            assert [set(g[v]) for v in (p, q, r)] == [{q, r, a}, {p, r, b}, {p, q, c}]
            assert len({a, b, c}) == 3
            g.remove_nodes_from([q, r])
            g.add_edges_from([(p, b), (p, c)])
        else:
            assert set(g[q]) == {p, r, step.s} and not g.has_edge(p, r)
            assert all(g.degree(v) == 3 and g.has_edge(v, step.s) for v in (p, r))
            g.remove_node(q)
            g.add_edge(p, r)
    return g


@pytest.mark.parametrize("g", [*MEMBERS, nx.petersen_graph(), nx.empty_graph(2), nx.Graph()])
@pytest.mark.parametrize("hook", [None, lambda _: False, lambda step: step.q < step.p])
def test_the_trace_leads_to_the_kernel(g, hook):
    for triangle, path in (hook, None), (None, hook):
        reduction = halin.reduce(g, triangle=triangle, path=path)
        left = replayed(g, reduction.trace)
        assert {v: sorted(row) for v, row in reduction.kernel.items()} == {
            v: sorted(left[v]) for v in left
        }
        for step in reduction.trace:
            its_hook = triangle if isinstance(step, halin.TriangleStep) else path
            assert its_hook is None or its_hook(step)
    if hook is None:
        assert (len(reduction.kernel) == 4) == definitions.is_d3_reducible(g)
    assert pickle.loads(pickle.dumps(reduction)) == reduction


def test_the_exception_of_a_hook_comes_through():
    with pytest.raises(ZeroDivisionError):
        halin.reduce(nx.wheel_graph(9), path=lambda step: 1 / 0)
    with pytest.raises(TypeError, match="hook"):
        halin.reduce("C~", triangle=False)


@pytest.mark.parametrize("g", MEMBERS)
def test_faces_and_the_dual(g):
    faces, dual = halin.faces(g), pickle.loads(pickle.dumps(halin.dual(g)))
    sides = [frozenset(edge_set(ring(face))) for face in faces]
    assert sorted(map(sorted, faces)) == sorted(map(sorted, definitions.faces(g)))
    assert sorted(dart for face in faces for dart in ring(face)) == sorted(g.to_directed().edges)
    assert dual.faces == faces
    meeting = edge_set((i, j) for i, j in combinations(dual, 2) if sides[i] & sides[j])
    assert edge_set(nx.Graph(dual).edges) == meeting
    assert set().union(*(edge_set(nx.wheel_graph(it).edges) for it in dual.wheels)) == meeting
    assert len(dual.gluings) == len(dual.wheels) - 1
    for (i, j), triangle in dual.gluings:
        assert set(dual.wheels[i]) & set(dual.wheels[j]) == set(triangle)


@pytest.mark.parametrize("g", MEMBERS)
def test_separators_tree_decompositions_and_rectangles(g):
    separators = halin.separators(g)
    assert (edge_set(separators), len(separators)) == (edge_set(g.edges), g.size())
    for edge, pair in separators.items():
        assert not nx.has_path(nx.restricted_view(g, pair, [edge]), *edge)

    found = halin.tree_decomposition(g)
    halin.verify("tree-decomposition", g, found)
    tree = nx.Graph(found.tree)
    assert nx.is_tree(tree)
    assert found.width + 1 == max(map(len, tree)) <= (4 if definitions.is_halin(g) else 5)
    assert all(nx.is_connected(tree.subgraph(bag for bag in tree if v in bag)) for v in g)
    assert all(any({u, v} <= bag for bag in tree) for u, v in g.edges)

    boxes = halin.rectangles(g)
    for u, v in combinations(g, 2):
        meet = all(a[i] <= b[i + 2] for a, b in ring([boxes[u], boxes[v]]) for i in (0, 1))
        assert meet == g.has_edge(u, v)


@pytest.mark.parametrize(
    "name",
    [
        "hamiltonian_cycle",
        "embedding",
        "faces",
        "dual",
        "separators",
        "tree_decomposition",
        "rectangles",
    ],
)
def test_a_refusal_says_that_there_may_still_be_one(name):
    with pytest.raises(ValueError, match=r"not D3-reducible.* may still have"):
        getattr(halin, name)(nx.cubical_graph())
