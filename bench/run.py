"""Times halin beside its peers, and prints the tables of docs/performance.md.

The arguments choose among the parts: library, files, streams, rules, scale, readers, proved,
listing, solve and python. All run by default.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from plot import draw

FAMILIES = ["halin", "wheel", "caterpillar", "d3-reducible", "near-miss"]


def print_table(title: str, header: list[str], rows: Iterable[list[str]]) -> None:
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|---|{'--:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def shell(command: str, folder: Path) -> None:
    subprocess.run(command, shell=True, cwd=folder, check=True)


def best_times(commands: list[str], folder: Path, rounds: int) -> list[float]:
    """The commands take turns, so that a busy spell of the machine hits them alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(rounds):
        for command, its_times in zip(commands, times):
            start = time.perf_counter()
            subprocess.run(
                command.split(),
                cwd=folder,
                check=True,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            its_times.append(time.perf_counter() - start)
    return [min(its_times) for its_times in times]


def peak_bytes(command: str, folder: Path) -> int:
    shell(f"env time -f %M -o peak {command} >/dev/null", folder)
    return 1024 * int((folder / "peak").read_text())


def show(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def library(_folder: Path) -> None:
    # Boost's embedder recurses on the size of the graph.
    resource.setrlimit(resource.RLIMIT_STACK, (resource.getrlimit(resource.RLIMIT_STACK)[1],) * 2)
    report = json.loads(subprocess.check_output(["library-bench", "--benchmark_format=json"]))
    seconds: dict[tuple[str, int, str], float] = {}
    for result in report["benchmarks"]:
        if result.get("error_occurred"):
            sys.exit(f"{result['name']}: {result['error_message']}")
        family, n, side = result["name"].split("/")
        seconds[family, int(n), side] = result["real_time"] * 1e-9

    def row(family: str) -> list[str]:
        ours = seconds[family, 10**6, "halin"]
        ratios = [
            f"{seconds[family, 10**6, peer] / ours:.0f}x" for peer in ("libplanarity", "boost")
        ]
        return [family, show(ours), *ratios, f"{seconds[family, 10**7, 'halin'] / ours:.1f}x"]

    header = ["Family", "halin", "libplanarity takes", "Boost takes", "10,000,000 vertices take"]
    print_table("Edge array to verdict and trace, 1,000,000 vertices", header, map(row, FAMILIES))
    draw(seconds, FAMILIES, Path(__file__).resolve().parents[1] / "docs/pictures/speed.svg")


def files(folder: Path) -> None:
    def row(family: str, n: int = 500_000) -> list[str]:
        shell(f"library-bench {family} {n} >g.edges && halin certify g.edges >g.json", folder)
        lists: list[list[str]] = [[] for _ in range(n)]
        for line in (folder / "g.edges").read_text().splitlines():
            u, v = map(int, line.split())
            lists[u].append(str(v))
            lists[v].append(str(u))
        (folder / "g.txt").write_text(
            f"N={n}\n" + "".join(f"{v}: {' '.join(lists[v])} -1\n" for v in range(n))
        )
        shell(r"sed -E 's/[0-9]+/node_&/g' g.edges >t.edges && halin certify t.edges >t.json", folder)
        commands = [
            "planarity -s -q -p g.txt /dev/null",
            "halin recognize --threads 1 g.edges",
            "halin certify --threads 1 g.edges",
            "halin-check g.json",
            "halin recognize --threads 1 t.edges",
            "halin-check t.json --graph t.edges",
        ]
        peer, *ours = best_times(commands, folder, 5)
        return [family, show(peer), *(f"{peer / seconds:.1f}x" for seconds in ours)]

    header = ["Family", "`planarity`", "`halin recognize`", "`halin certify`", "`halin-check`"]
    header += ["`halin recognize`, text names", "`halin-check --graph`, text names"]
    print_table(
        "Whole processes, 500,000 vertices: times as fast as planarity", header, map(row, FAMILIES)
    )


def streams(folder: Path) -> None:
    shell("nauty-geng -q -c -d3 10 >g.g6 && head -n 500000 g.g6 >tenth.g6", folder)
    [planarg] = best_times(["nauty-planarg -nu g.g6"], folder, 1)
    [countg] = best_times(["nauty-countg --e -q g.g6"], folder, 3)

    def row(command: str) -> list[str]:
        one, two = best_times([f"halin {command} --threads {k} g.g6" for k in (1, 2)], folder, 3)
        peaks = [
            peak_bytes(f"halin {command} --threads 2 {name}.g6", folder) for name in ("tenth", "g")
        ]
        ratios = [f"{planarg / one:.0f}x", f"{countg / one:.1f}x", f"{one / two:.1f}x"]
        return [f"`{command}`", show(one), *ratios, f"{peaks[0] / 1e6:.0f}, {peaks[1] / 1e6:.0f}"]

    header = [
        "Command",
        "One thread",
        "`planarg` takes",
        "`countg` takes",
        "Gain on two",
        "MB for a tenth, for all",
    ]
    print_table(
        "nauty-geng -c -d3 10, from a file",
        header,
        map(row, ["count", "filter halin", "recognize", "certify"]),
    )


def rules(folder: Path) -> None:
    shell("halin generate halin 22 --all | nauty-ranlabg -q -S1 >h.g6", folder)
    shell("nauty-planarg -qp h.g6 h.pc && halin certify h.g6 >h.json", folder)
    [planarg] = best_times(["nauty-planarg -nu h.g6"], folder, 2)

    def row(command: str) -> list[str]:
        commands = [f"halin {command} --threads 1 h.{form}" for form in ("g6", "pc")]
        times = best_times(commands, folder, 5)
        return [f"`{command}`", *(f"{show(it)}, {planarg / it:.0f}x" for it in times)]

    print_table(
        f"The Halin graphs on 22 vertices: times as fast as planarg, which takes {show(planarg)}",
        ["Command", "graph6", "planar_code"],
        map(row, ["count", "filter halin", "recognize"]),
    )

    shell("nauty-geng -q -c -d3 10 >all.g6 && head -n 500000 all.g6 >g.g6", folder)
    shell("halin certify g.g6 >g.json", folder)

    def checking(name: str, stem: str) -> list[str]:
        commands = [f"halin certify --threads 1 {stem}.g6", f"halin-check {stem}.json"]
        writing, reading = best_times(commands, folder, 3)
        return [name, show(writing), show(reading), f"{writing / reading:.2f}x"]

    print_table(
        "Streams of certificates",
        ["Graphs", "`halin certify`", "`halin-check`", "As fast"],
        [checking("Halin, on 22 vertices", "h"), checking("the first 500,000 from geng", "g")],
    )

    shell("nauty-geng -q 9 17:21 | nauty-planarg -q >few.g6", folder)
    (folder / "d.g6").write_text(300 * (folder / "few.g6").read_text())
    shell("nauty-planarg -qp few.g6 few.pc", folder)
    (folder / "d.pc").write_bytes(300 * (folder / "few.pc").read_bytes())
    count = (folder / "d.g6").read_text().count("\n")
    times = best_times([f"halin count --threads 1 d.{form}" for form in ("g6", "pc")], folder, 5)
    print_table(
        "Planar graphs on 9 vertices with too many edges: time for each",
        ["Command", "graph6", "planar_code"],
        [["`count`", *(f"{1e9 * it / count:.0f} ns" for it in times)]],
    )


def scale(folder: Path) -> None:
    sizes = [10**5, 10**6, 10**7]
    for n in sizes:
        shell(f"library-bench halin {n} >{n}.edges && halin certify {n}.edges >{n}.json", folder)

    def row(command: str) -> list[str]:
        small, middle = best_times([command.format(n) for n in sizes[:2]], folder, 7)
        [large] = best_times([command.format(sizes[2])], folder, 2)
        peak = peak_bytes(command.format(sizes[2]), folder)
        return [
            f"`{command.split(' {')[0]}`",
            show(small),
            f"{middle / small:.1f}x",
            f"{large / middle:.1f}x",
            f"{peak / 1e7:.0f}",
        ]

    commands = ["halin recognize {}.edges", "halin certify {}.edges", "halin-check {}.json"]
    header = ["Command", "100,000", "To 1,000,000", "To 10,000,000", "Bytes a vertex"]
    print_table("Random Halin graphs, and ten times the vertices", header, map(row, commands))


def readers(folder: Path) -> None:
    n = 500_000

    def row(form: str) -> list[str]:
        shell(f"halin generate halin {n} --seed 1 | halin convert --to {form} >g.{form}", folder)
        command = f"halin recognize --threads 1 g.{form}"
        [seconds] = best_times([command], folder, 2)
        size = (folder / f"g.{form}").stat().st_size
        return [form, show(seconds), f"{size / n:.0f}", f"{peak_bytes(command, folder) / n:.0f}"]

    header = ["Format", "Time", "Bytes a vertex in the file", "In memory"]
    print_table("halin recognize, 500,000 vertices", header, map(row, ["json", "graphml", "gml"]))


def proved(folder: Path) -> None:
    shell("halin generate halin 18 --all | nauty-ranlabg -q -S1 >small.g6", folder)
    for n in 100_000, 1_000_000:
        shell(f"library-bench halin {n} >{n}.edges", folder)

    def row(name: str, file: str, is_bound: bool, rounds: int) -> list[str]:
        shell(f"halin certify {file} >g.json", folder)
        arguments = f"g.json --graph {file}" if is_bound else "g.json"
        programs = ["halin-check", "env time -f %M -o peak halin-check-proved"]
        plain, ours = best_times([f"{it} {arguments}" for it in programs], folder, rounds)
        memory = f"{1024 * int((folder / 'peak').read_text()) / 1e6:.0f} MB"
        return [name, "yes" if is_bound else "no", show(ours), f"{ours / plain:.0f}", memory]

    inputs = [
        ("the Halin graphs on 18 vertices", "small.g6", 5),
        ("100,000 vertices", "100000.edges", 3),
        ("1,000,000 vertices", "1000000.edges", 1),
    ]
    print_table(
        "halin-check-proved, on certificates with all witnesses",
        ["Input", "With `--graph`", "Time", "Multiple of the time of `halin-check`", "Memory"],
        (row(name, file, bound, rounds) for name, file, rounds in inputs for bound in (False, True)),
    )


def listing(folder: Path) -> None:
    def row(command: str) -> list[str]:
        count = int(subprocess.check_output(f"{command} | wc -l", shell=True))
        [seconds] = best_times([command], folder, 2)
        peak = peak_bytes(command, folder)
        return [f"`{command}`", f"{count:,}", f"{count / seconds:,.0f}", f"{peak / 1e6:.0f} MB"]

    commands = [
        "halin generate halin 21 --all",
        "halin generate halin 25 --all --any-order",
        "halin generate halin 28 --all --max-degree 3",
        "halin generate halin 38 --all --max-degree 3 --any-order",
        "nauty-gentreeg -q 23",
    ]
    header = ["Command", "Graphs", "Graphs a second", "Memory"]
    print_table("Listing graphs", header, map(row, commands))


def solve(folder: Path) -> None:
    classes = ["halin", "d3-reducible", "wheel"]
    for name in classes:
        shell(f"halin generate {name} 1000000 --weights 1000 >{name}.edges", folder)

    def row(problem: str) -> list[str]:
        cells, peaks = [], []
        for name in classes:
            commands = [f"halin {it} --threads 1 {name}.edges" for it in ("certify", f"solve {problem}")]
            peer, ours = best_times(commands, folder, 2)
            cells.append(f"{show(ours)}, {ours / peer:.1f}x")
            peaks.append(peak_bytes(commands[1] + " 2>/dev/null", folder))
        return [f"`{problem}`", *cells, f"{max(peaks) / 1e6:.0f} MB"]

    print_table(
        "halin solve, 1,000,000 vertices: the time, and its multiple of that of certify",
        ["Problem", *classes, "Most memory"],
        map(row, ["tour", "tour-count", "independent-set", "dominating-set", "colouring"]),
    )
    shell("build/python/test/bin/python -B bench/cp_sat.py", Path(__file__).resolve().parents[1])


def python(_folder: Path) -> None:
    root = Path(__file__).resolve().parents[1]
    shell("build/python/test/bin/python -B bench/python_package.py", root)


PARTS: dict[str, Callable[[Path], None]] = {
    "library": library,
    "files": files,
    "streams": streams,
    "rules": rules,
    "scale": scale,
    "readers": readers,
    "proved": proved,
    "listing": listing,
    "solve": solve,
    "python": python,
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit(__doc__)
    for part in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[part](Path(scratch))
