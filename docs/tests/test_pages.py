"""Runs what the manual shows, page by page, in a scratch folder.

A `console` block is commands and their output, where ... stands for any text. A `cpp` block is
built as ./example. A `python` block is run, and a `json` block is checked as a certificate. An `sh`
block installs or takes long, so it is only read for the jobs and presets that it names. A `pycon`
block needs the Python package, whose tests run it.
"""

import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["HALIN_BUILD"])
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMPILE = [
    *(os.environ["CXX"], "-std=c++20", "-x", "c++", "-", "-x", "none", "-o", "example"),
    *(f"-I{ROOT}/{folder}/include" for folder in ("core", "certify", "formats", "proptests", "solve")),
    f"-I{BUILD}/checker/include",
    *(f"{BUILD}/{name}/libhalin_{name}.a" for name in ("certify", "formats", "solve", "checker", "core")),
    *("-lcgraph", "-lfmt", "-lpugixml", "-lz", "-lrapidcheck"),
]


class Pages(unittest.TestCase):
    def run_in(self, folder: Path, command: list[str], given: str = "") -> str:
        environment = os.environ | {
            "PATH": f"{folder}/bin:{os.environ['PATH']}",
            "PARALLEL_HOME": str(folder),
        }
        run = subprocess.run(
            command,
            cwd=folder,
            env=environment,
            input=given,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        self.assertEqual(run.returncode, 0, f"{command}\n{run.stdout}")
        return run.stdout

    def run_block(self, folder: Path, language: str, text: str) -> None:
        if language == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
                pattern = ".*".join(map(re.escape, shown.strip("\n").split("...")))
                output = self.run_in(folder, ["bash", "-o", "pipefail", "-c", command])
                self.assertRegex(output.strip("\n"), f"(?s)^{pattern}$", command)
        elif language == "sh":
            for job in re.findall(r"\./dev (\w+)", text):
                self.assertIn(f"\n  {job})", (ROOT / "dev").read_text())
            for preset in re.findall(r"--preset (\w+)", text):
                self.assertIn(f'"name": "{preset}"', (ROOT / "CMakePresets.json").read_text())
        elif language not in ("text", "pycon"):
            self.run_in(
                folder,
                {"cpp": COMPILE, "python": [sys.executable], "json": ["halin-check"]}[language],
                text,
            )

    def test_examples(self) -> None:
        for page in PAGES:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as name:
                folder = Path(name)
                (folder / "examples").symlink_to(ROOT / "examples")
                (folder / "bin").mkdir()
                (folder / "bin/python3").symlink_to(sys.executable)
                for language, text in re.findall(
                    r"^```(\w*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL
                ):
                    self.run_block(folder, language, text)

    def test_the_demo(self) -> None:
        self.assertRegex(
            self.run_in(ROOT, ["examples/demo.sh"]), r"\n +4 VERIFIED halin=yes d3-reducible=yes\n"
        )

    def test_links(self) -> None:
        for page in PAGES:
            for path, anchor in re.findall(
                r"(?:\]\(|src=\")([^)#\"]*)#?([^)\"]*)",
                re.sub(r"(?s)```.*?```", "", page.read_text()),
            ):
                if path.startswith("https://"):
                    continue
                target = page.parent / path if path else page
                headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                self.assertIn(
                    anchor,
                    ["", *(heading.lower().replace(" ", "-") for heading in headings)],
                    page.name,
                )

    def test_every_format_is_in_the_table(self) -> None:
        names = re.findall(r"--from .*: (.*)", self.run_in(ROOT, ["halin", "count", "--help"]))[
            0
        ].split(", ")
        for name in names:
            self.assertIn(f"`{name}`", (ROOT / "docs/formats.md").read_text())


if __name__ == "__main__":
    unittest.main()
