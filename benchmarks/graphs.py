"""Seeded graphs to measure on."""

import numpy as np
from scipy.spatial import Delaunay

from stretchscope import Graph


def random_graph(n: int, m: int) -> Graph:
    """Exactly m edges, with uniform weights."""
    rng = np.random.default_rng(0)
    us, vs = np.triu_indices(n, 1)
    chosen = rng.choice(len(us), m, replace=False)
    edges = np.column_stack([us[chosen], vs[chosen]])
    return Graph.from_arrays([str(v) for v in range(n)], edges, rng.random(m) + 0.001)


def delaunay(n: int) -> Graph:
    points = np.random.default_rng(0).random((n, 2))
    triangles = Delaunay(points).simplices
    edges = np.concatenate([triangles[:, :2], triangles[:, 1:], triangles[:, ::2]])
    lengths = np.hypot(*(points[edges[:, 0]] - points[edges[:, 1]]).T)
    return Graph.from_arrays([str(v) for v in range(n)], edges, lengths)
