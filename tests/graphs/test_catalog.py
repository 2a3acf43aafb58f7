"""Each sample shows what its line says it teaches."""

from itertools import pairwise

import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path

import stretchscope as ss
from engine.survey import survey
from stretchscope.graphs.catalog import SAMPLES, sample_graph
from stretchscope.graphs.layout import clearance, far_vertices, positions


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_is_clean_connected_and_has_its_pair(name):
    graph = sample_graph(name, 3)
    assert graph.positions is not None
    assert not graph.components.any()
    assert set(SAMPLES[name].pair or ()) <= set(graph.labels)


def test_the_default_has_growing_levels_and_pairs_on_each():
    oracle = ss.build(sample_graph("geometric", 3))
    sizes = [tier.graph.m for tier in oracle.tiers] + [oracle.graph.m]
    assert all(smaller < larger for smaller, larger in pairwise(sizes))
    assert set(survey(oracle).rank) == set(range(len(sizes)))


def test_flights_lose_most_routes_and_streets_collapse():
    flights = ss.build(sample_graph("flights", 3))
    assert (flights.graph.n, flights.graph.m) == (60, 1226)
    assert flights.tiers[-1].graph.m < 1226 / 2
    assert all(tier.collapsed for tier in ss.build(sample_graph("helsinki", 3)).tiers[1:])


@pytest.mark.parametrize(
    ("name", "n", "m", "k"), [("heawood", 14, 21, 2), ("tutte-coxeter", 30, 45, 3)]
)
def test_the_cages_have_their_sizes_and_girth_2k_plus_2(name, n, m, k):
    graph = sample_graph(name, k)
    assert (graph.n, graph.m, graph.unweighted) == (n, m, True)
    assert set(np.bincount(graph.edges.ravel())) == {3}
    for u, v in graph.edges:
        others = graph.arcs.toarray()
        others[u, v] = others[v, u] = 0
        assert 1 + shortest_path(others, indices=u)[v] == 2 * k + 2


def test_anchorage_alone_is_left_out_of_the_first_view():
    graph = sample_graph("flights", 3)
    assert far_vertices(positions(graph)) == [graph.index("Anchorage")]


def test_a_layout_respects_weights_and_separates_components():
    graph = ss.Graph.from_edges([("a", "b", 1), ("b", "c", 2.5), ("x", "y", 1)], ["alone"])
    place = dict(zip(graph.labels, positions(graph), strict=True))

    def apart(u, v):
        return np.linalg.norm(place[u] - place[v])

    assert apart("b", "c") / apart("a", "b") > 1.4
    assert min(apart(u, v) for u in "abc" for v in ("x", "y", "alone")) >= 0.99


@pytest.mark.parametrize(
    "edges",
    [
        "a b 2, b c 3, a c 9",
        "A B 4, A C 2, B C 1, B D 5, C D 8, C E 10, D E 2, D F 6, E F 3",
        "a b 1, b c 1, c d 1, d a 50, a c 0",
    ],
)
def test_a_small_layout_is_not_flat_where_a_long_edge_is_on_no_shortest_path(edges):
    graph = ss.Graph.from_edges(edge.split() for edge in edges.split(","))
    assert clearance(positions(graph), graph.edges) > 0.08
