"""What a distance oracle is for, and what it promises."""

import numpy as np

from engine.notation import rising
from engine.pivots import search_from
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Figure, borrowed, gauge
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.model import Layer, Table, ends, forest
from stretchscope.scenes.query import answer_scene
from stretchscope.scenes.text import who
from stretchscope.setups.settings import Settings

PAGE = "Query"
EXAMPLE = Example(Settings("flights", "thorup-zwick", 3, u="Seattle", v="Houston IAH"))


def how_far(example: Example, choices: Choices) -> Figure:
    told = example.told(choices)
    d, estimate, bound = map(example.voice.length, rising(told.distance, told.estimate, told.bound))
    facts = {"u": who(told.u), "v": who(told.v), "d": d, "estimate": estimate, "bound": bound}
    return borrowed(answer_scene(example.voice, told), gauge(told), **facts)


def table(example: Example, _: Choices) -> Figure:
    n, u = example.graph.n, example.usual.u
    routes = forest("routes", "shortest routes", search_from(example.graph, u).parent)
    facts = {"u": who(u), "n": n, "pairs": n * (n - 1) // 2}
    return Figure(example.on_graph(routes, Layer("end", "", [u])), facts)


def search(example: Example, _: Choices) -> Figure:
    told, graph = example.usual, example.graph
    settled = np.flatnonzero(search_from(graph, told.u).h <= told.distance)
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "d": example.voice.length(told.distance),
        "settled": len(settled),
        "n": graph.n,
        "m": graph.m,
    }
    layers = truth(told), Layer("settled", "settled", settled, named=False), ends(told.u, told.v)
    return Figure(example.on_graph(*layers), facts)


def bargain(example: Example, choices: Choices) -> Figure:
    k = choices.dial("k", "k", range(1, 5), 2)
    chosen = example.changed(k=k)
    told, length = chosen.usual, example.voice.length
    rows = [
        [str(each), str(2 * each - 1), f"{example.changed(k=each).oracle.size:,}"]
        for each in range(1, 5)
    ]
    facts = {
        "k": k,
        "n": example.graph.n,
        "entries": chosen.oracle.size,
        "estimate": length(told.estimate),
        "stretch": 2 * k - 1,
        "bound": length(told.bound),
    }
    blocks = gauge(told), Table("", ["k", "stretch", "entries"], rows, [k - 1])
    return Figure(example.on_graph(*result(told)), facts, blocks)
