"""How a step of the lesson is put together: prose for the idea, a sentence for this picture."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace

from engine.explanation import Explanation
from stretchscope.scenes.model import Block, Chart, Gauge, Panel, Prose, Question, Scene


def teach(
    title: str,
    prose: str,
    text: str,
    panels: Sequence[Panel],
    *blocks: Block,
    charts: Sequence[Chart] = (),
) -> Scene:
    """`prose` has a paragraph to a line."""
    words = Prose(title, prose.split("\n"))
    return Scene("", text, panels, [words, *blocks], takes_clicks=False, charts=charts)


def retold(title: str, prose: str, scene: Scene, *blocks: Block, text: str = "") -> Scene:
    """A scene of another page, with the lesson's prose in place of its side column."""
    told = teach(title, prose, text or scene.text, scene.panels, *blocks, charts=scene.charts)
    return replace(told, voice=scene.voice)


def gauge(told: Explanation) -> Gauge:
    return Gauge(told.distance, told.estimate, told.bound)


def with_question(scene: Scene, question: Question | None) -> Scene:
    assert question
    return replace(scene, question=replace(question, blocks=[scene.blocks[0], *question.blocks]))


def asking(scene: Scene, text: str, right: str, why: str, wrong: Mapping[str, str]) -> Scene:
    """A question beside the scene's own picture. `wrong` gives each mistake its hint."""
    options = sorted([right, *wrong], key=lambda option: zlib.crc32(option.encode()))
    hints = {i: wrong[option] for i, option in enumerate(options) if option in wrong}
    answer = [options.index(right)]
    question = Question(text, "choice", answer, why, scene.panels, options=options, remarks=hints)
    return with_question(scene, replace(question, charts=scene.charts, blocks=scene.blocks[1:]))
