"""How the bunches are found, and why that takes m·n^(1/k)."""

from dataclasses import replace

from engine.notation import figures
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Figure, borrowed
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cluster import growth, typical_centre
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import clusters
from stretchscope.scenes.text import who

PAGE = "Construction"
EXAMPLE = DENSE.changed(method="thorup-zwick")


def two_searches(example: Example, choices: Choices) -> Figure:
    [v] = choices.vertices("vertex", example.graph.n, example.bench.search.members.tolist())
    return borrowed(clusters.two_searches(replace(example.bench, focus=v), choices))


def grow(example: Example, choices: Choices) -> Figure:
    part, voice = example.oracle.structures[0], example.voice
    level, ground = part.clusters[1], [whole_graph(example.graph)]
    centre = typical_centre(level)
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
        return borrowed(whole, done=True, centre=who(centre), size=len(members))
    v, distance, parent = members[i]
    away, limit = map(voice.length, figures(distance, level.limit[v]))
    return borrowed(
        steps[i],
        done=False,
        first=v == centre,
        direct=parent == centre,
        centre=who(centre),
        v=who(v),
        parent=who(parent),
        away=away,
        limit=limit,
    )


def closed(example: Example, choices: Choices) -> Figure:
    return borrowed(clusters.closed(example.bench, choices))


def double_count(example: Example, choices: Choices) -> Figure:
    return borrowed(clusters.double_count(example.bench, choices))


def total(example: Example, choices: Choices) -> Figure:
    return borrowed(clusters.total(example.bench, choices))
