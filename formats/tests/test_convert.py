"""What `halin convert` writes is the same graph to networkx, Graphviz and nauty; and back."""

import csv
import io
import json
import subprocess
import tempfile
import unittest
from pathlib import Path

import networkx as nx

NAMES = ["Ann", "New York", 'a "b"', "é😀", "x<y>&z", "a,b;c", "1", "01", "node", "#9", "c\\d", "]"]
FIXTURES = Path(__file__).parent / "fixtures"


def run(*command, given=b""):
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def node_link(graph):
    nodes = [{"id": v} for v in graph]
    links = [{"source": u, "target": v} for u, v in graph.edges]
    return json.dumps({"nodes": nodes, "links": links}).encode()


def convert(graph, to):
    return run("halin", "convert", "--to", to, given=node_link(graph))


def as_halin_reads(text):
    return nx.node_link_graph(json.loads(run("halin", "convert", "--to", "json", given=text)))


def by_dimacs2g(text):
    with tempfile.NamedTemporaryFile() as file:  # It cannot read a pipe.
        Path(file.name).write_bytes(text)
        return run("nauty-dimacs2g", file.name)


def parts(graph):
    return {str(v) for v in graph}, {frozenset(map(str, edge)) for edge in graph.edges}


class Convert(unittest.TestCase):
    connected = nx.relabel_nodes(nx.frucht_graph(), dict(enumerate(NAMES)))
    named = nx.compose(connected, nx.empty_graph(["alone"]))
    numbered = nx.disjoint_union(nx.dodecahedral_graph(), nx.empty_graph(50))

    def assert_same(self, graph, expected):
        self.assertEqual(parts(graph), parts(expected))

    def test_networkx_reads_documents_with_their_names(self):
        readers = {"gml": nx.read_gml, "graphml": nx.read_graphml, "gexf": nx.read_gexf}
        for to, read in readers.items():
            with self.subTest(to):
                self.assert_same(read(io.BytesIO(convert(self.named, to))), self.named)

    def test_halin_reads_what_networkx_writes(self):
        plain = nx.relabel_nodes(self.named, lambda name: name.replace('"', ""))
        for write in nx.write_gml, nx.write_graphml, nx.write_gexf, nx.write_pajek:
            with self.subTest(write.__name__):
                file = io.BytesIO()
                write(plain, file)
                self.assert_same(as_halin_reads(file.getvalue()), plain)

    def test_json_opens_by_either_key(self):
        data = json.loads(convert(self.named, "json"))
        for key in "links", "edges":
            self.assert_same(nx.node_link_graph(data, link=key), self.named)

    def test_tables(self):
        rows = list(csv.reader(io.StringIO(convert(self.connected, "csv").decode())))
        self.assertEqual(rows[0], ["Source", "Target"])
        self.assert_same(nx.Graph(rows[1:]), self.connected)
        wheel = nx.relabel_nodes(nx.wheel_graph(6), "v{}".format)
        for to, delimiter in ("edgelist", " "), ("tsv", "\t"):
            file = io.BytesIO(convert(wheel, to))
            self.assert_same(nx.read_edgelist(file, delimiter=delimiter), wheel)

    def test_a_formula_in_csv_stays_text(self):
        text = convert(nx.Graph([("=1+1", "-2"), ("@x", "-2")]), "csv")
        self.assertEqual(text, b"Source,Target\n'=1+1,-2\n-2,'@x\n")
        with self.assertRaises(subprocess.CalledProcessError):
            convert(nx.Graph([("=x", "'=x")]), "csv")

    def test_graphviz_reads_dot_and_halin_reads_its_layout(self):
        dot = convert(self.named, "dot")
        drawn = json.loads(run("neato", "-Tjson0", given=dot))
        names = [node["name"] for node in drawn["objects"]]
        graph = nx.Graph((names[edge["tail"]], names[edge["head"]]) for edge in drawn["edges"])
        self.assert_same(nx.compose(graph, nx.empty_graph(names)), self.named)
        self.assert_same(as_halin_reads(run("neato", given=dot)), self.named)

    def test_nauty_reads_the_formats_without_names(self):
        graph6 = nx.to_graph6_bytes(self.numbered, header=False)
        self.assertEqual(convert(self.numbered, "graph6"), graph6)
        size = f"n={len(self.numbered)}\n".encode()
        pace = convert(self.numbered, "pace").replace(b"\n", b"\ne ").replace(b"tw", b"edge")
        for sparse in (
            convert(self.numbered, "sparse6"),
            by_dimacs2g(convert(self.numbered, "dimacs")),
            by_dimacs2g(pace.removesuffix(b"e ")),
            run("nauty-amtog", "-q", given=size + convert(self.numbered, "matrix")),
        ):
            self.assertEqual(run("nauty-copyg", "-gq", given=sparse), graph6)

    def test_planar_code_holds_just_the_graphs_that_nauty_calls_planar(self):
        graphs = run("nauty-geng", "-q", "7")
        with tempfile.NamedTemporaryFile(suffix=".g6") as planar:
            run("nauty-planarg", "-q", "-", planar.name, given=graphs)
            code = run("halin", "convert", "--to", "planar_code", planar.name)
            verdicts = run("halin", "verify", "embedding", planar.name, "-", given=code)
        self.assertEqual(verdicts.count(b"VERIFIED"), 822)  # OEIS A005470.
        for line in run("nauty-planarg", "-qv", given=graphs).splitlines()[::20]:
            with self.assertRaises(subprocess.CalledProcessError):
                run("halin", "convert", "--to", "planar_code", given=line)

    def test_a_copy_of_utf_16_declares_its_true_encoding(self):
        copy = run("halin", "filter", "halin", FIXTURES / "other/utf16.graphml")
        self.assertEqual(sorted(nx.read_graphml(io.BytesIO(copy))), ["é1", "é2", "é3", "é4"])


if __name__ == "__main__":
    unittest.main()
