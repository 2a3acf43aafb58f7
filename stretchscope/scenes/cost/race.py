"""Thorup–Zwick beside the chosen method: here, by three counts, and on larger graphs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from engine.build import build
from engine.methods import METHODS
from engine.oracle import Oracle
from stretchscope.graphs.generators import nearest_pairs
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost.bench import Bench, Report, name_of, shown
from stretchscope.scenes.model import Prose, Scene, Table
from stretchscope.scenes.text import tint
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import build_arguments

_KINDS = {
    "pivots of": ("pivots of the sets S", "sample", ""),
    "pivots in": ("pivots inside a part", "sample", "/"),
    "clusters": ("clusters", "bunch", ""),
    "spanner": ("spanner", "kept", "."),
}
_LARGER = ((250, 10_000), (1_000, 100_000), (2_000, 400_000))


def _rivals(bench: Bench) -> tuple[Settings, Settings]:
    """Thorup–Zwick is no rival to itself, so Theorem 1 then takes its place."""
    if bench.settings.method == "thorup-zwick":
        return bench.other_settings("thorup-zwick", 3), bench.other_settings("subquadratic", 3)
    classic = bench.other_settings("thorup-zwick")
    return replace(classic, deterministic=bench.settings.deterministic), bench.settings


def _work(oracle: Oracle) -> int:
    return sum(oracle.work.values())


def _outcome(ours: float, theirs: float) -> str:
    if ours == theirs:
        return "ties with Thorup–Zwick"
    verdict = tint("kept", "wins") if ours < theirs else tint("missing", "loses")
    return verdict + (f", with {ours / theirs:.2f} times Thorup–Zwick's work" if theirs else "")


def here(bench: Bench, choices: Choices) -> Scene:
    old, new = (bench.build(each).oracle for each in _rivals(bench))
    stages = [*new.work]
    done = choices.dial("stage", "Stage", range(len(stages) + 1), len(stages))
    marks = []
    for start, (name, colour, pattern) in _KINDS.items():
        pieces = []  # row, where it begins, work
        for row, work in enumerate((old.work, {stage: new.work[stage] for stage in stages[:done]})):
            amounts = [*work.values()]
            pieces += [
                (row, sum(amounts[:i]), amounts[i])
                for i, stage in enumerate(work)
                if stage.startswith(start)
            ]
        if pieces:
            rows, bases, lengths = zip(*pieces, strict=True)
            marks.append(
                plots.bars(
                    name, lengths, rows, colour, pattern, base=bases, orientation="h", width=0.6
                )
            )
    chart = plots.chart(
        f"Measured work on this graph, with k = {new.plan.k}",
        marks,
        plots.axis(
            "work, in the order that it is done", range=[0, 1.03 * max(_work(old), _work(new), 1)]
        ),
        plots.rows_axis(["Thorup–Zwick", name_of(new)]),
        barmode="overlay",
        shapes=[plots.upright(_work(old))],
    )
    so_far = sum(new.work[stage] for stage in stages[:done])
    if done < len(stages):
        latest = f"After the {stages[done - 1]}" if done else "At the start"
        text = f"{latest}, {name_of(new)} has done {so_far:,}. Thorup–Zwick needs {_work(old):,} in all."
    else:
        text = (
            f"On this graph {name_of(new)} {_outcome(so_far, _work(old))}: {so_far:,} against "
            f"{_work(old):,}. Move the slider to go through its stages."
        )
    if not new.method.every_pair or new.plan.additive:
        text += f" It promises less: {new.method.guarantee}."
    rows_shown = [[stage, f"{work:,}"] for stage, work in new.work.items()]
    return shown("On this graph", text, [], [chart], Table("", [], rows_shown, [done - 1]))


def three_counts(bench: Bench, _: Choices) -> Scene:
    studies = [*map(bench.build, _rivals(bench))]
    names = [name_of(study.oracle) for study in studies]
    counts: dict[str, Sequence[float]] = {
        "Work": [_work(study.oracle) for study in studies],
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
        f"{'ties' if new == old else 'wins' if new < old else 'loses'} by {title.lower()}"
        for title, (old, new) in counts.items()
    ]
    text = f"These counts can name different winners. Here {names[1]} {', '.join(verdicts)}."
    why = Prose(
        "Why they differ",
        [
            "**Work** follows from the definitions, and is what the theorems bound.",
            "This code first drops the arcs that can enter no cluster, in one pass that **arcs "
            "scanned** leaves out. That helps Thorup–Zwick most.",
            "The **clock** also pays for setting up each search, and for sorting.",
        ],
    )
    return shown("Three counts", text, [], charts, why)


def _ratios(method: str, k: int, seed: int, report: Report) -> list[float]:
    ratios = []
    for i, (n, m) in enumerate(_LARGER):
        report(sum(edges for _, edges in _LARGER[:i]) / sum(edges for _, edges in _LARGER))
        graph = nearest_pairs(n, m)
        graph = graph.without_weights() if METHODS[method].unweighted else graph
        new, old = (_work(build(graph, name, k, seed)) for name in (method, "thorup-zwick"))
        ratios.append(new / old)
    return ratios


def larger(bench: Bench, _: Choices) -> Scene:
    rival = bench.build(_rivals(bench)[1]).oracle
    runs = {(rival.method.name, max(rival.plan.k, 3)): name_of(rival)}
    runs.setdefault(("subquadratic", 3), "Theorem 1")
    seed, ns = bench.settings.seed, [n for n, _ in _LARGER]
    found = {
        f"{name}, k = {run[1]}": bench.slowly(("larger", run, seed), partial(_ratios, *run, seed))
        for run, name in runs.items()
    }
    looks = (("kept", "solid", "circle"), ("sample", "dash", "square"))
    marks = [
        plots.curve(name, ns, ratios, *look)
        for (name, ratios), look in zip(found.items(), looks, strict=False)
    ]
    chart = plots.chart(
        "Measured work, as a share of Thorup–Zwick's",
        [*marks, plots.curve("Thorup–Zwick", ns, [1] * len(ns), "faint", "dashdot")],
        plots.axis("vertices", type="log", tickvals=ns),
        plots.axis("below 1 is a win", rangemode="tozero"),
    )
    n, m = _LARGER[-1]
    verdicts = [f"{name}, {_outcome(ratios[-1], 1)}." for name, ratios in found.items()]
    text = f"Now three dense graphs of growing size. With {n:,} vertices and {m:,} edges, {' '.join(verdicts)}"
    rows = [
        [f"{n:,}", f"{m:,}", f"{ratio:.2f}"]
        for (n, m), ratio in zip(_LARGER, next(iter(found.values())), strict=True)
    ]
    weights = "every edge has length 1" if rival.method.unweighted else "lengths are squared"
    graphs = Table(
        "",
        [],
        [
            [
                "Random points in the plane, with the nearest pairs joined; for "
                f"{name_of(rival)}, {weights}."
            ]
        ],
    )
    return shown(
        "On larger graphs",
        text,
        [],
        [chart],
        Table(next(iter(found)), ["n", "m", "share"], rows),
        graphs,
    )
