"""What the paper changes from Wulff-Nilsen, side by side on one pair."""

import math

from engine.explanation import Explanation
from engine.notation import number
from engine.oracle import Oracle
from engine.steps import Level
from stretchscope.scenes.common import result, whole_graph
from stretchscope.scenes.far import route_layers
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Panel, Scene, Show
from stretchscope.scenes.text import Voice, count, tint, vertices

Side = tuple[Oracle, Explanation]


def versus_show(voice: Voice, baseline: Oracle, paper: Oracle, u: int, v: int) -> Show:
    old, new = (baseline, baseline.explain(u, v)), (paper, paper.explain(u, v))
    scenes = [
        _hierarchy(old, new),
        _shortcuts(voice, old, new),
        _spanners(baseline, paper),
        _answers(voice, old, new),
    ]
    return Show("versus", scenes, pick="pair", wide=True)


def _name(oracle: Oracle) -> str:
    return oracle.method.source if oracle.levels[1:] else oracle.method.title


def _time(oracle: Oracle) -> str:
    return f"n^({1 + oracle.plan.xs[0] + 1 / oracle.plan.k:.2f})"


def _hierarchy(old: Side, new: Side) -> Scene:
    def panel(side: Side, level: Level) -> Panel:
        oracle, told = side
        missing = told.missing[level.index]
        layers = [
            Layer("subgraph", "kept edge", edges=level.keep),
            Layer("sample", "the set", level.pivots.members, named=False),
            *path_layers(told, missing),
        ]
        caption = (
            f"{vertices(len(level.pivots.members))} in the set, {count(level.graph.m, 'edge')}\n"
        )
        caption += (
            f"the path lacks {count(len(missing), 'edge')}"
            if missing
            else "no edge of the path is missing"
        )
        return Panel(layers, f"{_name(oracle)}: {level.graph_name}", caption)

    levels = new[0].levels
    text = (
        f"First change, the hierarchy. Wulff-Nilsen pays {_time(old[0])} for an oracle on its one "
        f"{tint('kept', 'subgraph')}. The paper pays {_time(new[0])} for {levels[0].graph_name}, "
        f"and each later level costs no more, up to {levels[-1].graph_name}."
    )
    panels = [panel(old, old[0].levels[0]), panel(new, levels[0]), panel(new, levels[-1])]
    return Scene("The hierarchy", text, panels)


def _shortcuts(voice: Voice, old: Side, new: Side) -> Scene:
    def panel(oracle: Oracle, told: Explanation) -> Panel:
        far, recipe = oracle.far, oracle.plan.recipe
        assert far and recipe
        (alpha, beta), d = recipe.spanner_stretch, told.distance
        hu, hv = far.pivots.h[told.u], far.pivots.h[told.v]
        if recipe.shortcuts:
            bound = (
                f"{number(hu)} + {alpha}·{number(d)}{f' + {beta}' if beta else ''} + {number(hv)}"
            )
            value = hu + alpha * d + beta + hv
        else:
            bound, value = (
                f"{alpha}·({number(hu)} + {number(d)} + {number(hv)})",
                alpha * (hu + d + hv),
            )
        caption = (
            f"the pivots are at most {bound} = {number(value)} apart in H\n"
            if value < math.inf
            else "\n"
        )
        if recipe.shortcuts and value < math.inf:
            caption += f"(this H without shortcuts: {number(alpha * (hu + d + hv) + beta)}); "
        caption += f"the far route is {voice.length(told.answers[-1].estimate)}"
        return Panel(route_layers(voice, far, told.u, told.v), _name(oracle), caption)

    text = (
        f"Second change, the {tint('sample', 'shortcuts')}. Without them the spanner may stretch "
        "all three legs from p(u) by u and v to p(v); with them it can stretch only the middle one."
    )
    return Scene("The shortcuts", text, [panel(*old), panel(*new)])


def _spanners(baseline: Oracle, paper: Oracle) -> Scene:
    panels, ks = [], []
    for oracle in (baseline, paper):
        kept = oracle.structures[-1].part.kept
        assert oracle.plan.recipe and kept is not None
        ks.append(oracle.plan.recipe.spanner_k)
        caption = f"k′ = {ks[-1]}: {count(int(kept.sum()), 'edge')} of {oracle.graph.m:,}"
        panels.append(Panel([Layer("kept", "edge of H", edges=kept)], _name(oracle), caption))
    if ks[0] < ks[1]:
        text = (
            f"So for the same k the paper can afford k′ = {ks[1]} instead of {ks[0]}: a "
            f"{tint('kept', 'spanner')} of about n^({1 + 1 / ks[1]:.2f}) "
            f"edges, not n^({1 + 1 / ks[0]:.2f})."
        )
    elif paper.plan.recipe and paper.plan.recipe.far_k > 1:
        text = f"Here the stretch that was saved goes on an oracle in place of the table, with k′ = {ks[1]}."
    else:
        text = f"At k = {paper.plan.k} both can afford only k′ = {ks[0]}. "
        text += "Raise k to see the paper's spanner thin out."
    return Scene("The spanner", text, panels)


def _answers(voice: Voice, old: Side, new: Side) -> Scene:
    panels = [
        Panel(
            [whole_graph(voice.graph), *result(told)],
            _name(oracle),
            f"{number(told.distance)} ≤ {tint('walk', number(told.estimate))} ≤ {number(told.bound)}\n"
            f"built in time of order m + {_time(oracle)}",
        )
        for oracle, told in (old, new)
    ]
    text = "Each answer is within its bound. The paper is after a faster construction, not a better answer."
    return Scene("The answers", text, panels)
