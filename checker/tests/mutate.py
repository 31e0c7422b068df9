"""Disables each of the checker's conditions in turn, and reports those that no test notices.

A condition is the first argument of `require` or `expect`. If it is joined by &&, each part is made
true instead; if by ||, each part is also made false. One build holds all the mutants, and the
variable MUTANT chooses among them.
"""

import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parent
TOKEN = re.compile(r"""//.*|"(?:\\.|[^"\\])*"|(?<!\d)'(?:\\.|[^'\\])'|&&|\|\||[][(){},]""")
CALL = re.compile(r"(?<!void )\b(?:require|expect)(?:<\w+>)?\(")
SWITCH = """#include <cstdlib>
inline bool mutant(int number) {
  static const int chosen = std::atoi(std::getenv("MUTANT"));
  return number == chosen;
}
"""


def first_argument(source: str, start: int) -> tuple[int, dict[str, list[int]]]:
    """Where the argument that begins at `start` ends, and where its outermost operators are."""
    operators: dict[str, list[int]] = {"&&": [], "||": []}
    depth = 0
    for token in TOKEN.finditer(source, start):
        if depth == 0 and token[0] == ",":
            return token.start(), operators
        if depth == 0 and token[0] in operators:
            operators[token[0]].append(token.start())
        depth += (token[0] in "([{") - (token[0] in ")]}")
    raise ValueError("a condition has no message")


def instrument(path: Path, mutants: list[str]) -> str:
    """The source with its switches. Each is described in `mutants`, under its number."""
    source = path.read_text()
    pieces, done = [], 0
    for call in CALL.finditer(source):
        end, operators = first_argument(source, call.end())
        place = f"{path.name}:{source.count(chr(10), 0, call.start()) + 1}"

        def switched(code: str, text: str, value: bool) -> str:
            mutants.append(f"{place}: {' '.join(text.split())} made {str(value).lower()}")
            return f"(({code}) {'|| ' if value else '&& !'}mutant({len(mutants) - 1}))"

        whole = source[call.end() : end]
        operator = "||" if operators["||"] else "&&"
        cuts = [call.end() - 2, *operators[operator], end]
        parts = [source[left + 2 : right] for left, right in zip(cuts, cuts[1:])]
        code = operator.join(switched(part, part, operator == "&&") for part in parts)
        pieces += [
            source[done : call.end()],
            switched(code, whole, True) if operator == "||" else code,
        ]
        done = end
    return "".join(pieces) + source[done:]


def build(folder: Path) -> list[str]:
    mutants = ["no mutant"]
    (folder / "switch.h").write_text(SWITCH)
    (folder / "halin").mkdir()
    (folder / "halin/checker.hpp").write_text('#include "../checker.hpp"\n')
    for path in sorted(TESTS.parent.glob("*.[ch]pp")):
        (folder / path.name).write_text(instrument(path, mutants))
    compiler = ["g++", "-std=c++20", "-D_GLIBCXX_ASSERTIONS", "-include", "switch.h", "-I."]
    library = [f"{path.stem}.o" for path in folder.glob("*.cpp") if path.stem != "main"]
    tests = [str(TESTS / f"{name}_test.cpp") for name in ("library", "fixtures", "program")]
    for arguments in (
        ["-c", *(path.name for path in folder.glob("*.cpp"))],
        ["main.o", *library, "-o", "halin-check"],
        ['-DHALIN_VERSION=""', *tests, *library, "-lgtest_main", "-lgtest", "-o", "tests"],
    ):
        subprocess.run(compiler + arguments, cwd=folder, check=True)
    return mutants


def survives(folder: Path, number: int) -> bool:
    """A mutant that loops or eats memory has been noticed too."""
    environment = os.environ | {"MUTANT": str(number), "PATH": f"{folder}:{os.environ['PATH']}"}
    command = ["prlimit", "--as=2000000000", "--cpu=10", "--core=0", str(folder / "tests")]
    command += ["--gtest_fail_fast", "--gtest_filter=-*Version*:Large*"]
    return subprocess.run(command, cwd=TESTS, env=environment, capture_output=True).returncode == 0


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        mutants = build(folder)
        if not survives(folder, 0):
            sys.exit("the tests fail without a mutant")
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            results = list(
                pool.map(lambda number: survives(folder, number), range(1, len(mutants)))
            )
    for description, survived in zip(mutants[1:], results):
        if survived:
            print("SURVIVED", description)
    print(f"{len(results)} mutants, of which {sum(results)} survived")
    return int(any(results))


if __name__ == "__main__":
    sys.exit(main())
