"""A graph small enough to check by eye why a tier answers for the paths that first fit in it.

On both of its paths only one end of the dropped edge will do.
"""

from dataclasses import dataclass
from functools import cache

from engine.build import build
from engine.explanation import Explanation
from engine.graph import Graph
from engine.oracle import Oracle
from engine.steps import Tier

_PLACES = {
    **{"Ash": (0, 2), "Bay": (1.2, 2), "Cork": (2.6, 2), "Date": (3.8, 2)},
    **{"Elm": (0, 1), "Fir": (1.2, 1), "Gum": (2.6, 1), "Hop": (3.8, 1), "Ivy": (4.9, 1)},
    **{"Lime": (1.2, 0), "Oak": (3.8, 0), "Pine": (4.9, 0)},
}
_EDGES = (
    *(("Elm", "Fir", 2), ("Fir", "Gum", 6), ("Gum", "Hop", 3), ("Hop", "Ivy", 4)),
    *(("Ash", "Bay", 3), ("Bay", "Cork", 10), ("Cork", "Date", 5)),
    *(("Ash", "Elm", 7), ("Bay", "Fir", 1), ("Cork", "Gum", 5), ("Date", "Hop", 2)),
    *(("Elm", "Lime", 12), ("Fir", "Lime", 8), ("Hop", "Oak", 9)),
    *(("Lime", "Oak", 4), ("Oak", "Pine", 2)),
)
_SETS = (("Ash", "Cork", "Lime", "Pine"), ("Cork", "Lime"), ("Lime",))
WORKED, EXERCISE, STRANDED = ("Elm", "Hop"), ("Pine", "Ivy"), ("Lime", "Gum")


@cache
def small_oracle() -> Oracle:
    names = [*_PLACES]
    graph = Graph.from_arrays(
        names,
        [(names.index(a), names.index(b)) for a, b, _ in _EDGES],
        [weight for *_, weight in _EDGES],
        positions=[*_PLACES.values()],
    )
    return build(graph, k=3, samples=[[*map(names.index, each)] for each in _SETS])


@dataclass(frozen=True)
class Argument:
    """`before` drops the path's edge x–y, and `fits` keeps it, thanks to x.

    lead, other_lead: the path from one of its ends to x, and from the other end to y.
    """

    told: Explanation
    before: Tier
    fits: Tier
    lead: tuple[int, ...]
    other_lead: tuple[int, ...]

    @property
    def edge(self) -> tuple[int, int]:
        return self.lead[-1], self.other_lead[-1]

    def turn(self, lead: tuple[int, ...]) -> list[int]:
        """Along the path, and then off it to the earlier set."""
        return [*lead[:-1], *self.before.pivots.path_from(lead[-1])]


@cache
def argument(pair: tuple[str, str]) -> Argument:
    oracle = small_oracle()
    told = oracle.explain(*map(oracle.graph.index, pair))
    before, fits = oracle.tiers[told.tier - 1 : told.tier + 1]
    path = told.shortest_path
    cut = path.index(told.missing[before.index][0][1])
    other_lead, lead = sorted((path[:cut], path[cut:][::-1]), key=lambda to: fits.pivots.h[to[-1]])
    return Argument(told, before, fits, lead, other_lead)
