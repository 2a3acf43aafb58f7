"""What a construction yields. A step is one idea, and holds arrays that exist anyway."""

from collections.abc import Callable, Generator
from dataclasses import dataclass, fields
from typing import Literal, TypeAlias, TypeVar

import numpy as np

from engine.arrays import Ints, Mask
from engine.clusters import Clusters
from engine.graph import Graph
from engine.notation import sub
from engine.parameters import Plan
from engine.pivots import Pivots
from engine.samples import GreedyRecord, How
from engine.work import Stage, StageKind


@dataclass(frozen=True, eq=False)
class Blueprint:
    """For one Thorup–Zwick structure: the graph it lives in, its levels, and its first set."""

    key: str  # what the names of its samples start with; empty where it is the whole oracle
    graph: Graph
    graph_name: str
    k: int
    base_name: str = "V"
    members_only: bool = False
    kept: Mask | None = None  # which edges of G the part's graph has; None where it is G
    shortcuts: Pivots | None = None  # the graph also joins each vertex to its pivot here
    scaffold: bool = False  # built for its trees, and not kept

    @property
    def title(self) -> str:
        if self.base_name == "V":
            return f"ADO({self.graph_name}, {self.k})"
        prime = "′" if self.members_only else ""
        return f"ADOₚ{prime}({self.graph_name}, {self.k}, {self.base_name})"


@dataclass(frozen=True, eq=False)
class Tier:
    """One set of the hierarchy, with its pivots in G and the subgraph that they define."""

    index: int
    name: str
    x: float
    target: float  # n^(1−x), the size that the set is drawn to
    pivots: Pivots
    keep: Mask
    graph: Graph
    collapsed: bool = False  # the same set as on the tier before

    @property
    def graph_name(self) -> str:
        return f"G{sub(self.name)}"


@dataclass(frozen=True, eq=False, repr=False)
class Step:
    def __repr__(self) -> str:
        shown = (f"{each.name}={_brief(getattr(self, each.name))}" for each in fields(self))
        return f"{type(self).__name__}({', '.join(shown)})"

    @property
    def scanned(self) -> int:
        """Arcs that this step's searches looked at."""
        return 0

    @property
    def work(self) -> int:
        """The textbook's count of looks at an edge, whatever the code here does."""
        return 0

    @property
    def stage(self) -> Stage:
        """What its work is counted under."""
        return Stage(StageKind.OTHER, type(self).__name__)

    @property
    def stored(self) -> int:
        """Entries that this step adds to the oracle."""
        return 0


@dataclass(frozen=True, eq=False, repr=False)
class Planned(Step):
    plan: Plan


@dataclass(frozen=True, eq=False, repr=False)
class PartBegun(Step):
    blueprint: Blueprint
    base: Ints


@dataclass(frozen=True, eq=False, repr=False)
class Sampled(Step):
    """`blueprint` is None for the sets S, which belong to the whole construction."""

    blueprint: Blueprint | None
    name: str
    members: Ints
    pool: Ints
    target: float
    how: How
    record: GreedyRecord | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Choosing(Step):
    """A pause in the long work of choosing a set greedily, for a caller to show progress."""


@dataclass(frozen=True, eq=False, repr=False)
class PivotsFound(Step):
    blueprint: Blueprint | None
    index: int
    name: str
    pivots: Pivots
    edges: int  # of the graph that is searched; 0 where the pivots were known already

    @property
    def work(self) -> int:
        return 2 * self.edges if len(self.pivots.members) < len(self.pivots.h) else 0

    @property
    def stage(self) -> Stage:
        if self.blueprint:
            return Stage(StageKind.PIVOTS, self.blueprint.title)
        return Stage(StageKind.SET_PIVOTS, self.name)

    @property
    def scanned(self) -> int:
        return self.pivots.scanned


@dataclass(frozen=True, eq=False, repr=False)
class TierFormed(Step):
    tier: Tier

    @property
    def work(self) -> int:
        """Every edge of G is tested once."""
        return 0 if self.tier.collapsed else len(self.tier.keep)

    @property
    def stage(self) -> Stage:
        return Stage(StageKind.SUBGRAPH, self.tier.graph_name)


@dataclass(frozen=True, eq=False, repr=False)
class ClustersGrown(Step):
    blueprint: Blueprint
    index: int
    clusters: Clusters
    rivals: Pivots | None  # of the next set, which limits the clusters
    entries: int

    @property
    def work(self) -> int:
        """A vertex's edges are scanned once for each member of its bunch."""
        return int(self.blueprint.graph.degrees @ self.clusters.bunch_sizes)

    @property
    def stage(self) -> Stage:
        return Stage(StageKind.CLUSTERS, self.blueprint.title)

    @property
    def stored(self) -> int:
        return 0 if self.blueprint.scaffold else self.entries

    @property
    def scanned(self) -> int:
        return self.clusters.scanned


@dataclass(frozen=True, eq=False)
class Clustering:
    """A spanner's clusters: each vertex's centre and its next hop there; NONE once it retires."""

    centre: Ints
    parent: Ints

    @property
    def centres(self) -> Ints:
        return np.flatnonzero(self.centre == np.arange(len(self.centre)))


@dataclass(frozen=True, eq=False, repr=False)
class CentresSampled(Step):
    round: int
    clustering: Clustering
    kept: Ints
    chance: float
    given: bool
    record: GreedyRecord | None = None

    @property
    def survivors(self) -> Mask:
        """The vertices whose cluster is kept."""
        return np.isin(self.clustering.centre, self.kept)


Rule = Literal["join", "nearer", "retire", "finish", "opposite", "consecutive", "forest", "trees"]


@dataclass(frozen=True, eq=False, repr=False)
class EdgesAdded(Step):
    """The edges that a rule adds and the spanner lacked, each with the vertex that it serves."""

    rule: Rule
    round: int
    clustering: Clustering
    edges: Ints
    by: Ints
    looked_at: int
    other_round: int = 0  # for the rules that link two clusterings

    @property
    def scanned(self) -> int:
        return self.looked_at

    @property
    def work(self) -> int:
        return self.looked_at

    @property
    def stage(self) -> Stage:
        return Stage(StageKind.SPANNER)


@dataclass(frozen=True, eq=False, repr=False)
class SpannerFinished(Step):
    kept: Mask


@dataclass(frozen=True, eq=False, repr=False)
class PivotsKept(Step):
    """The far route stores the last tier's pivots, and its part may get shortcuts to them."""

    tier: Tier
    blueprint: Blueprint

    @property
    def stored(self) -> int:
        return self.blueprint.graph.n


def _brief(value: object) -> str:
    match value:
        case np.ndarray():
            return f"<{np.count_nonzero(value) if value.dtype == bool else len(value)} items>"
        case Plan():
            return f"<k = {value.k}>"
        case Blueprint():
            return f"<{value.title}>"
        case Tier():
            return f"<{value.graph_name}, {value.graph.m} edges>"
        case Pivots():
            return f"<of {len(value.members)} members>"
        case Clusters() | Clustering():
            return f"<{len(value.centres)} clusters>"
    return f"{value:.4g}" if isinstance(value, float) else repr(value)


Result = TypeVar("Result")
Steps: TypeAlias = Generator[Step, None, Result]


def watched(steps: Steps[Result], watch: Callable[[Step], None]) -> Steps[Result]:
    while True:
        try:
            step = next(steps)
        except StopIteration as end:
            result: Result = end.value
            return result
        watch(step)
        yield step


def drain(steps: Steps[Result], watch: Callable[[Step], None] = lambda _: None) -> Result:
    """Run a construction to its end, and return what it built."""
    try:
        while True:
            watch(next(steps))
    except StopIteration as end:
        result: Result = end.value
        return result
