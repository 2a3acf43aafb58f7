"""ADO, ADOₚ and ADOₚ′ (Lemmas 6, 10 and 11): one structure, over a chain A₀ ⊇ … ⊇ Aₖ = ∅."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from engine.arrays import NONE, Floats, Ints
from engine.clusters import Clusters, grow_clusters
from engine.decimals import exact
from engine.greedy import chain_of
from engine.notation import sub
from engine.pivots import Pivots, find_pivots
from engine.samples import Sampler
from engine.steps import Blueprint, ClustersGrown, PartBegun, PivotsFound, Sampled, Steps


@dataclass(frozen=True)
class Lookup:
    """One test of a query: is pᵢ(a) in Bᵢ(b)? If so, `onward` is d(pᵢ(a), b), and else ∞."""

    level: int
    a: int
    b: int
    pivot: int
    h: float
    onward: float
    estimate: float  # h + onward

    @property
    def hit(self) -> bool:
        return self.onward < np.inf


@dataclass(frozen=True, eq=False)
class BunchOracle:
    """Estimates within 2·min(h₀(u), h₀(v)) + (2k−1)·d, measured in the part's own graph."""

    blueprint: Blueprint
    pivots: tuple[Pivots, ...]
    clusters: tuple[Clusters, ...]
    size: int

    @property
    def title(self) -> str:
        return self.blueprint.title

    def query(self, u: int, v: int, swap: bool = True) -> list[Lookup]:
        """The paper's Algorithm 1. The last lookup holds the estimate. The lesson omits the swap."""
        lookups = []
        for i, (pivots, clusters) in enumerate(zip(self.pivots, self.clusters, strict=True)):
            pivot = int(pivots.pivot[u])
            onward = float(clusters.distance[clusters.position(pivot, v)])
            h = float(pivots.h[u])
            total = exact(h + onward, self.blueprint.graph.scale)
            lookups.append(Lookup(i, u, v, pivot, h, onward, total))
            if lookups[-1].hit:
                break
            u, v = (v, u) if swap else (u, v)
        return lookups

    def best(self, u: int, v: int) -> Lookup:
        return min(self.query(u, v)[-1], self.query(v, u)[-1], key=lambda last: last.estimate)

    def distance(self, u: int, v: int) -> float:
        """The estimate of `best`, without its records."""
        if u == v:
            return 0.0
        forth, back = self._run(u, v), self._run(v, u)
        return exact(forth if forth < back else back, self.blueprint.graph.scale)

    def _run(self, u: int, v: int) -> float:
        for h, pivots, starts, centres, cells, distances in self._views:
            pivot, stop = pivots[u], starts[v + 1]
            at = bisect_left(centres, pivot, starts[v], stop)
            if at < stop and centres[at] == pivot:
                found: float = h[u] + distances[cells[at]]
                return found
            u, v = v, u
        return np.inf

    @cached_property
    def _views(self) -> list[tuple[Any, ...]]:
        """A memoryview gives one number several times as fast as its array does."""
        levels = (
            (p.h, p.pivot, c.entry.indptr, c.entry.indices, c.entry.data, c.distance)
            for p, c in zip(self.pivots, self.clusters, strict=True)
        )
        return [tuple(array.data for array in level) for level in levels]

    def __getstate__(self) -> dict[str, Any]:
        return {name: x for name, x in vars(self).items() if name != "_views"}  # they do not pickle

    def walk(self, hit: Lookup) -> list[int]:
        """Up the pivot forest from a, then down the pivot's cluster tree to b."""
        up = self.pivots[hit.level].path_from(hit.a)
        return up[:-1] + self.clusters[hit.level].path_from(hit.b, hit.pivot)[::-1]

    def path(self, u: int, v: int) -> list[int]:
        if u == v:
            return [u]
        last = self.best(u, v)
        return self.walk(last)[:: 1 if last.a == u else -1] if last.hit else []

    def queries(self, us: Ints, vs: Ints) -> tuple[Floats, Ints]:
        """`query` for many pairs at once: the estimates, and the levels that gave them."""
        estimates, levels = np.full(len(us), np.inf), np.full(len(us), NONE, dtype=np.int8)
        waiting = np.arange(len(us))
        for i, (pivots, clusters) in enumerate(zip(self.pivots, self.clusters, strict=True)):
            # Without a pivot h is ∞, so it does not matter which centre is looked up.
            found = pivots.h[us] + clusters.distances(np.maximum(pivots.pivot[us], 0), vs)
            estimates[waiting], levels[waiting] = found, i
            missed = np.flatnonzero(found == np.inf)
            waiting, us, vs = waiting[missed], vs[missed], us[missed]
        levels[waiting] = NONE
        return exact(estimates, self.blueprint.graph.scale), levels

    def distances(self, us: Ints, vs: Ints) -> Floats:
        return np.where(us == vs, 0, np.minimum(self.queries(us, vs)[0], self.queries(vs, us)[0]))


def construct_bunches(
    blueprint: Blueprint, base: Ints, sampler: Sampler, known: Pivots | None = None
) -> Steps[BunchOracle]:
    """A₀ = base and |Aᵢ| = |base|^(1 − i/k). Expected time O(k·m·|base|^(1/k)).

    `known` are the pivots of `base` in the blueprint's graph, where the caller has them already.
    """
    graph, k = blueprint.graph, blueprint.k
    yield PartBegun(blueprint, base)
    names = [f"{blueprint.key}.A{i}".lstrip(".") for i in range(1, k)]
    targets = [len(base) ** (1 - i / k) for i in range(1, k)]
    chain = yield from chain_of(blueprint, base, sampler, names, targets)

    pivots: list[Pivots] = []
    for i, members in enumerate(chain):
        if i:
            how, record = sampler.how[names[i - 1]], sampler.records.get(names[i - 1])
            yield Sampled(
                blueprint, f"A{sub(i)}", members, chain[i - 1], targets[i - 1], how, record
            )
        pivots.append(replace(known, scanned=0) if known and not i else find_pivots(graph, members))
        yield PivotsFound(blueprint, i, f"A{sub(i)}", pivots[i], 0 if known and not i else graph.m)

    holders = base if blueprint.members_only else np.arange(graph.n)
    clusters: list[Clusters] = []
    size = 0
    for i, rivals in enumerate([*pivots[1:], None]):
        above = rivals.members if rivals else base[:0]
        centres = np.setdiff1d(chain[i], above, assume_unique=True)
        clusters.append(grow_clusters(graph, centres, rivals))
        stored = len(holders) + int(clusters[i].bunch_sizes[holders].sum())  # a pivot and a bunch
        size += stored
        yield ClustersGrown(blueprint, i, clusters[i], rivals, stored)
    return BunchOracle(blueprint, tuple(pivots), tuple(clusters), size)
