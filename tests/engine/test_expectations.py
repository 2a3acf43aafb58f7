"""The expected sizes, against averages over every sample of a small graph."""

from collections import Counter
from itertools import combinations
from math import comb

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

import stretchscope as ss
from engine import expectations
from tests import reference
from tests.awkward import generated, graphs

PAIRS = [*combinations(range(6), 2)]
# Different powers of two, so that no two paths are equally long.
UNTIED = ss.Graph.from_edges(
    [(u, v, 2 ** (7 * i % 15)) for i, (u, v) in enumerate(PAIRS) if i % 4], range(6)
)
TIED_OR_SPLIT = [generated("dense", 6, 0, (1,)), generated("dense", 6, 1, (0, 1))]
TIED_OR_SPLIT += [ss.Graph.from_edges([(0, 1, 1), (1, 2, 2), (3, 4, 4)], range(6))]
CHAINS = [(6,), (6, 2), (6, 3, 1), (6, 4, 4, 2), (3, 1)]
POOLS = [(1, 1), (5, 0), (5, 1), (7, 3), (6, 6)]


def chains(pool, sizes):
    if not sizes:
        yield []
        return
    for members in combinations(pool, sizes[0]):
        yield from ([members, *rest] for rest in chains(members, sizes[1:]))


def averages(graph, sizes):
    """Bunch members for each vertex, and the entries and work of the oracle as it is built."""
    d = reference.all_distances(reference.weight_matrix(graph))
    method, skipped = ("thorup-zwick", 1) if sizes[0] == graph.n else ("parameterized", 0)
    rows = []
    for chain in chains(range(graph.n), sizes):
        members = sum(len(bunch) for level in reference.bunches(d, chain) for bunch in level)
        oracle = ss.build(graph, method, len(sizes), samples=chain[skipped:])
        rows.append((members / graph.n, oracle.size, sum(oracle.work.values())))
    return np.mean(rows, axis=0)


def predictions(graph, sizes):
    first_search = 2 * graph.m * (sizes[0] < graph.n)
    return np.array(
        [
            expectations.bunch_members(sizes),
            expectations.entries(graph.n, sizes),
            expectations.thorup_zwick_work(graph.m, sizes) + first_search,
        ]
    )


@pytest.mark.parametrize(("pool", "sample"), POOLS)
def test_the_line_before_the_first_sampled_member(pool, sample):
    gaps = np.array([min(each, default=pool) for each in combinations(range(pool), sample)])
    assert expectations.first_gap(pool, sample) == pytest.approx(gaps.mean())
    chances = [(gaps >= t).mean() for t in range(pool + 1)]
    assert expectations.none_among_first(pool, sample) == pytest.approx(chances)


@pytest.mark.parametrize("sizes", CHAINS)
def test_without_ties_on_a_connected_graph_the_bounds_are_the_averages(sizes):
    assert not UNTIED.components.any()
    assert averages(UNTIED, sizes) == pytest.approx(predictions(UNTIED, sizes))


@pytest.mark.parametrize("graph", TIED_OR_SPLIT)
@pytest.mark.parametrize("sizes", [(6, 2), (6, 3, 1), (3, 1)])
def test_ties_and_components_only_lower_the_averages(graph, sizes):
    assert (averages(graph, sizes) < predictions(graph, sizes) - 1e-6).all()


@given(graphs(most=7), st.data())
def test_the_size_of_one_bunch_is_exact_on_any_graph(graph, data):
    pool = sorted(data.draw(st.sets(st.integers(0, graph.n - 1), min_size=1)))
    size = data.draw(st.integers(0, len(pool)))
    d = reference.all_distances(reference.weight_matrix(graph))
    bunches = [reference.bunches(d, [pool, each])[0] for each in combinations(pool, size)]
    mean = np.mean([[*map(len, each)] for each in bunches], axis=0)
    assert [expectations.bunch_size(row[pool], size) for row in d] == pytest.approx(mean)


def mean_kept_edges(graph, size):
    weights = reference.weight_matrix(graph)
    subgraphs = [reference.subgraph(weights, each) for each in combinations(range(graph.n), size)]
    return np.isfinite(subgraphs).sum() / 2 / len(subgraphs)


@given(graphs(most=7), st.data())
def test_the_kept_edges_are_within_their_bound(graph, data):
    size = data.draw(st.integers(1, graph.n))
    assert mean_kept_edges(graph, size) <= expectations.kept_edges(graph.n, size)


@pytest.mark.parametrize("size", [1, 2, 5])
def test_the_bound_on_kept_edges_is_the_mean_of_all_bunches_together(size):
    d = reference.all_distances(reference.weight_matrix(UNTIED))
    bunches = [reference.bunches(d, [range(6), each])[0] for each in combinations(range(6), size)]
    mean = np.mean([sum(map(len, each)) for each in bunches])
    assert expectations.kept_edges(6, size) == pytest.approx(mean)


@pytest.mark.parametrize(("pool", "sample"), [(5, 1), (7, 3), (6, 5)])
def test_every_sample_is_drawn_equally_often(pool, sample):
    marks = expectations.sampled_starts(pool, sample, 20_000, pool, 0)
    assert (marks.sum(axis=1) == sample).all()
    counts = Counter(map(bytes, marks))
    assert len(counts) == comb(pool, sample)
    assert chisquare([*counts.values()]).pvalue > 0.001


@pytest.mark.parametrize("least", [1, 12, 150])
def test_a_line_is_cut_once_every_draw_has_a_mark(least):
    whole = expectations.sampled_starts(200, 20, 50, 200, 3)
    needed = max(least, whole.argmax(axis=1).max() + 1)
    assert np.array_equal(expectations.sampled_starts(200, 20, 50, least, 3), whole[:, :needed])
