"""The Debian package, unpacked outside the checkout, and the checkout as a git URL."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = "recognize explain certify witness solve verify audit convert filter count generate draw".split()


class Package(unittest.TestCase):
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.shell(
            'cpack --config "$HALIN_BUILD/CPackConfig.cmake" -B . && dpkg-deb -x halin_*.deb .'
        )
        shutil.copytree(
            ROOT, cls.folder / "source", ignore=shutil.ignore_patterns(".git", "build")
        )
        cls.shell(
            "cd source; git init -qb main; git add .; git -c user.name=test -c user.email= commit -qm test"
        )

    @classmethod
    def shell(cls, command: str) -> str:
        environment = os.environ | {
            "PATH": f"{cls.folder}/usr/bin:{os.environ['PATH']}",
            "ROOT": str(ROOT),
            "CCACHE_BASEDIR": str(cls.folder),  # The two fetched builds can then share core.
        }
        run = subprocess.run(
            ["bash", "-eo", "pipefail", "-c", command],
            cwd=cls.folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        if run.returncode != 0:
            raise AssertionError(f"{command}\n{run.stdout}")
        return run.stdout

    def test_declares_the_libraries_that_it_needs(self) -> None:
        depends = self.shell("dpkg-deb -f halin_*.deb Depends")
        for library in ("libc6", "libcgraph", "libfmt", "libpugixml", "libstdc++", "zlib1g"):
            self.assertIn(library, depends)

    def test_certifies_and_checks(self) -> None:
        graph = "usr/share/doc/halin/examples/graphs/frucht.edges"
        self.assertRegex(
            self.shell(f"usr/bin/halin certify {graph} | usr/bin/halin-check --graph {graph}"),
            "^VERIFIED halin=yes",
        )
        self.shell("test -s usr/share/halin/certificate.schema.json")

    def test_find_package(self) -> None:
        build = "cmake -G Ninja -S usr/share/doc/halin/examples/{0} -B {0} -D CMAKE_PREFIX_PATH=$PWD/usr; ninja -C {0}"
        self.shell(build.format("library"))
        self.assertEqual(self.shell("library/prism"), "3 decompositions\n")
        self.shell(build.format("proptests"))
        report = self.shell("! RC_PARAMS='seed=1 max_success=1000' proptests/own-recogniser")
        self.assertRegex(
            report, r"(?s)seed=1.*OK, passed 1000 tests.*Falsifiable.*\b[4-9] vertices, graph6 "
        )

    def test_the_checker_is_a_library(self) -> None:
        (self.folder / "check").mkdir()
        (self.folder / "check/main.cpp").write_text(
            "#include <iostream>\n#include <halin/checker.hpp>\n"
            "int main() { return halin::checker::check(std::cin, {}, [](const auto&) {}) ? 0 : 1; }\n"
        )
        (self.folder / "check/CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.25)\nproject(check CXX)\nfind_package(halin REQUIRED)\n"
            "add_executable(check main.cpp)\ntarget_link_libraries(check halin::checker)\n"
        )
        self.shell(
            "cmake -G Ninja -S check -B check -D CMAKE_PREFIX_PATH=$PWD/usr -D CMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON"
        )
        self.shell("ninja -C check; halin generate halin 9 | halin certify | check/check")

    def test_pkg_config(self) -> None:
        flags = "$(PKG_CONFIG_PATH=$(dirname $(find usr -name halin.pc)) pkg-config --cflags --libs halin)"
        self.assertEqual(
            self.shell(f"$CXX -std=c++20 $ROOT/examples/library/prism.cpp {flags} && ./a.out"),
            "3 decompositions\n",
        )

    def assert_certifies(self, program: str) -> None:
        for graph, verdict in {"frucht.gml": "yes", "trunctet.dimacs": "no", "wheel6.neato.dot": "yes"}.items():
            self.assertRegex(
                self.shell(f"{program} $ROOT/formats/tests/fixtures/samples/{graph}"),
                f"^VERIFIED halin={verdict} .* graph=bound",
            )
        self.assertRegex(self.shell(f"! {program} missing.g6"), "^missing.g6: cannot read the input")

    def test_certify_and_formats_by_find_package(self) -> None:
        self.shell(
            "cmake -G Ninja -S usr/share/doc/halin/examples/certify -B certify -D CMAKE_PREFIX_PATH=$PWD/usr; ninja -C certify"
        )
        self.assert_certifies("certify/certify-file")

    def test_certify_and_formats_by_pkg_config(self) -> None:
        flags = "$(PKG_CONFIG_PATH=$(dirname $(find usr -name halin.pc)) pkg-config --cflags --libs halin-formats)"
        self.shell(f"$CXX -std=c++20 $ROOT/examples/certify/certify_file.cpp {flags} -o by-flags")
        self.assert_certifies("./by-flags")

    def test_certify_and_formats_by_fetch_content(self) -> None:
        self.shell(
            "cmake -G Ninja -S source/examples/certify -B both -D HALIN_URL=file://$PWD/source -D CMAKE_UNITY_BUILD=ON; ninja -C both"
        )
        self.assert_certifies("both/certify-file")
        self.assertNotRegex((self.folder / "both/CMakeCache.txt").read_text(), "CLI11|GTest")

    def test_each_installed_header_stands_alone(self) -> None:
        for name in ("certify", "formats", "names", "solve"):
            self.shell(f"echo '#include <halin/{name}.hpp>' | $CXX -std=c++20 -Iusr/include -fsyntax-only -xc++ -")

    def test_fetch_content_builds_only_core(self) -> None:
        self.shell(
            "cmake -G Ninja -S source/examples/library -B fetched -D HALIN_URL=file://$PWD/source -D CMAKE_UNITY_BUILD=ON; ninja -C fetched"
        )
        self.assertEqual(self.shell("fetched/prism"), "3 decompositions\n")
        self.assertEqual(
            self.shell(
                "find fetched -name '*.a' -printf '%f\\n' -o -name halin-check -type f -print"
            ),
            "libhalin_core.a\n",
        )
        self.assertNotRegex(
            (self.folder / "fetched/CMakeCache.txt").read_text(),
            "Boost|GTest|nlohmann|rapidcheck|fmt_DIR",
        )

    def test_the_manuals_have_every_flag(self) -> None:
        for program in ["halin-check", *(f"halin {command}" for command in COMMANDS)]:
            page = (
                (self.folder / f"usr/share/man/man1/{program.split()[0]}.1")
                .read_text()
                .replace("\\-", "-")
            )
            for flag in re.findall("--[a-z-]+", self.shell(f"{program} --help | grep '^  -'")):
                self.assertIn(flag, page)
                self.assertIn(flag, (ROOT / "docs/commands.md").read_text())

    def test_completion(self) -> None:
        for line, expected in {
            "halin ce": "certify",
            "halin certify --tr": "--trace-only",
            "halin filter d": "d3-reducible dual-3-tree",
            "halin audit d": "d3-reducible dual-3-tree decomposition",
            "halin solve to": "tour tour-count",
            "halin verify ku": "kuratowski",
            "halin count --from sp": "sparse6",
            "halin draw --layout l": "lombardi",
            "halin generate halin 9 --to planar_": "planar_code",
            "halin witness embedding --to planar_": "planar_code",
            "halin-check --require w": "wheel",
        }.items():
            script = f". usr/share/bash-completion/completions/{line.split()[0]}; COMP_WORDS=({line}); COMP_CWORD={line.count(' ')}"
            self.assertEqual(
                self.shell(script + '; _halin $COMP_WORDS; echo -n "${COMPREPLY[*]}"'),
                expected,
                line,
            )


if __name__ == "__main__":
    unittest.main()
