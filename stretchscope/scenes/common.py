"""Layers that several pages draw alike."""

import numpy as np

from engine.explanation import Explanation
from engine.graph import Graph
from engine.pivots import Pivots
from engine.steps import Part
from stretchscope.scenes.model import Layer, Tip, ends, walk


def whole_graph(graph: Graph) -> Layer:
    return Layer("graph", "edge of G", edges=np.ones(graph.m, dtype=np.bool_))


def host(graph: Graph, part: Part) -> Layer:
    """The graph that a part lives in."""
    if part.kept is None:
        return whole_graph(graph)
    return Layer("subgraph", f"edge of {part.graph_name}", edges=part.kept)


def pivot_tip(pivots: Pivots, name: str) -> Tip:
    return Tip(f"nearest in {name}: {{0a}}, at distance {{1a}}", [pivots.pivot, pivots.h])


def truth(told: Explanation) -> Layer:
    return walk("truth", "shortest path", told.shortest_path)


def result(told: Explanation) -> list[Layer]:
    """The returned walk against the true path."""
    return [walk("walk", "the oracle's walk", told.path), truth(told), ends(told.u, told.v)]
