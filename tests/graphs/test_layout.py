"""A layout's work is bounded, whatever the graph, and a small graph does not notice."""

import networkx as nx
import numpy as np
import pytest
import scipy.optimize
from scipy.sparse.csgraph import dijkstra

from benchmarks.layout import cliques, cycles, paths, tangles
from stretchscope import Graph
from stretchscope.graphs import layout, springs


@pytest.mark.parametrize(
    ("make", "count", "size"), [(cycles, 200, 30), (paths, 40, 250), (cliques, 300, 4)]
)
def test_the_work_of_refining_does_not_grow_with_the_pieces(monkeypatch, make, count, size):
    steps, minimize = 0, scipy.optimize.minimize

    def counted(*args, **options):
        nonlocal steps
        found = minimize(*args, **options)
        steps += found.nfev
        assert steps < 9_000
        assert steps * size**2 < 140_000_000
        return found

    monkeypatch.setattr(scipy.optimize, "minimize", counted)
    monkeypatch.setattr(springs, "minimize", counted)
    points = layout.positions(make(count, size))
    assert steps > 0
    assert np.isfinite(points).all()
    assert len(np.unique(points, axis=0)) == count * size


def test_one_stubborn_piece_is_stopped_too():
    distances = dijkstra(paths(1, 100).arcs)
    start = np.random.default_rng(0).random((100, 2))
    few, many = springs.Springs(500_000), springs.Springs(10**9)
    few.relaxed(start, distances)
    many.relaxed(start, distances)
    assert -500_000 < few.pairs_left <= 0
    assert 10**9 - many.pairs_left > 2_000_000


def test_a_million_edges_are_searched_from_fewer_landmarks(monkeypatch):
    searches = []

    def counted(arcs, indices):
        searches.extend(indices)
        return dijkstra(arcs, indices=indices)

    monkeypatch.setattr(layout, "dijkstra", counted)
    layout.positions(tangles(1, 10_000, 1_000_000))
    assert len(searches) == 8


def test_equal_rings_are_worked_out_once(monkeypatch):
    sizes, ring = [], layout._ring
    monkeypatch.setattr(layout, "_ring", lambda n: sizes.append(n) or ring(n))
    points = layout.positions(paths(1_000, 2))
    assert sizes == [2]
    assert len(np.unique(points, axis=0)) == 2_000


@pytest.mark.parametrize("network", [nx.petersen_graph(), nx.karate_club_graph(), nx.path_graph(4)])
def test_the_springs_settle_where_those_of_networkx_do(network):
    start = np.random.default_rng(0).random((len(network), 2))
    theirs = nx.kamada_kawai_layout(network, pos=dict(enumerate(start)))
    ours = springs.Springs(10**9).relaxed(start, dijkstra(Graph.from_networkx(network).arcs))
    assert ours == pytest.approx(np.array(list(theirs.values())), abs=0.02)
