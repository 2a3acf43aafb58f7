"""Building and querying at k = 3, in units of one SciPy Dijkstra. Arguments add graph files."""

import statistics
import sys
from functools import partial
from pathlib import Path

import numpy as np
from scipy.sparse.csgraph import dijkstra

import stretchscope as ss
from benchmarks.graphs import delaunay, random_graph
from benchmarks.timing import seconds


def report(name: str, graph: ss.Graph) -> None:
    us, vs = np.random.default_rng(0).integers(graph.n, size=(2, 500_000))
    rows = []
    for seed in range(5):
        unit = seconds(partial(dijkstra, graph.arcs, indices=us[:20])) / 20
        old, new = (
            seconds(partial(ss.build, graph, m, 3, seed)) for m in ("thorup-zwick", "subquadratic")
        )
        arcs = [
            sum(step.scanned for step in ss.construct(graph, m, 3, seed))
            for m in ("thorup-zwick", "subquadratic")
        ]
        batch = seconds(partial(ss.build(graph, "thorup-zwick", 3, seed).distances, us, vs))
        rows.append((old / unit, len(us) * unit / batch, new / old, arcs[1] / arcs[0]))
    build, queries, time, work = map(statistics.median, zip(*rows, strict=True))
    print(
        f"{name}: Thorup–Zwick builds in {build:.0f} units and answers {queries:,.0f} queries per "
        f"unit; Theorem 1 takes {time:.2f} times its time and scans {work:.2f} times its arcs"
    )


if __name__ == "__main__":
    for file in sys.argv[1:]:
        report(Path(file).name, ss.read_graph(file))
    report("Delaunay, 10,000 vertices", delaunay(10_000))
    report("4,000 vertices, 2 million edges", random_graph(4_000, 2_000_000))
