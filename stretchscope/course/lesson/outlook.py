"""What is gained, what an exponent hides, and what is open."""

from dataclasses import replace

import numpy as np

from engine import exponents
from engine.methods import METHODS
from stretchscope.course.lesson import far_route
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost import race
from stretchscope.scenes.model import Chart

PAGE, EXAMPLE = "Compare", DENSE
_DENSITIES = np.linspace(1, 2, 61).tolist()
_CURVES = {
    "thorup-zwick": ("Thorup–Zwick", "faint", "dashdot"),
    "wulff-nilsen": ("Wulff-Nilsen", "faint", "dash"),
    "subquadratic": ("Theorem 1", "kept", "solid"),
    "spanner-table": ("Theorem 2", "sample", "longdash"),
}


def _times(k: int) -> Chart:
    marks = [
        plots.curve(
            title, _DENSITIES, [METHODS[name].time_exponent(k, a) for a in _DENSITIES], *look
        )
        for name, (title, *look) in _CURVES.items()
        if k >= METHODS[name].least_k
    ]
    marks.append(
        plots.curve("n²: Baswana–Kavitha", [1, 2], [exponents.baswana_kavitha(k)] * 2, "ink", "dot")
    )
    marks.append(plots.curve("m: reading the graph", [1, 2], [1, 2], "missing", "dot"))
    return plots.chart(
        f"Predicted time, with k = {k}",
        marks,
        plots.axis("a, where m = n^(a)"),
        plots.axis("exponent of the time"),
    )


def gained(_: Example, choices: Choices) -> Figure:
    k = choices.dial("k", "k", range(3, 11), 3)
    old, new = (METHODS[name].time_exponent(k, 1) for name in ("wulff-nilsen", "spanner-table"))
    facts = {"k": k, "old": f"{old:.3f}", "new": f"{new:.3f}", "old_linear": old <= 2}
    return Figure([], facts, charts=[_times(k)])


def hidden(example: Example, choices: Choices) -> Figure:
    return borrowed(race.three_counts(example.bench, choices))


def open_problem(_: Example, __: Choices) -> Figure:
    return Figure([], {"crossing": 2 - exponents.oracle(0, 0, 2)}, charts=[_times(2)])


def recap(example: Example, choices: Choices) -> Figure:
    return replace(far_route.without_shortcuts(example, choices)["with-shortcuts"], ask=Ask())
