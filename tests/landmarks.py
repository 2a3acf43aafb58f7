"""A method without bunches, written as "Adding a method" in docs/architecture.md says."""

from dataclasses import dataclass

import numpy as np

from engine.greedy import sets_of
from engine.kinds import Method
from engine.pivots import search_from
from engine.steps import Sampled, Step


class LandmarkTable:
    """Every vertex's distance to every landmark. A walk goes by way of the best one."""

    title = "the landmark table"

    def __init__(self, searches):
        self.searches = searches
        self.rows = np.array([search.h for search in searches])
        self.size = self.rows.size

    def distance(self, u, v):
        return float(self.distances(u, v))

    def distances(self, us, vs):
        return np.where(us == vs, 0, (self.rows[:, us] + self.rows[:, vs]).min(axis=0))

    def path(self, u, v):
        if u == v:
            return [u]
        if self.distance(u, v) == np.inf:
            return []
        best = self.searches[(self.rows[:, u] + self.rows[:, v]).argmin()]
        return best.path_from(u) + best.path_from(v)[-2::-1]


@dataclass(frozen=True, eq=False, repr=False)
class Searched(Step):
    arcs: int
    entries: int

    work = scanned = property(lambda self: self.arcs)
    stored = property(lambda self: self.entries)


class Landmarks(Method):
    """Only what a method must have."""

    def construct(self, graph, plan, sampler):
        target = graph.n ** (1 / plan.k)
        [chosen] = yield from sets_of(graph, sampler, ["L"], [target])
        how, record = sampler.how["L"], sampler.records.get("L")
        yield Sampled(None, "L", chosen, np.arange(graph.n), target, how, record)
        searches = [search_from(graph, landmark) for landmark in chosen]
        yield Searched(sum(search.scanned for search in searches), len(chosen) * graph.n)
        return [], [LandmarkTable(searches)]

    def time_exponent(self, k, a):
        return a + 1 / k


class BoundedLandmarks(Landmarks):
    """With a bound, a set to choose, and a size that is known beforehand."""

    def excess(self, built, us, vs, tiers):
        h = built.parts[0].rows.min(axis=0)
        return 2 * np.minimum(h[us], h[vs])

    def sample_names(self, plan):
        return ["L"]

    def other_entries(self, n, plan, given):
        return n * given.get("L", round(n ** (1 / plan.k)))


_IDEA = "Each vertex stores its distance to every landmark."
ROWS = (
    Landmarks("bare-landmarks", "Bare landmarks", "Folklore", "∞", _IDEA),
    BoundedLandmarks("landmarks", "Landmarks", "Folklore", "d + 2·min(h(u), h(v))", _IDEA),
)
