"""The lesson's page. It brings its own graphs, and leaves the visitor's settings alone."""

from dataclasses import replace
from typing import Any

import streamlit as st

from stretchscope.course.glossary import GLOSSARY
from stretchscope.course.lesson import CHAPTERS, chapter_settings, chapter_show
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.text import typeset
from stretchscope.setups.settings import Settings
from stretchscope.ui import current, state
from stretchscope.ui.component import mount
from stretchscope.ui.widgets import bound


def lesson_controls() -> None:
    number = state.settings().chapter
    st.selectbox(
        "Chapter",
        range(1, len(CHAPTERS) + 1),
        format_func=lambda i: f"{i}. {CHAPTERS[i - 1].title}",
        label_visibility="collapsed",
        width=300,
        **bound("chapter", number),
    )
    st.button(f"Open this example in {CHAPTERS[number - 1].page}", on_click=_open_example)
    with st.popover("Glossary"):
        rows = "".join(
            f"<dt>{typeset(term)}<dd>{typeset(words)}" for term, words in GLOSSARY.items()
        )
        st.html(f'<dl class="glossary" tabindex="0">{rows}</dl>')


def lesson() -> None:
    number, settings = state.settings().chapter, _example()
    graph = sample_graph(settings.graph, settings.k)
    drawing = current.drawing_of(graph, settings)
    show = current.TEXTS.get(
        ("lesson", number, settings.u, settings.v),
        lambda: show_json(
            chapter_show(number, settings, current.study_of(graph, settings)), drawing
        ),
        current.text_bytes,
    )
    mount(drawing, show, _on_event)


def _example() -> Settings:
    return chapter_settings(state.settings().chapter, state.settings().asked)


def _open_example() -> None:
    mine = state.settings()
    state.use_graph(state.own_graph(), replace(_example(), chapter=mine.chapter, asked=mine.asked))
    state.go_to(CHAPTERS[mine.chapter - 1].page)


def _on_event(event: dict[str, Any]) -> None:
    if event.get("turn") in (1, -1):
        state.change(chapter=max(1, min(len(CHAPTERS), state.settings().chapter + event["turn"])))
        state.go_to("Learn", "1" if event["turn"] > 0 else "99")
    elif pair := [v for v in event.get("pick", ()) if isinstance(v, int) and v >= 0]:
        state.change(asked=tuple(pair))
