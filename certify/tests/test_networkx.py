"""halin reads and judges what networkx writes, and networkx loads what halin writes."""

import io
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import networkx as nx

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def halin(*arguments: str, given: bytes = b"") -> bytes:
    return subprocess.run(
        ["halin", *arguments], input=given, stdout=subprocess.PIPE, check=True
    ).stdout


def edge_set(graph: nx.Graph) -> set[frozenset[str]]:
    return {frozenset(map(str, edge)) for edge in graph.edges}


def verify(kind: str, graph: nx.Graph, witness: str) -> str:
    with tempfile.NamedTemporaryFile() as file:
        nx.write_graphml_xml(graph, file.name)
        run = subprocess.run(
            ["halin", "verify", kind, file.name, "-"], input=witness, capture_output=True, text=True
        )
    return f"{run.returncode} {run.stdout}{run.stderr}"


class Networkx(unittest.TestCase):
    def test_its_graphs_are_read(self) -> None:
        words = nx.relabel_nodes(nx.frucht_graph(), lambda v: f"né{v}")
        for write in (nx.write_edgelist, nx.write_adjlist, nx.write_gml, nx.write_graphml_xml):
            for graph in (nx.frucht_graph(), words):
                file = io.BytesIO()
                write(graph, file)
                read = json.loads(halin("certify", given=file.getvalue()))["graph"]
                names = read.get("labels", range(read["vertices"]))
                self.assertEqual(
                    edge_set(nx.Graph((names[u], names[v]) for u, v in read["edges"])),
                    edge_set(graph),
                )

    def test_it_loads_our_graphs(self) -> None:
        def generated(name: str) -> bytes:
            return halin("generate", "halin", "70", "--to", name)

        expected = edge_set(nx.from_graph6_bytes(generated("graph6").strip()))
        for graph in (
            nx.from_sparse6_bytes(generated("sparse6").strip()),
            nx.read_edgelist(io.BytesIO(generated("edgelist"))),
            nx.read_graphml(io.BytesIO(generated("graphml"))),
            nx.node_link_graph(json.loads(generated("json"))),
        ):
            self.assertEqual((len(graph), edge_set(graph)), (70, expected))

    def test_it_accepts_our_embedding(self) -> None:
        line = halin("generate", "d3-reducible", "40")
        embedding = nx.PlanarEmbedding()
        embedding.set_data(
            {
                int(v): around
                for v, around in json.loads(halin("witness", "embedding", given=line)).items()
            }
        )
        embedding.check_structure()
        self.assertEqual(edge_set(embedding), edge_set(nx.from_graph6_bytes(line.strip())))

    def test_its_embeddings_verify_until_spoiled(self) -> None:
        for graph in (nx.dodecahedral_graph(), nx.hypercube_graph(3)):
            rotations = nx.check_planarity(graph)[1].get_data()
            self.assertRegex(verify("embedding", graph, str(rotations)), "^0 VERIFIED")
            next(iter(rotations.values())).reverse()
            self.assertRegex(verify("embedding", graph, str(rotations)), "^1 REJECTED.*genus 1")

    def test_its_kuratowski_subgraphs_verify_until_spoiled(self) -> None:
        for graph in (nx.petersen_graph(), nx.complete_graph(6), nx.hypercube_graph(4)):
            edges = list(nx.check_planarity(graph, counterexample=True)[1].edges)
            self.assertRegex(verify("kuratowski", graph, str(edges)), "^0 VERIFIED")
            self.assertRegex(
                verify("kuratowski", graph, str(edges[1:])), "^1 REJECTED.*not a subdivision"
            )

    def test_a_recogniser_on_it_passes_the_audit(self) -> None:
        self.assertRegex(
            halin("audit", "halin", "--", sys.executable, str(EXAMPLES / "recogniser.py")),
            b"^AGREED",
        )


if __name__ == "__main__":
    unittest.main()
