"""The far route u → p(u) → p(v) → v, whose middle runs through a spanner H (Section 3)."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from engine.arrays import NONE, Floats, Ints
from engine.bunches import BunchOracle, construct_bunches
from engine.decimals import exact
from engine.graph import Graph
from engine.parameters import Recipe
from engine.pivots import Pivots
from engine.samples import Sampler
from engine.simplifying import simplify
from engine.spanners.unweighted import unweighted_spanner
from engine.spanners.weighted import weighted_spanner
from engine.steps import Blueprint, PivotsKept, SpannerFinished, Steps, Tier


@dataclass(frozen=True, eq=False)
class FarRoute:
    """`pivots` are those of S in G. `inner` answers between members of S, in H."""

    pivots: Pivots
    inner: BunchOracle
    scale: float  # of G
    title = "the far route"

    @property
    def size(self) -> int:
        return len(self.pivots.h) + self.inner.size

    def pivots_of(self, u: int, v: int) -> tuple[int, int]:
        return int(self.pivots.pivot[u]), int(self.pivots.pivot[v])

    def distance(self, u: int, v: int) -> float:
        if u == v:
            return 0.0
        if NONE in (ends := self.pivots_of(u, v)):
            return np.inf
        legs = float(self.pivots.h[u] + self.pivots.h[v])
        return exact(legs + self.inner.distance(*ends), self.scale)

    def distances(self, us: Ints, vs: Ints) -> Floats:
        # Without a pivot h is ∞, so it does not matter which vertex stands in for it.
        ends = (np.maximum(self.pivots.pivot[side], 0) for side in (us, vs))
        total = self.pivots.h[us] + self.pivots.h[vs] + self.inner.distances(*ends)
        return np.where(us == vs, 0, exact(total, self.scale))

    def crossing(self, u: int, v: int) -> list[int]:
        """From p(u) to p(v) in H, where a hop may be a shortcut; empty if there is no way."""
        return [] if NONE in (ends := self.pivots_of(u, v)) else self.inner.path(*ends)

    def path(self, u: int, v: int) -> list[int]:
        if u == v:
            return [u]
        if not (crossing := self.crossing(u, v)):
            return []
        walk = self.pivots.path_from(u)
        for a, b in pairwise(crossing):
            walk += self._in_graph(a, b)[1:]
        return walk + self.pivots.path_from(v)[-2::-1]

    def _in_graph(self, a: int, b: int) -> list[int]:
        """An edge of H as a path of G: a shortcut runs along the pivot forest."""
        if self.inner.blueprint.shortcuts and self.pivots.pivot[a] == b:
            return self.pivots.path_from(a)
        if self.inner.blueprint.shortcuts and self.pivots.pivot[b] == a:
            return self.pivots.path_from(b)[::-1]
        return [a, b]


def construct_far_route(
    graph: Graph, tier: Tier, recipe: Recipe, sampler: Sampler
) -> Steps[FarRoute]:
    """The rest of the paper's Algorithms 3 and 4. A table is ADOₚ′ with one level."""
    make = unweighted_spanner if recipe.additive_spanner else weighted_spanner
    kept = yield from make(graph, recipe.spanner_k, sampler)
    yield SpannerFinished(kept)
    spanner, pivots = graph.subgraph(kept), tier.pivots
    if recipe.shortcuts:
        spanner = _with_shortcuts(spanner, pivots)
    shortcuts = pivots if recipe.shortcuts else None
    blueprint = Blueprint("H", spanner, "H", recipe.far_k, tier.name, True, kept, shortcuts)
    yield PivotsKept(tier, blueprint)
    inner = yield from construct_bunches(blueprint, pivots.members, sampler)
    return FarRoute(pivots, inner, graph.scale)


def _with_shortcuts(spanner: Graph, pivots: Pivots) -> Graph:
    """An edge (u, p(u)) of weight h(u) for every u that has a pivot."""
    us = np.flatnonzero(pivots.pivot != NONE)
    ends = np.concatenate([spanner.edges, np.column_stack([us, pivots.pivot[us]])])
    lengths = np.concatenate([spanner.weights, pivots.h[us]])
    edges, weights = simplify(spanner.n, ends, lengths)
    return replace(spanner, edges=edges, weights=weights)
