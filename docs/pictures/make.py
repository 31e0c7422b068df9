"""Makes the pictures of the manual, except the plot of the benchmarks.

Usage: python3 docs/pictures/make.py [FOLDER], with halin on the PATH.

The steps and the decomposition of the example come from halin. Only the positions are set here.
"""

import json
import subprocess
import sys
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

HERE = Path(__file__).resolve().parent
GRAPHS = HERE.parents[1] / "examples/graphs"
EXAMPLE = GRAPHS / "seven.edges"

Point = tuple[float, float]
Edge = frozenset[str]

PLAIN = 'stroke="#333a45" stroke-width="2"'
TREE = 'stroke="#0072b2" stroke-width="3"'
LEAF_CYCLE = 'stroke="#d55e00" stroke-width="3" stroke-dasharray="7 5"'
IN_STEP = 'stroke="#a4467a" stroke-width="4"'

EXAMPLE_POSITIONS: dict[str, Point] = {
    "x": (-35, 15),
    "y": (35, -5),
    "a": (-10, -85),
    "b": (-95, -35),
    "c": (-40, 85),
    "d": (90, 50),
    "e": (85, -60),
}
TRIANGLE_POSITIONS: dict[str, Point] = {
    "p": (0, -25),
    "q": (-32, 30),
    "r": (32, 30),
    "a": (0, -75),
    "b": (-78, 58),
    "c": (78, 58),
}
# u and v stand for the third neighbours of p and r, which the rule does not name.
FAN_POSITIONS: dict[str, Point] = {
    "p": (-55, -35),
    "q": (0, -65),
    "r": (55, -35),
    "s": (0, 45),
    "u": (-90, -5),
    "v": (90, -5),
}


def halin(*arguments: str | Path, given: str = "") -> str:
    return subprocess.check_output(["halin", *arguments], input=given, text=True)


def edges(pairs: Iterable[Iterable[str]]) -> set[Edge]:
    return {frozenset(pair) for pair in pairs}


def after(step: list[str], graph: set[Edge]) -> set[Edge]:
    if step[0] == "D3a":
        p, q, r, _, b, c = step[1:]
        return {edge for edge in graph if not edge & {q, r}} | edges([(p, b), (p, c)])
    p, q, r, _ = step[1:]
    return {edge for edge in graph if q not in edge} | edges([(p, r)])


def text(x: float, y: float, words: str) -> str:
    return f'<text x="{x}" y="{y + 5}">{words}</text>'


def arrow(x: float, y: float, label: str) -> str:
    shape = f"M {x - 22} {y} h 44 l -9 -6 m 9 6 l -9 6"
    return f'<path d="{shape}" fill="none" {PLAIN}/>\n{text(x, y - 20, label)}'


def drawing(
    centre: Point,
    positions: Mapping[str, Point],
    styles: Mapping[Edge, str],
    marked: Collection[str] = (),
    hidden: Collection[str] = (),
) -> str:
    parts = [f'<g transform="translate({centre[0]} {centre[1]})">']
    for edge in sorted(styles, key=sorted):
        (x1, y1), (x2, y2) = (positions[vertex] for vertex in sorted(edge))
        parts.append(f'<path d="M {x1} {y1} L {x2} {y2}" {styles[edge]}/>')
    for vertex in sorted({v for edge in styles for v in edge if v not in hidden}):
        x, y = positions[vertex]
        fill = "#f3c9e0" if vertex in marked else "white"
        parts.append(f'<circle cx="{x}" cy="{y}" r="12" fill="{fill}" {PLAIN}/>')
        parts.append(text(x, y - 1, vertex))
    return "\n".join([*parts, "</g>"])


def styles_marking(graph: set[Edge], marked: Collection[str]) -> dict[Edge, str]:
    return {edge: IN_STEP if edge <= set(marked) else PLAIN for edge in graph}


def svg(width: int, height: int, parts: list[str]) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="15" '
        'text-anchor="middle">'
    )
    return "\n".join([head, '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])


def example_picture() -> str:
    decomposition = json.loads(halin("witness", "decomposition", EXAMPLE))
    cycle = decomposition["leaf-cycle"]
    styles = dict.fromkeys(edges(decomposition["tree"]), TREE)
    styles |= dict.fromkeys(edges(zip(cycle, cycle[1:] + cycle[:1], strict=True)), LEAF_CYCLE)
    return svg(230, 210, [drawing((117, 105), EXAMPLE_POSITIONS, styles)])


def rules_picture() -> str:
    def rule(y: int, step: list[str], positions: dict[str, Point], graph: set[Edge]) -> list[str]:
        return [
            drawing((110, y), positions, styles_marking(graph, "pqr"), "pqr", hidden="uv"),
            arrow(250, y, step[0]),
            drawing((390, y), positions, styles_marking(after(step, graph), "pqr"), "pqr", "uv"),
        ]

    triangle = edges(["pq", "qr", "rp", "pa", "qb", "rc"])
    fan = edges(["pq", "qr", "ps", "qs", "rs", "pu", "rv"])
    top = rule(100, ["D3a", *"pqrabc"], TRIANGLE_POSITIONS, triangle)
    return svg(500, 360, top + rule(285, ["D3b", *"pqrs"], FAN_POSITIONS, fan))


def reduction_picture() -> str:
    certificate = json.loads(halin("certify", EXAMPLE))
    names = certificate["graph"]["labels"]
    graph = edges((names[u], names[v]) for u, v in certificate["graph"]["edges"])
    parts, x = [], 115
    for rule, *vertices in certificate["trace"]:
        step = [rule, *(names[v] for v in vertices)]
        marked = step[1:4]
        parts.append(drawing((x, 105), EXAMPLE_POSITIONS, styles_marking(graph, marked), marked))
        gap = max(EXAMPLE_POSITIONS[v][0] for edge in graph for v in edge) + 50
        parts.append(arrow(x + gap, 105, rule))
        graph = after(step, graph)
        x += int(gap) + 145
    parts.append(drawing((x, 105), EXAMPLE_POSITIONS, dict.fromkeys(graph, PLAIN)))
    return svg(x + 60, 210, parts)


def extreme_picture() -> str:
    graphs = halin("generate", "halin", "14", "--all", "--max-degree", "3")
    lines = halin("solve", "independent-set", "--json", given=graphs).splitlines()
    extreme = min(map(json.loads, lines), key=lambda solved: solved["value"])
    return halin("draw", given=graphs.splitlines()[extreme["graph"] - 1])


def main(folder: Path) -> None:
    random_graph = halin("generate", "halin", "200")
    pictures = {
        "example": example_picture(),
        "rules": rules_picture(),
        "reduction": reduction_picture(),
        "extreme": extreme_picture(),
        "frucht": halin("draw", GRAPHS / "frucht.edges", "--packing"),
        "rectangles": halin("draw", GRAPHS / "frucht.edges", "--layout", "rectangles"),
        "random-200": halin("draw", "--layout", "radial", "--no-names", given=random_graph),
    }
    for name, picture in pictures.items():
        (folder / f"{name}.svg").write_text(picture)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else HERE)
