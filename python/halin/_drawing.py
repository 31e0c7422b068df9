"""Pictures of any graph."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _native
from ._numbered import Numbered
from ._objects import TEXT, is_a, is_graph_object
from ._options import Layout, member_named
from ._reading import read
from ._results import Decomposition, Drawing, Rejected, Solution, Vertex, drawing_by
from ._witness_parts import PartReader, plain


def draw(
    graph: object,
    *,
    layout: Layout = "auto",
    highlight: object = False,
    packing: bool = False,
    mono: bool = False,
    names: bool | Mapping[Vertex, object] | Callable[[Vertex], object] | Iterable[object] = True,
) -> Drawing:
    """Draws a graph, with its decomposition or the reason why it is not a Halin graph.

    A warning tells of anything that a viewer may miss.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.
    layout : str
        "auto", "lombardi", "radial", "planar", "force" or "rectangles".
    highlight : bool or cycle
        True marks a Hamiltonian cycle that halin finds. To mark your own cycle, give its vertices
        in order, or the result of `cheapest_tour`. A list of edges, or a graph, marks those edges.
    packing : bool
        Whether to show the circle packing behind a Lombardi drawing.
    mono : bool
        Whether to use only black, white and grey.
    names : bool, str, dict, list or callable
        Whether to show the vertices' names, or what to show in their place. A vertex that a dict
        lacks keeps its own name. A list has a name for each vertex, in the graph's order. A string
        is the attribute that has the names.

    Returns
    -------
    Drawing
        Jupyter displays it. Its `svg` is the text of the image, and `save` writes it to a file.

    Raises
    ------
    ValueError
        If the graph is too large or does not suit the layout, or if something to be highlighted is
        not in the graph.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.wheel_graph(6)
    >>> drawing = halin.draw(g, highlight=[1, 2, 3, 4, 5], names={0: "hub"})
    >>> drawing
    <halin.Drawing: ... characters of SVG>
    >>> ">hub<" in drawing.svg
    True
    """
    chosen = member_named(layout, _native.Layout, "layout")
    numbered = read(graph)
    native, own_cycle = numbered.native, edges_to_highlight(numbered, highlight)
    own_names = names_to_show(numbered, names)
    words = numbered.names() if own_names is None else own_names
    has_highlight = bool(highlight) if own_cycle is None else True
    flags = has_highlight, bool(packing), bool(mono), own_names is not None or bool(names)

    def render(picture_format: str) -> str:
        if picture_format == "html" and len(set(words)) < len(words):
            raise ValueError("a page holds a certificate, so its names must all be different")
        text, notes = _native.draw(
            native, words, own_cycle, chosen, *flags, _native.PictureFormat[picture_format]
        )
        for note in notes:
            warnings.warn(note, stacklevel=4 if picture_format == "svg" else 3)
        return text

    return drawing_by(render)


def is_flag(value: object) -> bool:
    is_scalar = isinstance(value, TEXT) or getattr(value, "shape", None) == ()
    return is_scalar or not (isinstance(value, Iterable) or is_graph_object(value))


def edges_to_highlight(graph: Numbered, highlight: Any) -> list[tuple[int, int]] | None:
    if isinstance(highlight, Solution):
        highlight = highlight.solution
    if isinstance(highlight, Decomposition):
        highlight = highlight.leaf_cycle
    if isinstance(highlight, str) and len(highlight) > 2 and set(highlight) <= set(graph.vertices):
        highlight = list(highlight)
    if is_flag(highlight):
        return None
    reader, highlight = PartReader(graph), plain(highlight)
    try:
        if reader.has_edges(highlight):
            return reader.edges(highlight)
        cycle = reader.sequence(highlight)
    except Rejected as error:
        raise ValueError(f"cannot highlight this: {error}") from None
    if len(cycle) > 1 and cycle[0] == cycle[-1]:
        cycle.pop()
    return list(zip(cycle, cycle[1:] + cycle[:1], strict=True))


def names_in_attribute(graph: Numbered, key: str) -> dict[Vertex, object]:
    data = {v: graph.vertex_data(v) for v in graph.vertices}
    names = {v: it[key] for v, it in data.items() if isinstance(it, Mapping) and key in it}
    if not names:
        raise ValueError(f"no vertex has the attribute {key!r}, from which to take the names")
    return names


def names_to_show(graph: Numbered, names: Any) -> list[str] | None:
    """None if `names` only says whether to show the graph's own."""
    if isinstance(names, str) and names:
        names = names_in_attribute(graph, names)
    if is_a(names, "networkx.classes.reportviews", "NodeDataView"):
        names = dict(names)
    if hasattr(names, "items"):  # A mapping, or a Series.
        by_vertex = dict(names.items())
        if not by_vertex:
            return None
        if by_vertex.keys().isdisjoint(graph.vertices):
            raise ValueError("no key of names is a vertex of the graph")
        shown = [by_vertex.get(v, v) for v in graph.vertices]
    elif callable(names):
        shown = list(map(names, graph.vertices))
    elif is_flag(names):
        return None
    else:
        shown = list(names)
        if len(shown) != len(graph.vertices):
            raise ValueError(f"expected {len(graph.vertices)} names, and got {len(shown)}")
    return [str(name).encode(errors="backslashreplace").decode() for name in shown]
