"""The hierarchy: tiers of equal cost, the limit that they approach, and how many are needed."""

import math
from collections.abc import Sequence

import numpy as np

from engine import exponents
from engine.notation import sub
from engine.oracle import Oracle
from engine.parameters import hierarchy_exponents
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost.bench import (
    ALWAYS,
    AVERAGE,
    Bench,
    derivation,
    roughly,
    shown,
    work_in,
    work_on_sets,
)
from stretchscope.scenes.hierarchy import collapse_sentence
from stretchscope.scenes.model import Chart, Scene, Table
from stretchscope.scenes.text import count, listed, tint

Box = tuple[str, float, float]  # a graph's name, its edges, and the searches that see each one

_SIZES = {"a thousand": 10**3, "a million": 10**6, "a billion": 10**9}


def _boxes(title: str, boxes: Sequence[Box]) -> Chart:
    names, widths, heights = zip(*boxes, strict=True)
    middles = (np.cumsum(widths) - np.divide(widths, 2)).tolist()
    colours = ["faint" if name == "G" else "kept" for name in names]
    mark = plots.bars("", middles, heights, "kept", width=widths)
    mark["marker"]["color"] = colours
    across = plots.axis("width: edges", tickvals=middles, ticktext=names, zeroline=False)
    return plots.chart(
        title, [mark], across, plots.axis("height: searches per edge", rangemode="tozero")
    )


def _predicted(oracle: Oracle, index: int) -> tuple[float, float]:
    n, k, tiers = oracle.graph.n, oracle.plan.k, oracle.tiers
    last = index == len(tiers)
    edges = oracle.graph.m if last else n ** exponents.subgraph(min(tiers[index].x, 1))
    searches = (
        exponents.oracle(0, tiers[index - 1].x, k - 1) if index else exponents.oracle(0, 0, k)
    )
    return edges, n ** max(0, searches)


def areas(bench: Bench, _: Choices) -> Scene:
    oracle = bench.hierarchy.oracle
    built = [tier.index for tier in oracle.tiers if not tier.collapsed] + [len(oracle.tiers)]
    parts = [each.blueprint for each in oracle.structures if each.blueprint.key != "H"]
    predicted, measured, rows = list[Box](), list[Box](), []
    for index, part in zip(built, parts, strict=False):
        work = work_in(oracle, part)
        predicted.append((part.graph_name, *_predicted(oracle, index)))
        measured.append((part.graph_name, part.graph.m, work / max(2 * part.graph.m, 1)))
        start = len(oracle.tiers[index - 1].pivots.members) if index else oracle.graph.n
        rows.append([part.graph_name, f"{part.graph.m:,}", f"{start:,}", f"{work:,}"])
    text = bench.standing_in(oracle)
    if len(built) > 2:
        text += (
            "Use several sets. Each tier's cost is an area: edges × searches. The "
            f"{tint('kept', 'graphs')} grow as the sets that start the searches shrink, and the "
            "sizes are chosen so that no tier's predicted area exceeds the first's."
        )
    else:
        text += f"Here the hierarchy collapses: {collapse_sentence(oracle, oracle.tiers[1])}"
    finding = work_on_sets(oracle)
    why = derivation(
        "Equal areas, in exponents of n",
        (
            AVERAGE,
            "tier 0 costs at most (1 + x₀) + 1/k",
            f"{exponents.near_part(oracle.plan.k, oracle.plan.xs[0]):.3f}",
        ),
        (
            AVERAGE,
            "tier i costs at most (1 + xᵢ) + (1 − xᵢ₋₁)/(k − 1)",
            "setting the two equal gives xᵢ",
        ),
        (
            ALWAYS,
            "besides, a set costs up to 3m: a search of G for its pivots, and forming its subgraph",
            f"work {finding:,} in all",
        ),
    )
    charts = [_boxes("Predicted by the bounds", predicted), _boxes("Measured", measured)]
    table = Table("Measured", ["graph", "edges", "starts", "work"], rows)
    return shown("Tiers of equal cost", text, [], charts, why, table)


def _last_job(oracle: Oracle) -> str:
    """What the small last set is good for."""
    if oracle.far:
        return "only the last set starts searches in the spanner"
    if oracle.method.every_pair:
        return "only the last set has to serve G"
    return "the last subgraph keeps every path that an earlier one does"


def limit(bench: Bench, _: Choices) -> Scene:
    oracle = bench.hierarchy.oracle
    k, xs, n = oracle.plan.k, oracle.plan.xs, bench.graph.n
    end, places = exponents.limit(k, xs[0]), range(len(xs))
    marks = [
        plots.curve("xᵢ", places, xs, "sample", dot="square"),
        plots.curve("the limit x∞", [0, len(xs) - 0.7], [end] * 2, "ink", "dot"),
    ]
    across = plots.axis("tier i", tickvals=[*places], zeroline=False)
    chart = plots.chart(
        "Predicted: |Sᵢ| = n^(1−xᵢ)" + ", but at least 1" * (end > 1),
        marks,
        across,
        plots.axis("xᵢ: higher is a smaller set"),
    )
    text = bench.standing_in(oracle)
    if end - xs[0] < 1e-9:
        text += (
            f"With x₀ = 1/k the limit is x₀ itself, so the {tint('sample', 'sets')} cannot shrink. "
            "Theorem 1 chooses that up to m = n^(1+1/k), where G is no denser than Gₛ₀ may be."
        )
    else:
        text += (
            f"So the {tint('sample', 'set')} can shrink at no cost in the exponent: x goes from "
            f"this build's x₀ = {xs[0]:.3f} to {min(xs[-1], 1):.3f}, and {_last_job(oracle)}. "
            f"It cannot shrink for ever. Each tier divides the gap to x∞ = {end:.3f} by "
            f"k − 1 = {k - 1}"
        )
        text += ", and at x = 1 the set is a single vertex, where it stays." if end > 1 else "."
    rows = [
        [f"x{sub(i)}", f"{x:.3f}", f"{abs(end - x):.4f}", roughly(exponents.set_size(n, x))]
        for i, x in enumerate(xs)
    ]
    why = derivation(
        "The recurrence",
        (ALWAYS, "xᵢ = x₀ − 1/(k(k−1)) + xᵢ₋₁/(k−1)", ""),
        (ALWAYS, "it stands still at x∞ = ((k−1)·x₀ − 1/k)/(k−2)", ""),
        (ALWAYS, "subtract: x∞ − xᵢ = (x∞ − xᵢ₋₁)/(k−1)", ""),
    )
    table = Table("", ["", "xᵢ", "gap", "predicted size"], rows)
    return shown("The limit", text, [], [chart], why, table)


def enough(bench: Bench, choices: Choices) -> Scene:
    plan = bench.hierarchy.oracle.plan
    sizes = {f"{bench.graph.n:,}": bench.graph.n, **_SIZES}
    n = sizes[choices.dial("vertices", "n", [*sizes], len(sizes) - 1, kind="choice")]
    xs, end = hierarchy_exponents(n, plan.k, plan.xs[0]), exponents.limit(plan.k, plan.xs[0])
    excess, t = [n ** max(0, min(end, 1) - x) for x in xs], len(xs) - 1
    marks = [
        plots.bars(
            "",
            range(t + 1),
            excess,
            "sample",
            text=[f"{x:,.2f}" for x in excess],
            textposition="outside",
            cliponaxis=False,
        ),
        plots.curve("a factor of 2", [-0.5, t + 0.5], [2, 2], "ink", "dot"),
    ]
    chart = plots.chart(
        "Predicted: how many times larger Sᵢ is than in the limit",
        marks,
        plots.axis("tier i", tickvals=[*range(t + 1)]),
        plots.axis("factor", range=[0, 1.15 * max(2, *excess)]),
    )
    text = bench.standing_in(bench.hierarchy.oracle) + (
        f"The gap is below 1, and at least halves on each tier. So {count(t, 'tier')} after the "
        f"first, about log₂ log₂ n, bring the {tint('sample', 'predicted size')} within a factor "
        f"of {excess[-1]:.2f} of its limit. Endless further tiers could not even halve it."
    )
    counts = [
        str(len(hierarchy_exponents(size, plan.k, plan.xs[0])) - 1) for size in _SIZES.values()
    ]
    why = derivation(
        "Why log log n tiers are enough",
        (
            ALWAYS,
            "after t ≥ log₂ log₂ n halvings the gap is at most 1/log₂ n",
            f"t = {t}, and 1/log₂ n is {1 / math.log2(max(n, 2)):.3f}",
        ),
        (ALWAYS, "n^(1/log₂ n) = 2", "so the predicted size is at most twice its limit"),
        (
            ALWAYS,
            "a query asks every tier: about k·log log n lookups",
            f"t is {listed(counts)} for {listed([*_SIZES])}",
        ),
    )
    return shown("log log n tiers", text, [], [chart], why)
