"""`halin audit` catches each bug of gallery.py, with a small graph, and passes its right code."""

import subprocess
import sys
import unittest

SUBJECTS = {"marks": "halin", "faces": "halin", "d3": "d3-reducible"}

# The method, the bug, and the most vertices that its counterexample may have.
BUGS = [
    ("marks", "calls-tiny-graphs-halin", 1),
    ("marks", "builds-the-graph-from-its-edges", 5),
    ("marks", "confuses-halin-with-d3", 8),
    ("marks", "forgets-the-fan-veto", 10),
    ("marks", "does-not-pass-marks-on", 12),
    ("marks", "has-no-fan-rule", 5),
    ("marks", "makes-one-pass", 12),
    ("marks", "knows-only-the-short-size-field", 65),
    ("marks", "has-32-bit-rows", 34),
    ("marks", "has-64-bit-rows", 66),
    ("marks", "has-128-bit-rows", 130),
    ("d3", "keeps-a-degree-in-a-byte", 264),
    ("d3", "accepts-a-k4-component", 5),
    ("d3", "accepts-any-kernel-with-six-edges", 5),
    ("d3", "accepts-any-kernel-with-four-vertices", 4),
    ("d3", "accepts-any-complete-kernel", 5),
    ("d3", "accepts-any-cubic-kernel", 6),
    ("faces", "allows-degree-2", 5),
    ("faces", "tries-only-the-first-face", 6),
    ("faces", "wants-a-face-past-half-and-one", 4),
    ("faces", "counts-edges-only", 8),
    ("wheel", "lets-the-rim-be-several-cycles", 7),
    ("decomposition", "sorts-the-leaves", 6),
    ("decomposition", "gives-up-past-20", 22),
    ("embedding", "stores-rotations-in-sets", 4),
]


def audit(method, *bug):
    command = ["halin", "audit", SUBJECTS.get(method, method), "--timeout", "60", "--"]
    command += [sys.executable, "gallery.py", method, *bug]
    return subprocess.run(command, capture_output=True, text=True, check=False)


class Gallery(unittest.TestCase):
    def test_right_programs_pass(self):
        for method in dict.fromkeys(method for method, _, _ in BUGS):
            with self.subTest(method):
                done = audit(method)
                self.assertEqual((done.returncode, done.stdout[:6]), (0, "AGREED"), done.stderr)

    def test_each_bug_is_caught_with_a_small_graph_and_its_explanation(self):
        for method, bug, most_vertices in BUGS:
            with self.subTest(bug):
                done = audit(method, bug)
                self.assertEqual(done.returncode, 1, done.stdout)
                self.assertRegex(
                    done.stderr, r"the program (says|gives).*\n.*\nhalin: (Not )?Halin: "
                )
                order = int(done.stderr.split(" graph on ")[1].split()[0])
                self.assertLessEqual(order, most_vertices, done.stderr)


if __name__ == "__main__":
    unittest.main()
