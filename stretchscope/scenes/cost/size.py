"""Why bunches are small and Gₛ is sparse: both end at the first sampled vertex of a line."""

from dataclasses import replace

import numpy as np

from engine import expectations
from engine.arrays import Ints
from engine.notation import figures, sub
from engine.pivots import edges_kept
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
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
from stretchscope.scenes.line import line_chart, lined_up
from stretchscope.scenes.model import Chart, Layer, Scene, Table, picture, walk
from stretchscope.scenes.text import count, tint, vertices, who

_DRAWS = (1, 2, 3, 4, 5, 10, 30, 100, 1_000, 10_000)
_BARS = 30


def _line(bench: Bench, ringed: Ints | None = None) -> tuple[Chart, Ints]:
    """The chart, and the bunch."""
    search, sample = bench.search, bench.chain.pivots[1].members
    v = int(search.members[0])
    order = lined_up(np.arange(bench.graph.n), search.h, sample)
    size = int(np.append(np.isin(order, sample), True).argmax())
    title = f"The vertices by their distance from {who(v)}"
    title += f"; {tint('kept', 'a ring')} marks a short edge to it" * (ringed is not None)
    rings = () if ringed is None else {*ringed.tolist()}
    marked = {*sample.tolist()}
    chart = line_chart(bench.voice, title, order.tolist(), search.h, marked, size, rings)
    return chart, order[:size]


def _gap(pool: int, sample: int) -> str:
    return f"({pool:,} − {sample:,})/({sample:,} + 1) {about(expectations.first_gap(pool, sample))}"


def line(bench: Bench, _: Choices) -> Scene:
    pivots, v = bench.chain.pivots[1], int(bench.search.members[0])
    n, s = bench.graph.n, len(pivots.members)
    chart, bunch = _line(bench)
    text = (
        f"{bench.standing_in(bench.classic)}Line up the vertices by distance from {who(v)}, and "
        f"mark the {tint('sample', f'{s:,} sampled')}. Its {tint('bunch', 'bunch B₀')} is "
        f"whatever stands before the first mark: {vertices(len(bunch))}."
    )
    layers = picture(
        whole_graph(bench.graph),
        walk("to pivot", "way to the first mark", pivots.path_from(v)),
        Layer("member", "its bunch", bunch),
        Layer("sample", "the sample A₁", pivots.members, named=False),
        Layer("end", who(v), [v]),
        close_up=[*bunch.tolist(), *pivots.path_from(v)],
    )
    why = derivation(
        "Why a bunch is small",
        (
            ALWAYS,
            "s marks cut the other n − s vertices into s + 1 gaps",
            f"n = {n:,} and s = {s:,}",
        ),
        (ALWAYS, "the bunch lies in the first gap", "a tie, or a vertex out of reach, shortens it"),
        (AVERAGE, "random marks favour no gap, so the first holds (n − s)/(s + 1)", _gap(n, s)),
    )
    return shown("Why a bunch is small", text, layers, [chart], why, clicks=True)


def draws(bench: Bench, choices: Choices) -> Scene:
    made = choices.dial("draws", "Draw more", _DRAWS, 0, lambda x: count(x, "sample"), "again")
    distance, v = bench.search.h, int(bench.search.members[0])
    n, s = bench.graph.n, len(bench.chain.pivots[1].members)
    order = np.argsort(distance, kind="stable")
    marks = expectations.sampled_starts(n, s, made, 40, bench.settings.seed)
    sizes = np.searchsorted(distance[order], distance[order[marks.argmax(axis=1)]])
    latest = order[np.flatnonzero(marks[-1])]
    seen = lined_up(order[: marks.shape[1]], distance, latest).tolist()
    title = f"Sample {made:,}, along the line of {who(v)}"
    strip = line_chart(bench.voice, title, seen, distance, {*latest.tolist()}, int(sizes[-1]))

    expected, gap = expectations.bunch_size(distance, s), expectations.first_gap(n, s)
    width = int(5 * gap) // _BARS + 1
    counts = np.bincount(sizes // width)
    columns = plots.bars(
        "", (np.arange(len(counts)) + 0.5) * width - 0.5, counts, "bunch", width=width
    )
    top = 1.05 * counts.max()
    histogram = plots.chart(
        f"The size of the bunch, over {count(made, 'sample')}",
        [
            columns,
            plots.curve("their mean", [sizes.mean()] * 2, [0, top], "ink"),
            plots.curve("the mean over all samples", [expected] * 2, [0, top], "ink", "dot"),
        ],
        plots.axis("vertices in the bunch", range=[-0.6, max(5 * gap + 1, sizes.max() + width)]),
        plots.axis("samples", **({"dtick": 1} if top < 6 else {})),
    )
    text = (
        f"Draw the {tint('sample', 'sample')} again and again. This time the "
        f"{tint('bunch', 'bunch')} of {who(v)} has {sizes[-1]:,}. The mean over "
        f"{count(made, 'sample')} is {sizes.mean():,.2f}, and over all samples it is "
        f"{expected:,.2f}."
    )
    why = derivation(
        "Where it settles",
        (AVERAGE, "|B₀(v)| ≤ (n − s)/(s + 1)", _gap(n, s)),
        (AVERAGE, f"counting this line's ties, and who is in reach: {expected:,.2f}", ""),
        (
            ALWAYS,
            "no more than |B₀(v)| ≤ n − s, so one sample can be unlucky",
            f"{sizes.max():,} ≤ {n - s:,}",
        ),
    )
    facts = {
        "v": who(v),
        "size": sizes[-1],
        "made": made,
        "mean": f"{sizes.mean():,.2f}",
        "expected": f"{expected:,.2f}",
    }
    return replace(shown("Draw again", text, [], [histogram, strip], why), facts=facts)


def _against_bounds(
    title: str, names: list[str], found: list[float], bounds: list[float], colour: str, unit: str
) -> Chart:
    places = range(len(names))
    marks = [
        plots.bars("measured", found, places, colour, orientation="h", width=0.6),
        plots.dots("bound on the average", bounds, places, "ink", "line-ns", 26),
    ]
    return plots.chart(title, marks, plots.axis(unit, rangemode="tozero"), plots.rows_axis(names))


def levels(bench: Bench, _: Choices) -> Scene:
    sizes, n, k = sizes_of(bench.chain), bench.graph.n, bench.classic.plan.k
    gaps = [*map(expectations.first_gap, sizes, [*sizes[1:], 0])]
    means = [level.entry.nnz / n for level in bench.chain.clusters]
    names = [f"B{sub(i)}, among {size:,}" for i, size in enumerate(sizes)]
    chart = _against_bounds(
        "Members of a bunch", names, means, gaps, "bunch", "mean over the vertices"
    )
    text = (
        f"Every level has the same picture, with Aᵢ on the line and Aᵢ₊₁ for marks. With each set "
        f"n^(1/k) times smaller than the one before, each {tint('bunch', 'bunch')} has about "
        f"n^(1/k) {about(n ** (1 / k))} members at most, on average."
    )
    why = derivation(
        "From bunches to entries",
        (AVERAGE, "|Bᵢ(v)| ≤ (|Aᵢ| − |Aᵢ₊₁|)/(|Aᵢ₊₁| + 1)", f"for i = 0: {_gap(*sizes[:2])}"),
        (ALWAYS, "the last bunch is at most the last set", f"{sizes[-1]:,} here"),
        (
            AVERAGE,
            "n vertices store k pivots and k bunches each: at most of order k·n^(1+1/k) entries",
            f"at most {roughly(expectations.entries(n, sizes))}; these sets give "
            f"{bench.classic.size:,}",
        ),
    )
    return shown("Every level", text, [], [chart], why)


def short_edges(bench: Bench, _: Choices) -> Scene:
    graph, pivots, v = bench.graph, bench.chain.pivots[1], int(bench.search.members[0])
    arcs = graph.neighbours(v)
    near = np.array([w for w, length in arcs if length < pivots.h[v]], dtype=np.intp)
    chart, bunch = _line(bench, near)
    text = (
        f"Take the same sample as S. Gₛ keeps an edge that is shorter than h at one of its ends. "
        f"Such an edge at {who(v)} leads into its {tint('bunch', 'bunch')}, so it "
        f"{tint('kept', f'keeps {len(near):,}')} of its {count(len(arcs), 'edge')} that way."
    )
    layers = picture(
        whole_graph(graph),
        Layer(
            "missing" if len(arcs) < 8 else "routes",
            "its other edges",
            links=[(v, w) for w, _ in arcs if w not in near],
        ),
        walk("edge", "shorter than h(v)", *([v, w] for w in near)),
        Layer("member", "its bunch", bunch),
        Layer("sample", "S", pivots.members, named=False),
        Layer("end", who(v), [v]),
        close_up=[v, *bunch.tolist(), *pivots.path_from(v)],
    )
    example = ""
    for w in near[-1:]:
        length = graph.weight(v, w)
        h, d, length_shown = figures(pivots.h[v], min(bench.search.h[w], length), length)
        example = f"for {who(w)}: {d} ≤ {length_shown} < {h}"
    why = derivation(
        "Why Gₛ is sparse",
        (ALWAYS, "if ℓ(v, w) < h(v), then d(v, w) ≤ ℓ(v, w) < h(v), so w is in the bunch", example),
        (ALWAYS, "v has no more such edges than bunch members", f"{len(near):,} ≤ {len(bunch):,}"),
    )
    scene = shown("Why Gₛ is sparse", text, layers, [chart], why, clicks=True)
    return replace(scene, facts={"v": who(v), "kept": len(near), "degree": len(arcs)})


def edges(bench: Bench, _: Choices) -> Scene:
    graph, pivots = bench.graph, bench.chain.pivots[1]
    keep, n, s = edges_kept(graph, pivots), graph.n, len(pivots.members)
    kept, members, most = (
        int(keep.sum()),
        bench.chain.clusters[0].entry.nnz,
        expectations.kept_edges(n, s),
    )
    rows = [(f"this S, of {s:,}", kept, most)] + [
        (f"{tier.name}, of {size:,}", tier.graph.m, expectations.kept_edges(n, size))
        for tier in bench.own.oracle.tiers
        if not tier.collapsed and (size := len(tier.pivots.members))
    ]
    names, found, bounds = map(list, zip(*rows, strict=True))
    text = (
        f"Add that up over all vertices: {tint('kept', f'Gₛ has {kept:,}')} of the "
        f"{count(graph.m, 'edge')}, and the bunches have {count(members, 'member')}. However dense "
        "G is, the average is below n²/|S|, so a larger set promises a sparser graph."
    )
    layers = picture(
        whole_graph(graph),
        Layer("kept", "edge of Gₛ", edges=keep),
        Layer("sample", "S", pivots.members, named=False),
    )
    why = derivation(
        "The edges of Gₛ (Lemma 3)",
        (ALWAYS, "|Eₛ| ≤ Σ |B(v)|", f"{kept:,} ≤ {members:,}"),
        (
            AVERAGE,
            "Σ |B(v)| ≤ n·(n − s)/(s + 1)",
            f"{n:,}·({n:,} − {s:,})/({s:,} + 1) {about(most)}",
        ),
    )
    chart = _against_bounds("Edges kept", names, found, bounds, "kept", "edges")
    return shown("Why Gₛ is sparse", text, layers, [chart], why)


def entries(bench: Bench, _: Choices) -> Scene:
    oracle, n = bench.own.oracle, bench.graph.n
    bounds = []
    for part, inner in zip(oracle.parts, oracle.structures, strict=True):
        sizes = sizes_of(inner)
        holders = sizes[0] if inner.blueprint.members_only else n
        bounds.append(expectations.entries(holders, sizes) + part.size - inner.size)
    names, found = (
        [part.title for part in oracle.parts],
        [float(part.size) for part in oracle.parts],
    )
    text = (
        f"Your oracle, {oracle.method.title} with k = {oracle.plan.k}, stores "
        f"{tint('bunch', count(oracle.size, 'entry', 'entries'))}. Over all samples of the same "
        f"sizes the average is at most {roughly(sum(bounds))}. A table has "
        f"{count(n * (n - 1) // 2, 'pair')}."
    )
    rows = [
        [name, f"{x:,.0f}", roughly(most)]
        for name, x, most in zip(names, found, bounds, strict=True)
    ]
    why = derivation(
        "Each part's bound",
        (ALWAYS, "a vertex stores at most one pivot and one bunch on each level", ""),
        (
            AVERAGE,
            "each bunch is at most one gap of its line",
            "less where a part's graph falls apart",
        ),
    )
    chart = _against_bounds("Entries of each part", names, found, bounds, "bunch", "entries")
    return shown("Each part", text, [], [chart], why, Table("", ["", "stored", "bound"], rows))
