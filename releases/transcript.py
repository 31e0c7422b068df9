"""Transcripts: commands, and what a release printed for them.

A case is a line `$ COMMAND`, its standard output, and `[exit N]` unless N is 0. Lines that start
with `##` are comments. `python3 transcript.py FILE...` fills the files in anew from the programs on
the PATH, which must be those of the release that the files belong to.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FIXTURES = Path(__file__).resolve().parents[1] / "formats/tests/fixtures"

# `graph` prints the names, the order and the edges that halin reads.
PRELUDE = 'graph() { halin certify --trace-only "$@" | jq -c .graph; }\n'


@dataclass(frozen=True)
class Outcome:
    output: str
    status: int

    def __str__(self) -> str:
        return self.output + (f"[exit {self.status}]\n" if self.status else "")


CASE = re.compile(r"^\$ (.*)\n((?:(?!\$ |##|\[exit ).*\n)*)(?:\[exit (\d+)\]\n)?", re.MULTILINE)


def cases(transcript: Path) -> Iterator[tuple[str, Outcome]]:
    for command, output, status in CASE.findall(transcript.read_text(encoding="utf-8")):
        yield command, Outcome(output, int(status or 0))


def run(command: str, release: Path) -> Outcome:
    """Runs a command in a folder that has only links to `samples`, `layouts` and `release`."""
    with tempfile.TemporaryDirectory() as folder:
        for name in ("samples", "layouts"):
            (Path(folder) / name).symlink_to(FIXTURES / name)
        (Path(folder) / "release").symlink_to(release.resolve())
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", PRELUDE + command],
            cwd=folder,
            env=os.environ | {"LC_ALL": "C"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=120,
            check=False,
        )
    return Outcome(done.stdout.decode(), done.returncode)


def record(transcript: Path) -> None:
    def rerun(case: re.Match[str]) -> str:
        return f"$ {case[1]}\n{run(case[1], transcript.parent)}"

    transcript.write_text(CASE.sub(rerun, transcript.read_text(encoding="utf-8")), encoding="utf-8")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        record(Path(name))
