"""A few landmarks serve the far pairs, and fail the near ones."""

from collections.abc import Sequence

import numpy as np

from engine.pivots import Pivots, find_pivots, search_from
from stretchscope.course.lesson.example import BY_HAND, Example
from stretchscope.course.lesson.figure import Ask, Figure
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth, whole_graph
from stretchscope.scenes.model import Gauge, Layer, ends, forest, walk
from stretchscope.scenes.questions import pivot_question
from stretchscope.scenes.text import listed, who

PAGE = "Construction"
EXAMPLE = BY_HAND.changed(u="Fir", v="Yew")


def _usual(example: Example) -> Pivots:
    return example.oracle.structures[0].pivots[1]


def _regions(found: Pivots) -> Sequence[Layer]:
    return (
        forest("region", "", found.parent),
        forest("forest", "ways to the nearest member", found.parent),
        Layer("sample", "S", found.members),
    )


def landmarks(example: Example, choices: Choices) -> Figure:
    graph = example.graph
    found = find_pivots(
        graph, np.array(choices.vertices("sample", graph.n, _usual(example).members.tolist()))
    )
    facts = {
        "members": listed([who(s) for s in found.members]),
        "n": graph.n,
        "stored": graph.n * len(found.members),
        "farthest": who(int(found.h.argmax())),
        "h": found.h.max(),
    }
    return Figure(example.on_graph(*_regions(found)), facts)


def nearest(example: Example, _: Choices) -> Figure:
    found, graph, x = _usual(example), example.graph, example.usual.u
    search = search_from(graph, x)
    question = pivot_question(example.voice, [whole_graph(graph)], found, "S", search)
    assert question
    slips = {s: {"member": who(s), "away": search.h[s]} for s in found.members.tolist()}
    return Figure(
        example.on_graph(
            *_regions(found), walk("to pivot", "", found.path_from(x)), Layer("end", "", [x])
        ),
        {
            "members": listed([who(s) for s in found.members]),
            "v": who(x),
            "pivot": who(found.pivot[x]),
            "h": found.h[x],
        },
        ask=Ask(question.panels, kind="vertex", answers=question.answers, slips=slips),
    )


def _by_pivot(example: Example, u: int, v: int) -> tuple[float, list[int]]:
    found = _usual(example)
    onward = search_from(example.graph, v)
    return found.h[u] + onward.h[found.pivot[u]], found.path_from(u) + onward.path_from(
        found.pivot[u]
    )[1:]


def _detour(example: Example, u: int, v: int) -> Figure:
    found, exact = _usual(example), example.oracle.explain(u, v)
    length, route = _by_pivot(example, u, v)
    facts = {
        "u": who(u),
        "v": who(v),
        "pivot": who(found.pivot[u]),
        "h": found.h[u],
        "onward": length - found.h[u],
        "length": length,
        "d": exact.distance,
        "far": found.h[u] <= exact.distance,
        "stretch": f"{length / exact.distance:.2f}",
    }
    layers = (
        walk("walk", "by way of the pivot", route),
        truth(exact),
        Layer("sample", "S", found.members),
        ends(u, v),
    )
    bound = Gauge(exact.distance, length, 3 * exact.distance)
    return Figure(example.on_graph(*layers), facts, [bound])


def by_the_pivot(example: Example, choices: Choices) -> Figure:
    return _detour(example, *choices.pair(example.graph.n, (example.usual.u, example.usual.v)))


def catch(example: Example, _: Choices) -> Figure:
    graph = example.graph
    edges = [(u, v) for edge in graph.edges.tolist() for u, v in (edge, edge[::-1])]
    worst = max(edges, key=lambda edge: _by_pivot(example, *edge)[0] / graph.weight(*edge))
    return _detour(example, *worst)
