"""Why the bunches are found by growing clusters, and what that costs."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine import expectations
from engine.notation import figures, number, sub
from engine.work import StageKind
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.choosing import uncounted
from stretchscope.scenes.cluster import cluster_layers, rival_layer, typical_centre
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import (
    ALWAYS,
    AVERAGE,
    Bench,
    about,
    derivation,
    roughly,
    shown,
    sizes_of,
)
from stretchscope.scenes.model import Layer, Panel, Scene, picture, walk
from stretchscope.scenes.text import count, tint, vertices, who

_MATRIX = 80  # rows and columns


def _centre(bench: Bench, wanted: Sequence[int]) -> tuple[int, int]:
    """A level, the first wanted one that has a cluster, and a centre on it."""
    levels = bench.chain.clusters
    i = next(i for i in [*wanted, *range(len(levels))] if levels[i].entry.nnz)
    sizes = levels[i].cluster_sizes
    centre = typical_centre(levels[i])
    return i, centre if sizes[centre] else int(sizes.argmax())


def two_searches(bench: Bench, _: Choices) -> Scene:
    (i, centre), graph, v = _centre(bench, [1]), bench.graph, int(bench.search.members[0])
    level, ground = bench.chain.clusters[i], whole_graph(graph)
    bunch, members = [w for w, _ in level.bunch(v)], level.cluster(centre)
    settled = np.union1d(np.flatnonzero(bench.search.h < level.limit[v]), bunch).astype(np.intp)
    inside, name = [x for x, _, _ in members], f"B{sub(i)}({who(v)})"
    left = [
        ground,
        Layer("settled", "settled in vain", np.setdiff1d(settled, bunch), named=False),
        Layer("member", "settled and stored", bunch, named=False),
        Layer("end", "the start", [v], tags={v: who(v)}),
    ]
    right = [
        ground,
        Layer("tree", "", links=[(x, parent) for x, _, parent in members[1:]]),
        Layer("member", "settled and stored", inside, named=False),
        Layer("end", "the start", [centre], tags={centre: who(centre)}),
    ]
    panels = [
        Panel(left, f"For the bunch {name}", f"{len(settled):,} settled, {len(bunch):,} stored"),
        Panel(
            right,
            f"For the cluster C({who(centre)})",
            f"{len(inside):,} settled, {len(inside):,} stored",
        ),
    ]
    text = (
        f"{bench.standing_in(bench.classic)}A search for {name} settles {vertices(len(settled))} "
        f"to find {len(bunch):,}. Turn it round: the {tint('bunch', 'cluster')} of {who(centre)} "
        "is whoever has it in a bunch, and that search stores every vertex that it settles."
    )
    why = derivation(
        "Two ways to the same entries",
        (ALWAYS, "w is in B(v) exactly when v is in C(w)", ""),
        (ALWAYS, "a search from v must pass every vertex nearer than its limit, in Aᵢ or not", ""),
        (ALWAYS, "a search from w never has to leave C(w)", "the next step shows why"),
    )
    facts = {"v": who(v), "settled": len(settled), "found": len(bunch), "centre": who(centre)}
    return replace(shown("Bunch or cluster", text, panels, [], why, clicks=True), facts=facts)


def closed(bench: Bench, _: Choices) -> Scene:
    i, w = _centre(bench, [*range(bench.classic.plan.k - 2, -1, -1)])
    level, above = bench.chain.clusters[i], f"A{sub(i + 1)}"
    members = level.cluster(w)
    path = max((level.path_from(x, w) for x, _, _ in members[-30:]), key=len)
    x, y = path[0], path[len(path) // 2]
    away = {v: distance for v, distance, _ in members}
    rivals = bench.chain.pivots[i + 1] if i + 1 < bench.classic.plan.k else None
    text = (
        f"{who(x)} is in the {tint('bunch', 'cluster')} of {who(w)}. If a vertex y on the way had "
        f"{tint('sample', above)} at least as near as {who(w)}, then so would {who(x)}, by going "
        "through y. So the whole way lies in the cluster."
    )
    layers = picture(
        whole_graph(bench.graph),
        *cluster_layers(w, members),
        walk("truth", "the way", path),
        walk("to pivot", f"from y to {above}", rivals.path_from(y) if rivals else ()),
        rival_layer(rivals, i),
        Layer("hit", "", [x, y], tags={y: "y"} | {x: "x = y" if x == y else "x"}),
        close_up=[*away, *(rivals.path_from(y) if rivals else ())],
    )
    hx, hy = level.limit[x], level.limit[y]
    why = derivation(
        "A cluster holds its own paths",
        (ALWAYS, "d(w, x) < h(x), as x is a member", " < ".join(figures(away[x], hx))),
        (ALWAYS, "h(x) ≤ d(x, y) + h(y), by way of y", f"h(y) is {number(hy)}"),
        (ALWAYS, "take d(x, y) from both: d(w, y) < h(y)", " < ".join(figures(away[y], hy))),
    )
    return shown("A closed search", text, layers, [], why)


def double_count(bench: Bench, _: Choices) -> Scene:
    graph, levels, v = bench.graph, bench.chain.clusters, int(bench.search.members[0])
    centres = np.concatenate([level.centres for level in levels])[-_MATRIX:]
    rows = np.union1d(np.arange(min(graph.n, _MATRIX) - 1), [v, graph.n - 1])
    cells = np.any([level.entry[rows][:, centres].toarray() for level in levels], axis=0)
    (down, across), row = np.nonzero(cells), int(np.searchsorted(rows, v))
    column = int(np.sum(cells, axis=0).argmax())
    marks = [
        plots.dots("an entry", across, down, "bunch", "square", min(12, 300 / len(rows))),
        plots.curve(f"the bunch of {who(v)}", [-1, len(centres)], [row] * 2, "ink", "dot"),
        plots.curve(
            f"the cluster of {who(centres[column])}", [column] * 2, [-1, len(rows)], "ink", "dash"
        ),
    ]
    bare = {"showticklabels": False, "showgrid": False, "zeroline": False}
    chart = plots.chart(
        "Who stores whom" + " (some rows and columns)" * (graph.n > _MATRIX),
        marks,
        plots.axis("w, level by level: each column is a cluster", **bare),
        plots.axis("v: each row is a bunch", **bare),
    )
    degrees, size = graph.degrees, sum(len(level.bunch(v)) for level in levels)
    by_clusters = sum(int((level.entry.T.astype(bool) @ degrees).sum()) for level in levels)
    by_bunches = sum(int(degrees @ level.bunch_sizes) for level in levels)
    text = (
        f"Each {tint('bunch', 'dot')} costs one look along the edges of its row's vertex. The "
        f"searches do the dots column by column. Count them row by row instead: the "
        f"{count(int(degrees[v]), 'edge')} of {who(v)} cost {count(size, 'look')} each, one for "
        "each member of its bunches."
    )
    why = derivation(
        "The double count",
        (
            ALWAYS,
            "by columns: for each w, the degrees of the members of C(w)",
            f"{by_clusters:,} in all",
        ),
        (ALWAYS, "by rows: Σ deg(v)·|B(v)|", f"{by_bunches:,} in all"),
        (AVERAGE, "bunches are small, so the work is small, however large a cluster is", ""),
    )
    scene = shown("The double count", text, [], [chart], *uncounted(bench.classic), why)
    return replace(scene, facts={"v": who(v), "degree": degrees[v], "size": size})


def total(bench: Bench, _: Choices) -> Scene:
    oracle, graph, sizes = bench.classic, bench.graph, sizes_of(bench.chain)
    k, arcs, work = oracle.plan.k, 2 * graph.m, oracle.total_work
    pivots = sum(each for stage, each in oracle.stages.items() if stage.kind is StageKind.PIVOTS)
    most = expectations.thorup_zwick_work(graph.m, sizes)
    table = int(np.bincount(graph.components)[graph.components] @ graph.degrees)
    marks = [
        plots.bars("pivots", [pivots], [0], "sample", orientation="h", width=0.6),
        plots.bars("clusters", [work - pivots], [0], "bunch", "/", orientation="h", width=0.6),
        plots.bars("", [table], [1], "faint", orientation="h", width=0.6),
        plots.curve("n²", [graph.n**2] * 2, [-0.5, 1.5], "ink", "dot"),
        plots.dots("bound on the average", [most], [0], "ink", "line-ns", 40),
    ]
    names = plots.rows_axis(["Thorup–Zwick", "a table of all pairs"])
    chart = plots.chart("Work", marks, plots.axis("looks along an edge"), names, barmode="stack")
    text = (
        f"**Work** counts each look along an edge. Thorup–Zwick does {work:,} here: {pivots:,} "
        f"for the {tint('sample', 'pivots')} and {work - pivots:,} for the "
        f"{tint('bunch', 'clusters')}. Its bound is m times the size of a bunch, so it is the "
        "edges that make a dense graph slow."
    )
    why = derivation(
        "Thorup–Zwick's work",
        (
            ALWAYS,
            "one search for each sample's pivots: at most 2m·(k − 1)",
            f"{pivots:,} ≤ {arcs:,}·{k - 1}",
        ),
        (ALWAYS, "the clusters take Σ deg(v)·|B(v)|, and the degrees add up to 2m", ""),
        (
            AVERAGE,
            "a vertex has at most about k·n^(1/k) bunch members",
            f"at most {roughly(expectations.bunch_members(sizes))} here",
        ),
        (AVERAGE, "so the work is at most of order k·m·n^(1/k)", f"the bound {about(most)}"),
    )
    facts = {"work": work, "pivots": pivots, "clusters": work - pivots}
    return replace(shown("The work", text, [], [chart], *uncounted(oracle), why), facts=facts)
