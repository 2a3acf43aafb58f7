"""What a spanner is, how Baswana and Sen build one, and why it stretches little."""

from dataclasses import replace
from functools import cache

import numpy as np

from engine.arrays import Mask
from engine.graph import Graph
from engine.notation import number
from engine.samples import Sampler, uniform
from engine.spanners.weighted import weighted_spanner
from engine.steps import CentresSampled, EdgesAdded, drain
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, teach
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.model import Layer, Scene, forest, picture, walk
from stretchscope.scenes.text import Voice, count, listed, tint, who

TITLE, PAGE = "Spanners", "Construction"
EXAMPLE = DENSE.changed(method="spanner-table", k=8, u="Ash", v="Vine")


def sketch(example: Example, choices: Choices) -> Scene:
    graph, k = example.graph, choices.dial("spanner", "k′", range(1, 7), 1)
    kept = drain(weighted_spanner(graph, k, Sampler(graph.n, 0, {})))
    inside, whole = (
        each.distances_from(np.arange(graph.n)) for each in (graph.subgraph(kept), graph)
    )
    worst = (inside[whole > 0] / whole[whole > 0]).max()
    return teach(
        "A sketch of the whole graph",
        "Theorem 1's last oracle still grows clusters in all of G. A larger k leaves stretch to "
        "spare, and that can buy a sparser graph for the far pairs too.\n"
        "A **spanner** H is a subgraph that stretches no distance by more than 2k′−1, for a "
        "whole number k′ of its own. It needs at most about k′·n^(1+1/k′) edges. Unlike Gₛ, it "
        "never falls apart, but it may lengthen any path.\n"
        "**Try it:** move k′. On so small a graph, the factor k′ soon eats the gain.",
        f"With k′ = {k}, {tint('kept', f'H has {int(kept.sum()):,}')} of the {graph.m:,} edges. "
        f"It may stretch by {2 * k - 1}, and its worst pair here is stretched by {worst:.2f}.",
        example.on_graph(Layer("kept", "edge of H", edges=kept)),
    )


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


def built(_: Example, choices: Choices) -> Scene:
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
    edges = tint("kept", count(int(new.sum()), "new edge"))
    text = [
        f"The {tint('sample', 'centres')} are {listed([who(v) for v in sampled.kept])}. H has no "
        "edge yet.",
        f"Each vertex beside a centre joins the nearest one's {tint('bunch', 'group')}, and keeps "
        f"that edge: {edges}.",
        "It also keeps its edges that are shorter than that one, and a vertex beside no centre "
        f"keeps them all: {edges}.",
        f"Each vertex keeps just its shortest remaining edge to each other group: {edges}. H ends "
        f"with {int(so_far.sum())} of the {graph.m}.",
    ][stage]
    scene = teach(
        "Building one",
        "This is Baswana and Sen's way, for k′ = 2 and stretch 3.\n"
        "**1.** Sample about √n centres.\n"
        "**2.** Each vertex joins its nearest neighbouring centre. A centre with its joiners is "
        "a **group**.\n"
        "**3.** It keeps its edges that are shorter than the joining one; with no centre beside "
        "it, all its edges. Like a bunch, they end at the first mark of a line: about √n.\n"
        "**4.** Of the edges not yet kept, it keeps the shortest to each other group: √n more.\n"
        "That is about n·√n edges, with no search.\n"
        "**Try it:** go through the stages.",
        text,
        picture(
            whole_graph(graph),
            Layer("kept", "in H so far", edges=so_far),
            *[forest("cluster", "group", added[0].clustering.parent)] * bool(stage),
            Layer("edge", "added now", edges=new),
            Layer("sample", "centre", sampled.kept),
        ),
    )
    return replace(scene, voice=Voice(graph))


def why_three(_: Example, __: Choices) -> Scene:
    graph, sampled, added = _small()
    kept, groups = _marked(graph, added), added[0].clustering
    ways = []
    for x, y in (pair for edge in graph.edges[~kept].tolist() for pair in (edge, edge[::-1])):
        centre = int(groups.centre[y])
        doors = [z for z, _ in graph.subgraph(kept).neighbours(x) if groups.centre[z] == centre]
        if centre not in (groups.centre[x], y, -1) and doors and doors[0] != centre:
            ways.append([x, doors[0], centre, y])
    way = next(
        each
        for each in ways
        if max(map(graph.weight, each, each[1:])) <= graph.weight(each[0], each[-1])
    )
    x, y, legs = way[0], way[-1], [*map(graph.weight, way, way[1:])]
    length = number(graph.weight(x, y))
    scene = teach(
        "Why it stretches by at most 3",
        "Take an edge x–y that is left out. Then both ends are in groups, and their joining "
        "edges are no longer than x–y, or step 3 would have kept it.\n"
        "If they are in the same group, go through its centre: two edges.\n"
        "If not, step 4 kept the shortest edge from x into y's group that step 3 had left. So "
        "that edge is no longer than x–y, and the joining edge at its far end is no longer than "
        "it. So go there, to the centre, and on to y.\n"
        "At most three edges replace one, none of them longer. The same goes for every edge of "
        "any path.",
        f"{tint('missing', f'{who(x)}–{who(y)}')}, of length {length}, is left out. The "
        f"{tint('kept', 'way round')} is {' + '.join(map(number, legs))} = {number(sum(legs))} ≤ "
        f"3·{length}.",
        picture(
            Layer("subgraph", "edge of H", edges=kept),
            forest("cluster", "group", groups.parent),
            walk("missing", "left out", [x, y]),
            walk("in spanner", "the way round", way),
            Layer("sample", "centre", sampled.kept),
            Layer("end", "", [x, y], tags={x: "x", y: "y"}),
        ),
    )
    return asking(
        replace(scene, voice=Voice(graph)),
        "Why is one edge from x to each group enough?",
        "Each member is then two short edges on.",
        "A group is held together through its centre, so any one door into it serves all of its "
        "members.",
        {
            "The other edges lie on no shortest path.": (
                "They may well. A spanner gives up exact paths, and keeps a way round."
            ),
            "The oracle stores the other edges' lengths.": (
                "There is no oracle yet: H alone must have a short way. Follow the arrows."
            ),
        },
    )


def more_rounds(example: Example, choices: Choices) -> Scene:
    graph, k = example.graph, 3
    steps = [
        step
        for step in weighted_spanner(graph, k, Sampler(graph.n, 0, {}))
        if isinstance(step, EdgesAdded)
    ]
    joined = choices.dial(
        "rounds",
        "After round",
        [step for step in steps if step.rule == "join"],
        1,
        lambda step: str(step.round),
        "choice",
    )
    groups = joined.clustering
    return teach(
        "A larger k′",
        "Repeat steps 1 to 3 with whole groups, for k′−1 rounds. Each round keeps one group in "
        "n^(1/k′). A vertex of a dropped group joins the nearest kept one, and keeps its "
        "shortest edge to that group and to each nearer one. With no kept group beside it, it "
        "does so for all, and is done.\n"
        "**Size.** Those are the groups before the first mark of a line: about n^(1/k′) edges "
        "for each vertex and round. Only about n^(1/k′) groups remain for step 4.\n"
        "**Stretch.** A round widens a group by one edge, so a member needs at most k′−1 of them "
        "to reach its centre. Each vertex joined by its shortest open edge, and shorter ones "
        "were settled then. So no edge to the centre is longer than an edge that is dropped "
        "later. The way round is one edge in, k′−1 to the centre, and k′−1 out: 2k′−1.\n"
        "**Try it:** go through the rounds.",
        f"Here k′ = {k}. After round {joined.round}, "
        f"{tint('bunch', count(len(groups.centres), 'group'))} are left, and every member is "
        f"within {count(joined.round, 'edge')} of its {tint('sample', 'centre')}.",
        example.on_graph(
            forest("cluster", "", groups.parent),
            forest("tree", "group", groups.parent),
            Layer("sample", "centre", groups.centres),
        ),
    )


STEPS = sketch, built, why_three, more_rounds
