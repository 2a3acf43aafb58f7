"""Where every edge has length 1, a small added error buys a sparser spanner."""

from engine.methods import METHODS
from engine.notation import number
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Figure
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Table, picture, walk
from stretchscope.setups.settings import Settings

PAGE = "Query"
EXAMPLE = Example(Settings("band", "additive-2", 3, u="Ash", v="Rowan"))
_THEOREMS = "spanner-table", "additive-2", "additive-2k-2"


def sharper(example: Example, choices: Choices) -> Figure:
    told, last = example.told(choices), example.oracle.tiers[-1]
    hu, hv = last.pivots.h[told.u], last.pivots.h[told.v]
    return Figure(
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
        {"breaks": bool(told.missing[-1]), "hu": hu, "hv": hv, "sum": hu + hv, "d": told.distance},
    )


def added_error(example: Example, choices: Choices) -> Figure:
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
    chart = plots.chart(
        "Predicted time, beside m",
        [bars],
        plots.axis("exponent", range=[1, 2.15]),
        plots.rows_axis(names),
    )
    facts = {f"theorem{i}": f"{time:.3f}" for i, time in zip((2, 5, 6), times, strict=True)}
    table = Table("", ["", "promise", "k′"], rows)
    return Figure([], {**facts, "k": k, "error": 2 * k - 2}, [table], [chart])
