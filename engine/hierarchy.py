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
from engine.steps import Blueprint, PivotsFound, Sampled, Steps, Tier, TierFormed


def construct_hierarchy(
    graph: Graph, plan: Plan, sampler: Sampler
) -> Steps[tuple[list[Tier], list[BunchOracle]]]:
    """The paper's Algorithm 2. A tier whose set did not shrink gets no oracle."""
    everyone = np.arange(graph.n)
    keys = [f"S{i}" for i in range(len(plan.xs))]
    targets = [set_size(graph.n, x) for x in plan.xs]
    sets = yield from sets_of(graph, sampler, keys, targets)

    tiers: list[Tier] = []
    oracles: list[BunchOracle] = []
    for i, members in enumerate(sets):
        name, pool = f"S{sub(i)}" if sets[1:] else "S", sets[i - 1] if i else everyone
        if i and len(members) == len(pool):
            tiers.append(
                replace(
                    tiers[-1], index=i, name=name, x=plan.xs[i], target=targets[i], collapsed=True
                )
            )
            yield TierFormed(tiers[i])
            continue
        how, record = sampler.how[keys[i]], sampler.records.get(keys[i])
        yield Sampled(None, name, members, pool, targets[i], how, record)
        pivots = find_pivots(graph, members)
        yield PivotsFound(None, i, name, pivots, graph.m)
        keep = edges_kept(graph, pivots)
        tiers.append(Tier(i, name, plan.xs[i], targets[i], pivots, keep, graph.subgraph(keep)))
        yield TierFormed(tiers[i])

        blueprint = Blueprint(keys[i], tiers[i].graph, tiers[i].graph_name, plan.k, kept=keep)
        if i:
            blueprint = replace(blueprint, k=plan.k - 1, base_name=tiers[i - 1].name)
        oracles.append((yield from construct_bunches(blueprint, pool, sampler)))
    return tiers, oracles
