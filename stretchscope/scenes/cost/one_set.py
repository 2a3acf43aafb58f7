"""The simple idea before the hierarchy: a single set S, and its two opposed costs."""

import math
from dataclasses import dataclass, replace

import numpy as np

from engine import exponents
from engine.arrays import Ints, Mask
from engine.build import run
from engine.graph import Graph
from engine.methods import METHODS
from engine.parameters import Plan
from engine.samples import Sampler
from engine.steps import drain
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices, Report
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import (
    ALWAYS,
    AVERAGE,
    Bench,
    derivation,
    shown,
    work_in,
)
from stretchscope.scenes.model import Layer, Scene, picture
from stretchscope.scenes.text import count, tint

_SMALL = 50_000  # vertices and edges; a larger graph gets fewer trials


@dataclass(frozen=True)
class Trial:
    members: Ints
    keep: Mask
    near: int
    far: int


def trials(graph: Graph) -> int:
    return 7 if graph.n + graph.m <= _SMALL else 3


def _tried(graph: Graph, k: int, seed: int, report: Report) -> list[Trial]:
    """Theorem 1 with a hierarchy of one tier. A larger set would take too much space."""
    largest = max(exponents.set_size(graph.n, 1 / k), min(graph.n / 2, 40))
    sizes, found = np.unique(np.geomspace(1, largest, trials(graph)).round()), []
    for i, size in enumerate(sizes):
        report(i / len(sizes))
        plan = Plan(k, 2 * k - 1, xs=(1 - math.log(size, max(graph.n, 2)),))
        oracle = drain(run(graph, METHODS["subquadratic"], plan, Sampler(graph.n, seed, {})))
        near, far = (work_in(oracle, each.blueprint) for each in oracle.structures)
        found.append(Trial(oracle.tiers[0].pivots.members, oracle.tiers[0].keep, near, far))
    return found


def measured(bench: Bench, choices: Choices) -> Scene:
    graph, k = bench.graph, max(bench.settings.k, 3)
    found = bench.measured(
        ("one set", k), lambda report: _tried(graph, k, bench.settings.seed, report)
    )
    sizes = [len(each.members) for each in found]
    trial = choices.dial(
        "size", "|S|", found, len(found) // 2, lambda each: f"{len(each.members):,}"
    )
    chart = plots.chart(
        f"Measured work, with k = {k}",
        [
            plots.curve("near: in Gₛ", sizes, [each.near for each in found], "kept", dot="circle"),
            plots.curve(
                "far: in G, from S", sizes, [each.far for each in found], "sample", dot="square"
            ),
        ],
        plots.axis("|S|", type="log", tickvals=sizes),
        plots.axis("work", rangemode="tozero"),
        shapes=[plots.upright(len(trial.members))],
    )
    text = (
        "Try one set. An oracle on the "
        f"{tint('kept', count(int(trial.keep.sum()), 'edge') + ' of Gₛ')} serves the paths that "
        f"it keeps, for work {trial.near:,}. One on all of G, started from "
        f"{tint('sample', f'the {len(trial.members):,} of S')}, serves the rest, for "
        f"{trial.far:,}. Move |S|."
    )
    layers = picture(
        whole_graph(graph),
        Layer("kept", "edge of Gₛ", edges=trial.keep),
        Layer("sample", "S", trial.members, named=False),
    )
    why = derivation(
        "Two opposed costs",
        (
            AVERAGE,
            "near: at most n²/|S| edges, each seen at most about n^(1/k) times",
            "a large S helps",
        ),
        (AVERAGE, "far: m edges, each seen at most about |S|^(1/(k−1)) times", "a small S helps"),
        (ALWAYS, "besides, S costs up to 3m: a search for its pivots, and forming Gₛ", ""),
    )
    return shown("One set", text, [replace(layers[0], title="Gₛ")], [chart], why)


def predicted(bench: Bench, _: Choices) -> Scene:
    k, a = max(bench.settings.k, 3), bench.density
    best, xs = exponents.one_set_x(k, a), np.linspace(1 / k, 1, 2).tolist()
    time, classic = exponents.one_set(k, a, best), exponents.oracle(a, 0, k)
    chart = plots.chart(
        "Predicted by the bounds",
        [
            plots.curve("near", xs, [exponents.near_part(k, x) for x in xs], "kept"),
            plots.curve("far", xs, [exponents.last_oracle(k, a, x) for x in xs], "sample", "dash"),
            plots.curve("Thorup–Zwick", xs, [classic] * 2, "faint", "dashdot"),
            plots.curve("n²", xs, [2, 2], "ink", "dot"),
            plots.dots("the best set", [best], [time], "ink", "circle-open", 18),
        ],
        plots.axis("x, where |S| = n^(1−x): the set shrinks →"),
        plots.axis("exponent of the time"),
    )
    text = (
        f"The slower of the two decides. With m {'=' if a > 1 else '≤'} n^({a:.2f}) and k = {k}, "
        f"the best single set's bound is n^({time:.3f}), against Thorup–Zwick's "
        f"n^({classic:.3f}). One set has to be both {tint('kept', 'large, to thin Gₛ')}, and "
        f"{tint('sample', 'small, to search G')}."
    )
    why = derivation(
        "In exponents of n, with m = n^(a)",
        (AVERAGE, "near: 1 + x + 1/k", f"{exponents.near_part(k, best):.3f} at x = {best:.3f}"),
        (AVERAGE, "far: a + (1 − x)/(k − 1)", f"{exponents.last_oracle(k, a, best):.3f} there"),
        (AVERAGE, "x must be at least 1/k, or the far part takes too much space", ""),
    )
    return shown("One set", text, [], [chart], why)
