"""Where every edge has length 1, a small added error buys a sparser spanner."""

from engine.methods import METHODS
from engine.notation import number
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.telling import asking, teach
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Scene, Table, picture, walk
from stretchscope.scenes.text import tint
from stretchscope.setups.settings import Settings

TITLE, PAGE = "Unweighted graphs", "Query"
EXAMPLE = Example(Settings("band", "additive-2", 3, u="Ash", v="Rowan"))
_THEOREMS = "spanner-table", "additive-2", "additive-2k-2"


def sharper(example: Example, choices: Choices) -> Scene:
    told, last = example.told(choices), example.oracle.tiers[-1]
    hu, hv = last.pivots.h[told.u], last.pivots.h[told.v]
    text = (
        "This path is whole in the last graph, so the hierarchy serves it. Click a pair on "
        "either side of a square."
    )
    if told.missing[-1]:
        text = (
            f"This path {tint('missing', 'breaks')} in the last graph. The two "
            f"{tint('sample', 'ways to the set')} add up to {number(hu)} + {number(hv)} = "
            f"{number(hu + hv)} ≤ {number(told.distance)} + 1, which is d + 1."
        )
    return teach(
        "When every edge has length 1",
        "Then a dropped edge x–y has the set within 1 of both its ends. u walks to x, and v "
        "walks to y, and between them they cover the rest of the path, d − 1, only once.\n"
        "So h(u) + h(v) ≤ d + 1, where before we knew only 2·d.\n"
        "**Try it:** click two vertices.",
        text,
        picture(
            Layer("subgraph", "edge of the last graph", edges=last.keep),
            walk(
                "to pivot",
                "way to the set",
                last.pivots.path_from(told.u),
                last.pivots.path_from(told.v),
            ),
            *path_layers(told, told.missing[-1]),
            Layer("sample", "the last set", last.pivots.members, named=False),
        ),
    )


def added_error(example: Example, choices: Choices) -> Scene:
    k = choices.dial("k", "k", range(3, 11), 1)
    methods = [METHODS[name] for name in _THEOREMS]
    plans, times = (
        [each.plan(example.graph, k) for each in methods],
        [each.time_exponent(k, 1) for each in methods],
    )
    promises = [
        f"{2 * k - 1}·d" + f" + {number(plan.additive)}" * bool(plan.additive) for plan in plans
    ]
    rows = [
        [each.source, promise, str(plan.recipe and plan.recipe.spanner_k)]
        for each, promise, plan in zip(methods, promises, plans, strict=True)
    ]
    names = [f"{each.source}: {promise}" for each, promise in zip(methods, promises, strict=True)]
    bars = plots.bars(
        "",
        times,
        range(3),
        "kept",
        orientation="h",
        width=0.6,
        text=[f"n^({time:.3f})" for time in times],
        textposition="outside",
        cliponaxis=False,
    )
    scene = teach(
        "An added error buys more",
        "The far route pays h(u) + h(v) twice, so it is now at most (2k′+1)·d + 2. Accept that "
        "**additive error** of 2, as Baswana, Gaur, Sen and Upadhyay did, and k′ can be k−1: "
        "**Theorem 5**.\n"
        "**Theorem 6** accepts an added error of 2k−2. For that it can use the spanner of "
        "Baswana, Kavitha, Mehlhorn and Pettie, which stretches by only k′ and adds k′−1, so k′ "
        "can be about twice as large.\n"
        "**Try it:** move k.",
        f"At k = {k}, the bound on the time falls from m + n^({times[0]:.3f}) to m + "
        f"n^({times[1]:.3f}) for an error of 2, and to m + n^({times[2]:.3f}) for one of "
        f"{2 * k - 2}.",
        [],
        Table("", ["", "promise", "k′"], rows),
        charts=[
            plots.chart(
                "Predicted time, beside m",
                [bars],
                plots.axis("exponent", range=[1, 2.15]),
                plots.rows_axis(names),
            )
        ],
    )
    return asking(
        scene,
        "For which pairs does an added error of 2 matter least?",
        "Distant ones.",
        "The error is the same for every pair, so as a share of d it fades as d grows.",
        {
            "Neighbours.": "With d = 1, adding 2 is two whole units of stretch.",
            "All alike.": "Divide it by d, as stretch does.",
        },
    )


STEPS = sharper, added_error
