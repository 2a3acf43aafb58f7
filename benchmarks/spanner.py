"""The (2k−1)-spanner against networkx.spanner, on 250,000 edges."""

import statistics
import time

import networkx as nx

from benchmarks.graphs import random_graph
from engine.samples import Sampler
from engine.spanners.weighted import weighted_spanner
from engine.steps import drain


def main() -> None:
    graph = random_graph(2_000, 250_000)
    theirs = graph.to_networkx()
    for k in (2, 3, 5):
        speedups, sizes, their_sizes = [], [], []
        for seed in range(5):
            start = time.perf_counter()
            sizes.append(drain(weighted_spanner(graph, k, Sampler(graph.n, seed, {}))).sum())
            middle = time.perf_counter()
            their_sizes.append(nx.spanner(theirs, 2 * k - 1, "weight", seed).number_of_edges())
            speedups.append((time.perf_counter() - middle) / (middle - start))
        size = sum(sizes) / sum(their_sizes)
        print(
            f"k = {k}: {statistics.median(speedups):.1f} times as fast, {size:.2f} times the edges"
        )


if __name__ == "__main__":
    main()
