"""`Oracle.work` equals the textbook's count, made here from dense distance matrices."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from tests import reference
from tests.awkward import generated, graphs, seeds
from tests.engine.test_spanners import unweighted_by_the_rules, weighted_by_the_rules

LOWERED = str.maketrans("S0123456789", "ₛ₀₁₂₃₄₅₆₇₈₉")


def degrees(weights):
    return (np.isfinite(weights) & ~np.eye(len(weights), dtype=bool)).sum(axis=1)


def pivot_search(weights, members):
    return 0 if len(members) == len(weights) else degrees(weights).sum()


def part_work(title, weights, chain, first_known=False):
    bunches = reference.bunches(reference.all_distances(weights), chain)
    return {
        f"pivots in {title}": sum(pivot_search(weights, each) for each in chain[first_known:]),
        f"clusters in {title}": sum(degrees(weights) @ [*map(len, level)] for level in bunches),
    }


def unweighted_spanner(graph, k, samples):
    """It discards nothing, so each round sees every edge, as does each pair of clusterings."""
    opposite = {frozenset((i, k - 1 - i)) for i in range(k)}
    consecutive = [i for i in range(1, k) if i >= k / 2]
    passes = k + len(opposite) + len(consecutive)
    return unweighted_by_the_rules(graph, k, samples), [graph.m] * passes


def hierarchy_work(weights, k, samples):
    """Also the last set, and its name."""
    sets = [samples[f"S{i}"] for i in range(9) if f"S{i}" in samples]
    names = [f"S{str(i).translate(LOWERED)}" for i in range(len(sets))] if sets[1:] else ["S"]
    work = {}
    for i, (members, name) in enumerate(zip(sets, names, strict=True)):
        if i and len(members) == len(sets[i - 1]):
            continue
        within = f"G{name.translate(LOWERED)}"
        title = f"ADOₚ({within}, {k - 1}, {names[i - 1]})" if i else f"ADO({within}, {k})"
        base, levels = (sets[i - 1], k - 1) if i else (range(len(weights)), k)
        chain = reference.chain(samples, f"S{i}.", base, levels)
        work[f"pivots of {name}"] = pivot_search(weights, members)
        work[f"forming {within}"] = degrees(weights).sum() // 2
        work |= part_work(title, reference.subgraph(weights, members), chain)
    return work, sets[-1], names[-1]


def far_work(graph, recipe, members, name, samples):
    make = unweighted_spanner if recipe.additive_spanner else weighted_by_the_rules
    edges, looked_at = make(graph, recipe.spanner_k, samples)
    spanner = np.full((graph.n, graph.n), np.inf)
    for e in edges:
        u, v = graph.edges[e]
        spanner[u, v] = spanner[v, u] = graph.weights[e]
    h, p = reference.pivots(reference.all_distances(reference.weight_matrix(graph)), members)
    for u in np.flatnonzero(h < np.inf) if recipe.shortcuts else ():
        spanner[u, p[u]] = spanner[p[u], u] = h[u]
    chain = reference.chain(samples, "H.", members, recipe.far_k)
    title = f"ADOₚ′(H, {recipe.far_k}, {name})"
    return {"spanner": 2 * sum(looked_at)} | part_work(title, spanner, chain)


def work_by_definition(oracle):
    """Takes the samples from the oracle, and the near-additive spanner, whose trees can tie."""
    graph, method, k, samples = oracle.graph, oracle.method.name, oracle.plan.k, oracle.samples
    weights, everyone = reference.weight_matrix(graph), range(graph.n)
    if method == "thorup-zwick":
        return part_work(f"ADO(G, {k})", weights, reference.chain(samples, "", everyone, k))
    if method.startswith("parameterized"):
        title = f"ADOₚ{'′' * method.endswith('subset')}(G, {k}, S)"
        return part_work(title, weights, reference.chain(samples, "", samples["S"], k))
    if method == "near-additive":
        kappa, spanner = oracle.plan.near_additive.kappa, reference.spanner_of(oracle)
        return part_work(
            f"ADO(G, {kappa})", weights, reference.chain(samples, "G.", everyone, kappa)
        ) | part_work(f"ADO(H, {k})", spanner, reference.chain(samples, "", everyone, k))
    near, last, name = hierarchy_work(weights, k, samples)
    if method == "hierarchical":
        return near
    if method == "subquadratic":
        chain = reference.chain(samples, "G.", last, k - 1)
        return near | part_work(f"ADOₚ(G, {k - 1}, {name})", weights, chain, first_known=True)
    return near | far_work(graph, oracle.plan.recipe, last, name, samples)


def check(graph, name, k, seed, **options):
    method = ss.METHODS[name]
    graph = graph.without_weights() if method.unweighted else graph
    oracle = ss.build(graph, name, max(k, method.least_k), seed, **options)
    assert oracle.work == +Counter(work_by_definition(oracle))
    return oracle


@pytest.mark.parametrize("name", ss.METHODS)
@settings(max_examples=20)
@given(graphs(), st.integers(1, 7), seeds, st.booleans())
def test_work_stage_by_stage(name, graph, k, seed, deterministic):
    check(graph, name, k, seed, deterministic=deterministic)


@pytest.mark.parametrize("name", ["spanner-oracle", "additive-2k-1"])
def test_work_where_the_far_oracle_has_several_levels(name):
    assert check(generated("dense", 30, 0), name, 16, 0).plan.recipe.far_k > 1


def test_work_where_the_hierarchy_has_several_levels():
    graph = generated("dense", 60, 0, weights=range(1, 60))
    assert len(check(graph, "subquadratic", 3, 0, x0=0.5).parts) >= 4


def test_the_spanner_is_listed_where_it_is_made():
    names = [*ss.build(ss.sample_graph("by-hand"), "spanner-table", 5).work]
    assert names[0] == "pivots of S₀"
    assert names[-3] == "spanner"  # before the pivots and the clusters in H
