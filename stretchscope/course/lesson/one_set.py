"""Both tools with a single set: right for every pair, and not fast enough."""

from engine.budget import Budget
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Figure
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.budget import game, prices
from stretchscope.scenes.model import Layer, Panel

PAGE, EXAMPLE = "Cost", DENSE.changed(panel="Budget")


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


def opposed(_: Example, __: Choices) -> Figure:
    return Figure([], game=game(3, (10**6, 10), [10**6], most_sets=1))


def too_slow(_: Example, __: Choices) -> Figure:
    small, large = (f"{Budget(n, 3).work(prices(n, 3).best[0]):,.0f}" for n in (10**6, 10**18))
    return Figure([], {"small": small, "large": large}, game=game(3, (10**6, 80), most_sets=1))
