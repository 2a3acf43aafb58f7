"""What Thorup and Zwick's definitions allow for given samples, and what a classic slip would give."""

from collections.abc import Iterator
from math import inf
from typing import Literal

import numpy as np

from engine.arrays import Floats
from stretchscope.checking.cases import Samples

Slip = Literal["", "ties in", "tied pivot", "no swap", "wrong end"]
LOST = -1.0  # for an answer that needs a distance which the oracle does not have


class Definitions:
    """`pivots[i][v]` lists all of v's nearest members of Aᵢ, since any of them will do."""

    def __init__(self, d: Floats, samples: Samples, slip: Slip = "") -> None:
        n, self.d, self.slip = len(d), d.tolist(), slip
        sets = [np.isin(np.arange(n), members) for members in (range(n), *samples, ())]
        h = [d.min(axis=1, where=members, initial=inf) for members in sets]
        nearest = [x & (d == h[i][:, None]) & (d < inf) for i, x in enumerate(sets[:-1])]
        below = np.less_equal if slip == "ties in" else np.less
        levels = []
        for i, members in enumerate(sets[:-1]):
            limit = h[i + 1][None, :] if slip == "wrong end" else h[i + 1][:, None]
            levels.append(members & ~sets[i + 1] & below(d, limit) & (d < inf))

        def rows(marks: object) -> list[set[int]]:
            return [set(np.flatnonzero(row).tolist()) for row in np.asarray(marks)]

        self.h = [each.tolist() for each in h]
        self.pivots, self.levels = [*map(rows, nearest)], [*map(rows, levels)]
        self.bunches = rows(np.any(levels, axis=0))
        # To be sure of h, an oracle may also keep a vertex's own pivots in its bunch.
        self.allowed = rows(np.any([*levels, *nearest], axis=0))

    def answers(self, u: int, v: int) -> Iterator[float]:
        """Of a run from either end. The smaller of two is one of them."""
        if u == v or self.d[u][v] == inf:
            yield self.d[u][v]
        yield from self._run(u, v)
        yield from self._run(v, u)

    def _run(self, a: int, b: int) -> Iterator[float]:
        """It may test Bᵢ(b) alone, as the paper does, or the whole bunch, as Thorup and Zwick do."""
        for i, level in enumerate(self.levels):
            for w in self.pivots[i][a] & self.allowed[b]:
                yield self.h[i][a] + self.d[w][b]
                if self.slip and w not in self.bunches[a]:
                    yield from (LOST, inf, self.d[w][b])  # an error, or a default for d(w, a)
            if self.pivots[i][a] and self.pivots[i][a] <= level[b]:
                return
            a, b = (a, b) if self.slip == "no swap" else (b, a)
