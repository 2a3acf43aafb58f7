"""Gₛ: what it keeps, why it is sparse, and what a missing edge proves."""

from dataclasses import replace

import numpy as np

from engine.notation import number
from engine.pivots import edges_kept, find_pivots, search_from
from engine.samples import Sampler
from engine.steps import Tier
from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.telling import asking, retold, teach, with_question
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost import size
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Scene, picture, walk
from stretchscope.scenes.questions import edge_question
from stretchscope.scenes.text import tint, vertices, who

TITLE, PAGE, EXAMPLE = "A sparser graph", "Construction", DENSE.changed(u="Oak", v="Tulip")


def _tier(example: Example) -> Tier:
    return replace(example.oracle.tiers[0], name="S")


def _sample(tier: Tier) -> Layer:
    return Layer("sample", "S", tier.pivots.members, named=False)


def the_paper(example: Example, _: Choices) -> Scene:
    graph, level = example.graph, _tier(example)
    return teach(
        "The paper",
        "From now on, **the paper** is Kadria and Roditty's of 2025. It keeps Thorup–Zwick's "
        "promise and about its size, and builds faster on dense graphs.\n"
        "The work was edges × searches: m·n^(1/k). The paper has an older tool for each factor. "
        "This chapter has the one for fewer edges, from Baswana and Kavitha.",
        f"This graph G has n = {graph.n} vertices and m = {graph.m:,} edges. Take a new random "
        f"{tint('sample', 'sample S')} of {len(level.pivots.members)}, which stays for this "
        "chapter and the next.",
        example.on_graph(_sample(level)),
    )


def rule(example: Example, _: Choices) -> Scene:
    tier = _tier(example)
    h, x = tier.pivots.h, int(tier.pivots.h.argmax())
    y, weight = [arc for arc in example.graph.neighbours(x) if arc[1] < h[x]][-1]
    scene = teach(
        "Which edges matter nearby?",
        "As before, h(v) is the distance from v to S. Far pairs can go by a pivot, so only the "
        "near ones need edges, and only short edges.\n"
        "Keep an edge if it is strictly shorter than h at one of its ends, or at both. The kept "
        "edges form the graph **Gₛ**.",
        f"{who(x)}–{who(y)} {tint('kept', 'stays')}: its length {number(weight)} is below "
        f"h({who(x)}) = {number(h[x])}.",
        example.on_graph(
            walk(
                "to pivot", "way to the pivot", tier.pivots.path_from(x), tier.pivots.path_from(y)
            ),
            walk("edge", "kept", [x, y]),
            _sample(tier),
            Layer("end", "its ends", [x, y]),
        ),
    )
    hint = "One end is enough: compare the length with the larger of the two distances."
    return with_question(scene, replace(edge_question(example.voice, tier, x, y), otherwise=hint))


def sparse(example: Example, choices: Choices) -> Scene:
    bench = example.changed(method="thorup-zwick", k=2, samples={"A1": first_set()}).bench
    [v] = choices.vertices("vertex", example.graph.n, bench.search.members.tolist())
    scene = size.short_edges(replace(bench, focus=v), choices)
    return retold(
        "Why Gₛ is sparse",
        "An edge at v that is shorter than h(v) leads to a vertex nearer than v's pivot: into "
        "v's bunch.\n"
        "So v keeps no more edges than its bunch has members. You know how many that is: one gap "
        "of the line, about n/|S|, where |S| is the size of S.\n"
        "In all, about n²/|S| edges stay at most, on average, however many G has.\n"
        "**Try it:** click a vertex.",
        scene,
        text=scene.text[scene.text.index("Such an edge") :].replace(
            "Such an edge", "An edge shorter than h"
        ),
    )


def resized(example: Example, choices: Choices) -> Scene:
    graph, n = example.graph, example.graph.n
    wanted = choices.dial("size", "|S|", (1, 2, 4, 8, 16, 32), 3)
    [members] = Sampler(n, example.settings.seed, {}).nested(["S0"], np.arange(n), [wanted])
    keep = edges_kept(graph, find_pivots(graph, members))
    scene = teach(
        "The graph Gₛ",
        "A member of S loses all its edges: its own h is 0, and a neighbour's h is at most the "
        "edge between them.\n"
        "So Gₛ usually falls apart. That is no fault: the next two steps show what it is good for.\n"
        "**Try it:** move |S|.",
        f"With {tint('sample', f'|S| = {wanted}')}, Gₛ has {tint('kept', f'{int(keep.sum()):,}')} "
        f"of the {graph.m:,} edges. The bound on the average, n²/|S|, is {n * n // wanted:,}.",
        example.on_graph(
            Layer("kept", "edge of Gₛ", edges=keep), Layer("sample", "S", members, named=False)
        ),
    )
    return asking(
        scene,
        "S gains more members. What happens to Gₛ?",
        "It gets sparser, as each h can only fall.",
        "A larger set is nearer to everybody, which shortens the bunches and with them the list "
        "of kept edges.",
        {
            "It gets denser: more members bring more edges.": (
                "Members keep no edges at all. What happens to h(v) when S grows?"
            ),
            "Nothing: it depends only on the edges' lengths.": (
                "Each length is compared with h, and h depends on S."
            ),
        },
    )


def near_survive(example: Example, _: Choices) -> Scene:
    tier = _tier(example)
    h, x = tier.pivots.h, int(tier.pivots.h.argmax())
    search = search_from(tier.graph, x)
    inside = np.flatnonzero(search.h < h[x])
    return teach(
        "Near pairs survive",
        "Let v be nearer to u than S is, and walk the shortest path from u to v.\n"
        "At every vertex on the way, v is still nearer than S: otherwise u could reach S through "
        "that vertex as soon as v. So the next edge, which is no longer than the rest of the "
        "path, is shorter than h there. It stays.\n"
        "The whole path is in Gₛ, so an oracle on Gₛ alone serves the near pairs (Lemma 3).",
        f"{who(x)} is {number(h[x])} from S. The {vertices(len(inside) - 1)} nearer than that are "
        "all reached in Gₛ, at their true distances.",
        picture(
            Layer("subgraph", "edge of Gₛ", edges=tier.keep),
            walk("tree", "their shortest paths", *(search.path_from(v) for v in inside.tolist())),
            Layer("member", "nearer than S", inside),
            _sample(tier),
            Layer("end", "", [x], tags={x: "u"}),
        ),
    )


def a_break(example: Example, choices: Choices) -> Scene:
    told, tier = example.told(choices), _tier(example)
    h, missing, ways = tier.pivots.h, told.missing[0], []
    text = f"The path from {who(told.u)} to {who(told.v)} is whole in Gₛ. Click two vertices farther apart."
    if missing:
        x, y = missing[0]
        length = number(example.graph.weight(x, y))
        text = (
            f"Gₛ {tint('missing', f'drops {who(x)}–{who(y)}')}, of length {length}, and {who(x)} "
            f"has S within that: {number(h[x])} ≤ {length}. So both ends are within d = "
            f"{number(told.distance)} of S: h(u) = {number(h[told.u])} and h(v) = "
            f"{number(h[told.v])}."
        )
        ways = [
            Layer("vertex", "", [x, y], tags={x: "x", y: "y"}),
            walk(
                "to pivot", "turning off to S", tier.pivots.path_from(x), tier.pivots.path_from(y)
            ),
        ]
    scene = teach(
        "A break is good news",
        "Suppose that Gₛ drops an edge x–y of the shortest path. By the rule, S is then no "
        "farther from x than that edge is long.\n"
        "So u can follow the path to x, and turn off to S instead of crossing the edge. That is "
        "no longer than the path: h(u) ≤ d. Likewise v, by way of y (Lemma 4).\n"
        "**Try it:** click two vertices.",
        text,
        picture(
            Layer("subgraph", "edge of Gₛ", edges=tier.keep),
            *ways,
            *path_layers(told, missing),
            _sample(tier),
        ),
    )
    return asking(
        scene,
        "A shortest path from u to v loses an edge in Gₛ. What does that prove?",
        "That u and v are both within d of S.",
        "And h ≤ d makes going by a pivot safe. Either Gₛ keeps the path, or S is close.",
        {
            "That u and v are in different pieces of Gₛ.": (
                "Gₛ may still join them by a longer way. Why was the edge dropped?"
            ),
            "That the path runs through a member of S.": "It need only pass near one. How near, by the rule?",
        },
    )


STEPS = the_paper, rule, sparse, resized, near_survive, a_break
