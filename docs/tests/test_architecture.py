"""Includes point the way that docs/architecture.md says. The checker has a test of its own."""

import re
import unittest
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def includes(folder: str) -> Iterator[tuple[Path, str]]:
    for path in (ROOT / folder).rglob("*.[ch]pp"):
        if "tests" not in path.relative_to(ROOT).parts:
            for included in re.findall(r'#include [<"](.*)[">]', path.read_text()):
                yield path, included


class Includes(unittest.TestCase):
    def test_core_needs_only_the_standard_library(self) -> None:
        for path, included in includes("core"):
            is_own = any(
                (folder / included).exists() for folder in (ROOT / "core/src", ROOT / "core/include")
            )
            allowed = {"boost.hpp": "boost/.*", "large_array.cpp": "sys/mman.h"}.get(path.name, "")
            self.assertTrue(
                is_own or re.fullmatch(f"[a-z_]+|{allowed}", included), f"{path}: {included}"
            )
            self.assertNotRegex(included, r"\.\.|stream$|stdio")

    def test_generators_and_oracles_use_neither_core_nor_the_checker(self) -> None:
        for _, included in [*includes("proptests/include"), *includes("proptests/oracles")]:
            self.assertNotRegex(included, r"^halin/(?!proptests/)|\.\.")

    def test_the_parts_of_certify_include_only_earlier_ones(self) -> None:
        table = (ROOT / "docs/architecture.md").read_text().split("| Part |")[1].split("\n\n")[0]
        rows = [re.findall(r"`(\w+)`", line.split("|")[1]) for line in table.splitlines()[2:]]
        rank = {part: (i, row.index(part)) for i, row in enumerate(rows) for part in row}
        for path, included in includes("certify"):
            part = Path(path.relative_to(ROOT / "certify").parts[0]).stem
            other = Path(Path(included).parts[0]).stem
            if (ROOT / "certify" / included).exists() and other != part:
                self.assertLess(rank[other], rank[part], f"{path}: {included}")


if __name__ == "__main__":
    unittest.main()
