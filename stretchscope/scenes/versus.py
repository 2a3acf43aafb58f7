"""What the paper changes from Wulff-Nilsen, side by side on one pair."""

import math

from engine import exponents
from engine.claims import term
from engine.explanation import Explanation
from engine.notation import number, rising
from engine.oracle import Oracle
from engine.parameters import theorem_2
from engine.steps import Tier
from stretchscope.scenes.common import result, whole_graph
from stretchscope.scenes.far import route_layers
from stretchscope.scenes.hierarchy import path_layers
from stretchscope.scenes.model import Layer, Panel, Scene, Show
from stretchscope.scenes.text import Voice, count, listed, tint, vertices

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
    return oracle.method.source if oracle.tiers[1:] else oracle.method.title


def _time(oracle: Oracle) -> str:
    return f"m + n^({exponents.near_part(oracle.plan.k, oracle.plan.xs[0]):.2f})"


def _hierarchy(old: Side, new: Side) -> Scene:
    def panel(side: Side, tier: Tier) -> Panel:
        oracle, told = side
        missing = told.missing[tier.index]
        layers = [
            Layer("subgraph", "kept edge", edges=tier.keep),
            Layer("sample", "the set", tier.pivots.members, named=False),
            *path_layers(told, missing),
        ]
        caption = (
            f"{vertices(len(tier.pivots.members))} in the set, {count(tier.graph.m, 'edge')}\n"
        )
        if missing:
            caption += f"the path lacks {count(len(missing), 'edge')}"
        elif told.shortest_path[1:]:
            caption += "no edge of the path is missing"
        else:
            caption += (
                "u and v are the same vertex" if told.shortest_path else "no path joins the pair"
            )
        return Panel(layers, f"{_name(oracle)}: {tier.graph_name}", caption)

    tiers = new[0].tiers
    text = (
        f"First change, the hierarchy. Wulff-Nilsen's bound on the time is {_time(old[0])}, for an "
        f"oracle on one {tint('kept', 'subgraph')}. The paper's is {_time(new[0])} for "
        f"{tiers[0].graph_name}, and the same for each later tier, up to {tiers[-1].graph_name}."
    )
    panels = [panel(old, old[0].tiers[0]), panel(new, tiers[0]), panel(new, tiers[-1])]
    return Scene("The hierarchy", text, panels)


def _shortcuts(voice: Voice, old: Side, new: Side) -> Scene:
    def panel(oracle: Oracle, told: Explanation) -> Panel:
        far, recipe = oracle.far, oracle.plan.recipe
        assert far and recipe
        (alpha, beta), d = recipe.spanner_stretch, told.distance
        hu, hv = far.pivots.h[told.u], far.pivots.h[told.v]
        caption = f"the far route is {voice.length(told.answers[-1].estimate)}"
        if hu + d + hv < math.inf:
            a, b, c = (term("x", length) for length in (hu, d, hv))
            stretched = alpha * (a + b + c) + beta
            most = a + (alpha * b + beta) + c if recipe.shortcuts else stretched
            otherwise = f"(without shortcuts, at most {number(stretched.value)}); "
            caption = (
                f"the pivots are at most {most.worked(number(most.value))} apart in H\n"
                f"{otherwise * recipe.shortcuts}{caption}"
            )
        return Panel(route_layers(voice, far, told.u, told.v), _name(oracle), caption)

    text = (
        f"Second change, the {tint('sample', 'shortcuts')}. Without them the spanner may stretch "
        "all three pieces from p(u) by u and v to p(v); with them it can stretch only the middle one."
    )
    return Scene("The shortcuts", text, [panel(*old), panel(*new)])


def _spanners(baseline: Oracle, paper: Oracle) -> Scene:
    panels, ks = [], []
    for oracle in (baseline, paper):
        kept = oracle.structures[-1].blueprint.kept
        assert oracle.plan.recipe and kept is not None
        ks.append(oracle.plan.recipe.spanner_k)
        caption = f"k′ = {ks[-1]}: {count(int(kept.sum()), 'edge')} of {oracle.graph.m:,}"
        panels.append(Panel([Layer("kept", "edge of H", edges=kept)], _name(oracle), caption))
    k, shortcuts_alone = paper.plan.k, theorem_2(paper.plan.k).spanner_k
    if paper.plan.additive:
        assert paper.plan.recipe
        gain = f"allow k′ = {shortcuts_alone} instead of {ks[0]}"
        gain = gain if shortcuts_alone > ks[0] else f"leave k′ at {ks[0]}"
        means = ["an unweighted graph", f"an added error of up to {number(paper.plan.additive)}"]
        means += ["a spanner of another kind"] * paper.plan.recipe.additive_spanner
        means += ["an oracle in place of the table"] * (paper.plan.recipe.far_k > 1)
        text = (
            f"At k = {k} the shortcuts alone {gain}. With {listed(means)}, {_name(paper)} takes "
            f"k′ = {ks[1]} for its {tint('kept', 'spanner')}."
        )
    elif ks[0] < ks[1]:
        text = (
            f"So for the same k the paper can afford k′ = {ks[1]} instead of {ks[0]}: a "
            f"{tint('kept', 'spanner')} with a bound of order n^({exponents.spanner(ks[1]):.2f}) "
            f"edges, not n^({exponents.spanner(ks[0]):.2f})."
        )
    elif paper.plan.recipe and paper.plan.recipe.far_k > 1:
        text = f"Here the stretch that was saved goes on an oracle in place of the table, with k′ = {ks[1]}."
    else:
        text = f"At k = {paper.plan.k} both can afford only k′ = {ks[0]}. "
        text += "Raise k to see the paper's spanner thin out."
    return Scene("The spanner", text, panels)


def _between(told: Explanation) -> str:
    d, estimate, bound = rising(told.distance, told.estimate, told.bound)
    return f"{d} ≤ {tint('walk', estimate)} ≤ {bound}"


def _answers(voice: Voice, old: Side, new: Side) -> Scene:
    panels = [
        Panel(
            [whole_graph(voice.graph), *result(told)],
            _name(oracle),
            f"{_between(told)}\nbuilt in time at most of order {_time(oracle)}",
        )
        for oracle, told in (old, new)
    ]
    text = "Each answer is within its bound. The paper is after a faster construction, not a better answer."
    return Scene("The answers", text, panels)
