"""The constructions, each put together from its parts as the paper's pseudocode does."""

from collections.abc import Sequence

import numpy as np

from engine.bunches import construct_bunches
from engine.far import construct_far_route
from engine.graph import Graph
from engine.greedy import sets_of
from engine.hierarchy import construct_hierarchy
from engine.parameters import Plan
from engine.samples import Sampler
from engine.spanners.near_additive import near_additive_spanner
from engine.steps import Blueprint, Sampled, SpannerFinished, Steps, Tier
from engine.structure import Part

Built = tuple[Sequence[Tier], Sequence[Part]]


def thorup_zwick(graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
    blueprint = Blueprint("", graph, "G", plan.k)
    return [], [(yield from construct_bunches(blueprint, np.arange(graph.n), sampler))]


def parameterized(
    graph: Graph, plan: Plan, sampler: Sampler, members_only: bool = False
) -> Steps[Built]:
    everyone, target = np.arange(graph.n), graph.n**0.5
    names = ["S", *(f"A{i}" for i in range(1, plan.k))]
    [subset] = yield from sets_of(graph, sampler, names, [target])
    yield Sampled(None, "S", subset, everyone, target, sampler.how["S"], sampler.records.get("S"))
    blueprint = Blueprint("", graph, "G", plan.k, "S", members_only)
    return [], [(yield from construct_bunches(blueprint, subset, sampler))]


def subquadratic(graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
    """Theorem 1: the hierarchy, and one more oracle for the paths that fit in none of it."""
    tiers, oracles = yield from construct_hierarchy(graph, plan, sampler)
    blueprint = Blueprint("G", graph, "G", plan.k - 1, tiers[-1].name)
    last = yield from construct_bunches(
        blueprint, tiers[-1].pivots.members, sampler, tiers[-1].pivots
    )
    return tiers, [*oracles, last]


def near_and_far(graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
    """Theorems 2, 3, 5, 6 and 7, and Wulff-Nilsen, whose "hierarchy" has a single tier."""
    assert plan.recipe
    tiers, near = yield from construct_hierarchy(graph, plan, sampler)
    far = yield from construct_far_route(graph, tiers[-1], plan.recipe, sampler)
    return tiers, [*near, far]


def near_additive(graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
    """Theorem 8: Thorup–Zwick on a spanner that barely stretches long paths."""
    assert plan.near_additive
    kept = yield from near_additive_spanner(graph, plan.near_additive.kappa, sampler)
    yield SpannerFinished(kept)
    blueprint = Blueprint("", graph.subgraph(kept), "H", plan.k, kept=kept)
    return [], [(yield from construct_bunches(blueprint, np.arange(graph.n), sampler))]
