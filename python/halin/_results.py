"""What the functions return and raise. All of it prints, compares and pickles."""

from dataclasses import dataclass, field
from typing import Any, TypeAlias

# Any hashable object. To say Hashable would make users cast their own vertices back.
Vertex: TypeAlias = Any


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


@dataclass(frozen=True)
class Verdict:
    """The classes that a graph belongs to."""

    halin: bool
    d3_reducible: bool
    wheel: bool
    dual_3_tree: bool


@dataclass(frozen=True)
class Decomposition:
    """The edges of a Halin graph, split into a tree and the cycle through its leaves."""

    leaf_cycle: list[Vertex]
    tree: list[tuple[Vertex, Vertex]]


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


@dataclass(frozen=True, repr=False)
class Drawing:
    """A picture, which shows in Jupyter. `svg` is its text."""

    svg: str

    def __repr__(self) -> str:
        return f"<halin.Drawing: {len(self.svg):,} characters of SVG>"

    def _repr_svg_(self) -> str:
        return self.svg


# Pickles and tracebacks then use the public names, which later releases keep.
for _public in Fault, Rejected, Unreadable, Verdict, Decomposition, Explanation, Drawing:
    _public.__module__ = "halin"
