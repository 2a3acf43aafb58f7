"""How the bunches are found, and why that takes m·n^(1/k)."""

from dataclasses import replace

from engine.notation import figures
from engine.pivots import search_from
from stretchscope.course.lesson.example import BY_HAND, DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cluster import growth, rival_layer
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import clusters
from stretchscope.scenes.model import Layer, walk
from stretchscope.scenes.text import who

PAGE = "Construction"
EXAMPLE = DENSE.changed(method="thorup-zwick")
# The search from w stops at y, and x lies behind y.
_W, _Y, _X, *_TOP = map(BY_HAND.graph.index, ("Fir", "Rye", "Yew", "Hop", "Sage"))
_SMALL = BY_HAND.changed(k=3, samples={"A1": (_W, *_TOP), "A2": (*_TOP,)})


def two_searches(example: Example, choices: Choices) -> Figure:
    [v] = choices.vertices("vertex", example.graph.n, example.bench.search.members.tolist())
    return borrowed(clusters.two_searches(replace(example.bench, focus=v), choices))


def grow(_: Example, choices: Choices) -> Figure:
    part, voice = _SMALL.oracle.structures[0], _SMALL.voice
    level, ground, centre = part.clusters[1], [whole_graph(_SMALL.graph)], _W
    *steps, whole = growth(voice, ground, level, part.pivots[2], 1, centre, "")
    i = choices.dial(
        "grown",
        "Settled",
        range(len(steps) + 1),
        1,
        lambda i: "all" if i == len(steps) else str(i + 1),
    )
    members = level.cluster(centre)
    if i == len(steps):
        return Figure(
            whole.panels, {"done": True, "centre": who(centre), "size": len(members)}, voice=voice
        )
    v, distance, parent = members[i]
    away, limit = map(voice.length, figures(distance, level.limit[v]))
    facts = {"done": False, "first": v == centre, "direct": parent == centre}
    names = {"centre": who(centre), "v": who(v), "parent": who(parent)}
    return Figure(steps[i].panels, {**facts, **names, "away": away, "limit": limit}, voice=voice)


def closed(_: Example, __: Choices) -> dict[str, Figure]:
    part, search = _SMALL.oracle.structures[0], search_from(_SMALL.graph, _W)
    top, away = part.pivots[2], search.h
    gap = away[_X] - away[_Y]
    facts = {"centre": who(_W), "x": who(_X), "y": who(_Y), "gap": gap}
    facts |= {"y_to_centre": away[_Y], "y_to_set": top.h[_Y]}
    facts |= {"x_to_centre": away[_X], "x_to_set": gap + top.h[_Y]}
    way = walk("truth", "x's shortest way to w", search.path_from(_X))
    marks = (
        Layer("member", "the cluster of w", [v for v, _, _ in part.clusters[1].cluster(_W)]),
        rival_layer(top, 1),
        Layer("end", "", [_W, _Y, _X], tags={_W: "w", _Y: "y", _X: "x"}),
    )
    from_y = walk("to pivot", "from y to A₂", top.path_from(_Y))
    from_x = replace(walk("to pivot", "turning off to A₂", [_X, *top.path_from(_Y)]), moving=True)
    ask = Ask(_SMALL.on_graph(way, *marks))
    return {
        "closed": Figure(_SMALL.on_graph(way, from_y, *marks), facts, voice=_SMALL.voice, ask=ask),
        "turns-off": Figure(_SMALL.on_graph(way, from_x, *marks), facts, voice=_SMALL.voice),
    }


def double_count(example: Example, choices: Choices) -> Figure:
    return borrowed(clusters.double_count(example.bench, choices))


def total(example: Example, choices: Choices) -> Figure:
    return borrowed(clusters.total(example.bench, choices))
