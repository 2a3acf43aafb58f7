"""The Hierarchy page: every tier side by side, with one pair's shortest path on each."""

from dataclasses import replace
from itertools import pairwise, takewhile

from engine import exponents
from engine.explanation import Explanation
from engine.notation import sub, within
from engine.oracle import Oracle
from engine.steps import Tier
from stretchscope.scenes.common import pivot_tip, whole_graph
from stretchscope.scenes.model import Layer, Panel, Scene, Show, ends, walk
from stretchscope.scenes.questions import level_question
from stretchscope.scenes.subgraph import subgraph_layers
from stretchscope.scenes.text import Voice, count, tint, vertices, who


def hierarchy_show(voice: Voice, oracle: Oracle, told: Explanation) -> Show:
    panels = [_tier_panel(oracle, tier, told) for tier in oracle.tiers]
    caption = f"the whole graph\n{count(voice.graph.m, 'edge')}"
    panels.append(
        Panel(
            [whole_graph(voice.graph), *path_layers(told, ())],
            "G",
            caption,
            close_up=told.shortest_path,
        )
    )
    if told.shortest_path:
        first = panels[told.tier]
        panels[told.tier] = replace(first, title=f"{first.title} ✓ first to fit", marked=True)

    # A collapsed level shares the picture of the level that it repeats.
    distinct = [panels[tier.index] for tier in oracle.tiers if not tier.collapsed]
    distinct.append(panels[-1])
    band = [walk("band", "shortest path", told.shortest_path), ends(told.u, told.v)]
    bare = [replace(panel, layers=[*_backdrop(panel), *band]) for panel in distinct]
    question = level_question(oracle, told, bare)
    scenes = [Scene("All tiers", _overview(oracle, told), distinct, question=question)]
    for tier, panel in zip(oracle.tiers, panels, strict=False):
        scenes.append(Scene(tier.graph_name, _tier_sentence(voice, oracle, tier, told), [panel]))
    scenes.append(Scene("G", _last_sentence(oracle, told), panels[-1:]))
    return Show("hierarchy", scenes, pick="pair", wide=True)


def _backdrop(panel: Panel) -> list[Layer]:
    """A tier without the path, and with bold edges, since the question is about them."""
    edges, *others = panel.layers
    bold = replace(edges, role="kept") if edges.role == "subgraph" else edges
    return [bold, *(layer for layer in others if layer.role == "sample")]


def collapse_sentence(oracle: Oracle, tier: Tier) -> str:
    before, size = oracle.tiers[tier.index - 1], vertices(len(tier.pivots.members))
    if not oracle.sets_by_formula:
        why = "the fixed sets leave it so"
    elif abs(tier.x - before.x) < 1e-9:
        why = "with x₀ = 1/k every xᵢ equals x₀ (raise x₀ to see the sets shrink)"
    else:
        why = f"its predicted size of {tier.target:,.1f} leaves it no smaller"
    return (
        f"{tint('sample', tier.name)} is the same {size} as {before.name}, because {why}; "
        "the tier would add nothing, and is skipped."
    )


def _tier_panel(oracle: Oracle, tier: Tier, told: Explanation) -> Panel:
    n, i = oracle.graph.n, sub(tier.index)
    repeats = takewhile(lambda later: later.collapsed, oracle.tiers[tier.index + 1 :])
    title = " = ".join(each.graph_name for each in (tier, *repeats))
    title += " (collapsed)" * (tier.collapsed or "=" in title)
    caption = (
        f"x{i} = {tier.x:.3f} · |{tier.name}| = {len(tier.pivots.members):,}, "
        f"predicted {f'n^(1−x{i})' if tier.x <= 1 else 'size'} = {tier.target:,.1f}\n"
        f"|E{sub(tier.name)}| = {tier.graph.m:,}, "
        f"predicted of order n^(1+x{i}) = {n ** exponents.subgraph(tier.x):,.0f} at most"
    )
    if not oracle.sets_by_formula:
        caption = f"|{tier.name}| = {len(tier.pivots.members):,}\n"
        caption += f"|E{sub(tier.name)}| = {tier.graph.m:,}"
    _, kept, members = subgraph_layers(tier)
    added = tier.keep & ~oracle.tiers[max(tier.index - 1, 0)].keep
    caption += f"; {int(added.sum()):,} are new" * (int(added.sum()) > 1)
    layers = [
        replace(kept, role="subgraph", legend="kept edge"),
        replace(kept, role="kept", legend="edge that this tier adds", edges=added),
        replace(members, legend="the tier's set", named=False),
        *path_layers(told, told.missing[tier.index]),
    ]
    return Panel(
        layers, title, caption, tip=pivot_tip(tier.pivots, tier.name), close_up=told.shortest_path
    )


def path_layers(told: Explanation, missing: tuple[tuple[int, int], ...]) -> list[Layer]:
    present = [hop for hop in pairwise(told.shortest_path) if hop not in missing]
    return [
        Layer("truth", "shortest path", links=present),
        Layer("missing", "its missing edges", links=missing),
        ends(told.u, told.v),
    ]


def _overview(oracle: Oracle, told: Explanation) -> str:
    pair, tiers = f"{who(told.u)} to {who(told.v)}", oracle.tiers
    if not told.shortest_path:
        return f"No path leads from {pair}, on any tier. Click two other vertices."
    if len(tiers) > 1 and all(tier.collapsed for tier in tiers[1:]):
        low = oracle.sets_by_formula and abs(tiers[0].x - tiers[-1].x) < 1e-9
        why = "Here x₀ = 1/k" if low else "The sets do not shrink"
        cure = "another x₀" if oracle.sets_by_formula else "other sets"
        start = f"{why}, so the later tiers repeat the first (try {cure})"
    elif len(tiers) == 1:
        start = "This method has one subgraph, where the paper has a hierarchy"
    else:
        start = f"As the {tint('sample', 'set')} shrinks, more {tint('kept', 'edges')} can stay"
    if told.tier == 0:
        return f"{start}; the shortest path from {pair} lies in {tiers[0].graph_name} already."
    fits = f"first fits in {tiers[told.tier].graph_name}" if told.tier < len(tiers) else "needs G"
    lacks = tint("missing", f"lacks {count(len(told.missing[0]), 'edge')}")
    return f"{start}; the shortest path from {pair} {lacks} in {tiers[0].graph_name}, and {fits}."


def _tier_sentence(voice: Voice, oracle: Oracle, tier: Tier, told: Explanation) -> str:
    if tier.collapsed:
        return collapse_sentence(oracle, tier)
    if not told.shortest_path:
        return f"{tier.graph_name} keeps {count(tier.graph.m, 'edge')}, and no path for this pair."
    if missing := told.missing[tier.index]:
        h, (x, y) = tier.pivots.h, missing[0]
        d, hu, hv = map(voice.length, within(told.distance, h[told.u], h[told.v]))
        return (
            f"{tier.graph_name} {tint('missing', f'drops {who(x)}–{who(y)}')}, so turning off "
            f"there to {tint('sample', tier.name)} is no longer than going on. Both u and v are "
            f"thus within d = {d} of it (Lemma 4): in fact {hu} and {hv}."
        )
    if tier.index > told.tier:
        return f"{tier.graph_name} contains the graph before it, so it holds the path too."
    return f"{tier.graph_name} is the first to hold the whole path{_prover(oracle, told)}."


def _last_sentence(oracle: Oracle, told: Explanation) -> str:
    if not told.shortest_path:
        return "Not even G joins this pair, so its distance is ∞."
    if told.tier < len(oracle.tiers):
        return "G holds every path, but this pair's guarantee does not need it."
    return f"Only G holds the whole path{_prover(oracle, told)}."


def _prover(oracle: Oracle, told: Explanation) -> str:
    if told.proof.part is None:
        return "" if told.u == told.v else ", so this method promises nothing for the pair"
    return f", so {oracle.parts[told.proof.part].title} is the part that guarantees the bound"
