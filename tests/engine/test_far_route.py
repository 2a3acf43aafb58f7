"""The far route alone, since the near oracle's smaller estimates would hide a fault in it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from engine.survey import survey
from tests import reference
from tests.awkward import generated, graphs, seeds
from tests.engine.test_oracles import check_explanations, promised

with_far_route = pytest.mark.parametrize(
    "method", [m.name for m in ss.METHODS.values() if hasattr(m, "recipe")]
)


def built(graph, method, k, seed):
    """A low x₀ gives a large last set, and so pivots that differ and paths that break."""
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    return ss.build(graph, method, k, seed, x0=0.4)


def by_definition(oracle, shortcuts):
    weights, members = reference.weight_matrix(oracle.graph), oracle.tiers[-1].pivots.members
    spanner, far_k = reference.spanner_of(oracle), oracle.plan.recipe.far_k
    return reference.far_estimates(weights, spanner, members, far_k, oracle.samples, shortcuts)


def far_estimates(oracle):
    n = oracle.graph.n
    return oracle.far.distances(*np.divmod(np.arange(n * n), n)).reshape(n, n)


@with_far_route
@settings(max_examples=25)
@given(graphs(most=30), st.sampled_from([3, 4, 6, 10, 16, 32]), seeds)
def test_it_equals_its_definition_and_meets_the_bound_where_it_must(method, graph, k, seed):
    oracle = built(graph, method, k, seed)
    found, weights = far_estimates(oracle), reference.weight_matrix(oracle.graph)
    assert np.array_equal(found, by_definition(oracle, shortcuts=method != "wulff-nilsen"))
    d = reference.all_distances(weights)
    broken = reference.all_distances(reference.weight_matrix(oracle.tiers[-1].graph)) > d
    assert (found <= promised(oracle, d))[broken].all()
    for u, v in np.random.default_rng(seed).integers(graph.n, size=(20, 2)).tolist():
        walk = oracle.far.path(u, v)
        assert reference.walk_length(weights, walk) == found[u, v] == oracle.far.distance(u, v)
        assert walk == [] or (walk[0], walk[-1]) == (u, v)


@with_far_route
@pytest.mark.parametrize("k", [3, 7, 16])
def test_its_proof_holds(method, k):
    oracle = built(generated("thin", 60, k, weights=range(1, 30)), method, k, seed=k)
    found = survey(oracle)
    rows = np.flatnonzero(found.rank == len(oracle.tiers))
    assert len(rows) > 100
    pairs = list(zip(found.us[rows], found.vs[rows], strict=True))[:: len(rows) // 25]
    assert oracle.explain(*pairs[0]).proof.part == len(oracle.parts) - 1
    check_explanations(oracle, pairs)


def test_shortcuts_shorten_some_routes():
    oracle = built(generated("dense", 60, 0), "additive-2", 8, 0)
    assert (far_estimates(oracle) < by_definition(oracle, shortcuts=False)).any()
