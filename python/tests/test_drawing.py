"""Pictures show what they are asked to, and are saved in each format."""

import copy
import re
import xml.etree.ElementTree as ET

import halin
import networkx as nx
import numpy as np
import pytest
from definitions import edge_set, ring


def highlighted(svg):
    layer = ET.fromstring(svg).find(".//*[@id='hamiltonian-cycle']")
    return edge_set(map(int, path.get("data-ends").split()) for path in layer)


def test_a_drawing_is_svg_with_the_names_as_text():
    g = nx.wheel_graph(["<b>", "&", '"', "é"])
    picture = halin.draw(g)
    assert picture._repr_svg_() == picture.svg
    assert set(g) <= set(ET.fromstring(picture.svg).itertext())
    assert halin.draw(g, mono=True) != picture != halin.draw(g, names=False)


def test_drawing_says_what_it_cannot_do():
    with pytest.raises(ValueError, match="Halin"):
        halin.draw(nx.petersen_graph(), layout="radial")
    with pytest.raises(ValueError, match="lombardi"):
        halin.draw("C~", layout="spiral")
    with pytest.warns(UserWarning, match="no Hamiltonian cycle"):
        halin.draw(nx.petersen_graph(), highlight=True)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("g", [nx.wheel_graph(6), nx.cubical_graph()])
def test_any_cycle_is_highlighted_as_it_is_given(g):
    g = {v: list(g[v]) for v in sorted(g)}
    for cycle in nx.simple_cycles(nx.Graph(g)):
        for form in cycle, [*cycle, cycle[0]], np.array(cycle), ring(cycle), nx.Graph(ring(cycle)):
            assert highlighted(halin.draw(g, highlight=form).svg) == edge_set(ring(cycle))


def test_a_tour_is_highlighted_and_a_false_cycle_is_refused():
    g = nx.wheel_graph(7)
    tour = halin.cheapest_tour(g, {(u, v): u * v for u, v in g.edges})
    assert highlighted(halin.draw(g, highlight=tour).svg) == edge_set(ring(tour.solution))
    assert halin.draw(g, highlight=1) == halin.draw(g, highlight=np.True_) != halin.draw(g)
    for cycle, complaint in ([1, 2, 3], "1 -- 3"), ([1, 2, 9], "9 is not a vertex"):
        with pytest.raises(ValueError, match=complaint):
            halin.draw(g, highlight=cycle)


def test_names_replace_those_of_the_vertices():
    g = nx.complete_graph(4)
    nx.set_node_attributes(g, dict(enumerate("abcd")), "label")

    def shown(names):
        svg = ET.fromstring(halin.draw(g, names=names).svg)
        return [text.text for text in svg.iterfind(".//{*}text")]

    assert shown({1: "<one>", 9: "absent"}) == ["0", "<one>", "2", "3"]
    assert shown(lambda v: v % 2) == shown([0, 1, 0, 1]) == ["0", "1", "0", "1"]
    assert shown(False) == shown({}) == []
    assert shown("label") == shown(g.nodes(data="label")) == list("abcd")
    for names in {"0": "zero"}, ["a"], "title":
        with pytest.raises(ValueError, match="names"):
            shown(names)


def test_each_format_is_saved_with_the_same_choices(tmp_path):
    g = nx.cubical_graph()
    drawing = halin.draw(g, highlight=[0, 1, 2, 3], names={0: "é0"})
    g.clear()
    for name in "a.svg", "a.TEX", "a.html":
        drawing.save(str(tmp_path / name))
    svg, tikz, page = (
        (tmp_path / name).read_text("utf-8") for name in ("a.svg", "a.TEX", "a.html")
    )
    assert svg == drawing.svg
    assert tikz.count("[halin hamiltonian-cycle]") == 4
    assert highlighted(re.search("(?s)<svg.*</svg>", page)[0]) == edge_set(ring([0, 1, 2, 3]))
    certificate = re.search(r'(?s)id="certificate"[^>]*>(.*?)</script>', page)[1]
    assert halin.check(certificate, nx.relabel_nodes(nx.cubical_graph(), {0: "é0"}))


def test_a_file_is_not_touched_if_the_picture_cannot_be_saved(tmp_path):
    for drawing, name in [
        (halin.draw("C~"), "a.png"),
        (halin.draw("C~", layout="rectangles"), "a.html"),
        (halin.draw("C~", names=lambda _: "v"), "a.html"),
        (copy.copy(halin.draw("C~")), "a.tex"),
    ]:
        (tmp_path / name).write_text("kept")
        with pytest.raises(ValueError):
            drawing.save(tmp_path / name)
        assert (tmp_path / name).read_text() == "kept"
