"""What predict mode asks. Every answer is read off the engine's own result."""

import math
from dataclasses import replace

from engine.bunches import BunchOracle, Lookup
from engine.explanation import Explanation
from engine.far import FarRoute
from engine.notation import added, figures, number, sub
from engine.oracle import Oracle
from engine.pivots import Pivots
from engine.steps import Tier
from stretchscope.scenes.common import host, whole_graph
from stretchscope.scenes.model import Layer, Panel, Question, Table, ends, picture, walk
from stretchscope.scenes.text import Voice, count, listed, tint, who

_RIVALS = 40  # members of a set that get a remark of their own


def pivot_question(
    voice: Voice, ground: list[Layer], pivots: Pivots, name: str, search: Pivots
) -> Question | None:
    """`search` starts at the vertex asked about. A member as near as the pivot is right too."""
    v, away = int(search.members[0]), search.h
    if pivots.pivot[v] in (v, -1):
        return None
    nearest = pivots.members[away[pivots.members].argsort(kind="stable")].tolist()
    tied = [w for w in nearest if away[w] <= away[pivots.pivot[v]]]
    least, *others = map(voice.length, figures(away[tied[0]], *away[nearest[:_RIVALS]]))
    why = f"The nearest member of {name} is {who(pivots.pivot[v])}, at {least}"
    why += (
        "; of equally near ones, the first in the graph's order is the pivot." if tied[1:] else "."
    )
    members = Layer("sample", name, pivots.members)
    return Question(
        f"Click the {tint('sample', 'pivot')} of {who(v)}: its nearest member of {name}.",
        "vertex",
        tied,
        why,
        picture(*ground, members, Layer("end", who(v), [v]), close_up=[v, *nearest[:4]]),
        remarks={w: f"{who(w)} is at {x}." for w, x in zip(nearest, others, strict=False)},
        otherwise="" if nearest[_RIVALS:] else f"That vertex is not in {name}.",
    )


def edge_question(voice: Voice, tier: Tier, x: int, y: int) -> Question:
    graph, pivots = voice.graph, tier.pivots
    kept = bool(tier.keep[graph.edge_numbers(x, y)])
    weight, hx, hy = figures(graph.weight(x, y), pivots.h[x], pivots.h[y])
    return Question(
        f"The edge {who(x)}–{who(y)} has length {voice.length(weight)}, and its ends are "
        f"{voice.length(hx)} and {voice.length(hy)} from "
        f"{tint('sample', tier.name)}. Does it survive in {tier.graph_name}?",
        "choice",
        [0 if kept else 1],
        f"An edge stays only if it is strictly shorter than the larger of the two, and "
        f"{weight} {'<' if kept else '≥'} max({hx}, {hy}).",
        picture(
            whole_graph(graph),
            walk("to pivot", "way to the pivot", pivots.path_from(x), pivots.path_from(y)),
            walk("truth", "the edge", [x, y]),
            Layer("sample", tier.name, pivots.members),
            Layer("end", "its ends", [x, y]),
            close_up=[*pivots.path_from(x), *pivots.path_from(y), x, y],
        ),
        options=["It stays", "It is dropped"],
    )


def membership_question(
    voice: Voice, oracle: BunchOracle, lookup: Lookup, search: Pivots
) -> Question:
    """`search` starts at the pivot, in the part's graph."""
    i, b, pivot = lookup.level, lookup.b, lookup.pivot
    away, limit = figures(lookup.onward if lookup.hit else search.h[b], oracle.clusters[i].limit[b])
    bound = f"h{sub(i + 1)}({who(b)})"
    return Question(
        f"{tint('sample', f'p{sub(i)}({who(lookup.a)}) = {who(pivot)}')} is {voice.length(away)} "
        f"from {who(b)} in {oracle.blueprint.graph_name}, and {bound} = {voice.length(limit)}. "
        f"Is it in {tint('bunch', f'B{sub(i)}({who(b)})')}?",
        "choice",
        [0 if lookup.hit else 1],
        f"The bunch holds the members of A{sub(i)} that are strictly nearer than {bound}, and "
        f"{away} is {'' if lookup.hit else 'not '}below {limit}.",
        picture(
            *host(voice.graph, oracle.blueprint),
            walk("truth", "from the pivot", search.path_from(b)),
            ends(lookup.a, b),
            Layer("pivot", f"p{sub(i)}({who(lookup.a)})", [pivot], tags={pivot: f"p{sub(i)}"}),
            close_up=[lookup.a, b, pivot],
        ),
        options=["Yes", "No"],
    )


def level_question(oracle: Oracle, told: Explanation, panels: list[Panel]) -> Question | None:
    """`panels` show the distinct levels and G, and give nothing away."""
    if not told.shortest_path[1:]:
        return None
    tiers = [tier for tier in oracle.tiers if not tier.collapsed]
    names = [*(tier.graph_name for tier in tiers), "G"]
    answer = sum(tier.index < told.tier for tier in tiers)
    lacks = [
        f"{tier.graph_name} lacks {count(len(told.missing[tier.index]), 'edge')}"
        for tier in tiers[:answer]
    ]
    why = f"{listed(lacks)} of the path; " if lacks else ""
    return Question(
        f"Which is the first of these graphs to hold the whole shortest path "
        f"from {who(told.u)} to {who(told.v)}?",
        "choice",
        [answer],
        f"{why}{names[answer]} has all {len(told.shortest_path) - 1:,}.",
        [
            replace(panel, title=name, marked=False, always_close=True)
            for panel, name in zip(panels, names, strict=True)
        ],
        options=names,
    )


def estimate_question(voice: Voice, oracle: Oracle, told: Explanation) -> Question | None:
    """The learner gets what the winning part stores, and runs the query by hand."""
    if told.winner is None or told.u == told.v:
        return None
    part, u, v = oracle.parts[told.winner], told.u, told.v
    if isinstance(part, FarRoute):
        (pu, pv), h = part.pivots_of(u, v), part.pivots.h
        legs = [h[u], part.inner.distance(pu, pv), h[v]]
        names = [f"{who(a)} to {who(b)}" for a, b in ((u, pu), (pu, pv), (pv, v))]
        tables = [Table("Stored", [], [[a, number(x)] for a, x in zip(names, legs, strict=True)])]
        why = f"The far route has three legs: {added(legs, told.estimate)}"
        how = "It goes from pivot to pivot"
    elif isinstance(part, BunchOracle):
        tables = [_stored(part, told, end) for end in (u, v)]
        hit = part.best(u, v)
        why = (
            f"The better run stops at p{sub(hit.level)}({who(hit.a)}) = {who(hit.pivot)}, which is "
            f"in B{sub(hit.level)}({who(hit.b)}): {added([hit.h, hit.onward], told.estimate)}"
        )
        how = "Run the query from both ends, with the tables"
    else:
        return None
    lead = f"The smallest offer comes from {part.title}. " if oracle.parts[1:] else ""
    return Question(
        f"{lead}{how}: what is the {tint('walk', 'estimate')} from {who(u)} to {who(v)}?",
        "number",
        [told.estimate],
        f"{why} {voice.length(told.estimate)}.",
        picture(whole_graph(voice.graph), ends(u, v), close_up=told.path),
        blocks=tables,
    )


def _stored(oracle: BunchOracle, told: Explanation, v: int) -> Table:
    """Of a long bunch, the nearest few and whichever member a lookup would find."""
    other, rows = told.u + told.v - v, []
    for i, (pivots, clusters) in enumerate(zip(oracle.pivots, oracle.clusters, strict=True)):
        bunch = clusters.bunch(v)
        shown = [(w, d) for j, (w, d) in enumerate(bunch) if j < 4 or w == pivots.pivot[other]]
        members = ", ".join(f"{who(w)}\u00a0{number(d)}" for w, d in shown) or "empty"
        members += f" and {len(bunch) - len(shown):,} more" * (len(shown) < len(bunch))
        pivot = f"{who(pivots.pivot[v])}\u00a0{number(pivots.h[v])}"
        rows.append([str(i), pivot if pivots.h[v] < math.inf else "none", members])
    return Table(f"{who(v)} stores", ["i", "pᵢ, hᵢ", "Bᵢ, with distances"], rows)
