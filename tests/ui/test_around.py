"""The sidebar's list and glossary, the table of all bunches, and the outline under the flights."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

import stretchscope as ss
from engine.methods import GROUPS
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.text import Voice, who
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from stretchscope.ui.stored import stored_rows
from tests.ui.test_pages import opened


def test_every_method_is_listed_once_under_a_heading_and_theorems_have_their_numbers():
    assert sorted(name for names in GROUPS.values() for name in names) == sorted(ss.METHODS)
    app = opened("Graph", graph="by-hand")
    box = app.selectbox(key="widget_method")
    assert box.options[3:5] == ["── Weighted graphs ──", "Theorem 1: Subquadratic"]
    box.set_value("Earlier work").run()
    assert app.selectbox(key="widget_method").value == "thorup-zwick"
    assert any('class="glossary"' in html.proto.body for html in app.sidebar.get("html"))


@pytest.mark.parametrize(("method", "label"), [("subquadratic", "tier"), ("thorup-zwick", "level")])
def test_the_menu_of_pairs_says_tier_only_of_a_hierarchy(method, label):
    [menu] = opened("Query", graph="by-hand", method=method).get("menu_button")
    assert menu.proto.label == f"By {label}"


@pytest.mark.parametrize("seed", range(5))
def test_the_table_holds_the_pivots_and_bunches_of_the_definition(seed):
    graph = sample_graph("by-hand", 3)
    oracle = make_study(graph, Settings(method="thorup-zwick", seed=seed)).oracle
    sets = [range(graph.n), oracle.samples["A1"], oracle.samples["A2"], []]
    head, *rows = stored_rows(oracle.structures[0])
    assert head == ["v", "B₀", "p₁", "B₁", "p₂", "B₂"]
    for row, d in zip(rows, dijkstra(graph.arcs), strict=True):
        h = [min(d[list(members)], default=np.inf) for members in sets]
        entry = [f"{who(w)}\u00a0{d[w]:g}" for w in range(graph.n)]
        for i in range(3):
            bunch = {entry[w] for w in sets[i] if d[w] < h[i + 1]}
            assert set(row[2 * i + 1].split(", ")) == (bunch or {"–"})
            assert not i or row[2 * i] in [entry[w] for w in sets[i] if d[w] == h[i]]


def test_the_outline_lies_around_the_airports_and_no_other_graph():
    flights = sample_graph("flights", 3)
    for graph in (flights, flights.without_weights()):
        drawing = json.loads(make_drawing(Voice(graph)).json)
        assert "US Census Bureau" in drawing["credit"]
        states, alaska = (np.array(ring) @ (1, 1j) for ring in drawing["outline"])
        for city in ("Denver", "Atlanta", "Phoenix", "Minneapolis", "Orlando", "Anchorage"):
            v, ring = graph.index(city), alaska if city == "Anchorage" else states
            around = ring - complex(drawing["x"][v], drawing["y"][v])
            assert abs(np.angle(around[1:] / around[:-1]).sum()) == pytest.approx(2 * np.pi)
    for graph in (sample_graph("helsinki", 3), replace(flights, positions=flights.positions + 9)):
        drawing = json.loads(make_drawing(Voice(graph)).json)
        assert not drawing["outline"] and "Census" not in drawing["credit"]
