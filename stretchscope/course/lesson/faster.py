"""Chapters 5 to 8: how the paper builds the same guarantee faster."""

from dataclasses import replace

import numpy as np

from engine.notation import number
from engine.pivots import search_from
from stretchscope.course.lesson.example import Example, told_as
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.hierarchy import hierarchy_show, path_layers
from stretchscope.scenes.model import Layer, Question, Scene, Table, ends, forest, picture, walk
from stretchscope.scenes.query import answer_scene, offers_table
from stretchscope.scenes.questions import edge_question
from stretchscope.scenes.subgraph import subgraph_layers, subgraph_sentence
from stretchscope.scenes.text import count, listed, tint, vertices, who


def subgraph(example: Example) -> list[Scene]:
    voice, told, graph = example.voice, example.told, example.voice.graph
    level = replace(example.oracle.levels[0], name="S")
    h, sample = level.pivots.h, Layer("sample", "S", level.pivots.members)
    kept = Layer("subgraph", "edge of Gₛ", edges=level.keep)
    x = int(h.argmax())
    y, weight = [arc for arc in graph.neighbours(x) if arc[1] < h[x]][-1]
    question, search = edge_question(voice, level, x, y), search_from(level.graph, x)
    inside = np.flatnonzero(search.h < h[x])
    if missing := told.missing[0]:
        lacks = tint("missing", f"lacks {count(len(missing), 'edge')}")
        verdict = (
            f"The path {lacks} in Gₛ, and indeed h(u) = "
            f"{number(h[told.u])} and h(v) = {number(h[told.v])} are "
            f"both at most d = {number(told.distance)}."
        )
    else:
        verdict = f"The path from {who(told.u)} to {who(told.v)} is whole in Gₛ. Click two vertices farther apart."
    ways = walk(
        "to pivot", "way to the pivot", *(level.pivots.path_from(end) for end in (told.u, told.v))
    )
    return [
        told_as(
            "Building is the slow part",
            "Finding the bunches takes many searches, and about m·n^(1/k) steps in all. On a **dense** "
            "graph, one with very many more edges than vertices, that "
            "can exceed n², the size of the whole table.\n"
            "Kadria and Roditty keep the same promise and build faster. Their first tool, from "
            "Baswana and Kavitha, is to search a graph with fewer edges.\n"
            "Here an edge's length is the square of its length on "
            "screen, so many short hops beat one long one.",
            f"This graph G has n = {graph.n} vertices and m = {graph.m:,} edges, and a new random "
            f"{tint('sample', 'sample S')} of {len(level.pivots.members)}.",
            example.on_graph(sample),
        ),
        told_as(
            "Which edges matter nearby?",
            "As before, h(v) is the distance from v to S.\n"
            "Keep an edge only if it is strictly shorter than h at one of its ends, or at both. The kept "
            "edges form a graph called Gₛ.",
            f"{who(x)}–{who(y)} {tint('kept', 'stays')}: its length {number(weight)} is below "
            f"h({who(x)}) = {number(h[x])}.",
            example.on_graph(
                walk(
                    "to pivot",
                    "way to the pivot",
                    level.pivots.path_from(x),
                    level.pivots.path_from(y),
                ),
                walk("edge", "kept", [x, y]),
                sample,
                Layer("end", "its ends", [x, y]),
            ),
            question=question,
        ),
        told_as(
            "The graph Gₛ",
            "Write |S| for the size of S. On average about n²/|S| edges stay, or fewer: the larger the "
            "sample, the sparser Gₛ.\n"
            "A member of S has h = 0 and loses all its edges, and Gₛ usually falls apart. That is "
            "no fault. Two facts make it useful.\n**Try it:** point "
            "at an edge to see why it stays or goes.",
            subgraph_sentence(voice, level),
            picture(*subgraph_layers(level)),
        ),
        told_as(
            "First fact: near things survive",
            "If a vertex is nearer to v than v's pivot is, the shortest path to it is whole in Gₛ "
            "(Baswana and Kavitha; Lemma 3 in the paper).\n"
            "So an oracle built on Gₛ alone already serves the near pairs.",
            f"{who(x)} is {number(h[x])} from S. The {vertices(len(inside) - 1)} nearer than that are "
            "all reached in Gₛ, at their true distances.",
            picture(
                kept,
                walk(
                    "tree", "their shortest paths", *(search.path_from(v) for v in inside.tolist())
                ),
                Layer("member", "nearer than the pivot", inside),
                sample,
                Layer("end", "", [x]),
            ),
        ),
        told_as(
            "Second fact: a break is good news",
            "If Gₛ drops an edge of the shortest path, that edge's ends are close to S. Then u and v "
            "are both within d of S (Lemma 4).\n"
            "You have seen h ≤ d before: it is when going by a pivot "
            "is safe.\n**Try it:** click two vertices.",
            verdict,
            picture(kept, ways, *path_layers(told, missing), sample),
        ),
    ]


def parameterized(example: Example) -> list[Scene]:
    told, part = example.told, example.oracle.structures[0]
    base, k = part.pivots[0], example.oracle.plan.k
    sample, pair = Layer("sample", "S", base.members), ends(told.u, told.v)
    hu, hv, d = base.h[told.u], base.h[told.v], told.distance
    ways = walk("to pivot", "way to S", base.path_from(told.u), base.path_from(told.v))
    sum_ = f"2·{number(min(hu, hv))} + {2 * k - 1}·{number(d)} = {number(told.bound)}"
    close = min(hu, hv) <= d
    return [
        told_as(
            "Skip the first level",
            "The second tool is Roditty, Thorup and Zwick's **parameterized oracle**, with a given set "
            "S as its first level A₀. The paper extends it to pairs with no end in S.\n"
            "Only members of S start searches, so it takes about m·|S|^(1/k) steps instead of m·n^(1/k).",
            f"Only the {len(base.members)} members of a new "
            f"{tint('sample', 'sample S')} can be in a bunch; every "
            "other vertex enters the oracle through its pivot.",
            example.on_graph(
                forest("region", "", base.parent),
                forest("forest", "ways to S", base.parent),
                sample,
            ),
        ),
        told_as(
            "The price is a detour",
            "A query now starts with h₀ above 0: the distance to S. That is paid twice, out and back, "
            "by whichever end is nearer to S.\nSo the bound is 2·min(h(u), h(v)) + (2k−1)·d (Lemma 10).",
            f"The bound is {sum_}, and the {tint('walk', f'estimate is {number(told.estimate)}')}.",
            example.on_graph(*result(told), sample),
            example.gauge,
            question=Question(
                f"Here k = {k}, d = {number(d)}, h(u) = {number(hu)} and "
                f"h(v) = {number(hv)}. What is the bound?",
                "number",
                [told.bound],
                f"It is {sum_}.",
                example.on_graph(ways, truth(told), sample, pair),
            ),
        ),
        told_as(
            "One level fewer pays for it",
            "If an end is within d of S, the detour costs at most 2·d. That is just what one more "
            "level would cost: two levels promise 3·d, and three promise 5·d.\n"
            "So for such pairs, a parameterized oracle keeps Thorup–Zwick's promise with one level "
            "fewer. The previous chapter found such pairs: those whose path breaks in Gₛ.\n"
            "**Try it:** click two vertices.",
            f"The nearer end is {number(min(hu, hv))} from S and d = {number(d)}, so the bound of "
            f"{number(told.bound)} with {k} levels is {'within' if close else 'above'} the "
            f"{2 * k + 1}·d = {number((2 * k + 1) * d)} that Thorup–Zwick promises with {k + 1}.",
            example.on_graph(ways, truth(told), sample, pair),
            example.gauge,
        ),
    ]


def hierarchy(example: Example) -> list[Scene]:
    told, levels = example.told, example.oracle.levels
    overview = hierarchy_show(example.voice, example.oracle, told).scenes[0]
    captions = [
        f"|{each.name}| = {len(each.pivots.members)}, {count(each.graph.m, 'edge')}"
        for each in levels
    ]
    # G is left out, so that the other four are large enough to read.
    panels = [
        replace(panel, caption=caption)
        for panel, caption in zip(overview.panels, captions, strict=False)
    ]
    question = overview.question
    assert question
    asked = [replace(panel, caption="") for panel in question.panels[:-1]]
    bare = [
        replace(
            panel,
            layers=[x for x in panel.layers if x.role in ("kept", "sample")],
            caption=shown.caption,
        )
        for panel, shown in zip(asked, panels, strict=True)
    ]
    part = example.oracle.structures[told.proof.part or 0].part
    if told.level == 0:
        text = f"The path is whole in {part.graph_name}, so the ordinary oracle there sees the true distance."
        ways = []
    else:
        start = example.oracle.structures[told.proof.part or 0].pivots[0]
        end = min(told.u, told.v, key=lambda v: start.h[v])
        text = (
            f"The path breaks in {levels[told.level - 1].graph_name} "
            f"and is whole in {part.graph_name}. There "
            f"{who(end)} is {number(start.h[end])} from "
            f"{tint('sample', part.base_name)}, within d = {number(told.distance)}."
        )
        ways = [
            walk("to pivot", f"way to {part.base_name}", start.path_from(end)),
            Layer("sample", part.base_name, start.members),
        ]
    ground = overview.panels[told.level].layers[0]
    return [
        told_as(
            "Smaller sets, denser graphs",
            "The paper's main idea is to repeat this. Take samples S₀, S₁, … up to a last one, Sₜ, each "
            "inside the one before. Their graphs Gₛ₀, Gₛ₁, … grow denser: this is the **hierarchy**.\n"
            "On Gₛ₀, build Thorup–Zwick. On each later graph, build a "
            "parameterized oracle that starts from the "
            "previous set.\nA denser graph gets a smaller set, so every level takes about the same time.",
            f"The {tint('sample', 'sets')} have "
            f"{listed([str(len(x.pivots.members)) for x in levels])} members, and "
            f"their graphs have {listed([str(x.graph.m) for x in levels])} {tint('kept', 'edges')}.",
            bare,
        ),
        told_as(
            "Every path fits somewhere",
            "Follow one shortest path up the hierarchy. Edges are only ever added, so there is a first "
            "graph in which the path is whole, if only G itself.\n"
            "The path is whole where a kept edge runs along every one of its steps.",
            overview.text,
            panels,
            question=replace(question, panels=asked),
        ),
        told_as(
            "That level answers for it",
            "On that level the path is whole, so its oracle sees the true distance d.\n"
            "On the level before, the path was broken, so an end is within d of that level's set. That is "
            "the very set from which this oracle starts: k−1 levels and the detour make (2k−1)·d.\n"
            "**Try it:** click two vertices.",
            text,
            picture(ground, *ways, truth(told), ends(told.u, told.v)),
        ),
    ]


def theorem_1(example: Example) -> list[Scene]:
    voice, told, oracle = example.voice, example.told, example.oracle
    last, answer = oracle.levels[-1], answer_scene(voice, told)
    offers = [each.estimate for each in told.answers]
    survey = example.study.survey
    only_in_g = np.flatnonzero(survey.level == len(oracle.levels))
    row = only_in_g[survey.distance[only_in_g].argsort(kind="stable")[len(only_in_g) // 2]]
    broken = oracle.explain(survey.us[row], survey.vs[row])
    plain = Table(
        "What each part offers", [], [[each.title, number(each.estimate)] for each in told.answers]
    )
    sizes = [[each.name, f"{each.x:.2f}", str(len(each.pivots.members))] for each in oracle.levels]
    return [
        told_as(
            "One more oracle",
            "Some paths are broken even in the last graph of the hierarchy. Their ends are within d of the "
            "last set, Sₜ.\nSo add one parameterized oracle on all of G, "
            "starting from Sₜ. G is dense, but Sₜ is tiny. "
            "Now every pair is served: this is **Theorem 1**.",
            f"{len(only_in_g):,} of the {len(survey.us):,} pairs need G, such as {who(broken.u)} and "
            f"{who(broken.v)}. The oracle on G starts from just "
            f"{tint('sample', f'the {vertices(len(last.pivots.members))} of {last.name}')}.",
            picture(
                Layer("subgraph", f"edge of {last.graph_name}", edges=last.keep),
                *path_layers(broken, broken.missing[-1]),
                Layer("sample", last.name, last.pivots.members),
            ),
        ),
        told_as(
            "Ask them all",
            "A query cannot know where its path first fits, so it "
            "asks every part. Each offer is the length "
            "of a real walk, or ∞ if the part knows none, so the smallest is safe to return.\n"
            "The part returned need not be the one that the proof of the bound uses.\n"
            "In the table, ADO(graph, levels) is a Thorup–Zwick oracle, and ADOₚ(graph, levels, set) a "
            "parameterized one.",
            answer.text,
            answer.panels,
            offers_table(told),
            example.gauge,
            question=Question(
                f"These are the offers for {who(told.u)} and {who(told.v)}. What is the estimate?",
                "number",
                [told.estimate],
                f"It is the smallest of {listed([number(x) for x in offers])}.",
                example.on_graph(ends(told.u, told.v)),
                blocks=[plain],
            ),
        ),
        told_as(
            "Choosing the sizes",
            "Sizes are written as powers: Sᵢ has n^(1−xᵢ) members. "
            "Given x₀, each later xᵢ is set so that its level takes as long as the first.\n"
            "A large x₀ makes the hierarchy slow; a small one makes "
            "the last oracle slow. Theorem 1 balances "
            "the two. For every k ≥ 3 the time then grows more slowly than n², as long as m does.",
            f"For m = {voice.graph.m:,} and k = {oracle.plan.k}, the "
            f"balance is at x₀ = {oracle.plan.xs[0]:.2f}, "
            f"which gives {tint('sample', 'S₀')} its {len(oracle.levels[0].pivots.members)} members.",
            example.on_graph(
                Layer("pivot", "S₀", oracle.levels[0].pivots.members),
                Layer("sample", last.name, last.pivots.members),
            ),
            Table("The sets", ["set", "xᵢ", "size"], sizes),
        ),
    ]
