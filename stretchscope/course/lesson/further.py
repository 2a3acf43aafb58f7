"""Chapters 9 and 10: spanners, and where the paper leaves things."""

from dataclasses import replace

from engine.methods import METHODS
from engine.notation import number
from engine.parameters import density
from stretchscope.course.lesson.example import Example, told_as
from stretchscope.scenes.common import shortcuts, truth
from stretchscope.scenes.far import route_layers
from stretchscope.scenes.model import Layer, Question, Scene, Table, picture
from stretchscope.scenes.text import tint, who
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study


def far_route(example: Example) -> list[Scene]:
    voice, told, far, plan = example.voice, example.told, example.oracle.far, example.oracle.plan
    assert far and plan.recipe and far.inner.part.kept is not None
    kept, (pu, pv) = far.inner.part.kept, far.pivots_of(told.u, told.v)
    legs = [
        number(x) for x in (far.pivots.h[told.u], far.inner.distance(pu, pv), far.pivots.h[told.v])
    ]
    total, route = told.answers[-1].estimate, route_layers(voice, far, told.u, told.v)
    sum_ = f"{' + '.join(legs)} = {tint('walk', number(total))}"
    return [
        told_as(
            "A sketch of the whole graph",
            "Theorem 1's last oracle grows its clusters in all of G. For a larger k the paper, like "
            "Wulff-Nilsen, searches G only to find pivots, and serves far pairs from a sketch.\n"
            "A **spanner** H is a subgraph that stretches no distance by more than a set factor. It has a "
            "parameter k′ of its own: stretch 2k′−1, with at most about "
            "k′·n^(1+1/k′) edges. Unlike Gₛ, it never falls apart.",
            f"Now k = {plan.k}, for a stretch of {plan.stretch}. "
            f"With k′ = {plan.recipe.spanner_k}, {tint('kept', f'H has {int(kept.sum()):,}')} of the "
            f"{voice.graph.m:,} edges, and stretches by at most {plan.recipe.spanner_stretch[0]}.",
            picture(
                Layer("dropped", "left out", edges=~kept), Layer("kept", "edge of H", edges=kept)
            ),
        ),
        told_as(
            "Shortcuts",
            "Add to H a **shortcut** from every vertex to its pivot "
            "in the last set Sₜ, whose length is their true "
            "distance. Now H cannot stretch those legs.\n"
            "Wulff-Nilsen's earlier oracle had no shortcuts, and needed "
            "a much denser spanner to keep its promise.",
            f"Every vertex gets a {tint('sample', 'shortcut')} to one of "
            f"the {len(far.pivots.members)} members of Sₜ.",
            picture(
                route[0],
                replace(shortcuts(far.pivots), role="new shortcut"),
                Layer("sample", "Sₜ", far.pivots.members),
            ),
        ),
        told_as(
            "The far route",
            "Store a table of the distances in H between members of "
            "Sₜ. It replaces Theorem 1's last oracle.\n"
            "The **far route** goes from u to its pivot, through H to "
            "v's pivot, and on to v. For a path that "
            "the hierarchy misses, that is at most (2k′+3)·d, so k′ = k−2 will do: **Theorem 2**.\n"
            "**Try it:** click two vertices.",
            f"From {who(told.u)} to {who(told.v)} the far route is "
            f"{sum_}, against d = {number(told.distance)}.",
            picture(*route, truth(told)),
            question=Question(
                f"{who(told.u)} is {legs[0]} from its pivot, "
                f"{who(told.v)} is {legs[2]} from its own, and the "
                f"table has {legs[1]} between the pivots. How long is the far route?",
                "number",
                [total],
                f"Its three legs add up: {sum_}.",
                picture(*route),
            ),
        ),
    ]


def outlook(example: Example) -> list[Scene]:
    graph, k = example.voice.graph, example.oracle.plan.k
    a = density(graph.n, graph.m)
    classic = make_study(graph, Settings(method="thorup-zwick", k=k))
    old, new = (sum(step.scanned for step in study.steps) for study in (classic, example.study))
    times = [METHODS[name].time_exponent(k, a) for name in ("thorup-zwick", "subquadratic")]
    rows = [
        [METHODS[name].title if i < 2 else METHODS[name].source]
        + [f"n^({METHODS[name].time_exponent(each, a):.2f})" for each in (k, 6)]
        for i, name in enumerate(("thorup-zwick", "wulff-nilsen", "subquadratic", "spanner-table"))
    ]
    first = example.oracle.levels[0]
    sparse = example.on_graph(Layer("kept", f"edge of {first.graph_name}", edges=first.keep))
    counted = f"Edges looked along: {old:,} by Thorup–Zwick, and {new:,} by Theorem 1."
    return [
        told_as(
            "What is gained",
            "The promise is the same, and so, roughly, is the space. "
            "What falls is the **exponent**: the power "
            "of n with which the building time grows.\n"
            "For k = 3, 4 and 5 this is the first construction to "
            "stay below n² whenever m does. For larger "
            "k it improves on Wulff-Nilsen's, and on unweighted "
            "graphs a small added error buys more still.",
            f"This graph has m = n^({a:.2f}). At that density and k = {k}, Thorup–Zwick's time grows like "
            f"n^({times[0]:.2f}), and Theorem 1's like n^({times[1]:.2f}), as it starts many "
            f"searches only in {tint('kept', 'sparse graphs')}, and few in G.",
            sparse,
            Table("Building time at this density", ["", f"k = {k}", "k = 6"], rows),
        ),
        told_as(
            "What an exponent hides",
            "An exponent says who wins when n is huge. Theorem 1 builds several oracles where Thorup–Zwick "
            "builds one, and that factor does not show in it.\n"
            "The Compare page measures both, on any graph.",
            counted,
            sparse,
            question=Question(
                f"Both were just built on this graph of {graph.n} "
                "vertices. Which looked along fewer edges?",
                "choice",
                [int(new < old)],
                counted,
                example.on_graph(),
                options=["Thorup–Zwick", "Theorem 1"],
            ),
        ),
        told_as(
            "What is still open",
            "For k = 2, that is stretch 3, the paper leaves open whether the "
            "time can stay below n² whenever m does. Its own "
            "bound is never below n^(1+2/k), and at k = 2 that is n².\n"
            "That is the lesson. The other pages take any graph, also your own, and **Predict** asks "
            "questions like these on them.",
            f"At this graph's density, m = n^({a:.2f}), and k = 2, Thorup–Zwick takes "
            f"n^({METHODS['thorup-zwick'].time_exponent(2, a):.2f}); the best bound known is n².",
            example.on_graph(),
        ),
    ]
