"""Laying out awkward graphs within the app's limits, against one piece of 250 vertices."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from benchmarks.graphs import delaunay
from benchmarks.timing import seconds
from stretchscope import Graph
from stretchscope.graphs.layout import positions


def pieces(count: int, size: int, edges: ArrayLike) -> Graph:
    """Copies of one piece, each with weights of its own."""
    ends = np.reshape(edges, (1, -1, 2)) + size * np.arange(count)[:, None, None]
    weights = np.random.default_rng(0).integers(1, 10, ends.size // 2)
    return Graph.from_arrays([str(v) for v in range(count * size)], ends.astype(int), weights)


def paths(count: int, size: int) -> Graph:
    return pieces(count, size, [(v - 1, v) for v in range(1, size)])


def cycles(count: int, size: int) -> Graph:
    return pieces(count, size, [(v, (v + 1) % size) for v in range(size)])


def cliques(count: int, size: int) -> Graph:
    return pieces(count, size, np.column_stack(np.triu_indices(size, 1)))


def tangles(count: int, size: int, m: int) -> Graph:
    return pieces(count, size, np.random.default_rng(0).integers(size, size=(m, 2)))


def mixture() -> Graph:
    """One piece that makes the landmarks work hard, and enough others to do so for the springs."""
    large, small = tangles(1, 94_000, 990_000), cycles(200, 30)
    return Graph.from_arrays(
        [str(v) for v in range(large.n + small.n)],
        np.concatenate([large.edges, small.edges + large.n]),
        np.concatenate([large.weights, small.weights]),
    )


GRAPHS: dict[str, Callable[[], Graph]] = {
    "a path of 250": lambda: paths(1, 250),
    "200 cycles of 30": lambda: cycles(200, 30),
    "400 paths of 250": lambda: paths(400, 250),
    "32 cliques of 250": lambda: cliques(32, 250),
    "2,000 cliques of 30": lambda: cliques(2_000, 30),
    "33,333 triangles": lambda: cycles(33_333, 3),
    "50,000 pairs": lambda: paths(50_000, 2),
    "100,000 isolated vertices": lambda: paths(100_000, 1),
    "a path of 100,000": lambda: paths(1, 100_000),
    "a triangulation of 100,000": lambda: delaunay(100_000),
    "a clique of 1,414": lambda: cliques(1, 1_414),
    "random, 100,000 and 400,000 edges": lambda: tangles(1, 100_000, 400_000),
    "random, 100,000 and 1 million edges": lambda: tangles(1, 100_000, 1_000_000),
    "random, 990,000 edges, and 200 cycles": mixture,
}


def main() -> None:
    times = []
    for name, make in GRAPHS.items():
        times.append(seconds(partial(positions, make())))
        print(f"{name:<40}{times[-1]:6.2f} s, {times[-1] / times[0]:4.1f} × the first", flush=True)


if __name__ == "__main__":
    main()
