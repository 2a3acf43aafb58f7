"""Chapters 1 to 4: the problem, and Thorup and Zwick's answer."""

from dataclasses import replace

import numpy as np

from engine.build import build
from engine.notation import number, sub
from engine.pivots import search_from
from stretchscope.course.lesson.example import Example, told_as
from stretchscope.scenes import pseudocode
from stretchscope.scenes.bunches import bunches_show
from stretchscope.scenes.common import result, truth, whole_graph
from stretchscope.scenes.model import Gauge, Layer, Question, Scene, ends, forest, walk
from stretchscope.scenes.query import answer_scene, lookup_scene
from stretchscope.scenes.questions import pivot_question
from stretchscope.scenes.text import count, listed, tint, vertices, who


def problem(example: Example) -> list[Scene]:
    voice, told, graph, k = example.voice, example.told, example.voice.graph, example.oracle.plan.k
    search, d = search_from(graph, told.u), voice.length(told.distance)
    settled = np.flatnonzero(search.h <= told.distance)
    answer, pair = answer_scene(voice, told), ends(told.u, told.v)
    return [
        told_as(
            "How far is it?",
            "A **distance oracle** is a data structure that answers this at once, for any two "
            "vertices u and v of a graph G.\n"
            "Its answer, the **estimate**, is the length of a real route, or **walk**. It is never "
            "below the true distance d, and never above a "
            "promised **bound**. The estimate divided by d is the **stretch**.\n"
            "**Try it:** click two airports. Then press → to go on.",
            answer.text,
            answer.panels,
            example.gauge,
        ),
        told_as(
            "A table is too big",
            "Why not store every distance? Write n for the number of vertices. There are about "
            "n²/2 pairs, so a thousand times the vertices need a million times the memory.\n"
            "For a road map or a social network, that is out of reach.",
            f"These are the routes from {who(told.u)} alone. For all n = {graph.n:,} airports a "
            f"table needs {graph.n * (graph.n - 1) // 2:,} entries; "
            f"the oracle has {example.oracle.size:,}.",
            example.on_graph(
                forest("routes", "shortest routes", search.parent), Layer("end", "", [told.u])
            ),
        ),
        told_as(
            "A search is too slow",
            "Why not store nothing, and run Dijkstra's algorithm for each question? Write m for the "
            "number of edges. A search may have to look at all m of them, every time.\n"
            "An oracle lies between the two: far smaller than the table, far quicker than the search.",
            f"To get from {who(told.u)} to {who(told.v)}, Dijkstra settles every airport within {d}: "
            f"{len(settled):,} of {graph.n:,}, in a graph of m = {graph.m:,} edges.",
            example.on_graph(truth(told), Layer("settled", "settled", settled, named=False), pair),
        ),
        told_as(
            "The bargain",
            "Thorup and Zwick let you choose a whole number k. Their oracle stores about "
            "k·n^(1+1/k) entries, answers after a few lookups, and has stretch at most 2k−1.\n"
            "A larger k gives a smaller oracle and a looser promise. "
            "The next three chapters show how it works.",
            f"With k = {k} the bound is {2 * k - 1}·d = {voice.length(told.bound)}, and the "
            f"{tint('walk', f'estimate, {voice.length(told.estimate)},')} is within it.",
            answer.panels,
            example.gauge,
            question=Question(
                f"Here k = {k} and d = {d}. What is the largest estimate that the oracle may give?",
                "number",
                [told.bound],
                f"The bound is (2·{k} − 1)·{number(told.distance)} = {number(told.bound)}.",
                example.on_graph(truth(told), pair),
            ),
        ),
    ]


def pivots(example: Example) -> list[Scene]:
    voice, told, graph = example.voice, example.told, example.voice.graph
    found, top = example.oracle.structures[0].pivots[1], example.oracle.structures[0].clusters[1]
    sample = Layer("sample", "S", found.members)
    outsiders = np.flatnonzero(found.h > 0).tolist()
    x = next(v for v in (told.u, told.v, outsiders[0]) if v in outsiders)

    def by_pivot(u: int, v: int) -> float:
        return float(found.h[u] + top.distance[top.position(found.pivot[u], v)])

    def detour(title: str, prose: str, u: int, v: int) -> Scene:
        exact, p, length = example.oracle.explain(u, v), found.pivot[u], by_pivot(u, v)
        far = found.h[u] <= exact.distance
        text = (
            f"By way of {tint('sample', f'p({who(u)}) = {who(p)}')}, {who(v)} is {number(found.h[u])} + "
            f"{number(length - found.h[u])} = {tint('walk', number(length))} away, against "
            f"d = {number(exact.distance)}. Here h(u) {'≤' if far else '>'} d, so stretch 3 is "
            f"{'' if far else 'not '}assured, and it is {length / exact.distance:.2f}."
        )
        route = walk("walk", "by way of the pivot", found.path_from(u), top.path_from(v, p)[::-1])
        gauge = Gauge(exact.distance, length, 2 * found.h[u] + exact.distance)
        return told_as(
            title, prose, text, example.on_graph(route, truth(exact), sample, ends(u, v)), gauge
        )

    edges = [(u, v) for edge in graph.edges.tolist() for u, v in (edge, edge[::-1])]
    worst = max(edges, key=lambda edge: by_pivot(*edge) / graph.weight(*edge))
    return [
        told_as(
            "A few landmarks",
            "Start with k = 2, which promises stretch 3.\n"
            "Choose about √n of the vertices, normally at random, and call this **sample** S. Let every "
            "vertex store its distance to each member of S. That is n·√n "
            "entries, far fewer than n²/2 once n is large.",
            f"The {tint('sample', 'sample S')} is {listed([who(s) for s in found.members])}. The "
            f"{graph.n} vertices store {top.entry.nnz} distances to them.",
            example.on_graph(sample),
        ),
        told_as(
            "Pivots",
            "The member of S that is nearest to a vertex v is its **pivot**, written p(v). The "
            "distance to it is h(v).\n"
            "Nearest means along the edges, adding up their lengths; not as the crow flies.",
            f"Every vertex has its way to a pivot: p({who(x)}) = {who(found.pivot[x])}, and "
            f"h({who(x)}) = {number(found.h[x])}.",
            example.on_graph(
                forest("region", "", found.parent),
                forest("forest", "ways to the pivots", found.parent),
                walk("to pivot", "", found.path_from(x)),
                sample,
                Layer("end", "", [x]),
            ),
            question=pivot_question(voice, [whole_graph(graph)], found, "S", search_from(graph, x)),
        ),
        detour(
            "Go by the pivot",
            "To get from u to v, go to p(u) and on to v. Both legs are stored.\n"
            "At worst the second leg comes back through u, so the total is at most 2·h(u) + d. "
            "If h(u) ≤ d, that is at most 3·d.\n"
            "**Try it:** click two vertices, and look for a pair with a stretch above 3.",
            told.u,
            told.v,
        ),
        detour(
            "The catch",
            "When v is nearer to u than u's pivot is, the trip to the pivot can be out of all "
            "proportion.\nSo pivots serve far pairs. Near pairs need something else.",
            *worst,
        ),
    ]


def bunches(example: Example) -> list[Scene]:
    voice, told, graph = example.voice, example.told, example.voice.graph
    part, u, v = example.oracle.structures[0], told.u, told.v
    found, bunch, run = part.pivots[1], part.clusters[0].bunch(v), part.query(u, v)
    h, d, near, last = number(found.h[v]), number(told.distance), run[0].hit, run[-1]
    ball = Layer(
        "member",
        f"B({who(v)})",
        [w for w, _ in bunch],
        tags={w: f"({number(x)})" for w, x in bunch if w != v},
    )
    to_pivot = [
        walk("to pivot", "way to its pivot", found.path_from(v)),
        Layer("sample", "S", found.members),
    ]
    names = listed([who(w) for w, _ in bunch]) or "nobody"
    if near:
        outcome = (
            f"{who(u)} is in the bunch, so the stored distance {tint('walk', d)} is the answer."
        )
    else:
        outcome = (
            f"The answer goes by {tint('sample', f'p({who(v)}) = {who(last.pivot)}')}: {h} + "
            f"{number(last.onward)} = "
            f"{tint('walk', number(last.estimate))}, within 3·d = {number(told.bound)}."
        )
    deeper = build(
        graph, "thorup-zwick", 3, samples=[found.members, found.members[1:2]]
    ).structures[0]
    overview = bunches_show(voice, deeper, v).scenes[0]
    stored = sum(len(level.bunch(v)) for level in deeper.clusters)
    return [
        told_as(
            "Remember the neighbourhood",
            "Let each vertex v also store its distance to every vertex that is strictly nearer "
            "than its pivot. That set is its **bunch**, B(v).\n"
            "Bunches are small. Walking outwards from v, you expect to meet a member of the random "
            "sample after about √n vertices, and there the bunch stops.",
            f"{who(v)} is h = {h} from its pivot, so its {tint('bunch', 'bunch')} holds {names}.",
            example.on_graph(*to_pivot, ball, Layer("end", "", [v])),
        ),
        told_as(
            "One test",
            "A question to the oracle is a **query**. It starts with one test: is u in B(v)?\n"
            "If so, the exact distance is stored. If not, we have learnt something: u is no nearer to v "
            "than v's pivot is, that is, h(v) ≤ d.\n**Try it:** click two other vertices.",
            f"{who(u)} is {d} from {who(v)}, and h({who(v)}) = {h}, so it is "
            f"{tint('bunch', 'in') if near else tint('missing', 'not in')} the bunch.",
            example.on_graph(*to_pivot, truth(told), ball, ends(u, v)),
            question=Question(
                f"{who(u)} is {d} from {who(v)}, and h({who(v)}) = {h}. Is {who(u)} in B({who(v)})?",
                "choice",
                [0 if near else 1],
                f"The bunch holds what is strictly nearer than {h}, and "
                f"{d} is {'' if near else 'not '}below {h}.",
                example.on_graph(*to_pivot, truth(told), ends(u, v)),
                options=["Yes", "No"],
            ),
        ),
        told_as(
            "Stretch 3 for every pair",
            "A failed test is good news, for h(v) ≤ d is just what "
            "makes the way by v's pivot at most 3·d.\n"
            "So swap the roles of the two ends, and go by that "
            "pivot. Either way the stretch is at most 3.\n"
            "The full oracle makes this run twice, once from each end, and keeps the smaller answer.",
            outcome,
            example.on_graph(
                walk("walk", "this run's walk", part.walk(last)),
                truth(told),
                to_pivot[1],
                ends(u, v),
            ),
            Gauge(told.distance, last.estimate, told.bound),
        ),
        told_as(
            "More levels",
            "For a larger k, sample the sample. A₀ is all the vertices, A₁ a sample of them, A₂ a "
            "sample of A₁, and so on: k **levels** in all.\n"
            "On level i, pᵢ(v) is the nearest member of Aᵢ, at distance hᵢ(v). The bunch Bᵢ(v) holds "
            "the members of Aᵢ nearer than hᵢ₊₁(v). Above the last level there is "
            "no set, so hₖ is ∞: the last bunch has no limit.",
            f"With k = 3, A₁ = S and A₂ just {who(found.members[1])}, {who(v)} stores a "
            f"{tint('sample', 'pivot')} on each level and "
            f"{tint('bunch', vertices(stored))} in its bunches.",
            overview.panels,
            *overview.blocks,
        ),
    ]


def tight_case(example: Example) -> list[Scene]:
    voice, told, part = example.voice, example.told, example.oracle.structures[0]
    sets = [
        Layer(role, f"A{sub(i)}", part.pivots[i].members)
        for i, role in ((1, "pivot"), (2, "rival"))
    ]
    proses = [
        "The query climbs the levels. On level i it tests whether pᵢ(u) is in Bᵢ(v). On level 0 "
        "the pivot of u is u itself.\nAfter a miss, u and v swap names.",
        "The miss showed that the other end has a pivot on the next level at most d farther away. "
        "So h has grown from 0 to at most d.\nNow the same test, one level up.",
        "After a second miss, h is at most 2·d.\nOn the last level the bunch has no limit, so this "
        "test cannot miss, and the answer is the way to the pivot and on to the other end.",
    ]
    tests = []
    for lookup, prose in zip(told.answers[0].runs[0], proses, strict=True):
        scene = lookup_scene(voice, part, lookup)
        code = replace(
            pseudocode.query(part.part, "test hit" if lookup.hit else "test swap"),
            title="The query",
        )
        tests.append(
            told_as(
                f"Level {lookup.level}",
                prose,
                scene.text,
                scene.panels,
                code,
                question=scene.question if not lookup.hit else None,
            )
        )
    return [
        told_as(
            "Can it really be 2k−1?",
            "Most answers are far better than promised. Here is a graph, with samples chosen out of "
            "spite, on which the promise is only just kept.\nEvery edge has length 1, and k = 3. The "
            "code below is the whole query; in it, d(x, y) is the distance between x and y.",
            f"{who(told.u)} and {who(told.v)} are neighbours, but each {tint('sample', 'sample')} "
            "keeps one step farther away from them than the one before.",
            example.on_graph(*sets, ends(told.u, told.v)),
            replace(pseudocode.query(part.part, ""), title="The query"),
        ),
        *tests,
        told_as(
            "That is the whole proof",
            "Each miss adds at most d to h, and there are at most k−1 misses. The answer is at "
            "most 2·h + d, which makes 2(k−1)·d + d = (2k−1)·d.\n"
            "This path meets every one of those limits exactly.",
            f"The {tint('walk', 'walk')} goes out to the pivot and "
            f"back: {count(len(told.path) - 1, 'edge')} "
            f"for a distance of {number(told.distance)}, which is exactly the bound.",
            example.on_graph(*result(told), *sets),
            example.gauge,
        ),
    ]
