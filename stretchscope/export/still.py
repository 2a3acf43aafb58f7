"""A step as plain SVG, where no script can draw it."""

import re
from collections.abc import Iterator
from html import escape
from textwrap import wrap

import numpy as np

from engine.arrays import Floats
from engine.graph import Graph
from engine.notation import number
from stretchscope.export.sketch import fitted
from stretchscope.scenes.drawing import Drawing
from stretchscope.scenes.model import Layer, Scene
from stretchscope.scenes.styles import PALETTE, STYLES
from stretchscope.scenes.text import plain

_WIDTH, _HEIGHT, _LINE, _LETTERS = 720, 420, 20, 90
_MOST_MARKS, _MOST_NAMES = 3000, 40  # of each layer, so that a saved notebook stays small


def still(drawing: Drawing, scene: Scene) -> str:
    graph = drawing.voice.graph
    layers, points = scene.panels[0].layers, fitted(graph, _WIDTH, _HEIGHT)
    everyone = Layer("vertex", vertices=range(graph.n if graph.n <= _MOST_MARKS else 0))
    marks = [_marks(layer, graph, points) for layer in (*layers[:1], everyone, *layers[1:])]
    if graph.m <= _MOST_NAMES and not graph.unweighted:
        middles = points[graph.edges].mean(axis=1)
        marks += [_text(number(w), x, y) for w, (x, y) in zip(graph.weights, middles, strict=True)]
    named = {int(v) for x in layers if x.named for v in x.vertices[:_MOST_NAMES]}
    for v in range(graph.n) if graph.n <= _MOST_NAMES else sorted(named):
        marks.append(_text(graph.labels[v], points[v, 0] - 10, points[v, 1] - 14))
    y = _HEIGHT
    for layer in (layer for layer in layers if layer.legend):
        marks.append(
            _drawn(layer.role, np.array([[10, y - 4, 40, y - 4]]), np.array([[25, y - 4]]))
        )
        marks.append(_text(plain(layer.legend, graph.labels), 50, y))
        y += _LINE
    thinned = f"At most {_MOST_MARKS:,} marks of a kind are drawn." * (graph.m > _MOST_MARKS)
    for words in (plain(scene.text, graph.labels), thinned, drawing.voice.credit):
        for line in wrap(words, _LETTERS):
            marks.append(_text(line, 10, y := y + _LINE))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{y + _LINE}" '
        f'font-family="Arial, Helvetica, sans-serif" font-size="14">'
        f'<rect width="100%" height="100%" fill="#fff"/>{"".join(marks)}</svg>'
    )


def _marks(layer: Layer, graph: Graph, points: Floats) -> str:
    ends = np.array(layer.links, dtype=int).reshape(-1, 2)
    if layer.edges is not None:
        lightest = np.argsort(graph.weights[layer.edges], kind="stable")
        ends = graph.edges[layer.edges][lightest]
    vertices = np.array(layer.vertices[:_MOST_MARKS], dtype=int)
    return _drawn(layer.role, points[ends[:_MOST_MARKS]].reshape(-1, 4), points[vertices])


def _drawn(role: str, lines: Floats, spots: Floats) -> str:
    """Whichever of the two the role draws."""
    style = STYLES[role]
    colour, opacity = PALETTE[style["colour"]][0], style.get("opacity", 1)
    if line := style.get("line"):
        path = "".join("M{:.0f} {:.0f}L{:.0f} {:.0f}".format(*each) for each in lines)
        dashes = line["dash"].replace("px", "").replace("solid", "none")
        look = f'stroke-width="{line["width"]}" stroke-dasharray="{dashes}" stroke-linecap="round"'
        faded = min(opacity, 0.4 * style.get("ground", 3))
        return f'<path d="{path}" stroke="{colour}" opacity="{faded:.2f}" {look}/>'
    symbol, size = style["marker"]["symbol"], style["marker"]["size"]
    look = f'stroke="{colour}" stroke-width="2" fill="{"none" if "open" in symbol else colour}"'
    return f'<g {look} opacity="{opacity}">{"".join(_boxes(spots, size, "circle" in symbol))}</g>'


def _boxes(spots: Floats, size: float, rounded: bool) -> Iterator[str]:
    for x, y in spots - size / 2:
        yield f'<rect x="{x:.0f}" y="{y:.0f}" width="{size}" height="{size}" rx="{size * rounded}"/>'


def _text(words: str, x: float, y: float) -> str:
    allowed = re.sub("[\0-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", words)  # by XML
    return f'<text x="{x:.0f}" y="{y:.0f}">{escape(allowed)}</text>'
