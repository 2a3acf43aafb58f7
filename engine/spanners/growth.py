"""What the spanners share: clusters that grow round by round, and edges added by named rules."""

import numpy as np

from engine.arrays import NONE, Ints, Mask, frozen
from engine.graph import Graph
from engine.greedy import choose
from engine.lists import by_edge
from engine.samples import Sampler, sample_size
from engine.steps import CentresSampled, Clustering, EdgesAdded, Rule, Steps


class Growth:
    """A spanner under construction. Its `clustering` starts as single vertices."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.edges: Mask = np.zeros(graph.m, dtype=np.bool_)
        self.clustering = Clustering(np.arange(graph.n), np.full(graph.n, NONE))
        self.round = 0

    def sample(
        self, sampler: Sampler, k: int, tails: Ints, heads: Ints, last: bool = False
    ) -> Steps[CentresSampled]:
        """Begin a round: each cluster survives with probability n^(−1/k), or none if `last`.

        Without randomness n^(1 − round/k) survive, chosen to lie early along these arcs.
        """
        self.round += 1
        name, centres = f"C{self.round}", self.clustering.centres
        chance = 0.0 if last else self.graph.n ** (-1 / k)
        if last:
            kept = centres[:0]
        elif sampler.chooses(name):
            size = min(len(centres), sample_size(self.graph.n ** (1 - self.round / k)))
            lists = by_edge(self.clustering.centre, tails, heads, centres)
            kept = sampler.keep(name, (yield from choose(lists, centres, centres[:0], size)))
        else:
            kept = sampler.each_with(chance, name, centres)
        given, record = name in sampler.given, sampler.records.get(name)
        yield (step := CentresSampled(self.round, self.clustering, kept, chance, given, record))
        return step

    def regroup(self, kept: Ints, joiners: Ints, hosts: Ints) -> None:
        """Dissolve the clusters not kept. Each joiner enters its host's cluster."""
        old = self.clustering
        stays = np.isin(old.centre, kept)
        centre, parent = np.where(stays, old.centre, NONE), np.where(stays, old.parent, NONE)
        centre[joiners], parent[joiners] = old.centre[hosts], hosts
        self.clustering = Clustering(frozen(centre), frozen(parent))

    def add(self, rule: Rule, edges: Ints, by: Ints, looked_at: int = 0) -> EdgesAdded:
        """`by` holds the vertex on whose behalf each edge is added."""
        new = np.flatnonzero(~self.edges[edges])
        new = new[firsts(edges[new])]
        self.edges[edges] = True
        return EdgesAdded(
            rule, self.round, self.clustering, frozen(edges[new]), frozen(by[new]), looked_at
        )


def arcs_in_order(graph: Graph) -> tuple[Ints, Ints, Ints]:
    """Tails, heads and edge numbers of both directions of every edge, by (weight, number)."""
    order = np.argsort(graph.weights, kind="stable")
    ends = graph.edges[order].astype(np.int64)
    return ends.ravel(), ends[:, ::-1].ravel(), np.repeat(order, 2)


def firsts(keys: Ints) -> Ints:
    """Where each distinct key first occurs."""
    return np.unique(keys, return_index=True)[1]
