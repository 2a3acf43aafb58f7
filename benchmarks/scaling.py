"""Time and memory of Thorup–Zwick at k = 3, against its entries. Arguments add graph files."""

import multiprocessing
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import stretchscope as ss
from benchmarks.graphs import delaunay
from benchmarks.timing import megabytes


def measure(source: int | str) -> tuple[int, float, float, float]:
    graph = delaunay(source) if isinstance(source, int) else ss.read_graph(source)
    before = megabytes("VmRSS")
    entries = ss.build(graph, "thorup-zwick").size
    peak, paces = megabytes("VmHWM"), []
    for seed in range(5):
        start = time.perf_counter()
        size = ss.build(graph, "thorup-zwick", seed=seed).size
        paces.append((time.perf_counter() - start) / size)
    return entries, statistics.median(paces) * entries, peak - before, peak


def main() -> None:
    results = []
    sources: list[int | str] = [10_000, 100_000, *sys.argv[1:]]
    for source in sources:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:  # a fresh peak
            results.append(pool.submit(measure, source).result())
        print(
            f"{source}: {results[-1][0]:,} entries; the process peaks at {results[-1][3]:,.0f} MB"
        )
    entries, clock, memory, _ = (large / small for small, large in zip(*results[:2], strict=True))
    print(
        f"From 10,000 to 100,000 vertices the entries grow {entries:.1f}-fold; time grows "
        f"{clock / entries:.2f} times as fast, and memory {memory / entries:.2f} times"
    )


if __name__ == "__main__":
    main()
