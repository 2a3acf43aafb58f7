"""Thorup–Zwick beside the chosen method, and one set: here, by three counts, and on larger graphs."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from engine.build import MAX_SEED, build, first_set_alone
from engine.oracle import Oracle
from engine.steps import drain
from stretchscope.graphs.generators import nearest_pairs
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices, Report
from stretchscope.scenes.choosing import uncounted
from stretchscope.scenes.cost.bench import Bench, name_of, shown
from stretchscope.scenes.model import Prose, Scene, Table
from stretchscope.scenes.styles import STAGE_LOOKS
from stretchscope.scenes.text import ratio, tint
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import build_arguments

_LARGER = ((250, 10_000), (1_000, 100_000), (2_000, 400_000))
_SEEDS = 5  # one alone is noisy enough to hide the trend
_LENGTHS = {"Euclidean": 1, "squared": 2}
_ONE_SET = "One set is Theorem 1's construction with only its first set, S₀."


def _rivals(bench: Bench) -> tuple[Settings, Settings]:
    """Thorup–Zwick is no rival to itself, so Theorem 1 then takes its place."""
    if bench.settings.method == "thorup-zwick":
        return bench.other_settings("thorup-zwick", 3), bench.other_settings("subquadratic", 3)
    classic = bench.other_settings("thorup-zwick")
    return replace(classic, deterministic=bench.settings.deterministic), bench.settings


def _promises_less(oracle: Oracle) -> bool:
    plan = oracle.plan
    return not oracle.method.every_pair or bool(plan.additive) or plan.stretch > 2 * plan.k - 1


def _verdict(ours: float, theirs: float, promises_less: bool = False) -> str:
    """An oracle that promises less is in another race, and neither wins nor loses this one."""
    if ours == theirs:
        return "is level" if promises_less else "ties"
    if promises_less:
        return "costs less" if ours < theirs else "costs more"
    return tint("kept", "wins") if ours < theirs else tint("missing", "loses")


def _outcome(ours: float, theirs: float, promises_less: bool = False) -> str:
    verdict = _verdict(ours, theirs, promises_less)
    if not (ours and theirs) or ours == theirs:
        return verdict
    return f"{verdict}, with {ratio(ours / theirs)} times Thorup–Zwick's work"


def _standing(classic: float, ours: float, one: float) -> dict[str, object]:
    """From the work of Thorup–Zwick, of its rival and of one set."""
    return {
        "wins": ours < classic,
        "loses": ours > classic,
        "share": ratio(ours / max(classic, 1)),
        "one_wins": one < classic,
        "one_share": ratio(one / max(classic, 1)),
    }


def _caveat(oracle: Oracle) -> str:
    return f" It promises less: {oracle.method.guarantee}." * _promises_less(oracle)


def _one_set(bench: Bench, rival: Settings) -> Oracle:
    if rival.method != "subquadratic":
        rival = replace(bench.other_settings("subquadratic"), deterministic=rival.deterministic)
    found: Oracle = bench.measured(
        ("first set", repr(build_arguments(rival))),
        lambda _: drain(first_set_alone(bench.build(rival).oracle)),
    )
    return found


def here(bench: Bench, choices: Choices) -> Scene:
    classic, rival = _rivals(bench)
    old, new = bench.build(classic).oracle, bench.build(rival).oracle
    stages = [*new.stages.items()]
    done = choices.dial("stage", "Stage", range(len(stages) + 1), len(stages))
    lanes = {"Thorup–Zwick": [*old.stages.items()], name_of(new): stages[:done]}
    one = _one_set(bench, rival) if new.tiers[1:] else None
    if one:
        lanes["One set"] = [*one.stages.items()]
    marks = []
    for kind, (name, colour, pattern) in STAGE_LOOKS.items():
        pieces = [
            (row, sum(before for _, before in lane[:i]), work)
            for row, lane in enumerate(lanes.values())
            for i, (stage, work) in enumerate(lane)
            if stage.kind is kind
        ]
        if pieces:
            rows, bases, lengths = zip(*pieces, strict=True)
            marks.append(
                plots.bars(
                    name, lengths, rows, colour, pattern, base=bases, orientation="h", width=0.6
                )
            )
    longest = max(1, *(each.total_work for each in (old, new, one) if each))
    chart = plots.chart(
        f"Measured work on this graph, with k = {new.plan.k}",
        marks,
        plots.axis("work, in the order that it is done", range=[0, 1.03 * longest]),
        plots.rows_axis([*lanes]),
        barmode="overlay",
        shapes=[plots.upright(old.total_work)],
    )
    so_far, text = sum(work for _, work in stages[:done]), bench.standing_in(new)
    if done < len(stages):
        latest = f"After the stage “{stages[done - 1][0].name}”" if done else "At the start"
        text += f"{latest}, {name_of(new)} has done {so_far:,}. Thorup–Zwick needs {old.total_work:,} in all."
    else:
        text += (
            f"On this graph, with {bench.weights}, {name_of(new)} "
            f"{_outcome(so_far, old.total_work, _promises_less(new))}: {so_far:,} against "
            f"{old.total_work:,}."
        )
    text += _caveat(new)
    if one and done == len(stages):
        text += f" One set {_outcome(one.total_work, old.total_work)}."
    listing = [[stage.name, f"{work:,}"] for stage, work in stages]
    notes = [Prose("", [_ONE_SET])] if one else []
    table = Table("", [], listing, [done - 1])
    facts = _standing(old.total_work, new.total_work, (one or new).total_work) | {
        "finished": done == len(stages),
        "stage": stages[done - 1][0].name if done else "",
        "work": so_far,
        "classic": old.total_work,
    }
    return replace(
        shown("On this graph", text, [], [chart], *uncounted(new), table, *notes), facts=facts
    )


def three_counts(bench: Bench, _: Choices) -> Scene:
    studies = [*map(bench.build, _rivals(bench))]
    names, rival = [name_of(study.oracle) for study in studies], studies[1].oracle
    counts: dict[str, Sequence[float]] = {
        "Work": [study.oracle.total_work for study in studies],
        "Arcs scanned": [sum(step.scanned for step in study.steps) for study in studies],
    }
    if clock := bench.clock:
        again = [partial(build, bench.graph, **build_arguments(each)) for each in _rivals(bench)]
        key = "clock", repr([job.keywords for job in again])
        counts["Milliseconds"] = bench.measured(
            key, lambda _: [round(1000 * clock(job), 1) for job in again]
        )
    charts = []
    for title, values in counts.items():
        bars = plots.bars(
            "",
            names,
            values,
            "faint",
            text=[f"{x:,}" for x in values],
            textposition="outside",
            cliponaxis=False,
        )
        bars["marker"]["color"] = ["faint", "kept"]
        charts.append(
            plots.chart(
                title, [bars], {}, {"range": [0, 1.15 * max(*values, 1e-9)], "visible": False}
            )
        )
    verdicts = [
        f"{_verdict(new, old, _promises_less(rival))} by {title.lower()}"
        for title, (old, new) in counts.items()
    ]
    text = (
        f"{bench.standing_in(rival)}These counts need not agree. Here, with {bench.weights}, "
        f"{names[1]} {', '.join(verdicts)}.{_caveat(rival)}"
    )
    why = Prose(
        "Why they differ",
        [
            "**Work** follows from the definitions, and is what the theorems bound.",
            "**Arcs scanned** counts only this code's searches and spanner rounds. It leaves out "
            "the pass that forms a subgraph, and one that first drops the arcs that can enter no "
            "cluster. The latter helps Thorup–Zwick most.",
            "The **clock** also pays for setting up each search, and for sorting.",
        ],
    )
    facts = {"loses_all": all(new > old for old, new in counts.values())}
    return replace(shown("Three counts", text, [], charts, *uncounted(rival), why), facts=facts)


def _shares(method: str, k: int, seed: int, power: int, report: Report) -> dict[str, list[float]]:
    """Of Thorup–Zwick's work, on each larger graph. Theorem 1 brings its first set along."""
    shares: dict[str, list[float]] = {}
    done, seeds = 0, range(seed, seed + _SEEDS)
    for n, m in _LARGER:
        graph, classic, work = nearest_pairs(n, m, power), 0, Counter[str]()
        for each in (each % MAX_SEED for each in seeds):
            report(done / (_SEEDS * sum(edges for _, edges in _LARGER)))
            done, oracle = done + m, build(graph, method, k, each)
            classic += build(graph, "thorup-zwick", k, each).total_work
            work[name_of(oracle)] += oracle.total_work
            if method == "subquadratic":
                work["One set"] += drain(first_set_alone(oracle)).total_work
        for name, total in work.items():
            shares.setdefault(name, []).append(total / classic)
    return shares


def larger(bench: Bench, choices: Choices) -> Scene:
    rival, seed = bench.build(_rivals(bench)[1]).oracle, bench.settings.seed
    k = max(rival.plan.k, 3)  # fewer levels would make these oracles too large
    if rival.method.unweighted:
        power, weights = 0, "every weight 1"
    else:
        lengths = choices.dial("lengths", "Lengths", [*_LENGTHS], kind="choice")
        power, weights = _LENGTHS[lengths], f"{lengths} lengths"
    found: dict[str, list[float]] = {}
    for method in dict.fromkeys([rival.method.name, "subquadratic"]):
        run = method, k, seed, power
        found |= bench.slowly(("larger", run), partial(_shares, *run))
    ns = [n for n, _ in _LARGER]
    looks = [("ink", "dot", "diamond"), ("kept", "solid", "circle"), ("sample", "dash", "square")]
    marks = [
        plots.curve(name, ns, shares, *look)
        for (name, shares), look in zip(found.items(), looks[-len(found) :], strict=True)
    ]
    chart = plots.chart(
        f"Measured work, with k = {k} and {weights}",
        [*marks, plots.curve("Thorup–Zwick", ns, [1] * len(ns), "faint", "dashdot")],
        plots.axis("vertices", type="log", tickvals=ns),
        plots.axis("share of Thorup–Zwick's work", rangemode="tozero"),
    )
    (n, m), (name, own) = _LARGER[-1], next(iter(found.items()))
    swapped = (rival.method.name, k) != (bench.settings.method, bench.settings.k)
    text = (
        f"Shown for {name}, with k = {k}. " * swapped
        + f"Now three dense graphs, with {weights}. With {n:,} vertices and {m:,} edges, {name} "
        + f"{_outcome(own[-1], 1, _promises_less(rival))}."
        + _caveat(rival)
        + f" One set {_outcome(found['One set'][-1], 1)}."
    )
    rows = [[f"{n:,}", *(ratio(shares[i]) for shares in found.values())] for i, n in enumerate(ns)]
    about = [
        "Random points in the plane, with the nearest pairs joined. Each method has its usual "
        f"parameters. The work is summed over {_SEEDS} seeds.",
        _ONE_SET,
    ]
    table = Table("Share of Thorup–Zwick's work", ["n", *found], rows)
    return shown("On larger graphs", text, [], [chart], table, Prose("", about))
