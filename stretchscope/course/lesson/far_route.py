"""The far route through a spanner, what the paper's shortcuts buy, and the time that results."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

from engine.build import build
from engine.exponents import set_size
from engine.far import FarRoute
from engine.graph import Graph
from engine.parameters import Recipe, hierarchy_exponents, theorem_2, theorem_3
from engine.pivots import search_from
from stretchscope.course.lesson import spanners
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Ask, Figure
from stretchscope.course.lesson.meeting import Balance
from stretchscope.course.lesson.sizes import power_of_ten, set_sizes
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import shortcuts
from stretchscope.scenes.model import Layer, Table, ends, picture, walk
from stretchscope.scenes.text import Voice, who

PAGE, EXAMPLE = "Query", spanners.EXAMPLE

# With the centres Elm and Hop, H drops all three edges of Bay–Ash–Vine–Oak.
_PLACES = {
    **{"Bay": (0, 0), "Ash": (2.4, 0), "Vine": (5.6, 0), "Oak": (8, 0)},
    **{"Elm": (1.2, 1.9), "Fig": (4.4, 1.9), "Ivy": (3.6, -1.9), "Hop": (6.8, -1.9)},
}
_PU, _U, _V, _PV, _ELM, _FIG, _IVY, _HOP = range(8)
_EDGES = {
    **{(_PU, _U): 4, (_U, _V): 6, (_V, _PV): 5},
    **{(_PU, _ELM): 3, (_ELM, _U): 3, (_ELM, _FIG): 4, (_FIG, _V): 5},
    **{(_U, _IVY): 5, (_IVY, _HOP): 3, (_HOP, _V): 3, (_HOP, _PV): 4},
}
GRAPH = Graph.from_arrays([*_PLACES], [*_EDGES], [*_EDGES.values()], positions=[*_PLACES.values()])
_DIGITS, _PRICES, _FIRST_PRICE = 20, range(34, 41), 38  # powers of ten: n, and T
_WORKED = Balance(4, theorem_2(4))


@cache
def _far(with_shortcuts: bool) -> FarRoute:
    """Each method at the k that gives it k′ = 2."""
    method, k, last = ("spanner-table", 4, "S2") if with_shortcuts else ("wulff-nilsen", 6, "S0")
    far = build(GRAPH, method, k, samples={last: [_PU, _PV], "C1": [_ELM, _HOP]}).far
    assert far
    return far


def _staged(*layers: Layer, **facts: object) -> Figure:
    far = _far(False)
    kept, h = far.inner.blueprint.kept, far.pivots.h
    assert kept is not None
    shared = {"u": who(_U), "v": who(_V), "pu": who(_PU), "pv": who(_PV), "hu": h[_U], "hv": h[_V]}
    return Figure(
        picture(
            Layer("dropped", "edge left out of H", edges=~kept),
            Layer("subgraph", "edge of H", edges=kept),
            *layers,
            Layer("sample", "the last set, S", far.pivots.members),
            ends(_U, _V),
        ),
        {**shared, "d": search_from(GRAPH, _U).h[_V], **facts},
        voice=Voice(GRAPH),
    )


def _moving(layer: Layer) -> Layer:
    return replace(layer, moving=True)


def route(_: Example, __: Choices) -> dict[str, Figure]:
    """Wulff-Nilsen's, in H without shortcuts."""
    far = _far(False)
    out = walk("to pivot", "to the pivot", far.pivots.path_from(_U))
    across = walk("in spanner", "through H", far.crossing(_U, _V))
    home = walk("walk", "on to v", far.pivots.path_from(_V)[::-1])
    return {
        "route": _staged(_moving(out)),
        "table": _staged(out, _moving(across), across=far.inner.distance(_PU, _PV)),
        "arrival": _staged(
            out,
            across,
            _moving(home),
            across=far.inner.distance(_PU, _PV),
            length=far.distance(_U, _V),
        ),
    }


def without_shortcuts(_: Example, __: Choices) -> dict[str, Figure]:
    old, new, stops = _far(False), _far(True), [_PU, _U, _V, _PV]
    searches = [(search_from(old.inner.blueprint.graph, b), a) for a, b in pairwise(stops)]
    ways = [search.path_from(a) for search, a in searches]
    pieces = {f"piece{i}": search.h[a] for i, (search, a) in enumerate(searches)}
    pieces |= {"before": old.inner.distance(_PU, _PV), "after": new.inner.distance(_PU, _PV)}
    every = shortcuts(new.pivots)
    taken = Layer(
        "taken shortcut",
        "shortcut of u or v",
        links=[(_PU, _U), (_V, _PV)],
        lengths=new.pivots.h[np.array([_U, _V])],
    )
    drawn = [replace(every, role="new shortcut"), taken]
    result = _staged(*drawn, _moving(walk("in spanner", "through H", ways[1])), **pieces)
    recipe = Recipe(2, 0)
    slips = {recipe.far_stretch - 2: {"no_ends": True}}
    asking = Ask(_staged(*drawn).panels, kind="number", answers=[recipe.far_stretch], slips=slips)
    return {
        "without-shortcuts": _staged(_moving(walk("walk", "three pieces, in G", stops))),
        "stretched": _staged(_moving(walk("in spanner", "the pieces, in H", *ways)), **pieces),
        "with-shortcuts": replace(result, ask=asking),
    }


def _legs(row: int, recipe: Recipe) -> plots.Mark:
    """The bound on the far route, piece by piece, in units of d."""
    alpha = recipe.spanner_stretch[0]
    side, colour = (1, "sample") if recipe.shortcuts else (alpha, "kept")
    lengths = [1, side, alpha, side, 1]
    bars = plots.bars(
        "",
        lengths,
        [row] * 5,
        "kept",
        orientation="h",
        width=0.5,
        text=[*map(str, lengths)],
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
    )
    bars["marker"]["color"] = ["sample", colour, "kept", colour, "sample"]
    return bars


def trade(_: Example, choices: Choices) -> Figure:
    k, spanner_k = 6, choices.dial("legs", "k′", range(1, 7), 1)
    old, new = Recipe(spanner_k, 0, shortcuts=False), Recipe(spanner_k, 0)
    promise = plots.curve("the promise", [2 * k - 1] * 2, [-0.5, 1.5], "missing", "dot")
    chart = plots.chart(
        "The most that each piece can be, in units of d",
        [_legs(0, old), _legs(1, new), promise],
        plots.axis("stretch"),
        plots.rows_axis(["without", "with shortcuts"]),
        barmode="stack",
    )
    facts = {"k": k, "promise": 2 * k - 1, "old": old.far_stretch, "new": new.far_stretch}
    return Figure([], facts, charts=[chart])


def _power(digits: float) -> str:
    return power_of_ten(10.0**digits)


def settle(_: Example, __: Choices) -> Figure:
    n, k, t = 10**_DIGITS, _WORKED.k, _FIRST_PRICE / _DIGITS
    sizes = [set_size(n, x) for x in hierarchy_exponents(n, k, t - 1 - 1 / k)][:5]
    limit = n ** _WORKED.members(t)
    line = plots.curve("where they settle", [-0.5, len(sizes) - 0.5], [limit] * 2, "ink", "dot")
    facts = {
        "k": k,
        "n": _power(_DIGITS),
        "price": _power(_FIRST_PRICE),
        "factor": _power(2 * _DIGITS - _FIRST_PRICE),
        "limit": power_of_ten(limit),
    }
    return Figure([], facts, charts=[set_sizes("Predicted sizes of the sets", sizes, line)])


def balance(_: Example, choices: Choices) -> Figure:
    price = choices.dial("price", "T", _PRICES, _PRICES.index(_FIRST_PRICE), _power)
    t, best = price / _DIGITS, round(_DIGITS * _WORKED.time)
    edges, members, far = (
        _DIGITS * each for each in (float(_WORKED.edges), _WORKED.members(t), _WORKED.far_part(t))
    )
    written = [_power(price), _power(far)]
    bars = plots.bars(
        "",
        range(2),
        [10.0**price, 10**far],
        "kept",
        text=written,
        textposition="outside",
        width=0.6,
    )
    bars["marker"]["color"] = ["kept", "sample"]
    chart = plots.chart(
        f"Predicted work, with n = {_power(_DIGITS)}, k = {_WORKED.k} and "
        f"k′ = {_WORKED.recipe.spanner_k}",
        [bars],
        plots.axis("", tickvals=[0, 1], ticktext=["a tier: T", "the far part"]),
        plots.axis("work", type="log", range=[28, 41.5], dtick=2, exponentformat="power"),
    )
    row = [_power(edges), _power(members), written[1]]
    facts = {"price": written[0], "far": written[1], "best": _power(best)}
    table = Table("", ["edges of H", "|S|", "far part"], [row])
    return Figure([], facts, [table], [chart], ask=Ask(kind="number", answers=[best]))


def exponent(_: Example, __: Choices) -> dict[str, Figure]:
    asked = Balance(9, theorem_2(9))
    ask = Ask(charts=[asked.chart(solved=False)], kind="number", answers=[asked.time])
    return {
        "exponent": Figure([], _WORKED.facts, charts=[_WORKED.chart()]),
        "solved": Figure([], asked.facts, charts=[asked.chart()], ask=ask),
    }


def table_time(_: Example, choices: Choices) -> Figure:
    k = choices.dial("k", "k", range(4, 13), 2)
    chosen = Balance(k, theorem_2(k))
    return Figure([], chosen.facts, charts=[chosen.chart()])


def oracle_time(_: Example, choices: Choices) -> Figure:
    k = 18  # the first at which the oracle gets below a table's limit
    every = [Balance(k, each) for each in theorem_3(k).rivals[:3]]
    chosen = choices.dial("levels", "k″", every, 0, lambda each: str(each.recipe.far_k), "choice")
    others = [each for each in every if each != chosen]
    return Figure([], chosen.facts, charts=[chosen.chart(others)])
