"""A list of edges to a simple graph's."""

import numpy as np

from engine.arrays import Floats, Ints, frozen


def simplify(n: int, ends: Ints, weights: Floats) -> tuple[Ints, Floats]:
    """Edges in the order that `Graph` keeps them, without loops, each at its lightest."""
    us, vs = ends.T
    proper = us != vs
    keys = np.minimum(us, vs).astype(np.int64) * n + np.maximum(us, vs)
    pairs, which = np.unique(keys[proper], return_inverse=True)
    lightest = np.full(len(pairs), np.inf)
    np.minimum.at(lightest, which, weights[proper] + 0.0)  # -0.0 becomes 0.0
    return frozen(np.column_stack(np.divmod(pairs, n)).astype(np.int32)), frozen(lightest)
