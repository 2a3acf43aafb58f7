"""What constructions cost on this machine, for the Compare page."""

import statistics
import time
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.sparse.csgraph import dijkstra

from engine.build import build, construct
from engine.graph import Graph
from engine.memory import expected_entries
from engine.methods import METHODS
from engine.oracle import Oracle
from engine.samples import uniform
from engine.steps import Step, Steps, drain
from engine.survey import survey
from stretchscope.graphs.generators import generate
from stretchscope.scenes.styles import STAGE_LOOKS

_QUERIES = 20_000
_SEARCHES = 64  # a table's time is measured on at most this many of its rows
_MOST_SCALING_VERTICES, _MOST_SCALING_EDGES = 8_000, 400_000


@dataclass(frozen=True)
class Cost:
    """Times are in seconds. The stretches are over the pairs with a promise, if any."""

    name: str
    build: float
    work: dict[str, int]  # by stage
    arcs: int
    entries: int
    query: float
    mean_stretch: float | None = 1.0
    worst_stretch: float | None = 1.0
    parts: int = 1
    sampled: bool = False  # some figure comes from a sample of the pairs or rows

    @property
    def all_work(self) -> int:
        return sum(self.work.values())


def timed(job: Callable[[], object]) -> float:
    """The median of up to five runs, stopping once a third of a second is spent.

    This thread's processor time, so that other visitors do not count.
    """
    times: list[float] = []
    while len(times) < 5 and sum(times) < 0.3:
        start, wall = time.thread_time(), time.perf_counter()
        job()
        times.append(
            time.thread_time() - start or time.perf_counter() - wall
        )  # Windows ticks slowly
    return statistics.median(times)


def _counted(steps: Steps[Oracle]) -> tuple[Oracle, dict[str, int], int]:
    """The oracle, its work by stage, and the arcs scanned."""
    work: Counter[str] = Counter()
    arcs: list[int] = []

    def count(step: Step) -> None:
        work[STAGE_LOOKS[step.stage.kind][0]] += step.work
        arcs.append(step.scanned)

    return drain(steps, count), dict(+work), sum(arcs)


def method_cost(graph: Graph, method: str, k: int, seed: int, max_entries: int) -> Cost:
    oracle, work, arcs = _counted(construct(graph, method, k, seed, max_entries=max_entries))
    vertices = oracle.answerable
    us, vs = vertices[(uniform(0, "queries", 2 * _QUERIES) * len(vertices)).astype(int)].reshape(
        2, -1
    )
    found = survey(oracle)
    stretches = found.stretch[found.rated]
    return Cost(
        method,
        timed(partial(build, graph, method, k, seed)),
        work,
        arcs,
        oracle.size,
        timed(partial(oracle.distances, us, vs)) / _QUERIES,
        float(stretches.mean()) if stretches.size else None,
        float(stretches.max()) if stretches.size else None,
        len(oracle.parts),
        not found.complete,
    )


def baseline_costs(graph: Graph) -> list[Cost]:
    """A full table, and a search for each query. The table is never held whole."""
    sources = np.argsort(uniform(0, "rows", graph.n))[
        : min(_SEARCHES, 2 + 4_000_000 // (graph.n + graph.m))
    ]
    search = timed(partial(dijkstra, graph.arcs, indices=sources)) / len(sources)
    rows = dijkstra(graph.arcs, indices=sources)
    us, vs = (
        uniform(0, "queries", 2 * _QUERIES).reshape(2, -1) * np.array(rows.shape)[:, None]
    ).astype(int)
    lookup = timed(lambda: rows[us, vs]) / _QUERIES
    sizes = np.bincount(graph.components)
    arcs = int(sizes[graph.components[graph.edges[:, 0]]].sum()) * 2
    pairs, partly = graph.n * (graph.n - 1) // 2, len(sources) < graph.n
    return [
        Cost(
            "Full table", search * graph.n, {"searches": arcs}, arcs, pairs, lookup, sampled=partly
        ),
        Cost("Dijkstra per query", 0.0, {}, 0, 0, search, sampled=partly),
    ]


@dataclass(frozen=True)
class Growth:
    """One method on random graphs of growing size, with m = n^density."""

    method: str
    ns: list[int]
    work: list[int]
    times: list[float]
    arcs: list[int]

    def fitted(self, values: Sequence[float]) -> float:
        """The slope of the least-squares line through the logarithms."""
        return float(np.polyfit(np.log(self.ns), np.log(values), 1)[0])


def scaling_run(
    methods: Sequence[str],
    k: int,
    seed: int,
    density: float,
    unweighted: bool,
    max_entries: int,
    report: Callable[[float], None],
) -> list[Growth]:
    """Five sizes, up to the largest at which every method is expected to stay in `max_entries`."""

    def graph_of(n: int) -> Graph:
        weights = "All 1" if unweighted else "Random, 1 to 1,000"
        return generate("G(n, p)", n, 2 * n ** (density - 1), weights, seed)

    def fits(graph: Graph) -> bool:
        return all(
            expected_entries(graph, METHODS[name], METHODS[name].plan(graph, k), {}) <= max_entries
            for name in methods
        )

    largest = graph_of(round(min(_MOST_SCALING_VERTICES, _MOST_SCALING_EDGES ** (1 / density))))
    while not fits(largest):
        largest = graph_of(int(0.8 * largest.n))
    ns = [round(largest.n / 1.7**i) for i in reversed(range(5))]
    runs = [Growth(method, ns, [], [], []) for method in methods]
    for i, n in enumerate(ns):
        graph = largest if n == largest.n else graph_of(n)
        for j, run in enumerate(runs):
            report((sum(ns[:i]) + n * j / len(runs)) / sum(ns))
            steps = construct(graph, run.method, k, seed, max_entries=max_entries)
            work, arcs = _counted(steps)[1:]  # the oracle is let go before the next is built
            run.work.append(sum(work.values()))
            run.arcs.append(arcs)
            run.times.append(timed(partial(build, graph, run.method, k, seed)))
    return runs
