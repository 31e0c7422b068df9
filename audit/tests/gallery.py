"""`gallery.py METHOD [BUG]` answers graph6 lines for `halin audit`: rightly, or with one bug.

Each bug is one that a programmer would write. Its name stands where it differs from the right code.
"""

import itertools
import json
import sys

METHOD, BUG = [*sys.argv[1:], ""][:2]


def read_graph6(line):
    values = [byte - 63 for byte in line.strip().encode()]
    if values[0] == 63 and BUG != "knows-only-the-short-size-field":
        n, values = values[1] << 12 | values[2] << 6 | values[3], values[4:]
    else:
        n, values = values[0], values[1:]
    bits = "".join(f"{value:06b}" for value in values)
    graph = {v: set() for v in range(n)}
    pairs = ((u, v) for v in range(n) for u in range(v))
    for (u, v), bit in zip(pairs, bits, strict=False):
        if bit == "1":
            graph[u].add(v)
            graph[v].add(u)
    if BUG == "builds-the-graph-from-its-edges":
        graph = {v: others for v, others in graph.items() if others}
    for name, width in ("has-32-bit-rows", 32), ("has-64-bit-rows", 64), ("has-128-bit-rows", 128):
        if name == BUG:
            graph = {v: {w for w in graph[v] if max(v, w) < width} for v in graph}
    return graph


def is_cubic(graph, v):
    return len(graph[v]) % (256 if BUG == "keeps-a-degree-in-a-byte" else 10**9) == 3


def merge(graph, gone, kept):
    for w in graph.pop(gone):
        graph[w].remove(gone)
        if w != kept:
            graph[w].add(kept)
            graph[kept].add(w)


def step_at(graph, q, outer):
    """Takes a step if one applies, and marks leaves as the paper's algorithm does."""
    for p, r in itertools.combinations([v for v in graph[q] if is_cubic(graph, v)], 2):
        s = min(graph[q] - {p, r})
        if r in graph[p]:
            ends = {v: min(graph[v] - {p, q, r}) for v in (p, q, r)}
            if len(set(ends.values())) < 3:
                continue
            if outer.issuperset(ends):
                continue
            outer.update([ends[v] for v in ends if v in outer and BUG != "does-not-pass-marks-on"])
            outer.add(p)
            merge(graph, q, p)
            merge(graph, r, p)
            return True
        if s in graph[p] and s in graph[r] and BUG != "has-no-fan-rule":
            if s in outer and BUG != "forgets-the-fan-veto":
                continue
            outer.update((p, r))
            merge(graph, q, p)
            return True
    return False


def is_k4(graph):
    if BUG == "accepts-a-k4-component":
        return any(len(graph[v]) == 3 and is_k4_at(graph, v) for v in graph)
    if BUG == "accepts-any-kernel-with-six-edges":
        return sum(map(len, graph.values())) == 12
    if BUG == "accepts-any-kernel-with-four-vertices":
        return len(graph) == 4
    if BUG == "accepts-any-complete-kernel":
        return len(graph) >= 4 and all(len(others) == len(graph) - 1 for others in graph.values())
    if BUG == "accepts-any-cubic-kernel":
        return all(len(others) == 3 for others in graph.values())
    return len(graph) == 4 and all(len(others) == 3 for others in graph.values())


def is_k4_at(graph, v):
    return all(graph[w] | {w} == graph[v] | {v} for w in graph[v])


def by_reduction(graph):
    if BUG == "calls-tiny-graphs-halin" and len(graph) < 4:
        return True
    outer, is_moving = set(), True
    while is_moving:
        is_moving = False
        for q in list(graph):
            if METHOD == "d3" or BUG == "confuses-halin-with-d3":
                outer.clear()
            if q in graph and is_cubic(graph, q) and step_at(graph, q, outer):
                is_moving = BUG != "makes-one-pass"
    return is_k4(graph) and (METHOD == "d3" or not outer.issuperset(graph))


def leaf_cycle(graph):
    """Sysło and Proskurowski: a face of a plane drawing whose edges leave a tree."""
    import networkx as nx

    g = nx.Graph(graph)
    if min(degree for _, degree in g.degree) < (2 if BUG == "allows-degree-2" else 3):
        return None
    is_planar, embedding = nx.check_planarity(g)
    walked = set()
    edges = embedding.edges if is_planar else ()
    faces = [embedding.traverse_face(u, v, walked) for u, v in edges if (u, v) not in walked]
    if BUG == "tries-only-the-first-face":
        faces = faces[:1]
    for face in faces:
        if BUG == "wants-a-face-past-half-and-one" and len(face) <= len(g) // 2 + 1:
            continue
        if len(face) != g.size() - len(g) + 1:
            continue
        tree = nx.restricted_view(g, [], list(itertools.pairwise(face + face[:1])))
        has_leaves = BUG == "counts-edges-only" or all(g.degree[v] == 3 for v in face)
        if has_leaves and (BUG == "counts-edges-only" or nx.is_tree(tree)):
            return face
    return None


def by_wheel(graph):
    hubs = [v for v in graph if len(graph[v]) == len(graph) - 1]
    rim = set(graph) - set(hubs[:1])
    if len(graph) < 4 or not hubs or any(len(graph[v]) != 3 for v in rim):
        return False
    reached = [min(rim)]
    for v in reached:
        reached += graph[v] & rim - set(reached)
    return len(reached) == len(rim) or BUG == "lets-the-rim-be-several-cycles"


def decomposition(graph):
    cycle = leaf_cycle(graph)
    if cycle and BUG == "sorts-the-leaves":
        cycle.sort()
    return json.dumps(cycle) if cycle and (BUG != "gives-up-past-20" or len(graph) <= 20) else "no"


def embedding(graph):
    import networkx as nx

    is_planar, found = nx.check_planarity(nx.Graph(graph))
    lists = found.get_data() if is_planar else {}
    if BUG == "stores-rotations-in-sets":
        lists = {v: sorted(others) for v, others in lists.items()}
    return lists if is_planar else "no"


ANSWERS = {
    "marks": by_reduction,
    "d3": by_reduction,
    "faces": lambda graph: leaf_cycle(graph) is not None,
    "wheel": by_wheel,
    "decomposition": decomposition,
    "embedding": embedding,
}

for line in sys.stdin:
    print(ANSWERS[METHOD](read_graph6(line)), flush=True)
