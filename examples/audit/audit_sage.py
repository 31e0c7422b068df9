"""Audits Sage, in the same process: audit_sage.py planarity|hamiltonicity|treewidth"""

import sys
from collections.abc import Callable
from typing import Any, cast

import halin
from sage.all__sagemath_graphs import Graph  # type: ignore


def planarity(graph: Any) -> object:
    is_planar, subgraph = graph.is_planar(set_embedding=True, kuratowski=True)
    return is_planar, graph.get_embedding() if is_planar else subgraph


def hamiltonicity(graph: Any) -> object:
    return graph.hamiltonian_cycle() if graph.is_hamiltonian() else False


def treewidth(graph: Any) -> object:
    return graph.treewidth(), graph.treewidth(certificate=True)


FUNCTIONS: dict[halin.AuditKind, Callable[[Any], object]] = {
    "planarity": planarity,
    "hamiltonicity": hamiltonicity,
    "treewidth": treewidth,
}
kind = cast(halin.AuditKind, sys.argv[1])
print(halin.audit(kind, FUNCTIONS[kind], create_using=Graph, exact=kind == "treewidth"))
