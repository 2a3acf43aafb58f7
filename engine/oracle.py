"""A finished oracle. Its estimate is the smallest that any of its parts offers."""

from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints
from engine.errors import InputError, quoted
from engine.explanation import Explanation, explain
from engine.kinds import Method
from engine.structure import Structure
from engine.work import Stage

Vertex = int | str

_WHOLE = {int, np.int32, np.int64}
_CHUNK = 1 << 15  # pairs at a time, so that a batch's temporaries stay in the processor's cache


@dataclass(frozen=True, eq=False, repr=False)
class Oracle(Structure):
    """A vertex is a label, as text, or an index. `samples` holds every sampled set, by name."""

    method: Method
    samples: Mapping[str, Ints]
    given: frozenset[str]  # the names of those that the caller fixed
    stages: Mapping[Stage, int]  # the work of each, in the order that it was done
    seed: int

    def __repr__(self) -> str:
        return f"Oracle({self.method.name!r}, k={self.plan.k}, n={self.graph.n}, size={self.size})"

    @property
    def work(self) -> dict[str, int]:
        """The textbook's count of looks at an edge, by the name of each stage."""
        return {stage.name: work for stage, work in self.stages.items()}

    @property
    def total_work(self) -> int:
        return sum(self.stages.values())

    @property
    def sets_by_formula(self) -> bool:
        """Whether the xᵢ decided the sizes of the hierarchy's sets, as they do unless one is given."""
        return not any(f"S{tier.index}" in self.given for tier in self.tiers)

    def distance(self, u: Vertex, v: Vertex) -> float:
        """An estimate from d(u, v) up to the method's bound; ∞ where the oracle knows no route.

        u, v: each a label, as text, or an index.

        >>> ss.build(ss.sample_graph("by-hand"), "thorup-zwick", k=1).distance("Ash", "Fir")
        5.0
        """
        u, v, least = self._stored(u), self._stored(v), np.inf
        for part in self.parts:  # quicker than `min` over a generator
            if (offer := part.distance(u, v)) < least:
                least = offer
        return least

    def distances(self, us: ArrayLike, vs: ArrayLike) -> Floats:
        """`distance` for arrays of vertices, which broadcast against each other.

        >>> ss.build(ss.sample_graph("by-hand"), "thorup-zwick", k=1).distances("Ash", ["Elm", "Fir"])
        array([2., 5.])
        """
        ends = [self.graph.indices(side) for side in (us, vs)]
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

    def path(self, u: Vertex, v: Vertex) -> list[int]:
        """The indices along a walk from u to v that is as long as the estimate; empty for ∞.

        >>> g = ss.sample_graph("by-hand")
        >>> [g.labels[x] for x in ss.build(g, "thorup-zwick", k=1).path("Ash", "Fir")]
        ['Ash', 'Fig', 'Fir']
        """
        u, v = self._stored(u), self._stored(v)
        return min(self.parts, key=lambda part: part.distance(u, v)).path(u, v)

    def explain(self, u: Vertex, v: Vertex) -> Explanation:
        """The query's steps, and the proof of its bound. This searches the graph, so it is slow.

        >>> told = ss.build(ss.sample_graph("by-hand"), k=3).explain("Ash", "Fir")
        >>> told.distance, told.bound, all(claim.holds for claim in told.proof.claims)
        (5.0, 25.0, True)
        """
        return explain(self, self.method, self._vertex(u), self._vertex(v))

    def _vertex(self, vertex: Vertex) -> int:
        if isinstance(vertex, str):
            return self.graph.index(vertex)
        if (index := self.graph.indices(vertex)).ndim:
            raise InputError("Give one vertex for u and one for v. `distances` takes arrays.")
        return int(index)

    def _stored(self, vertex: Vertex) -> int:
        """NumPy's checks take longer than a query, so a plain index goes around them."""
        if type(vertex) in _WHOLE and (index := int(vertex)) in self._answerable:
            return index
        if (index := self._vertex(vertex)) not in self._answerable:
            self._require_covered(np.array([index]))
        return index

    @cached_property
    def _answerable(self) -> Container[int]:
        everyone = len(self.answerable) == self.graph.n
        return range(self.graph.n) if everyone else frozenset(self.answerable.tolist())

    def _require_covered(self, vertices: Ints) -> None:
        for outsider in vertices[~self.covers(vertices)][:1]:
            raise InputError(
                f"{quoted(self.graph.labels[outsider])} is not in S, and {self.method.name} "
                "answers only within S. Add it to the subset, or use the method parameterized."
            )
