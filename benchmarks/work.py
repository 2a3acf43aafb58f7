"""Theorem 1 against Thorup–Zwick at k = 3, by three counts. Below 1 is a win."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

import stretchscope as ss
from benchmarks.graphs import random_graph
from benchmarks.timing import seconds
from stretchscope.graphs.catalog import sample_graph
from stretchscope.graphs.generators import nearest_pairs

_SEEDS = range(5)


def total_work(oracle: ss.Oracle) -> int:
    return sum(oracle.work.values())


def graphs() -> Iterator[tuple[str, ss.Graph]]:
    yield "geometric", sample_graph("geometric", 3)
    for n, m in ((250, 10_000), (1_000, 100_000), (2_000, 400_000)):
        yield "Nearest pairs, squared lengths", nearest_pairs(n, m)
    squared = nearest_pairs(1_000, 100_000)
    yield "Nearest pairs, Euclidean lengths", replace(squared, weights=np.sqrt(squared.weights))
    yield "Random pairs, uniform weights", random_graph(1_000, 100_000)


def counts(graph: ss.Graph, method: str, seed: int) -> tuple[int, int, float]:
    """Work, arcs scanned and seconds."""
    steps = list(ss.construct(graph, method, 3, seed))
    time = seconds(partial(ss.build, graph, method, 3, seed))
    return sum(step.work for step in steps), sum(step.scanned for step in steps), time


def main() -> None:
    print("Graph | n | m | Work | Its range by seed | Arcs scanned | Time")
    for name, graph in graphs():
        old, new = (
            np.array([counts(graph, method, seed) for seed in _SEEDS])
            for method in ("thorup-zwick", "subquadratic")
        )
        work, arcs, time = new.mean(axis=0) / old.mean(axis=0)
        by_seed = new[:, 0] / old[:, 0]
        print(
            f"{name} | {graph.n:,} | {graph.m:,} | {work:.2f} | "
            f"{by_seed.min():.2f} to {by_seed.max():.2f} | {arcs:.2f} | {time:.1f}",
            flush=True,
        )


if __name__ == "__main__":
    main()
