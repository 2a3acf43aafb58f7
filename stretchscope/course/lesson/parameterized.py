"""An oracle that starts from a set: fewer searches, a detour, and one level less."""

from stretchscope.course.lesson.example import DENSE, Example, first_set
from stretchscope.course.lesson.figure import Ask, Figure, gauge
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.model import Layer, Table, ends, forest, walk
from stretchscope.scenes.text import who

PAGE = "Query"
EXAMPLE = DENSE.changed(method="parameterized", k=2, samples={"S": first_set()}, u="Oak", v="Tulip")


def skip(example: Example, _: Choices) -> Figure:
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
    )


def detour(example: Example, _: Choices) -> Figure:
    told, base = example.usual, example.oracle.structures[0].pivots[0]
    hu, hv, d = base.h[told.u], base.h[told.v], told.distance
    sample = Layer("sample", "S", base.members, named=False)
    ways = walk("to pivot", "way to S", base.path_from(told.u), base.path_from(told.v))
    facts = {
        "d": d,
        "hu": hu,
        "hv": hv,
        "h": min(hu, hv),
        "bound": told.bound,
        "estimate": told.estimate,
        "hit": who(example.oracle.structures[0].best(told.u, told.v).pivot),
    }
    slips = {
        2 * max(hu, hv) + 3 * d: {"farther": True},
        min(hu, hv) + 3 * d: {"one_way": True},
        3 * d: {"no_detour": True},
    }
    asked = example.on_graph(ways, truth(told), sample, ends(told.u, told.v))
    return Figure(
        example.on_graph(*result(told), sample),
        facts,
        [gauge(told)],
        ask=Ask(asked, blocks=(), kind="number", answers=[told.bound], slips=slips),
    )


def one_level_fewer(example: Example, choices: Choices) -> Figure:
    told, base = example.told(choices), example.oracle.structures[0].pivots[0]
    nearer, d = min(told.u, told.v, key=lambda end: base.h[end]), told.distance
    h = base.h[nearer]
    facts = {
        "nearer": who(nearer),
        "h": h,
        "d": d,
        "bound": told.bound,
        "near": h <= d,
        "promise": 5 * d,
    }
    misses = Table(
        "",
        ["after", "Thorup–Zwick", "from S"],
        [
            ["no miss", "h = 0", "h ≤ d"],
            ["1 miss", "h ≤ d", "h ≤ 2·d"],
            ["2 misses", "h ≤ 2·d", ""],
        ],
    )
    sample = Layer("sample", "S", base.members, named=False)
    return Figure(example.on_graph(*result(told), sample), facts, [gauge(told), misses])
