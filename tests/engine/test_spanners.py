"""Each spanner against its rules, written out vertex by vertex, and against its promises."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import stretchscope as ss
from engine.parameters import near_additive
from engine.samples import Sampler
from engine.spanners.near_additive import near_additive_spanner
from engine.spanners.unweighted import unweighted_spanner
from engine.spanners.weighted import weighted_spanner
from engine.steps import EdgesAdded, drain
from tests import reference
from tests.awkward import generated, graphs, seeds

unweighted_graphs = graphs(most=30, weights=(1,))


def run(spanner, graph, k, seed):
    sampler, steps = Sampler(graph.n, seed, {}), []
    kept = drain(spanner(graph, k, sampler), steps.append)
    added = [step for step in steps if isinstance(step, EdgesAdded)]
    assert sorted(e for step in added for e in step.edges) == np.flatnonzero(kept).tolist()
    return kept, sampler.drawn, {step.rule for step in added if len(step.edges)}


def distances(graph):
    return reference.all_distances(reference.weight_matrix(graph))


def lightest_to_each_cluster(graph, edges, cluster, v):
    """{cluster: (weight, edge)} over v's edges among `edges`."""
    best = {}
    for e in sorted(edges, key=lambda e: (graph.weights[e], e)):
        if v in graph.edges[e] and (other := graph.edges[e].sum() - v) in cluster:
            best.setdefault(cluster[other], (graph.weights[e], e))
    return best


def weighted_by_the_rules(graph, k, samples):
    """Its edges, and how many edges each round looks at."""
    cluster, alive, spanner = {v: v for v in range(graph.n)}, set(range(graph.m)), set()
    looked_at = []
    for i in range(1, k + 1):
        looked_at.append(len(alive))
        kept, discarded = set(samples[f"C{i}"] if i < k else ()), set()
        after = {v: c for v, c in cluster.items() if c in kept}
        for v in cluster.keys() - after.keys():
            best = lightest_to_each_cluster(graph, alive, cluster, v)
            if beside := kept & best.keys():
                after[v] = min(beside, key=best.get)
                best = {c: edge for c, edge in best.items() if edge <= best[after[v]]}
            spanner |= {e for _, e in best.values()}
            own = (e for e in alive if v in graph.edges[e])
            discarded |= {e for e in own if cluster[graph.edges[e].sum() - v] in best}
        cluster = after
        alive = {e for e in alive - discarded if len({cluster[v] for v in graph.edges[e]}) == 2}
    return spanner, looked_at


def unweighted_by_the_rules(graph, k, samples):
    clusterings, spanner = [{v: v for v in range(graph.n)}], set()
    for i in range(1, k + 1):
        before, kept = clusterings[-1], set(samples.get(f"C{i}", ()))
        after = {v: c for v, c in before.items() if c in kept}
        for v in before.keys() - after.keys():
            best = lightest_to_each_cluster(graph, range(graph.m), before, v)
            if beside := kept & best.keys():
                after[v] = min(beside, key=best.get)
                spanner.add(best[after[v]][1])
            else:
                spanner |= {e for c, (_, e) in best.items() if c != before[v]}
        clusterings.append(after)
    pairs = [(i, k - 1 - i) for i in range(k)] + [(i, i - 1) for i in range(1, k) if i >= k / 2]
    for i, j in pairs:
        first = {}
        for e, ends in enumerate(graph.edges):
            for u, v in (ends, ends[::-1]):
                link = clusterings[i].get(u), clusterings[j].get(v)
                if None not in link and link[0] != link[1]:
                    first.setdefault(link, e)
        spanner |= set(first.values())
    return spanner


@given(graphs(), st.integers(1, 5), seeds)
def test_weighted_spanner_follows_its_rules_and_its_stretch(graph, k, seed):
    kept, samples, _ = run(weighted_spanner, graph, k, seed)
    assert set(np.flatnonzero(kept)) == weighted_by_the_rules(graph, k, samples)[0]
    assert (distances(graph.subgraph(kept)) <= (2 * k - 1) * distances(graph)).all()


@given(unweighted_graphs, st.integers(1, 7), seeds)
def test_unweighted_spanner_follows_its_rules_and_its_stretch(graph, k, seed):
    kept, samples, _ = run(unweighted_spanner, graph, k, seed)
    assert set(np.flatnonzero(kept)) == unweighted_by_the_rules(graph, k, samples)
    assert (distances(graph.subgraph(kept)) <= k * distances(graph) + k - 1).all()


def test_on_these_graphs_every_rule_adds_an_edge():
    """So that no rule can be removed without the comparison noticing."""
    ends = np.random.default_rng(0).integers(100, size=(600, 2)).tolist()
    graph = ss.Graph.from_edges((u, v, (u * v) % 17) for u, v in ends)
    kept, samples, rules = run(weighted_spanner, graph, 3, 0)
    assert set(np.flatnonzero(kept)) == weighted_by_the_rules(graph, 3, samples)[0]
    assert rules == {"join", "nearer", "retire", "finish"}
    graph = graph.without_weights()
    kept, samples, rules = run(unweighted_spanner, graph, 6, 0)
    assert set(np.flatnonzero(kept)) == unweighted_by_the_rules(graph, 6, samples)
    assert rules == {"join", "retire", "opposite", "consecutive"}


@given(unweighted_graphs, st.sampled_from([1 / 2, 1 / 3, 1 / 4]), seeds)
def test_near_additive_spanner_keeps_bunches_and_pivots_exact(graph, epsilon, seed):
    plan = near_additive(epsilon)
    kept, samples, _ = run(near_additive_spanner, graph, plan.kappa, seed)
    d, within = distances(graph), distances(graph.subgraph(kept))
    chain = reference.chain(samples, "G.", range(graph.n), plan.kappa)
    bunches = reference.bunches(d, chain)
    for members, level in zip(chain, bunches, strict=True):
        h, p = reference.pivots(d, members)
        assert all(within[v, w] == d[v, w] for v in range(graph.n) for w in level[v])
        assert all(within[v, p[v]] == h[v] for v in range(graph.n) if p[v] >= 0)
    assert kept.sum() <= sum(len(bunch) + 1 for level in bunches for bunch in level)
    assert (within <= plan.alpha * d + plan.beta).all()


def test_near_additive_spanner_needs_its_forests_and_its_trees():
    *_, rules = run(near_additive_spanner, generated("dense", 60, 0, weights=(1,)), 3, 0)
    assert rules == {"forest", "trees"}


@pytest.mark.parametrize("spanner", [weighted_spanner, unweighted_spanner, near_additive_spanner])
@pytest.mark.parametrize("k", [2, 3, 4])
def test_size_on_a_complete_graph(spanner, k):
    n, rng = 300, np.random.default_rng(0)
    graph = ss.Graph.from_edges((*e, rng.random()) for e in itertools.combinations(range(n), 2))
    graph = graph if spanner is weighted_spanner else graph.without_weights()
    sizes = [run(spanner, graph, k, seed)[0].sum() for seed in range(5)]
    assert np.mean(sizes) <= k * n ** (1 + 1 / k) < graph.m / 4
