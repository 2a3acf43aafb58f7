"""Any k: samples of samples, the query that climbs them, and why it swaps."""

from dataclasses import replace
from functools import cache

from engine.build import build
from engine.graph import Graph
from engine.notation import sub
from engine.oracle import Oracle
from engine.pivots import search_from
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed, gauge
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes import pseudocode
from stretchscope.scenes.bunches import bunches_show, telling_vertex
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth, whole_graph
from stretchscope.scenes.model import Gauge, Layer, Table, ends, picture, walk
from stretchscope.scenes.query import lookup_scene
from stretchscope.scenes.styles import set_role
from stretchscope.scenes.text import Voice, listed, who
from stretchscope.setups.settings import Settings

PAGE = "Query"
EXAMPLE = Example(Settings("tight-path", "thorup-zwick", 3, u="L0", v="R0"))
_LARGER = DENSE.changed(method="thorup-zwick")


def _sets(oracle: Oracle) -> list[Layer]:
    return [
        Layer(set_role(i), f"A{sub(i)}", pivots.members, named=False)
        for i, pivots in enumerate(oracle.structures[0].pivots[1:], 1)
    ]


def sample_the_sample(_: Example, choices: Choices) -> Figure:
    k = choices.dial("depth", "k", (2, 3, 4), 1, kind="choice")
    oracle, n = _LARGER.changed(k=k).oracle, _LARGER.graph.n
    sizes = [len(pivots.members) for pivots in oracle.structures[0].pivots]
    return Figure(
        _LARGER.on_graph(*_sets(oracle)),
        {"n": n, "k": k, "sizes": listed([*map(str, sizes)])},
        [Table("", [], [[f"A{sub(i)}", str(size)] for i, size in enumerate(sizes)])],
        voice=_LARGER.voice,
    )


def each_level(_: Example, choices: Choices) -> Figure:
    part = _LARGER.oracle.structures[0]
    i = choices.dial("level", "Level", range(3), 0, kind="choice")
    scene = bunches_show(_LARGER.voice, part, telling_vertex(part)).scenes[1 + i]
    return replace(borrowed(scene), voice=_LARGER.voice)


def climb(example: Example, choices: Choices) -> Figure:
    part, run = example.oracle.structures[0], example.usual.answers[0].runs[0]
    lookup = choices.dial("test", "Test on level", run, 0, lambda each: str(each.level), "choice")
    [panel] = lookup_scene(example.voice, part, lookup).panels
    layers = [*panel.layers[:3], *_sets(example.oracle), *panel.layers[3:-1]]
    code = pseudocode.query(part.blueprint, "test hit" if lookup.hit else "test swap")
    i = lookup.level
    facts = {
        "u": who(lookup.a),
        "v": who(lookup.b),
        "pivot": who(lookup.pivot),
        "p": f"p{sub(i)}",
        "bunch": f"B{sub(i)}",
        "next_h": f"h{sub(i + 1)}",
        "hit": lookup.hit,
        "h": lookup.h,
        "onward": lookup.onward,
        "estimate": lookup.estimate,
        "away": search_from(example.graph, lookup.pivot).h[lookup.b],
        "limit": part.clusters[i].limit[lookup.b],
    }
    return Figure([replace(panel, layers=layers)], facts, [replace(code, title="One run")])


def price_of_a_miss(example: Example, _: Choices) -> Figure:
    part, told = example.oracle.structures[0], example.usual
    miss, after = told.answers[0].runs[0][1:]
    missed = walk(
        "missing", "from v to the pivot that missed", [miss.b, *part.pivots[1].path_from(miss.a)]
    )
    onward = walk("to pivot", "from v to its next pivot", part.pivots[2].path_from(miss.b))
    marks = *_sets(example.oracle), ends(miss.a, miss.b)
    return Figure(
        example.on_graph(missed, replace(onward, moving=True), *marks),
        {"h": miss.h, "next_h": after.h, "d": told.distance},
        ask=Ask(example.on_graph(missed, *marks)),
    )


@cache
def _spiteful() -> Oracle:
    """A path on which, without the swap, every miss adds 2·d."""
    arch = sample_graph("tight-path", 5)
    names = ["Ash", "Bay", "Elm", "Fig", "Fir", "Hop", "Ivy", "Oak", "Rye", "Yew"]
    graph = Graph.from_arrays(names, arch.edges, arch.weights, positions=arch.positions)
    return build(graph, "thorup-zwick", 3, samples=[(0, 2, 6, 8), (0, 8)])


def without_the_swap(_: Example, choices: Choices) -> Figure:
    oracle = _spiteful()
    swap = choices.dial(
        "swap", "The swap", (False, True), 0, lambda on: "on" if on else "off", "choice"
    )
    told = oracle.explain(*choices.pair(oracle.graph.n, (2, 5), "ends"))
    hit = oracle.structures[0].query(told.u, told.v, swap)[-1]
    stretch = hit.estimate / told.distance
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "swap": swap,
        "level": hit.level,
        "estimate": hit.estimate,
        "stretch": f"{stretch:.3g}",
        "broken": hit.estimate > told.bound,
    }
    panels = picture(
        whole_graph(oracle.graph),
        walk("walk", "this run's walk", oracle.structures[0].walk(hit)),
        truth(told),
        *_sets(oracle),
        ends(told.u, told.v),
    )
    bound = Gauge(told.distance, hit.estimate, told.bound)
    return Figure(panels, facts, [bound], voice=Voice(oracle.graph))


def tight(example: Example, choices: Choices) -> Figure:
    chosen = example.changed(k=choices.dial("k", "k", range(2, 5), 1, kind="choice"))
    told, k = chosen.usual, chosen.settings.k
    return Figure(
        chosen.on_graph(*result(told), *_sets(chosen.oracle)),
        {"u": who(told.u), "v": who(told.v), "k": k, "edges": len(told.path) - 1},
        [gauge(told)],
        voice=chosen.voice,
    )
