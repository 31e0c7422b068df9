"""The classes by their definitions, on networkx. Nothing here uses halin."""

from itertools import combinations

import networkx as nx


def edge_set(edges):
    return {frozenset(edge) for edge in edges}


def ring(cycle):
    return list(nx.utils.pairwise(cycle, cyclic=True))


def is_polyhedral(g):
    return len(g) >= 4 and nx.is_planar(g) and nx.node_connectivity(g) >= 3


def faces(g):
    plane, seen = nx.check_planarity(g)[1], set()
    return [plane.traverse_face(*dart, seen) for dart in plane.edges if dart not in seen]


def leaf_sets(g):
    """Of the faces whose removal leaves a tree with just those leaves."""
    found = set()
    for face in faces(g) if is_polyhedral(g) else []:
        tree = nx.restricted_view(g, [], ring(face))
        if nx.is_tree(tree) and {v for v in tree if tree.degree(v) == 1} == set(face):
            found.add(frozenset(face))
    return found


def is_halin(g):
    return bool(leaf_sets(g))


def is_wheel(g):
    return len(g) >= 4 and nx.is_isomorphic(g, nx.wheel_graph(len(g)))


def is_dual_3_tree(g):
    """Whether taking away vertices of degree 3 makes the dual K4."""
    if any(degree != 3 for _, degree in g.degree) or not is_polyhedral(g):
        return False
    sides = [edge_set(ring(face)) for face in faces(g)]
    dual = nx.Graph((i, j) for i, a in enumerate(sides) for j, b in enumerate(sides[:i]) if a & b)
    while len(dual) > 4 and (free := [v for v in dual if dual.degree(v) == 3]):
        dual.remove_node(free[0])
    return len(dual) == 4


def is_d3_reducible(g):
    """The two rules of Eppstein's paper, applied naively."""
    g = nx.convert_node_labels_to_integers(g)
    while len(g) > 4 and apply_a_rule(g):
        pass
    return len(g) == 4 and g.size() == 6


def apply_a_rule(g):
    cubic = {v for v in g if g.degree(v) == 3}
    paths = [(p, q, r) for q in cubic for p, r in combinations(cubic & set(g[q]), 2)]
    for p, q, r in paths:
        outer = {*g[p], *g[q], *g[r]} - {p, q, r}
        if g.has_edge(p, r) and len(outer) == 3:
            g.remove_nodes_from([q, r])
            g.add_edges_from((p, v) for v in outer)
            return True
        if not g.has_edge(p, r) and outer & set(g[p]) & set(g[q]) & set(g[r]):
            g.remove_node(q)
            g.add_edge(p, r)
            return True
    return False
