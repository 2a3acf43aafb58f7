"""A Thorup–Zwick exercise to work on paper, and its answer key."""

import itertools
from collections.abc import Iterable, Sequence

import numpy as np

from engine.build import build
from engine.explanation import Explanation
from engine.graph import Graph
from engine.notation import added, number, sub
from engine.oracle import Oracle
from engine.samples import uniform
from stretchscope.export.sketch import sketch
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.text import listed, typeset, who

MAX_VERTICES, MAX_EDGES, MAX_SHEETS = 16, 36, 1000

_DEFINITIONS = (
    "pᵢ(v) is the member of Aᵢ nearest to v, at distance hᵢ(v). "
    "Bᵢ(v) holds the members of Aᵢ strictly nearer than hᵢ₊₁(v)."
)
_QUERY = (
    "For i = 0, 1, …: if pᵢ(u) is in Bᵢ(v), answer hᵢ(u) + d(pᵢ(u), v); otherwise swap u and v. "
    "Run it from each end."
)
_STYLE = """
body { max-width: 46em; margin: 1.5em auto; font: 11pt/1.4 system-ui, sans-serif; color: #000; background: #fff }
header { display: flex; align-items: baseline; gap: 1.5em } header span { flex: 1; border-bottom: 1px solid }
section + section { break-before: page } @page { margin: 12mm }
h1 { font-size: 1.2em } h2 { font-size: 1.05em; margin: 1em 0 0.3em } p { margin: 0.3em 0 }
svg { display: block; width: 100%; max-height: 6.5cm } bdi { font-weight: 600 }
table { width: 100%; border-collapse: collapse; break-inside: avoid }
td, th { height: 1.7em; padding: 0 0.5em; border: 1px solid #777; text-align: left }
@media print { body { max-width: none; margin: 0; font-size: 9.5pt } svg { max-height: 6cm } }
"""


def suits(graph: Graph) -> bool:
    """Small enough to work by hand, with an edge to ask about."""
    return graph.n <= MAX_VERTICES and 0 < graph.m <= MAX_EDGES


def worksheets(
    graph: Graph, k: int, seeds: Sequence[int], samples: Sequence[Iterable[int]] = ()
) -> tuple[str, str]:
    """The sheets and their keys, as two HTML files with a page for each seed."""
    posed = [(*_posed(graph, k, seed, samples), seed) for seed in seeds]
    sheets, keys = (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{_title(solved)}</title>'
        f"<style>{_STYLE}</style>{''.join(_page(*each, solved) for each in posed)}</html>"
        for solved in (False, True)
    )
    return sheets, keys


def _title(solved: bool) -> str:
    return "Thorup–Zwick by hand" + ": answer key" * solved


def _posed(
    graph: Graph, k: int, seed: int, samples: Sequence[Iterable[int]]
) -> tuple[Oracle, Explanation]:
    """A graph that does not suit is replaced by one from the seed."""
    if not suits(graph):
        plain = sample_graph("by-hand", k)
        weights = 1 + np.floor(9 * uniform(seed, "worksheet", plain.m))
        graph, samples = (
            Graph.from_arrays(plain.labels, plain.edges, weights, positions=plain.positions),
            (),
        )
    oracle = build(
        graph, "thorup-zwick", min(max(k, 2), 3), seed, samples=samples[: min(max(k, 2), 3) - 1]
    )
    pairs = [oracle.explain(u, v) for u, v in itertools.combinations(range(graph.n), 2)]
    # The longest runs, and among those an inexact answer, give the most to do.
    told = max(
        (each for each in pairs if each.distance < np.inf),
        key=lambda each: (sum(map(len, each.answers[0].runs)), each.estimate > each.distance),
    )
    return oracle, told


def _page(oracle: Oracle, told: Explanation, seed: int, solved: bool) -> str:
    graph, part, k = oracle.graph, oracle.structures[0], oracle.plan.k

    def say(markup: str) -> str:
        return typeset(markup, graph.labels)

    def table(head: list[str], rows: list[list[str]], given: int) -> str:
        cells = "".join(f"<th>{say(cell)}</th>" for cell in head)
        for row in rows:
            shown = [cell if solved or i < given else "" for i, cell in enumerate(row)]
            cells += "<tr>" + "".join(f"<td>{say(cell)}</td>" for cell in shown)
        return f"<table><tr>{cells}</table>"

    stored = [
        [
            who(v),
            str(i),
            who(pivots.pivot[v]) if pivots.pivot[v] >= 0 else "none",
            number(pivots.h[v]),
            ", ".join(f"{who(w)} ({number(d)})" for w, d in clusters.bunch(v)) or "empty",
        ]
        for v in (told.u, told.v)
        for i, (pivots, clusters) in enumerate(zip(part.pivots, part.clusters, strict=True))
    ]
    tests = []
    for run in told.answers[0].runs:
        for test in run:
            outcome = f"yes: {added([test.h, test.onward], test.estimate)} {number(test.estimate)}"
            asked = (
                f"is {who(test.pivot)} in B{sub(test.level)}({who(test.b)})?"
                if test.pivot >= 0
                else "no pivot"
            )
            tests.append(
                [who(run[0].a), str(test.level), asked, outcome if test.hit else "no: swap"]
            )
        tests += [[who(run[0].a), str(i), "not needed", ""] for i in range(len(run), k)]
    stretch = f"{told.estimate / told.distance:.2f}" if told.distance else "none, as d = 0"
    path = " – ".join(map(who, told.shortest_path))
    outcome_row = [
        number(told.estimate),
        f"{number(told.distance)}, by {path}",
        stretch,
        number(told.bound),
    ]
    sets = "; ".join(
        f"A{sub(i)} is {listed([who(v) for v in part.pivots[i].members], MAX_VERTICES)}"
        for i in range(1, k)
    )
    name = "" if solved else "<span>Name:</span>"
    edges = ", ".join(
        f"{who(u)}–{who(v)} {number(w)}"
        for (u, v), w in zip(graph.edges, graph.weights, strict=True)
    )
    marks = "Squares mark A₁" + ", and filled ones A₂" * (k > 2)
    order = ", ".join(map(who, part.pivots[1].members))
    setting = f"Here k = {k}. A₀ is all the vertices; {sets}; A{sub(k)} is empty. {marks}."
    return f"""<section><header><h1>{_title(solved)} (seed {seed})</h1>{name}</header>
{sketch(graph, [pivots.members for pivots in part.pivots[1:]])}
<p>{say(setting)}
<p><small>{say(f"The edges: {edges}.")}</small>
<h2>1. Pivots and bunches</h2>
<p>{say(_DEFINITIONS)} {say(f"A tie between pivots goes to the first of {order}.")}
{table(["v", "i", "pᵢ(v)", "hᵢ(v)", "Bᵢ(v), with distances"], stored, 2)}
<h2>2. The query between {say(f"{who(told.u)} and {who(told.v)}")}</h2>
<p>{say(_QUERY)}
{table(["start with u =", "i", "the test", "its outcome"], tests, 2)}
<h2>3. The guarantee</h2>
{table(["estimate: the smaller answer", "true distance d", "stretch", "bound (2k−1)·d"], [outcome_row], 0)}
</section>"""
