"""Both tools with a single set: right for every pair, and not fast enough."""

from dataclasses import replace

from engine import exponents
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Figure, borrowed
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import one_set
from stretchscope.scenes.model import Layer, Panel

PAGE, EXAMPLE = "Cost", DENSE.changed(panel="Hierarchy")


def both_tools(example: Example, _: Choices) -> Figure:
    tier, survey = example.oracle.tiers[0], example.study.survey
    whole, n = int((survey.rank == 0).sum()), example.graph.n
    near = [Layer("kept", "edge of Gₛ", edges=tier.keep)]
    far = [whole_graph(example.graph), Layer("sample", "S", tier.pivots.members, named=False)]
    return Figure(
        [
            Panel(near, "Near", f"{tier.graph.m} edges; starts from all {n} vertices"),
            Panel(
                far,
                "Far",
                f"{example.graph.m:,} edges; starts from {len(tier.pivots.members)} vertices",
            ),
        ],
        {"pairs": len(survey.us), "whole": whole, "broken": len(survey.us) - whole},
    )


def opposed(example: Example, choices: Choices) -> Figure:
    return borrowed(one_set.measured(example.bench, choices))


def too_slow(example: Example, choices: Choices) -> Figure:
    a = choices.dial("a", "m", (1.5, 1.6, 1.7, 1.8, 1.85, 1.9, 1.95), 5, lambda a: f"n^({a})")
    scene = one_set.predicted(replace(example.bench, imagined=a), choices)
    x = exponents.one_set_x(3, a)
    time = exponents.one_set(3, a, x)
    return borrowed(scene, a=a, x=f"{x:.3f}", time=f"{time:.3f}", subquadratic=time < 2)
