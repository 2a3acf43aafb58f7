"""A chapter's example: a sample graph, an oracle on it, and a pair."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from engine.explanation import Explanation
from engine.graph import Graph
from engine.oracle import Oracle
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.choices import Choices, Report, Values
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import Bench
from stretchscope.scenes.model import Layer, Panel, picture
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import Study, build_arguments, make_study

_MADE: dict[Hashable, Any] = {}  # the lesson's controls have few values, so this stays small


def once(key: Hashable, job: Callable[[Report], Any]) -> Any:
    if key not in _MADE:
        _MADE[key] = job(lambda _: None)
    return _MADE[key]


def study_of(graph: Graph, settings: Settings) -> Study:
    key = graph.fingerprint, repr(build_arguments(settings))
    study: Study = once(key, partial(make_study, graph, settings))
    return study


@dataclass(frozen=True, eq=False)
class Example:
    settings: Settings

    def changed(self, **changes: Any) -> "Example":
        return Example(replace(self.settings, **changes))

    @cached_property
    def graph(self) -> Graph:
        return sample_graph(self.settings.graph, self.settings.k)

    @cached_property
    def voice(self) -> Voice:
        return Voice(self.graph, self.settings.unit, self.settings.credit)

    @cached_property
    def study(self) -> Study:
        return study_of(self.graph, self.settings)

    @property
    def oracle(self) -> Oracle:
        return self.study.oracle

    @cached_property
    def bench(self) -> Bench:
        return Bench(self.voice, self.settings, partial(study_of, self.graph), once)

    @cached_property
    def usual(self) -> Explanation:
        return self.oracle.explain(*map(self.graph.index, (self.settings.u, self.settings.v)))

    def told(self, choices: Choices) -> Explanation:
        """For the pair that the learner clicks."""
        return self.oracle.explain(*choices.pair(self.graph.n, (self.usual.u, self.usual.v)))

    def with_pair(self, values: Values) -> Settings:
        told = self.told(Choices(values))
        return replace(self.settings, u=self.graph.labels[told.u], v=self.graph.labels[told.v])

    def on_graph(self, *layers: Layer) -> list[Panel]:
        return picture(whole_graph(self.graph), *layers)


# Bay, Hop and Sage.
BY_HAND = Example(
    Settings(
        "by-hand",
        "thorup-zwick",
        2,
        samples={"A1": tuple(map(sample_graph("by-hand", 2).index, ("Bay", "Hop", "Sage")))},
    )
)
DENSE = Example(Settings("geometric", "subquadratic", 3, u="Briar", v="Larch"))


def first_set() -> tuple[int, ...]:
    """S₀ of the dense example, which is the one set S of the chapters before the hierarchy."""
    return tuple(DENSE.oracle.samples["S0"].tolist())
