"""Any k: samples of samples, the query that climbs them, and why it swaps."""

from dataclasses import replace
from functools import cache

from engine.build import build
from engine.graph import Graph
from engine.notation import number, sub
from engine.oracle import Oracle
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, gauge, retold, teach
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes import pseudocode
from stretchscope.scenes.bunches import bunches_show, telling_vertex
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth, whole_graph
from stretchscope.scenes.model import Gauge, Layer, Scene, Table, ends, picture, walk
from stretchscope.scenes.query import lookup_scene
from stretchscope.scenes.text import Voice, count, listed, tint, who
from stretchscope.setups.settings import Settings

TITLE, PAGE = "More levels", "Query"
EXAMPLE = Example(Settings("tight-path", "thorup-zwick", 3, u="L0", v="R0"))
_LARGER = DENSE.changed(method="thorup-zwick")
_ROLES = "pivot", "rival", "chosen rival", "hit"


def _sets(oracle: Oracle) -> list[Layer]:
    levels = zip(oracle.structures[0].pivots[1:], _ROLES, strict=False)
    return [
        Layer(role, f"A{sub(i)}", pivots.members, named=False)
        for i, (pivots, role) in enumerate(levels, 1)
    ]


def sample_the_sample(_: Example, choices: Choices) -> Scene:
    k = choices.dial("depth", "k", (2, 3, 4), 1, kind="choice")
    oracle, n = _LARGER.changed(k=k).oracle, _LARGER.graph.n
    sizes = [len(pivots.members) for pivots in oracle.structures[0].pivots]
    scene = teach(
        "Sample the sample",
        "The n·√n entries came from everyone storing all of S. To store less, store only the "
        "near members of S, and reach the others through a smaller sample of S.\n"
        "So take k sets, each about n^(1/k) times smaller than the one before. A₀ is all the "
        "vertices, A₁ a sample of A₀, A₂ a sample of A₁. These are the **levels**.\n"
        "In this graph an edge's length is the square of its length on screen, so several short "
        "hops beat one long one.\n"
        "**Try it:** change k.",
        f"On this larger graph n = {n}. With k = {k}, the {tint('sample', 'levels')} have "
        f"{listed([*map(str, sizes)])} vertices.",
        _LARGER.on_graph(*_sets(oracle)),
        Table("", [], [[f"A{sub(i)}", str(size)] for i, size in enumerate(sizes)]),
    )
    return replace(scene, voice=_LARGER.voice)


def each_level(_: Example, choices: Choices) -> Scene:
    part = _LARGER.oracle.structures[0]
    i = choices.dial("level", "Level", range(3), 0, kind="choice")
    scene = retold(
        "A pivot and a bunch on each",
        "Here k = 3, and the blue marks are always the next level. On level i, the pivot pᵢ(v) "
        "is the nearest member of Aᵢ, at distance hᵢ(v).\n"
        "The bunch Bᵢ(v) holds the members of Aᵢ that are nearer than the next level's pivot. "
        "The last level has no next, so its bunch is that whole set.\n"
        "Each bunch is again the first gap of a line, with on average at most about n^(1/k) "
        "members. So k bunches for each of n vertices make at most about k·n^(1+1/k) entries.\n"
        "**Try it:** go through the levels.",
        bunches_show(_LARGER.voice, part, telling_vertex(part)).scenes[1 + i],
    )
    return replace(scene, voice=_LARGER.voice)


def climb(example: Example, choices: Choices) -> Scene:
    part, run = example.oracle.structures[0], example.usual.answers[0].runs[0]
    lookup = choices.dial("test", "Test on level", run, 0, lambda each: str(each.level), "choice")
    scene = lookup_scene(example.voice, part, lookup)
    [panel] = scene.panels
    code = pseudocode.query(part.blueprint, "test hit" if lookup.hit else "test swap")
    return retold(
        "The query climbs",
        "On each level, test whether u's pivot is in v's bunch. On level 0 that pivot is u "
        "itself. After a miss, swap the ends and go up. The last level cannot miss.\n"
        "With bunches in hash tables, that is at most k look-ups, however large the graph.\n"
        "As before, the oracle runs this from both ends, and returns the smaller answer.\n"
        "**Try it:** go through the tests, on this path of edges of length 1.",
        replace(
            scene,
            panels=[
                replace(
                    panel, layers=[*panel.layers[:3], *_sets(example.oracle), *panel.layers[3:-1]]
                )
            ],
        ),
        replace(code, title="One run"),
    )


def price_of_a_miss(example: Example, _: Choices) -> Scene:
    part, told = example.oracle.structures[0], example.usual
    miss, after = told.answers[0].runs[0][1:]
    scene = teach(
        "A miss adds at most d to h",
        "Say that u's pivot is h away, and is not in v's bunch.\n"
        "v can reach that pivot in d + h, by way of u. The bunch stops at v's next pivot, and "
        "did not get this far. So v's next pivot is within d + h.\n"
        "h starts at 0, and there are at most k−1 misses, so it ends at most at (k−1)·d. The "
        "answer is at most 2·h + d, as before. That makes (2k−1)·d.",
        f"On level 1, h₁(u) = {number(miss.h)} and the test misses. So h₂(v) is at most d + h₁(u): "
        f"{number(after.h)} ≤ {number(told.distance)} + {number(miss.h)}.",
        example.on_graph(
            walk(
                "missing",
                "from v to the pivot that missed",
                [miss.b, *part.pivots[1].path_from(miss.a)],
            ),
            walk("to pivot", "from v to its next pivot", part.pivots[2].path_from(miss.b)),
            *_sets(example.oracle),
            ends(miss.a, miss.b),
        ),
    )
    return asking(
        scene,
        "The test “is p₁(u) in B₁(v)?” has missed. What has it shown?",
        "That v has a member of A₂ within d + h₁(u).",
        "The bunch ends at v's pivot in A₂, so that pivot is no farther from v than p₁(u) is.",
        {
            "That u has a member of A₂ within d + h₁(u).": "Whose bunch was it, and what makes that bunch end?",
            "That u and v are far apart.": "Here they are neighbours. A miss tells of the next sample, not of d.",
        },
    )


@cache
def _spiteful() -> Oracle:
    """A path on which, without the swap, every miss adds 2·d."""
    arch = sample_graph("tight-path", 5)
    names = ["Ash", "Bay", "Elm", "Fig", "Fir", "Hop", "Ivy", "Oak", "Rye", "Yew"]
    graph = Graph.from_arrays(names, arch.edges, arch.weights, positions=arch.positions)
    return build(graph, "thorup-zwick", 3, samples=[(0, 2, 6, 8), (0, 8)])


def without_the_swap(_: Example, choices: Choices) -> Scene:
    oracle = _spiteful()
    swap = choices.dial(
        "swap", "The swap", (False, True), 0, lambda on: "on" if on else "off", "choice"
    )
    told = oracle.explain(*choices.pair(oracle.graph.n, (2, 5), "ends"))
    hit = oracle.structures[0].query(told.u, told.v, swap)[-1]
    stretch = hit.estimate / told.distance
    scene = teach(
        "Why swap?",
        "A miss shows that v has a near pivot on the next level, so the swap tests v's pivot "
        "next.\n"
        "Without it we go on with u's. All we know is that u can reach v's pivot, for another d. "
        "Each miss then adds up to 2·d to h, not d, and a run may reach stretch 4k−3.\n"
        "So the swap is what lets **one run** keep the promise. Without it, only the second "
        "run, which tests v's pivots, would save us. With it, the second just improves the "
        "answer, and makes it the same both ways.\n"
        "**Try it:** with the swap off, click two neighbours near the middle, left one first, "
        "and hunt for a stretch above 5. Then turn it on.",
        f"One run from {who(told.u)} to {who(told.v)}, {'with' if swap else 'without'} the swap, "
        f"ends on level {hit.level} with {tint('walk', number(hit.estimate))}: stretch "
        f"{stretch:.3g}"
        + (f", which {tint('missing', 'breaks the promise')} of 5." if stretch > 5 else "."),
        picture(
            whole_graph(oracle.graph),
            walk("walk", "this run's walk", oracle.structures[0].walk(hit)),
            truth(told),
            *_sets(oracle),
            ends(told.u, told.v),
        ),
        Gauge(told.distance, hit.estimate, told.bound),
    )
    return replace(scene, voice=Voice(oracle.graph))


def tight(example: Example, choices: Choices) -> Scene:
    chosen = example.changed(k=choices.dial("k", "k", range(2, 5), 1, kind="choice"))
    told, k = chosen.usual, chosen.settings.k
    scene = teach(
        "Can it really be 2k−1?",
        "Most answers are far better than promised. But here the samples are chosen out of "
        "spite: each keeps one step farther from the middle than the one before.\n"
        "Every test but the last misses, from either end, and every miss adds exactly d to h, so "
        "2·d to the answer.\n"
        "**Try it:** change k.",
        f"{who(told.u)} and {who(told.v)} are neighbours. With k = {k} the {tint('walk', 'walk')} "
        f"goes out to the last pivot and back: {count(len(told.path) - 1, 'edge')}, exactly the "
        "bound.",
        chosen.on_graph(*result(told), *_sets(chosen.oracle)),
        gauge(told),
    )
    return replace(scene, voice=chosen.voice)


STEPS = sample_the_sample, each_level, climb, price_of_a_miss, without_the_swap, tight
