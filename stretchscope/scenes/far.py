"""The far route: its table, and its part in a query."""

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from engine.explanation import Explanation
from engine.far import FarRoute
from engine.notation import added, figures, number
from engine.oracle import Oracle
from engine.steps import Blueprint, ClustersGrown
from stretchscope.scenes import pseudocode
from stretchscope.scenes.common import host, truth, whole_graph
from stretchscope.scenes.model import Layer, Scene, Table, ends, picture, walk
from stretchscope.scenes.text import Voice, count, tint, who

_STAGE = "The far route"
_TABLE_MEMBERS = 6


def is_table(blueprint: Blueprint) -> bool:
    return blueprint.key == "H" and blueprint.k == 1


def table_scene(voice: Voice, oracle: Oracle, step: ClustersGrown) -> Scene:
    members, name = step.clusters.centres.tolist(), step.blueprint.base_name
    shown = members[:_TABLE_MEMBERS]
    rows = [
        [f"{who(a)} – {who(b)}", number(step.clusters.distance[step.clusters.position(a, b)])]
        for i, a in enumerate(shown)
        for b in shown[i + 1 :]
    ]
    text = (
        f"One search in H from each member of {tint('sample', name)} fills a table of their "
        f"distances, {len(members):,} × {len(members):,}."
    )
    if len(members) == 1:
        text = (
            f"{tint('sample', name)} is just {who(members[0])}, so the table of distances between "
            "its members holds a single 0, and every far route passes through it."
        )
    ways = [
        step.clusters.path_from(b, shown[0])
        for b in shown[1:]
        if step.clusters.position(shown[0], b)
    ]
    layers = picture(
        *host(voice.graph, step.blueprint),
        walk("edge", f"ways in H from {who(shown[0])}", *ways),
        Layer("sample", name, members),
    )
    title = "The table" + f", for the first {len(shown)}" * (len(shown) < len(members))
    code = pseudocode.construction(oracle, "far part")
    return Scene("The table", text, layers, [Table(title, [], rows), code] if rows else [code])


def route_layers(voice: Voice, far: FarRoute, u: int, v: int) -> list[Layer]:
    """u → p(u), the crossing in H with its shortcuts marked, and p(v) → v."""
    pivot, hops = far.pivots.pivot, list(pairwise(far.crossing(u, v)))
    taken = [
        (a, b)
        for a, b in hops
        if far.inner.blueprint.shortcuts and (pivot[a] == b or pivot[b] == a)
    ]
    return [
        *host(voice.graph, far.inner.blueprint),
        _ways(far, u, v),
        Layer("in spanner", "way through H", links=[hop for hop in hops if hop not in taken]),
        Layer("taken shortcut", "shortcut taken", links=taken),
        *_marks(far, u, v),
    ]


def far_scenes(
    voice: Voice, far: FarRoute, told: Explanation, lookups: Iterable[Scene]
) -> list[Scene]:
    """`lookups` are the inner oracle's own steps, which a table does not need."""
    u, v, answer = told.u, told.v, told.answers[-1]
    (pu, pv), h, name = far.pivots_of(u, v), far.pivots.h, far.inner.blueprint.base_name
    if u == v:
        return []

    def scene(text: str, line: str, *layers: Layer) -> Scene:
        return Scene(
            _STAGE, text, picture(*layers, close_up=answer.path), [pseudocode.far_route(line)]
        )

    legs = whole_graph(voice.graph), _ways(far, u, v), *_marks(far, u, v)
    if min(pu, pv) < 0:
        text = f"{who(u if pu < 0 else v)} reaches no member of {name}, so there is no far route."
        return [scene(text, "pivots", *legs)]
    text = (
        f"The far route goes by the {tint('sample', f'pivots in {name}')}: {who(u)} is "
        f"{voice.length(h[u])} from {who(pu)}, and {who(v)} is {voice.length(h[v])} from {who(pv)}."
    )
    scenes = [scene(text, "pivots", *legs), *(replace(each, stage=_STAGE) for each in lookups)]
    between = far.inner.distance(pu, pv)
    source = "The table" if is_table(far.inner.blueprint) else far.inner.title
    if between == math.inf:
        return [*scenes, scene(f"{source} knows no way between the pivots.", "crossing", *legs)]
    if pu == pv:
        text = "Both ends have the same pivot, so there is nothing to cross."
    else:
        crossing = tint("kept", f"{voice.length(between)} through H")
        text = f"{source} has {who(pu)} and {who(pv)} at {crossing}."
    scenes.append(scene(text, "crossing", *route_layers(voice, far, u, v)))
    near = min(each.estimate for each in told.answers[:-1])
    verdict = (
        "beats"
        if answer.estimate < near
        else "ties with"
        if answer.estimate == near
        else "loses to"
    )
    total, rival = figures(answer.estimate, near)
    text = (
        f"In G that is a walk of {count(len(answer.path) - 1, 'edge')} and "
        f"{added([h[u], between, h[v]], total)} {tint('walk', voice.length(total))}, "
        f"which {verdict} the near estimate, {voice.length(rival)}."
    )
    expanded = walk("walk", "the far route in G", answer.path)
    return [*scenes, scene(text, "sum", legs[0], expanded, truth(told), *_marks(far, u, v))]


def _ways(far: FarRoute, u: int, v: int) -> Layer:
    return walk(
        "to pivot", "to and from the pivots", far.pivots.path_from(u), far.pivots.path_from(v)[::-1]
    )


def _marks(far: FarRoute, u: int, v: int) -> list[Layer]:
    pu, pv = far.pivots_of(u, v)
    tags = {pu: "p(u) = p(v)"} if pu == pv else {pu: "p(u)", pv: "p(v)"}
    tags.pop(-1, None)
    return [Layer("sample", "their pivots", list(tags), tags=tags), ends(u, v)]
