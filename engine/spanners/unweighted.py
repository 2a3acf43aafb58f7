"""Baswana, Kavitha, Mehlhorn and Pettie's (k, k−1)-spanner, for unweighted graphs."""

from dataclasses import replace

import numpy as np

from engine.arrays import NONE, Mask, frozen
from engine.graph import Graph
from engine.samples import Sampler
from engine.spanners.growth import Growth, arcs_in_order, firsts
from engine.steps import Rule, Steps


def unweighted_spanner(graph: Graph, k: int, sampler: Sampler) -> Steps[Mask]:
    """Clusterings C₀ (single vertices) … Cₖ (none). No edge is ever discarded."""
    n, growth = graph.n, Growth(graph)
    tails, heads, edges = arcs_in_order(graph)
    clusterings = []
    for i in range(1, k + 1):
        clusterings.append(growth.clustering)
        sampled = yield from growth.sample(sampler, k, tails, heads, last=i == k)
        centre, survives = growth.clustering.centre, sampled.survivors
        dropped = (centre != NONE) & ~survives

        # Rule 1: a vertex of a dropped cluster joins a kept one beside it.
        offers = np.flatnonzero(dropped[tails] & survives[heads])
        joins = offers[firsts(tails[offers])]
        growth.regroup(sampled.kept, tails[joins], heads[joins])
        yield growth.add("join", edges[joins], tails[joins], len(tails))

        # Rule 2: if there is none, it adds one edge to every other cluster beside it.
        dropped[tails[joins]] = False
        out = np.flatnonzero(dropped[tails])
        out = out[(centre[heads[out]] != NONE) & (centre[heads[out]] != centre[tails[out]])]
        one_each = out[firsts(tails[out] * n + centre[heads[out]])]
        yield growth.add("retire", edges[one_each], tails[one_each])

    # Rules 3 and 4: one edge between adjacent clusters of two clusterings. Rule 3 is symmetric.
    pairs: list[tuple[Rule, int, int]] = [("opposite", i, k - 1 - i) for i in range((k + 1) // 2)]
    pairs += [("consecutive", i - 1, i) for i in range((k + 1) // 2, k)]
    for rule, i, j in pairs:
        ours, theirs = clusterings[i].centre[tails], clusterings[j].centre[heads]
        between = np.flatnonzero((ours != NONE) & (theirs != NONE) & (ours != theirs))
        one_each = between[firsts(ours[between] * n + theirs[between])]
        step = growth.add(rule, edges[one_each], tails[one_each], len(tails))
        yield replace(step, round=j, clustering=clusterings[j], other_round=i)
    return frozen(growth.edges)
