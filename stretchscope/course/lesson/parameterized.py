"""An oracle that starts from a set: fewer searches, a detour, and one level less."""

from engine.notation import number
from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.telling import asking, gauge, teach, with_question
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.model import Layer, Question, Scene, Table, ends, forest, walk
from stretchscope.scenes.text import tint, who

TITLE, PAGE = "Starting from a set", "Query"
EXAMPLE = DENSE.changed(method="parameterized", k=2, samples={"S": first_set()}, u="Oak", v="Tulip")


def skip(example: Example, _: Choices) -> Scene:
    base = example.oracle.structures[0].pivots[0]
    ours, theirs = (
        each.oracle.total_work
        for each in (example, example.changed(method="thorup-zwick", samples={}))
    )
    return teach(
        "Fewer searches",
        "The second tool is Roditty, Thorup and Zwick's **parameterized oracle**: Thorup–Zwick, "
        "but with S as its first level A₀, in place of all the vertices. The paper extends it to "
        "pairs with no end in S.\n"
        "Only members of S have clusters. The line is now |S| long instead of n, so a bunch has "
        "on average at most about |S|^(1/k) members, and the work is at most of order m·|S|^(1/k). A "
        "small set makes it cheap.",
        f"Every vertex enters through its pivot in {tint('sample', 'the same S')}. With 2 levels "
        f"the work is {ours:,}, against {theirs:,} when starting from all the vertices.",
        example.on_graph(
            forest("region", "", base.parent),
            forest("forest", "ways to S", base.parent),
            Layer("sample", "S", base.members),
        ),
    )


def detour(example: Example, _: Choices) -> Scene:
    told, base = example.usual, example.oracle.structures[0].pivots[0]
    hu, hv, d = base.h[told.u], base.h[told.v], told.distance
    worked = f"2·{number(min(hu, hv))} + 3·{number(d)} = {number(told.bound)}"
    sample = Layer("sample", "S", base.members, named=False)
    ways = walk("to pivot", "way to S", base.path_from(told.u), base.path_from(told.v))
    scene = teach(
        "The price is a detour",
        "Recall that the answer is at most 2·h + d, and that each miss adds at most d to h. But "
        "h no longer starts at 0. It starts at the distance to S, which is thus paid twice.\n"
        "The oracle runs from both ends, so the nearer one counts. The bound is 2·min(h(u), "
        "h(v)) plus the usual one for that many levels (Lemma 10). For these 2 levels, that is "
        "plus 3·d.",
        f"The bound is {worked}. The better of the two runs ends with a hit for "
        f"{who(example.oracle.structures[0].best(told.u, told.v).pivot)}, and its "
        f"{tint('walk', f'walk is {number(told.estimate)}')}.",
        example.on_graph(*result(told), sample),
        gauge(told),
    )
    slips = {
        2 * max(hu, hv)
        + 3 * d: "That takes the farther end. The oracle keeps the better of its two runs.",
        min(hu, hv) + 3 * d: "The way to S is paid twice: out and back.",
        3 * d: "That is Thorup–Zwick's bound. Add the detour to S.",
    }
    question = Question(
        f"With 2 levels, d = {number(d)}, h(u) = {number(hu)} and h(v) = {number(hv)}. What is the "
        "bound?",
        "number",
        [told.bound],
        f"It is {worked}.",
        example.on_graph(ways, truth(told), sample, ends(told.u, told.v)),
        remarks=slips,
        otherwise="Double the smaller h, and add 3·d.",
    )
    return with_question(scene, question)


def one_level_fewer(example: Example, choices: Choices) -> Scene:
    told, base = example.told(choices), example.oracle.structures[0].pivots[0]
    nearer, d = min(told.u, told.v, key=lambda end: base.h[end]), told.distance
    h = base.h[nearer]
    verdict = tint("kept", "within") if h <= d else tint("missing", "above")
    scene = teach(
        "One level fewer pays for it",
        "If an end is within d of S, the detour costs at most 2·d. That is just what one level "
        "costs. So build only k−1 levels: 2·d + (2k−3)·d is (2k−1)·d, the usual promise.\n"
        "And the last chapter found such pairs: all whose path breaks in Gₛ.\n"
        "**Try it:** click two vertices, and hunt for a pair whose bound is above 5·d.",
        f"{who(nearer)} is {number(h)} from S, and d = {number(d)}. With 2 levels the bound is "
        f"{number(told.bound)}, which is {verdict} the 5·d = {number(5 * d)} that k = 3 promises.",
        example.on_graph(*result(told), Layer("sample", "S", base.members, named=False)),
        gauge(told),
        Table(
            "",
            ["after", "Thorup–Zwick", "from S"],
            [
                ["no miss", "h = 0", "h ≤ d"],
                ["1 miss", "h ≤ d", "h ≤ 2·d"],
                ["2 misses", "h ≤ 2·d", ""],
            ],
        ),
    )
    return asking(
        scene,
        "For a path that breaks in Gₛ, why do k−1 levels keep the promise of 2k−1?",
        "Reaching S costs no more than one miss.",
        "The break does the job of the first miss, and k−1 levels allow only k−2 more.",
        {
            "Fewer levels always stretch less, so any pair is safe.": (
                "A pair that is close together, and far from S, pays a detour of far more than 2·d."
            ),
            "The oracle on Gₛ supplies the missing level.": (
                "That oracle has lost this path. What does the break say about h?"
            ),
        },
    )


STEPS = skip, detour, one_level_fewer
