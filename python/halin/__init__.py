"""Recognises Halin graphs in linear time, proves each answer, and solves hard problems on them.

A Halin graph is made from a plane tree with at least four vertices, none of degree 2, by joining
its leaves in a cycle. The D3-reducible graphs are a wider class, which includes the Halin graphs.

Functions
---------
Recognition   is_halin, is_d3_reducible, is_wheel, is_dual_3_tree, classify, reduce
Evidence      certify, check, explain, draw
Structure     decompositions, hamiltonian_cycle, embedding, faces, dual, separators,
              tree_decomposition, rectangles
Optimisation  cheapest_tour, count_tours, maximum_independent_set, minimum_dominating_set,
              minimum_colouring
Generation    random_graph, all_graphs, and the module halin.strategies for Hypothesis
Other tools   verify checks a witness or a solution, and audit tests a function, on any graphs

Graphs
------
A graph may be given as

- a graph of networkx, Sage, igraph or rustworkx,
- a dict from each vertex to a list of its neighbours,
- its edges, as pairs, as an array of shape (m, 2), or as a pandas DataFrame,
- a symmetric adjacency matrix of NumPy or SciPy, or
- a text in graph6 or sparse6.

Vertices are any hashable objects, and come back as the same objects. A loop or a parallel edge is a
ValueError, and a directed graph is a TypeError. The message says what to pass instead.

Examples
--------
>>> import halin, networkx as nx
>>> g = nx.frucht_graph()
>>> halin.is_halin(g)
True
>>> halin.check(halin.certify(g), graph=g)
Verdict(halin=True, d3_reducible=True, wheel=False, dual_3_tree=True)
>>> halin.count_tours(g)
3
"""

from ._audit import audit
from ._drawing import draw
from ._evidence import certify, check, explain
from ._generation import all_graphs, random_graph
from ._native import __version__ as __version__
from ._options import AuditKind, GraphClass, Layout, Problem, WitnessKind
from ._recognition import classify, is_d3_reducible, is_dual_3_tree, is_halin, is_wheel, reduce
from ._results import (
    Assessment,
    Decomposition,
    Drawing,
    Dual,
    Explanation,
    Fault,
    PathStep,
    Reduction,
    Rejected,
    Solution,
    TreeDecomposition,
    TriangleStep,
    Unreadable,
    Verdict,
)
from ._solving import (
    cheapest_tour,
    count_tours,
    maximum_independent_set,
    minimum_colouring,
    minimum_dominating_set,
)
from ._structure import (
    decompositions,
    dual,
    embedding,
    faces,
    hamiltonian_cycle,
    rectangles,
    separators,
    tree_decomposition,
)
from ._verification import verify

__all__ = [
    "Assessment",
    "AuditKind",
    "Decomposition",
    "Drawing",
    "Dual",
    "Explanation",
    "Fault",
    "GraphClass",
    "Layout",
    "PathStep",
    "Problem",
    "Reduction",
    "Rejected",
    "Solution",
    "TreeDecomposition",
    "TriangleStep",
    "Unreadable",
    "Verdict",
    "WitnessKind",
    "all_graphs",
    "audit",
    "certify",
    "cheapest_tour",
    "check",
    "classify",
    "count_tours",
    "decompositions",
    "draw",
    "dual",
    "embedding",
    "explain",
    "faces",
    "hamiltonian_cycle",
    "is_d3_reducible",
    "is_dual_3_tree",
    "is_halin",
    "is_wheel",
    "maximum_independent_set",
    "minimum_colouring",
    "minimum_dominating_set",
    "random_graph",
    "rectangles",
    "reduce",
    "separators",
    "tree_decomposition",
    "verify",
]

# Pickles and tracebacks then use the public names, which later releases keep.
for _public in map(globals().get, __all__):
    if isinstance(_public, type):
        _public.__module__ = __name__
