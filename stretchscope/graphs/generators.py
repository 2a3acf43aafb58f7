"""Seeded random graphs of a chosen size and density."""

import math
from collections.abc import Callable
from functools import lru_cache

import networkx as nx
import numpy as np
from scipy.spatial import KDTree
from scipy.stats import binom

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.graph import Graph
from engine.samples import uniform
from stretchscope.graphs.layout import positions

_WIDTH = 1.6  # of the box that points fall in, to suit a screen

Shape = tuple[Ints, Floats | None]  # edges, and coordinates if the family has any


def _pairs_among(n: int, m: int, seed: int, stream: str) -> Ints:
    """m distinct pairs, uniformly."""
    total = n * (n - 1) // 2
    if total <= 4 * m:
        chosen = np.argsort(uniform(seed, stream, total), kind="stable")[:m]
    else:
        draws = (uniform(seed, stream, 2 * m + 50) * total).astype(np.int64)
        chosen = draws[np.sort(np.unique(draws, return_index=True)[1])[:m]]
    v = ((1 + np.sqrt(1 + 8 * chosen)) // 2).astype(np.int64)
    return np.column_stack([chosen - v * (v - 1) // 2, v])


def _closest_pairs(points: Floats, m: int) -> Ints:
    tree, reach = KDTree(points), 0.5 * math.sqrt(m) / len(points)
    while (tree.count_neighbors(tree, reach) - len(points)) // 2 < m:
        reach *= 1.3
    pairs: Ints = np.unique(tree.query_pairs(reach, output_type="ndarray").reshape(-1, 2), axis=0)
    lengths = np.hypot(*(points[pairs[:, 0]] - points[pairs[:, 1]]).T)
    return pairs[np.argsort(lengths, kind="stable")[:m]]


def _geometric(n: int, m: int, seed: int) -> Shape:
    points = uniform(seed, "points", 2 * n).reshape(n, 2) * np.array([_WIDTH, 1])
    return _closest_pairs(points, m), points


def _gnp(n: int, m: int, seed: int) -> Shape:
    """Each pair with probability p = m / (n choose 2): a binomial number of uniform pairs."""
    total = n * (n - 1) // 2
    return _pairs_among(
        n, int(binom.ppf(uniform(seed, "m", 1)[0], total, m / total)), seed, "pairs"
    ), None


def _grid(n: int, m: int, seed: int) -> Shape:
    """At an average degree near 4 the plain grid; denser ones add diagonals, then longer links."""
    rows, columns = np.divmod(np.arange(n), math.ceil(math.sqrt(_WIDTH * n)))
    points = np.column_stack([columns, -rows]).astype(np.float64)
    offsets = sorted(math.hypot(x, y) for x in range(-40, 41) for y in range(-40, 41))
    reach = offsets[min(len(offsets) - 1, max(4, round(2 * m / n)))] + 1e-9
    return KDTree(points).query_pairs(reach, output_type="ndarray").reshape(-1, 2), points


def _scale_free(n: int, m: int, seed: int) -> Shape:
    graph = nx.barabasi_albert_graph(n, min(n - 1, max(1, round(m / n))), seed)
    return np.array(graph.edges), None


def _clustered(n: int, m: int, seed: int) -> Shape:
    """Round clumps of close pairs, and one edge in twenty between any two vertices."""
    clumps = max(2, round(n**0.4))
    radius, turn = uniform(seed, "points", 2 * n).reshape(2, n)
    row, column = np.divmod(np.arange(n) % clumps, math.ceil(math.sqrt(_WIDTH * clumps)))
    spot = (
        0.33 * np.sqrt(radius) * np.exp(2j * np.pi * turn) + column + 0.5 * (row % 2) + 0.9j * row
    )
    points = np.column_stack([spot.real, spot.imag]) / math.sqrt(clumps)
    far = m // 20
    return np.concatenate(
        [_closest_pairs(points, m - far), _pairs_among(n, far, seed, "far")]
    ), points


FAMILIES: dict[str, Callable[[int, int, int], Shape]] = {
    "Geometric": _geometric,
    "G(n, p)": _gnp,
    "Grid": _grid,
    "Scale-free": _scale_free,
    "Clustered": _clustered,
}
WEIGHTS = ("Squared length", "Length", "Random, 1 to 9", "Random, 1 to 1,000", "All 1")


@lru_cache(maxsize=3)
def nearest_pairs(n: int, m: int, power: int = 1) -> Graph:
    """Random points, with the m nearest pairs joined by a power of their distance, unrounded."""
    edges, points = _geometric(n, m, 0)
    assert points is not None
    squares = ((points[edges[:, 0]] - points[edges[:, 1]]) ** 2).sum(axis=1)
    names = [f"v{i + 1}" for i in range(n)]
    return Graph.from_arrays(names, edges, squares ** (power / 2), positions=points)


def generate(family: str, n: int, degree: float, weights: str, seed: int = 0) -> Graph:
    """`degree` is the average aimed at. Lengths are those on the picture, as whole numbers."""
    if n < 2 or degree <= 0:
        raise InputError("A generated graph needs at least 2 vertices and a degree above 0.")
    m = max(1, min(round(n * degree / 2), n * (n - 1) // 2))
    edges, points = FAMILIES[family](n, m, seed)
    names = [f"v{i}" for i in range(1, n + 1)]
    graph = Graph.from_arrays(names, edges, np.ones(len(edges)), positions=points)
    if weights.startswith("Random"):
        lengths = 1 + np.floor(uniform(seed, "weights", graph.m) * (9 if "9" in weights else 1000))
    elif weights == "All 1" or not graph.m:
        lengths = graph.weights
    else:
        points = positions(graph)
        lengths = np.hypot(*(points[graph.edges[:, 0]] - points[graph.edges[:, 1]]).T)
        lengths **= 2 if weights == "Squared length" else 1
        lengths = np.maximum(1, np.round(50 * lengths / lengths.mean()))
    return Graph.from_arrays(names, graph.edges, lengths, positions=points)
