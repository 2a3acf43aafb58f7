"""hADO (Theorem 4): ever smaller sets Sᵢ, ever denser graphs, and an oracle on each."""

from dataclasses import replace

import numpy as np

from engine.bunches import BunchOracle, construct_bunches
from engine.exponents import set_size
from engine.graph import Graph
from engine.greedy import sets_of
from engine.notation import sub
from engine.parameters import Plan
from engine.pivots import edges_kept, find_pivots
from engine.samples import Sampler
from engine.steps import Level, LevelFormed, Part, PivotsFound, Sampled, Steps


def construct_hierarchy(
    graph: Graph, plan: Plan, sampler: Sampler
) -> Steps[tuple[list[Level], list[BunchOracle]]]:
    """The paper's Algorithm 2. A level whose set did not shrink gets no oracle."""
    everyone = np.arange(graph.n)
    keys = [f"S{i}" for i in range(len(plan.xs))]
    targets = [set_size(graph.n, x) for x in plan.xs]
    sets = yield from sets_of(graph, sampler, keys, targets)

    levels: list[Level] = []
    oracles: list[BunchOracle] = []
    for i, members in enumerate(sets):
        name, pool = f"S{sub(i)}" if sets[1:] else "S", sets[i - 1] if i else everyone
        if i and len(members) == len(pool):
            levels.append(
                replace(
                    levels[-1], index=i, name=name, x=plan.xs[i], target=targets[i], collapsed=True
                )
            )
            yield LevelFormed(levels[i])
            continue
        how, choices = sampler.how[keys[i]], sampler.choices.get(keys[i])
        yield Sampled(None, name, members, pool, targets[i], how, choices)
        pivots = find_pivots(graph, members)
        yield PivotsFound(None, i, name, pivots, graph.m)
        keep = edges_kept(graph, pivots)
        levels.append(Level(i, name, plan.xs[i], targets[i], pivots, keep, graph.subgraph(keep)))
        yield LevelFormed(levels[i])

        part = Part(keys[i], levels[i].graph, levels[i].graph_name, plan.k, kept=keep)
        if i:
            part = replace(part, k=plan.k - 1, base_name=levels[i - 1].name)
        oracles.append((yield from construct_bunches(part, pool, sampler)))
    return levels, oracles
