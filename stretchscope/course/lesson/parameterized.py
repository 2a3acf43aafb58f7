"""An oracle that starts from a set: fewer searches, a detour, and one level less."""

from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.figure import Ask, Figure, gauge
from stretchscope.course.lesson.small_set import KEPT, PIVOTS, SAMPLE, SMALL, marked
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth
from stretchscope.scenes.model import Layer, Table, forest, walk
from stretchscope.scenes.text import who

PAGE = "Query"
EXAMPLE = SMALL
_LARGER = DENSE.changed(method="parameterized", k=2, samples={"S": first_set()})
_ASKED_K = 4  # not the k of the example, whose 2 levels would give the answer away


def skip(_: Example, __: Choices) -> Figure:
    example = _LARGER
    base = example.oracle.structures[0].pivots[0]
    ours, theirs = (
        each.oracle.total_work
        for each in (example, example.changed(method="thorup-zwick", samples={}))
    )
    return Figure(
        example.on_graph(
            forest("region", "", base.parent),
            forest("forest", "ways to S", base.parent),
            Layer("sample", "S", base.members),
        ),
        {"work": ours, "usual_work": theirs},
        voice=example.voice,
    )


def _pair(u: int, v: int) -> Layer:
    return marked({u: "u", v: "v"}, [u, v])


def detour(example: Example, _: Choices) -> Figure:
    told = example.usual
    hu, hv, d = PIVOTS.h[told.u], PIVOTS.h[told.v], told.distance
    ways = walk("to pivot", "way to S", PIVOTS.path_from(told.u), PIVOTS.path_from(told.v))
    facts = {"d": d, "hu": hu, "hv": hv, "h": min(hu, hv)}
    facts |= {"bound": told.bound, "estimate": told.estimate}
    slips = {
        2 * max(hu, hv) + 3 * d: {"farther": True},
        min(hu, hv) + 3 * d: {"one_way": True},
        3 * d: {"no_detour": True},
    }
    marks = truth(told), SAMPLE, _pair(told.u, told.v)
    return Figure(
        example.on_graph(walk("walk", "the oracle's walk", told.path), *marks),
        facts,
        [gauge(told)],
        ask=Ask(
            example.on_graph(ways, *marks), (), kind="number", answers=[told.bound], slips=slips
        ),
    )


def one_level_fewer(example: Example, _: Choices) -> Figure:
    told, k = example.usual, _ASKED_K
    nearer = min(told.u, told.v, key=lambda end: PIVOTS.h[end])
    way = walk("to pivot", "way to S", PIVOTS.path_from(nearer))
    facts = {"nearer": who(nearer), "h": PIVOTS.h[nearer], "d": told.distance}
    facts |= {"k": k, "fewer": k - 1, "promise": 2 * k - 1, "rest": 2 * k - 3}
    rows = [[str(j), f"{2 * j - 1}·d", f"{2 * j + 1}·d"] for j in range(1, k + 1)]
    return Figure(
        example.on_graph(truth(told), way, SAMPLE, _pair(told.u, told.v)),
        facts,
        [Table("", ["levels", "Thorup–Zwick", "from S, if h ≤ d"], rows, [k - 2])],
        ask=Ask(blocks=(), kind="number", answers=[k - 1], slips={k: {"same": True}}),
    )


def served(example: Example, choices: Choices) -> Figure:
    told = example.told(choices)
    nearer, d = min(told.u, told.v, key=lambda end: PIVOTS.h[end]), told.distance
    h = PIVOTS.h[nearer]
    facts = {"nearer": who(nearer), "h": h, "d": d, "near": h <= d}
    facts |= {"bound": told.bound, "promise": 5 * d}
    route = (
        [walk("to pivot", "way to S", PIVOTS.path_from(nearer)), truth(told)]
        if h <= d
        else [walk("edge", "their path, whole in Gₛ", told.shortest_path)]
    )
    return Figure(example.on_graph(KEPT, *route, SAMPLE, _pair(told.u, told.v)), facts)
