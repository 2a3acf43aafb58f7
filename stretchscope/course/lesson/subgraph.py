"""Gₛ: what it keeps, why it is sparse, and what a missing edge proves."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.pivots import edges_kept, find_pivots, search_from
from engine.samples import Sampler
from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.figure import Ask, Facts, Figure, borrowed
from stretchscope.course.lesson.small_set import KEEP, KEPT, PIVOTS, SAMPLE, SMALL, marked
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost import size
from stretchscope.scenes.model import Layer, walk
from stretchscope.scenes.text import listed, who

PAGE = "Construction"
EXAMPLE = DENSE.changed(u="Oak", v="Tulip")


def _small(facts: Facts, *layers: Layer, ask: Ask | None = None) -> Figure:
    return Figure(SMALL.on_graph(*layers), facts, voice=SMALL.voice, ask=ask or Ask())


def _to_sample(*starts: int) -> Layer:
    return walk("to pivot", "way to S", *map(PIVOTS.path_from, starts))


def the_paper(example: Example, _: Choices) -> Figure:
    graph, members = example.graph, first_set()
    facts = {"n": graph.n, "m": graph.m, "size": len(members)}
    return Figure(example.on_graph(Layer("sample", "S", members, named=False)), facts)


def rule(_: Example, __: Choices) -> Figure:
    graph, h = SMALL.graph, PIVOTS.h
    x, y = map(graph.index, ("Fig", "Ivy"))
    everyone = range(graph.n)
    marks = Layer("vertex", "", everyone), SAMPLE, marked({x: "x", y: "y"}, everyone)
    return _small(
        {"x": who(x), "y": who(y), "length": graph.weight(x, y), "hx": h[x], "hy": h[y]},
        KEPT,
        walk("edge", "", [x, y]),
        *marks,
        ask=Ask(SMALL.on_graph(walk("truth", "the edge", [x, y]), *marks)),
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


def near_survive(_: Example, __: Choices) -> dict[str, Figure]:
    graph, h = SMALL.graph, PIVOTS.h
    u, v = map(graph.index, ("Bay", "Ivy"))
    search = search_from(graph, u)
    path = search.path_from(v)[::-1]
    x, d = path[1], search.h[v]
    gone, least = search.h[x], h[u] - search.h[x]
    tests = [f"{graph.weight(a, b):g} < {h[a]:g}" for a, b in pairwise(path)]
    facts = {"u": who(u), "v": who(v), "x": who(x), "d": d, "h": h[u], "tests": listed(tests)}
    facts |= {"gone": gone, "rest": d - gone, "least": least}
    way, names = walk("truth", "shortest path", path), {u: "u", v: "v"}
    ask = Ask(
        SMALL.on_graph(way, SAMPLE, marked(names | {x: "x"}, [u])),
        kind="number",
        answers=[least],
        slips={h[u] + gone: {"added": True}},
    )
    kept = replace(walk("edge", "kept in Gₛ", path), moving=True)
    return {
        "near-survive": _small(
            facts, way, _to_sample(x), SAMPLE, marked(names | {x: "x"}, [u, x]), ask=ask
        ),
        "near-kept": _small(
            facts, kept, Layer("vertex", "", path), SAMPLE, marked(names, path[:-1])
        ),
    }


def _broken(u: int, v: int) -> tuple[Facts, list[Layer], dict[int, str], list[Layer]]:
    """The facts of a pair's path, its layers, its named vertices, and each end's turn to S."""
    graph, h, told = SMALL.graph, PIVOTS.h, SMALL.oracle.explain(u, v)
    path = [*told.shortest_path]
    hops = [*pairwise(path)]
    lost = [hop for hop in hops if not KEEP[graph.edge_numbers(*hop)]]
    facts = {
        "u": who(u),
        "v": who(v),
        "d": told.distance,
        "hu": h[u],
        "hv": h[v],
        "lost": bool(lost),
    }
    layers = [
        Layer("edge", "the path, kept", links=[hop for hop in hops if hop not in lost]),
        Layer("missing", "the path, dropped", links=lost),
        SAMPLE,
    ]
    if not lost:
        return facts, layers, {u: "u", v: "v"}, []
    x, y = lost[0]
    i, length, before = path.index(x), graph.weight(x, y), search_from(graph, u).h[x]
    facts |= {"x": who(x), "y": who(y), "length": length, "hx": h[x], "hy": h[y]}
    facts |= {"before": before, "turned": before + h[x], "crossed": before + length}
    turns = [
        walk("to pivot", "turning off to S", [*path[:i], *PIVOTS.path_from(x)]),
        walk("to pivot", "turning off to S", [*path[: i + 1 : -1], *PIVOTS.path_from(y)]),
    ]
    return facts, layers, {x: "x", y: "y"} | {u: "u", v: "v"}, turns


def a_break(_: Example, __: Choices) -> dict[str, Figure]:
    facts, layers, names, turns = _broken(SMALL.usual.u, SMALL.usual.v)
    x, y = (w for w, name in names.items() if name in "xy")
    ask = Ask(SMALL.on_graph(*layers, marked(names)))
    return {
        "a-break": _small(facts, *layers, _to_sample(x, y), marked(names, [x, y]), ask=ask),
        "turn-off": _small(facts, *layers, replace(turns[0], moving=True), marked(names, [x])),
    }


def either_way(_: Example, choices: Choices) -> Figure:
    u, v = choices.pair(SMALL.graph.n, (SMALL.usual.u, SMALL.usual.v), "ends")
    facts, layers, names, turns = _broken(u, v)
    return _small(facts, *layers, *turns, marked(names, [u, v]))
