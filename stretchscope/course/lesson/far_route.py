"""The far route through a spanner, and what the paper's shortcuts buy."""

from dataclasses import replace

from engine import exponents
from engine.notation import number
from engine.parameters import Recipe, theorem_2, wulff_nilsen
from engine.pivots import search_from
from stretchscope.course.lesson import spanners
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.telling import asking, retold, teach
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import shortcuts, truth
from stretchscope.scenes.cost import spanner
from stretchscope.scenes.model import Layer, Scene, Table, ends, picture, walk
from stretchscope.scenes.text import tint, who

TITLE, PAGE, EXAMPLE = "The far route", "Query", spanners.EXAMPLE


def route(example: Example, choices: Choices) -> Scene:
    """Wulff-Nilsen's, in H without shortcuts."""
    told, far, plan = example.told(choices), example.oracle.far, example.oracle.plan
    assert far and plan.recipe and far.inner.blueprint.kept is not None
    kept, pivots, (pu, pv) = far.inner.blueprint.kept, far.pivots, far.pivots_of(told.u, told.v)
    across = search_from(example.graph.subgraph(kept), pv)
    legs = [pivots.h[told.u], across.h[pu], pivots.h[told.v]]
    return teach(
        "A table in the spanner",
        "In 2012, Wulff-Nilsen was the first to build below n² whenever m is, for k ≥ 6. He "
        "served the near pairs in Gₛ, and the far ones like this.\n"
        "Search H once from each member of S, and keep a table of the distances between members. "
        "H is sparse, so that is cheap. The **far route** goes from u to its pivot, by the table "
        "to v's pivot, and on to v.\n"
        "S is so small that the table's |S|² entries fit the promised size. But it is shared, so "
        "two labels no longer suffice.\n"
        "The paper puts its hierarchy in place of Gₛ, and uses its last set.\n"
        "**Try it:** click two vertices.",
        f"Here k′ = {plan.recipe.spanner_k}. From {who(told.u)} to {who(told.v)} the far route is "
        f"{' + '.join(map(number, legs))} = {tint('walk', number(sum(legs)))}, against d = "
        f"{number(told.distance)}.",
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


def without_shortcuts(example: Example, choices: Choices) -> Scene:
    k = choices.dial("legs", "k′", range(2, 7), 1)
    old, new = Recipe(k, 0, shortcuts=False), Recipe(k, 0)
    chart = plots.chart(
        "The most that each piece can be, in units of d",
        [_legs("without shortcuts", old), _legs("with shortcuts", new)],
        plots.axis("stretch"),
        {"autorange": "reversed"},
        barmode="stack",
    )
    return teach(
        "Three pieces are stretched",
        "For a broken path, h(u) and h(v) are at most d. So in G the pivots are at most 3·d "
        "apart: back to u, on to v, on to its pivot. H may stretch all three pieces, by 2k′−1. "
        "With the two ends, that is (6k′−1)·d.\n"
        "The paper adds to H a **shortcut** from every vertex to its pivot, as long as their "
        "true distance. That is only n more edges. Now H can stretch only the piece from u to v: "
        "(2k′+3)·d.\n"
        "**Try it:** move k′.",
        f"With k′ = {k}, the {tint('kept', 'spanner')} may stretch by {2 * k - 1}. The far "
        f"route's bound is {old.far_stretch}·d without shortcuts, and {new.far_stretch}·d with "
        "them.",
        [],
        charts=[chart],
    )


def with_shortcuts(example: Example, choices: Choices) -> Scene:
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
    scene = teach(
        "What the shortcuts buy",
        "The far route must stay within the promised 2k−1. Without shortcuts that allows k′ = "
        "k/3, rounded down. With them it allows k′ = k−2: a far sparser H, so a cheaper table: "
        "it costs |S| searches of H.\n"
        "The time comes from a balance, as before: a cheaper table affords a larger S, which "
        "leaves fewer edges in every tier's graph.\n"
        "The hierarchy, this spanner and the table are **Theorem 2**.\n"
        "**Try it:** move k.",
        f"Each vertex has a {tint('sample', 'shortcut')} to its pivot. For k = {k}, they raise k′ "
        f"from {old.spanner_k} to {new.spanner_k}.",
        picture(
            Layer("subgraph", "edge of H", edges=far.inner.blueprint.kept),
            replace(shortcuts(far.pivots), role="new shortcut"),
            Layer("sample", "the last set", far.pivots.members),
        ),
        Table("", ["", "k′", "edges of H", "time"], rows),
    )
    return asking(
        scene,
        "The promise is 2k−1 either way. So what do the shortcuts buy?",
        "A sparser spanner.",
        "They save stretch on two pieces, and the saving is spent on a larger k′.",
        {
            "A query with fewer lookups.": "The query reads the same three numbers with them or without.",
            "Exact answers for far pairs.": (
                "H still stretches the way from u to v. What is the saved stretch spent on?"
            ),
        },
    )


def trade(example: Example, choices: Choices) -> Scene:
    return retold(
        "Spending all the stretch",
        "So take the largest k′ that keeps the promise. The time is then m, to read the graph a "
        "few times, plus a term that depends on n alone. On a dense enough graph that is about "
        "linear: as fast as reading it.\n"
        "For a large k, Wulff-Nilsen put an oracle in the table's place. **Theorem 3** uses a "
        "parameterized one.\n"
        "**Try it:** push k′ until the promise breaks.",
        spanner.trade(example.bench, choices),
    )


STEPS = route, without_shortcuts, with_shortcuts, trade
