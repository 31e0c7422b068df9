"""Audits Sage, in the same process: audit_sage.py planarity|hamiltonicity|treewidth"""

import sys
from typing import Any

import halin
from sage.all__sagemath_graphs import Graph  # type: ignore


def planarity(graph: Any) -> object:
    is_planar, subgraph = graph.is_planar(set_embedding=True, kuratowski=True)
    return is_planar, graph.get_embedding() if is_planar else subgraph


def hamiltonicity(graph: Any) -> object:
    return graph.hamiltonian_cycle() if graph.is_hamiltonian() else False


def treewidth(graph: Any) -> object:
    return graph.treewidth(), graph.treewidth(certificate=True)


kind = sys.argv[1]
function = {"planarity": planarity, "hamiltonicity": hamiltonicity, "treewidth": treewidth}[kind]
print(halin.audit(kind, function, create_using=Graph, exact=kind == "treewidth"))
