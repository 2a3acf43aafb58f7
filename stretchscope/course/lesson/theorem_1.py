"""The hierarchy and one last oracle: the whole construction, its balance, and the race."""

import math
from dataclasses import replace

from engine.exponents import near_part, set_size
from engine.notation import number
from engine.parameters import hierarchy_exponents, theorem_1_x0
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed
from stretchscope.course.lesson.sizes import power_of_ten, set_sizes
from stretchscope.course.lesson.three_tiers import (
    EXERCISE,
    STRANDED,
    WORKED,
    argument,
    small_oracle,
)
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, whole_graph
from stretchscope.scenes.cost import balance, race
from stretchscope.scenes.model import Gauge, Layer, Table, ends, picture, walk
from stretchscope.scenes.text import Voice, who

PAGE, EXAMPLE = "Query", DENSE
_HUGE, _TITLE = 10**12, "Predicted: the sets that make every tier cost the same"


def ask_them_all(_: Example, choices: Choices) -> Figure:
    oracle = small_oracle()
    graph, last = oracle.graph, oracle.tiers[-1]
    pair = choices.dial("path", "Pair", (WORKED, EXERCISE, STRANDED), 2, "–".join, "choice")
    told = oracle.explain(*map(graph.index, pair))
    offers = [each.estimate for each in told.answers]
    rows = [
        [f"on {inner.blueprint.graph_name}", number(offer)]
        for inner, offer in zip(oracle.structures, offers, strict=True)
    ]
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "last_set": last.name,
        "last_graph": last.graph_name,
        "offer": told.estimate,
        "unknown": min(offers[:-1]) == math.inf,
    }
    members = Layer("sample", last.name, last.pivots.members, named=False)
    kept = Layer("kept", f"edge of {last.graph_name}", edges=last.keep)
    sets = [
        Layer(role, tier.name, tier.pivots.members, named=False)
        for role, tier in zip(("sample", "pivot"), oracle.tiers[-2:], strict=True)
    ]
    return Figure(
        picture(whole_graph(graph), kept, *result(told), members),
        facts,
        [
            Table("", ["oracle", "offer"], rows, [offers.index(told.estimate)]),
            Gauge(told.distance, told.estimate, told.bound),
        ],
        voice=Voice(graph),
        ask=Ask(
            picture(whole_graph(graph), *sets),
            [],
            kind="vertex",
            answers=[*map(int, last.pivots.members)],
        ),
    )


def _sizes(k: int, m: float) -> tuple[list[float], float]:
    """The paper's sets, up to the first that is within twice their limit, and each tier's work."""
    x0 = theorem_1_x0(k, math.log(m, _HUGE))
    sizes = [set_size(_HUGE, x) for x in hierarchy_exponents(_HUGE, k, x0)]
    last = next(i for i, size in enumerate(sizes) if size <= 2 * _HUGE**2 / m)
    return sizes[: last + 1], _HUGE ** near_part(k, x0)


def _tiers_table(k: int, sizes: list[float]) -> Table:
    looks = [_HUGE ** (1 / k), *(size ** (1 / (k - 1)) for size in sizes)]
    rows = [
        [str(i), *map(power_of_ten, (_HUGE**2 / size, seen, _HUGE**2 / size * seen))]
        for i, (size, seen) in enumerate(zip(sizes, looks, strict=False))
    ]
    return Table("", ["tier", "edges", "looks", "work"], rows)


def one_price(_: Example, __: Choices) -> Figure:
    sizes, price = _sizes(3, 10**20)
    first, second, looks = sizes[0], round(sizes[1]), round(sizes[0] ** 0.5)
    facts = {
        "n": power_of_ten(_HUGE),
        "price": power_of_ten(price),
        "factor": round(_HUGE**2 / price),
        "first": power_of_ten(first),
        "second": second,
        "looks": looks,
        "edges": power_of_ten(price / looks),
    }
    asked, shown = (set_sizes(_TITLE, each, sets=len(sizes)) for each in (sizes[:1], sizes))
    ask = Ask(
        blocks=[_tiers_table(3, sizes[:1])],
        charts=[asked],
        kind="number",
        answers=[second],
        slips={looks: {"forgot": True}},
    )
    return Figure([], facts, [_tiers_table(3, sizes)], [shown], ask=ask)


def theorem(_: Example, choices: Choices) -> Figure:
    m = choices.dial("edges", "m", [10**power for power in range(17, 24)], 3, power_of_ten)
    k = choices.dial("levels", "k", (3, 4, 5), 0, kind="choice")
    (sizes, price), limit = _sizes(k, m), _HUGE**2 / m
    line = plots.curve("n²/m", [-0.5, len(sizes) - 0.5], [limit, limit], "ink", "dot")
    values = {"n": _HUGE, "limit": limit, "price": price, "classic": m * _HUGE ** (1 / k)}
    facts = {name: power_of_ten(value) for name, value in values.items()}
    return Figure([], facts, charts=[set_sizes(_TITLE, sizes, line)])


def below_the_square(example: Example, choices: Choices) -> Figure:
    return borrowed(balance.by_density(replace(example.bench, imagined=1.9), choices))


def the_race(example: Example, choices: Choices) -> Figure:
    return borrowed(race.here(example.bench, choices))


def recap(_: Example, __: Choices) -> Figure:
    case, graph = argument(WORKED), small_oracle().graph
    told, tier, before = case.told, case.fits, case.before
    return Figure(
        picture(
            whole_graph(graph),
            walk("band", "shortest path", told.shortest_path),
            Layer("kept", f"edge of {tier.graph_name}", edges=tier.keep),
            Layer("missing", f"dropped by {before.graph_name}", links=[case.edge]),
            walk("to pivot", f"way to {before.name}", case.turn(case.lead)),
            Layer("sample", before.name, before.pivots.members, named=False),
            ends(told.u, told.v),
        ),
        {"before": before.graph_name, "fits": tier.graph_name, "start": before.name},
        voice=Voice(graph),
    )
