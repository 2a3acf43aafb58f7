"""A finished oracle. Its estimate is the smallest that any of its parts offers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints, Mask
from engine.bunches import BunchOracle
from engine.decimals import exact
from engine.errors import InputError, quoted, vertex_indices
from engine.explanation import Explanation, explain
from engine.far import FarRoute
from engine.graph import Graph
from engine.methods import Method
from engine.parameters import Plan
from engine.steps import Level

_CHUNK = 1 << 15  # pairs at a time, so that a batch's temporaries stay in the processor's cache


@dataclass(frozen=True, eq=False, repr=False)
class Oracle:
    """Vertices are indices: see `Graph.index`. `samples` holds every random choice, by name."""

    graph: Graph
    method: Method
    plan: Plan
    levels: tuple[Level, ...]
    parts: tuple[BunchOracle | FarRoute, ...]
    samples: Mapping[str, Ints]
    given: frozenset[str] = frozenset()  # the names of those that the caller fixed

    def __repr__(self) -> str:
        return f"Oracle({self.method.name!r}, k={self.plan.k}, size={self.size})"

    @property
    def size(self) -> int:
        """The entries that distance queries need. The trees that `path` follows are not counted."""
        return sum(part.size for part in self.parts)

    @property
    def structures(self) -> list[BunchOracle]:
        """The pivots and bunches behind each part."""
        return [part.inner if isinstance(part, FarRoute) else part for part in self.parts]

    @property
    def sets_by_formula(self) -> bool:
        """Whether the xᵢ decided the sizes of the hierarchy's sets, as they do unless one is given."""
        return not any(f"S{level.index}" in self.given for level in self.levels)

    @property
    def far(self) -> FarRoute | None:
        return last if isinstance(last := self.parts[-1], FarRoute) else None

    def distance(self, u: int, v: int) -> float:
        """An estimate that is never below d(u, v); ∞ where the oracle knows no route."""
        u, v = self._pair(u, v)
        self._require_covered(np.array([u, v]))
        return min(part.distance(u, v) for part in self.parts)

    def distances(self, us: ArrayLike, vs: ArrayLike) -> Floats:
        """`distance` for arrays of vertices, which broadcast against each other."""
        ends = [vertex_indices(side, self.graph.n) for side in (us, vs)]
        try:
            starts, goals = (side.ravel() for side in np.broadcast_arrays(*ends))
        except ValueError:
            shapes = f"{ends[0].shape} and {ends[1].shape}"
            raise InputError(f"us and vs must have matching shapes, not {shapes}.") from None
        for side in ends:
            self._require_covered(side)
        estimates = np.full(len(starts), np.inf)
        for at in range(0, len(starts), _CHUNK):
            chunk = slice(at, at + _CHUNK)
            for part in self.parts:
                offered = part.distances(starts[chunk], goals[chunk])
                np.minimum(estimates[chunk], offered, out=estimates[chunk])
        return estimates.reshape(np.broadcast_shapes(*(side.shape for side in ends)))

    def path(self, u: int, v: int) -> list[int]:
        """A walk in the graph as long as the estimate; empty where that is ∞."""
        u, v = self._pair(u, v)
        self._require_covered(np.array([u, v]))
        return min(self.parts, key=lambda part: part.distance(u, v)).path(u, v)

    def explain(self, u: int, v: int) -> Explanation:
        """The query's steps, and the proof of its bound. This searches the graph, so it is slow."""
        return explain(self, *self._pair(u, v))

    @property
    def answerable(self) -> Ints:
        """The vertices that queries may name."""
        return np.flatnonzero(self.covers(np.arange(self.graph.n)))

    def covers(self, vertices: Ints) -> Mask:
        """Whether anything is stored for these vertices."""
        if self.method.scope == "within S":
            return np.isin(vertices, self.samples["S"])
        return np.ones(vertices.shape, dtype=np.bool_)

    def bounds(self, us: Ints, vs: Ints, distances: Floats, levels: Ints) -> Floats:
        """What is promised, given each pair's true distance and first level; ∞ for nothing."""
        bounds = self.plan.stretch * distances + self.plan.additive
        if self.method.scope == "via S":
            h = self.structures[0].pivots[0].h
            bounds += 2 * np.minimum(h[us], h[vs])
        elif self.method.scope == "within the hierarchy":
            bounds[levels == len(self.levels)] = np.inf
        return np.where(self.covers(us) & self.covers(vs), exact(bounds, self.graph.scale), np.inf)

    def _pair(self, u: int, v: int) -> tuple[int, int]:
        ends = [vertex_indices(end, self.graph.n) for end in (u, v)]
        if any(end.ndim for end in ends):
            raise InputError("Give one vertex for u and one for v. `distances` takes arrays.")
        return int(ends[0]), int(ends[1])

    def _require_covered(self, vertices: Ints) -> None:
        if self.method.scope == "within S":
            for outsider in vertices[~self.covers(vertices)][:1]:
                raise InputError(
                    f"{quoted(self.graph.labels[outsider])} is not in S, and {self.method.name} "
                    "answers only within S. Add it to the subset, or use the method parameterized."
                )
