"""What is gained, what an exponent hides, and what is open."""

import numpy as np

from engine import exponents
from engine.methods import METHODS
from stretchscope.course.lesson import far_route
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, retold, teach
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost import race
from stretchscope.scenes.model import Chart, Scene
from stretchscope.scenes.text import tint

TITLE, PAGE, EXAMPLE = "What is gained, and what is open", "Compare", DENSE
_DENSITIES = np.linspace(1, 2, 61).tolist()
_CURVES = {
    "thorup-zwick": ("Thorup–Zwick", "faint", "dashdot"),
    "wulff-nilsen": ("Wulff-Nilsen", "faint", "dash"),
    "subquadratic": ("Theorem 1", "kept", "solid"),
    "spanner-table": ("Theorem 2", "sample", "longdash"),
}


def _times(k: int) -> Chart:
    marks = [
        plots.curve(
            title, _DENSITIES, [METHODS[name].time_exponent(k, a) for a in _DENSITIES], *look
        )
        for name, (title, *look) in _CURVES.items()
        if k >= METHODS[name].least_k
    ]
    marks.append(
        plots.curve("n²: Baswana–Kavitha", [1, 2], [exponents.baswana_kavitha(k)] * 2, "ink", "dot")
    )
    marks.append(plots.curve("m: reading the graph", [1, 2], [1, 2], "missing", "dot"))
    return plots.chart(
        f"Predicted time, with k = {k}",
        marks,
        plots.axis("a, where m = n^(a)"),
        plots.axis("exponent of the time"),
    )


def gained(_: Example, choices: Choices) -> Scene:
    k = choices.dial("k", "k", range(3, 11), 3)
    old, new = (METHODS[name].time_exponent(k, 1) for name in ("wulff-nilsen", "spanner-table"))
    before = f"Wulff-Nilsen's from n^({old:.3f})" if old <= 2 else "Wulff-Nilsen's never is"
    return teach(
        "What is gained",
        "The promise is the same, and so, roughly, is the space. What falls is the time.\n"
        "Nothing can be faster than reading the m edges. For k = 3, 4 and 5, Theorem 1 is the "
        "first to stay below n² whenever m does. From k = 4 on, Theorems 2 and 3 meet the line "
        "of m on sparser graphs than any construction before them.\n"
        "**Try it:** move k.",
        f"At k = {k}, {tint('sample', 'Theorem 2')} is about linear in m from m = n^({new:.3f}) "
        f"on; {before}.",
        [],
        charts=[_times(k)],
    )


def hidden(example: Example, choices: Choices) -> Scene:
    return retold(
        "What an exponent hides",
        "An exponent says who wins when n is huge. It hides that Theorem 1 builds several "
        "oracles where Thorup–Zwick builds one.\n"
        "And work is the textbook's count. The code here first drops the edges that can enter no "
        "cluster, which helps Thorup–Zwick most. By the looks that it really takes, or **arcs "
        "scanned**, the old method wins on our small graph.",
        race.three_counts(example.bench, choices),
    )


def open_problem(_: Example, __: Choices) -> Scene:
    scene = teach(
        "What is still open",
        "For k = 2, that is stretch 3, the paper leaves open whether the time can stay below n² "
        "whenever m does.\n"
        "Its own way does not reach there. With k−1 = 1 level, the far oracle stores all of S "
        "for every vertex, so S may have only √n members. Then Gₛ may keep n·√n edges, each seen "
        "√n times: n².\n"
        "Also open: for each k, how sparse a graph can be and still be built in linear time.",
        "At k = 2 the best bounds known are Thorup–Zwick's up to m = "
        f"n^({2 - exponents.oracle(0, 0, 2)}), and n² from there on. Between that and the line of "
        "m, nothing is known to be possible.",
        [],
        charts=[_times(2)],
    )
    return asking(
        scene,
        "Which of these would be new?",
        "Stretch 3, built below n² on a graph of n^(1.9) edges.",
        "That is the case k = 2, where the paper's bound is no better than n².",
        {
            "Stretch 5, built below n² on a graph of n^(1.9) edges.": (
                "Stretch 5 is k = 3. Which theorem covers that?"
            ),
            "Stretch 3, with about n·√n entries.": (
                "You built that one in the first sitting. The question is the time."
            ),
        },
    )


def recap(_: Example, __: Choices) -> Scene:
    return retold(
        "Sitting 3 in short",
        "**A spanner** keeps a vertex's shortest edges, and one to each neighbouring group. It "
        "stretches by at most 2k′−1.\n"
        "**The far route** crosses it between pivots, by a table. **Shortcuts** leave only the piece "
        "from u to v to be stretched, which pays for a sparser spanner. Unweighted, an added error pays for "
        "more.\n"
        "**Open:** stretch 3, below n² whenever m is.\n"
        "That is the lesson. In **Practice** you run the algorithms yourself.",
        far_route.route(far_route.EXAMPLE, Choices({})),
    )


STEPS = gained, hidden, open_problem, recap
