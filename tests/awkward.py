"""Generated graphs with what breaks oracles: ties, zero weights, components, long thin paths."""

import numpy as np
from hypothesis import strategies as st

import stretchscope as ss

SHAPES = ["sparse", "dense", "thin", "islands"]


def generated(shape, n, seed, weights=(0, 1, 1, 2, 3, 5, 9)):
    rng = np.random.default_rng(seed)
    u, v = np.triu_indices(n, 1)
    chance = {
        "sparse": np.full(len(u), 2.5 / n),
        "dense": np.full(len(u), 0.6),
        "thin": np.where(v - u == 1, 1, 0.3 * (v - u < 4)),
        "islands": 0.4 * (u % 3 == v % 3),
    }[shape]
    keep = rng.random(len(u)) < chance
    names = rng.permutation(n)
    edges = zip(names[u[keep]], names[v[keep]], rng.choice(weights, keep.sum()), strict=True)
    return ss.Graph.from_edges(edges, vertices=range(n))


def graphs(most=24, weights=None):
    choices = [(0, 1, 1, 2, 3, 5, 9), (1,), (0, 1), tuple(range(1, 60))]
    return st.builds(
        generated,
        st.sampled_from(SHAPES),
        st.integers(1, most),
        st.integers(0, 10**6),
        st.sampled_from([weights] if weights else choices),
    )


def all_pairs(vertices):
    return np.ix_(vertices, vertices)


seeds = st.integers(0, 10**6)
