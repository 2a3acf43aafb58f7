"""What a distance oracle is for, and what it promises."""

import numpy as np

from engine.pivots import search_from
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.telling import asking, gauge, retold, teach
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.model import Layer, Scene, Table, ends, forest
from stretchscope.scenes.query import answer_scene
from stretchscope.scenes.text import tint, who
from stretchscope.setups.settings import Settings

TITLE, PAGE = "The problem", "Query"
EXAMPLE = Example(Settings("flights", "thorup-zwick", 3, u="Seattle", v="Houston IAH"))


def how_far(example: Example, choices: Choices) -> Scene:
    told = example.told(choices)
    return retold(
        "How far is it?",
        "A route planner, a search that ranks people by closeness, and a router choosing a "
        "server all ask this millions of times, on one huge graph G. A nearly right answer will "
        "do.\n"
        "A **distance oracle** is built once, and then answers at once for any vertices u and v. "
        "Its **estimate** is the length of a real route, or **walk**: never below the distance "
        "d, and never above a promised **bound**. The estimate divided by d is the **stretch**.\n"
        "**Try it:** click two airports.",
        answer_scene(example.voice, told),
        gauge(told),
    )


def table(example: Example, _: Choices) -> Scene:
    n, u = example.graph.n, example.usual.u
    routes = forest("routes", "shortest routes", search_from(example.graph, u).parent)
    return teach(
        "A table is too big",
        "Why not store every distance? Write n for the number of vertices. There are about n²/2 "
        "pairs, so a thousand times the vertices need a million times the memory.\n"
        "Call one stored distance an **entry**. A map of ten million junctions would need fifty "
        "million million of them.",
        f"These are the routes from {who(u)} alone. For all n = {n} airports a table needs "
        f"{n * (n - 1) // 2:,} entries.",
        example.on_graph(routes, Layer("end", "", [u])),
    )


def search(example: Example, _: Choices) -> Scene:
    told, graph = example.usual, example.graph
    settled = np.flatnonzero(search_from(graph, told.u).h <= told.distance)
    return teach(
        "A search is too slow",
        "Why not store nothing, and run Dijkstra's algorithm for each question? Write m for the "
        "number of edges. A search may have to look at all m of them, every time.\n"
        "An oracle lies between the two: far smaller than the table, far quicker than the search.",
        f"To get from {who(told.u)} to {who(told.v)}, Dijkstra settles every airport within "
        f"{example.voice.length(told.distance)}: {len(settled)} of {graph.n}, in a graph of "
        f"m = {graph.m:,} edges.",
        example.on_graph(
            truth(told), Layer("settled", "settled", settled, named=False), ends(told.u, told.v)
        ),
    )


def bargain(example: Example, choices: Choices) -> Scene:
    k = choices.dial("k", "k", range(1, 5), 2)
    chosen, n = example.changed(k=k), example.graph.n
    told, length = chosen.usual, example.voice.length
    rows = [
        [str(each), str(2 * each - 1), f"{example.changed(k=each).oracle.size:,}"]
        for each in range(1, 5)
    ]
    scene = teach(
        "The bargain",
        "Thorup and Zwick (2001) let you choose a whole number k. Their oracle stores at most about "
        "k·n^(1+1/k) entries, and has stretch at most 2k−1. With k = 1 each vertex stores all n "
        "distances and one entry more, so every pair is stored twice.\n"
        "This lesson has three sittings. The first builds that oracle, and the others build it "
        "faster.\n"
        "**Try it:** move k.",
        f"With k = {k} the oracle has {chosen.oracle.size:,} entries for these {n} airports. It "
        f"{tint('walk', f'answers {length(told.estimate)}')}, within {2 * k - 1}·d = "
        f"{length(told.bound)}.",
        example.on_graph(*result(told)),
        gauge(told),
        Table("", ["k", "stretch", "entries"], rows, [k - 1]),
    )
    return asking(
        scene,
        "An oracle of stretch 3 answers 900 km. What do you know of the true distance?",
        "It is from 300 to 900 km.",
        "The estimate is a real walk, so d is at most 900; and it is at most 3·d, so d is at "
        "least 300.",
        {
            "It is from 900 to 2,700 km.": (
                "The estimate is the length of a real walk. Can d be longer than a walk?"
            ),
            "It is 300 km.": "Stretch 3 is only the worst that may happen.",
        },
    )


STEPS = how_far, table, search, bargain
