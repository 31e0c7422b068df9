"""Audits rustworkx's planarity test, in the same process."""

import halin
import rustworkx as rx


def from_lists(lists: dict[int, list[int]]) -> "rx.PyGraph[int, None]":
    graph: rx.PyGraph[int, None] = rx.PyGraph()
    graph.add_nodes_from(list(lists))
    graph.add_edges_from_no_data([(u, v) for u in lists for v in lists[u] if u < v])
    return graph


print(halin.audit("planarity", rx.is_planar, create_using=from_lists))
