"""A small graph as plain black-and-white SVG, for paper."""

from collections.abc import Sequence
from html import escape

import numpy as np

from engine.arrays import Floats, Ints
from engine.graph import Graph
from engine.notation import number
from stretchscope.graphs.layout import positions

_WIDTH, _HEIGHT, _MARGIN = 700, 330, 45


def fitted(graph: Graph, width: int, height: int) -> Floats:
    """The vertices' places on a sheet of that size."""
    points = positions(graph) * np.array([1, -1])
    points -= (points.min(axis=0) + points.max(axis=0)) / 2
    room = np.array([width, height]) - 2 * _MARGIN
    placed: Floats = points / ((np.ptp(points, axis=0) / room).max() or 1) + room / 2 + _MARGIN
    return placed


def sketch(graph: Graph, sets: Sequence[Ints]) -> str:
    """Members of the first set are squares, and those of the second filled squares."""
    points = fitted(graph, _WIDTH, _HEIGHT)

    def text(words: str, x: float, y: float, weight: int) -> str:
        return f'<text x="{x:.0f}" y="{y:.0f}" font-weight="{weight}">{escape(words)}</text>'

    shapes, words = [], []
    for (u, v), weight in zip(graph.edges, graph.weights, strict=True):
        (x0, y0), (x1, y1) = points[u], points[v]
        shapes.append(f'<path d="M{x0:.0f} {y0:.0f}L{x1:.0f} {y1:.0f}" stroke="#777"/>')
        words.append(text(number(weight), (x0 + x1) / 2, (y0 + y1) / 2 + 5, 400))
    for v, (x, y) in enumerate(points):
        depth = sum(v in members for members in sets)
        look = f'rx="{0 if depth else 7}" fill="{"#000" if depth > 1 else "#fff"}" stroke="#000"'
        shapes.append(f'<rect x="{x - 7:.0f}" y="{y - 7:.0f}" width="14" height="14" {look}/>')
        words.append(text(graph.labels[v], x, y - 12, 700))
    lettering = (
        'text-anchor="middle" font-size="15" stroke="#fff" stroke-width="5" paint-order="stroke"'
    )
    return (
        f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="The graph">'
        f"{''.join(shapes)}<g {lettering}>{''.join(words)}</g></svg>"
    )
