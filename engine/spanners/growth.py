"""What the spanners share: clusters that grow round by round, and edges added by named rules."""

import numpy as np

from engine.arrays import NONE, Ints, Mask, frozen
from engine.graph import Graph
from engine.samples import Sampler
from engine.steps import CentresSampled, Clustering, EdgesAdded, Rule


class Growth:
    """A spanner under construction. Its `clustering` starts as single vertices."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.edges: Mask = np.zeros(graph.m, dtype=np.bool_)
        self.clustering = Clustering(np.arange(graph.n), np.full(graph.n, NONE))
        self.round = 0

    def sample(self, sampler: Sampler, k: int, last: bool = False) -> CentresSampled:
        """Begin a round: each cluster survives with probability n^(−1/k), or none if `last`."""
        self.round += 1
        name, centres = f"C{self.round}", self.clustering.centres
        chance = 0.0 if last else self.graph.n ** (-1 / k)
        kept = centres[:0] if last else sampler.each_with(chance, name, centres)
        return CentresSampled(self.round, self.clustering, kept, chance, name in sampler.given)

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
