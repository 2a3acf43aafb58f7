"""Where a construction of the paper beats Thorup–Zwick on the clock (and in work). Below 1 is a win."""

import statistics
import time

import stretchscope as ss
from benchmarks.graphs import random_graph

_METHODS = ("subquadratic", "spanner-table", "spanner-oracle", "wulff-nilsen")
_SPANNERS_UP_TO = 2_000_000  # edges; beyond that they take minutes, and only fall further behind
_SIZES = (
    (250, 15_000),
    (4_000, 100_000),
    (4_000, 2_000_000),
    (4_000, 7_000_000),
    (10_000, 10_000_000),
)


def time_and_work(graph: ss.Graph, method: str, k: int) -> tuple[float, float]:
    """Medians over three seeds."""
    times, work = [], []
    for seed in range(3):
        start = time.perf_counter()
        work.append(ss.build(graph, method, k, seed).total_work)
        times.append(time.perf_counter() - start)
    return statistics.median(times), statistics.median(work)


def main() -> None:
    print("n", "m", "k", *_METHODS, sep=" | ")
    for n, m in _SIZES:
        graph = random_graph(n, m)
        ss.build(graph)  # so that no method pays for what the graph caches
        for k in (3, 6, 16):
            old, *others = (
                time_and_work(graph, name, k)
                for name in ("thorup-zwick", *(_METHODS if m <= _SPANNERS_UP_TO else _METHODS[:1]))
            )
            print(
                f"{n:,}",
                f"{m:,}",
                k,
                *(f"{new[0] / old[0]:.2f} ({new[1] / old[1]:.2f})" for new in others),
                sep=" | ",
                flush=True,
            )


if __name__ == "__main__":
    main()
