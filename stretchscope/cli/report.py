"""A query's trace for the terminal, as text or as JSON."""

import json
import math
from collections.abc import Iterator, Sequence

from engine.arrays import NONE
from engine.bunches import Lookup
from engine.explanation import Explanation
from engine.notation import added, number, rising, sub
from engine.oracle import Oracle

JSON_VERSION = 1


def one_line(text: str) -> str:
    """Line breaks and terminal escapes in a label are shown, not obeyed."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def as_text(oracle: Oracle, told: Explanation) -> str:
    return "\n".join(map(one_line, _lines(oracle, told)))


def _lines(oracle: Oracle, told: Explanation) -> Iterator[str]:
    graph, method = oracle.graph, oracle.method

    def route(walk: Sequence[int]) -> str:
        return " → ".join(graph.labels[v] for v in walk) or "no path"

    yield f"{method.name} ({method.source}), k = {oracle.plan.k}: n = {graph.n:,}, m = {graph.m:,}"
    yield f"u = {graph.labels[told.u]}, v = {graph.labels[told.v]}"
    yield ""
    found = route(told.path) if told.path else "the oracle knows no route"
    distance, estimate, bound = rising(told.distance, told.estimate, told.bound)
    yield (
        f"estimate  {estimate}  ({found})"
        if told.answers
        else "estimate  none: an end is outside S"
    )
    yield f"distance  {distance}  ({route(told.shortest_path)})"
    yield f"bound     {bound if told.bound < math.inf else 'none'}"
    if collapsed := [tier.name for tier in oracle.tiers if tier.collapsed]:
        yield f"No part is built for {', '.join(collapsed)}: the set did not shrink."
    for i, answer in enumerate(told.answers):
        yield ""
        yield (
            f"{answer.title[0].upper()}{answer.title[1:]} offers {number(answer.estimate)}"
            + " (returned)" * (i == told.winner)
        )
        if answer.crossing:
            yield f"  from p(u) to p(v) in the spanner: {route(answer.crossing)}"
        for start, run in zip(
            ("p(u)", "p(v)") if answer.crossing else "uv", answer.runs, strict=False
        ):
            yield from (f"  from {start}: {_lookup(graph.labels, lookup)}" for lookup in run)
    yield ""
    yield f"Proof. {told.proof.case}"
    for claim in told.proof.claims:
        yield f"  {'✓' if claim.holds else '✗'} {claim.symbols}:  {claim.numbers}"
        yield f"      {claim.reason}"


def _lookup(labels: Sequence[str], lookup: Lookup) -> str:
    i, a, b = sub(lookup.level), labels[lookup.a], labels[lookup.b]
    if lookup.pivot == NONE:
        return f"{a} reaches no member of A{i}"
    pivot = f"p{i}({a}) = {labels[lookup.pivot]}"
    if not lookup.hit:
        return f"{pivot} is not in B{i}({b})"
    total = f"{added([lookup.h, lookup.onward], lookup.estimate)} {number(lookup.estimate)}"
    return f"{pivot} is in B{i}({b}): {total}"


def as_json(oracle: Oracle, told: Explanation) -> str:
    """Vertices are labels. JSON has no ∞, so null stands for it."""
    labels = oracle.graph.labels

    def finite(value: float) -> float | None:
        return value if value < math.inf else None

    def lookup(test: Lookup) -> dict[str, object]:
        return {
            "level": test.level,
            "from": labels[test.a],
            "to": labels[test.b],
            "pivot": None if test.pivot == NONE else labels[test.pivot],
            "hit": test.hit,
            "estimate": finite(test.estimate),
        }

    parts = [
        {
            "title": answer.title,
            "estimate": finite(answer.estimate),
            "runs": [[lookup(test) for test in run] for run in answer.runs],
            "crossing": [labels[v] for v in answer.crossing],
        }
        for answer in told.answers
    ]
    claims = [
        {"claim": c.symbols, "numbers": c.numbers, "holds": c.holds, "reason": c.reason}
        for c in told.proof.claims
    ]
    document = {
        "version": JSON_VERSION,
        "method": oracle.method.name,
        "k": oracle.plan.k,
        "u": labels[told.u],
        "v": labels[told.v],
        "estimate": finite(told.estimate),
        "distance": finite(told.distance),
        "bound": finite(told.bound),
        "path": [labels[v] for v in told.path],
        "shortest_path": [labels[v] for v in told.shortest_path],
        "parts": parts,
        "proof": {"case": told.proof.case, "claims": claims},
        "notes": oracle.graph.notes,
    }
    return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False)
