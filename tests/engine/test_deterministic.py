"""Builds without randomness: each choice equals its definition, and the sizes meet their bounds."""

import math
from fractions import Fraction
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from engine import lists
from engine.steps import CentresSampled, EdgesAdded, Sampled, drain
from engine.survey import survey
from tests import reference
from tests.awkward import all_pairs, generated, graphs


def built(graph, method, k, **more):
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    k, steps = max(k, ss.METHODS[method].least_k), []
    return drain(ss.construct(graph, method, k, deterministic=True, **more), steps.append), steps


def as_lists(samples):
    return {name: members.tolist() for name, members in samples.items()}


def gap(pool, sample):
    return (pool - sample) / (sample + 1)


def check_sizes(oracle, steps):
    n = oracle.graph.n
    for built_part in oracle.structures:
        sizes = [len(pivots.members) for pivots in built_part.pivots]
        holders = (
            built_part.pivots[0].members if built_part.blueprint.members_only else np.arange(n)
        )
        for clusters, pair in zip(built_part.clusters, pairwise([*sizes, 0]), strict=True):
            assert clusters.bunch_sizes[holders].sum() <= len(holders) * (gap(*pair) + 1)
    sizes = [len(tier.pivots.members) for tier in oracle.tiers]
    for i, tier in enumerate(oracle.tiers):
        bound = min(n * (n - s) / (s - later + 1) for s, later in pairwise([*sizes[i:], 0]))
        assert tier.graph.m <= bound <= (len(sizes) - i) * n * n / sizes[i]
    if recipe := oracle.plan.recipe:
        k = recipe.spanner_k
        counts = [max(1, round(n ** (1 - i / k))) for i in range(k)]
        assert [len(oracle.samples[f"C{i}"]) for i in range(1, k)] == counts[1:]
        for i, pair in enumerate(pairwise(counts), 1):
            added = [s for s in steps if isinstance(s, EdgesAdded) and s.round == i]
            growing = [s for s in added if s.rule in ("join", "nearer", "retire")]
            assert sum(len(s.edges) for s in growing) <= n * gap(*pair)
        bound = n * sum(gap(*pair) for pair in pairwise([*counts, 0]))
        if recipe.additive_spanner:
            bound += sum(counts[i] * counts[k - 1 - i] for i in range((k + 1) // 2))
            bound += sum(counts[i - 1] * counts[i] for i in range((k + 1) // 2, k))
        assert oracle.structures[-1].blueprint.kept.sum() <= bound
    elif near := oracle.plan.near_additive:
        counts = [n, *(len(oracle.samples[f"G.A{i}"]) for i in range(1, near.kappa))]
        bound = n * sum(gap(*pair) + 2 for pair in pairwise([*counts, 0]))
        assert oracle.structures[-1].blueprint.kept.sum() <= bound


@pytest.mark.parametrize("method", ss.METHODS)
@settings(max_examples=12)
@given(graphs(40), st.integers(1, 5))
def test_answers_and_sizes_whatever_the_seed(method, graph, k):
    oracle, steps = built(graph, method, k)
    pairs = all_pairs(oracle.answerable)
    assert np.array_equal(oracle.distances(*pairs), reference.estimates(oracle)[pairs])
    assert not survey(oracle).violations.any()
    check_sizes(oracle, steps)
    assert as_lists(built(graph, method, k, seed=7)[0].samples) == as_lists(oracle.samples)
    again = ss.build(oracle.graph, method, oracle.plan.k, samples=oracle.samples)
    assert (again.size, again.work) == (oracle.size, oracle.work)


@pytest.mark.parametrize("shape", ["sparse", "dense", "thin", "islands"])
def test_sizes_where_the_lists_are_cut(shape):
    check_sizes(*built(generated(shape, 200, 1, range(1, 60)), "spanner-table", 4))


def check_choices(choices, lines, pool, cut=None):
    """Average the cost over every way to complete the set, in exact arithmetic."""
    size = len(choices.members)

    def cost(chosen):
        return sum(
            next((i for i, w in enumerate(line[:cut]) if w in chosen), len(line)) for line in lines
        )

    def expected(chosen):
        rests = list(combinations(set(pool) - chosen, size - len(chosen)))
        return Fraction(sum(cost(chosen | set(rest)) for rest in rests), len(rests))

    chosen = set(choices.start.tolist())
    assert choices.expected[0] == pytest.approx(expected(chosen))
    for i, winner in enumerate(choices.winners):
        best, *others = sorted((expected(chosen | {w}), w) for w in set(pool) - chosen)
        assert (choices.expected[i + 1], winner) == (pytest.approx(best[0]), best[1])
        assert choices.runners_up[i] == (others[0][1] if others else -1)
        assert not others or choices.runner_up_costs[i] == pytest.approx(others[0][0])
        chosen.add(winner)
    assert sorted(chosen) == choices.members.tolist()


def by_edge(graph, group):
    edges = sorted(zip(graph.weights.tolist(), graph.edges.tolist(), strict=True))
    lines = (
        [group[v], *(group[sum(ends) - v] for _, ends in edges if v in ends)]
        for v in range(graph.n)
        if group[v] >= 0
    )
    return [[w for w in dict.fromkeys(line) if w >= 0] for line in lines]


@pytest.mark.parametrize(
    "method", ["thorup-zwick", "spanner-table", "additive-2k-2", "parameterized-subset"]
)
@settings(max_examples=15)
@given(graphs(10), st.integers(2, 5))
def test_each_choice_is_the_best_on_average(method, graph, k):
    oracle, steps = built(graph, method, k)
    graph, left = oracle.graph, np.ones(graph.m, dtype=bool)
    for step in steps:
        if isinstance(step, Sampled) and step.blueprint:
            d = reference.all_distances(reference.weight_matrix(step.blueprint.graph))
            pool, owners = step.pool.tolist(), range(graph.n)
            if step.blueprint.members_only:
                owners = oracle.structures[-1].pivots[0].members
            lines = [
                [w for far, w in sorted((d[v, w], w) for w in pool) if far < math.inf]
                for v in owners
            ]
            cut = max(1, math.ceil(len(pool) / len(step.members) * math.log(len(pool))))
            check_choices(step.record, lines, pool, cut)
        elif isinstance(step, Sampled):
            check_choices(step.record, by_edge(graph, range(graph.n)), range(graph.n))
        elif isinstance(step, CentresSampled) and step.record:
            centre = step.clustering.centre
            lines = by_edge(graph.subgraph(left), centre.tolist())
            check_choices(step.record, lines, step.clustering.centres.tolist())
            if not oracle.plan.recipe.additive_spanner:
                # A vertex is done with the clusters in its list, up to the first that is kept.
                left &= centre[graph.edges[:, 0]] != centre[graph.edges[:, 1]]
                for v, line in zip(np.flatnonzero(centre >= 0), lines, strict=True):
                    end = next((i for i, w in enumerate(line) if w in step.kept), len(line))
                    for ends in (graph.edges, graph.edges[:, ::-1]):
                        left &= ~((ends[:, 0] == v) & np.isin(centre[ends[:, 1]], line[: end + 1]))


@pytest.mark.parametrize("picks", [3, 30])
@pytest.mark.parametrize("shape", ["sparse", "thin", "islands"])
def test_lists_do_not_depend_on_the_batches(monkeypatch, shape, picks):
    monkeypatch.setattr(lists, "_CELLS", 500)
    graph, pool = generated(shape, 90, 2, (0, 1, 2, 3, 10**6)), np.arange(0, 90, 2)
    d = reference.all_distances(reference.weight_matrix(graph))[:, pool]
    wanted = [[w for w in row.argsort(kind="stable") if row[w] < math.inf] for row in d]
    found, cut = drain(lists.by_distance(graph, np.arange(90), pool, picks)), lists.cut(45, picks)
    assert found.members.tolist() == [w for line in wanted for w in line[:cut]]
    assert found.cut_off.tolist() == [len(line[cut:]) for line in wanted]


@pytest.mark.parametrize(
    ("method", "chain", "name"),
    [
        ("thorup-zwick", "A1 A2", "A1"),
        ("thorup-zwick", "A1 A2", "A2"),
        ("parameterized", "S A1 A2", "A2"),
        ("spanner-table", "S0 S1 S2 S3", "S0"),
        ("spanner-table", "S0 S1 S2 S3", "S2"),
    ],
)
def test_given_sets_stay_and_the_others_fit(method, chain, name):
    graph, fixed = generated("dense", 40, 3), {name: [5, 17, 31]}
    samples = as_lists(built(graph, method, 3, samples=fixed)[0].samples)
    assert samples[name] == fixed[name]
    assert all(set(samples[a]) >= set(samples[b]) for a, b in pairwise(chain.split()))
    assert as_lists(built(graph, method, 3, samples=fixed, seed=9)[0].samples) == samples


@pytest.mark.parametrize(("n", "k"), [(32_000, 3), (12_000, 2)])
def test_too_large_is_refused_before_any_step(n, k):
    graph = ss.Graph.from_edges([], vertices=range(n))
    with pytest.raises(ss.InputError, match="Switch deterministic off"):
        ss.construct(graph, "thorup-zwick", k, deterministic=True)


def test_the_switch_is_true_or_false():
    with pytest.raises(ss.InputError, match="True or False"):
        ss.build(generated("thin", 5, 0), deterministic="no")
