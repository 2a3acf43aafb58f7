"""One case's outcome against the definitions. The first stage that departs is the fault."""

from dataclasses import replace
from itertools import pairwise
from math import isclose

import numpy as np

from engine.arrays import at_most
from engine.notation import number, sub
from stretchscope.checking.calling import Outcome
from stretchscope.checking.cases import Case, Samples
from stretchscope.checking.definitions import LOST, Definitions, Slip
from stretchscope.checking.report import Fault


def levels_of(case: Case, outcome: Outcome) -> Samples | None:
    """Without edges of length 0, the members of a level are those that are their own pivots."""
    if case.samples is not None or "pivots" not in outcome or not all(e[2] for e in case.edges):
        return case.samples
    return tuple(tuple(v for v, p in enumerate(x) if p == v) for x in outcome["pivots"][1:])


def judge(case: Case, outcome: Outcome, slip: Slip = "") -> Fault | None:
    """With a slip, whether the outcome is what that slip would give."""
    d, levels = case.graph.distances_from(np.arange(case.n)), levels_of(case, outcome)
    right = None if levels is None else Definitions(d, levels, slip)
    fault = None
    if right and "pivots" in outcome:
        fault = _nested(case, levels or ()) or _pivots(case, outcome, right)
        fault = fault or _bunches(case, outcome, right)
    if not (fault or slip):
        fault = _bound(case, outcome["answers"], d.ravel())
    if right and not fault:
        fault = _answers(case, outcome["answers"], right)
    if "trouble" in outcome and not fault:
        stage, message, traceback = outcome["trouble"]
        pair = divmod(len(outcome["answers"]), case.n) if stage == "query" else None
        if not (slip and right and pair and "missing" in outcome and LOST in right.answers(*pair)):
            message = f"query{pair}: {message}" if pair else message
            expected = (d[pair].item(), (2 * case.k - 1) * d[pair].item()) if pair else None
            fault = Fault(case, stage, message, pair, expected, traceback=traceback)
    return fault and replace(fault, levels=levels)


def _nested(case: Case, levels: Samples) -> Fault | None:
    for i, (outer, inner) in enumerate(pairwise(levels), 1):
        for v in sorted({*inner} - {*outer}):
            message = f"By its pivots, vertex {v} is in A{sub(i + 1)} and not in A{sub(i)}."
            return Fault(case, "levels", f"{message} Each level is a sample of the one before.")
    return None


def _pivots(case: Case, outcome: Outcome, right: Definitions) -> Fault | None:
    for i, level in enumerate(outcome["pivots"]):
        for v, got in enumerate(level):
            if (nearest := sorted(right.pivots[i][v])) and got not in nearest:
                message = (
                    f"pivots[{i}][{v}] is {got if got >= 0 else 'missing'}, but the nearest member "
                    f"of A{sub(i)} is {_either(nearest)}, at {number(right.h[i][v])}."
                )
                return Fault(case, "pivots", message, (v, nearest[0]), nearest, got)
    return None


def _bunches(case: Case, outcome: Outcome, right: Definitions) -> Fault | None:
    for v, got in enumerate(outcome["bunches"]):
        for w in sorted((right.bunches[v] - {v, *got}) | ({*got} - right.allowed[v])):
            i = max(i for i, pivots in enumerate(right.pivots) if w in pivots[w])
            has, compares = ("holds", "is not below") if w in got else ("lacks", "is below")
            message = (
                f"bunches[{v}] {has} {w}, whose distance {number(right.d[v][w])} {compares} "
                f"h{sub(i + 1)}({v}) = {number(right.h[i + 1][v])}."
            )
            return Fault(case, "bunches", message, (v, w), sorted(right.bunches[v]), got)
    return None


def _bound(case: Case, answers: list[float], distances: np.ndarray) -> Fault | None:
    got, stretch = np.array(answers), 2 * case.k - 1
    d = distances[: len(got)]
    for place in np.flatnonzero(~(at_most(d, got) & at_most(got, stretch * d)))[:1].tolist():
        pair, answer, least = divmod(place, case.n), answers[place], float(d[place])
        if np.isnan(answer):
            said = "NaN, which is no number"
        elif answer < least:
            said = f"{answer:g}, below the true distance, {number(least)}"
        else:
            said = f"{answer:g}, above {stretch}·d = {stretch}·{number(least)}"
        message = f"query{pair} answers {said}."
        return Fault(case, "query", message, pair, (least, stretch * least), answer)
    return None


def _answers(case: Case, answers: list[float], right: Definitions) -> Fault | None:
    for place, got in enumerate(answers):
        pair = divmod(place, case.n)
        if got not in right.answers(*pair) and not any(
            isclose(got, x) for x in right.answers(*pair)
        ):
            expected = sorted({*right.answers(*pair)})
            message = f"query{pair} answers {got:g}. That keeps the bound, but with these samples "
            message += f"the definitions give {_either(expected)}."
            return Fault(case, "query", message, pair, expected, got)
    return None


def _either(values: list[int] | list[float]) -> str:
    return " or ".join(map(number, values))
