"""Where to draw the vertices: their own coordinates, or a layout that respects the weights."""

import math
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array, triu
from scipy.sparse.csgraph import dijkstra

from engine.arrays import Floats, Ints
from engine.graph import Graph
from engine.samples import uniform
from stretchscope.graphs.springs import Springs

_LANDMARKS, _FEWEST_LANDMARKS = 20, 8
_SEARCHED_EDGES = 8_000_000  # by all the landmarks together, so a huge graph gets fewer
_DRAWN_BY_EYE_UP_TO = 30  # vertices; every edge and weight must be legible
_REFINE_UP_TO = 250  # vertices; Kamada–Kawai needs all pairs
_LAID_OUT_COMPONENTS = 200  # the largest ones; the rest become rings
_REFINING_PAIRS = 130_000_000  # for the whole graph, the largest components first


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
    sizes_down = np.sort(sizes)[::-1].tolist()
    order = np.lexsort((graph.components, -sizes[graph.components]))
    springs = Springs(_REFINING_PAIRS)
    landmarks = min(_LANDMARKS, max(_FEWEST_LANDMARKS, _SEARCHED_EDGES // (graph.m or 1)))
    rings = {size: _fitted(_ring(size)) for size in set(sizes_down)}
    shapes, corners = [], []
    width, x, y, shelf, first = 1.7 * math.sqrt(graph.n + len(sizes)), 0.0, 0.0, 0.0, 0
    for rank, size in enumerate(sizes_down):
        if size > 2 and rank < _LAID_OUT_COMPONENTS:
            group = order[first : first + size]
            shape, wide, high = _fitted(_component(arcs[group][:, group], landmarks, springs))
        else:
            shape, wide, high = rings[size]
        if x and x + wide > width:
            x, y, shelf = 0.0, y + shelf, 0.0
        shapes.append(shape)
        corners.append((x, y))
        x, shelf, first = x + wide + 1, max(shelf, high + 1), first + size
    points = np.empty((graph.n, 2))
    points[order] = np.concatenate(shapes) + np.repeat(corners, sizes_down, axis=0)
    points[:, 1] *= -1  # the first shelf on top
    return points


def _ring(n: int) -> Floats:
    angles = np.arange(n) * 2 * math.pi / n
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _fitted(shape: Floats) -> tuple[Floats, float, float]:
    """The shape in the corner of a square of side √n, then its width and height."""
    shape = shape - shape.min(axis=0)
    shape *= math.sqrt(len(shape)) / (shape.max() or 1)
    wide, high = shape.max(axis=0).tolist()
    return shape, wide, high


def _component(arcs: csr_array, landmark_count: int, springs: Springs) -> Floats:
    """Scale the distances to a few landmarks down to two axes, then refine a small graph."""
    n = arcs.shape[0]
    if n <= _DRAWN_BY_EYE_UP_TO:
        # With no edge as long as two others, no triangle is flat and hides one of its edges.
        arcs = arcs.copy()
        arcs.data = 1 + 0.6 * (arcs.data - arcs.data.min()) / (np.ptp(arcs.data) or 1)
    landmarks = np.argsort(uniform(0, "landmarks", n))[:landmark_count]
    squares = dijkstra(arcs, indices=landmarks).T ** 2
    points = _main_axes(squares - squares.mean(axis=1, keepdims=True))
    points /= np.abs(points).max() or 1
    points += uniform(0, "jitter", 2 * n).reshape(n, 2) / math.sqrt(n) / 5  # parts twins
    if n > _REFINE_UP_TO or springs.spent:
        return points
    distances = dijkstra(arcs)
    springs.pairs_left -= n * arcs.nnz // 4  # an arc scanned costs less than a pair

    def refined(start: Floats) -> Floats:
        return _main_axes(springs.relaxed(start, distances))

    if n > _DRAWN_BY_EYE_UP_TO:
        return refined(points)
    starts = [points, *(uniform(seed, "start", 2 * n).reshape(n, 2) for seed in range(5))]
    edges = np.column_stack(triu(arcs).nonzero())
    # A try that was cut short may still be a tangle.
    tries = [each for each in map(refined, starts) if not springs.spent] or [points]
    return max(tries, key=lambda each: min(clearance(each, edges), 0.1))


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
