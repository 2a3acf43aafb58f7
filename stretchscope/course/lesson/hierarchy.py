"""The paper's hierarchy: shrink the set in steps, while the graph grows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.budget import Budget
from engine.explanation import Explanation
from engine.notation import number
from engine.steps import Tier
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Facts, Figure
from stretchscope.course.lesson.sizes import power_of_ten, set_sizes
from stretchscope.course.lesson.three_tiers import (
    EXERCISE,
    WORKED,
    Argument,
    argument,
    small_oracle,
)
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.budget import VERTICES, buildable, game, prices
from stretchscope.scenes.cost.trials import MOST_BUILT
from stretchscope.scenes.model import Block, Gauge, Layer, Table, ends, picture, walk
from stretchscope.scenes.text import Voice, who

PAGE, EXAMPLE = "Hierarchy", DENSE
_UNASKED = Ask()


def _sets(large: Tier, small: Tier | None = None) -> list[Layer]:
    """A member of the smaller set belongs to both, and so has both marks."""
    inner = [Layer("pivot", small.name, small.pivots.members, named=False)] if small else []
    return [Layer("sample", large.name, large.pivots.members, named=False), *inner]


def _kept(tier: Tier) -> Layer:
    return Layer("kept", f"edge of {tier.graph_name}", edges=tier.keep)


def _drawn(facts: Facts, *layers: Layer, ask: Ask = _UNASKED, block: Block | None = None) -> Figure:
    blocks = [block] if block else []
    return Figure(picture(*layers), facts, blocks, voice=Voice(small_oracle().graph), ask=ask)


def tiers(_: Example, __: Choices) -> dict[str, Figure]:
    oracle, figures = small_oracle(), {}
    graph, all_tiers = oracle.graph, oracle.tiers
    rows = [
        [part.graph_name, str(part.graph.m), start, str(part.k)]
        for part, start in zip(
            (each.blueprint for each in oracle.structures),
            (f"all {graph.n}", *(f"{t.name}: {len(t.pivots.members)}" for t in all_tiers)),
            strict=True,
        )
    ]
    for i, name in enumerate(("tiers", "smaller-set", "third-tier", "last-oracle")):
        before, here = all_tiers[max(i - 1, 0)], all_tiers[min(i, len(all_tiers) - 1)]
        layers = [whole_graph(graph), _kept(before)]
        if not i:
            layers += _sets(here)
        elif here is before:
            layers = [Layer("kept", "edge of G", edges=layers[0].edges), *_sets(here)]
        else:
            added = Layer("edge", f"added by {here.graph_name}", edges=here.keep & ~before.keep)
            layers += [added, *_sets(before, here)]
        facts = {"size": len(here.pivots.members), "kept": here.graph.m, "m": graph.m}
        table = Table("", ["oracle on", "edges", "starts from", "levels"], rows[: i + 1], [i])
        figures[name] = _drawn(facts, *layers, block=table)
    return figures


def first_fit(_: Example, choices: Choices) -> Figure:
    oracle, told = small_oracle(), argument(WORKED).told
    tier = choices.dial("tier", "Show", oracle.tiers, 0, lambda each: each.graph_name, "choice")
    options, missing = [each.graph_name for each in oracle.tiers], told.missing[tier.index]
    layers = whole_graph(oracle.graph), _band(told), _kept(tier), *_sets(tier), ends(told.u, told.v)
    slips = {i: {"early": i < told.tier} for i in range(len(options) + 1)}
    return _drawn(
        {"graph": tier.graph_name, "lacks": len(missing), "fits": options[told.tier]},
        *layers,
        Layer("missing", "dropped" if missing else "", links=missing),
        ask=Ask(picture(*layers), answers=[told.tier], options=[*options, "G"], slips=slips),
    )


def _band(told: Explanation) -> Layer:
    return walk("band", "shortest path", told.shortest_path)


def _setting(case: Argument, *layers: Layer) -> list[Layer]:
    ground = whole_graph(small_oracle().graph), _band(case.told)
    return [*ground, *layers, *_sets(case.before, case.fits), ends(case.told.u, case.told.v)]


def _dropped(case: Argument) -> Layer:
    return Layer("missing", f"dropped by {case.before.graph_name}", links=[case.edge])


def _way(tier: Tier, vertices: Sequence[int]) -> Layer:
    return replace(walk("to pivot", f"way to {tier.name}", vertices), moving=True)


def _tags(tags: Mapping[int, str]) -> Layer:
    return Layer("vertex", "", [*tags], tags=tags)


def _length(vertices: Sequence[int]) -> float:
    return sum(small_oracle().graph.weight(a, b) for a, b in pairwise(vertices))


def _numbers(case: Argument) -> dict[str, object]:
    x, y = case.edge
    return {
        "x": who(x),
        "y": who(y),
        "d": case.told.distance,
        "edge": _length(case.edge),
        "near": case.before.pivots.h[x],
        "far": case.fits.pivots.h[x],
        "y_near": case.before.pivots.h[y],
        "y_far": case.fits.pivots.h[y],
        "lead": _length(case.lead),
        "turn": _length(case.turn(case.lead)),
    }


def its_tier(_: Example, __: Choices) -> dict[str, Figure]:
    case = argument(WORKED)
    told, before, fits, (x, y) = case.told, case.before, case.fits, case.edge
    offer, dropped, kept = told.answers[fits.index], _dropped(case), _kept(fits)
    bound = Gauge(told.distance, offer.estimate, told.bound)
    facts = {**_numbers(case), "offer": offer.estimate, "bound": told.bound}

    def stage(*layers: Layer, ask: Ask = _UNASKED, block: Block | None = None) -> Figure:
        return _drawn(facts, *_setting(case, *layers), ask=ask, block=block)

    def to(tier: Tier, v: int) -> str:
        return f"{number(tier.pivots.h[v])} to {tier.name}"

    far = walk("to pivot", f"way to {fits.name}", *map(fits.pivots.path_from, case.edge))
    near, lost = _way(before, before.pivots.path_from(x)), before.pivots.path_from(y)
    named, both = _tags({x: "x"}), _tags({x: f"x, {to(before, x)}, {to(fits, x)}"})
    turn = case.turn(case.lead)
    which = Ask(
        picture(*_setting(case, dropped)), kind="vertex", answers=[x], slips={y: {"other": True}}
    )
    return {
        "its-tier": stage(dropped),
        "which-end": stage(
            dropped, far, _tags({x: f"x, {to(fits, x)}", y: to(fits, y)}), ask=which
        ),
        "set-is-near": stage(dropped, near, both),
        "way-survives": stage(
            kept, near, both, ask=Ask(picture(*_setting(case, replace(near, moving=False), both)))
        ),
        "wrong-end": stage(
            kept,
            walk("missing", f"dropped by {fits.graph_name}", lost),
            _tags({x: "x", y: f"{to(before, y)}, {to(fits, y)}"}),
        ),
        "turn-off": stage(
            kept, _way(before, turn), named, _tags({turn[-1]: f"{number(_length(turn))} from u"})
        ),
        "promise-kept": stage(
            kept, replace(walk("walk", "the oracle's walk", offer.path), moving=True), block=bound
        ),
    }


def another_path(_: Example, __: Choices) -> Figure:
    case = argument(EXERCISE)
    x, turn = case.edge[0], case.turn(case.lead)
    near, far = case.before.pivots.h[x], case.fits.pivots.h[x]
    tag = f"x, {number(near)} to {case.before.name}, {number(far)} to {case.fits.name}"
    ask = Ask(
        picture(*_setting(case, _dropped(case))),
        kind="number",
        answers=[_length(turn)],
        slips={_length(case.turn(case.other_lead)): {"other": True}, near: {"from_x": True}},
    )
    layers = _setting(case, _kept(case.fits), _way(case.before, turn), _tags({x: tag}))
    return _drawn(_numbers(case), *layers, ask=ask)


def _best(n: int) -> Sequence[int]:
    return min(prices(n, 3).best, key=Budget(n, 3).work)


def second_set(_: Example, __: Choices) -> Figure:
    n = 10**6
    (one, two, *_rest), work = prices(n, 3).best, Budget(n, 3).work
    facts = {"one": f"{work(one):.1f}", "two": f"{work(two):.1f}", "large": two[0], "small": two[1]}
    return Figure([], facts, game=game(3, (n, *one), [n], most_sets=2))


def more_sets(_: Example, __: Choices) -> Figure:
    first = {len(_best(n)): n for n in reversed(VERTICES)}
    counts = sorted(first)
    facts = {
        "counts": "; ".join(f"{count} for {power_of_ten(first[count])}" for count in counts),
    }
    played, ask = (
        game(3, (VERTICES[0], *_best(VERTICES[0]))),
        Ask(kind="number", answers=counts[-1:]),
    )
    return Figure([], {**facts, "most": counts[-1]}, game=played, ask=ask)


def pays(_: Example, __: Choices) -> Figure:
    n = 10**6
    two, three, four = (round(Budget(n, 3).work(best), 1) for best in prices(n, 3).best[1:4])
    facts = {"gain": f"{two - three:.1f}", "loss": f"{four - three:.1f}"}
    return Figure([], facts, game=game(3, (n, *prices(n, 3).best[1]), [n], most_sets=4))


def build_it(_: Example, choices: Choices) -> Figure:
    small = [n for n in VERTICES if n <= MOST_BUILT]
    played = game(3, (MOST_BUILT, *prices(MOST_BUILT, 3).best[0]), small, most_sets=3)
    return Figure([], {"free": choices.free}, game=buildable(choices, played))


def pattern(_: Example, choices: Choices) -> Figure:
    digits = choices.dial("digits", "n", (6, 9, 12, 15, 18), 2, lambda each: f"10^({each})")
    budget, sizes = Budget(10**digits, 3), _best(10**digits)
    roots = plots.dots(
        "the square root of the set before",
        range(1, len(sizes)),
        [size**0.5 for size in sizes[:-1]],
        "ink",
        "diamond",
    )
    facts = {
        "digits": digits,
        "count": len(sizes),
        "bill": round(budget.work(sizes)),
        "classic": round(budget.classic),
    }
    return Figure([], facts, charts=[set_sizes("Predicted: the best sizes", sizes, roots)])
