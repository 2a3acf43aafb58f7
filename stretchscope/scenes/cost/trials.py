"""The budget game's sizes, tried by the real engine."""

from collections.abc import Sequence
from dataclasses import replace
from math import log

from engine.build import build, run
from engine.graph import Graph
from engine.methods import METHODS
from engine.oracle import Oracle
from engine.samples import Sampler
from engine.steps import drain
from stretchscope.graphs.generators import nearest_pairs
from stretchscope.scenes.choices import Report
from stretchscope.scenes.cost.bench import work_in, work_on_sets
from stretchscope.scenes.model import Trial

MOST_BUILT = 1400  # vertices, whose complete graph is within the app's million edges
SEEDS = range(3)


def with_sizes(graph: Graph, k: int, sizes: Sequence[int], seed: int) -> Oracle:
    """Theorem 1 with these sets in place of the paper's. The stretch holds for any nested sets."""
    method = METHODS["subquadratic"]
    plan = replace(method.plan(graph, k), xs=tuple(1 - log(size, graph.n) for size in sizes))
    return drain(run(graph, method, plan, Sampler(graph.n, seed, {})))


def trials(n: int, k: int, chains: Sequence[Sequence[int]], report: Report) -> list[Trial]:
    """On the complete graph of n random points, with Euclidean lengths."""
    graph = nearest_pairs(n, n * (n - 1) // 2)
    classic, found = list[float](), list[Trial]()
    jobs = len(SEEDS) * (len(chains) + 1)
    for seed in SEEDS:
        classic.append(build(graph, "thorup-zwick", k, seed).total_work / graph.m)
        report(len(classic) / jobs)
    for sizes in chains:
        parts, worst = [], 1.0
        for seed in SEEDS:
            oracle = with_sizes(graph, k, sizes, seed)
            works = [work_in(oracle, each.blueprint) for each in oracle.structures]
            parts.append([work / graph.m for work in (*works, work_on_sets(oracle))])
            # Between points of the plane, every edge is a shortest path.
            worst = max(worst, (oracle.distances(*graph.edges.T) / graph.weights).max())
            report((len(SEEDS) * (len(found) + 1) + len(parts)) / jobs)
        found.append(Trial(n, sizes, parts, classic, float(worst)))
    return found
