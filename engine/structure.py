"""What a construction has built, which is all that a proof may speak of."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Ints, Mask
from engine.bunches import BunchOracle
from engine.far import FarRoute
from engine.graph import Graph
from engine.parameters import Plan
from engine.steps import Tier


@dataclass(frozen=True, eq=False, repr=False)
class Structure:
    graph: Graph
    plan: Plan
    tiers: tuple[Tier, ...]
    parts: tuple[BunchOracle | FarRoute, ...]

    @property
    def size(self) -> int:
        """The entries that distance queries need. The trees that `path` follows are not counted."""
        return sum(part.size for part in self.parts)

    @property
    def structures(self) -> list[BunchOracle]:
        """The pivots and bunches behind each part."""
        return [part.inner if isinstance(part, FarRoute) else part for part in self.parts]

    @property
    def far(self) -> FarRoute | None:
        return last if isinstance(last := self.parts[-1], FarRoute) else None

    @property
    def answerable(self) -> Ints:
        """The vertices that queries may name."""
        first = self.structures[0]
        return first.pivots[0].members if first.blueprint.members_only else np.arange(self.graph.n)

    def covers(self, vertices: Ints) -> Mask:
        """Whether anything is stored for these vertices."""
        if self.structures[0].blueprint.members_only:
            return np.isin(vertices, self.answerable)
        return np.ones(vertices.shape, dtype=np.bool_)
