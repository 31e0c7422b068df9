"""The adapters in examples/audit for the system's libraries, and `halin verify planarity`."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples/audit"
NETWORKX = f"{sys.executable} {EXAMPLES}/audit_networkx.py"


def run(command):
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run(
            ["bash", "-o", "pipefail", "-c", command], cwd=folder, capture_output=True, text=True
        )


class Libraries(unittest.TestCase):
    def assert_ends(self, command, status, pattern):
        done = run(command)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertRegex(done.stdout + done.stderr, pattern)

    def test_networkx_gives_true_witnesses_for_all_graphs_on_7_vertices(self):
        """OEIS A005470 has 822 planar graphs among the 1,044."""
        self.assert_ends(
            f"nauty-geng -q 7 >g; {NETWORKX} planarity <g | halin verify planarity g - | "
            "grep -c planar=yes",
            0,
            "^822\nhalin: 1044 verified",
        )

    def test_so_does_the_planarity_suite(self):
        self.assert_ends(
            f"nauty-geng -q 7 >g; {EXAMPLES}/audit_planarity.sh <g | halin verify planarity g - | "
            "grep -c planar=yes",
            0,
            "^822\nhalin: 1044 verified",
        )

    def test_the_heuristics_of_networkx_are_right_but_not_exact(self):
        for name in "min-degree", "min-fill-in":
            audit = f"halin audit treewidth --largest 10 --count 20 -- {NETWORKX} {name}"
            self.assert_ends(audit, 0, "^AGREED")
            self.assert_ends(audit.replace(" -- ", " --exact -- "), 1, "whose treewidth is")

    def test_boost_gives_true_answers_and_embeddings(self):
        self.assert_ends("halin audit planarity --largest 40 -- audit-boost", 0, "^AGREED")

    def test_the_subgraphs_of_boost_are_not_always_subdivisions(self):
        self.assert_ends(
            "halin audit planarity --largest 7 -- audit-boost --kuratowski", 1, "not a subdivision"
        )


if __name__ == "__main__":
    unittest.main()
