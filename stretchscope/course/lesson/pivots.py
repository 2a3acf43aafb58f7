"""A few landmarks serve the far pairs, and fail the near ones."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.notation import number
from engine.pivots import Pivots, find_pivots, search_from
from stretchscope.course.lesson.example import BY_HAND, Example
from stretchscope.course.lesson.telling import asking, teach, with_question
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth, whole_graph
from stretchscope.scenes.model import Gauge, Layer, Scene, ends, forest, walk
from stretchscope.scenes.questions import pivot_question
from stretchscope.scenes.text import listed, tint, who

TITLE, PAGE = "Pivots and stretch 3", "Construction"
EXAMPLE = BY_HAND.changed(u="Fir", v="Yew")


def _usual(example: Example) -> Pivots:
    return example.oracle.structures[0].pivots[1]


def _regions(found: Pivots) -> Sequence[Layer]:
    return (
        forest("region", "", found.parent),
        forest("forest", "ways to the nearest member", found.parent),
        Layer("sample", "S", found.members),
    )


def landmarks(example: Example, choices: Choices) -> Scene:
    graph = example.graph
    found = find_pivots(
        graph, np.array(choices.vertices("sample", graph.n, _usual(example).members.tolist()))
    )
    farthest = int(found.h.argmax())
    return teach(
        "A few landmarks",
        "Start with k = 2, which promises stretch 3.\n"
        "Choose about √n of the vertices, normally at random, and call this **sample** S. Every "
        "vertex stores its distance to each member. That is n·√n entries, far fewer than n²/2 "
        "once n is large.\n"
        "**Try it:** click three vertices to be S. How near can you bring it to everyone?",
        f"With {tint('sample', 'S')} as {listed([who(s) for s in found.members])}, the {graph.n} "
        f"vertices store {graph.n * len(found.members)} distances. Nobody is farther from S than "
        f"{who(farthest)}, at {number(found.h[farthest])}.",
        example.on_graph(*_regions(found)),
    )


def nearest(example: Example, _: Choices) -> Scene:
    found, graph, x = _usual(example), example.graph, example.usual.u
    scene = teach(
        "Pivots",
        f"From here on, S is {listed([who(s) for s in found.members])}.\n"
        "The member of S that is nearest to a vertex v is its **pivot**, p(v). The distance to "
        "it is h(v). Nearest means along the edges, adding up their lengths.\n"
        "If two are equally near, the pivot is the one that comes first in the graph's list of "
        "vertices. Here that list is alphabetical.",
        f"Every vertex has its way to a pivot: p({who(x)}) = {who(found.pivot[x])}, and "
        f"h({who(x)}) = {number(found.h[x])}.",
        example.on_graph(
            *_regions(found), walk("to pivot", "", found.path_from(x)), Layer("end", "", [x])
        ),
    )
    search = search_from(graph, x)
    question = pivot_question(example.voice, [whole_graph(graph)], found, "S", search)
    assert question
    hints = {
        s: f"{who(s)} is {number(search.h[s])} away, and another member is nearer."
        for s in found.members.tolist()
    }
    return with_question(
        scene, replace(question, remarks=hints, otherwise="The pivot is one of the squares.")
    )


def _by_pivot(example: Example, u: int, v: int) -> tuple[float, list[int]]:
    found = _usual(example)
    onward = search_from(example.graph, v)
    return found.h[u] + onward.h[found.pivot[u]], found.path_from(u) + onward.path_from(
        found.pivot[u]
    )[1:]


def _detour(example: Example, title: str, prose: str, u: int, v: int) -> Scene:
    found, exact, (length, route) = (
        _usual(example),
        example.oracle.explain(u, v),
        _by_pivot(example, u, v),
    )
    far = found.h[u] <= exact.distance
    text = (
        f"By way of {tint('sample', f'p({who(u)}) = {who(found.pivot[u])}')}, {who(v)} is "
        f"{number(found.h[u])} + {number(length - found.h[u])} = {tint('walk', number(length))} "
        f"away, against d = {number(exact.distance)}. Here h(u) {'≤' if far else '>'} d, so "
        f"stretch 3 is {'' if far else 'not '}assured, and it is {length / exact.distance:.2f}."
    )
    layers = (
        walk("walk", "by way of the pivot", route),
        truth(exact),
        Layer("sample", "S", found.members),
        ends(u, v),
    )
    bound = Gauge(exact.distance, length, 3 * exact.distance)
    return teach(title, prose, text, example.on_graph(*layers), bound)


def by_the_pivot(example: Example, choices: Choices) -> Scene:
    return _detour(
        example,
        "Go by the pivot",
        "To get from u to v, go to p(u) and on to v. Both legs are stored.\n"
        "The first leg is h(u). The second is no longer than going back to u and on to v: h(u) + "
        "d. So the total is at most 2·h(u) + d, and if h(u) ≤ d, that is at most 3·d.\n"
        "**Try it:** click two vertices, and hunt for a stretch above 3.",
        *choices.pair(example.graph.n, (example.usual.u, example.usual.v)),
    )


def catch(example: Example, _: Choices) -> Scene:
    graph = example.graph
    edges = [(u, v) for edge in graph.edges.tolist() for u, v in (edge, edge[::-1])]
    worst = max(edges, key=lambda edge: _by_pivot(example, *edge)[0] / graph.weight(*edge))
    scene = _detour(
        example,
        "The catch",
        "Here is the worst pair of neighbours. The trip to the pivot is out of all proportion.\n"
        "So pivots serve some pairs, and the others need something else.",
        *worst,
    )
    return asking(
        scene,
        "For which pairs can the way by p(u) be more than 3·d?",
        "Those where v is nearer to u than p(u) is.",
        "The way is at most 2·h(u) + d, which exceeds 3·d only if d < h(u). So only near pairs "
        "fail.",
        {
            "Those that are very far apart.": "For a far pair the detour, at most 2·h(u), is small beside d.",
            "Those with different pivots.": "The way uses only p(u). Compare its bound, 2·h(u) + d, with 3·d.",
        },
    )


STEPS = landmarks, nearest, by_the_pivot, catch
