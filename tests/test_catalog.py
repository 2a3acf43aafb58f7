"""Each sample shows what its line says it teaches."""

from itertools import pairwise

import numpy as np
import pytest

import stretchscope as ss
from engine.survey import survey
from stretchscope.catalog import SAMPLES, sample_graph
from stretchscope.layout import far_vertices, positions


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_is_clean_connected_and_has_its_pair(name):
    graph = sample_graph(name, 3)
    assert graph.positions is not None
    assert not graph.components.any()
    assert set(SAMPLES[name].pair or ()) <= set(graph.labels)


def test_the_default_has_growing_levels_and_pairs_on_each():
    oracle = ss.build(sample_graph("geometric", 3))
    sizes = [level.graph.m for level in oracle.levels] + [oracle.graph.m]
    assert all(smaller < larger for smaller, larger in pairwise(sizes))
    assert set(survey(oracle).level) == set(range(len(sizes)))


def test_flights_lose_most_routes_and_streets_collapse():
    flights = ss.build(sample_graph("flights", 3))
    assert (flights.graph.n, flights.graph.m) == (60, 1226)
    assert flights.levels[-1].graph.m < 1226 / 2
    assert all(level.collapsed for level in ss.build(sample_graph("helsinki", 3)).levels[1:])


def test_anchorage_alone_is_left_out_of_the_first_view():
    graph = sample_graph("flights", 3)
    assert far_vertices(positions(graph)) == [graph.index("Anchorage")]


def test_a_layout_respects_weights_and_separates_components():
    graph = ss.Graph.from_edges([("a", "b", 1), ("b", "c", 2.5), ("x", "y", 1)], ["alone"])
    place = dict(zip(graph.labels, positions(graph), strict=True))

    def apart(u, v):
        return np.linalg.norm(place[u] - place[v])

    assert apart("b", "c") / apart("a", "b") == pytest.approx(2.5, rel=0.05)
    assert min(apart(u, v) for u in "abc" for v in ("x", "y", "alone")) >= 0.99
