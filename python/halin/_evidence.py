"""Certificates and explanations, for any graph."""

import json
import os
from typing import Any

from . import _native, _remedies
from ._numbered import Numbered
from ._objects import is_a, is_rustworkx_graph
from ._reading import looks_like_path, read
from ._results import Explanation, Rejected, Unreadable, Verdict

NOT_A_PATH = (
    f"looks like a path, and not the text of a certificate; pass `{_remedies.TEXT_OF_FILE}`"
)


def certify(graph: object) -> str:
    """Writes the certificate of all four answers about a graph, whether they are yes or no.

    A vertex's label is `str(v)` if those are all different. Otherwise there are no labels, and the
    vertices go by their positions in the graph.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    str
        One line of JSON, which `check` and the program halin-check can verify.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.certify(nx.petersen_graph())
    '{"format":"halin-certificate",...}...'
    """
    numbered = read(graph)
    return _native.certify(numbered.native, numbered.labels())


def check(text: str | bytes, graph: object = None) -> Verdict:
    """Checks a certificate, by the code of halin-check.

    Parameters
    ----------
    text : str or bytes
        One certificate.
    graph : graph, optional
        If it is given, the certificate must be about this very graph, with the labels that
        `certify` would use.

    Returns
    -------
    Verdict
        What the certificate proves. It counts as true, so `assert halin.check(...)` works.

    Raises
    ------
    Rejected
        If the certificate is false, or is about another graph.
    Unreadable
        If the text is not one certificate.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> g = nx.wheel_graph(7)
    >>> halin.check(halin.certify(g), graph=g).wheel
    True
    >>> halin.check(halin.certify(g), graph=nx.wheel_graph(8))
    Traceback (most recent call last):
    halin.Rejected: bind: ...
    """
    return proved_by(text, graph, None if graph is None else read(graph))


def proved_by(text: object, graph: object, numbered: Numbered | None) -> Verdict:
    if isinstance(text, os.PathLike):
        raise TypeError(f"{os.fsdecode(text)!r} {NOT_A_PATH}")
    if isinstance(text, str):
        text = text.encode(errors="surrogatepass")
    if not isinstance(text, bytes):
        raise TypeError(f"expected the text of a certificate, and got a {type(text).__name__}")
    native, labels = (numbered.native, numbered.labels()) if numbered else (None, [])
    try:
        proved, reason = _native.check(text, native, labels)
    except _native.Unreadable as error:
        if looks_like_path(path := text.decode(errors="replace")):
            raise Unreadable(f"{path!r} {NOT_A_PATH}") from None
        raise Unreadable(str(error)) from None
    if proved is None:
        raise Rejected(reason + advice_on_indices(text, graph, labels))
    return Verdict(*proved)


def advice_on_indices(text: bytes, graph: Any, indices: list[str]) -> str:
    """For a true certificate with names, and a graph whose vertices are only indices."""
    is_igraph = is_a(graph, "igraph", "Graph")
    if not (is_igraph or is_rustworkx_graph(graph)) or _native.check(text, None, [])[0] is None:
        return ""
    labels = set(map(str, json.loads(text)["graph"].get("labels", indices)))
    if labels == set(indices) or len(labels) != len(indices):
        return ""
    fault = ". The certificate has names, but the vertices of this graph are only indices"
    if not is_igraph:
        return f"{fault}; if the nodes hold the names, pass `{_remedies.NAMED_RUSTWORKX}`"
    keys = [key for key in graph.vs.attributes() if set(map(str, graph.vs[key])) == labels]
    remedy = _remedies.filled(_remedies.NAMED_IGRAPH, KEY=keys[0] if keys else "name")
    first = "" if keys else "put the names in g.vs['name'], and "
    return f"{fault}; {first}pass `{remedy}`"


def explain(graph: object) -> Explanation:
    """Says why a graph is, or is not, a Halin graph.

    The reason can be checked by eye, and does not rest on the reduction rules.

    Parameters
    ----------
    graph : graph
        In any of the forms that `help(halin)` lists.

    Returns
    -------
    Explanation
        Print it to get a sentence. It counts as true for a negative answer too, so to use it as a
        condition gives a warning.

    Raises
    ------
    ValueError
        If that would take a planarity test on more than 1,000,000 vertices.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> why = halin.explain(nx.lollipop_graph(4, 1))
    >>> why.kind, why.vertices
    ('low-degree', [4])
    >>> print(halin.explain(nx.wheel_graph(5)))
    Halin: ...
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
