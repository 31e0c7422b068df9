"""Recognises Halin graphs in linear time, and proves every answer, yes or no.

A graph is one of networkx, Sage or igraph; a dict of lists; pairs; or graph6 text. Vertices are any
hashable objects, and come back as the same objects. A loop or a parallel edge is a ValueError, and
a directed graph is a TypeError.

>>> wheel = {"hub": [1, 2, 3, 4], 1: [2], 2: [3], 3: [4], 4: [1]}
>>> is_halin(wheel)
True
>>> check(certify(wheel), graph=wheel)
Verdict(halin=True, d3_reducible=True, wheel=True, dual_3_tree=False)
"""

from ._audit import audit
from ._evidence import certify, check, draw, explain
from ._generation import all_graphs, random_graph
from ._native import __version__ as __version__
from ._recognition import (
    classify,
    decompositions,
    embedding,
    hamiltonian_cycle,
    is_d3_reducible,
    is_dual_3_tree,
    is_halin,
    is_wheel,
)
from ._results import Decomposition, Drawing, Explanation, Fault, Rejected, Unreadable, Verdict
from ._verification import verify

__all__ = [
    "Decomposition",
    "Drawing",
    "Explanation",
    "Fault",
    "Rejected",
    "Unreadable",
    "Verdict",
    "all_graphs",
    "audit",
    "certify",
    "check",
    "classify",
    "decompositions",
    "draw",
    "embedding",
    "explain",
    "hamiltonian_cycle",
    "is_d3_reducible",
    "is_dual_3_tree",
    "is_halin",
    "is_wheel",
    "random_graph",
    "verify",
]
