"""Times halin beside its peers, and prints the tables of docs/performance.md.

The arguments choose among the parts: library, files, streams and scale. All run by default.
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
        commands = [
            "planarity -s -q -p g.txt /dev/null",
            "halin recognize --threads 1 g.edges",
            "halin certify --threads 1 g.edges",
            "halin-check g.json",
        ]
        peer, *ours = best_times(commands, folder, 5)
        return [family, show(peer), *(f"{peer / seconds:.1f}x" for seconds in ours)]

    header = ["Family", "`planarity`", "`halin recognize`", "`halin certify`", "`halin-check`"]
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


def scale(folder: Path) -> None:
    for name, n in (("small", 10**6), ("large", 10**7)):
        shell(
            f"library-bench halin {n} >{name}.edges && halin certify {name}.edges >{name}.json",
            folder,
        )

    def row(command: str) -> list[str]:
        small, large = best_times([command.format(name) for name in ("small", "large")], folder, 2)
        peak = peak_bytes(command.format("large"), folder)
        return [
            f"`{command.split(' {')[0]}`",
            show(large),
            f"{large / small:.1f}x",
            f"{peak / 1e7:.0f}",
        ]

    commands = ["halin recognize {}.edges", "halin certify {}.edges", "halin-check {}.json"]
    header = ["Command", "Time", "Against 1,000,000", "Bytes a vertex"]
    print_table("A random Halin graph of 10,000,000 vertices", header, map(row, commands))


PARTS: dict[str, Callable[[Path], None]] = {
    "library": library,
    "files": files,
    "streams": streams,
    "scale": scale,
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit(__doc__)
    for part in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[part](Path(scratch))
