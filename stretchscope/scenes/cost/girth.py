"""Why no oracle can be much smaller: its answers spell out any subgraph of a graph of high girth."""

from dataclasses import replace

import numpy as np

from engine.arrays import Mask
from engine.build import build
from engine.pivots import search_from
from engine.samples import uniform
from stretchscope.graphs.catalog import SAMPLES, sample_graph
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import ALWAYS, Bench, derivation, shown
from stretchscope.scenes.model import Layer, Panel, Scene, picture, walk
from stretchscope.scenes.text import Voice, count, tint, who

_GRAPHS = {2: "heawood", 3: "tutte-coxeter"}


def _graph(choices: Choices) -> tuple[int, Voice]:
    k = choices.dial(
        "girth", "", [*_GRAPHS], 0, lambda k: f"{SAMPLES[_GRAPHS[k]].title}, k = {k}", "choice"
    )
    return k, Voice(sample_graph(_GRAPHS[k], k))


def way_round(_: Bench, choices: Choices) -> Scene:
    k, voice = _graph(choices)
    graph = voice.graph
    u, v = graph.edges[0].tolist()
    path = search_from(graph.subgraph(np.arange(graph.m) > 0), v).path_from(u)
    text = (
        f"This graph has no cycle shorter than {len(path)}. So if the edge "
        f"{tint('missing', f'{who(u)}–{who(v)}')} is removed, or any other, its ends are at least "
        f"{len(path) - 1} apart. While it is there, an oracle of stretch {2 * k - 1} must answer "
        f"at most {2 * k - 1}."
    )
    layers = picture(
        whole_graph(graph),
        walk("truth", "the shortest way round", path),
        walk("missing", "the removed edge", [u, v]),
        Layer("end", "its ends", [u, v]),
    )
    why = derivation(
        "One answer, one bit",
        (ALWAYS, "edge present: estimate ≤ (2k−1)·1", f"at most {2 * k - 1}"),
        (ALWAYS, "edge absent: estimate ≥ d ≥ 2k+1", f"at least {len(path) - 1}"),
    )
    facts = {
        "u": who(u),
        "v": who(v),
        "girth": len(path),
        "apart": len(path) - 1,
        "stretch": 2 * k - 1,
    }
    return replace(shown("No short cycles", text, layers, [], why), voice=voice, facts=facts)


def recovered(bench: Bench, choices: Choices) -> Scene:
    k, voice = _graph(choices)
    graph = voice.graph
    draw = choices.dial("cuts", "Remove other edges", range(20), 0, lambda _: "", "again")
    usual = np.flatnonzero(uniform(draw, "removed", graph.m) < 0.25).tolist()
    removed = np.isin(np.arange(graph.m), choices.edges(f"cut{k}x{draw}", graph.m, usual))
    answers = build(graph.subgraph(~removed), "thorup-zwick", k, bench.settings.seed).distances(
        *graph.edges.T
    )
    absent = answers > 2 * k - 1

    def panel(title: str, gone: Mask) -> Panel:
        there = Layer("kept", "edge present", edges=~gone)
        return Panel([there, Layer("removed", "edge absent", edges=gone)], title)

    top = max(2 * k + 1, answers[answers < np.inf].max(initial=0)) + 3
    heights, places = np.minimum(answers, top), np.arange(graph.m)
    marks = [
        plots.dots("", places[~absent], heights[~absent], "kept", "circle", 9),
        plots.dots("", places[absent], heights[absent], "missing", "x", 10),
        plots.curve("", [-1, graph.m], [2 * k] * 2, "ink", "dot"),
    ]
    scale = {"tickvals": [1, 2 * k, top], "ticktext": ["1", str(2 * k), "∞"], "range": [0, top + 1]}
    chart = plots.chart(
        f"The oracle's answer for the ends of each of the {graph.m} edges",
        marks,
        {"visible": False},
        scale,
    )
    wrong = int((absent != removed).sum())
    text = (
        f"Remove edges: {int(removed.sum())} so far. Someone who sees only the oracle's answers "
        f"calls an edge {tint('missing', 'absent')} when the answer is above {2 * k - 1}. They "
        f"name {int(absent.sum())}, with {count(wrong, 'mistake')}."
    )
    panels = [panel("Your graph", removed), panel("Recovered from the answers", absent)]
    why = derivation(
        "Why it cannot fail",
        (ALWAYS, f"a present edge gets at most {2 * k - 1}, by the promise", ""),
        (ALWAYS, f"an absent one gets at least {2 * k + 1}, as no estimate is below d", ""),
    )
    scene = shown("Recover the edges", text, panels, [replace(chart, strip=True)], why)
    facts = {"removed": removed.sum(), "named": absent.sum(), "wrong": wrong, "stretch": 2 * k - 1}
    return replace(scene, voice=voice, facts=facts)


def counted(_: Bench, choices: Choices) -> Scene:
    voice = _graph(choices)[1]
    graph = voice.graph
    text = (
        f"So each of the 2^({graph.m}) = {2**graph.m:,} subgraphs needs an oracle of its own, and "
        f"one of them takes at least {graph.m} bits, whatever the method. Erdős conjectured such "
        "graphs with about n^(1+1/k) edges. That would meet Thorup and Zwick's bound on the "
        "entries, but for a factor of k."
    )
    why = derivation(
        "Thorup and Zwick's lower bound",
        (
            ALWAYS,
            "with no cycle shorter than 2k+2, some subgraph needs m bits",
            f"here n = {graph.n} and m = {graph.m}",
        ),
        (
            "If Erdős is right",
            "m can be of order n^(1+1/k)",
            "that is proved for k = 1, 2, 3 and 5",
        ),
    )
    layers = picture(Layer("kept", "one bit for each edge", edges=np.ones(graph.m, dtype=np.bool_)))
    facts = {"m": graph.m, "subgraphs": 2**graph.m}
    return replace(shown("Count the bits", text, layers, [], why), voice=voice, facts=facts)
