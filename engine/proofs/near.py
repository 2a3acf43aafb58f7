"""The arguments about pivots and bunches: Lemmas 6, 10 and 14, and Theorem 1."""

import numpy as np

from engine.bunches import BunchOracle
from engine.claims import Claim, Sum, Walk, term
from engine.decimals import exact
from engine.notation import sub
from engine.proofs.common import Pair, Proof, concluded
from engine.steps import Tier
from engine.structure import Structure


def from_the_first_set(oracle: Structure, pair: Pair, why: str) -> Proof:
    """Lemmas 6 and 11."""
    case = f"{why}, so h₀ is 0, and each miss moves the pivot at most d farther away."
    return concluded(oracle, pair, case, 0, *climb(oracle.structures[0], pair, pair.d))


def via_subset(oracle: Structure, pair: Pair) -> Proof:
    """Lemma 10."""
    h = oracle.structures[0].pivots[0].h
    nearer = min(pair.u, pair.v, key=lambda end: h[end])
    if h[nearer] == np.inf:
        return Proof("Nothing is promised: no member of S lies in this pair's component.")
    case = f"{pair.name(nearer)} is at least as near to S as the other end, so the proof follows the run from it."
    claims, reached = climb(oracle.structures[0], pair, pair.d)
    promised = 2 * term(f"hₛ({pair.name(nearer)})", h[nearer]) + oracle.plan.stretch * pair.d
    return concluded(oracle, pair, case, 0, claims, reached, promised)


def on_first_tier(oracle: Structure, pair: Pair) -> Proof:
    """Lemma 14 and Theorem 1: the first graph that holds the path has a pivot within d of it."""
    index = sum(not tier.collapsed for tier in oracle.tiers[: pair.tier])
    part = oracle.structures[index]
    claims, reached = climb(part, pair, pair.d)
    host = part.blueprint.graph_name
    if pair.tier == 0:
        case = f"A shortest path lies in {host}, so {part.title} sees the true distance."
        return concluded(oracle, pair, case, index, claims, reached)

    before = oracle.tiers[pair.tier - 1]
    here = oracle.tiers[pair.tier] if pair.tier < len(oracle.tiers) else None
    x, y = pair.missing[before.index][0]
    if here and here.pivots.h[y] > here.pivots.h[x]:
        x, y = y, x
    claims = [
        *missing_edge(oracle, x, y, before, here),
        *_near_the_set(oracle, pair, x, y, before, part),
        *claims,
    ]
    case = f"The shortest path breaks in {before.graph_name} and first fits in {host}."
    return concluded(oracle, pair, case, index, claims, reached)


def _near_the_set(
    oracle: Structure, pair: Pair, x: int, y: int, before: Tier, part: BunchOracle
) -> list[Claim]:
    """Only the end on x's side is sure to reach the set within d in the part's graph."""
    path = pair.shortest_path
    path = path if path.index(x) < path.index(y) else path[::-1]
    way, h = path[: path.index(x) + 1], part.pivots[0].h
    end, nearer = pair.name(way[0]), min(pair.u, pair.v, key=lambda each: h[each])
    along = exact(sum(map(oracle.graph.weight, way, way[1:]), 0.0), oracle.graph.scale)
    route = term(f"d({end}, x)", along) + term(f"h{sub(before.name)}(x)", before.pivots.h[x])
    walks: tuple[Walk, ...] = ("along", way), ("pivot", before.pivots.path_from(x))
    reason = (
        f"So {end}, the end on x's side, can follow the path to x and turn off to {before.name}, "
        f"all inside {part.blueprint.graph_name}. Here A₀ = {before.name}."
    )
    shorter = "Turning off at x is no longer than the edge x–y, with which the path goes on."
    claims = [
        Claim(term(f"h₀({end})", h[way[0]]), "≤", route, reason, walks),
        Claim(route, "≤", pair.d, shorter, (*walks, ("missing", (x, y)))),
    ]
    if nearer != way[0]:
        other = pair.name(nearer)
        reason = (
            f"The oracle runs from both ends, so take the smaller h₀. That of {other} is no larger."
        )
        walks = (("pivot", part.pivots[0].path_from(nearer)),)
        claims.append(Claim(term(f"h₀({other})", h[nearer]), "≤", pair.d, reason, walks))
    return claims


def missing_edge(oracle: Structure, x: int, y: int, before: Tier, here: Tier | None) -> list[Claim]:
    """An edge of the path that a tier drops shows that its ends are close to that tier's set."""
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


def climb(part: BunchOracle, pair: Pair, d: Sum) -> tuple[list[Claim], Sum]:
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
