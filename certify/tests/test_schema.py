"""Real certificates fit the JSON Schema, and malformed ones do not."""

import json
import subprocess
import unittest
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "docs/certificate.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


class Schema(unittest.TestCase):
    def test_is_a_schema(self) -> None:
        VALIDATOR.check_schema(SCHEMA)

    def test_accepts_what_certify_writes(self) -> None:
        command = "nauty-geng -q 6 | halin certify - examples/graphs/frucht.edges"
        lines = subprocess.check_output(command, shell=True, cwd=ROOT).splitlines()
        self.assertEqual(len(lines), 157)
        for line in lines:
            VALIDATOR.validate(json.loads(line))

    def test_refuses_other_shapes(self) -> None:
        for name in (
            "edge-of-three",
            "long-step",
            "missing-key",
            "other-format",
            "short-step",
            "unknown-key",
            "unknown-rule",
            "verdict-is-null",
            "version-2",
        ):
            text = (ROOT / f"checker/tests/fixtures/unreadable/{name}.json").read_text()
            self.assertFalse(VALIDATOR.is_valid(json.loads(text)), name)


if __name__ == "__main__":
    unittest.main()
