"""Theorem 1 against Thorup–Zwick at k = 3, by three counts. Below 1 is a win."""

from collections.abc import Iterator
from functools import partial

import numpy as np

import stretchscope as ss
from benchmarks.graphs import random_graph
from benchmarks.timing import seconds
from engine.build import first_set_alone
from engine.steps import drain
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.graphs.generators import nearest_pairs

_SEEDS = range(5)
_SIZES = ((250, 10_000), (1_000, 100_000), (2_000, 400_000))


def samples() -> Iterator[tuple[str, ss.Graph]]:
    for name in ("flights", "geometric"):
        yield f"`{name}`, {SAMPLES[name].weights}", ss.sample_graph(name)


def graphs() -> Iterator[tuple[str, ss.Graph]]:
    for n, m in _SIZES:
        yield "Nearest pairs, Euclidean lengths", nearest_pairs(n, m)
    yield from samples()
    for n, m in _SIZES:
        yield "Nearest pairs, squared lengths", nearest_pairs(n, m, power=2)
    yield "Random pairs, uniform weights", random_graph(1_000, 100_000)


def counts(graph: ss.Graph, method: str, seed: int) -> tuple[int, int, float]:
    """Work, arcs scanned and seconds."""
    steps = list(ss.construct(graph, method, 3, seed))
    time = seconds(partial(ss.build, graph, method, 3, seed))
    return sum(step.work for step in steps), sum(step.scanned for step in steps), time


def row(name: str, graph: ss.Graph) -> str:
    old, new = (
        np.array([counts(graph, method, seed) for seed in _SEEDS])
        for method in ("thorup-zwick", "subquadratic")
    )
    alone = [drain(first_set_alone(ss.build(graph, seed=seed))).total_work for seed in _SEEDS]
    work, arcs, time = new.mean(axis=0) / old.mean(axis=0)
    by_seed = new[:, 0] / old[:, 0]
    return (
        f"| {name} | {graph.n:,} | {graph.m:,} | {work:.2f} | "
        f"{by_seed.min():.2f} to {by_seed.max():.2f} | {np.mean(alone) / old[:, 0].mean():.2f} | "
        f"{arcs:.2f} | {time:.1f} |"
    )


def main() -> None:
    print(
        "| Graph and weights | n | m | Work | Its range by seed | One set's work | Arcs scanned | Time |"
    )
    print("|---" * 8 + "|")
    for name, graph in graphs():
        print(row(name, graph), flush=True)


if __name__ == "__main__":
    main()
