"""Both tools with a single set: right for every pair, and not fast enough."""

from dataclasses import replace

from engine import exponents
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, retold, teach
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import one_set
from stretchscope.scenes.model import Layer, Panel, Scene
from stretchscope.scenes.text import tint

TITLE, PAGE, EXAMPLE = "One set is not enough", "Cost", DENSE.changed(panel="Hierarchy")


def both_tools(example: Example, _: Choices) -> Scene:
    tier, survey = example.oracle.tiers[0], example.study.survey
    whole, n = int((survey.rank == 0).sum()), example.graph.n
    near = [Layer("kept", "edge of Gₛ", edges=tier.keep)]
    far = [whole_graph(example.graph), Layer("sample", "S", tier.pivots.members, named=False)]
    return teach(
        "Put the two together",
        "Build two oracles, ask both, and return the smaller answer.\n"
        "The **near** one is Thorup–Zwick on Gₛ. It serves every pair whose path Gₛ keeps.\n"
        "The **far** one is parameterized: on all of G, from S, with k−1 levels. It serves every "
        "pair whose path breaks.\n"
        "Gₛ falls apart, but no harm is done: where no next pivot can be reached, the bunch takes "
        "every member that can be.\n"
        "That is a whole oracle of stretch 2k−1. Neither part has both many edges and many "
        "searches.",
        f"Of the {len(survey.us):,} pairs, "
        f"{tint('kept', f'{whole:,} have a shortest path in Gₛ')}. The other "
        f"{len(survey.us) - whole:,} are {tint('sample', 'within d of S')}.",
        [
            Panel(near, "Near", f"{tier.graph.m} edges; starts from all {n} vertices"),
            Panel(
                far,
                "Far",
                f"{example.graph.m:,} edges; starts from {len(tier.pivots.members)} vertices",
            ),
        ],
    )


def opposed(example: Example, choices: Choices) -> Scene:
    return retold(
        "How large should S be?",
        "The near oracle wants a large S, since Gₛ may have up to about n²/|S| edges.\n"
        "The far oracle wants a small S, since it looks along all m edges up to about |S|^(1/(k−1)) "
        "times.\n"
        "**Try it:** move |S|, and try to make both cheap.",
        one_set.measured(example.bench, choices),
    )


def too_slow(example: Example, choices: Choices) -> Scene:
    a = choices.dial("a", "m", (1.5, 1.6, 1.7, 1.8, 1.85, 1.9, 1.95), 5, lambda a: f"n^({a})")
    scene = one_set.predicted(replace(example.bench, imagined=a), choices)
    x = exponents.one_set_x(3, a)
    time = exponents.one_set(3, a, x)
    side = tint("kept", "below n²") if time < 2 else tint("missing", "above n²")
    told = retold(
        "No set's bound is low enough",
        "For large n, what counts is the **exponent**: the power of n in the time. Write m = "
        "n^(a) and |S| = n^(1−x), so a larger x is a smaller set.\n"
        "**Near:** up to n²/|S| = n^(1+x) edges, seen n^(1/k) times. Its exponent, 1 + x + 1/k, "
        "rises with x.\n"
        "**Far:** n^(a) edges, seen |S|^(1/(k−1)) times. Its exponent, a + (1−x)/(k−1), falls.\n"
        "The slower part decides, so the best set is where they cross. Baswana and Kavitha "
        "had reached n², so the aim is to stay below that whenever m does.\n"
        "**Try it:** move m. Where does one set fail?",
        scene,
        text=f"With k = 3 and m = n^({a}), the lines cross at x = {x:.3f}. That best set's bound is "
        f"n^(1+{x:.3f}+1/3) = n^({time:.3f}), which is {side}.",
    )
    return asking(
        told,
        "Why can no single set keep both bounds low on a dense graph?",
        "It must be large for Gₛ, yet small for G.",
        "One set has two jobs that pull against each other. The cure is to give them to "
        "different sets.",
        {
            "Some pairs are served by neither part.": (
                "Every path is either whole or broken in Gₛ. The trouble is the time."
            ),
            "Finding the pivots of S takes too long.": (
                "That is one search, whatever the size of S. Look at the two lines."
            ),
        },
    )


STEPS = both_tools, opposed, too_slow
