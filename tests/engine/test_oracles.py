"""Whole oracles: their estimates, guarantees, paths and proofs."""

import itertools
import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from engine.arrays import at_most
from engine.steps import Step, drain
from engine.survey import survey
from tests import reference
from tests.awkward import SHAPES, all_pairs, generated, graphs, seeds

every_method = pytest.mark.parametrize("method", ss.METHODS)


def built(graph, method, extra_k=0, seed=0):
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    return ss.build(graph, method, ss.METHODS[method].least_k + extra_k, seed)


def covered(oracle):
    return np.flatnonzero(oracle.covers(np.arange(oracle.graph.n)))


def promised(oracle, d):
    """The guarantee as the paper states it, for every pair."""
    k, name = oracle.plan.k, oracle.method.name
    bound = (2 * k - 1) * d
    if name == "parameterized":
        h, _ = reference.pivots(d, oracle.samples["S"])
        return bound + 2 * np.minimum.outer(h, h)
    if name == "hierarchical":
        last = reference.subgraph(
            reference.weight_matrix(oracle.graph), oracle.tiers[-1].pivots.members
        )
        return np.where(at_most(reference.all_distances(last), d), bound, np.inf)
    if name == "near-additive":
        return (2 * k - 1) * (d + 2)  # (α, β) is (1, 2) at the default ε
    return bound + {"additive-2": 2, "additive-2k-2": 2 * k - 2, "additive-2k-1": 2 * k - 1}.get(
        name, 0
    )


@every_method
@given(graphs(), st.integers(0, 3), seeds)
def test_estimates_equal_the_definition(method, graph, extra_k, seed):
    oracle = built(graph, method, extra_k, seed)
    pairs = all_pairs(covered(oracle))
    expected = reference.estimates(oracle)
    assert np.array_equal(oracle.distances(*pairs), expected[pairs])


@every_method
@pytest.mark.slow
@pytest.mark.parametrize("shape", SHAPES)
def test_guarantee_on_all_pairs_up_to_k_16(method, shape):
    for extra_k in range(17 - ss.METHODS[method].least_k):
        oracle = built(generated(shape, 48, extra_k), method, extra_k, seed=extra_k)
        d = reference.all_distances(reference.weight_matrix(oracle.graph))
        pairs = all_pairs(covered(oracle))
        estimates = oracle.distances(*pairs)
        assert (d[pairs] <= estimates).all()
        assert at_most(estimates, promised(oracle, d)[pairs]).all()


def check_explanations(oracle, pairs):
    weights = reference.weight_matrix(oracle.graph)
    d = reference.all_distances(weights)
    bounds = promised(oracle, d)
    for u, v in pairs:
        told, walk = oracle.explain(u, v), oracle.path(u, v)
        assert told.estimate == oracle.distance(u, v) == oracle.distances([u], [v])[0]
        assert list(told.path) == walk
        assert reference.walk_length(weights, walk) == pytest.approx(told.estimate)
        assert walk == [] or (walk[0], walk[-1]) == (u, v)
        assert told.distance == pytest.approx(d[u, v])
        assert reference.walk_length(weights, list(told.shortest_path)) == pytest.approx(d[u, v])
        assert told.bound == pytest.approx(bounds[u, v])
        assert [claim.symbols for claim in told.proof.claims if not claim.holds] == []
        if u != v and told.bound < np.inf:
            last = told.proof.claims[-1]
            assert (last.left.value, last.right.value) == pytest.approx((told.estimate, told.bound))
        else:
            assert not told.proof.claims


@every_method
@settings(max_examples=20)
@given(graphs(most=30), st.integers(0, 3), seeds)
def test_paths_are_walks_and_every_claim_holds(method, graph, extra_k, seed):
    oracle = built(graph, method, extra_k, seed)
    check_explanations(oracle, np.random.default_rng(seed).choice(covered(oracle), (12, 2)))


@every_method
def test_weights_that_do_not_add_exactly(method):
    oracle = built(generated("dense", 40, 3, weights=(0.1, 0.2, 0.3, 0.7, 1e-12)), method)
    assert not survey(oracle).violations.any()
    check_explanations(oracle, np.random.default_rng(0).choice(covered(oracle), (40, 2)))


def test_proofs_on_every_level_of_a_hierarchy():
    graph = generated("dense", 60, 2, weights=range(1, 200))
    oracle = ss.build(graph, "subquadratic", x0=0.5, seed=1)
    found = survey(oracle)
    assert len(set(found.rank)) >= 4
    for tier in set(found.rank):
        rows = np.flatnonzero(found.rank == tier)[:25]
        check_explanations(oracle, zip(found.us[rows], found.vs[rows], strict=True))
        told = oracle.explain(found.us[rows[0]], found.vs[rows[0]])
        assert told.tier == tier
        assert [bool(edges) for edges in told.missing] == [i < tier for i in range(4)]


@pytest.mark.parametrize("k", range(1, 8))
def test_the_tight_path_reaches_the_bound(k):
    graph = ss.Graph.from_edges(itertools.pairwise(range(2 * k)))
    chain = [[v for v in range(2 * k) if v <= k - 1 - i or v >= k + i] for i in range(1, k)]
    assert ss.build(graph, "thorup-zwick", k, samples=chain).distance(k - 1, k) == 2 * k - 1


@every_method
@pytest.mark.parametrize("n", [1, 2, 5])
def test_graphs_without_edges(method, n):
    oracle = built(ss.Graph.from_edges([], vertices=range(n)), method)
    for u, v in itertools.product(covered(oracle), repeat=2):
        assert oracle.distance(u, v) == (0 if u == v else np.inf)
        assert oracle.path(u, v) == ([u] if u == v else [])
    assert oracle.distances([], []).shape == (0,)
    assert not survey(oracle).violations.any()


@every_method
def test_an_oracles_samples_rebuild_it_under_any_seed(method):
    oracle = built(generated("dense", 40, 0, weights=range(1, 50)), method, extra_k=2, seed=5)
    again = ss.build(oracle.graph, method, oracle.plan.k, seed=6, samples=oracle.samples)
    pairs = all_pairs(covered(oracle))
    assert np.array_equal(oracle.distances(*pairs), again.distances(*pairs))
    assert oracle.size == again.size


def test_construct_yields_immutable_steps_and_returns_the_oracle():
    graph, steps = generated("dense", 30, 0), []
    oracle = drain(ss.construct(graph, "subquadratic", k=3, seed=4), steps.append)
    assert oracle.size == ss.build(graph, "subquadratic", k=3, seed=4).size
    assert oracle.size == sum(step.stored for step in steps)
    assert all(isinstance(step, Step) for step in steps)
    with pytest.raises(ValueError, match="read-only"):
        steps[1].members[0] = 0


def test_a_sparse_graph_collapses_the_hierarchy():
    oracle = ss.build(ss.Graph.from_edges(itertools.pairwise(range(100))), "subquadratic")
    assert [tier.collapsed for tier in oracle.tiers] == [False, True, True, True]
    assert [part.title for part in oracle.parts] == ["ADO(Gₛ₀, 3)", "ADOₚ(G, 2, S₃)"]


def test_the_subset_oracle_stores_less_and_refuses_outsiders():
    graph = generated("dense", 30, 0, weights=(1, 2, 3))
    small = ss.build(graph, "parameterized-subset", k=1, subset=[1, 2, 3])
    assert small.size == 3 + 3 * 3
    assert ss.build(graph, "parameterized", k=1, subset=[1, 2, 3]).size == 30 + 30 * 3
    with pytest.raises(ss.InputError, match="'7' is not in S"):
        small.distance(1, 7)
    assert small.explain(1, 7).proof.case.startswith("Nothing is promised")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"method": "dijkstra"}, "no method 'dijkstra'"),
        ({"k": 2}, "from 3 to 64"),
        ({"k": 3.5}, "whole number"),
        ({"seed": -1}, "seed must be"),
        ({"x0": 0.1}, "at least 1/k"),
        ({"x0": float("nan")}, "finite number"),
        ({"method": "additive-2"}, "needs an unweighted graph"),
        ({"epsilon": 0.5}, "no parameter epsilon"),
        ({"subset": [1]}, "no parameter subset"),
        ({"method": "parameterized", "subset": []}, "S is empty"),
        ({"samples": [[1, 2], [3]]}, "must be nested"),
        ({"samples": [[99]]}, "no vertex 99"),
        ({"samples": [1, 2]}, "list of vertex indices"),
        ({"samples": {"Z": [1]}}, "no sample 'Z'"),
    ],
)
def test_bad_parameters_are_named(arguments, message):
    with pytest.raises(ss.InputError, match=message):
        ss.build(generated("dense", 10, 0), **arguments)


@pytest.mark.parametrize("vertex", [-1, 10, "a", 1.5, None, [1, 2]])
def test_bad_vertices_are_refused(vertex):
    oracle = ss.build(generated("dense", 10, 0))
    for ask in (oracle.distance, oracle.path, oracle.explain):
        with pytest.raises(ss.InputError):
            ask(0, vertex)


@every_method
def test_reprs_are_short_and_a_used_oracle_still_pickles(method):
    graph = generated("dense", 300, 0, weights=(1,))
    oracle = drain(ss.construct(graph, method), (steps := []).append)
    u, v = oracle.answerable[:2]
    assert max(len(repr(each)) for each in [*steps, oracle, oracle.explain(u, v)]) < 170
    assert "array" not in repr(steps)
    assert oracle.distance(u, v) == pickle.loads(pickle.dumps(oracle)).distance(u, v)
