"""One query in full: what each part did, the true distance, and the proof of the bound."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import NONE, at_most
from engine.bunches import Lookup
from engine.far import FarRoute
from engine.kinds import Method
from engine.pivots import search_from
from engine.proofs.common import Pair, Proof
from engine.structure import Part, Structure, bunches_of


@dataclass(frozen=True)
class Answer:
    """What one part offers. `runs` are its lookups, starting from u and starting from v.

    For the far route they are lookups between the two pivots, and `crossing` joins those in H.
    A part without bunches has neither.
    """

    title: str
    estimate: float
    path: tuple[int, ...]
    runs: tuple[tuple[Lookup, ...], ...]
    crossing: tuple[int, ...] = ()


@dataclass(frozen=True)
class Explanation:
    """distance ≤ estimate ≤ bound, where a bound of ∞ means that nothing is promised.

    tier: the first tier of the hierarchy that holds `shortest_path`; their number if only G does.
    missing: for each tier, the edges of `shortest_path` that it lacks.
    winner: the index of the answer that is returned. It need not be the one that the proof uses.
    """

    u: int
    v: int
    distance: float
    estimate: float
    bound: float
    shortest_path: tuple[int, ...]
    path: tuple[int, ...]
    tier: int
    missing: tuple[tuple[tuple[int, int], ...], ...]
    answers: tuple[Answer, ...]
    winner: int | None
    proof: Proof

    def __repr__(self) -> str:
        shown = ("u", "v", "distance", "estimate", "bound")
        return f"Explanation({', '.join(f'{name}={getattr(self, name)}' for name in shown)})"


def explain(oracle: Structure, method: Method, u: int, v: int) -> Explanation:
    search = search_from(oracle.graph, v)
    distance, first = float(search.h[u]), len(oracle.tiers)
    # Among tied shortest paths, show one that fits as early as any does.
    for tier in oracle.tiers:
        within = search_from(tier.graph, v)
        if at_most(within.h[u], distance):
            search, first = within, tier.index
            break
    shortest = tuple(search.path_from(u))
    edges = oracle.graph.edge_numbers(shortest[:-1], shortest[1:])
    missing = tuple(
        tuple((shortest[i], shortest[i + 1]) for i in np.flatnonzero(~tier.keep[edges]))
        for tier in oracle.tiers
    )

    covered = oracle.covers(np.array([u, v])).all()
    answers = tuple(_answer(part, u, v) for part in oracle.parts if covered)
    estimate = min((answer.estimate for answer in answers), default=np.inf)
    winner = [answer.estimate for answer in answers].index(estimate) if estimate < np.inf else None
    path = () if winner is None else answers[winner].path
    bound = float(method.bounds(oracle, *(np.array([x]) for x in (u, v, distance, first)))[0])
    if not covered:
        proof = Proof("Nothing is promised: this oracle stores data only for the members of S.")
    elif u == v:
        proof = Proof("The two ends are the same vertex, so the answer is 0.")
    elif distance == np.inf:
        proof = Proof("No path joins u and v. Every estimate is a real walk, so the answer is ∞.")
    else:
        proof = method.prove(oracle, Pair(u, v, distance, estimate, shortest, first, missing))
    return Explanation(
        u, v, distance, estimate, bound, shortest, path, first, missing, answers, winner, proof
    )


def _answer(part: Part, u: int, v: int) -> Answer:
    a, b = part.pivots_of(u, v) if isinstance(part, FarRoute) else (u, v)
    inner = None if a == b or NONE in (a, b) else bunches_of(part)
    runs = (tuple(inner.query(a, b)), tuple(inner.query(b, a))) if inner else ()
    crossing = tuple(part.crossing(u, v)) if isinstance(part, FarRoute) and u != v else ()
    return Answer(part.title, part.distance(u, v), tuple(part.path(u, v)), runs, crossing)
