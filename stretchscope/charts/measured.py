"""Measured costs, and what they say about the theory."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from engine.methods import METHODS
from engine.notation import number
from engine.work import StageKind
from stretchscope.charts import NEUTRAL, chart, look
from stretchscope.charts.measure import Cost, Growth
from stretchscope.scenes.styles import PALETTE, STAGE_LOOKS
from stretchscope.scenes.text import count, ratio

_GROWTH_TITLES = {
    "work": ("Work", "arcs, by the textbook"),
    "arcs": ("Arcs scanned", "arcs, by this code"),
    "times": ("Build time", "seconds"),
}

WHY_THEY_DIFFER = (
    "Work counts the textbook's looks at an edge, in searches and in forming subgraphs, and is "
    "what the theorems bound. Arcs scanned counts only this code's searches and spanner rounds. "
    "The code first drops useless arcs in one uncounted pass, which tends to help Thorup–Zwick "
    "most. The clock also pays for that pass, for sorting, and for setting up each search."
)


def _title(name: str) -> str:
    return METHODS[name].title if name in METHODS else name


def _duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)):
        if seconds >= size:
            return f"{number(float(f'{seconds / size:.2g}'))}\u00a0{unit}"
    return "0"


def cost_rows(costs: Sequence[Cost]) -> tuple[list[str], list[list[str]]]:
    building = ["Work", "Arcs scanned", "Build time"]
    return ["", *building, "Entries stored", "Query", "Mean stretch", "Worst stretch"], [
        [
            _title(cost.name) + " †" * cost.sampled,
            f"{cost.all_work:,}",
            f"{cost.arcs:,}",
            _duration(cost.build),
            f"{cost.entries:,}",
            _duration(cost.query),
            "—" if cost.mean_stretch is None else f"{cost.mean_stretch:.2f}",
            "—" if cost.worst_stretch is None else number(round(cost.worst_stretch, 2)),
        ]
        for cost in costs
    ]


def _on_work(ours: Cost, others: Sequence[Cost]) -> str:
    """Against the least of the others, and first against Thorup–Zwick if that is another."""
    least, *rest = sorted(others, key=lambda cost: cost.all_work)
    return "".join(
        f"Its work is **{ratio(ours.all_work / cost.all_work)} times Thorup–Zwick's**. "
        for cost in rest
        if cost.name == "thorup-zwick" and cost.all_work and ours.all_work
    ) + _against_the_least(ours, least)


def _against_the_least(ours: Cost, rival: Cost) -> str:
    name, work, theirs = _title(rival.name), ours.all_work, rival.all_work
    if work == theirs:
        return f"It ties with {name} for the least work here."
    amount = (
        f"{ratio(work / theirs)} times that of {name}"
        if work and theirs
        else f"{work:,} against {theirs:,} for {name}"
    )
    if work < theirs:
        return f"It does **the least work** here: {amount}, which comes next."
    stage = max(ours.work, key=lambda each: ours.work[each] - rival.work.get(each, 0))
    parts = f"It builds {count(ours.parts, 'part')} against {rival.parts}. "
    return (
        f"It does **not do the least work** here: {amount}, with the largest excess for the {stage}. "
        + parts * (ours.parts > rival.parts)
        + "An exponent hides constant factors, and bounds the worst graph."
    )


def _on_the_clock(ours: Cost, others: Sequence[Cost]) -> str:
    rival = min(others, key=lambda cost: cost.build)
    if ours.build <= rival.build:
        return "On the clock, none of the others is quicker."
    return (
        f"On the clock it takes {ratio(ours.build / rival.build)} times as long as "
        f"{_title(rival.name)}, with {count(ours.arcs, 'arc')} scanned against {rival.arcs:,}."
    )


def verdict(costs: Sequence[Cost], table: Cost, k: int, a: float, weights: str) -> str:
    """Compares only the methods that promise something for every pair."""
    rivals = [cost for cost in costs if METHODS[cost.name].every_pair]
    if not rivals[1:]:
        return "Choose two methods that answer for every pair, to set theory against their work."
    exponent = {cost.name: round(METHODS[cost.name].time_exponent(k, a), 9) for cost in rivals}
    best, *others = sorted(rivals, key=lambda cost: (exponent[cost.name], cost.all_work))
    method = METHODS[best.name]
    has = "shares" if exponent[others[0].name] == exponent[best.name] else "has"
    among = "these" if len(rivals) == len(costs) else "those that answer for every pair"
    return (
        f"At this density, with {weights} and k = {k}, **{method.title}** {has} the best exponent of {among}, "
        f"n^({exponent[best.name]:.2f})"
        + f", for a promise of only {method.guarantee}"
        * (method.unweighted or method.stretch(k) > 2 * k - 1)
        + f". {_on_work(best, others)} {_on_the_clock(best, others)}"
        + " At this size a full table is quicker to build than any of them."
        * all(table.build < cost.build for cost in rivals)
    )


def work_chart(costs: Sequence[Cost]) -> go.Figure:
    bars = [
        go.Bar(
            y=[_title(cost.name) for cost in costs],
            x=[cost.work.get(stage, 0) for cost in costs],
            name=stage,
            orientation="h",
            marker={"color": PALETTE[colour][1], "pattern_shape": pattern},
            hovertemplate="%{x:,}",
        )
        for kind, (stage, colour, pattern) in STAGE_LOOKS.items()
        if kind is not StageKind.OTHER or any(stage in cost.work for cost in costs)
    ]
    legend = {"traceorder": "normal", "orientation": "h", "yref": "container", "y": 0, "x": 0}
    layout = {"barmode": "stack", "yaxis_autorange": "reversed", "legend": legend}
    return chart("Work, by stage", "", "", 150 + 30 * len(costs), bars, **layout)


def growth_chart(runs: Sequence[Growth], what: str, k: int, a: float) -> go.Figure:
    """`what` is a field of `Growth`. A dotted line has the predicted slope, through the same centre."""
    traces = []
    for i, run in enumerate(runs):
        values, ns = getattr(run, what), np.array(run.ns)
        if not all(values):  # its steps do not count this
            continue
        slope, predicted = run.fitted(values), METHODS[run.method].time_exponent(k, a)
        centre = np.exp(np.log(values).mean()), np.exp(np.log(ns).mean())
        colour = look(i)["line_color"]
        for exponent, dash in ((slope, "solid"), (predicted, "dot")):
            line = {"color": colour, "dash": dash, "width": 1.5}
            traces.append(
                go.Scatter(
                    x=ns,
                    y=centre[0] * (ns / centre[1]) ** exponent,
                    mode="lines",
                    line=line,
                    showlegend=False,
                    hoverinfo="skip",
                )
            )
        name = f"{_title(run.method)}: fitted {slope:.2f}, predicted {predicted:.2f}"
        traces.append(go.Scatter(x=ns, y=values, mode="markers", name=name, **look(i)))
    traces += [
        go.Scatter(
            x=[None], y=[None], mode="lines", name=name, line={"color": NEUTRAL, "dash": dash}
        )
        for name, dash in (("fitted slope", "solid"), ("predicted slope", "dot"))
    ]
    title, y = _GROWTH_TITLES[what]
    axes = {
        "xaxis": {"type": "log", "tickvals": runs[0].ns},
        "yaxis": {"type": "log", "dtick": "D2"},
    }
    return chart(title, "n", y, 480, traces, legend={"y": -0.15, "yanchor": "top", "x": 0}, **axes)
