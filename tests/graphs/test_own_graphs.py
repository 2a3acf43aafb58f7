"""Generators, edits, hand-picked sets, and the estimate that guards memory."""

import itertools

import numpy as np
import pytest

import stretchscope as ss
from engine.memory import expected_entries
from stretchscope.graphs.catalog import sample_graph
from stretchscope.graphs.editing import edge_rows, edited, with_edges
from stretchscope.graphs.generators import FAMILIES, WEIGHTS, generate
from stretchscope.setups.picking import carried_over, with_set

TRIANGLE = ss.Graph.from_edges([("a", "b", 1), ("b", "c", 2), ("a", "c", 5)])


@pytest.mark.parametrize("family", FAMILIES)
def test_a_generator_is_seeded_and_near_its_degree(family):
    graph = generate(family, 400, 8, "Random, 1 to 9", seed=1)
    assert graph.n == 400
    assert 2 * graph.m / graph.n == pytest.approx(8, rel=0.12)
    assert set(graph.weights) == set(range(1, 10))
    assert graph.fingerprint == generate(family, 400, 8, "Random, 1 to 9", seed=1).fingerprint
    assert graph.fingerprint != generate(family, 400, 8, "Random, 1 to 9", seed=2).fingerprint


@pytest.mark.parametrize("family", FAMILIES)
def test_generators_at_the_extremes(family):
    for n, degree, weights in itertools.product([2, 3, 9], [1, 50], WEIGHTS):
        graph = generate(family, n, degree, weights)
        assert (graph.n, graph.notes) == (n, ())
        assert graph.unweighted or weights != "All 1"


@pytest.mark.parametrize(
    ("edit", "labels", "rows"),
    [
        ({"do": "add vertex", "at": [3, 4]}, "a b c v1", "a b 1, a c 5, b c 2"),
        ({"do": "delete", "ends": ["b"]}, "a c", "a c 5"),
        ({"do": "delete", "ends": ["c", "a"]}, "a b c", "a b 1, b c 2"),
        ({"do": "set edge", "ends": ["b", "a"], "to": "7.5"}, "a b c", "a b 7.5, a c 5, b c 2"),
        ({"do": "rename", "ends": ["a"], "to": "z"}, "z b c", "z b 1, z c 5, b c 2"),
    ],
)
def test_an_edit(edit, labels, rows):
    graph = edited(TRIANGLE, edit)
    assert " ".join(graph.labels) == labels
    assert ", ".join(f"{u} {v} {w:g}" for u, v, w in edge_rows(graph)) == rows


def test_moving_one_vertex_moves_no_other():
    flights = sample_graph("flights", 3)
    moved = edited(flights, {"do": "move", "ends": ["Denver"], "at": [-70, 30]})
    assert np.flatnonzero((moved.positions != flights.positions).any(axis=1)) == [
        flights.index("Denver")
    ]
    assert moved.geographic


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"do": "set edge", "ends": ["a", "b"], "to": "-1"}, "from 'a' to 'b'"),
        ({"do": "set edge", "ends": ["a", "b"], "to": "far"}, "must be a number"),
        ({"do": "rename", "ends": ["a"], "to": "b"}, "taken"),
        ({"do": "delete", "ends": ["gone"]}, "no vertex 'gone'"),
    ],
)
def test_a_bad_edit_names_its_cause(edit, cause):
    with pytest.raises(ss.InputError, match=cause):
        edited(TRIANGLE, edit)


def test_the_edge_table_adds_vertices_and_names_a_bad_row():
    graph = with_edges(TRIANGLE, [("a", " d ", None), (None, None, None), ("b", "c", 0.0)])
    assert edge_rows(graph) == [("a", "d", 1), ("b", "c", 0)]
    with pytest.raises(ss.InputError, match="Row 2"):
        with_edges(TRIANGLE, [("a", "b", 1), ("a", None, 1)])


def test_picked_sets_stay_nested():
    chain = ["A1", "A2", "A3"]
    sets = with_set({"A1": (1, 2), "A3": (2,)}, chain, "A2", [2, 5])
    assert sets == {"A1": (1, 2, 5), "A2": (2, 5), "A3": (2,)}
    assert with_set(sets, chain, "A1", [1, 5]) == {"A1": (1, 5), "A2": (5,)}
    smaller = edited(TRIANGLE, {"do": "delete", "ends": ["a"]})
    assert carried_over({"A1": (0, 2), "A2": (0,)}, chain, TRIANGLE, smaller) == {"A1": (1,)}


@pytest.mark.parametrize("method", ss.METHODS)
def test_the_estimate_is_of_the_right_size(method):
    graph = generate("Geometric", 1500, 24, "All 1" if ss.METHODS[method].unweighted else "Length")
    oracle = ss.build(graph, method, k=3)
    held = sum(c.entry.nnz + graph.n for part in oracle.structures for c in part.clusters)
    assert 0.7 * held <= expected_entries(graph, oracle.method, oracle.plan, {}) <= 5 * held


def test_k_1_on_a_large_graph_is_refused_with_a_k_that_fits():
    path = ss.Graph.from_arrays(
        [*map(str, range(200_000))],
        np.column_stack([np.arange(199_999), np.arange(1, 200_000)]),
        np.ones(199_999),
    )
    with pytest.raises(ss.InputError, match=r"about 40,000,\d+,\d+ entries.*Use k = \d"):
        ss.build(path, "thorup-zwick", k=1)
    with pytest.raises(ss.InputError, match="Use k = 4"):
        ss.build(path, "thorup-zwick", k=1, max_entries=30_000_000)
    with pytest.raises(ss.InputError, match="Leave the samples"):
        ss.build(path, "thorup-zwick", k=4, samples=[[0]], max_entries=30_000_000)


def test_many_small_components_are_not_refused():
    pairs = ss.Graph.from_edges((2 * i, 2 * i + 1) for i in range(500))
    assert ss.build(pairs, "thorup-zwick", k=1, max_entries=5_000).distance(0, 1) == 1
