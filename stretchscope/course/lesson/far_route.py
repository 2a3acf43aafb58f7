"""The far route through a spanner, and what the paper's shortcuts buy."""

from dataclasses import replace

from engine import exponents
from engine.parameters import Recipe, theorem_2, wulff_nilsen
from engine.pivots import search_from
from stretchscope.course.lesson import spanners
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Figure, borrowed
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import shortcuts, truth
from stretchscope.scenes.cost import spanner
from stretchscope.scenes.model import Layer, Table, ends, picture, walk
from stretchscope.scenes.text import who

PAGE, EXAMPLE = "Query", spanners.EXAMPLE


def route(example: Example, choices: Choices) -> Figure:
    """Wulff-Nilsen's, in H without shortcuts."""
    told, far, plan = example.told(choices), example.oracle.far, example.oracle.plan
    assert far and plan.recipe and far.inner.blueprint.kept is not None
    kept, pivots, (pu, pv) = far.inner.blueprint.kept, far.pivots, far.pivots_of(told.u, told.v)
    across = search_from(example.graph.subgraph(kept), pv)
    legs = [pivots.h[told.u], across.h[pu], pivots.h[told.v]]
    facts = {
        "spanner_k": plan.recipe.spanner_k,
        "u": who(told.u),
        "v": who(told.v),
        **dict(zip(("hu", "across", "hv"), legs, strict=True)),
        "length": sum(legs),
        "d": told.distance,
    }
    return Figure(
        picture(
            Layer("subgraph", "edge of H", edges=kept),
            walk(
                "to pivot",
                "to and from the pivots",
                pivots.path_from(told.u),
                pivots.path_from(told.v)[::-1],
            ),
            walk("in spanner", "way through H", across.path_from(pu)),
            truth(told),
            Layer("sample", "the set", pivots.members, named=False),
            ends(told.u, told.v),
        ),
        facts,
    )


def _legs(title: str, recipe: Recipe) -> plots.Mark:
    """The bound on the far route, piece by piece, in units of d."""
    alpha = recipe.spanner_stretch[0]
    side = 1 if recipe.shortcuts else alpha
    pieces = [
        ("u to p(u)", 1),
        ("back to u", side),
        ("u to v", alpha),
        ("on to p(v)", side),
        ("p(v) to v", 1),
    ]
    names, lengths = zip(*pieces, strict=True)
    bars = plots.bars(
        "",
        lengths,
        [title] * 5,
        "kept",
        orientation="h",
        text=[f"{name}: {x}" if x > 2 else str(x) for name, x in pieces],
        textposition="inside",
        insidetextanchor="middle",
    )
    bars["marker"]["color"] = [
        "sample" if recipe.shortcuts or i in (0, 4) else "kept" for i in range(len(names))
    ]
    bars["marker"]["color"][2] = "kept"
    return bars


def without_shortcuts(example: Example, choices: Choices) -> Figure:
    k = choices.dial("legs", "k′", range(2, 7), 1)
    old, new = Recipe(k, 0, shortcuts=False), Recipe(k, 0)
    chart = plots.chart(
        "The most that each piece can be, in units of d",
        [_legs("without shortcuts", old), _legs("with shortcuts", new)],
        plots.axis("stretch"),
        {"autorange": "reversed"},
        barmode="stack",
    )
    facts = {"spanner_k": k, "stretch": 2 * k - 1, "old": old.far_stretch, "new": new.far_stretch}
    return Figure([], facts, charts=[chart])


def with_shortcuts(example: Example, choices: Choices) -> Figure:
    far, k = example.oracle.far, choices.dial("k", "k", range(4, 13), 4)
    assert far and far.inner.blueprint.kept is not None
    old, new = wulff_nilsen(k), theorem_2(k)
    rows = [
        [
            name,
            str(each.spanner_k),
            f"n^({exponents.spanner(each.spanner_k):.2f})",
            f"m + n^({exponents.near_part(k, each.x0):.2f})",
        ]
        for name, each in (
            ("Wulff-Nilsen", old),
            ("with tiers", new.with_spanner(k, old.spanner_k)),
            ("and shortcuts", new),
        )
    ]
    return Figure(
        picture(
            Layer("subgraph", "edge of H", edges=far.inner.blueprint.kept),
            replace(shortcuts(far.pivots), role="new shortcut"),
            Layer("sample", "the last set", far.pivots.members),
        ),
        {"k": k, "old": old.spanner_k, "new": new.spanner_k},
        [Table("", ["", "k′", "edges of H", "time"], rows)],
    )


def trade(example: Example, choices: Choices) -> Figure:
    return borrowed(spanner.trade(example.bench, choices))
