"""What a construction has built, which is all that a proof may speak of."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from engine.arrays import Floats, Ints, Mask
from engine.bunches import BunchOracle
from engine.errors import DoesNotApply
from engine.far import FarRoute
from engine.graph import Graph
from engine.parameters import Plan
from engine.steps import Tier


class Part(Protocol):
    """All that an oracle needs of each of its parts. Vertices are indices, already checked."""

    @property
    def title(self) -> str: ...

    @property
    def size(self) -> int:
        """The entries that it stores."""

    def distance(self, u: int, v: int) -> float:
        """The length of a walk from u to v: 0 if they are the same, and ∞ if it knows none."""

    def distances(self, us: Ints, vs: Ints) -> Floats:
        """`distance` for two flat arrays of one length."""

    def path(self, u: int, v: int) -> list[int]:
        """That walk, with both ends: [u] if they are the same, and empty if it knows none."""


def bunches_of(part: Part) -> BunchOracle | None:
    inner = part.inner if isinstance(part, FarRoute) else part
    return inner if isinstance(inner, BunchOracle) else None


@dataclass(frozen=True, eq=False, repr=False)
class Structure:
    graph: Graph
    plan: Plan
    tiers: tuple[Tier, ...]
    parts: tuple[Part, ...]

    @property
    def size(self) -> int:
        """The entries that distance queries need. The trees that `path` follows are not counted."""
        return sum(part.size for part in self.parts)

    @property
    def has_bunches(self) -> bool:
        """Whether every part is made of pivots and bunches, as all of the paper's are."""
        return all(map(bunches_of, self.parts))

    def require_bunches(self) -> None:
        for part in self.parts:
            if not bunches_of(part):
                raise DoesNotApply(
                    "This view is about oracles made of pivots and bunches, "
                    f"so it does not apply to {part.title}."
                )

    @property
    def structures(self) -> list[BunchOracle]:
        """The pivots and bunches behind each part. Raises `DoesNotApply` if one has none."""
        self.require_bunches()
        return [*filter(None, map(bunches_of, self.parts))]

    @property
    def far(self) -> FarRoute | None:
        return last if isinstance(last := self.parts[-1], FarRoute) else None

    @property
    def only_within(self) -> Ints | None:
        """The set S, if the oracle answers only between its members."""
        first = bunches_of(self.parts[0])
        return first.pivots[0].members if first and first.blueprint.members_only else None

    @property
    def answerable(self) -> Ints:
        """The vertices that queries may name."""
        return np.arange(self.graph.n) if self.only_within is None else self.only_within

    def covers(self, vertices: Ints) -> Mask:
        """Whether anything is stored for these vertices."""
        if self.only_within is None:
            return np.ones(vertices.shape, dtype=np.bool_)
        return np.isin(vertices, self.only_within)
