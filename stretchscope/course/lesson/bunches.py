"""Bunches mend the near pairs, stay small, and complete the query for k = 2."""

from dataclasses import replace

from engine.bunches import Lookup
from engine.notation import number
from stretchscope.course.lesson.example import BY_HAND, Example
from stretchscope.course.lesson.telling import asking, gauge, retold, teach, with_question
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.cost import size
from stretchscope.scenes.model import Layer, Question, Scene, Table, ends, walk
from stretchscope.scenes.text import listed, tint, who

TITLE, PAGE = "Bunches and the query", "Bunches"
EXAMPLE = BY_HAND.changed(u="Oat", v="Yew")


def _around(example: Example, v: int) -> list[Layer]:
    part = example.oracle.structures[0]
    bunch = dict(part.clusters[0].bunch(v))
    return [
        walk("to pivot", "way to its pivot", part.pivots[1].path_from(v)),
        Layer("sample", "S", part.pivots[1].members),
        Layer(
            "member",
            f"B({who(v)})",
            [*bunch],
            tags={w: f"({number(d)})" for w, d in bunch.items() if w != v},
        ),
    ]


def neighbourhood(example: Example, choices: Choices) -> Scene:
    [v] = choices.vertices("vertex", example.graph.n, [example.usual.v])
    part = example.oracle.structures[0]
    names = listed([who(w) for w, _ in part.clusters[0].bunch(v)]) or "nobody"
    scene = size.line(replace(example.bench, focus=v), choices)
    return teach(
        "Remember the neighbourhood",
        "Mend the near pairs. Let each vertex v also store its distance to every vertex that is "
        "nearer than its pivot. That set is its **bunch**, B(v).\n"
        "Strictly nearer: one that ties with the pivot stays out. So v is in its own bunch, "
        "unless it is in S.\n"
        "Below, the vertices stand in a line by distance from v.\n"
        "**Try it:** click a vertex.",
        f"{who(v)} is h = {number(part.pivots[1].h[v])} from its pivot, so its "
        f"{tint('bunch', 'bunch')} holds {names}. On the line, it ends at the first "
        f"{tint('sample', 'member of S')}.",
        example.on_graph(*_around(example, v), Layer("end", "", [v])),
        charts=scene.charts,
    )


def small(example: Example, choices: Choices) -> Scene:
    scene = retold(
        "Why bunches are small",
        "The line is fixed by the graph, but the sample is random. Its √n marks cut the line "
        "into gaps, and no gap is favoured. So on average each holds about n/√n = √n vertices at "
        "most.\n"
        "The bunch is the first gap. All the bunches together thus take at most about n·√n entries, like "
        "the landmarks.\n"
        "**Try it:** draw more samples, and watch the mean settle.",
        size.draws(replace(example.bench, focus=example.usual.v), choices),
    )
    return asking(
        scene,
        "A vertex has a thousand close neighbours. Why is its bunch still small, on average?",
        "One of them is soon sampled, and it stops there.",
        "Only the order on the line matters, and a random mark comes after about √n places on "
        "any line.",
        {
            "The oracle cuts every bunch off at √n members.": (
                "Nothing is cut off: an unlucky sample gives a long bunch."
            ),
            "It is not: in a dense region bunches are large.": (
                "Crowding changes the distances on the line. Does it move the first mark?"
            ),
        },
    )


def one_test(example: Example, choices: Choices) -> Scene:
    told, part = example.told(choices), example.oracle.structures[0]
    u, v, run = told.u, told.v, part.query(told.u, told.v)
    h, d, near, last = number(part.pivots[1].h[v]), number(told.distance), run[0].hit, run[-1]
    if near:
        outcome = f"{who(u)} is {tint('bunch', 'in the bunch')}, so the stored {tint('walk', d)} is the answer."
    else:
        outcome = (
            f"{who(u)} is {tint('missing', 'not in')} the bunch, so go by "
            f"{tint('sample', f'p({who(v)}) = {who(last.pivot)}')}: {h} + {number(last.onward)} = "
            f"{tint('walk', number(last.estimate))}, within 3·d = {number(told.bound)}."
        )
    *ways, bunch = _around(example, v)
    scene = teach(
        "A miss is good news",
        "A question to the oracle is a **query**. It starts with one test: is u in B(v)? If so, "
        "the exact distance is stored.\n"
        "If not, we have learnt that u is no nearer to v than v's pivot is: h(v) ≤ d. That is "
        "enough to keep the way by a pivot within 3·d. It must be v's pivot, so the two ends "
        "**swap** roles.\n"
        "**Try it:** click two vertices.",
        outcome,
        example.on_graph(
            walk("walk", "the answer", part.walk(last)), truth(told), ways[1], bunch, ends(u, v)
        ),
    )
    question = Question(
        f"{who(u)} is {d} from {who(v)}, and h({who(v)}) = {h}. Is {who(u)} in B({who(v)})?",
        "choice",
        [0 if near else 1],
        f"The bunch holds what is strictly nearer than {h}, and {d} is "
        f"{'' if near else 'not '}below {h}.",
        example.on_graph(*ways, truth(told), ends(u, v)),
        options=["Yes", "No"],
        otherwise="Compare the two numbers again. A tie is out, and anything nearer than the pivot is in.",
    )
    return with_question(scene, question)


def _run(run: tuple[Lookup, ...]) -> str:
    hit = run[-1]
    if hit.level == 0:
        return f"{who(hit.a)} is in B({who(hit.b)}): {number(hit.estimate)}"
    return (
        f"{who(hit.b)} is not in B({who(hit.a)}), so by {who(hit.pivot)}: {number(hit.h)} + "
        f"{number(hit.onward)} = {number(hit.estimate)}"
    )


def both_ends(example: Example, choices: Choices) -> Scene:
    told, part = example.told(choices), example.oracle.structures[0]
    rows = [
        [
            who(end),
            *(
                ", ".join(f"{who(w)}\u00a0{number(d)}" for w, d in level.bunch(end)) or "empty"
                for level in part.clusters
            ),
        ]
        for end in (told.u, told.v)
    ]
    first, second = told.answers[0].runs
    scene = teach(
        "The whole query",
        "The oracle makes this run twice, once from each end, and returns the smaller answer.\n"
        "Look at what it reads: only the entries of u and of v, below. So each vertex could "
        "carry its entries as a **distance label**, and two labels alone would give the "
        "estimate. It only looks up pivots: another shared member may be better, but finding it "
        "would mean reading whole bunches.\n"
        "**Try it:** click two vertices, and check the answer from the table.",
        f"{_run(first)}. From the other end, {_run(second)}. The oracle returns "
        f"{tint('walk', number(told.estimate))}.",
        example.on_graph(*result(told), Layer("sample", "S", part.pivots[1].members)),
        gauge(told),
        Table("", ["", "its bunch", "its distances to S"], rows),
    )
    return asking(
        scene,
        "Two phones each hold only their own vertex's entries. Can they estimate their distance?",
        "Yes: the query reads nothing but those two vertices' entries.",
        "Each test looks for a pivot of one end among the entries of the other, so no map and no "
        "server is needed.",
        {
            "No: they also need the pivot's entries.": (
                "Both legs, u to the pivot and the pivot to v, are stored. By whom?"
            ),
            "Only if one is in the other's bunch.": (
                "After a miss the answer goes by a member of S. Who stores the distances to S?"
            ),
        },
    )


STEPS = neighbourhood, small, one_test, both_ends
