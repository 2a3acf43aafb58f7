"""The lesson's page. It brings its own graphs, and leaves the visitor's settings alone."""

from dataclasses import replace
from typing import Any

import streamlit as st

from stretchscope.course.lesson import CHAPTERS, chapter_show, contents, edition
from stretchscope.scenes.choices import Values
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.ui import current, state
from stretchscope.ui.component import chosen, mount


def lesson_controls() -> None:
    page = CHAPTERS[state.settings().chapter].page
    st.button(f"Open this example in {page}", on_click=_open_example)


def lesson() -> None:
    name, values = state.settings().chapter, _values()
    drawing = small_drawing(CHAPTERS[name].example.voice)
    show = current.TEXTS.get(
        ("lesson", name, repr(values), edition()),
        lambda: show_json(chapter_show(name, values, slowly=current.built_in_line), drawing),
        current.text_bytes,
    )
    mount(drawing, show, _on_event)


def _values() -> Values:
    return {"pair": state.settings().asked, **state.settings().choices}


def _open_example() -> None:
    mine = state.settings()
    example = CHAPTERS[mine.chapter].example.with_pair(_values())
    state.use_graph(state.own_graph(), replace(example, chapter=mine.chapter, asked=mine.asked))
    state.go_to(CHAPTERS[mine.chapter].page)


def _on_event(event: dict[str, Any]) -> None:
    names, settings = [*CHAPTERS], state.settings()
    if (turn := event.get("turn")) in (1, -1):
        entry = contents()[max(0, min(len(names) - 1, names.index(settings.chapter) + turn))]
        state.change(chapter=entry.name)
        state.go_to("Learn", entry.steps[0 if turn > 0 else -1])
    elif event.get("open") in names:
        state.change(chapter=event["open"])
        state.go_to("Learn")
    elif "choices" in event:
        values = {**settings.choices, **chosen(event)}
        state.change(asked=values.pop("pair", settings.asked), choices=values)
