"""What the scenes of Cost are given, and the ways of writing that they share."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from engine.bunches import BunchOracle
from engine.graph import Graph
from engine.oracle import Oracle
from engine.parameters import density
from engine.pivots import Pivots, search_from
from engine.steps import Blueprint
from engine.work import StageKind
from stretchscope.scenes.choices import Report, Slowly
from stretchscope.scenes.model import Block, Chart, Code, Panel, Scene
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import Study

Value = TypeVar("Value")

ALWAYS, AVERAGE = "Always", "On average"


@dataclass(frozen=True)
class Bench:
    """The user's graph and method, and the means to build others beside it.

    slowly: runs a long job, which reports its progress, once for each key.
    clock: times a job, where times are wanted.
    """

    voice: Voice
    settings: Settings
    build: Callable[[Settings], Study]
    slowly: Slowly
    focus: int | None = None
    clock: Callable[[Callable[[], object]], float] | None = None
    imagined: float | None = None  # a density for the formulas, in place of the graph's

    @property
    def graph(self) -> Graph:
        return self.voice.graph

    @property
    def density(self) -> float:
        return self.imagined or max(1.0, density(self.graph.n, self.graph.m))

    @property
    def weights(self) -> str:
        return self.settings.weights_of(self.graph)

    @property
    def own(self) -> Study:
        return self.build(self.settings)

    def other(self, method: str, least_k: int = 1) -> Study:
        """With sets that are drawn by the formulas."""
        return self.build(self.other_settings(method, least_k))

    def other_settings(self, method: str, least_k: int = 1) -> Settings:
        mine = self.settings
        x0 = mine.x0 if method == mine.method else None
        return Settings(method=method, k=max(mine.k, least_k), seed=mine.seed, x0=x0)

    def measured(self, name: Hashable, job: Callable[[Report], Value]) -> Value:
        """For a job that depends on nothing but its name, the graph and the seed."""
        found: Value = self.slowly((name, self.graph.fingerprint, self.settings.seed), job)
        return found

    @cached_property
    def classic(self) -> Oracle:
        """Thorup–Zwick, which every part is a variant of. It needs a sample, so k is at least 2."""
        mine = self.settings.method == "thorup-zwick" and self.settings.k > 1
        return (self.own if mine else self.other("thorup-zwick", 2)).oracle

    @property
    def chain(self) -> BunchOracle:
        return self.classic.structures[0]

    @cached_property
    def hierarchy(self) -> Study:
        """The user's method if it has a hierarchy, and otherwise Theorem 1."""
        mine = self.own.oracle.tiers[1:]
        return self.other(self.settings.method if mine else "subquadratic", 3)

    @cached_property
    def search(self) -> Pivots:
        """From the focus, or from a vertex whose first bunch is large enough to see."""
        sizes = self.chain.clusters[0].bunch_sizes
        telling = int(np.abs(sizes - max(5, sizes.mean())).argmin())
        return search_from(self.graph, telling if self.focus is None else self.focus)

    def standing_in(self, oracle: Oracle) -> str:
        """Says so where a scene shows another oracle than the one that the user chose."""
        if (oracle.method.name, oracle.plan.k) != (self.settings.method, self.settings.k):
            return f"Shown for {name_of(oracle)}, with k = {oracle.plan.k}. "
        own = self.own.oracle
        if (own.given, own.plan.deterministic) != (oracle.given, oracle.plan.deterministic):
            return "Shown with sets drawn at random. "
        return ""


def name_of(oracle: Oracle) -> str:
    source = oracle.method.source
    return source if source.startswith("Theorem") else oracle.method.title


def work_in(oracle: Oracle, blueprint: Blueprint) -> int:
    return sum(work for stage, work in oracle.stages.items() if stage.subject == blueprint.title)


def work_on_sets(oracle: Oracle) -> int:
    """Finding the pivots of the hierarchy's sets in G, and forming their subgraphs."""
    kinds = StageKind.SET_PIVOTS, StageKind.SUBGRAPH
    return sum(work for stage, work in oracle.stages.items() if stage.kind in kinds)


def sizes_of(part: BunchOracle) -> list[int]:
    return [len(pivots.members) for pivots in part.pivots]


def about(value: float) -> str:
    """As in "= 3" or "≈ 2.8"."""
    rounded = round(value, 1 if value < 100 else 0)
    return f"{'=' if abs(rounded - value) < 1e-9 else '≈'} {rounded:,.1f}".removesuffix(".0")


def roughly(value: float) -> str:
    return about(value)[2:]


def derivation(title: str, *lines: tuple[str, str, str]) -> Code:
    """Each line says when it holds, what it claims, and the claim in this graph's numbers."""
    written = [f"**{when}:** {claim}\n{numbers}".strip() for when, claim, numbers in lines]
    return Code(title, written, kind="proof")


def shown(
    stage: str,
    text: str,
    panels: Sequence[Panel],
    charts: Sequence[Chart],
    *blocks: Block,
    clicks: bool = False,
) -> Scene:
    return Scene(stage, text, panels, blocks, takes_clicks=clicks, charts=charts)
