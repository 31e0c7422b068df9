"""`halin solve` and `halin verify` on weighted files. The right values come from brute force on the
networkx graph that each file was written from."""

import io
import itertools
import json
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

import networkx as nx


def halin(*arguments, given="", **files):
    """Each keyword is the text of a file, whose path the same word stands for."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text)
        return subprocess.run(
            ["halin", *arguments], input=given, capture_output=True, text=True, cwd=folder
        )


def weighted_member(seed, n=9):
    """Its vertices and edges come in no order."""
    rng = random.Random(seed)
    plain = nx.from_graph6_bytes(
        halin("generate", "d3-reducible", str(n), f"--seed={seed}").stdout.strip().encode()
    )
    g = nx.Graph()
    g.add_nodes_from((v, {"weight": rng.randint(20, 99)}) for v in rng.sample(range(n), n))
    for u, v in rng.sample(list(plain.edges), plain.size()):
        g.add_edge(u, v, weight=rng.randint(100, 999))
    return g


def tours(g):
    first = next(iter(g))
    paths = (path for last in g[first] for path in nx.all_simple_paths(g, first, last))
    return [path for path in paths if len(path) == len(g)]


def cost(g, tour):
    return nx.path_weight(g, [*tour, tour[0]], "weight")


def subsets(g):
    return (set(s) for size in range(len(g) + 1) for s in itertools.combinations(g, size))


def best_set(g, problem, weight=None):
    def total(members):
        return sum(g.nodes[v][weight] if weight else 1 for v in members)

    if problem == "independent-set":
        return max(total(s) for s in subsets(g) if g.subgraph(s).size() == 0)
    return min(total(s) for s in subsets(g) if nx.is_dominating_set(g, s))


def written(write, **options):
    def text_of(g):
        file = io.BytesIO()
        write(g, file, **options)
        return file.getvalue().decode()

    return text_of


def rows(top, row, bottom="", first=0):
    def text_of(g):
        lines = [
            row.format(u=u + first, v=v + first, w=w, i=i)
            for i, (u, v, w) in enumerate(g.edges(data="weight"))
        ]
        return "\n".join([top.format(n=len(g), m=g.size()), *lines, bottom]).lstrip()

    return text_of


def matrix(g, order, diagonal=0):
    return [
        [diagonal if u == v else g.get_edge_data(u, v, {"weight": 0})["weight"] for v in order]
        for u in order
    ]


def table(lines, separator=" "):
    return "".join(separator.join(map(str, line)) + "\n" for line in lines)


def labelled_matrix(g):
    """The rows are not in the order of the columns, and the diagonal is not empty."""
    by_vertex = dict(zip(g, matrix(g, list(g), diagonal=5), strict=True))
    lines = ([f"v{v}", *by_vertex[v]] for v in g)
    return table([["", *(f"v{v}" for v in g)], *lines], ",")


def metis(g):
    def line(v):
        return [g.nodes[v]["weight"], *(x for u in g[v] for x in (u + 1, g[v][u]["weight"]))]

    return table([[len(g), g.size(), "011"], *map(line, sorted(g))])


def dimacs(g):
    vertices = "".join(f"\nn {v + 1} {w}" for v, w in g.nodes(data="weight"))
    return rows("p edge {n} {m}" + vertices, "e {u} {v} {w}", first=1)(g)


def dot(g):
    vertices = "".join(f"{v} [weight={w}];" for v, w in g.nodes(data="weight"))
    return rows("graph {{" + vertices, "{u} -- {v} [color=red, weight={w}]", "}")(g)


def triples(g):
    return list(g.edges(data="weight"))


WITH_VERTEX_WEIGHTS = {
    "gml": written(nx.write_gml),
    "graphml": written(nx.write_graphml),
    "gexf": written(nx.write_gexf),
    "json": lambda g: json.dumps(nx.node_link_data(g)),
    "rustworkx's JSON": lambda g: json.dumps(
        {
            "nodes": [{"id": v, "data": data} for v, data in g.nodes(data=True)],
            "links": [{"source": u, "target": v, "data": g[u][v]} for u, v in g.edges],
        }
    ),
    "dot": dot,
    "dimacs": dimacs,
    "metis": metis,
}
WITH_EDGE_WEIGHTS = WITH_VERTEX_WEIGHTS | {
    "weighted edge list": written(nx.write_weighted_edgelist),
    "edge list with data": written(nx.write_edgelist),
    "both directions": lambda g: written(nx.write_weighted_edgelist)(g.to_directed()),
    "NumPy's numbers": rows("", "{u} {v} {{'at': (1, 2), 'weight': np.float64({w}.0), 'k': 1}}"),
    "Gephi": rows("Source,Target,Type,Id,Weight", "{u},{v},Undirected,{i},{w}.0"),
    "pandas": rows(",weight,source,target", "{i},{w},n{u},n{v}"),
    "R": rows('"from" "to" "weight"', '"{i}" {u} {v} {w}'),
    "numpy.savetxt": rows("# source target time weight", "{u} {v} 17{i} {w}"),
    "counted": rows("{n} {m}", "{u} {v} {w}"),
    "pajek": lambda g: written(nx.write_pajek)(nx.from_edgelist(g.edges(data=True))),
    "Pajek's matrix": lambda g: f"*Vertices {len(g)}\n*Matrix\n" + table(matrix(g, sorted(g), 7)),
    "mtx": rows(
        "%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}", "{u} {v} {w}e0", first=1
    ),
    "matrix": lambda g: table(matrix(g, sorted(g))),
    "matrix under its size": lambda g: f"Graph 1, order {len(g)}.\n" + table(matrix(g, sorted(g))),
    "labelled matrix": labelled_matrix,
    "printed matrix": lambda g: str(matrix(g, sorted(g))),
    "triples": lambda g: str(triples(g)),
    "vertices and triples": lambda g: str((list(g), triples(g))),
    "printed edges": lambda g: str(g.edges(data=True)),
    "dict of dicts": lambda g: str(nx.to_dict_of_dicts(g)),
    "Sage's dict": lambda g: str({u: {v: g[u][v]["weight"] for v in g[u]} for u in g}),
    "records": lambda g: json.dumps([{"from": u, "to": v, "weight": w} for u, v, w in triples(g)]),
    "JSON triples": lambda g: json.dumps({"edges": triples(g)}),
    "JSON data": lambda g: json.dumps({"edges": list(g.edges(data=True))}),
}
K4 = "a b 1\na c 2\na d 3\nb c 4\nb d 5\nc d 9\n"  # Its tours cost 14, 17 and 17.
PRISM = "0 1\n1 2\n2 0\n3 4\n4 5\n5 3\n0 3\n1 4\n2 5\n"


class SolveTest(unittest.TestCase):
    def solved(self, *arguments, given):
        run = halin("solve", *arguments, "--json", given=given)
        self.assertEqual(run.returncode, 0, run.stderr)
        return json.loads(run.stdout)


class Weights(SolveTest):
    def test_each_layout_gives_the_cheapest_tour(self):
        for seed in range(1, 5):
            g = weighted_member(seed)
            best = min(cost(g, tour) for tour in tours(g))
            for name, write in WITH_EDGE_WEIGHTS.items():
                with self.subTest(name, seed=seed):
                    self.assertEqual(self.solved("tour", given=write(g))["value"], best)

    def test_each_layout_gives_the_best_sets(self):
        for seed, problem in itertools.product((1, 2), ("independent-set", "dominating-set")):
            g = weighted_member(seed)
            weighted, counted = best_set(g, problem, "weight"), best_set(g, problem)
            for name, write in WITH_VERTEX_WEIGHTS.items():
                with self.subTest(name, seed=seed, problem=problem):
                    found = self.solved(problem, "--weights=weight", given=write(g))
                    self.assertEqual(found["value"], weighted)
                    run = halin("solve", problem, given=write(g))
                    self.assertIn(f" value={counted} ", run.stdout)
                    self.assertIn("use --weights weight", run.stderr)

    def test_weights_that_are_not_used_get_a_note(self):
        g = weighted_member(1)
        for name, write in WITH_EDGE_WEIGHTS.items():
            with self.subTest(name):
                run = halin("solve", "tour-count", given=write(g))
                self.assertEqual(
                    run.stdout, f"graph=1 problem=tour-count value={len(tours(g)) // 2}\n"
                )
                self.assertIn("the weights of the edges are not used", run.stderr)

    def test_another_name_is_suggested_and_works(self):
        g = weighted_member(1)
        best = min(cost(g, tour) for tour in tours(g))
        for name, write in WITH_EDGE_WEIGHTS.items():
            text = write(g).replace("weight", "miles").replace("Weight", "miles")
            if text == write(g) or name == "gexf":
                continue
            with self.subTest(name):
                run = halin("solve", "tour", given=text)
                self.assertEqual(run.returncode, 2)
                self.assertRegex(run.stderr, r"use --weights \w+, or use --unweighted")
                self.assertEqual(self.solved("tour", "--weights=miles", given=text)["value"], best)
                self.assertEqual(self.solved("tour", "--unweighted", given=text)["value"], len(g))

    def test_a_missing_weight_is_refused_where_the_format_gives_it_no_value(self):
        g = weighted_member(1)
        u, v = list(g.edges)[3]
        g[u][v].clear()
        for name in "gml", "graphml", "json", "edge list with data", "dict of dicts", "records":
            with self.subTest(name):
                run = halin("solve", "tour", given=WITH_EDGE_WEIGHTS[name](g))
                self.assertEqual(run.returncode, 2)
                self.assertRegex(run.stderr, f"({u} -- {v}|{v} -- {u}) has no weight")
        text = WITH_EDGE_WEIGHTS["gexf"](g)
        g[u][v]["weight"] = 1
        self.assertEqual(
            self.solved("tour", given=text)["value"], min(cost(g, tour) for tour in tours(g))
        )

    def test_nan_and_infinity_are_refused_in_every_layout_of_edges(self):
        g = weighted_member(1)
        u, v = list(g.edges)[3]
        for bad, (name, write) in itertools.product(("nan", "-inf"), WITH_EDGE_WEIGHTS.items()):
            if "matrix" in name:  # There NaN says that there is no edge.
                continue
            g[u][v]["weight"] = float(bad)
            with self.subTest(name, weight=bad):
                run = halin("solve", "tour", given=write(g))
                self.assertEqual((run.returncode, run.stdout), (2, ""), run.stderr)

    def test_doubtful_weights_are_refused(self):
        skew = "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 5\n"
        for text, options, complaint in [
            (K4 + "b a 7\n", [], ":7: the edge b -- a is listed with the weights 1 and 7"),
            (K4.replace("b d 5", "b d"), [], ":5: this row has 2 cells and most have 3"),
            ("from,to,weight\na,b,1\nb,c,\n", [], ":3: the edge b -- c has no weight"),
            (K4.replace("9", "9km"), ["--from=edgelist"], ":6: the weight '9km' is not a finite"),
            (K4.replace("9", "1,000"), [], "decimals or thousands"),
            (K4.replace("9", "9" * 19), [], "overflows 64 bits"),
            (K4.replace("\n", "0" * 18 + "\n"), [], "the sum of the weights"),
            (K4, ["--weights=cost"], "no edge has a weight called 'cost'"),
            ("C~", ["--weights=weight"], "no edge has a weight called 'weight'"),
            ("0 1 2 3\n1 0 4 5\n2 4 0 9\n3 5 8 0\n", ["--from=matrix"], "weights 9 and 8"),
            (skew, [], "skew-symmetric"),
            ("from,to,weight\n" + K4.replace(" ", ",")[:-1] + ",200", [], "more cells than"),
            (K4.replace("1", "1,5").replace("9", "1.200").replace(" ", ";"), [], "thousands"),
            ("from to cost\n" + K4.replace("\n", "$\n"), [], "'cost' may hold weights"),
            ("{'a': {'b': {0: {'weight': 3}}}, 'b': {}}", [], "'0' may hold weights"),
        ]:
            with self.subTest(complaint):
                run = halin("solve", "tour", *options, given=text)
                self.assertEqual((run.returncode, run.stdout), (2, ""))
                self.assertIn(complaint, run.stderr)

    def test_sums_are_exact(self):
        for text, options, value in [
            (K4.replace("\n", "0" * 16 + "1\n"), [], 14 * 10**17 + 4),
            (K4.replace("\n", "e-1\n"), [], 1.4),
            (K4.replace(" 9", " -9"), [], -1),
            ("from to weight\n" + K4.replace("1", "NP.FLOAT64(0.5)"), [], 14),
            ("b b 50\n" + K4 + "b a 1.0\n", ["--simplify"], 14),
            (K4.replace("\n", " 10\n"), ["--weights=4"], 40),
        ]:
            with self.subTest(value):
                self.assertEqual(self.solved("tour", *options, given=text)["value"], value)

    def test_a_later_column_without_a_name_gets_a_note(self):
        run = halin("solve", "tour", given=K4.replace("\n", " 10\n"))
        self.assertIn(" value=14 ", run.stdout)
        self.assertIn("use --weights 4", run.stderr)

    def test_a_default_of_graphml_is_a_weight(self):
        g = nx.complete_graph(4)
        g.graph["edge_default"] = {"weight": 10}
        g[0][1]["weight"] = 3
        self.assertEqual(self.solved("tour", given=written(nx.write_graphml)(g))["value"], 33)

    def test_generated_instances_are_the_graphs_of_their_seeds(self):
        for seed, n, most in itertools.product(range(1, 7), ("4", "7"), (1, 3, 50)):
            command = ["generate", "halin", n, f"--seed={seed}"]
            plain = nx.from_graph6_bytes(halin(*command).stdout.strip().encode())
            text = halin(*command, f"--weights={most}").stdout
            g = nx.read_weighted_edgelist(io.BytesIO(text.encode()), nodetype=int)
            self.assertTrue(nx.utils.edges_equal(g.edges, plain.edges))
            self.assertLessEqual({w for _, _, w in triples(g)}, set(range(1, most + 1)))
            for to in "edgelist", "csv", "json":
                given = halin(*command, f"--weights={most}", "--to", to).stdout
                self.assertEqual(
                    self.solved("tour", given=given)["value"], min(cost(g, t) for t in tours(g))
                )
        self.assertEqual(halin("generate", "halin", "6", "--weights=9", "--to=dot").returncode, 2)


class Solutions(SolveTest):
    def verify(self, problem, solution, *options, graph=PRISM):
        return halin("verify", problem, "graph", "-", *options, graph=graph, given=solution)

    def test_a_stream_is_solved_and_verified_past_graphs_that_halin_cannot_solve(self):
        graphs = "C~\nDhc\nE{Sw\n"
        for problem, style in itertools.product(
            ("tour", "independent-set", "dominating-set", "coloring"), ([], ["--json"])
        ):
            run = halin("solve", problem, *style, given=graphs)
            self.assertEqual(run.returncode, 1)
            self.assertIn("graph 2 is not D3-reducible", run.stderr)
            lines = self.verify(problem, run.stdout, graph=graphs).stdout.splitlines()
            self.assertEqual([line[:8] for line in lines], ["VERIFIED", "REJECTED", "VERIFIED"])

    def test_solutions_are_in_the_names_of_the_file(self):
        g = nx.relabel_nodes(weighted_member(3), 'say "{}"'.format)
        text = WITH_EDGE_WEIGHTS["json"](g)
        tour = self.solved("tour", given=text)
        self.assertEqual(cost(g, tour["solution"]), tour["value"])
        self.assertCountEqual(tour["solution"], g)
        self.assertEqual(
            self.verify("tour", json.dumps(tour), "--optimal", graph=text).returncode, 0
        )
        colours = self.solved("colouring", given=text)["solution"]
        self.assertCountEqual(itertools.chain(*colours), g)
        self.assertEqual(sum(g.subgraph(members).size() for members in colours), 0)

    def test_the_gap_of_each_tour(self):
        g = weighted_member(2)
        text = WITH_EDGE_WEIGHTS["gml"](g)
        best = min(cost(g, tour) for tour in tours(g))
        for tour in tours(g):
            run = self.verify("tour", str(tour), "--json", "--optimal", graph=text)
            found, value = json.loads(run.stdout), cost(g, tour)
            self.assertEqual(
                (found["verified"], found["value"], found["optimum"], found["gap"]),
                (True, value, best, value - best),
            )
            self.assertEqual(run.returncode, int(value != best))

    def test_the_optimum_of_another_graph_is_unknown(self):
        run = self.verify("independent-set", "[0, 2]", graph="Dhc")
        self.assertEqual(run.stdout, "VERIFIED independent-set graph=1 value=2 optimum=unknown\n")
        self.assertEqual(run.returncode, 0)
        self.assertEqual(
            self.verify("independent-set", "0 2", "--optimal", graph="Dhc").returncode, 1
        )

    def test_each_form_of_a_solution(self):
        x = {(0, 1): 1, (1, 2): 1, (2, 0): 0, (2, 5): 1, (5, 4): 1, (4, 3): 1, (3, 0): 1}
        variables = [(u, v, value) for (u, v), value in x.items()]
        forms = {
            "tour": [
                str(x),
                str(variables),
                table(variables),
                "i,j,x\n" + table(variables, ","),
                "(6, [0, 1, 2, 5, 4, 3])",
                str({edge: 1.0 for edge in x if x[edge]}),
                "0 1 2 5 4 3",
                "[(0,1),(1,2),(2,5),(5,4),(4,3),(3,0)]",
                "[1,2,3,6,5,4,1]",
            ],
            "independent-set": [
                *("[0, 4]", "{0, 4}", "frozenset({0, 4})", "0 4", "0,4", "0\n4", "2\n2\n4"),
                *("[1, 0, 0, 0, 1, 0]", "1.0 0 -0.0 0 1 0", "{0: True, 1: False, 4: True}"),
                *("([0, 4], 2)", "True {0, 4}", "v,x\n" + table(enumerate("100010"), ",")),
                '{"solution": [0, 4], "value": 2, "seconds": 0.5}',
            ],
            "colouring": [
                *(
                    "[[0, 4], [1, 5], [2, 3]]",
                    "0 4\n1 5\n2 3",
                    "{'r': [0, 4], 'g': {1, 5}, 3: [2, 3]}",
                ),
                *("{0: 'r', 1: 'g', 2: 'b', 3: 'b', 4: 'r', 5: 'g'}", "[7, 1, 2, 2, 7.0, 1]"),
                *("0 1 2 2 0 1", "0\n1\n2\n2\n0\n1", "v,c\n0,0\n1,1\n2,2\n3,2\n4,0\n5,1"),
                "[(0, 0), (1, 1), (2, 2), (3, 2), (4, 0), (5, 1)]",
                "Run 1\n,Color,Node\n" + "".join(f"9,{c},{v}\n" for v, c in enumerate("rgbbrg")),
            ],
        }
        for problem, texts in forms.items():
            for text in texts:
                with self.subTest(text):
                    run = self.verify(problem, text + "\n", "--optimal")
                    self.assertEqual(run.returncode, 0, run.stdout + run.stderr)

    def test_the_size_stands_first_only_in_solutions_for_pace(self):
        pace = rows("p ds {n} {m}", "{u} {v}", first=1)(nx.circular_ladder_graph(3))
        self.assertIn("value=2 ", self.verify("dominating-set", "c\n2\n1\n5\n", graph=pace).stdout)
        self.assertIn("value=3 ", self.verify("dominating-set", "2\n1\n5\n").stdout)

    def test_a_false_solution_is_rejected_with_its_flaw(self):
        for problem, text, flaw in [
            ("tour", "0 1 2 3 4 5", "2 -- 3 is not an edge"),
            ("tour", "[(0,1),(1,2),(2,0),(3,4),(4,5),(5,3)]", "several cycles"),
            ("tour", '{"value": 5, "solution": [0, 1, 2, 5, 4, 3]}', "states the value 5"),
            ("tour", '{"leaves": [0, 1, 2]}', "neither a cycle nor edges"),
            ("tour", "False [0, 1, 2, 5, 4, 3]", "states that there is no"),
            ("tour", "([0, 1, 2, 5, 4, 3], 5)", "states the value 5"),
            ("colouring", "True [0, 0, 1, 1, 2, 2]", "0 -- 1 is an edge whose"),
            ("independent-set", "[0, 3]", "0 -- 3 is an edge"),
            ("independent-set", "[0, 4, 0]", "listed twice"),
            ("independent-set", "[1, 6]", "no vertex 6"),
            ("dominating-set", "[0, 1]", "vertex 5 is not in the set"),
            ("dominating-set", "[]", "vertex 0 is not in the set"),
            ("dominating-set", "None", "no witness"),
            ("colouring", "[[0, 4], [1, 5], [2]]", "vertex 3 has no colour"),
            ("colouring", "{0: 0, 1: 1, 2: 2, 3: None, 4: 0, 5: 1}", "vertex 3 has no colour"),
            ("colouring", "[0, 1, 2, 0.0, 2, 1]", "0 -- 3 is an edge whose"),
            ("colouring", "[0, 1, 2]", "it colours 3 vertices"),
        ]:
            with self.subTest(text):
                run = self.verify(problem, text + "\n")
                self.assertEqual(run.returncode, 1, run.stderr)
                self.assertRegex(run.stdout, f"^REJECTED graph 1: .*{flaw}")

    def test_a_solution_that_could_be_misread_is_an_error(self):
        for problem, text, graph in [
            ("colouring", "[0, 1, 2, 3]", K4),
            ("independent-set", "[1, 0, 0, 0]", K4),
            ("independent-set", "{0: 0.5}", PRISM),
            *(("colouring", text, "C~") for text in ("2 [0, 0, 1, 1]", "c(1, 1, 2, 2)")),
            *(("colouring", text, "C~") for text in ("No colouring was found", "color\n0\n1\n2")),
            ("colouring", "[colours, 0, 1, 2]", "C~"),
            ("colouring", "[[1, 0, 0], [0, 1, 0], [0, 0, 1]]", "Bw"),
            ("tour", "i,j,x\n0,1,1\n1,2,1\n2,3,1\n3,0,0\n", "C~"),
            ("tour", "{(0, 1): 1, (1, 2): 0.5, (2, 3): 1, (3, 0): 0}", "C~"),
            ("tour", "[(0, 1, 1.0), (1, 2, 1.0), (2, 3, 0.0), (3, 0, 0.0)]", "C~"),
            ("independent-set", '{"problem": "dominating-set", "solution": [0, 4]}', PRISM),
        ]:
            with self.subTest(text):
                self.assertEqual(self.verify(problem, text, graph=graph).returncode, 2)


if __name__ == "__main__":
    unittest.main()
