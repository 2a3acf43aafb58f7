"""The stages that a construction's work is counted under."""

from enum import Enum
from typing import NamedTuple


class StageKind(Enum):
    """In the order in which a construction first meets them. The value makes a stage's name."""

    SET_PIVOTS = "pivots of {}"
    SUBGRAPH = "forming {}"
    PIVOTS = "pivots in {}"
    CLUSTERS = "clusters in {}"
    SPANNER = "spanner"
    OTHER = "{}"


class Stage(NamedTuple):
    kind: StageKind
    subject: str = ""  # the name of a set or a subgraph, or the title of a part or a step

    @property
    def name(self) -> str:
        return self.kind.value.format(self.subject)
