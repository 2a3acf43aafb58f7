"""Layers that several pages draw alike."""

import numpy as np

from engine.explanation import Explanation
from engine.graph import Graph
from engine.pivots import Pivots
from engine.steps import Blueprint
from stretchscope.scenes.model import Layer, Tip, ends, walk


def whole_graph(graph: Graph) -> Layer:
    return Layer("graph", "edge of G", edges=np.ones(graph.m, dtype=np.bool_))


def host(graph: Graph, blueprint: Blueprint) -> list[Layer]:
    """The graph that a part lives in."""
    if blueprint.kept is None:
        return [whole_graph(graph)]
    edges = Layer("subgraph", f"edge of {blueprint.graph_name}", edges=blueprint.kept)
    return [edges, shortcuts(blueprint.shortcuts)] if blueprint.shortcuts else [edges]


def shortcuts(pivots: Pivots) -> Layer:
    us = np.flatnonzero((pivots.pivot >= 0) & (pivots.pivot != np.arange(len(pivots.h))))
    links = np.column_stack([us, pivots.pivot[us]])
    tip = Tip("a shortcut to the pivot, whose length is the true distance")
    return Layer("shortcut", "shortcut", links=links, lengths=pivots.h[us], tip=tip)


def pivot_tip(pivots: Pivots, name: str) -> Tip:
    return Tip(f"nearest in {name}: {{0a}}, at distance {{1a}}", [pivots.pivot, pivots.h])


def truth(told: Explanation) -> Layer:
    return walk("truth", "shortest path", told.shortest_path)


def result(told: Explanation) -> list[Layer]:
    """The returned walk against the true path."""
    return [walk("walk", "the oracle's walk", told.path), truth(told), ends(told.u, told.v)]
