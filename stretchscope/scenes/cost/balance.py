"""Thorup–Zwick, one set and the hierarchy against n²: from the formulas, and then as measured."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine import exponents
from engine.build import build
from engine.graph import Graph
from engine.parameters import hierarchy_exponents, theorem_1_x0
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices, Report
from stretchscope.scenes.cost.bench import (
    ALWAYS,
    AVERAGE,
    Bench,
    derivation,
    shown,
    work_in,
    work_on_sets,
)
from stretchscope.scenes.cost.one_set import trials
from stretchscope.scenes.model import Scene, Table
from stretchscope.scenes.text import tint

_NAMES = ("Thorup–Zwick", "one set", "hierarchy")
_LOOKS = (("faint", "dashdot"), ("sample", "dash"), ("kept", "solid"))


def _k(bench: Bench, choices: Choices) -> int:
    own = max(bench.settings.k, 3)
    ks = sorted({3, 4, 5, 6, 8, 12, own})
    return choices.dial("k", "k", ks, ks.index(own))


def _density(bench: Bench, choices: Choices) -> float:
    own = round(bench.density, 3)
    densities = sorted({*(x / 10 for x in range(11, 21)), 11 / 6, 1.95, own})
    return choices.dial("a", "m", densities, densities.index(own), lambda a: f"n^({a:.4g})")


def _times(k: int, a: float, x0: float | None = None) -> tuple[float, float, float]:
    """Without an x₀, each takes its best."""
    one = exponents.one_set(k, a, x0 or exponents.one_set_x(k, a))
    return exponents.oracle(a, 0, k), one, exponents.hierarchy(k, a, x0 or theorem_1_x0(k, a))


def _curves(xs: Sequence[float], times: Sequence[tuple[float, ...]]) -> list[plots.Mark]:
    lines = zip(_NAMES, zip(*times, strict=True), _LOOKS, strict=True)
    square = plots.curve("n²", [xs[0], xs[-1]], [2, 2], "ink", "dot")
    return [*(plots.curve(name, xs, ys, *look) for name, ys, look in lines), square]


def _in_words(times: Sequence[float]) -> str:
    named = ("Thorup–Zwick", tint("sample", "one set"), tint("kept", "the hierarchy"))
    sides = {-1: "below", 0: "at", 1: "above"}
    return "; ".join(
        f"{name} n^({time:.3f}), {sides[int(np.sign(round(time, 3) - 2))]} n²"
        for name, time in zip(named, times, strict=True)
    )


def _facts(a: float, k: int, times: Sequence[float]) -> dict[str, object]:
    facts: dict[str, object] = {"a": f"{a:.4g}", "k": k}
    for name, time in zip(("classic", "one", "tiers"), times, strict=True):
        excess = round(time, 3) - 2
        facts |= {name: f"{time:.3f}", f"{name}_below": excess < 0, f"{name}_above": excess > 0}
    return facts


def _large(value: float) -> str:
    digits, power = f"{value:.1e}".split("e")
    return f"{value:,.0f}" if value < 1e6 else f"{digits}·10^({int(power)})"


def by_x0(bench: Bench, choices: Choices) -> Scene:
    offered = [None, *(x / 20 for x in range(2, 20))]
    wanted = choices.dial("x0", "x₀", offered, 0, lambda x: f"{x:.2f}" if x else "best")
    a, k = _density(bench, choices), _k(bench, choices)
    sizes = sorted({bench.graph.n, *(10**power for power in range(2, 10))})
    n = choices.dial("n", "n", sizes, sizes.index(10**6), _large)
    x0 = wanted and max(wanted, 1 / k)
    times, xs = _times(k, a, x0), np.linspace(1 / k, 1, 60).tolist()
    marked = [x0 or exponents.one_set_x(k, a), x0 or theorem_1_x0(k, a)]
    exponent = plots.chart(
        "Predicted exponent",
        [
            *_curves(xs, [_times(k, a, x) for x in xs]),
            plots.dots("", marked, times[1:], "ink", "circle-open", 16),
        ],
        plots.axis("x₀, where |S₀| = n^(1−x₀)"),
        plots.axis("exponent of the time"),
    )
    levels = len(hierarchy_exponents(n, k, marked[1])) + 1
    steps = [parts * float(n) ** time for parts, time in zip((1, 2, levels), times, strict=True)]
    bars = plots.bars(
        "",
        _NAMES,
        [each / n**2 for each in steps],
        "faint",
        text=[*map(_large, steps)],
        textposition="outside",
        cliponaxis=False,
    )
    bars["marker"]["color"] = [colour for colour, _ in _LOOKS]
    cost = plots.chart(
        f"Predicted steps, for n = {_large(n)}",
        [bars, plots.curve("n²", _NAMES, [1] * 3, "ink", "dot")],
        plots.axis(""),
        plots.axis("steps, as a multiple of n²", rangemode="tozero"),
    )
    where = (
        f"x₀ = {x0:.2f}{', the least allowed' * (x0 != wanted)}" if x0 else "the best x₀ for each"
    )
    text = f"With m = n^({a:.4g}), k = {k} and {where}: {_in_words(times)}."
    why = derivation(
        "Nothing here is measured",
        (AVERAGE, "Thorup–Zwick: a + 1/k, for m = n^(a)", ""),
        (AVERAGE, "one set: the larger of 1 + x₀ + 1/k and a + (1 − x₀)/(k − 1)", ""),
        (
            AVERAGE,
            "the hierarchy: the same, with min(x∞, 1) for x₀ in the second",
            f"x∞ = {exponents.limit(k, marked[1]):.3f}",
        ),
        (
            ALWAYS,
            "the bars count that power of n once for each oracle, and leave out factors of k",
            f"1, 2 and {levels} oracles",
        ),
    )
    return shown("The balance", text, [], [exponent, cost], why)


def by_density(bench: Bench, choices: Choices) -> Scene:
    a, k = _density(bench, choices), _k(bench, choices)
    densities = np.linspace(1, 2, 61).tolist()
    chart = plots.chart(
        "Predicted exponent, each with its best first set",
        _curves(densities, [_times(k, each) for each in densities]),
        plots.axis("a, where m = n^(a)"),
        plots.axis("exponent of the time"),
        shapes=[plots.upright(a)],
    )
    text = (
        f"At m = n^({a:.4g}) and k = {k}: {_in_words(_times(k, a))}. Only the hierarchy stays "
        "below n² for as long as m does. That is Theorem 1."
    )
    fine = np.linspace(1, 2, 6001).tolist()
    below = np.array([_times(k, each) for each in fine]) <= 2 + 1e-9
    rows = [
        [name, f"n^({fine[int(count) - 1]:.3f})"]
        for name, count in zip(_NAMES, below.sum(axis=0), strict=True)
    ]
    facts = _facts(a, k, _times(k, a))
    return replace(
        shown("Against n²", text, [], [chart], Table("The bound reaches n² when m is", [], rows)),
        facts=facts,
    )


def _tried(graph: Graph, k: int, seed: int, report: Report) -> list[tuple[float, int, int, int]]:
    xs, found = np.linspace(1 / k, 0.9, trials(graph)).tolist(), []
    for i, x0 in enumerate(xs):
        report(i / len(xs))
        oracle = build(graph, "subquadratic", k, seed, x0=x0)
        sets = work_on_sets(oracle)
        last = work_in(oracle, oracle.structures[-1].blueprint)
        found.append((x0, sets, oracle.total_work - sets - last, last))
    return found


def measured(bench: Bench, _: Choices) -> Scene:
    graph, k = bench.graph, max(bench.settings.k, 3)
    found = bench.measured(("x0", k), lambda report: _tried(graph, k, bench.settings.seed, report))
    xs, sets, near, last = zip(*found, strict=True)
    totals, usual = [sum(row[1:]) for row in found], theorem_1_x0(k, bench.density)
    chart = plots.chart(
        f"Measured work of Theorem 1 on this graph, with k = {k}",
        [
            plots.curve("all", xs, totals, "ink", dot="diamond"),
            plots.curve("the tiers' oracles", xs, near, "kept", dot="circle"),
            plots.curve("the last oracle", xs, last, "sample", "dash", "square"),
            plots.curve("the sets' pivots and subgraphs", xs, sets, "faint", "dot", "triangle-up"),
        ],
        plots.axis("x₀; the upright line is the paper's"),
        plots.axis("work", rangemode="tozero"),
        shapes=[plots.upright(usual)],
    )
    text = (
        f"Now measured, with {bench.weights}. Of the values tried, the work is least at x₀ = "
        f"{xs[totals.index(min(totals))]:.2f}, and the paper takes {usual:.2f}. The two need not "
        "agree: its x₀ balances bounds for the worst graph, and leaves out the constants and the "
        "number of tiers."
    )
    rows = [[f"{x:.2f}", f"{total:,}"] for x, total in zip(xs, totals, strict=True)]
    return shown("As measured", text, [], [chart], Table("Work, for one seed", [], rows))
