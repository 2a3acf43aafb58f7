"""Seeded graphs to measure on."""

import numpy as np

from stretchscope import Graph


def random_graph(n: int, m: int) -> Graph:
    """Exactly m edges, with uniform weights."""
    rng = np.random.default_rng(0)
    us, vs = np.triu_indices(n, 1)
    chosen = rng.choice(len(us), m, replace=False)
    edges = np.column_stack([us[chosen], vs[chosen]])
    return Graph.from_arrays([str(v) for v in range(n)], edges, rng.random(m) + 0.001)
