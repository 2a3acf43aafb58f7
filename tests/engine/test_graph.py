import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import stretchscope as ss
from engine.simplifying import simplify


def test_loops_go_and_the_lightest_repeat_stays():
    graph = ss.Graph.from_edges([("a", "b", 5), ("b", "a", 2), ("c", "c", 1), ("b", "d", 0)])
    assert graph.labels == ("a", "b", "c", "d")
    assert graph.edges.tolist() == [[0, 1], [1, 3]]
    assert graph.weights.tolist() == [2, 0]
    assert len(graph.notes) == 2


@pytest.mark.parametrize("n", [4, 2**31 - 1])  # the larger overflows 32-bit keys
@given(st.lists(st.tuples(*[st.integers(-2, 1)] * 2, st.sampled_from([-0.0, 1, 2.5])), max_size=31))
def test_simplifying_keeps_each_edge_once_at_its_lightest(n, rows):
    rows = [(u % n, v % n, weight) for u, v, weight in rows]
    lightest = {}
    for u, v, weight in sorted(rows, key=lambda row: row[2]):
        if u != v:
            lightest.setdefault((min(u, v), max(u, v)), weight)
    ends = np.array([row[:2] for row in rows], np.int32).reshape(-1, 2)
    edges, weights = simplify(n, ends, np.array([row[2] for row in rows], float))
    assert list(zip(map(tuple, edges.tolist()), weights, strict=True)) == sorted(lightest.items())
    assert not np.signbit(weights).any()


@pytest.mark.parametrize("weight", [-1, float("nan"), float("inf"), "far", None, 10**400])
def test_a_bad_weight_names_its_edge(weight):
    with pytest.raises(ss.InputError, match="from 'b' to 'c'"):
        ss.Graph.from_edges([("a", "b", 1), ("b", "c", weight)])


@pytest.mark.parametrize("edges", [[], ["ab"], [(1,)], [7], [([], 2)]])
def test_what_is_no_edge_list_is_refused(edges):
    with pytest.raises(ss.InputError):
        ss.Graph.from_edges(edges)


def test_networkx_round_trip_keeps_isolated_vertices():
    source = nx.Graph([("a", "b", {"km": 2.5})])
    source.add_node("alone")
    back = ss.Graph.from_networkx(source, weight="km").to_networkx()
    assert list(back.nodes) == ["a", "b", "alone"]
    assert list(back.edges(data="weight")) == [("a", "b", 2.5)]


def test_vertices_that_print_alike_stay_distinct():
    graph = ss.Graph.from_edges([(1, "1")])
    assert (graph.n, len(set(graph.labels))) == (2, 2)


def test_an_unknown_label_gets_a_suggestion():
    with pytest.raises(ss.InputError, match="Did you mean 'Denver'"):
        ss.Graph.from_edges([("Boston", "Denver")]).index("denv")
