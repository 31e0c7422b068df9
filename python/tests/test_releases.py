"""Holds the package to what each release did. The expected values are that release's own output."""

import sys
from pathlib import Path

RELEASES = Path(__file__).resolve().parents[2] / "releases"
sys.path.insert(0, str(RELEASES))

import transcript  # noqa: E402


def test_a_program_on_the_package_prints_the_same():
    cases = [
        (file.parent, command, then)
        for file in RELEASES.glob("*/python.txt")
        for command, then in transcript.cases(file)
    ]
    assert cases
    for release, command, then in cases:
        assert transcript.run(command, release) == then
