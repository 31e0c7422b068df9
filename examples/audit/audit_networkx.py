"""For `halin audit planarity` or `treewidth`: audit_networkx.py planarity|min-degree|min-fill-in"""

import sys

import networkx as nx
from networkx.algorithms.approximation import treewidth_min_degree, treewidth_min_fill_in

for line in sys.stdin:
    graph = nx.from_graph6_bytes(line.strip().encode())
    if sys.argv[1] == "planarity":
        is_planar, witness = nx.check_planarity(graph, counterexample=True)
        print(is_planar, witness.adj if is_planar else witness.edges, flush=True)
    else:
        heuristic = treewidth_min_degree if sys.argv[1] == "min-degree" else treewidth_min_fill_in
        width, tree = heuristic(graph)
        print((width, nx.to_dict_of_lists(tree)), flush=True)
