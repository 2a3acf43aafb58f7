"""Estimates against exact distances: for every pair, or for a seeded sample on a large graph."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats, Ints, Mask, at_most
from engine.graph import Graph
from engine.oracle import Oracle
from engine.samples import uniform

MAX_PAIRS = 125_000
_SEARCH_BUDGET = 8_000_000  # vertices and edges that the exact searches may cover, per graph


@dataclass(frozen=True, eq=False)
class Survey:
    """One row per pair. `part` gave the estimate, or is -1.

    `rank` is the first tier of the hierarchy that holds a shortest path; without a hierarchy,
    it is the level of the lookup that gave the estimate, and 0 where there are no levels.
    """

    us: Ints
    vs: Ints
    distance: Floats
    estimate: Floats
    bound: Floats
    part: Ints
    rank: Ints
    complete: bool

    @property
    def stretch(self) -> Floats:
        """estimate / d, taking 0/0 and ∞/∞ as 1."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self.estimate == self.distance, 1.0, self.estimate / self.distance)

    @property
    def promised(self) -> Mask:
        return np.isfinite(self.bound)

    @property
    def rated(self) -> Mask:
        """The pairs with a promise and a stretch. A positive estimate for d = 0 has none."""
        rated: Mask = self.promised & ((self.distance > 0) | (self.estimate == 0))
        return rated

    @property
    def violations(self) -> Mask:
        return ~(at_most(self.distance, self.estimate) & at_most(self.estimate, self.bound))

    def worst(self, count: int) -> Ints:
        """The rows with the largest stretch, those that are rated first."""
        return np.lexsort((-self.stretch, ~self.rated))[:count]


def survey(oracle: Oracle, max_pairs: int = MAX_PAIRS) -> Survey:
    graph = oracle.graph
    vertices = oracle.answerable
    searches = max(4, _SEARCH_BUDGET // (graph.n + graph.m))
    count = len(vertices)
    complete = count * (count - 1) // 2 <= max_pairs and count <= max(searches, 500)
    if complete:
        us, vs = (vertices[side] for side in np.triu_indices(count, 1))
    else:
        sources = vertices[np.argsort(uniform(0, "sources", count))[: min(searches, 100)]]
        us = np.repeat(sources, max_pairs // len(sources))
        vs = vertices[(uniform(0, "targets", len(us)) * count).astype(np.intp)]
        keys = np.unique((us * graph.n + vs)[us != vs])
        us, vs = np.divmod(keys, graph.n)
        once = (us < vs) | ~np.isin(vs * graph.n + us, keys)
        us, vs = us[once], vs[once]

    distance = _exact(graph, us, vs)
    tier = np.full(len(us), len(oracle.tiers))
    for each in (each for each in reversed(oracle.tiers) if not each.collapsed):
        within = distance if each.graph is graph else _exact(each.graph, us, vs)
        tier[at_most(within, distance)] = each.index
    bound = oracle.method.bounds(oracle, us, vs, distance, tier)
    estimate = oracle.distances(us, vs)
    part = np.argmin([each.distances(us, vs) for each in oracle.parts], axis=0)
    if oracle.has_bunches and not oracle.tiers:
        forth, back = oracle.structures[0].queries(us, vs), oracle.structures[0].queries(vs, us)
        tier = np.where(forth[0] <= back[0], forth[1], back[1])
    part[estimate == np.inf] = tier[distance == np.inf] = -1
    return Survey(us, vs, distance, estimate, bound, part, tier, complete)


def _exact(graph: Graph, us: Ints, vs: Ints) -> Floats:
    """`us` is sorted, so that each source is searched once."""
    distance = np.empty(len(us))
    sources, starts = np.unique(us, return_index=True)
    for source, start, stop in zip(sources, starts, [*starts[1:], len(us)], strict=False):
        distance[start:stop] = graph.distances_from(source)[vs[start:stop]]
    return distance
