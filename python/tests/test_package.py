"""The package as it is installed: its examples, its needs, threads and interrupts."""

import doctest
import importlib.metadata
import importlib.resources
import inspect
import re
import signal
import subprocess
import sys
import threading
import typing
from collections import deque
from pathlib import Path

import halin
import halin.strategies
import nbformat
import pytest
from halin import _native
from nbclient import NotebookClient

ROOT = Path(__file__).resolve().parents[2]
OVERVIEW = [*re.findall(r"\w+", halin.__doc__), "save"]
SMALL = halin.certify("C~").encode()


def public_functions():
    modules = halin, halin.strategies
    named = [getattr(module, name) for module in modules for name in module.__all__]
    return [*filter(inspect.isfunction, named), halin.Drawing.save]


@pytest.mark.parametrize("owner", [halin, halin.strategies, *public_functions()])
def test_each_docstring_has_an_example_that_runs_by_itself(owner):
    text = inspect.getdoc(owner)
    example = doctest.DocTestParser().get_doctest(text, {}, owner.__name__, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example)
    assert failed == 0 < attempted
    if inspect.isfunction(owner):
        assert "nx." in text.partition("\nExamples\n--------\n")[2]
        described = text.partition("\nParameters\n----------\n")[2]
        for name in inspect.signature(owner).parameters.keys() - {"self"}:
            assert re.search(rf"^(\w+, )?{name}(, \w+)? : ", described, re.M), name
        assert not owner.__module__.startswith("halin._") or owner.__name__ in OVERVIEW


def test_the_literal_types_have_just_the_names_that_are_taken():
    for literals, call in [
        ([halin.GraphClass], lambda name: halin.random_graph(name, 4)),
        ([halin.Layout], lambda name: halin.draw("C~", layout=name)),
        ([halin.WitnessKind, halin.Problem], lambda name: halin.verify(name, "C~", None)),
        ([halin.AuditKind], lambda name: halin.audit(name, bool)),
    ]:
        with pytest.raises(ValueError, match="choose among") as caught:
            call("?")
        names = {name.replace("_", "-") for it in literals for name in typing.get_args(it)}
        assert names == set(str(caught.value).partition("among ")[2].split(", "))


def test_mypy_catches_a_misspelt_name(tmp_path):
    lines = [
        "import halin",
        'halin.random_graph("hallin", 9)',
        'halin.draw("C~", layout="spiral")',
        'halin.verify("embeding", "C~", {})',
        'print(halin.verify("tour", "C~", halin.cheapest_tour("C~").solution).value + 1)',
    ]
    command = [sys.executable, "-m", "mypy", "--strict", "-c", "\n".join(lines)]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert re.findall(r"^<string>:(\d+): error", report, re.M) == ["2", "3", "4"]


def test_the_notebook(tmp_path):
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/svg+xml" in output.get("data", {}) for output in outputs) >= 3
    assert not any(output.get("name") == "stderr" for output in outputs)


@pytest.mark.parametrize(
    "page", ["README.md", "docs/python.md", "docs/verifying.md", "docs/solving.md"]
)
def test_the_examples_in_the_manual(page):
    blocks = re.findall(r"^```pycon\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    session = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert failed == 0
    assert attempted > 0


def test_the_manual_has_every_public_name():
    page = (ROOT / "docs/python.md").read_text()
    for name in [*halin.__all__, *halin.strategies.__all__]:
        assert re.search(rf"`{name}\b", page), name


def test_it_needs_nothing_and_is_typed():
    assert all("extra ==" in need for need in importlib.metadata.requires("halin"))
    assert (importlib.resources.files("halin") / "py.typed").is_file()
    assert halin.__version__ == importlib.metadata.version("halin")
    script = """if True:
        import sys
        before = set(sys.modules)
        import halin
        assert halin.is_halin("C~")
        print(*{name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)
    """
    assert subprocess.check_output([sys.executable, "-I", "-c", script]).split() == [b"halin"]


@pytest.fixture(scope="module")
def large():
    return _native.from_pairs(200_000, halin.random_graph("halin", 200_000, seed=1))


@pytest.mark.parametrize(
    "call",
    [
        _native.is_halin,
        _native.embedding,
        lambda graph: _native.certify(graph, []),
        lambda graph: _native.explain(graph, []),
        lambda _: halin.check(b" " * 10**7 + SMALL),
        lambda _: halin.random_graph("halin", 200_000, seed=1),
    ],
)
def test_other_threads_run_during_a_long_call(call, large):
    """With so long a switch interval, this thread gets its turn only if the GIL is let go."""
    seen_running, is_done = threading.Event(), threading.Event()

    def work():
        for _ in range(20):
            if not seen_running.is_set():
                call(large)
        is_done.set()

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    worker = threading.Thread(target=work)
    try:
        worker.start()
        assert not is_done.is_set()
    finally:
        seen_running.set()
        worker.join()
        sys.setswitchinterval(interval)


def test_all_graphs_is_lazy_and_can_be_interrupted():
    members = halin.all_graphs("halin", 40)  # Far too many to list.
    assert len({v for edge in next(members) for v in edge}) == 40
    handler = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
            deque(members, maxlen=0)
    finally:
        signal.signal(signal.SIGVTALRM, handler)
