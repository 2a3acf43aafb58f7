"""Why the bound holds for one pair: the case that applies, and its chain of inequalities."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from engine.bunches import BunchOracle
from engine.claims import Claim, Sum, Walk, term
from engine.notation import sub
from engine.steps import Level

if TYPE_CHECKING:
    from engine.oracle import Oracle


@dataclass(frozen=True)
class Pair:
    """The facts about a pair that a proof starts from. See `Explanation`."""

    u: int
    v: int
    distance: float
    estimate: float
    level: int
    missing: tuple[tuple[tuple[int, int], ...], ...]

    @property
    def d(self) -> Sum:
        return term("d", self.distance)

    def name(self, end: int) -> str:
        return "u" if end == self.u else "v"


@dataclass(frozen=True)
class Proof:
    """`part` is the index of the part that the claims speak of. No claims: nothing to prove."""

    case: str
    claims: tuple[Claim, ...] = ()
    part: int | None = None


def prove(oracle: Oracle, pair: Pair) -> Proof:
    if not oracle.covers(np.array([pair.u, pair.v])).all():
        return Proof("Nothing is promised: this oracle stores data only for the members of S.")
    if pair.u == pair.v:
        return Proof("The two ends are the same vertex, so the answer is 0.")
    if pair.distance == np.inf:
        return Proof("No path joins u and v. Every estimate is a real walk, so the answer is ∞.")
    if oracle.method.scope == "via S":
        return _via_subset(oracle, pair)
    if not oracle.levels:
        start = "Both ends are in S" if oracle.method.scope == "within S" else "A₀ is all of V"
        case = f"{start}, so h₀ is 0, and each miss moves the pivot at most d farther away."
        return _concluded(oracle, pair, case, 0, *_climb(oracle.parts[0], pair, pair.d))
    if pair.level == len(oracle.levels) and oracle.method.scope == "within the hierarchy":
        last = oracle.levels[-1].graph_name
        return Proof(f"Nothing is promised: no shortest path of this pair lies in {last}.")
    return _on_first_level(oracle, pair)


def _via_subset(oracle: Oracle, pair: Pair) -> Proof:
    """Lemma 10."""
    h = oracle.parts[0].pivots[0].h
    nearer = min(pair.u, pair.v, key=lambda end: h[end])
    if h[nearer] == np.inf:
        return Proof("Nothing is promised: no member of S lies in this pair's component.")
    case = f"{pair.name(nearer)} is the end nearer to S, so the proof follows the run from it."
    claims, reached = _climb(oracle.parts[0], pair, pair.d)
    promised = 2 * term(f"hₛ({pair.name(nearer)})", h[nearer]) + oracle.plan.stretch * pair.d
    return _concluded(oracle, pair, case, 0, claims, reached, promised)


def _on_first_level(oracle: Oracle, pair: Pair) -> Proof:
    """Lemma 14 and Theorem 1: the first graph that holds the path has a pivot within d of it."""
    index = sum(not level.collapsed for level in oracle.levels[: pair.level])
    part = oracle.parts[index]
    claims, reached = _climb(part, pair, pair.d)
    host = part.part.graph_name
    if pair.level == 0:
        case = f"A shortest path lies in {host}, so {part.title} sees the true distance."
        return _concluded(oracle, pair, case, index, claims, reached)

    before = oracle.levels[pair.level - 1]
    here = oracle.levels[pair.level] if pair.level < len(oracle.levels) else None
    nearer = min(pair.u, pair.v, key=lambda end: part.pivots[0].h[end])
    near_pivot = Claim(
        term(f"h₀({pair.name(nearer)})", part.pivots[0].h[nearer]),
        "≤",
        pair.d,
        f"So one end can follow the path to x and turn off to {before.name}, all within d "
        f"and inside {host}. Here A₀ = {before.name}.",
        (("pivot", part.pivots[0].path_from(nearer)),),
    )
    claims = [*_missing_edge(oracle, pair, before, here), near_pivot, *claims]
    case = f"The shortest path breaks in {before.graph_name} and first fits in {host}."
    return _concluded(oracle, pair, case, index, claims, reached)


def _missing_edge(oracle: Oracle, pair: Pair, before: Level, here: Level | None) -> list[Claim]:
    """An edge of the path that a level drops shows that its ends are close to that level's set."""
    x, y = pair.missing[before.index][0]
    if here and here.pivots.h[y] > here.pivots.h[x]:
        x, y = y, x
    length = term("ℓ(x, y)", oracle.graph.weight(x, y))
    claims = [
        Claim(
            term(f"h{sub(before.name)}(x)", before.pivots.h[x]),
            "≤",
            length,
            f"{before.graph_name} drops the path's edge x–y, so x is that close to {before.name}.",
            (("missing", (x, y)), ("pivot", before.pivots.path_from(x))),
        )
    ]
    if here:
        claims.append(
            Claim(
                length,
                "<",
                term(f"h{sub(here.name)}(x)", here.pivots.h[x]),
                f"{here.graph_name} keeps that edge, and with it every route from x that is "
                f"no longer, including the one to {before.name}.",
                (("edge", (x, y)), ("pivot", here.pivots.path_from(x))),
            )
        )
    return claims


def _climb(part: BunchOracle, pair: Pair, d: Sum) -> tuple[list[Claim], Sum]:
    """The Thorup–Zwick argument, along the run from the end that is nearer to A₀."""
    start, other = sorted((pair.u, pair.v), key=lambda end: part.pivots[0].h[end])

    def h(i: int, end: int) -> Sum:
        return term(f"h{sub(i)}({pair.name(end)})", part.pivots[i].h[end])

    claims = []
    *misses, hit = part.query(start, other)
    for miss in misses:
        i, a, b = miss.level, pair.name(miss.a), pair.name(miss.b)
        ways = part.pivots[i].path_from(miss.a), part.pivots[i + 1].path_from(miss.b)
        reason = (
            f"p{sub(i)}({a}) is not in B{sub(i)}({b}), so {b} has a member of A{sub(i + 1)} "
            f"at least as near as that pivot, which it can reach by way of {a}."
        )
        walks: tuple[Walk, ...] = ("pivot", ways[0]), ("pivot", ways[1])
        claims.append(Claim(h(i + 1, miss.b), "≤", h(i, miss.a) + d, reason, walks))

    i, a, b = hit.level, pair.name(hit.a), pair.name(hit.b)
    offer = h(i, hit.a) + term(f"d(p{sub(i)}({a}), {b})", hit.onward)
    reached = 2 * h(i, hit.a) + d
    reason = (
        f"p{sub(i)}({a}) is in B{sub(i)}({b}). From that pivot, {b} is no farther than "
        f"going back to {a} and along the shortest path."
    )
    claims.append(Claim(offer, "≤", reached, reason, (("walk", part.walk(hit)),)))
    if misses:
        total = (2 * i + 1) * d
        total = 2 * h(0, start) + total if h(0, start).value else total
        reason = f"Each miss added at most {d.symbols} to h, and there "
        reason += "was one." if i == 1 else f"were {i}."
        claims.append(Claim(reached, "≤", total, reason))
        reached = total
    return claims, reached


def _concluded(
    oracle: Oracle,
    pair: Pair,
    case: str,
    part: int,
    claims: list[Claim],
    reached: Sum,
    promised: Sum | None = None,
) -> Proof:
    promised = promised or oracle.plan.stretch * pair.d + oracle.plan.additive
    if reached.symbols != promised.symbols:
        reason = f"With the lines above and k = {oracle.plan.k}, that is within the guarantee."
        claims.append(Claim(reached, "≤", promised, reason))
    reason = "The oracle returns its smallest offer, so the estimate is within the guarantee too."
    claims.append(Claim(term("estimate", pair.estimate), "≤", promised, reason))
    return Proof(case, tuple(claims), part)
