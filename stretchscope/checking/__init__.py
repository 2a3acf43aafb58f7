"""Runs someone else's oracle against the definitions, and shrinks what fails."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from engine.errors import InputError, quoted, whole_number
from stretchscope.checking.calling import Build, Outcome
from stretchscope.checking.cases import LARGE_SEEDS, Case, large_cases, small_cases
from stretchscope.checking.judging import judge
from stretchscope.checking.report import Fault, Report
from stretchscope.checking.shrinking import shrunk
from stretchscope.checking.slips import slip_behind
from stretchscope.checking.subjects import Function, Program, PythonFile, Subject

KS, MOST_K = (2, 3, 4), 10
_SHRINKING_SECONDS = 20
_NOT_SHOWN = (
    "It does not show both pivots[i][v], a vertex for each level from 0, and bunches[v], the members "
    "of all levels together."
)
_ALONE = (
    "On this graph alone it passes. So it keeps something from an earlier graph, or its randomness "
    "does not come from the seed."
)


def check(
    build: Build, k: int | Iterable[int] = KS, *, awkward: bool = False, seed: int = 0
) -> Report:
    """Check an implementation of Thorup–Zwick, and find a small graph on which it fails.

    build: a function (n, edges, k), with vertices 0 to n − 1 and edges (u, v, weight). It returns a
        function of (u, v), or an object with `.query`. Every answer must lie from d to (2k − 1)·d.
        If it also takes `samples`, which are A₁ to Aₖ₋₁, it is compared with the definitions, and
        so are the oracle's `pivots[i][v]` and `bunches[v]`, if it has them.
    awkward: also try weights of 0, decimals, and several components.
    seed: chooses the graphs. `random` and `numpy.random` are seeded for each build, and restored.

    It runs in this process, with no limit on time.

    >>> report = ss.check(lambda n, edges, k: lambda u, v: 0)
    >>> report.ok, report.fault.graph.n, report.fault.expected, report.fault.got
    (False, 2, (1.0, 3.0), 0.0)
    """
    if not callable(build):
        raise InputError(f"Expected a function build(n, edges, k), not {quoted(build)}.")
    return examine(Function(build), k, awkward, seed)


def examine(
    subject: Subject,
    k: int | Iterable[int],
    awkward: bool,
    seed: int,
    progress: Callable[[float], None] = lambda _: None,
) -> Report:
    ks = sorted({whole_number("k", x, 1, MOST_K) for x in (k if isinstance(k, Iterable) else [k])})
    if not ks:
        raise InputError("Give at least one k.")
    rng, exam = random.Random(whole_number("seed", seed, 0, 2**53)), _Exam(subject)
    batches = [x for given in subject.sampling for x in small_cases(ks, given, awkward, rng)]
    batches += [x for given in subject.sampling for x in large_cases(ks, given, rng)]
    for done, batch in enumerate(batches):
        progress(done / len(batches))
        if fault := exam.first_fault(batch):
            if fault.stage not in ("load", "size"):
                fault = shrunk(fault, exam.first_fault, ks, not awkward, _SHRINKING_SECONDS)
            alone = fault.stage in ("time", "size", "overflow") or exam.first_fault([fault.case])
            slip, remark = (slip_behind(fault, exam.run, ks), "") if alone else ("", _ALONE)
            again = _reproduction(subject, fault)
            progress(1)
            return Report(replace(fault, slip=slip, remark=remark, reproduce=again))
    progress(1)
    return _passed([case for batch in batches for case in batch], ks, awkward, exam.inspected)


class _Exam:
    def __init__(self, subject: Subject) -> None:
        # Where n = k, attributes of another shape could pass for pivots and bunches.
        n, given = MOST_K + 3, subject.sampling[0]
        path = tuple((v, v + 1, 1) for v in range(n - 1))
        self.subject = subject
        self.inspected: bool | None = None
        self._probe = Case(n, path, 2, 0, ((0, 5),) if given else None)

    def run(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        for outcome in self.subject.run(cases):
            if "pivots" in outcome and self.inspected is None:
                [probed] = self.subject.run([self._probe])
                self.inspected = "pivots" in probed or "trouble" in probed
            shown = self.inspected or "pivots" not in outcome
            yield (
                outcome
                if shown
                else {x: outcome[x] for x in outcome.keys() - {"pivots", "bunches"}}
            )

    def first_fault(self, cases: Sequence[Case]) -> Fault | None:
        sizes = []
        for case, outcome in zip(cases, self.run(cases), strict=True):
            if fault := judge(case, outcome):
                return fault
            if "bunches" in outcome and case.samples is None and case.n >= 100:
                sizes.append(sum(map(len, outcome["bunches"])))
        return _too_large(cases[0], min(sizes)) if len(sizes) == len(cases) == LARGE_SEEDS else None


def _too_large(case: Case, size: int) -> Fault | None:
    """One unlucky sample proves nothing, so this is the smallest size over several seeds."""
    mean = round(case.k * case.n ** (1 + 1 / case.k))
    message = (
        f"With each of {LARGE_SEEDS} seeds its bunches hold {size:,} entries or more. On average "
        f"they should hold at most k·n^(1+1/k) = {mean:,}. Check the chance of being sampled."
    )
    return Fault(case, "size", message, None, (0, mean), size) if size > 2 * mean else None


def _passed(cases: list[Case], ks: list[int], awkward: bool, inspected: bool | None) -> Report:
    given, own = (any((case.samples is None) == x for case in cases) for x in (False, True))
    graphs = f"{len(cases):,} builds on up to {max(case.n for case in cases)} vertices"
    claims = {
        f"d ≤ answer ≤ (2k−1)·d for every pair, in {graphs}, with k = {', '.join(map(str, ks))}.": True,
        "The answers against the definitions, for the same samples.": given or inspected,
        "The pivots and the bunches against the definitions.": inspected,
        "The answers with samples of its own.": own,
        "The size, with samples of its own.": own and inspected,
        "Weights of 0, decimals, and several components.": awkward,
    }
    unchecked = [claim for claim, held in claims.items() if not held]
    if not inspected:
        table = "passes" if not given else "passes if it gives the textbook's answers"
        unchecked.append(f"{_NOT_SHOWN} Without them, a table of all distances {table}.")
    return Report(None, [claim for claim, held in claims.items() if held], [*unchecked, "Speed."])


def _reproduction(subject: Subject, fault: Fault) -> str:
    n, edges, k, seed, samples = fault.case
    if fault.stage == "load":
        return ""
    if isinstance(subject, Program) and not isinstance(subject, PythonFile):
        return (
            f"Give your program this input:\n{subject.input_for([fault.case])}" if n <= 12 else ""
        )
    sets = f", samples={[set(each) for each in samples]}" if samples is not None else ""
    lines = [
        f"import random, numpy; random.seed({seed}); numpy.random.seed({seed})",
        f"oracle = build({n}, {[*edges]}, {k}{sets})",
    ]
    if fault.stage == "query":
        lines.append(f'print(getattr(oracle, "query", oracle){fault.pair})')
    elif fault.stage in ("levels", "pivots", "bunches"):
        lines.append("print(oracle.pivots, oracle.bunches)")
    elif fault.stage == "size":
        lines.append(f"print(sum(len(oracle.bunches[v]) for v in range({n})))")
    elif fault.stage != "build":
        lines.append('query = getattr(oracle, "query", oracle)')
        lines.append(f"[query(u, v) for u in range({n}) for v in range({n})]")
    return "\n".join(lines)
