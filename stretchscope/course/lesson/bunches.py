"""Bunches mend the near pairs, stay small, and complete the query for k = 2."""

from dataclasses import replace

from engine.notation import number
from stretchscope.course.lesson.example import BY_HAND, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed, gauge
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.cost import size
from stretchscope.scenes.model import Layer, Table, ends, walk
from stretchscope.scenes.text import listed, who

PAGE = "Bunches"
EXAMPLE = BY_HAND.changed(u="Oat", v="Yew")


def _around(example: Example, v: int) -> list[Layer]:
    part = example.oracle.structures[0]
    bunch = dict(part.clusters[0].bunch(v))
    return [
        walk("to pivot", "way to its pivot", part.pivots[1].path_from(v)),
        Layer("sample", "S", part.pivots[1].members),
        Layer(
            "member",
            f"B({who(v)})",
            [*bunch],
            tags={w: f"({number(d)})" for w, d in bunch.items() if w != v},
        ),
    ]


def neighbourhood(example: Example, choices: Choices) -> Figure:
    [v] = choices.vertices("vertex", example.graph.n, [example.usual.v])
    part = example.oracle.structures[0]
    facts = {
        "v": who(v),
        "h": part.pivots[1].h[v],
        "members": listed([who(w) for w, _ in part.clusters[0].bunch(v)]),
    }
    line = size.line(replace(example.bench, focus=v), choices)
    return Figure(
        example.on_graph(*_around(example, v), Layer("end", "", [v])), facts, charts=line.charts
    )


def small(example: Example, choices: Choices) -> Figure:
    return borrowed(size.draws(replace(example.bench, focus=example.usual.v), choices))


def one_test(example: Example, choices: Choices) -> Figure:
    told, part = example.told(choices), example.oracle.structures[0]
    u, v, last = told.u, told.v, part.query(told.u, told.v)[-1]
    facts = {
        "u": who(u),
        "v": who(v),
        "d": told.distance,
        "h": part.pivots[1].h[v],
        "near": last.level == 0,
        "pivot": who(last.pivot),
        "onward": last.onward,
        "estimate": last.estimate,
        "bound": told.bound,
    }
    way, sample, bunch = _around(example, v)
    answer = walk("walk", "the answer", part.walk(last))
    return Figure(
        example.on_graph(answer, truth(told), sample, bunch, ends(u, v)),
        facts,
        ask=Ask(example.on_graph(way, sample, truth(told), ends(u, v))),
    )


def both_ends(example: Example, choices: Choices) -> Figure:
    told, part = example.told(choices), example.oracle.structures[0]
    rows = [
        [
            who(end),
            *(
                ", ".join(f"{who(w)}\u00a0{number(d)}" for w, d in level.bunch(end)) or "empty"
                for level in part.clusters
            ),
        ]
        for end in (told.u, told.v)
    ]
    facts = {"u": who(told.u), "v": who(told.v), "estimate": told.estimate}
    for i, (*_, hit) in enumerate(told.answers[0].runs, 1):
        facts |= {
            f"near{i}": hit.level == 0,
            f"pivot{i}": who(hit.pivot),
            f"h{i}": hit.h,
            f"onward{i}": hit.onward,
            f"estimate{i}": hit.estimate,
        }
    return Figure(
        example.on_graph(*result(told), Layer("sample", "S", part.pivots[1].members)),
        facts,
        [gauge(told), Table("", ["", "its bunch", "its distances to S"], rows)],
        ask=Ask(blocks=[gauge(told)]),
    )
