"""Tests a function on graphs whose answers halin knows."""

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from . import _native
from ._numbered import Numbered, neighbour_lists
from ._objects import is_a, is_bool, is_graph_object
from ._options import AuditKind, chosen, natural
from ._reading import read
from ._results import Fault, Rejected
from ._witness_parts import split_answer
from ._witnesses import WitnessReader

QUESTIONS = {name: index for index, name in enumerate(_native.question_names())}
READERS = {
    "planarity": WitnessReader.planarity,
    "hamiltonicity": WitnessReader.hamiltonian_cycle,
    "treewidth": WitnessReader.tree_decomposition,
    "decomposition": WitnessReader.decomposition,
    "hamiltonian-cycle": WitnessReader.hamiltonian_cycle,
    "embedding": WitnessReader.embedding,
}


def audit(
    kind: AuditKind,
    function: Callable[[Any], object],
    *,
    create_using: Callable[[dict[int, list[int]]], object] | None = None,
    seed: int = 1,
    count: int = 400,
    graphs: Iterable[object] = (),
    exact: bool = False,
    largest: int | None = None,
) -> str:
    """Tests a function on thousands of graphs, and checks each of its answers.

    Parameters
    ----------
    kind : str
        What the function answers: "planarity", "hamiltonicity" or "treewidth"; a class such as
        "halin"; or the witness "decomposition", "hamiltonian-cycle" or "embedding".
    function : callable
        Takes a graph. Returns a bool, a width, a witness, or a pair of an answer and its witness.
    create_using : callable, optional
        Makes the function's argument, as `nx.Graph` does, from a dict of lists on the vertices 0 to
        n - 1. By default the function gets that dict.
    seed, count : int
        The seed and the number of the random cases.
    graphs : iterable, optional
        More graphs to ask about. Their vertices are renumbered from 0.
    exact : bool
        Whether a width must be the least possible.
    largest : int, optional
        The most vertices that a case from halin may have.

    Returns
    -------
    str
        A summary of what was tested.

    Raises
    ------
    Fault
        If an answer is wrong, or the function raises an exception. Its `graph` is a small example.

    Examples
    --------
    >>> import halin, networkx as nx
    >>> halin.audit("planarity", nx.is_planar, create_using=nx.Graph, largest=6)
    'AGREED on ...'
    >>> halin.audit("planarity", lambda g: g.size() <= 3 * len(g) - 6, create_using=nx.Graph)
    Traceback (most recent call last):
    halin.Fault: the function says no to this graph on 1 vertex...
    """
    __tracebackhide__ = True  # pytest then shows the user's own line.
    question = chosen(kind, QUESTIONS, "kind of audit")
    if not callable(function):
        raise TypeError(f"expected a function, and got a {type(function).__name__}")
    native = _native.audit(
        question,
        natural(seed, "seed"),
        natural(count, "count"),
        bool(exact),
        None if largest is None else natural(largest, "largest"),
        [read(graph).native for graph in graphs],
    )
    examiner = Examiner(native, kind.replace("_", "-"), function, create_using)
    for case in native.cases():
        if (mistake := examiner.mistake_on(case)) is not None:
            mistake = examiner.shrunk(mistake)
            raise examiner.report(mistake) from mistake.error
    return native.summary()


@dataclass(frozen=True)
class Mistake:
    graph: _native.Graph
    complaint: str
    answer: object = None
    error: Exception | None = None


@dataclass(frozen=True)
class Examiner:
    native: _native.Audit
    kind: str
    function: Callable[[Any], object]
    create_using: Callable[[dict[int, list[int]]], object] | None

    def mistake_on(self, graph: _native.Graph) -> Mistake | None:
        lists = neighbour_lists(graph.vertex_count, graph.edges())
        argument = lists if self.create_using is None else self.create_using(lists)
        size = f"this graph on {len(lists)} {'vertex' if len(lists) == 1 else 'vertices'}"
        try:
            answer = self.function(argument)
        except Exception as error:
            return Mistake(graph, f"raises {type(error).__name__} on {size}: {error}", error=error)
        try:
            complaint = self.complaint(graph, answer)
        except (Rejected, TypeError, ValueError) as error:
            complaint = f"gives an answer that halin cannot accept for {size}: {error}"
        return Mistake(graph, complaint, answer) if complaint else None

    def complaint(self, graph: _native.Graph, answer: Any) -> str:
        if self.kind == "treewidth" and hasattr(answer, "__index__") and not is_bool(answer):
            if operator.index(answer) < 0:
                raise ValueError("the width is negative")
            return self.native.complaint(graph, width=natural(answer, "the width"))
        if self.kind != "treewidth" and (says_yes := self.verdict_in(answer)) is not None:
            return self.native.complaint(graph, says_yes=says_yes)
        if self.kind not in READERS:
            raise TypeError("expected True or False")
        reader = WitnessReader(Numbered(graph, range(graph.vertex_count)))
        witness = answer if self.kind == "planarity" else split_answer(answer)[1]
        return self.native.complaint(graph, witness=READERS[self.kind](reader, witness))

    def verdict_in(self, answer: Any) -> bool | None:
        """The answer, if there is no witness to check."""
        stated, witness = split_answer(answer)
        if is_bool(answer) or (isinstance(answer, int) and answer in (0, 1)):
            stated, witness = bool(answer), None
        if self.kind not in READERS:
            return stated
        if self.kind == "planarity":
            return stated if witness is None else None
        # Beside False, Sage gives the longest path that it has found.
        if stated is False or (stated is None and witness is None):
            return False
        return True if witness is None and self.kind == "hamiltonicity" else None

    def shrunk(self, mistake: Mistake) -> Mistake:
        """A smaller graph must give the same type of exception, or none if there was none."""
        smallest = [mistake]

        def is_faulty(graph: _native.Graph) -> bool:
            found = self.mistake_on(graph)
            if found is None or type(found.error) is not type(mistake.error):
                return False
            smallest.append(found)
            return True

        self.native.shrunk(mistake.graph, is_faulty)
        return smallest[-1]

    def report(self, mistake: Mistake) -> Fault:
        graph = mistake.graph
        lines = [f"the function {mistake.complaint}"]
        if mistake.error is None:
            lines.append(f"its answer is: {shown(mistake.answer)}")
        lines += self.native.right_answer(graph)
        lines.append(f"in graph6, the graph is {_native.graph6(graph)}")
        return Fault("\n".join(lines), neighbour_lists(graph.vertex_count, graph.edges()))


def shown(answer: Any) -> str:
    """The repr of a library's graph does not show its edges."""
    if isinstance(answer, tuple) and len(answer) == 2:
        return f"({shown(answer[0])}, {shown(answer[1])})"
    if is_a(answer, "networkx", "PlanarEmbedding"):
        return repr(answer.get_data())
    if is_graph_object(answer):
        try:
            numbered = read(answer)
        except (TypeError, ValueError):
            return repr(answer)
        edges = numbered.own_pairs(numbered.native.edges())
        return f"a graph with the vertices {list(numbered.vertices)} and the edges {edges}"
    return repr(answer)
