"""Where to draw the vertices: their own coordinates, or a layout that respects the weights."""

import math
from dataclasses import replace

import networkx as nx
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from engine.arrays import Floats, Ints
from engine.graph import Graph
from engine.samples import uniform

_LANDMARKS = 20
_DRAWN_BY_EYE_UP_TO = 30  # vertices; every edge and weight must be legible
_REFINE_UP_TO = 250  # vertices; Kamada–Kawai needs all pairs
_LAID_OUT_COMPONENTS = 200  # the largest ones; the rest become rings


def positions(graph: Graph) -> Floats:
    """(n, 2) points on a plane with equal axes. The same graph always gets the same ones."""
    if graph.positions is None:
        return _packed(graph)
    x, y = graph.positions.T
    return np.column_stack([x * longitude_scale(graph), y])


def longitude_scale(graph: Graph) -> float:
    if graph.positions is None or not graph.geographic:
        return 1.0
    return max(0.05, math.cos(math.radians(graph.positions[:, 1].mean())))


def far_vertices(points: Floats) -> list[int]:
    """The few, if any, whose distance from the rest would shrink the picture by a third."""
    spare = len(points) // 50
    low, high = np.sort(points, axis=0)[[spare, -1 - spare]]
    margin = 0.15 * (high - low).max()
    far = ((points < low - margin) | (points > high + margin)).any(axis=1)
    bulk, whole = np.ptp(points[~far], axis=0).max(), np.ptp(points, axis=0).max()
    return np.flatnonzero(far).tolist() if 0 < bulk < 0.7 * whole else []


def _packed(graph: Graph) -> Floats:
    """Components side by side on shelves, each with room in proportion to its size."""
    typical = np.median(graph.weights[graph.weights > 0]) if graph.weights.any() else 1.0
    # Extreme weights would put vertices on top of each other.
    arcs = replace(graph, weights=np.clip(graph.weights, typical / 3, typical * 3) / typical).arcs
    sizes = np.bincount(graph.components)
    groups = np.split(np.argsort(graph.components, kind="stable"), sizes.cumsum()[:-1])
    points = np.zeros((graph.n, 2))
    width, x, y, shelf = 1.7 * math.sqrt(graph.n + len(groups)), 0.0, 0.0, 0.0
    for rank, group in enumerate(sorted(groups, key=len, reverse=True)):
        if len(group) > 2 and rank < _LAID_OUT_COMPONENTS:
            shape = _component(arcs[group][:, group])
        else:
            angles = np.arange(len(group)) * 2 * math.pi / len(group)
            shape = np.column_stack([np.cos(angles), np.sin(angles)])
        shape -= shape.min(axis=0)
        shape *= math.sqrt(len(group)) / (shape.max() or 1)
        if x and x + shape[:, 0].max() > width:
            x, y, shelf = 0.0, y + shelf, 0.0
        points[group] = shape + np.array([x, y])
        x, shelf = x + shape[:, 0].max() + 1, max(shelf, shape[:, 1].max() + 1)
    points[:, 1] *= -1  # the first shelf on top
    return points


def _component(arcs: csr_array) -> Floats:
    """Scale the distances to a few landmarks down to two axes, then refine a small graph."""
    n = arcs.shape[0]
    if n <= _DRAWN_BY_EYE_UP_TO:
        # With no edge as long as two others, no triangle is flat and hides one of its edges.
        arcs = arcs.copy()
        arcs.data = 1 + 0.6 * (arcs.data - arcs.data.min()) / (np.ptp(arcs.data) or 1)
    landmarks = np.argsort(uniform(0, "landmarks", n))[:_LANDMARKS]
    squares = dijkstra(arcs, indices=landmarks).T ** 2
    points = _main_axes(squares - squares.mean(axis=1, keepdims=True))
    points /= np.abs(points).max() or 1
    points += uniform(0, "jitter", 2 * n).reshape(n, 2) / math.sqrt(n) / 5  # parts twins
    if n > _REFINE_UP_TO:
        return points
    network = nx.from_scipy_sparse_array(arcs)

    def refined(start: Floats) -> Floats:
        places = nx.kamada_kawai_layout(network, pos=dict(enumerate(start)))
        return _main_axes(np.array([places[v] for v in range(n)]))

    if n > _DRAWN_BY_EYE_UP_TO:
        return refined(points)
    starts = [points, *(uniform(seed, "start", 2 * n).reshape(n, 2) for seed in range(5))]
    edges = np.array(network.edges)
    return max(map(refined, starts), key=lambda each: min(clearance(each, edges), 0.1))


def clearance(points: Floats, edges: Ints) -> float:
    """How near a vertex comes to an edge that is not its own, as a share of the picture's size."""
    a, along = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    offsets = points[:, None] - a
    share = np.clip((offsets * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-12), 0, 1)
    gaps = np.linalg.norm(offsets - share[..., None] * along, axis=2)
    gaps[edges.T, np.arange(len(edges))] = np.inf
    return float(gaps.min() / np.ptp(points, axis=0).max())


def _main_axes(rows: Floats) -> Floats:
    """The two principal components, the longer one first, with a fixed choice of signs."""
    left, scales, _ = np.linalg.svd(rows - rows.mean(axis=0), full_matrices=False)
    points: Floats = left[:, :2] * scales[:2] * np.where(left[0, :2] > 0, -1, 1)
    return points
