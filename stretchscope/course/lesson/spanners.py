"""What a spanner is, how Baswana and Sen build one, and why it stretches little."""

from dataclasses import replace
from functools import cache

import numpy as np

from engine.arrays import Ints, Mask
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
        f"Each other vertex beside a centre joins the nearest one's {tint('bunch', 'group')}, and "
        f"keeps that edge: {edges}.",
        "It also keeps its edges that are shorter than that one, and one with no centre to join "
        f"keeps them all: {edges}.",
        f"Each vertex keeps just its shortest remaining edge to each other group: {edges}. H ends "
        f"with {int(so_far.sum())} of the {graph.m}.",
    ][stage]
    scene = teach(
        "Building one",
        "This is Baswana and Sen's way, for k′ = 2 and stretch 3.\n"
        "**1.** Sample about √n centres.\n"
        "**2.** Each other vertex joins its nearest neighbouring centre, and keeps that edge. A "
        "centre with its joiners is a **group**.\n"
        "**3.** The vertex also keeps its shorter edges; with no centre beside "
        "it, all its edges. Like a bunch, they end at the first mark of a line: about √n.\n"
        "**4.** Of the edges not yet kept, every vertex keeps the shortest to each other group: "
        "√n more.\n"
        "That is at most about n·√n edges, with no search.\n"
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


def why_three(_: Example, __: Choices) -> Scene:
    graph, sampled, added = _small()
    kept, groups, way = _marked(graph, added), added[0].clustering, _way_round(graph, added)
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
        "From its far end, the centre leads to any member.",
        "It is the shortest that step 3 left, and step 3 left none shorter than its ends' joining "
        "edges. So none of the three is longer than the edge that they replace.",
        {
            "The other edges lie on no shortest path.": (
                "They may well. A spanner gives up exact paths, and keeps a way round."
            ),
            "The oracle stores the other edges' lengths.": (
                "There is no oracle yet: H alone must have a short way. Follow the arrows."
            ),
        },
    )


@cache
def _three_rounds(graph: Graph) -> list[EdgesAdded]:
    steps = weighted_spanner(graph, 3, Sampler(graph.n, 0, {}))
    return [step for step in steps if isinstance(step, EdgesAdded)]


def more_rounds(example: Example, choices: Choices) -> Scene:
    joins = [step for step in _three_rounds(example.graph) if step.rule == "join"]
    joined = choices.dial("rounds", "After round", joins, 1, lambda s: str(s.round), "choice")
    groups = joined.clustering
    return teach(
        "A larger k′",
        "At first each vertex is a group, and each edge is **undecided**. To **link** to a group, "
        "a vertex keeps its shortest undecided edge into it, and drops its others into it.\n"
        "Each of k′−1 rounds samples every group with chance 1/n^(1/k′). A vertex of any other group lines up "
        "the groups beside it, by its shortest undecided edge to each. It links to them in turn, "
        "up to the first sampled one, and joins that one. With none, it links to all and is "
        "done. Undecided edges inside a group are dropped.\n"
        "In the end each vertex links to every group beside it.\n"
        "**Size.** A line ends at its first mark, after about n^(1/k′) groups, and about as many "
        "remain in the end. So a vertex keeps at most about k′·n^(1/k′) edges, on average.\n"
        "**Try it:** go through the rounds.",
        f"Here k′ = 3. After round {joined.round}, "
        f"{tint('bunch', count(len(groups.centres), 'group'))} are left, and every member is "
        f"within {count(joined.round, 'edge')} of its {tint('sample', 'centre')}.",
        example.on_graph(
            forest("cluster", "", groups.parent),
            forest("tree", "group", groups.parent),
            Layer("sample", "centre", groups.centres),
        ),
    )


def why_in_general(example: Example, _: Choices) -> Scene:
    graph, added = example.graph, _three_rounds(example.graph)
    groups, length = added[-1].clustering, example.voice.length
    way = _way_round(graph, added)
    x, y, legs = way[0], way[-1], [*map(graph.weight, way, way[1:])]
    return teach(
        "Why it stretches by at most 2k′−1",
        "One fact carries it: **no edge on a member's way to its centre is longer than an "
        "undecided edge of that member.**\n"
        "It stays true when v joins by an edge v–w. Any shorter undecided edge of v led to a "
        "group earlier in its line, so it is now decided. And v–w was undecided at w, so no edge "
        "on w's way is longer.\n"
        "Now x links to y's group by x–z, and drops x–y. Both were undecided, and x–z is no "
        "longer. So no edge from z to the centre, or from there to y, is longer than x–y. Inside "
        "a group, just go through the centre.\n"
        "A round adds one edge to such a way. So the way round has at most 1 + (k′−1) + (k′−1) "
        "edges.",
        f"With k′ = 3, {tint('missing', f'{who(x)}–{who(y)}')}, of length "
        f"{length(graph.weight(x, y))}, is dropped. The {tint('kept', 'way round')} has "
        f"{count(len(legs), 'edge')}, each at most {length(max(legs))}.",
        example.on_graph(
            forest("cluster", "group", groups.parent),
            walk("missing", "dropped", [x, y]),
            walk("in spanner", "the way round", way),
            Layer("sample", "centre", groups.centres),
            Layer("end", "", [way[1]], tags={way[1]: "z"}),  # a layer of three may lose a name
            Layer("end", "", [x, y], tags={x: "x", y: "y"}),
        ),
    )


STEPS = sketch, built, why_three, more_rounds, why_in_general
