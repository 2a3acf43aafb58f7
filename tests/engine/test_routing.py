"""Routing against its definition, on all pairs of graphs with ties and several components."""

from itertools import product

import numpy as np
import pytest

import stretchscope as ss
from engine.errors import DoesNotApply
from engine.routing import Routing, forward
from tests import reference
from tests.awkward import SHAPES, generated


def routing_on(graph, k=2, seed=0):
    return Routing(ss.build(graph, "thorup-zwick", k, seed).structures[0])


@pytest.fixture(params=product(SHAPES, [(1,), (1, 1, 2, 3, 5, 9)], range(3)), ids=str)
def case(request):
    shape, lengths, seed = request.param
    graph = generated(shape, 12 + 4 * seed, seed, lengths)
    routing, weights = routing_on(graph, seed=seed), reference.weight_matrix(graph)
    return routing, weights, reference.all_distances(weights)


def test_tables_and_addresses_equal_their_definitions(case):
    routing, weights, d = case
    members = routing.pivots.members.tolist()
    h, p = reference.pivots(d, members)
    for x in range(len(d)):
        table, address = routing.table(x), routing.address(x)
        reached = {s for s in members if d[x, s] < np.inf}
        assert set(table) == (reached | set(np.flatnonzero(d[x] < h))) - {x}
        assert all(weights[x, hop] + d[hop, v] == d[x, v] for v, hop in table.items())
        assert address[:2] == (x, p[x])
        if 0 < h[x] < np.inf:
            assert weights[p[x], address.hop] + d[address.hop, x] == h[x]


def test_every_packet_arrives_along_edges_within_the_bound(case):
    routing, weights, d = case
    tables = [routing.table(x) for x in range(len(d))]
    for u, v in np.argwhere(d < np.inf).tolist():
        walk, address = [u], routing.address(v)
        while walk[-1] != v and len(walk) <= 2 * len(d):
            walk.append(forward(walk[-1], tables[walk[-1]], address).to)
        assert walk[-1] == v
        assert [hop.to for hop in routing.route(u, v)] == walk[1:]
        length = reference.walk_length(weights, walk)
        if u == v or v in tables[u]:
            assert length == d[u, v]
        else:
            assert length <= d[u, v] + 2 * routing.pivots.h[v] <= 3 * d[u, v]


def test_what_cannot_be_routed_is_refused():
    with pytest.raises(DoesNotApply, match="k = 2"):
        routing_on(generated("dense", 12, 0, (1,)), k=3)
    with pytest.raises(DoesNotApply, match="positive"):
        routing_on(generated("dense", 12, 0, (0, 1)))
    with pytest.raises(DoesNotApply, match="components"):
        routing_on(ss.Graph.from_edges([(0, 1, 1), (2, 3, 1)])).route(0, 3)
