import sys

import networkx as nx

for line in sys.stdin:
    graph = nx.from_graph6_bytes(line.strip().encode())
    print(nx.is_planar(graph), flush=True)
