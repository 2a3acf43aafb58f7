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
        oracle = ss.build(graph, "thorup-zwick", 3, seed)
        batch = seconds(partial(oracle.distances, us, vs)) / len(us)
        calls = map(oracle.distance, us[:20_000].tolist(), vs[:20_000].tolist())
        single = seconds(partial(list, calls)) / 20_000
        theirs = ss.build(graph, "subquadratic", 3, seed).total_work
        ratios = theirs / oracle.total_work, arcs[1] / arcs[0], new / old
        rows.append((old / unit, unit / batch, unit / single, *ratios))
    build, queries, singles, work, scanned, time = map(statistics.median, zip(*rows, strict=True))
    print(
        f"{name}: Thorup–Zwick builds in {build:.0f} units and answers {queries:,.0f} queries per "
        f"unit, or {singles:,.0f} one by one; "
        f"Theorem 1 does {work:.2f} times its work, scans {scanned:.2f} times its arcs "
        f"and takes {time:.2f} times its time"
    )


if __name__ == "__main__":
    for file in sys.argv[1:]:
        report(Path(file).name, ss.read_graph(file))
    report("Delaunay, 10,000 vertices", delaunay(10_000))
    report("4,000 vertices, 2 million edges", random_graph(4_000, 2_000_000))
