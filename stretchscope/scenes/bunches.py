"""The Bunches page: what one vertex stores in one part, and who stores it."""

from dataclasses import replace

import numpy as np

from engine.bunches import BunchOracle
from engine.notation import figures, number, sub
from engine.pivots import Pivots, search_from
from stretchscope.scenes.cluster import cluster_layers, growth, rival_layer
from stretchscope.scenes.common import host
from stretchscope.scenes.line import line_chart, lined_up
from stretchscope.scenes.model import Chart, Layer, Scene, Show, Table, Tip, picture, walk
from stretchscope.scenes.styles import STYLES, member_role, set_role
from stretchscope.scenes.text import Voice, count, listed, tint, vertices, who

_NEAR_MISSES = 3
_TABLE_ROWS = 200


def bunches_show(voice: Voice, oracle: BunchOracle, v: int) -> Show:
    search = search_from(oracle.blueprint.graph, v)
    scenes = [
        _overview(voice, oracle, v),
        *(_level(voice, oracle, v, i, search) for i in range(oracle.blueprint.k)),
        _cluster(voice, oracle, v),
    ]
    return Show(f"bunches {oracle.title}", scenes, pick="vertex")


def telling_vertex(oracle: BunchOracle) -> int:
    """One with something in its bunch on as many levels as possible."""
    filled = np.sum([np.minimum(level.bunch_sizes, 3) for level in oracle.clusters], axis=0)
    holders = oracle.pivots[0].members if oracle.blueprint.members_only else np.arange(len(filled))
    return int(holders[filled[holders].argmax()])


def _overview(voice: Voice, oracle: BunchOracle, v: int) -> Scene:
    bunches = [clusters.bunch(v) for clusters in oracle.clusters]
    rows, tags = [], dict[int, str]()
    for i, (pivots, bunch) in enumerate(zip(oracle.pivots, bunches, strict=True)):
        pivot = int(pivots.pivot[v])
        names = listed([f"{who(w)}\u00a0{number(d)}" for w, d in bunch], most=8) or "empty"
        rows.append([str(i), who(pivot) if pivot >= 0 else "none", number(pivots.h[v]), names])
        if pivot >= 0:
            tags[pivot] = (
                f"{tags[pivot].split('…')[0]}…p{sub(i)}" if pivot in tags else f"p{sub(i)}"
            )
    blueprint, size = oracle.blueprint, sum(map(len, bunches))
    if discarded := blueprint.members_only and v not in oracle.pivots[0].members:
        text = f"{who(v)} is not in {blueprint.base_name}, so {blueprint.title} discards"
    else:
        text = f"In {blueprint.title}, {who(v)} stores"
    text += (
        f" its {tint('sample', 'pivot')} on each level and its distance to a "
        f"{tint('bunch', f'bunch of {vertices(size)}')}, out of {voice.graph.n:,}."
    )
    if not blueprint.graph.neighbours(v):
        text = f"{text[:-1]}; it has no edge in {blueprint.graph_name}."
    ways = (
        c.path_from(v, w)
        for c, bunch in zip(oracle.clusters, bunches, strict=True)
        for w, _ in bunch[:_TABLE_ROWS]
    )
    layers = picture(
        *host(voice.graph, blueprint),
        walk("tree", "ways to the bunch", *ways),
        *(
            Layer(member_role(i), f"B{sub(i)}", [w for w, _ in bunch])
            for i, bunch in enumerate(bunches)
        ),
        Layer("pivot", "pivots", list(tags), tags=tags),
        Layer("end", who(v), [v]),
        close_up=[v, *(w for bunch in bunches for w, _ in bunch)],
    )
    table = Table(
        f"What {who(v)} {'would store' if discarded else 'stores'}",
        ["i", "pᵢ", "hᵢ", "Bᵢ, with distances"],
        rows,
    )
    return Scene("Pivots and bunches", text, layers, [table])


def _level(voice: Voice, oracle: BunchOracle, v: int, i: int, search: Pivots) -> Scene:
    clusters, distance = oracle.clusters[i], search.h
    bunch, limit = clusters.bunch(v), clusters.limit[v]
    inside = [w for w, _ in bunch]
    outside = np.setdiff1d(clusters.centres, inside)
    outside = outside[np.isfinite(distance[outside])]
    misses = outside[distance[outside].argsort(kind="stable")[:_NEAR_MISSES]].tolist()
    name, here, above = f"B{sub(i)}({who(v)})", f"A{sub(i)}", f"A{sub(i + 1)}"
    rivals = oracle.pivots[i + 1] if i + 1 < oracle.blueprint.k else None
    way = rivals.path_from(v) if rivals else []

    # Added up from the other end, a miss might come out a hair below the limit.
    lengths = dict(bunch[:_TABLE_ROWS]) | {w: max(distance[w], limit) for w in misses}
    stop, *written = figures(limit, *lengths.values())
    away = dict(zip(lengths, written, strict=True)) | dict.fromkeys(way[-1:], stop)

    holds = f"{tint('bunch', name)} holds {count(len(bunch), 'member')} of {here}"
    if way and limit == 0:
        text = f"{who(v)} is at distance 0 from {above}, and nothing is nearer: {name} is empty."
    elif way:
        rival = tint("sample", f"{who(way[-1])}, its pivot in {above}")
        text = f"{holds}: those nearer than {rival}, which is {voice.length(stop)} away"
        if misses:
            text += (
                f"; {tint('missing', who(misses[0]))}, at {voice.length(away[misses[0]])}, is not"
            )
        text += "."
    else:
        why = f"it reaches no member of {above}" if rivals else "there is no set above"
        text = (
            f"{holds}: all that {who(v)} can reach in {oracle.blueprint.graph_name}, since {why}."
        )

    rows = [[who(w), away[w], tint("bunch", "in")] for w, _ in bunch[:_TABLE_ROWS]]
    rows += [[f"{len(bunch) - _TABLE_ROWS:,} more", "", ""]] * (len(bunch) > _TABLE_ROWS)
    rows += [[who(w), stop, tint("sample", "limit")] for w in way[-1:]]
    rows += [[who(w), away[w], tint("missing", "miss")] for w in misses]
    few = inside[:20] + misses + way[-1:]
    tags = {w: f"({away[w]})" for w in few if w != v}
    everyone = len(oracle.pivots[i].members) == voice.graph.n
    ball = np.flatnonzero(distance < limit) if way else ()
    layers = picture(
        *host(voice.graph, oracle.blueprint),
        Layer("ball", f"nearer than {above}", ball, named=False),
        walk("tree", "", *(clusters.path_from(v, w) for w in inside[:_TABLE_ROWS])),
        walk("to pivot", f"way to p{sub(i + 1)}", way),
        Layer(
            set_role(i), here, () if everyone else np.setdiff1d(clusters.centres, few), named=False
        ),
        Layer(member_role(i), name, inside),
        Layer("miss", "near miss", misses),
        rival_layer(rivals, i),
        Layer(set_role(i + 1), "", way[-1:]),
        Layer("end", f"{who(v)} (distance from it)", [v], tags=tags),
        tip=Tip(f"{{0a}} from {who(v)}", [distance]),
        close_up=[v, *inside, *misses, *way],
    )
    sampled = rivals.members if rivals else outside[:0]
    stored = np.maximum(distance, limit if way else 0)
    stored[inside], stored[way[-1:]] = [d for _, d in bunch], limit
    line = [*inside, *lined_up(np.union1d(outside, sampled), stored, sampled).tolist()]
    title = f"{here} by distance from {who(v)}" + f", with {tint('sample', above)} marked" * bool(
        way
    )
    chart = line_chart(voice, title, line, stored, {*sampled.tolist()}, len(inside))
    table = Table(name, ["vertex", "distance", ""], rows)
    facts = {
        "v": who(v),
        "bunch": f"B{sub(i)}",
        "size": len(bunch),
        "here": here,
        "above": above,
        "pivot": who(way[-1]) if way else "",
        "limit": voice.length(stop),
    }
    if misses:
        facts |= {"miss": who(misses[0]), "away": voice.length(away[misses[0]])}
    charts = [_with_symbol(chart, i + 1)] if line else []
    return Scene(f"Bunch on level {i}", text, layers, [table], charts=charts, facts=facts)


def _with_symbol(chart: Chart, level: int) -> Chart:
    """The line marks its sample with squares, which stand for A₁ alone."""
    symbol = STYLES[set_role(level)]["marker"]["symbol"]
    traces = [
        {**trace, "marker": {**trace["marker"], "symbol": symbol}}
        if trace.get("marker", {}).get("symbol") == "square"
        else trace
        for trace in chart.traces
    ]
    return replace(chart, traces=traces)


def _cluster(voice: Voice, oracle: BunchOracle, v: int) -> Scene:
    ground, stage = host(voice.graph, oracle.blueprint), "Who stores it"
    levels = [i for i, clusters in enumerate(oracle.clusters) if v in clusters.centres]
    if not levels:
        text = f"{who(v)} is not in {tint('sample', 'A₀')}, so it has no cluster: nobody stores it."
        base = Layer("sample", f"A₀ = {oracle.blueprint.base_name}", oracle.pivots[0].members)
        return Scene(stage, text, picture(*ground, base, Layer("end", who(v), [v])))
    [i] = levels
    clusters, members = oracle.clusters[i], oracle.clusters[i].cluster(v)
    rivals = oracle.pivots[i + 1] if i + 1 < oracle.blueprint.k else None
    text = (
        f"The last set to hold {who(v)} is A{sub(i)}, and its {tint('bunch', 'cluster')} is whoever "
        f"has it in B{sub(i)}: {vertices(len(members))}."
    )
    rows = [[who(w), *figures(d, clusters.limit[w])] for w, d, _ in members[:_TABLE_ROWS]]
    rows += [[f"{len(members) - _TABLE_ROWS:,} more", "", ""]] * (len(members) > _TABLE_ROWS)
    table = Table(f"C({who(v)})", ["vertex", "distance", f"< h{sub(i + 1)}"], rows)
    layers = picture(
        *ground,
        *cluster_layers(v, members),
        rival_layer(rivals, i),
        close_up=[w for w, _, _ in members],
    )
    finer = [
        replace(scene, blocks=[replace(table, current=[row])])
        for row, scene in enumerate(growth(voice, ground, clusters, rivals, i, v, stage))
    ]
    return Scene(stage, text, layers, [table], finer, f"Watch C({who(v)}) grow")
