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

    def assert_uses_only(self, folder: str, ours: list[str], others: str) -> None:
        roots = [ROOT / folder, ROOT / folder / "src", *(ROOT / name / "include" for name in ours)]
        found = list(includes(folder))
        self.assertGreater(len(found), 20)
        for path, included in found:
            is_ours = ".." not in included and any((root / included).is_file() for root in roots)
            self.assertTrue(is_ours or re.fullmatch(f"[a-z_]+|{others}", included), f"{path}: {included}")

    def test_certify_uses_core_the_checker_and_headers_alone(self) -> None:
        self.assert_uses_only("certify", ["core", "certify"], r"(halin/checker|checker/\w+|boost/.*|report_files)\.hpp")

    def test_audit_uses_core_certify_and_the_builders_of_graphs(self) -> None:
        self.assert_uses_only("audit", ["core", "certify", "audit"], r"halin/proptests/detail/\w+\.hpp")

    def test_solve_uses_core_and_large_integers(self) -> None:
        self.assert_uses_only("solve", ["core", "solve"], r"boost/multiprecision/.*")

    def test_formats_uses_core_and_parsers(self) -> None:
        self.assert_uses_only("formats", ["core", "formats"], "fmt/.*|nlohmann/json.hpp|pugixml.hpp|(zlib|iconv|cgraph).h")

    def test_the_program_reaches_no_source_folder(self) -> None:
        self.assert_uses_only("cli", ["core", "certify", "formats", "audit", "solve"], r"(CLI|fmt|nlohmann|sys)/.*|\w+\.h")
        with_cli11 = {path.name for path, included in includes("cli") if included.startswith("CLI/")}
        self.assertEqual(with_cli11, {"command_line.cpp", "flags.cpp"})

    def test_the_python_module_needs_no_library_but_headers(self) -> None:
        allowed = r"[a-z_]+|nanobind/.*|(bindings|checker/steps|halin/(certify|halin|detail/\w+|proptests/.*))\.hpp"
        found = list(includes("python"))
        self.assertGreater(len(found), 10)
        for path, included in found:
            self.assertRegex(included, f"^({allowed})$", path)
            self.assertFalse((ROOT / "formats/include" / included).exists(), path)

    def test_libraries_open_no_path_start_no_thread_and_do_not_print(self) -> None:
        for path, included in [*includes("certify"), *includes("formats"), *includes("audit"), *includes("solve")]:
            self.assertNotIn(included, ["fstream", "iostream", "cstdio", "thread", "future"], path)
            self.assertNotRegex(path.read_text(), r"\b(fmt::print|fopen|exit|abort)\(")

    def test_the_front_ends_use_only_the_listed_inner_headers(self) -> None:
        listed = {
            "cli": "audit certificate diagnostic document explanation format input judging numbers output"
            " planarity solving text verdicts witness_readers witness_writers",
            "python": "audit explanation judging member_walk names pictures solving verdicts work_graph",
        }
        for folder, names in listed.items():
            used = {Path(name).stem for _, name in includes(folder) if name.startswith("halin/detail/")}
            self.assertEqual(used, set(names.split()))

    def test_each_use_of_detail_is_spelled_out(self) -> None:
        for folder in ("core", "certify", "formats", "audit", "solve", "cli", "python", "proptests", "bench"):
            for path, _ in includes(folder):
                self.assertNotRegex(path.read_text(), r"using namespace (halin::)?detail\b", path)

    def test_libraries_know_no_flags(self) -> None:
        for folder in ("core", "certify", "formats", "audit", "solve", "checker"):
            for path in {path for path, _ in includes(folder)} - {ROOT / "checker/main.cpp"}:
                flags = "from|to|columns|names|simplify|max-vertices|layout|graph|json|help|weights|unweighted"
                self.assertNotRegex(path.read_text(), f"--({flags})", path)


if __name__ == "__main__":
    unittest.main()
