"""Everything that decides what is on screen, apart from the page and the step."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from engine.graph import Graph
from engine.methods import METHODS
from stretchscope.graphs.catalog import SAMPLES

CUSTOM = "custom"  # in place of a sample's name: the visitor's own graph
CHAPTER_NAMES = (
    *("problem", "pivots", "bunches", "routing", "levels", "building", "smaller"),
    *("subgraph", "parameterized", "one-set", "hierarchy", "theorem-1"),
    *("spanners", "far-route", "unweighted", "outlook"),
)

# Hand-picked samples are vertex indices for one graph and one chain of sets.
_SAMPLES_DEPEND_ON = {"graph", "method", "x0", "epsilon"}


@dataclass(frozen=True)
class Settings:
    """u, v and focus are labels; None means that the app chooses."""

    graph: str = "geometric"
    method: str = "subquadratic"
    k: int = 3
    seed: int = 0
    x0: float | None = None
    epsilon: float | None = None
    unweighted: bool = False  # ignore the graph's weights
    deterministic: bool = False  # choose the sets greedily, whatever the seed
    samples: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    u: str | None = None
    v: str | None = None
    focus: str | None = None  # the vertex that Construction and Bunches dwell on
    part: int = 0
    versus: bool = False  # Query compares the paper with Wulff-Nilsen
    panel: str = ""  # on the Graph or the Compare page
    chapter: str = CHAPTER_NAMES[0]
    asked: tuple[int, ...] = ()  # the pair clicked in that chapter
    exercise: str = ""  # of Practice
    instance: int = 0
    choices: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # of the scenes' controls

    @property
    def unit(self) -> str:
        return SAMPLES[self.graph].unit if self.graph in SAMPLES and not self.unweighted else ""

    @property
    def credit(self) -> str:
        return SAMPLES[self.graph].credit if self.graph in SAMPLES else ""

    def weights_of(self, graph: Graph) -> str:
        """To follow "with". A ratio of work depends on them."""
        if graph.unweighted:
            return "every weight 1"
        return (self.graph in SAMPLES and SAMPLES[self.graph].weights) or "the graph's own weights"

    def changed(self, **changes: Any) -> "Settings":
        """Apply changes, and reset whatever they make meaningless."""
        resets: dict[str, Any] = {}
        if "graph" in changes:
            resets |= {"u": None, "v": None, "focus": None, "x0": None, "unweighted": False}
            if (sample := SAMPLES.get(changes["graph"])) and sample.method:
                resets["method"] = sample.method
        if "chapter" in changes:
            resets["asked"] = ()
        if {"chapter", "panel", "exercise", "instance"} & changes.keys():
            resets["choices"] = {}
        if "method" in changes:
            resets |= {"x0": None, "part": 0}
        if _SAMPLES_DEPEND_ON & changes.keys():
            resets["samples"] = {}
        elif "k" in changes:
            fits = {f"A{i}" for i in range(changes["k"])} | {"S", *(f"S{i}" for i in range(9))}
            resets["samples"] = {name: each for name, each in self.samples.items() if name in fits}
        new = replace(self, **(resets | changes))
        k = max(new.k, METHODS[new.method].least_k)
        return replace(new, k=k, x0=None if new.x0 is None else max(new.x0, 1 / k))
