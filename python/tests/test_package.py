"""The package as it is installed: its examples, its needs, threads and interrupts."""

import doctest
import importlib
import importlib.metadata
import importlib.resources
import pkgutil
import re
import signal
import subprocess
import sys
import threading
from collections import deque
from pathlib import Path

import halin
import pytest
from halin import _native

ROOT = Path(__file__).resolve().parents[2]
SMALL = halin.certify("C~").encode()


def test_the_examples_in_the_docstrings():
    names = [module.name for module in pkgutil.iter_modules(halin.__path__, "halin.")]
    results = [
        doctest.testmod(importlib.import_module(name), optionflags=doctest.ELLIPSIS)
        for name in ["halin", *names]
    ]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 15


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/verifying.md"])
def test_the_examples_in_the_manual(page):
    blocks = re.findall(r"^```pycon\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    session = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert failed == 0
    assert attempted > 0


def test_the_manual_has_every_public_name():
    page = (ROOT / "docs/python.md").read_text()
    for name in [*halin.__all__, *importlib.import_module("halin.strategies").__all__]:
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
