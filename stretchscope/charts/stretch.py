"""The Stretch page: every pair against its true distance."""

from collections.abc import Mapping
from html import escape

import numpy as np
import plotly.graph_objects as go

from engine.arrays import Ints, Mask, at_most
from engine.notation import number
from engine.oracle import Oracle
from engine.survey import Survey
from stretchscope.charts import ESTIMATE, NEUTRAL, VIOLATION, chart
from stretchscope.scenes.text import Voice, count, tint, typeset

_CELLS = 110, 70  # of the scatter: pairs that share one would be drawn on top of each other


def verdict(survey: Survey, within: str = "") -> str:
    """`within` names the set that the pairs come from, where that is not all the vertices."""
    pairs, broken = len(survey.us), int(survey.violations.sum())
    if not pairs:
        return "There is no pair to check: the oracle answers for a single vertex."
    checked = ("All " if survey.complete else "A seeded sample of ") + count(pairs, "pair")
    checked += f" within {within}" if within else ""
    violations = tint("missing" if broken else "kept", count(broken, "violation"))
    text = f"{checked}, against exact distances: {violations} of d ≤ estimate ≤ bound."
    apart, stretches = int(np.isinf(survey.distance).sum()), survey.stretch[survey.rated]
    if apart:
        text += f" No path joins {count(apart, 'pair')}."
    if unpromised := pairs - int(survey.promised.sum()) - apart:
        lost = int(np.isinf(survey.estimate).sum()) - apart
        text += f" This method promises nothing for {count(unpromised, 'connected pair')}, "
        text += f"and answers ∞ for {lost:,} of them."
    if unrated := int((survey.promised & ~survey.rated).sum()):
        text += (
            f" There is no stretch for {count(unrated, 'pair')} with d = 0 and a larger estimate."
        )
    if len(stretches):
        text += f" For the other {len(stretches):,}, the" if len(stretches) < pairs else " The"
        text += (
            f" stretch is {stretches.mean():.2f} on average and {stretches.max():.2f} at worst, "
            f"and the answer is exact for {int(at_most(stretches, 1).sum()):,}."
        )
    return text


def scatter(voice: Voice, oracle: Oracle, survey: Survey) -> go.Figure:
    """Each mark's `customdata` is its row of the survey."""
    finite = np.isfinite(survey.estimate) & np.isfinite(survey.distance)
    right = float(survey.distance[finite].max(initial=0)) or 1.0
    top = float(survey.estimate[finite].max(initial=0)) or 1.0
    labels, unit = voice.graph.labels, f" ({voice.unit})" if voice.unit else ""

    def marks(name: str, among: Mask, colour: str, symbol: str) -> go.Scatter:
        rows = _one_for_each_spot(survey, np.flatnonzero(among & finite), right, top)
        names = [
            f"{escape(labels[survey.us[r]], False)} – {escape(labels[survey.vs[r]], False)}"
            for r in rows
        ]
        return go.Scatter(
            x=survey.distance[rows].tolist(),
            y=survey.estimate[rows].tolist(),
            customdata=rows.tolist(),
            text=names,
            name=name,
            mode="markers",
            marker={"color": colour, "symbol": symbol, "size": 6, "opacity": 0.75},
            hovertemplate="%{text}<br>d = %{x:,}, estimate %{y:,}<extra></extra>",
        )

    def line(name: str, slope: float, offset: float, dash: str) -> go.Scatter:
        ends = {"x": [0, right], "y": [offset, offset + slope * right]}
        return go.Scatter(
            **ends, name=name, mode="lines", line={"color": NEUTRAL, "dash": dash}, hoverinfo="skip"
        )

    slope, offset, name = oracle.plan.stretch, oracle.plan.additive, "bound"
    bounds, usual = survey.bound[survey.promised], slope * survey.distance[survey.promised]
    if not at_most(bounds, usual + offset).all():
        offset = float((bounds - usual).max())
        by_subset = "subset" in oracle.method.parameters
        name = "bound of the pair farthest from S" if by_subset else "the loosest bound"
    name += f": {number(slope)}·d" + (f" + {number(offset)}" if offset else "")
    traces = [
        line(name, slope, offset, "solid"),
        line("exact: d", 1, 0, "dot"),
        marks("pairs", survey.promised & ~survey.violations, ESTIMATE, "circle"),
        marks("no promise", ~survey.promised & ~survey.violations, NEUTRAL, "circle-open"),
        marks("violations", survey.violations, VIOLATION, "x"),
    ]
    return chart(
        "Click a point for its query. Pairs may share one.",
        f"true distance d{unit}",
        f"estimate{unit}",
        370,
        traces,
        yaxis_range=[-0.03 * top, max(1.6 * top, min(1.3 * offset, 8 * top))],
        legend={"x": 0.99, "xanchor": "right", "y": 0.02, "yanchor": "bottom"},
        clickmode="event+select",
        hovermode="closest",
    )


def _one_for_each_spot(survey: Survey, rows: Ints, right: float, top: float) -> Ints:
    """The worst of the pairs in each cell."""
    rows = rows[np.argsort(-survey.stretch[rows], kind="stable")]
    cells = np.round(_CELLS[0] * survey.distance[rows] / right) * 1000 + np.round(
        _CELLS[1] * survey.estimate[rows] / top
    )
    return rows[np.unique(cells, return_index=True)[1]]


def histogram(survey: Survey) -> go.Figure:
    stretches = survey.stretch[survey.rated & np.isfinite(survey.stretch)]
    counts, edges = np.histogram(
        np.maximum(stretches, 1), 24, (1, max(1.24, stretches.max(initial=1)))
    )
    bars = go.Bar(
        x=(edges[:-1] + edges[1:]) / 2,
        y=counts,
        marker_color=ESTIMATE,
        hovertemplate="%{y:,} pairs near %{x:.2f}<extra></extra>",
    )
    axis = {"type": "log", "dtick": 1, "range": [-0.3, np.log10(max(counts.max(), 10)) + 0.1]}
    return chart(
        "How stretched are they?",
        "stretch",
        "pairs (log scale)",
        370,
        [bars],
        yaxis=axis,
        bargap=0.05,
    )


def by_part(oracle: Oracle, survey: Survey) -> go.Figure:
    if oracle.tiers or not oracle.has_bunches:
        title, names, which = (
            "Which part gives the estimate?",
            [typeset(part.title) for part in oracle.parts],
            survey.part,
        )
    else:
        title, names, which = (
            "Which level gives the estimate?",
            [f"level {i}" for i in range(oracle.plan.k)],
            survey.rank,
        )
    counts = np.bincount(which[which >= 0], minlength=len(names))
    bars = go.Bar(
        x=counts,
        y=names,
        orientation="h",
        marker_color=ESTIMATE,
        hovertemplate="%{x:,} pairs<extra></extra>",
    )
    x = "pairs (a tie goes to the upper part)" if oracle.parts[1:] else "pairs"
    return chart(title, x, "", 260, [bars], yaxis_autorange="reversed")


def over_seeds(surveys: Mapping[int, Survey]) -> go.Figure:
    stretches = {
        seed: each.stretch[each.rated] for seed, each in surveys.items() if each.rated.any()
    }
    traces = [
        go.Scatter(
            x=[str(seed) for seed in stretches],
            y=[float(summary(values)) for values in stretches.values()],
            name=name,
            mode="markers",
            marker={"color": ESTIMATE, "symbol": symbol, "size": 10},
            hovertemplate="%{y:.2f}<extra></extra>",
        )
        for name, summary, symbol in (
            ("worst", np.max, "triangle-up"),
            ("mean", np.mean, "circle-open"),
        )
    ]
    broken = count(sum(int(each.violations.sum()) for each in surveys.values()), "violation")
    return chart(
        f"Over {len(surveys)} seeds: {broken}",
        "seed",
        "stretch",
        260,
        traces,
        xaxis_type="category",
    )
