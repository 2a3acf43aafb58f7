"""Theorem 1's expected work with its constants, for sets of any sizes s₀ > s₁ > … > sₜ.

A part's work is its edges times its looks at each. A subgraph is taken to have as many edges as it
may on average, and a bunch as many members, so the work that is measured tends to be lower.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

LOOKS_FOR_A_SET = 3  # at each edge of G: two to find its pivots, and one to form its subgraph


def looks(start: float, levels: int, searches: int) -> float:
    """At each edge, to build that many levels from `start` vertices, with searches for pivots."""
    sizes = [start ** (1 - i / levels) for i in range(levels)]
    members = sum((a - b) / (b + 1) for a, b in pairwise(sizes)) + sizes[-1]
    return float(2 * (searches + members))


@dataclass(frozen=True)
class Budget:
    """For a complete graph. Work is in units of m, so it is the looks at an average edge of G."""

    n: int
    k: int

    @property
    def largest_set(self) -> int:
        """A tier that starts from more would store more than Thorup–Zwick does."""
        return int(self.n ** (1 - 1 / self.k) * (1 + 1e-12))

    @property
    def classic(self) -> float:
        """Thorup–Zwick's work, which is also the looks of the oracle on the first subgraph."""
        return looks(self.n, self.k, self.k - 1)

    def share(self, size: float) -> float:
        """Of G's edges, in the subgraph of a set."""
        return min(1, 2 * (self.n - size) / ((size + 1) * (self.n - 1)))

    def tier_looks(self, start: float) -> float:
        return looks(start, self.k - 1, self.k - 1)

    def last_looks(self, start: float) -> float:
        """The last set's pivots in G are known already."""
        return looks(start, self.k - 1, self.k - 2)

    def parts(self, sizes: Sequence[int]) -> list[float]:
        """The work of each tier's oracle, of the last oracle, and of forming the sets."""
        seen = [self.classic, *map(self.tier_looks, sizes[:-1])]
        tiers = [self.share(size) * each for size, each in zip(sizes, seen, strict=True)]
        return [*tiers, self.last_looks(sizes[-1]), LOOKS_FOR_A_SET * len(sizes)]

    def work(self, sizes: Sequence[int]) -> float:
        return sum(self.parts(sizes))

    def best(self, most: int) -> list[tuple[int, ...]]:
        """The cheapest sizes for 1 to `most` sets, among all up to 100 and then at steps of 1%."""
        steps = 100 * 1.01 ** np.arange(max(0, np.log(self.largest_set / 100) / np.log(1.01)))
        sizes = np.unique([*range(1, min(100, self.largest_set) + 1), *steps.astype(np.int64)])
        share, seen, last = (
            np.array([*map(each, sizes.tolist())])
            for each in (self.share, self.tier_looks, self.last_looks)
        )
        cost, before, found = share * self.classic, list[list[int]](), []
        for _ in range(min(most, len(sizes))):
            chain = [int((cost + last).argmin())]
            for places in reversed(before):
                chain.insert(0, places[chain[0]])
            found.append(tuple(sizes[chain].tolist()))
            # cost[i] is the cheapest chain of tiers that ends with a set of sizes[i].
            larger = [cost[i + 1 :] + share[i] * seen[i + 1 :] for i in range(len(sizes) - 1)]
            before.append([i + 1 + int(each.argmin()) for i, each in enumerate(larger)])
            cost = np.array([*(each.min() for each in larger), np.inf])
        return found
