"""Each strategy gives graphs of its kind, also while it shrinks."""

from random import Random

import definitions
import networkx as nx
import pytest
from halin import strategies
from hypothesis import find, given, settings

SEEDED = settings(derandomize=True, database=None, deadline=None)


def has_other_kernel(g):
    return nx.node_connectivity(g) >= 3 and not definitions.is_d3_reducible(g)


KINDS = [
    (strategies.halin_graphs, definitions.is_halin),
    (strategies.wheels, definitions.is_wheel),
    (strategies.d3_reducible_graphs, definitions.is_d3_reducible),
    (strategies.dual_3_trees, definitions.is_dual_3_tree),
    (strategies.graphs_with_other_kernels, has_other_kernel),
    (strategies.near_misses, lambda g: not definitions.is_halin(g)),
]


@pytest.mark.parametrize(("strategy", "is_of_kind"), KINDS)
def test_graphs_are_of_their_kind_and_reach_their_bound(strategy, is_of_kind):
    sizes = set()

    @SEEDED
    @given(strategy(max_vertices=16))
    def draw(edges):
        g = nx.Graph(edges)
        assert is_of_kind(g)
        assert (sorted(g), g.size()) == (list(range(len(g))), len(edges))
        sizes.add(len(g))

    draw()
    assert max(sizes) == 16


@pytest.mark.parametrize(("strategy", "is_of_kind"), KINDS)
def test_graphs_shrink_within_their_kind(strategy, is_of_kind):
    def is_large(edges):
        assert is_of_kind(nx.Graph(edges))
        return len(nx.Graph(edges)) >= 12

    assert len(nx.Graph(find(strategy(), is_large, settings=SEEDED))) in (12, 13)


@pytest.mark.parametrize(
    ("strategy", "answers"),
    [
        (strategies.planar_graphs, {True}),
        (strategies.non_planar_graphs, {False}),
        (strategies.arbitrary_graphs, {True, False}),
    ],
)
def test_general_graphs_are_of_their_kind_and_have_isolated_vertices(strategy, answers):
    graphs = []

    @SEEDED
    @given(strategy(max_vertices=12))
    def draw(lists):
        graphs.append(nx.Graph(lists))

    draw()
    assert set(map(nx.is_planar, graphs)) == answers
    assert max(map(len, graphs)) == 12
    assert any(map(nx.number_of_isolates, graphs))


def test_the_smallest_d3_reducible_graph_that_is_not_halin_is_found():
    def shrunk_size(seed):
        edges = find(
            strategies.d3_reducible_graphs(),
            lambda edges: not definitions.is_halin(nx.Graph(edges)),
            settings=SEEDED,
            random=Random(seed),
        )
        return len(nx.Graph(edges))

    # One search may end in a local minimum.
    assert 8 <= min(map(shrunk_size, range(5))) <= 10


@pytest.mark.parametrize(
    ("strategy", "is_of_kind"),
    [
        *KINDS,
        (strategies.planar_graphs, nx.is_planar),
        (strategies.non_planar_graphs, lambda g: not nx.is_planar(g)),
        (strategies.arbitrary_graphs, lambda g: nx.number_of_selfloops(g) == 0),
    ],
)
@pytest.mark.parametrize(("least", "most", "degree"), [(14, 14, None), (12, 18, 3), (9, 16, 4)])
def test_graphs_keep_to_all_bounds_and_reach_them(strategy, is_of_kind, least, most, degree):
    if strategy is strategies.wheels and degree:
        least, most = 4, degree + 1
    graphs = []

    @settings(SEEDED, max_examples=60)
    @given(strategy(min_vertices=least, max_vertices=most, max_degree=degree))
    def draw(graph):
        graphs.append(nx.Graph(graph))

    draw()
    assert all(map(is_of_kind, graphs))
    assert least <= min(map(len, graphs)) <= least + 1 and most - 1 <= max(map(len, graphs)) <= most
    if degree:
        reached = max(d for g in graphs for _, d in g.degree)
        assert reached == (3 if strategy is strategies.dual_3_trees else degree)


@pytest.mark.parametrize(
    ("strategy", "bounds"),
    [
        (strategies.halin_graphs, {"max_vertices": 3}),
        (strategies.halin_graphs, {"min_vertices": 9, "max_vertices": 8}),
        (strategies.halin_graphs, {"max_degree": 2}),
        (strategies.dual_3_trees, {"min_vertices": 9, "max_vertices": 9}),
        (strategies.wheels, {"min_vertices": 9, "max_degree": 5}),
    ],
)
def test_bounds_that_no_graph_meets_are_refused(strategy, bounds):
    with pytest.raises(ValueError, match=r"vertices|degree"):
        strategy(**bounds)
