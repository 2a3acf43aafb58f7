"""Where every edge has length 1, a small added error buys a sparser spanner."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from engine import parameters
from engine.build import build
from engine.graph import Graph
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Ask, Figure
from stretchscope.course.lesson.meeting import Balance
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Table, picture, walk
from stretchscope.scenes.text import Voice, who
from stretchscope.setups.settings import Settings

PAGE = "Query"
EXAMPLE = Example(Settings("band", "additive-2", 3, u="Ash", v="Rowan"))

_PLACES = {
    **{"Ash": (0, 0), "Elm": (1, 0.5), "Fig": (2, 0), "Hop": (3.3, 0), "Ivy": (4.3, 0.5)},
    **{"Vine": (5.3, 0), "Bay": (1.7, -1.2), "Oak": (3.6, -1.2)},
}
_EDGES = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (2, 6), (3, 7), (6, 7)]
GRAPH = Graph.from_arrays([*_PLACES], _EDGES, [1] * len(_EDGES), positions=[*_PLACES.values()])
_K = 16  # the least for which the paper states Theorem 7
_THEOREMS = {
    2: Balance(_K, parameters.theorem_2(_K)),
    3: Balance(_K, parameters.theorem_3(_K)),
    5: Balance(_K, parameters.theorem_5(_K)),
    6: Balance(_K, parameters.theorem_6(_K)),
    7: Balance(_K, parameters.theorem_7(_K)),
}


def sharper(_: Example, __: Choices) -> Figure:
    oracle = build(GRAPH, "additive-2", 3, samples={"S2": [*map(GRAPH.index, ("Bay", "Oak"))]})
    told, pivots = oracle.explain("Ash", "Vine"), oracle.tiers[-1].pivots
    [(x, y)] = told.missing[-1]
    ground = [whole_graph(GRAPH), Layer("sample", "the last set", pivots.members)]
    path = path_layers(told, told.missing[-1])
    near, whole = (
        walk("to pivot", "way to the set", *map(pivots.path_from, starts))
        for starts in ((x, y), (told.u, told.v))
    )
    hu, hv = pivots.h[told.u], pivots.h[told.v]
    return Figure(
        picture(*ground, replace(whole, moving=True), *path),
        {"x": who(x), "y": who(y), "hu": hu, "hv": hv, "d": told.distance},
        voice=Voice(GRAPH),
        ask=Ask(picture(*ground, near, *path), kind="number", answers=[told.distance + 1]),
    )


def _theorem(number: int, *others: int) -> Figure:
    chosen = _THEOREMS[number]
    chart = chosen.chart([_THEOREMS[other] for other in others])
    return Figure([], {**chosen.facts, "theorem": number}, charts=[chart])


def added_error(_: Example, __: Choices) -> dict[str, Figure]:
    return {"added-error": _theorem(5, 2), "additive-spanner": _theorem(6, 2, 5)}


def same_balance(_: Example, choices: Choices) -> Figure:
    number = choices.dial("theorem", "Theorem", [*_THEOREMS], 4, kind="choice")
    shown = _theorem(number, *(other for other in _THEOREMS if other != number))
    asked = Balance(26, parameters.theorem_7(26).rivals[2])
    facts = {**shown.facts, **{f"asked_{name}": value for name, value in asked.facts.items()}}
    rows = [
        [str(theorem), *(str(each.facts[name]) for name in ("spanner_k", "far_k", "c", "t"))]
        for theorem, each in _THEOREMS.items()
    ]
    table = Table(f"With k = {_K}", ["Theorem", "k′", "k″", "c", "t"], rows)
    ask = Ask(kind="number", answers=[round(asked.time, 2)])
    return replace(shown, facts=facts, blocks=[table], ask=ask)


def near_additive(_: Example, choices: Choices) -> Figure:
    k, epsilon = 3, choices.dial("epsilon", "ε", [Fraction(1, i) for i in (2, 3, 4)], 1)
    beta, ds = parameters.near_additive(float(epsilon)).beta, np.logspace(0, 4, 41)
    bounds = (2 * k - 1) * (1 + float(epsilon) + beta / ds)
    chart = plots.chart(
        f"The promise as a stretch, with k = {k}",
        [
            plots.curve("Theorem 8", ds.round(2).tolist(), bounds.tolist(), "kept"),
            plots.curve("2k−1", [1, ds[-1]], [2 * k - 1] * 2, "ink", "dot"),
        ],
        plots.axis("d", type="log", dtick=1),
        plots.axis("stretch", range=[0, 40]),
    )
    return Figure([], {"epsilon": str(epsilon), "beta": beta}, charts=[chart])
