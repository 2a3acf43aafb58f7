"""What a chapter is given, and how it makes a scene."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.explanation import Explanation
from engine.oracle import Oracle
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.model import Block, Gauge, Layer, Panel, Prose, Question, Scene, picture
from stretchscope.scenes.text import Voice
from stretchscope.setups.study import Study


@dataclass(frozen=True)
class Example:
    voice: Voice
    study: Study
    told: Explanation

    @property
    def oracle(self) -> Oracle:
        return self.study.oracle

    @property
    def gauge(self) -> Gauge:
        return Gauge(self.told.distance, self.told.estimate, self.told.bound)

    def on_graph(self, *layers: Layer) -> list[Panel]:
        return picture(whole_graph(self.voice.graph), *layers)


def told_as(
    title: str,
    prose: str,
    text: str,
    panels: Sequence[Panel],
    *blocks: Block,
    question: Question | None = None,
) -> Scene:
    """`prose` teaches the idea, a paragraph to a line; `text` says it in this picture's numbers."""
    words = Prose(title, prose.split("\n"))
    question = question and replace(question, blocks=[words, *question.blocks])
    return Scene(
        "", text, panels, [words, *blocks], question=question, takes_clicks="click two" in prose
    )
