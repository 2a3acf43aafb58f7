"""Compact routing with stretch 3, from the pivots and clusters of k = 2.

The rule is Cowen's (1999). Thorup and Zwick (2001) also choose A₁ so that every table is small.
With the oracle's own A₁, as here, tables are small only on average.
"""

from typing import Literal, NamedTuple

from engine.arrays import NONE
from engine.bunches import BunchOracle
from engine.errors import DoesNotApply

Table = dict[int, int]  # the first hop towards each destination


class Address(NamedTuple):
    """`hop` is the first from the pivot towards v: NONE if v is its own pivot, or has none."""

    v: int
    pivot: int
    hop: int


class Hop(NamedTuple):
    at: int
    to: int
    case: Literal["listed", "at pivot", "to pivot"]


def forward(x: int, table: Table, address: Address) -> Hop:
    """The rule. A router reads nothing but its own table and the packet's address."""
    if address.v in table:
        return Hop(x, table[address.v], "listed")
    if x == address.pivot:
        return Hop(x, address.hop, "at pivot")
    return Hop(x, table[address.pivot], "to pivot")


class Routing:
    """A router's table lists the members of A₁ that it reaches, and its own cluster."""

    def __init__(self, oracle: BunchOracle) -> None:
        self.graph = oracle.blueprint.graph
        if len(oracle.pivots) != 2 or len(oracle.pivots[0].members) != self.graph.n:
            raise DoesNotApply("Routing needs an oracle for all vertices with k = 2.")
        if not self.graph.weights.all():
            raise DoesNotApply("Routing needs positive weights, so that every hop makes progress.")
        self.pivots = oracle.pivots[1]
        self.near, self.landmarks = oracle.clusters

    def table(self, x: int) -> Table:
        members = {s: self.landmarks.path_from(x, s) for s, _ in self.landmarks.bunch(x)}
        cluster = {v: self.near.path_from(v, x)[::-1] for v, _, _ in self.near.cluster(x)}
        return {v: path[1] for v, path in (members | cluster).items() if v != x}

    def address(self, v: int) -> Address:
        path = self.pivots.path_from(v)
        return Address(v, int(self.pivots.pivot[v]), path[-2] if path[1:] else NONE)

    def route(self, u: int, v: int) -> list[Hop]:
        if self.graph.components[u] != self.graph.components[v]:
            raise DoesNotApply("No route joins these vertices: they lie in different components.")
        address, hops = self.address(v), []
        while u != v:
            hops.append(forward(u, self.table(u), address))
            u = hops[-1].to
        return hops
