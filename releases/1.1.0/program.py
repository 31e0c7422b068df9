"""A program written against release 1.1.0. It uses each public name of the package.

It prints only what their contracts fix. If it stops working, the change is at fault.
"""

import pickle
from collections.abc import Callable
from pathlib import Path

import halin
import halin.strategies
import hypothesis
import networkx as nx

PRISM = {"a": ["b", "c", "d"], "b": ["c", "e"], "c": ["f"], "d": ["e", "f"], "e": ["f"]}
HERE = Path(__file__).parent


def raises(error: type[Exception], work: Callable[[], object]) -> bool:
    try:
        work()
    except error:
        return True
    return False


def use_recognisers() -> None:
    graphs: list[object] = [PRISM, "C~", b":CcKI\n", [(1, 2), (2, 3)], nx.frucht_graph()]
    for graph in graphs:
        verdict = halin.classify(graph=graph)
        print("verdict", verdict.halin, verdict.d3_reducible, verdict.wheel, verdict.dual_3_tree)
        tests = halin.is_halin, halin.is_d3_reducible, halin.is_wheel, halin.is_dual_3_tree
        print("the same", verdict == halin.Verdict(*(test(graph=graph) for test in tests)))
    print("loop", raises(ValueError, lambda: halin.is_halin([(1, 1)])))
    print("directed", raises(TypeError, lambda: halin.is_halin(nx.DiGraph([(1, 2)]))))


def use_certificates() -> None:
    text = halin.certify(graph=PRISM)
    print("checked", halin.check(text=text, graph=PRISM).halin, halin.check(text.encode()).wheel)
    print("other graph", raises(halin.Rejected, lambda: halin.check(text, "C~")))
    print("junk", raises(halin.Unreadable, lambda: halin.check("{")))
    print("a ValueError", issubclass(halin.Unreadable, ValueError))
    print("stored", halin.check((HERE / "certificate-v1-python.json").read_text(), PRISM).halin)


def use_witnesses() -> None:
    splits = halin.decompositions(graph=PRISM)
    print("decompositions", sorted("".join(sorted(split.leaf_cycle)) for split in splits))
    halin.verify("decomposition", PRISM, halin.Decomposition(splits[0].leaf_cycle, splits[0].tree))
    halin.verify("decomposition", PRISM, splits[1].leaf_cycle)
    halin.verify(kind="hamiltonian-cycle", graph=PRISM, witness=halin.hamiltonian_cycle(PRISM))
    halin.verify("embedding", PRISM, halin.embedding(graph=PRISM))
    halin.verify("embedding", nx.frucht_graph(), nx.check_planarity(nx.frucht_graph())[1])
    halin.verify("kuratowski", "D~{", nx.complete_graph(5))
    halin.verify("tree-decomposition", "Bg", (1, [(frozenset({0, 1}), frozenset({1, 2}))]))
    halin.verify("certificate", PRISM, halin.certify(PRISM))
    print("false", raises(halin.Rejected, lambda: halin.verify("hamiltonian-cycle", "C~", [0, 1])))
    print("none", raises(ValueError, lambda: halin.hamiltonian_cycle(graph="EFz_")))


def use_explanations() -> None:
    for graph in ["E{Sw", "Bw", "C^", "D~{", "EFz_", "Gl_XIS"]:
        why = halin.explain(graph=graph)
        halin.verify("explanation", graph, why)
        print("explanation", why.kind, len(why.vertices), len(why.edges), len(why.embedding))
        print("a sentence", str(why) == why.sentence != "")
    halin.verify("explanation", "C^", halin.Explanation("low-degree", vertices=[0]))


def use_drawings() -> None:
    drawing: halin.Drawing = halin.draw(
        graph=PRISM, layout="lombardi", highlight=True, packing=True, mono=True, names=False
    )
    print("drawing", "<svg" in drawing.svg, drawing._repr_svg_() == drawing.svg)
    print("unsuited", raises(ValueError, lambda: halin.draw("EFz_", layout="planar")))


def use_generators() -> None:
    print("seeded", halin.random_graph("halin", 8, 3))
    print("cubic", halin.random_graph(kind="d3-reducible", n=8, seed=1, max_degree=3))
    print("all", len(list(halin.all_graphs("halin", 10))), next(halin.all_graphs("wheel", 5)))
    print("all cubic", len(list(halin.all_graphs(kind="dual-3-tree", n=12, max_degree=3))))


def use_strategies() -> None:
    settings = hypothesis.settings(database=None, derandomize=True)
    for strategy in [
        halin.strategies.halin_graphs,
        halin.strategies.wheels,
        halin.strategies.d3_reducible_graphs,
        halin.strategies.dual_3_trees,
        halin.strategies.graphs_with_other_kernels,
        halin.strategies.near_misses,
    ]:
        edges = hypothesis.find(strategy(max_vertices=12), lambda _: True, settings=settings)
        print(strategy.__name__, halin.is_halin(edges), max(map(max, edges)) < 12)


def use_pickles() -> None:
    verdict, split, why, drawing = pickle.loads((HERE / "results.pickle").read_bytes())
    print("pickles", verdict == halin.classify(PRISM), len(split.tree), why.kind, drawing.svg)


print("version", isinstance(halin.__version__, str))
use_recognisers()
use_certificates()
use_witnesses()
use_explanations()
use_drawings()
use_generators()
use_strategies()
use_pickles()
