"""The Graph page's pictures: the graph itself, and the sets being chosen on it."""

from collections.abc import Sequence
from typing import Literal

from engine.arrays import at_most
from engine.exponents import subgraph
from engine.graph import Graph
from engine.notation import sub
from engine.oracle import Oracle
from engine.parameters import density, theorem_1_x0
from engine.survey import Survey
from stretchscope.scenes.common import result, whole_graph
from stretchscope.scenes.model import Layer, Scene, Show, picture
from stretchscope.scenes.text import count, tint, vertices, who


def overview_show(graph: Graph, k: int, pick: Literal["", "edit"]) -> Show:
    k, a = max(k, 3), density(graph.n, graph.m)
    components = count(int(graph.components.max()) + 1, "component")
    text = f"n = {vertices(graph.n)}, m = {count(graph.m, 'edge')}, {components}"
    if graph.m:
        text += f", and logₙ m = {a:.2f}. At k = {k} that is "
        if theorem_1_x0(k, a) > 1 / k:
            text += f"dense enough for a hierarchy: Theorem 1 starts it at x₀ = {theorem_1_x0(k, a):.2f}."
        else:
            text += f"sparse: up to 1 + 1/k = {subgraph(1 / k):.2f}, "
            text += "the hierarchy of Theorem 1 collapses to one tier."
    return Show("graph", [Scene("", text, picture(whole_graph(graph)))], pick, wide=True)


def set_name(key: str) -> str:
    return key[0] + sub(key[1:])


def picking_show(
    oracle: Oracle, chain: Sequence[str], key: str, by_hand: bool, survey: Survey | None
) -> Show:
    """`survey`, where it is cheap enough, shows how bad a stretch the sets force."""
    name, place = set_name(key), chain.index(key)
    if by_hand:
        text = f"Click a vertex to put it in {tint('sample', name)}, or to take it out."
    else:
        how = "chosen greedily" if oracle.plan.deterministic else "drawn by the seed"
        text = f"{tint('sample', name)} is {how}. To choose it by hand, click its first member."
    layers = [whole_graph(oracle.graph)]
    if survey and survey.promised.any() and at_most(survey.stretch[survey.promised], 1).all():
        text += " With these sets every promised answer is exact."
    elif survey and survey.rated.any():
        [row] = survey.worst(1)
        told = oracle.explain(survey.us[row], survey.vs[row])
        layers += result(told)
        text += (
            f" With these sets the {tint('walk', f'worst stretch is {survey.stretch[row]:.2f}')}, "
            f"from {who(told.u)} to {who(told.v)}."
        )
    for i, role in ((place - 1, "pivot"), (place, "sample"), (place + 1, "chosen rival")):
        if 0 <= i < len(chain):
            layers.append(
                Layer(role, set_name(chain[i]), oracle.samples[chain[i]], named=i == place)
            )
    return Show("graph", [Scene("", text, picture(*layers))], "vertex", wide=True)
