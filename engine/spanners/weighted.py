"""Baswana and Sen's (2k−1)-spanner (Lemma 5): expected O(k·n^(1+1/k)) edges."""

import numpy as np

from engine.arrays import Mask, frozen
from engine.graph import Graph
from engine.samples import Sampler
from engine.spanners.growth import Growth, arcs_in_order, firsts
from engine.steps import Steps


def weighted_spanner(graph: Graph, k: int, sampler: Sampler) -> Steps[Mask]:
    """Arcs stay in order of weight, so "the lightest" is always "the first"."""
    n, growth = graph.n, Growth(graph)
    tails, heads, edges = arcs_in_order(graph)
    for _ in range(k - 1):
        sampled = yield from growth.sample(sampler, k, tails, heads)
        centre, survives = growth.clustering.centre, sampled.survivors
        acting = np.flatnonzero(~survives[tails])
        link = tails[acting] * n + centre[heads[acting]]  # a vertex and a cluster beside it

        # A vertex of a dropped cluster joins the nearest kept one, if there is any.
        offers = acting[survives[heads[acting]]]
        joins = offers[firsts(tails[offers])]
        growth.regroup(sampled.kept, tails[joins], heads[joins])
        yield growth.add("join", edges[joins], tails[joins], len(tails))

        # It adds its lightest edge to every cluster nearer than that; without one, to all.
        joined_at = np.full(n, len(tails))
        joined_at[tails[joins]] = joins
        early = np.flatnonzero(acting <= joined_at[tails[acting]])
        settled, first = np.unique(link[early], return_index=True)
        lightest = acting[early[first]]
        retires = joined_at[tails[lightest]] == len(tails)
        yield growth.add("nearer", edges[lightest[~retires]], tails[lightest[~retires]])
        yield growth.add("retire", edges[lightest[retires]], tails[lightest[retires]])

        # Its other edges to those clusters are now spanned, and so are edges inside a cluster.
        spanned = np.zeros(graph.m, dtype=np.bool_)
        spanned[edges[acting[np.isin(link, settled)]]] = True
        centre = growth.clustering.centre
        left = np.flatnonzero(~spanned[edges] & (centre[tails] != centre[heads]))
        tails, heads, edges = tails[left], heads[left], edges[left]

    lightest = firsts(tails * n + growth.clustering.centre[heads])
    yield growth.add("finish", edges[lightest], tails[lightest], len(tails))
    return frozen(growth.edges)
