"""What a chapter's Python gives for a step: pictures and values, and no sentence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from engine.explanation import Explanation
from stretchscope.scenes.model import Block, Chart, Game, Gauge, Panel, Scene
from stretchscope.scenes.text import Voice

Facts = Mapping[str, object]


@dataclass(frozen=True)
class Ask:
    """What is shown while a step's question is open; None keeps the figure's own.

    answers, options: where they are computed, and not listed in the Markdown.
    slips: for a wrong answer, further facts that choose and fill its ### Hint.
    """

    panels: Sequence[Panel] | None = None
    blocks: Sequence[Block] | None = None
    charts: Sequence[Chart] | None = None
    kind: Literal["vertex", "choice", "number"] = "choice"
    answers: Sequence[float] = ()
    options: Sequence[str] = ()
    slips: Mapping[Any, Facts] = field(default_factory=dict)


@dataclass(frozen=True)
class Figure:
    """All of a step but its words. `facts` fill their placeholders, and decide their conditions."""

    panels: Sequence[Panel]
    facts: Facts = field(default_factory=dict)
    blocks: Sequence[Block] = ()
    charts: Sequence[Chart] = ()
    voice: Voice | None = None
    game: Game | None = None
    ask: Ask = field(default_factory=Ask)


def borrowed(scene: Scene, *blocks: Block, **facts: object) -> Figure:
    """The pictures and facts of another page's scene."""
    return Figure(scene.panels, {**scene.facts, **facts}, blocks, scene.charts, scene.voice)


def gauge(told: Explanation) -> Gauge:
    return Gauge(told.distance, told.estimate, told.bound)
