"""`solvers.py METHOD [BUG]` answers the three general questions: rightly, or with one bug.

Each bug is one that a programmer would write. Its name stands where it differs from the right code.
"""

import functools
import itertools
import json
import sys

METHOD, BUG = [*sys.argv[1:], ""][:2]


def read_graph6(line):
    values = [byte - 63 for byte in line.strip().encode()]
    start = 4 if values[0] == 63 else 1
    n = values[1] << 12 | values[2] << 6 | values[3] if start == 4 else values[0]
    bits = "".join(f"{value:06b}" for value in values[start:])
    graph = {v: set() for v in range(n)}
    for v in range(n):
        column = bits[v * (v - 1) // 2 : v * (v + 1) // 2]
        u = column.find("1")
        while u >= 0:
            graph[u].add(v)
            graph[v].add(u)
            u = column.find("1", u + 1)
    return graph


def graph_of(edges):
    graph = {}
    for u, v in edges:
        graph.setdefault(u, set()).add(v)
        graph.setdefault(v, set()).add(u)
    return graph


def edges_of(graph):
    return [(u, v) for u in graph for v in graph[u] if u < v]


def parents_from(graph, start, passable):
    """A breadth-first search that goes on only from passable vertices."""
    parent = {start: None}
    queue = [start]
    for v in queue:
        for w in graph[v] - parent.keys():
            parent[w] = v
            queue += [w] if w in passable else []
    return parent


# Planarity, by the method of Demoucron, Malgrange and Pertuiset, one block at a time.


def blocks(graph):
    depth, low, edges = {}, {}, []
    for root in list(graph)[: 1 if BUG == "tests-only-the-first-component" else None]:
        stack = [] if root in depth else [(root, None, iter(graph[root]))]
        depth.setdefault(root, 0)
        low.setdefault(root, 0)
        while stack:
            v, parent, rest = stack[-1]
            w = next(rest, None)
            if w is None:
                stack.pop()
                if parent is not None:
                    low[parent] = min(low[parent], low[v])
                    if low[v] >= depth[parent]:
                        start = edges.index((parent, v))
                        yield graph_of(edges[start:])
                        del edges[start:]
            elif w not in depth:
                depth[w] = low[w] = depth[v] + 1
                edges.append((v, w))
                stack.append((w, v, iter(graph[w])))
            elif w != parent and depth[w] < depth[v]:
                edges.append((v, w))
                low[v] = min(low[v], depth[w])


def fragments(block, drawn):
    """For each part that is not yet drawn, its attachments and a path between two of them."""
    free, seen = block.keys() - drawn.keys(), set()
    for u in drawn:
        for v in block[u] - drawn[u] - seen:
            if v in drawn:
                yield {u, v}, [u, v]
                continue
            parent = parents_from(block, v, free)
            seen |= parent.keys() & free
            path = [min(parent.keys() - free - {u})]
            while parent[path[-1]] is not None:
                path.append(parent[path[-1]])
            yield parent.keys() - free, [*path, u]


def faces_of(block):
    first = edges_of(block)[0]
    faces, drawn = [list(first)], graph_of([first])
    while options := [
        ([face for face in faces if attachments.issubset(face)], path)
        for attachments, path in fragments(block, drawn)
    ]:
        fitting, path = min(options, key=lambda option: len(option[0]))
        if BUG == "draws-any-fragment-first":
            fitting, path = options[0]
        if not fitting:
            return None
        faces.remove(face := fitting[0])
        face = face[face.index(path[0]) :] + face[: face.index(path[0])]
        middle = face.index(path[-1])
        faces += [face[:middle] + path[:0:-1], face[middle:] + path[:-1]]
        for v, neighbours in graph_of(itertools.pairwise(path)).items():
            drawn.setdefault(v, set()).update(neighbours)
    return faces


def embedding(graph):
    n, m = len(graph), len(edges_of(graph))
    if (n >= 3 or BUG == "applies-the-bound-to-tiny-graphs") and m > 3 * n - 6:
        return None
    if BUG == "has-a-strict-bound" and n >= 8 and m >= 3 * n - 6:
        return None
    rotations = {v: [] for v in graph}
    for block in blocks(graph):
        if (faces := faces_of(block)) is None:
            return None
        after = {(f[i - 1], f[i - 2]): f[i] for f in faces for i in range(len(f))}
        for v in block:
            around = [min(block[v])]
            while len(around) < len(block[v]):
                around.append(after[v, around[-1]])
            at = len(rotations[v])
            rotations[v] += around
            if BUG == "interleaves-blocks" and at > 1 and len(around) > 1:
                rotations[v].insert(1, rotations[v].pop())
    return rotations


def kuratowski_subgraph(graph):
    kept = edges_of(graph)
    for edge in kept[1:] if BUG == "never-drops-the-first-edge" else list(kept):
        others = [other for other in kept if other != edge]
        if embedding(graph_of(others)) is None:
            kept = others
    return kept


def planarity(graph):
    if BUG == "skips-sparse-graphs" and len(edges_of(graph)) <= len(graph) + 2:
        return True
    if BUG == "has-64-bit-rows":
        graph = {v: {w for w in graph[v] if max(v, w) < 64} for v in graph}
        return embedding(graph) is not None
    if (rotations := embedding(graph)) is not None:
        return rotations
    return kuratowski_subgraph(graph) if METHOD == "obstruction" else False


# Hamiltonian cycles, by backtracking.


def extend_recursively(graph, path, visited):
    if len(path) == len(graph):
        return path[0] in graph[path[-1]]
    for v in graph[path[-1]] - visited:
        path.append(v)
        visited.add(v)
        if extend_recursively(graph, path, visited):
            return True
        visited.remove(path.pop())
    return False


def hamiltonicity(graph):
    if len(graph) < (2 if BUG == "takes-an-edge-for-a-cycle" else 3):
        return False
    if BUG == "has-too-weak-a-dirac-bound" and min(map(len, graph.values())) >= len(graph) // 2:
        return True
    if BUG == "trusts-three-connected-cubic-graphs" and {len(it) for it in graph.values()} == {3}:
        return len(parents_from(graph, 0, graph)) == len(graph)
    path, visited, choices = [0], {0}, [iter(sorted(graph[0]))]
    if BUG == "recurses":
        return extend_recursively(graph, path, visited) and path
    n = len(parents_from(graph, 0, graph)) if BUG == "counts-only-one-component" else len(graph)
    while path:
        if len(path) == n and (0 in graph[path[-1]] or BUG == "finds-only-a-path"):
            return path
        v = next((v for v in choices[-1] if v not in visited), None)
        if v is None:
            choices.pop()
            last = path.pop()
            if BUG != "forgets-to-unmark":
                visited.remove(last)
        else:
            path.append(v)
            visited.add(v)
            choices.append(iter(sorted(graph[v])))
    return False


# Tree decompositions, from an order of elimination.


def best_order(graph):
    @functools.cache
    def best(gone):
        if len(gone) == len(graph):
            return 0, []
        options = []
        for v in graph.keys() - gone:
            degree = len(parents_from(graph, v, gone).keys() - gone) - 1
            width, rest = best(gone | {v})
            options.append((max(degree, width), [v, *rest]))
        return min(options)

    return best(frozenset())[1]


def treewidth(graph):
    is_exact = METHOD == "exact" and BUG != "is-only-a-heuristic"
    order = best_order(graph) if is_exact else None
    bags = {}
    while graph:
        v = order[len(bags)] if order else min(graph, key=lambda v: len(graph[v]))
        bags[v] = neighbours = graph.pop(v)
        for w in neighbours:
            graph[w] = (graph[w] if BUG == "adds-no-fill-edges" else graph[w] | neighbours) - {v, w}
    width = max(map(len, bags.values()))
    if BUG == "adds-no-fill-edges":
        return width
    if BUG == "counts-the-bag":
        return width + 1
    if BUG == "says-at-least-one":
        return max(width, 1)
    index = {v: i for i, v in enumerate(bags)}
    choose = max if BUG == "hangs-a-bag-from-its-last-neighbour" else min
    tree = [
        (i, choose((index[w] for w in bags[v]), default=i + 1))
        for v, i in index.items()
        if i + 1 < len(bags) and (bags[v] or BUG != "leaves-components-apart")
    ]
    return json.dumps({"bags": [[v, *bags[v]] for v in bags], "tree": tree})


ANSWERS = {
    "planarity": planarity,
    "obstruction": planarity,
    "hamiltonicity": hamiltonicity,
    "heuristic": treewidth,
    "exact": treewidth,
}

for line in sys.stdin:
    print(ANSWERS[METHOD](read_graph6(line)), flush=True)
