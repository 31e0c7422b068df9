"""What the functions return and raise. All of it prints, compares and pickles."""

import os
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

# Any hashable object. To say Hashable would make users cast their own vertices back.
Vertex: TypeAlias = Any
T = TypeVar("T")

PICTURE_FORMATS = {".svg": "svg", ".tex": "tikz", ".tikz": "tikz", ".html": "html", ".htm": "html"}


class Rejected(Exception):
    """A certificate or a witness is false. This says nothing about the graph."""


class Fault(AssertionError):
    """An audited function is wrong. `graph` is a small graph that shows it, as a dict of lists."""

    def __init__(self, message: str, graph: dict[int, list[int]]) -> None:
        super().__init__(message)
        self.graph = graph

    def __reduce__(self) -> tuple[type["Fault"], tuple[str, dict[int, list[int]]]]:
        return Fault, (str(self), self.graph)


class Unreadable(ValueError):
    """A text is not one certificate, or is past a limit."""


class WithOrigin:
    """For a result that knows how it was made. That is no field, and a copy does not have it."""

    __slots__ = ("_origin",)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self)


def warn_of_truth_test(what: str, instead: str) -> None:
    warnings.warn(
        f"{what} is always true, even for a negative answer; test {instead}", stacklevel=3
    )


@dataclass(frozen=True)
class Verdict(WithOrigin):
    """The classes that a graph belongs to."""

    halin: bool
    d3_reducible: bool
    wheel: bool
    dual_3_tree: bool

    def __bool__(self) -> bool:
        if hasattr(self, "_origin"):
            warn_of_truth_test("the result of classify()", "one of its fields, such as .halin")
        return True


def warning_if_tested(verdict: Verdict) -> Verdict:
    """A verdict from `check` does not warn: that there is one says that the certificate holds."""
    object.__setattr__(verdict, "_origin", "classify")
    return verdict


class TriangleStep(NamedTuple):
    """D3a. The triangle p, q, r has the outer neighbours a, b, c. Only p stays, joined to those."""

    p: Vertex
    q: Vertex
    r: Vertex
    a: Vertex
    b: Vertex
    c: Vertex


class PathStep(NamedTuple):
    """D3b. The path p, q, r has the apex s. Its middle vertex q goes, and pr becomes an edge."""

    p: Vertex
    q: Vertex
    r: Vertex
    s: Vertex


@dataclass(frozen=True)
class Reduction:
    """The steps that were taken, in order, and the graph that they left, as a dict of lists."""

    trace: list[TriangleStep | PathStep]
    kernel: dict[Vertex, list[Vertex]]


@dataclass(frozen=True)
class Decomposition:
    """The edges of a Halin graph, split into a tree and the cycle through its leaves."""

    leaf_cycle: list[Vertex]
    tree: list[tuple[Vertex, Vertex]]


class TreeDecomposition(NamedTuple):
    """The `tree` is a dict of lists, whose vertices are the bags."""

    width: int
    tree: dict[frozenset[Vertex], list[frozenset[Vertex]]]


class Dual(dict[int, list[int]]):
    """A dual graph, as a dict of lists.

    Its vertex i is the face `faces[i]`. Each of the `wheels` is a hub, and then its rim in order.
    Each of the `gluings` has the numbers of two wheels, and the triangle that they share.
    """

    faces: list[list[Vertex]]
    wheels: list[list[int]]
    gluings: list[tuple[tuple[int, int], tuple[int, int, int]]]


@dataclass(frozen=True)
class Solution(Generic[T]):
    """An optimal `solution`, and its `value`. That is an int if all weights are, or a float."""

    value: Any
    solution: T


@dataclass(frozen=True)
class Assessment:
    """The `value` of a valid solution, the `optimum`, and the `gap` between them.

    The gap is never negative. It and the optimum are None unless the graph is D3-reducible.
    """

    value: float
    optimum: float | None
    gap: float | None


@dataclass(frozen=True)
class Explanation:
    """Why a graph is, or is not, a Halin graph. `str` gives the sentence.

    kind            what shows it
    "leaf-cycle"    `vertices` is one; this alone is a yes
    "too-small"     there are fewer than 4 vertices
    "low-degree"    the one of `vertices` has a degree below 3
    "too-dense"     there are more than 2n - 2 edges
    "cut"           without `vertices`, at most two, the graph is disconnected
    "kuratowski"    `edges` are a subdivision of K5 or K3,3
    "no-leaf-face"  `embedding` is planar, and none of its faces is a leaf cycle
    """

    kind: str
    sentence: str = ""
    vertices: list[Vertex] = field(default_factory=list, repr=False)
    edges: list[tuple[Vertex, Vertex]] = field(default_factory=list, repr=False)
    embedding: dict[Vertex, list[Vertex]] = field(default_factory=dict, repr=False)

    def __str__(self) -> str:
        return self.sentence

    def __bool__(self) -> bool:
        warn_of_truth_test("the result of explain()", 'is_halin(), or .kind == "leaf-cycle"')
        return True


@dataclass(frozen=True, repr=False)
class Drawing(WithOrigin):
    """A picture, which shows in Jupyter. `svg` is its text."""

    svg: str

    def __repr__(self) -> str:
        return f"<halin.Drawing: {len(self.svg):,} characters of SVG>"

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the picture to a file.

        Parameters
        ----------
        path : str or path
            Its extension chooses the format: .svg, .tex or .tikz for TikZ, or .html for a page that
            plays the reduction and holds the certificate.

        Raises
        ------
        ValueError
            If the extension is another, or the format cannot hold the picture. A copy or an
            unpickled Drawing can be saved only as SVG. The file is then not touched.

        Examples
        --------
        >>> import halin, networkx as nx, pathlib, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     figure = pathlib.Path(folder, "frucht.tex")
        ...     halin.draw(nx.frucht_graph()).save(figure)
        ...     "tikzpicture" in figure.read_text()
        True
        """
        file = Path(path)
        picture_format = PICTURE_FORMATS.get(file.suffix.lower())
        if picture_format is None:
            raise ValueError(f"{file.name!r} must end in one of {', '.join(PICTURE_FORMATS)}")
        render = getattr(self, "_origin", None)
        if picture_format == "svg":
            text = self.svg
        elif render is None:
            raise ValueError("this Drawing is a copy, and has only its SVG; draw the graph again")
        else:
            text = render(picture_format)
        file.write_bytes(text.encode())


def drawing_by(render: Callable[[str], str]) -> Drawing:
    """`render` gives the picture in the format that it is told."""
    drawing = Drawing(render("svg"))
    object.__setattr__(drawing, "_origin", render)
    return drawing
