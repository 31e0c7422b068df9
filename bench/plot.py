"""The plot of docs/performance.md: time for each vertex, by size, with a panel for each family."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

SIDES = {
    "boost": ("Sysło–Proskurowski on Boost", "#cc79a7", "^"),
    "libplanarity": ("libplanarity's embedder", "#d55e00", "s"),
    "halin": ("halin", "#0072b2", "o"),
}


def draw(seconds: dict[tuple[str, int, str], float], families: list[str], path: Path) -> None:
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "halin", "font.size": 9})
    figure = Figure(figsize=(10, 3), layout="constrained")
    panels = figure.subplots(1, len(families), sharey=True)
    for family, panel in zip(families, panels):
        for side, (label, colour, marker) in SIDES.items():
            sizes = sorted(
                n for its_family, n, its_side in seconds if (its_family, its_side) == (family, side)
            )
            times = [1e9 * seconds[family, n, side] / n for n in sizes]
            panel.loglog(sizes, times, label=label, color=colour, marker=marker, markersize=4)
        panel.set(title=family, xlabel="vertices", xticks=[1e3, 1e5, 1e7])
        panel.minorticks_off()
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("nanoseconds a vertex")
    figure.get_layout_engine().set(rect=(0, 0, 1, 0.9))
    figure.legend(*panels[0].get_legend_handles_labels(), loc="upper center", ncol=3, frameon=False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
