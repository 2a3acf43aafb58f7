"""Gₛ: what it keeps, why it is sparse, and what a missing edge proves."""

from dataclasses import replace

import numpy as np

from engine.pivots import edges_kept, find_pivots, search_from
from engine.samples import Sampler
from engine.steps import Tier
from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.figure import Ask, Figure, borrowed
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost import size
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, picture, walk
from stretchscope.scenes.questions import edge_question
from stretchscope.scenes.text import who

PAGE = "Construction"
EXAMPLE = DENSE.changed(u="Oak", v="Tulip")


def _tier(example: Example) -> Tier:
    return replace(example.oracle.tiers[0], name="S")


def _sample(tier: Tier) -> Layer:
    return Layer("sample", "S", tier.pivots.members, named=False)


def the_paper(example: Example, _: Choices) -> Figure:
    graph, tier = example.graph, _tier(example)
    facts = {"n": graph.n, "m": graph.m, "size": len(tier.pivots.members)}
    return Figure(example.on_graph(_sample(tier)), facts)


def rule(example: Example, _: Choices) -> Figure:
    tier = _tier(example)
    h, x = tier.pivots.h, int(tier.pivots.h.argmax())
    y, weight = [arc for arc in example.graph.neighbours(x) if arc[1] < h[x]][-1]
    layers = (
        walk("to pivot", "way to the pivot", tier.pivots.path_from(x), tier.pivots.path_from(y)),
        walk("edge", "kept", [x, y]),
        _sample(tier),
        Layer("end", "its ends", [x, y]),
    )
    return Figure(
        example.on_graph(*layers),
        {"x": who(x), "y": who(y), "length": weight, "hx": h[x], "hy": h[y]},
        ask=Ask(edge_question(example.voice, tier, x, y).panels),
    )


def sparse(example: Example, choices: Choices) -> Figure:
    bench = example.changed(method="thorup-zwick", k=2, samples={"A1": first_set()}).bench
    [v] = choices.vertices("vertex", example.graph.n, bench.search.members.tolist())
    return borrowed(size.short_edges(replace(bench, focus=v), choices))


def resized(example: Example, choices: Choices) -> Figure:
    graph, n = example.graph, example.graph.n
    wanted = choices.dial("size", "|S|", (1, 2, 4, 8, 16, 32), 3)
    [members] = Sampler(n, example.settings.seed, {}).nested(["S0"], np.arange(n), [wanted])
    keep = edges_kept(graph, find_pivots(graph, members))
    layers = Layer("kept", "edge of Gₛ", edges=keep), Layer("sample", "S", members, named=False)
    facts = {"size": wanted, "kept": keep.sum(), "m": graph.m, "bound": n * n // wanted}
    return Figure(example.on_graph(*layers), facts)


def near_survive(example: Example, _: Choices) -> Figure:
    tier = _tier(example)
    h, x = tier.pivots.h, int(tier.pivots.h.argmax())
    search = search_from(tier.graph, x)
    inside = np.flatnonzero(search.h < h[x])
    panels = picture(
        Layer("subgraph", "edge of Gₛ", edges=tier.keep),
        walk("tree", "their shortest paths", *(search.path_from(v) for v in inside.tolist())),
        Layer("member", "nearer than S", inside),
        _sample(tier),
        Layer("end", "", [x], tags={x: "u"}),
    )
    return Figure(panels, {"u": who(x), "h": h[x], "nearer": len(inside) - 1})


def a_break(example: Example, choices: Choices) -> Figure:
    told, tier = example.told(choices), _tier(example)
    h, missing, ways = tier.pivots.h, told.missing[0], []
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "d": told.distance,
        "hu": h[told.u],
        "hv": h[told.v],
        "broken": bool(missing),
    }
    if missing:
        x, y = missing[0]
        facts |= {"x": who(x), "y": who(y), "length": example.graph.weight(x, y), "hx": h[x]}
        ways = [
            Layer("vertex", "", [x, y], tags={x: "x", y: "y"}),
            walk(
                "to pivot", "turning off to S", tier.pivots.path_from(x), tier.pivots.path_from(y)
            ),
        ]
    panels = picture(
        Layer("subgraph", "edge of Gₛ", edges=tier.keep),
        *ways,
        *path_layers(told, missing),
        _sample(tier),
    )
    return Figure(panels, facts)
