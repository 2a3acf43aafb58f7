"""Thorup and Zwick's near-additive spanner, for unweighted graphs."""

from dataclasses import replace

import numpy as np

from engine.arrays import NONE, Ints, Mask, frozen
from engine.bunches import construct_bunches
from engine.graph import Graph
from engine.samples import Sampler
from engine.spanners.growth import Growth
from engine.steps import Blueprint, EdgesAdded, Rule, Steps


def near_additive_spanner(graph: Graph, kappa: int, sampler: Sampler) -> Steps[Mask]:
    """The union of the cluster trees and pivot forests of ADO(G, κ), which is then thrown away."""
    blueprint = Blueprint("G", graph, "G", kappa, scaffold=True)
    oracle = yield from construct_bunches(blueprint, np.arange(graph.n), sampler)
    growth = Growth(graph)

    def add(rule: Rule, level: int, children: Ints, parents: Ints) -> EdgesAdded:
        children, parents = children[parents != NONE], parents[parents != NONE]
        return replace(
            growth.add(rule, graph.edge_numbers(children, parents), children), round=level
        )

    for i, (pivots, clusters) in enumerate(zip(oracle.pivots, oracle.clusters, strict=True)):
        if i:
            yield add("forest", i, np.arange(graph.n), pivots.parent)
        members = np.repeat(np.arange(graph.n), clusters.bunch_sizes)
        yield add("trees", i, members, clusters.parent[clusters.entry.data])
    return frozen(growth.edges)
