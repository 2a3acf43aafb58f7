"""The hierarchy and one last oracle: the whole construction, its balance, and the race."""

import math
from dataclasses import replace

from engine.notation import number
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Figure, borrowed
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.cost import balance, race
from stretchscope.scenes.model import Gauge, Layer, Table, ends, picture, walk
from stretchscope.scenes.text import who

PAGE, EXAMPLE = "Query", DENSE


def ask_them_all(example: Example, choices: Choices) -> Figure:
    on = choices.dial(
        "last", "The last oracle", (False, True), 0, lambda x: "on" if x else "off", "choice"
    )
    told, last = example.told(choices), example.oracle.tiers[-1]
    offers = told.answers if on else told.answers[:-1]
    best = min(offers, key=lambda each: each.estimate)
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "on": on,
        "last_set": last.name,
        "offer": best.estimate,
        "unknown": best.estimate == math.inf,
        "broken": best.estimate > told.bound,
    }
    rows = [
        [
            f"on {inner.blueprint.graph_name}, from {inner.blueprint.base_name.replace('V', 'everyone')}",
            number(each.estimate),
        ]
        for inner, each in zip(example.oracle.structures, offers, strict=False)
    ]
    return Figure(
        picture(
            Layer("subgraph", f"edge of {last.graph_name}", edges=last.keep),
            walk("walk", "the walk returned", best.path),
            truth(told),
            Layer("sample", last.name, last.pivots.members, named=False),
            ends(told.u, told.v),
        ),
        facts,
        [Gauge(told.distance, best.estimate, told.bound), Table("", [], rows)],
    )


def choosing_x0(example: Example, choices: Choices) -> Figure:
    choices.pinned |= {"a", "k", "n"}
    scene = balance.by_x0(replace(example.bench, imagined=1.9), choices)
    return Figure([], scene.facts, charts=scene.charts[:1])


def below_the_square(example: Example, choices: Choices) -> Figure:
    return borrowed(balance.by_density(replace(example.bench, imagined=1.9), choices))


def the_race(example: Example, choices: Choices) -> Figure:
    return borrowed(race.here(example.bench, choices))


def catching_up(example: Example, choices: Choices) -> Figure:
    choices.pinned.add("lengths")
    return borrowed(race.larger(example.bench, choices))


def recap(example: Example, _: Choices) -> Figure:
    told, tiers = example.usual, example.oracle.tiers
    tier, before = tiers[told.tier], tiers[told.tier - 1]
    return Figure(
        picture(
            Layer("subgraph", f"edge of {tier.graph_name}", edges=tier.keep),
            *result(told)[1:],
            Layer("missing", f"missing from {before.graph_name}", links=told.missing[before.index]),
            Layer("sample", before.name, before.pivots.members),
        ),
        {"before": before.graph_name, "fits": tier.graph_name, "start": before.name},
    )
