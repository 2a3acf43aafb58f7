"""What a spanner is, how Baswana and Sen build one, and why it stretches little."""

from functools import cache

import numpy as np

from engine.arrays import Ints, Mask
from engine.graph import Graph
from engine.samples import Sampler, uniform
from engine.spanners.weighted import weighted_spanner
from engine.steps import CentresSampled, EdgesAdded, drain
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Figure
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.model import Layer, forest, picture, walk
from stretchscope.scenes.text import Voice, listed, who

PAGE = "Construction"
EXAMPLE = DENSE.changed(method="spanner-table", k=8, u="Ash", v="Vine")


def sketch(example: Example, choices: Choices) -> Figure:
    graph, k = example.graph, choices.dial("spanner", "k′", range(1, 7), 1)
    kept = drain(weighted_spanner(graph, k, Sampler(graph.n, 0, {})))
    inside, whole = (
        each.distances_from(np.arange(graph.n)) for each in (graph.subgraph(kept), graph)
    )
    worst = (inside[whole > 0] / whole[whole > 0]).max()
    facts = {
        "k": k,
        "kept": kept.sum(),
        "m": graph.m,
        "stretch": 2 * k - 1,
        "worst": f"{worst:.2f}",
    }
    return Figure(example.on_graph(Layer("kept", "edge of H", edges=kept)), facts)


@cache
def _small() -> tuple[Graph, CentresSampled, list[EdgesAdded]]:
    """The twelve vertices of the first sitting, with lengths that are all different."""
    plain = sample_graph("by-hand", 2)
    weights = 1 + np.argsort(uniform(68, "lengths", plain.m))  # with these, every rule adds an edge
    graph = Graph.from_arrays(plain.labels, plain.edges, weights, positions=plain.positions)
    centres = [graph.index("Fig"), graph.index("Rye")]
    sampled, *added = weighted_spanner(graph, 2, Sampler(graph.n, 0, {"C1": centres}))
    assert isinstance(sampled, CentresSampled)
    return graph, sampled, [step for step in added if isinstance(step, EdgesAdded)]


def _marked(graph: Graph, steps: list[EdgesAdded]) -> Mask:
    return np.isin(np.arange(graph.m), [edge for step in steps for edge in step.edges])


def built(_: Example, choices: Choices) -> Figure:
    graph, sampled, added = _small()
    stage = choices.dial(
        "round",
        "",
        range(4),
        0,
        lambda i: ("1. Sample", "2. Join", "3. Nearer", "4. Link")[i],
        "choice",
    )
    before, now = [(0, 0), (0, 1), (1, 3), (3, 4)][stage]
    new, so_far = _marked(graph, added[before:now]), _marked(graph, added[:now])
    facts = {
        "sample": stage == 0,
        "join": stage == 1,
        "nearer": stage == 2,
        "centres": listed([who(v) for v in sampled.kept]),
        "new": new.sum(),
        "kept": so_far.sum(),
        "m": graph.m,
    }
    return Figure(
        picture(
            whole_graph(graph),
            Layer("kept", "in H so far", edges=so_far),
            *[forest("cluster", "group", added[0].clustering.parent)] * bool(stage),
            Layer("edge", "added now", edges=new),
            Layer("sample", "centre", sampled.kept),
        ),
        facts,
        voice=Voice(graph),
    )


def _way_round(graph: Graph, added: list[EdgesAdded]) -> list[int]:
    """For an edge that the last links leave out: into the group, and through its centre."""
    kept, links = _marked(graph, added), added[-1]
    groups, places = links.clustering, graph.positions
    assert places is not None

    def up(v: int) -> list[int]:
        return [v] if groups.centre[v] == v else [v, *up(int(groups.parent[v]))]

    def clarity(way: list[int]) -> tuple[int, float]:
        x, y = places[way].T
        return len(way), abs(x @ np.roll(y, 1) - y @ np.roll(x, 1))  # the area inside

    def both_ways(edges: Ints) -> list[tuple[int, int]]:
        return [(x, y) for edge in edges.tolist() for x, y in (edge, edge[::-1])]

    longest_first = sorted(both_ways(graph.edges[links.edges]), key=lambda e: -graph.weight(*e))
    doors = {(x, groups.centre[z]): z for x, z in longest_first}
    ways = [
        [x, *up(doors[x, groups.centre[y]]), *up(y)[-2::-1]]
        for x, y in both_ways(graph.edges[~kept])
        if (x, groups.centre[y]) in doors
    ]
    short = (w for w in ways if max(map(graph.weight, w, w[1:])) <= graph.weight(w[0], w[-1]))
    return max((way for way in short if len(set(way)) == len(way)), key=clarity)


def why_three(_: Example, __: Choices) -> Figure:
    graph, sampled, added = _small()
    kept, groups, way = _marked(graph, added), added[0].clustering, _way_round(graph, added)
    x, y, legs = way[0], way[-1], [*map(graph.weight, way, way[1:])]
    facts = {
        "x": who(x),
        "y": who(y),
        "length": graph.weight(x, y),
        "total": sum(legs),
        **dict(zip(("first", "second", "third"), legs, strict=True)),
    }
    return Figure(
        picture(
            Layer("subgraph", "edge of H", edges=kept),
            forest("cluster", "group", groups.parent),
            walk("missing", "left out", [x, y]),
            walk("in spanner", "the way round", way),
            Layer("sample", "centre", sampled.kept),
            Layer("end", "", [x, y], tags={x: "x", y: "y"}),
        ),
        facts,
        voice=Voice(graph),
    )


@cache
def _three_rounds(graph: Graph) -> list[EdgesAdded]:
    steps = weighted_spanner(graph, 3, Sampler(graph.n, 0, {}))
    return [step for step in steps if isinstance(step, EdgesAdded)]


def more_rounds(example: Example, choices: Choices) -> Figure:
    joins = [step for step in _three_rounds(example.graph) if step.rule == "join"]
    joined = choices.dial("rounds", "After round", joins, 1, lambda s: str(s.round), "choice")
    groups = joined.clustering
    return Figure(
        example.on_graph(
            forest("cluster", "", groups.parent),
            forest("tree", "group", groups.parent),
            Layer("sample", "centre", groups.centres),
        ),
        {"round": joined.round, "groups": len(groups.centres)},
    )


def why_in_general(example: Example, _: Choices) -> Figure:
    graph, added = example.graph, _three_rounds(example.graph)
    groups, length = added[-1].clustering, example.voice.length
    way = _way_round(graph, added)
    x, y, legs = way[0], way[-1], [*map(graph.weight, way, way[1:])]
    facts = {
        "x": who(x),
        "y": who(y),
        "length": length(graph.weight(x, y)),
        "legs": len(legs),
        "longest": length(max(legs)),
    }
    return Figure(
        example.on_graph(
            forest("cluster", "group", groups.parent),
            walk("missing", "dropped", [x, y]),
            walk("in spanner", "the way round", way),
            Layer("sample", "centre", groups.centres),
            Layer("end", "", [way[1]], tags={way[1]: "z"}),  # a layer of three may lose a name
            Layer("end", "", [x, y], tags={x: "x", y: "y"}),
        ),
        facts,
    )
