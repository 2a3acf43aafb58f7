"""The building blocks equal their definitions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

import stretchscope as ss
from engine import arrays, clusters
from engine.offers import BestOffers
from engine.pivots import edges_kept, find_pivots
from engine.samples import Sampler
from tests import reference
from tests.awkward import generated, graphs, seeds


def some_vertices(graph, seed):
    rng = np.random.default_rng(seed)
    return np.sort(rng.permutation(graph.n)[: rng.integers(1, graph.n + 1)])


@given(graphs(), seeds)
def test_pivots_and_their_forest(graph, seed):
    members, weights = some_vertices(graph, seed), reference.weight_matrix(graph)
    h, p = reference.pivots(reference.all_distances(weights), members)
    found = find_pivots(graph, members)
    assert found.h.tolist() == h.tolist()
    assert found.pivot.tolist() == p
    for u in range(graph.n):
        path = found.path_from(u)
        assert reference.walk_length(weights, path) == h[u]
        assert path[-1:] == ([p[u]] if p[u] >= 0 else [])


@given(graphs(), seeds)
def test_subgraph_of_a_set(graph, seed):
    members = some_vertices(graph, seed)
    kept = graph.subgraph(edges_kept(graph, find_pivots(graph, members)))
    expected = reference.subgraph(reference.weight_matrix(graph), members)
    assert np.array_equal(reference.weight_matrix(kept), expected)
    assert not np.isin(kept.edges, members).any()


def check_bunches(graph, k, seed):
    oracle = ss.build(graph, "thorup-zwick", k, seed)
    d = reference.all_distances(reference.weight_matrix(graph))
    expected = reference.bunches(d, reference.chain(oracle.samples, "", range(graph.n), k))
    for level, wanted in zip(oracle.parts[0].clusters, expected, strict=True):
        assert [dict(level.bunch(v)) for v in range(graph.n)] == wanted
        for w in level.centres:
            members = level.cluster(w)
            assert {v for v, _, _ in members} == {v for v in range(graph.n) if w in wanted[v]}
            settled = [-1] + [v for v, _, _ in members]
            assert all(parent in settled[: i + 1] for i, (_, _, parent) in enumerate(members))
    assert oracle.size == k * graph.n + sum(len(bunch) for level in expected for bunch in level)


@given(graphs(), st.integers(1, 5), seeds)
def test_bunches_clusters_and_size(graph, k, seed):
    check_bunches(graph, k, seed)


def test_bunches_do_not_depend_on_the_tuning(monkeypatch):
    for name, value in {
        "_BATCH": 50,
        "_ROUND": 3,
        "_LEAST_CENTRES": 2,
        "_FITS_IN_CACHE": 0,
        "_BLOCK": 4,
    }.items():
        monkeypatch.setattr(clusters, name, value)
    check_bunches(generated("thin", 300, 1), 3, 0)
    check_bunches(generated("sparse", 60, 1), 1, 0)


def test_table_keeps_the_best_offer_while_it_grows():
    rng, table, best = np.random.default_rng(0), BestOffers(expected=1), {}
    for _ in range(20):
        keys, distances = rng.integers(500, size=60), rng.integers(30, size=60).astype(float)
        before = dict(best)
        for key, distance in zip(keys.tolist(), distances.tolist(), strict=True):
            best[key] = min(best.get(key, np.inf), distance)
        table.offer(keys, distances, distances.astype(int))
        nearer, farther = table.take(0.5, 1), table.take(1, 1)
        assert nearer[1].max() < farther[1].min(initial=np.inf)
        assert sorted([*nearer[0], *farther[0]]) == sorted(
            k for k in best if best[k] != before.get(k)
        )
    keys, distances, parents = table.items()
    assert dict(zip(keys, distances, strict=True)) == best
    assert parents.tolist() == distances.tolist()


def test_samples_are_nested_exact_and_uniform():
    counts = np.zeros(20)
    for seed in range(1000):
        larger, smaller = Sampler(20, seed, {}).nested(["a", "b"], np.arange(20), [7.4, 0.2])
        assert (len(larger), len(smaller)) == (7, 1)
        assert smaller[0] in larger
        counts[larger] += 1
    assert counts == pytest.approx(350, abs=55)


def test_drawn_samples_contain_later_given_ones():
    oracle = ss.build(generated("dense", 27, 0), "thorup-zwick", samples={"A2": [4, 20]})
    assert len(oracle.samples["A1"]) == 9
    assert {4, 20} < set(oracle.samples["A1"])


def test_rows_are_sorted_even_where_scipy_leaves_them_unsorted(monkeypatch):
    def unsorted(*arguments, **keywords):
        matrix = csr_array(*arguments, **keywords)
        rows = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
        order = np.lexsort((-matrix.indices, rows))
        return csr_array((matrix.data[order], matrix.indices[order], matrix.indptr), matrix.shape)

    monkeypatch.setattr(arrays, "csr_array", unsorted)
    oracle = ss.build(generated("dense", 20, 0), "thorup-zwick")
    one_by_one = [[oracle.distance(u, v) for v in range(20)] for u in range(20)]
    assert one_by_one == reference.estimates(oracle).tolist()


def test_many_small_pieces_cost_in_proportion_to_their_number(monkeypatch):
    cells = []

    def counted(arcs, indices, **keywords):
        cells.append(arcs.shape[0] * len(indices))
        return dijkstra(arcs, indices=indices, **keywords)

    monkeypatch.setattr(clusters, "dijkstra", counted)
    for pieces in (200, 2000):
        cells.append(0)
        edges = [(v, v + pieces) for v in range(2 * pieces)]
        oracle = ss.build(ss.Graph.from_edges(edges, range(3 * pieces)), "thorup-zwick", 1)
        assert (oracle.size, oracle.path(7, 7 + 2 * pieces)[1]) == (12 * pieces, 7 + pieces)
    few = sum(cells[: cells.index(0, 1)])
    assert sum(cells) - few < 15 * few


def test_a_drawn_subset_contains_the_sets_given_inside_it():
    oracle = ss.build(generated("dense", 27, 0), "parameterized", samples={"A1": [4, 20]})
    assert {4, 20} < set(oracle.samples["S"])
