"""Measured costs, and what they say about the theory."""

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from engine.methods import METHODS
from engine.notation import number
from stretchscope.charts import NEUTRAL, chart, look
from stretchscope.charts.measure import STAGES, Cost, Growth
from stretchscope.scenes.styles import PALETTE
from stretchscope.scenes.text import count

_STAGE_LOOKS = (("sample", ""), ("sample", "/"), ("bunch", ""), ("kept", "."))


def _title(name: str) -> str:
    return METHODS[name].title if name in METHODS else name


def _duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)):
        if seconds >= size:
            return f"{number(float(f'{seconds / size:.2g}'))}\u00a0{unit}"
    return "0"


def cost_rows(costs: Sequence[Cost]) -> tuple[list[str], list[list[str]]]:
    head = ["", "Build", "Arcs scanned", "Entries stored", "Query", "Mean stretch", "Worst stretch"]
    return head, [
        [
            _title(cost.name) + " †" * cost.sampled,
            _duration(cost.build),
            f"{cost.all_arcs:,}",
            f"{cost.entries:,}",
            _duration(cost.query),
            "—" if cost.mean_stretch is None else f"{cost.mean_stretch:.2f}",
            "—" if cost.worst_stretch is None else number(round(cost.worst_stretch, 2)),
        ]
        for cost in costs
    ]


def verdict(costs: Sequence[Cost], table: Cost, k: int, a: float) -> str:
    """Compares only the methods that promise something for every pair."""
    rivals = [cost for cost in costs if METHODS[cost.name].every_pair]
    if not rivals[1:]:
        return "Choose two methods that answer for every pair, to set theory against the clock."
    exponent = {cost.name: METHODS[cost.name].time_exponent(k, a) for cost in rivals}
    theory = min(rivals, key=lambda cost: (round(exponent[cost.name], 9), cost.build))
    clock = min(rivals, key=lambda cost: cost.build)
    text = (
        f"At this density and k = {k}, **{_title(theory.name)}** has the best exponent of these, "
    )
    text += f"n^({exponent[theory.name]:.2f}), "
    if METHODS[theory.name].unweighted:
        text += f"for a promise of only {METHODS[theory.name].guarantee}, "
    if theory is clock:
        text += "and it is also the quickest here."
    else:
        text += (
            "but **it loses here**: it takes "
            f"{theory.build / clock.build:.1f} times as long as {_title(clock.name)}, "
            f"with n^({exponent[clock.name]:.2f}). It builds "
            f"{count(theory.parts, 'part')} against {clock.parts}"
        )
        if theory.all_arcs > clock.all_arcs:
            stage = max(theory.arcs, key=lambda name: theory.arcs[name] - clock.arcs.get(name, 0))
            text += (
                f", and scans {theory.all_arcs / max(clock.all_arcs, 1):.1f} "
                "times the arcs, most of the excess for the "
                f"{stage}. An exponent hides such factors."
            )
        else:
            text += ". It scans no more arcs, so the time goes on the rest: "
            text += "filtering and sorting edges, and setting up each search."
    return text + " At this size a full table is quicker to build than any of them." * (
        table.build < clock.build
    )


def arcs_chart(costs: Sequence[Cost]) -> go.Figure:
    bars = [
        go.Bar(
            y=[_title(cost.name) for cost in costs],
            x=[cost.arcs.get(stage, 0) for cost in costs],
            name=stage,
            orientation="h",
            marker={"color": PALETTE[colour][1], "pattern_shape": pattern},
            hovertemplate="%{x:,}",
        )
        for stage, (colour, pattern) in zip(STAGES, _STAGE_LOOKS, strict=True)
    ]
    layout = {"barmode": "stack", "yaxis_autorange": "reversed", "legend_traceorder": "normal"}
    return chart("Arcs scanned, by stage", "", "", 130 + 30 * len(costs), bars, **layout)


def growth_chart(runs: Sequence[Growth], what: str, k: int, a: float) -> go.Figure:
    """`what` is "times" or "arcs". A dotted line has the predicted slope, through the same centre."""
    traces = []
    for i, run in enumerate(runs):
        values, ns = getattr(run, what), np.array(run.ns)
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
    title, y = ("Build time", "seconds") if what == "times" else ("Arcs scanned", "arcs")
    axes = {
        "xaxis": {"type": "log", "tickvals": runs[0].ns},
        "yaxis": {"type": "log", "dtick": "D2"},
    }
    return chart(title, "n", y, 480, traces, legend={"y": -0.15, "yanchor": "top", "x": 0}, **axes)
