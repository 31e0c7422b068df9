"""Certificates, explanations and pictures, for any graph."""

import warnings

from . import _native
from ._numbered import Numbered
from ._options import member_named
from ._reading import read
from ._results import Drawing, Explanation, Rejected, Unreadable, Verdict


def certify(graph: object) -> str:
    """The certificate of all four answers, yes or no, as one line of JSON.

    A vertex's label is `str(v)` where those are all distinct. Otherwise there are no labels, and
    the vertices go by their position in the graph.
    """
    numbered = read(graph)
    return _native.certify(numbered.native, numbered.labels())


def check(text: str | bytes, graph: object = None) -> Verdict:
    """What one certificate proves, by the code of halin-check.

    Give the `graph` to have it proved of that very graph, with the labels that `certify` would use.
    Raises Rejected if the certificate is false, and Unreadable if the text is not one certificate.

    >>> check(certify("C~"), graph="C~").wheel
    True
    >>> check(certify("C~"), graph="C^")
    Traceback (most recent call last):
    halin.Rejected: bind: ...
    """
    return proved_by(text, None if graph is None else read(graph))


def proved_by(text: object, numbered: Numbered | None) -> Verdict:
    if isinstance(text, str):
        text = text.encode(errors="surrogatepass")
    if not isinstance(text, bytes):
        raise TypeError(f"expected the text of a certificate, and got a {type(text).__name__}")
    native, labels = (numbered.native, numbered.labels()) if numbered else (None, [])
    try:
        proved, reason = _native.check(text, native, labels)
    except _native.Unreadable as error:
        raise Unreadable(str(error)) from None
    if proved is None:
        raise Rejected(reason)
    return Verdict(*proved)


def explain(graph: object) -> Explanation:
    """A reason that can be checked by eye, and that does not rest on the reduction rules.

    Raises ValueError if it would take a planarity test on more than 1,000,000 vertices.

    >>> why = explain([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    >>> why.kind, why.vertices
    ('low-degree', ['d'])
    """
    numbered = read(graph)
    kind, sentence, vertices, edges, rotations = _native.explain(numbered.native, numbered.names())
    return Explanation(
        kind,
        sentence,
        numbered.own(vertices),
        numbered.own_pairs(edges),
        numbered.own_lists(rotations),
    )


def draw(
    graph: object,
    *,
    layout: str = "auto",
    highlight: bool = False,
    packing: bool = False,
    mono: bool = False,
    names: bool = True,
) -> Drawing:
    """A picture of the graph, with its decomposition or the explanation of its no.

    The `layout` is "auto", "lombardi", "radial", "planar" or "force". `highlight` marks a
    Hamiltonian cycle, `packing` shows the circle packing, and `mono` is for print. Raises
    ValueError if the graph is too large or does not suit the layout, and warns of what a viewer
    may miss.

    >>> draw("C~")
    <halin.Drawing: ... characters of SVG>
    """
    chosen = member_named(layout, _native.Layout, "layout")
    numbered = read(graph)
    flags = bool(highlight), bool(packing), bool(mono), bool(names)
    svg, notes = _native.draw(numbered.native, numbered.names(), chosen, *flags)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return Drawing(svg)
