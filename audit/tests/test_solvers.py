"""`halin audit` catches each bug of solvers.py, with a small graph, and passes its right code."""

import subprocess
import sys
import unittest

ARGUMENTS = {
    "planarity": ["planarity"],
    "obstruction": ["planarity", "--largest", "6"],
    "hamiltonicity": ["hamiltonicity"],
    "heuristic": ["treewidth"],
    "exact": ["treewidth", "--exact", "--largest", "8", "--count", "20"],
}

# The method, the bug, and the most vertices that its counterexample may have.
BUGS = [
    ("planarity", "applies-the-bound-to-tiny-graphs", 1),
    ("planarity", "has-a-strict-bound", 8),
    ("planarity", "tests-only-the-first-component", 3),
    ("planarity", "skips-sparse-graphs", 7),
    ("planarity", "draws-any-fragment-first", 7),
    ("planarity", "interleaves-blocks", 5),
    ("planarity", "has-64-bit-rows", 65),
    ("obstruction", "never-drops-the-first-edge", 6),
    ("hamiltonicity", "takes-an-edge-for-a-cycle", 2),
    ("hamiltonicity", "finds-only-a-path", 3),
    ("hamiltonicity", "has-too-weak-a-dirac-bound", 3),
    ("hamiltonicity", "counts-only-one-component", 3),
    ("hamiltonicity", "forgets-to-unmark", 5),
    ("hamiltonicity", "trusts-three-connected-cubic-graphs", 10),
    ("hamiltonicity", "recurses", 1100),
    ("heuristic", "adds-no-fill-edges", 6),
    ("heuristic", "leaves-components-apart", 2),
    ("heuristic", "hangs-a-bag-from-its-last-neighbour", 4),
    ("exact", "counts-the-bag", 1),
    ("exact", "says-at-least-one", 1),
    ("exact", "is-only-a-heuristic", 8),
]


def audit(method, *bug):
    command = ["halin", "audit", *ARGUMENTS[method], "--", sys.executable, "solvers.py"]
    return subprocess.run([*command, method, *bug], capture_output=True, text=True, check=False)


class Solvers(unittest.TestCase):
    def test_right_programs_pass(self):
        for method in ARGUMENTS:
            with self.subTest(method):
                done = audit(method)
                self.assertEqual((done.returncode, done.stdout[:6]), (0, "AGREED"), done.stderr)

    def test_each_bug_is_caught_with_a_small_graph_and_the_right_answer(self):
        for method, bug, most_vertices in BUGS:
            with self.subTest(bug):
                done = audit(method, bug)
                self.assertEqual(done.returncode, 1, done.stdout)
                self.assertRegex(done.stderr, "the edges of the graph are .*\nhalin: the [gt]r")
                self.assertNotIn("Halin", done.stderr)
                order = int(done.stderr.split("this graph on ")[1].split()[0])
                self.assertLessEqual(order, most_vertices, done.stderr)


if __name__ == "__main__":
    unittest.main()
