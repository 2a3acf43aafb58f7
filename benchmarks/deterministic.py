"""A build without randomness against a random one. Arguments: [FILE [METHOD …]]."""

import statistics
import sys
import time

import stretchscope as ss
from benchmarks.graphs import delaunay
from benchmarks.timing import megabytes


def measured(graph: ss.Graph, method: str, seed: int | None) -> tuple[float, int]:
    """Processor seconds and entries."""
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    start = time.process_time()
    oracle = ss.build(graph, method, 3, seed or 0, deterministic=seed is None)
    return time.process_time() - start, oracle.size


def main() -> None:
    graph = ss.read_graph(sys.argv[1]) if sys.argv[1:] else delaunay(8_000)
    print(f"{graph}, k = 3; an n × n array of distances would take {8e-6 * graph.n**2:.0f} MB")
    for method in sys.argv[2:] or ss.METHODS:
        times, sizes = zip(*(measured(graph, method, seed) for seed in range(5)), strict=True)
        usual, mean = statistics.median(times), statistics.mean(sizes)
        seconds, size = measured(graph, method, None)
        print(
            f"{method}: {seconds:.2f} s against {usual:.2f} s, {seconds / usual:.1f} times; "
            f"{size:,} entries against {mean:,.0f}, {size / mean:.2f} times"
        )
    print(f"peak memory of the process: {megabytes('VmHWM'):.0f} MB")


if __name__ == "__main__":
    main()
