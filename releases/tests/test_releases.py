"""Holds this build to what each release did. The expected values are that release's own output."""

import json
import sys
import unittest
from pathlib import Path

RELEASES = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(RELEASES))

import transcript  # noqa: E402


def shape(output):
    """The path and the type of each value in some lines of JSON."""
    found = set()
    stack = [((number,), json.loads(line)) for number, line in enumerate(output.splitlines())]
    while stack:
        path, value = stack.pop()
        found.add((path, "number" if type(value) in (int, float) else type(value).__name__))
        if isinstance(value, dict):
            stack += [((*path, key), item) for key, item in value.items()]
        elif isinstance(value, list):
            stack += [((*path, "[]"), item) for item in value]
    return found


class Releases(unittest.TestCase):
    def hold(self, name, compare):
        files = sorted(RELEASES.glob(f"*/{name}.txt"))
        self.assertTrue(files)
        for file in files:
            cases = list(transcript.cases(file))
            self.assertEqual(len(cases), ("\n" + file.read_text()).count("\n$ "))
            for command, then in cases:
                with self.subTest(release=file.parent.name, command=command):
                    now = transcript.run(command, file.parent)
                    self.assertEqual(now.status, then.status)
                    compare(now.output, then.output)

    def test_stored_files_open(self):
        self.hold("stored", self.assertEqual)

    def test_a_program_on_the_headers_prints_the_same(self):
        self.hold("headers", self.assertEqual)

    def test_commands_flags_and_exit_codes_are_kept(self):
        self.hold("commands", self.assertEqual)

    def test_json_keys_are_kept(self):
        self.hold("keys", lambda now, then: self.assertEqual(shape(then) - shape(now), set()))

    def test_seeds_give_the_same_graphs(self):
        self.hold("seeds", self.assertEqual)

    def test_files_give_the_same_names_order_and_edges(self):
        self.hold("readings", self.assertEqual)


if __name__ == "__main__":
    unittest.main()
