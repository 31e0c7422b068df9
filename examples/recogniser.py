"""A recogniser of Halin graphs on networkx, in the form that `halin audit` tests."""

import sys

import networkx as nx


def is_halin(graph: nx.Graph) -> bool:
    if min(degree for _, degree in graph.degree) < 3:
        return False
    is_planar, embedding = nx.check_planarity(graph)
    walked: set[tuple[int, int]] = set()
    for u, v in embedding.edges if is_planar else ():
        face = [] if (u, v) in walked else embedding.traverse_face(u, v, walked)
        if 2 * len(face) > len(graph) and all(graph.degree[leaf] == 3 for leaf in face):
            tree = graph.copy()
            tree.remove_edges_from(zip(face, face[1:] + face[:1]))
            if nx.is_tree(tree):
                return True
    return False


for line in sys.stdin:
    print(is_halin(nx.from_graph6_bytes(line.strip().encode())), flush=True)
