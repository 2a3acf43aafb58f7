"""One graph with one oracle built on it: what every page, export and command starts from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any

import numpy as np

from engine.build import construct
from engine.graph import Graph
from engine.methods import METHODS
from engine.oracle import Oracle
from engine.pivots import search_from
from engine.steps import Choosing, Step, drain
from engine.structure import bunches_of
from engine.survey import MAX_PAIRS, Survey, survey
from stretchscope.graphs.catalog import SAMPLES, TIGHT_PATH, tight_samples
from stretchscope.setups.settings import Settings


@dataclass(frozen=True, eq=False)
class Study:
    oracle: Oracle
    steps: tuple[Step, ...]

    @property
    def graph(self) -> Graph:
        return self.oracle.graph

    @property
    def bytes(self) -> int:
        """A generous estimate, with room for the survey."""
        graphs = self.graph.m + sum(tier.graph.m for tier in self.oracle.tiers)
        entries, per_vertex = 0, 100
        for part in self.oracle.parts:
            if inner := bunches_of(part):
                entries += sum(clusters.entry.nnz for clusters in inner.clusters)
                per_vertex += 40 * (inner.blueprint.k + 1)
            else:
                entries += part.size
        pairs = min(self.graph.n**2 // 2, MAX_PAIRS)
        return 20 * entries + 48 * graphs + per_vertex * self.graph.n + 56 * pairs + 50_000

    @cached_property
    def survey(self) -> Survey:
        return survey(self.oracle)


def build_arguments(settings: Settings) -> dict[str, Any]:
    """The keywords for `construct`; equal keywords give equal oracles."""
    samples = dict(settings.samples)
    if not samples and (settings.graph, settings.method) == (TIGHT_PATH, "thorup-zwick"):
        samples = tight_samples(settings.k)
    arguments = {"method": settings.method, "k": settings.k, "seed": settings.seed}
    if settings.deterministic:
        arguments |= {"deterministic": True, "seed": 0}  # every seed then shares one oracle
    for name in ("x0", "epsilon"):
        if name in METHODS[settings.method].parameters:
            arguments[name] = getattr(settings, name)
    return arguments | {"samples": samples}


def chosen_chain(settings: Settings) -> list[tuple[int, ...]]:
    """A₁, A₂, … as far as they are fixed for Thorup–Zwick."""
    fixed = build_arguments(settings)["samples"] if settings.method == "thorup-zwick" else {}
    return [*takewhile(bool, (fixed.get(f"A{i}", ()) for i in range(1, settings.k)))]


def make_study(
    graph: Graph,
    settings: Settings,
    report: Callable[[float], None] = lambda _: None,
    max_entries: int | None = None,
) -> Study:
    """`report` hears roughly what fraction of the work is done."""
    steps: list[Step] = []
    done = 0.0

    def record(step: Step) -> None:
        nonlocal done
        if isinstance(step, Choosing):
            done += min(0.05, 3e6 / graph.n**2)  # their number grows as n²
        else:
            done += 1
            steps.append(step)
        # How many steps remain is not known, so approach the end without claiming it.
        report(1 - 0.5 ** (done / (4 * settings.k)))

    oracle = drain(construct(graph, **build_arguments(settings), max_entries=max_entries), record)
    return Study(oracle, tuple(steps))


def default_pair(oracle: Oracle, settings: Settings) -> tuple[int, int]:
    """The sample's own pair, or else two vertices at a middling distance."""
    graph = oracle.graph
    answerable = oracle.answerable
    sample = SAMPLES.get(settings.graph)
    if sample and sample.pair and len(answerable) == graph.n:
        return graph.index(sample.pair[0]), graph.index(sample.pair[1])
    components = graph.components[answerable]
    together = answerable[components == np.bincount(components).argmax()]
    by_distance = together[np.argsort(search_from(graph, together[0]).h[together], kind="stable")]
    return int(together[0]), int(by_distance[len(together) // 2])
