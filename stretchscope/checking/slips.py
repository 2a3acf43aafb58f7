"""Names a classic slip, but only where it accounts for all that the oracle does and no other does."""

import random
from collections.abc import Callable, Iterable, Sequence
from itertools import starmap

import numpy as np

from stretchscope.checking.calling import Outcome
from stretchscope.checking.cases import Case, small_cases
from stretchscope.checking.definitions import Slip
from stretchscope.checking.judging import judge, levels_of
from stretchscope.checking.report import Fault

Runner = Callable[[Sequence[Case]], Iterable[Outcome]]

_NAMES: dict[Slip, str] = {
    "ties in": "≤ for < in a bunch. A vertex that ties with the next level's pivot must stay out.",
    "tied pivot": "a tied pivot outside the bunch. When hᵢ(v) = hᵢ₊₁(v), pᵢ(v) need not be in v's "
    "bunch. Store hᵢ(v) itself, or take pᵢ(v) = pᵢ₊₁(v) on such a tie.",
    "no swap": "no swap. After each miss, u and v must change roles.",
    "wrong end": "pruning at the wrong end. v must enter the cluster of w if d(w, v) is below v's "
    "distance to the next level, not w's.",
}
_EMPTY_TOP = "an empty top level. Draw again until Aₖ₋₁ has a member, or allow for having none."


def slip_behind(fault: Fault, run: Runner, ks: Sequence[int]) -> str:
    if fault.stage in ("load", "output", "overflow", "time", "size"):
        return ""
    if fault.samples is None and _is_empty_top(fault, run):
        return f"The slip: {_EMPTY_TOP}"
    if fault.levels is None:
        return ""
    batches = small_cases(ks, fault.samples is not None, False, random.Random(1), share=0.3)
    cases = [fault.case, *(case for batch in batches for case in batch)]
    fitting = [*_NAMES]
    for case, outcome in zip(cases, run(cases), strict=True):
        if levels_of(case, outcome) is not None:
            fitting = [slip for slip in fitting if not judge(case, outcome, slip)]
        if not fitting:
            return ""
    return "" if fitting[1:] else f"The slip: {_NAMES[fitting[0]]}"


def _is_empty_top(fault: Fault, run: Runner) -> bool:
    """Whether, of many seeds, it fails for just those that leave the top level empty."""
    cases = [fault.case._replace(seed=seed) for seed in range(100 if fault.case.n <= 12 else 0)]
    outcomes = [*zip(cases, run(cases), strict=True)]
    failed = [bool(judge(*each)) for each in outcomes]
    if len({*failed}) < 2:
        return False
    if fault.case.n == 1:  # chance can decide nothing but which levels are empty
        return True
    shown = [levels and not levels[-1] for levels in starmap(levels_of, outcomes)]
    sources = random.Random, np.random.RandomState
    tossed = [[_ends_empty(case, source(case.seed).random) for case in cases] for source in sources]
    return failed in (shown, *tossed)


def _ends_empty(case: Case, draw: Callable[[], float]) -> bool:
    """With the textbook's coins, which are all that can be known of levels that it does not show."""
    size = case.n
    for _ in range(1, case.k):
        size = sum(draw() < case.n ** (-1 / case.k) for _ in range(size))
    return not size
