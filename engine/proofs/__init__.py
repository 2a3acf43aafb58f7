"""Why the bound holds for one pair: the case that applies, and its chain of inequalities."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from engine.proofs.common import Pair, Proof, concluded
from engine.proofs.far import by_far_route, in_near_additive_spanner
from engine.proofs.near import climb, on_first_level, via_subset

if TYPE_CHECKING:
    from engine.oracle import Oracle


def prove(oracle: Oracle, pair: Pair) -> Proof:
    if not oracle.covers(np.array([pair.u, pair.v])).all():
        return Proof("Nothing is promised: this oracle stores data only for the members of S.")
    if pair.u == pair.v:
        return Proof("The two ends are the same vertex, so the answer is 0.")
    if pair.distance == np.inf:
        return Proof("No path joins u and v. Every estimate is a real walk, so the answer is ∞.")
    if oracle.method.scope == "via S":
        return via_subset(oracle, pair)
    if oracle.plan.near_additive:
        return in_near_additive_spanner(oracle, pair)
    if oracle.far and pair.level == len(oracle.levels):
        return by_far_route(oracle, pair)
    if not oracle.levels:
        start = "Both ends are in S" if oracle.method.scope == "within S" else "A₀ is all of V"
        case = f"{start}, so h₀ is 0, and each miss moves the pivot at most d farther away."
        return concluded(oracle, pair, case, 0, *climb(oracle.structures[0], pair, pair.d))
    if pair.level == len(oracle.levels) and oracle.method.scope == "within the hierarchy":
        last = oracle.levels[-1].graph_name
        return Proof(f"Nothing is promised: no shortest path of this pair lies in {last}.")
    return on_first_level(oracle, pair)
