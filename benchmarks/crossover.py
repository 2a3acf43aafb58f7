"""Where a construction of the paper beats Thorup–Zwick on the clock. Below 1 is a win."""

import statistics
from functools import partial

import stretchscope as ss
from benchmarks.graphs import random_graph
from benchmarks.timing import seconds

_METHODS = ("subquadratic", "spanner-table", "spanner-oracle", "wulff-nilsen")
_SPANNERS_UP_TO = 2_000_000  # edges; beyond that they take minutes, and only fall further behind
_SIZES = (
    (250, 15_000),
    (4_000, 100_000),
    (4_000, 2_000_000),
    (4_000, 7_000_000),
    (10_000, 10_000_000),
)


def main() -> None:
    print("n", "m", "k", *_METHODS, sep=" | ")
    for n, m in _SIZES:
        graph = random_graph(n, m)
        ss.build(graph)  # so that no method pays for what the graph caches
        for k in (3, 6, 16):
            old, *others = (
                statistics.median(
                    seconds(partial(ss.build, graph, name, k, seed)) for seed in range(3)
                )
                for name in ("thorup-zwick", *(_METHODS if m <= _SPANNERS_UP_TO else _METHODS[:1]))
            )
            print(
                f"{n:,}",
                f"{m:,}",
                k,
                *(f"{new / old:.2f}" for new in others),
                sep=" | ",
                flush=True,
            )


if __name__ == "__main__":
    main()
