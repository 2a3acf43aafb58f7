"""A graph as the JSON that the player draws."""

import json
import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from engine.arrays import Floats, Ints
from engine.graph import Graph
from engine.samples import uniform
from stretchscope.graphs.catalog import outline_of
from stretchscope.graphs.layout import far_vertices, longitude_scale, positions
from stretchscope.scenes.styles import PALETTE, STYLES
from stretchscope.scenes.text import Voice

MAX_DRAWN_EDGES = 60_000  # of a sparse graph, whose edges are short
MAX_DRAWN_DENSE_EDGES = 8_000


to_json = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


@dataclass(frozen=True)
class Drawing:
    """A graph as the player holds it. `drawn` are the edges that it is sent."""

    voice: Voice
    drawn: Ints
    key: str
    json: str


def make_drawing(voice: Voice) -> Drawing:
    graph, credit = voice.graph, voice.credit
    key = f"{graph.fingerprint} {voice.unit} {len(credit)}"
    drawn, points = _edges_to_draw(graph), positions(graph)
    origin, extent = points.min(axis=0), float(np.ptp(points, axis=0).max()) or 1.0
    x, y = np.round((points - origin) / extent, 6).T
    notice = (
        f"Only the lightest {len(drawn):,} of {graph.m:,} edges are drawn, and those of each step."
        * (len(drawn) < graph.m)
    )
    if far := far_vertices(points):
        named = graph.labels[far[0]] + f" and {len(far) - 1} more" * (len(far) > 1)
        notice += f" Zoom out for {named}."
    outline: list[Floats] = []
    if found := outline_of(graph):
        rings, thanks = found
        outline = [(ring * (longitude_scale(graph), 1) - origin) / extent for ring in rings]
        credit = f"{credit}. {thanks}" if credit else thanks
    data = {
        "key": key,
        "far": far,
        "origin": origin.tolist(),
        "extent": extent,
        "labels": graph.labels,
        "x": x.tolist(),
        "y": y.tolist(),
        "outline": [np.round(ring, 4).tolist() for ring in outline],
        "edges": graph.edges[drawn].ravel().tolist(),
        "weights": numbers(graph.weights[drawn]),
        "unweighted": graph.unweighted,
        "unit": voice.unit,
        "credit": f"{notice} {credit}".strip(),
        "styles": STYLES,
        "palette": PALETTE,
    }
    return Drawing(voice, drawn, key, to_json(data))


def _edges_to_draw(graph: Graph) -> Ints:
    """The lightest, since those are the ones that shortest paths and subgraphs use."""
    most = MAX_DRAWN_EDGES if graph.m <= 4 * graph.n else MAX_DRAWN_DENSE_EDGES
    if graph.m <= most:
        return np.arange(graph.m)
    return np.sort(np.lexsort((uniform(0, "drawn", graph.m), graph.weights))[:most])


def numbers(values: Floats) -> list[float | None]:
    return [
        None if x == math.inf else int(x) if x % 1 == 0 and x < 1e15 else x for x in values.tolist()
    ]


@lru_cache(maxsize=64)
def small_drawing(voice: Voice) -> Drawing:
    """For a graph that a scene brings along."""
    return make_drawing(voice)
