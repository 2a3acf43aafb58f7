"""The Practice page. It brings its own graphs, and hears nothing of the learner's moves."""

from functools import partial
from typing import Any

import streamlit as st

from engine.build import MAX_SEED
from engine.errors import quoted
from stretchscope.course.practice import EXERCISES, practice_show
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.ui import current, state
from stretchscope.ui.component import mount
from stretchscope.ui.widgets import bound


def exercise_switch() -> str:
    name = state.settings().exercise
    if name and name not in EXERCISES:
        state.warn(f"There is no exercise {quoted(name)}. Choose from: {', '.join(EXERCISES)}.")
        state.change(exercise="")
    name = name if name in EXERCISES else next(iter(EXERCISES))
    st.segmented_control(
        "Exercise",
        list(EXERCISES),
        format_func=lambda each: EXERCISES[each].short,
        required=True,
        label_visibility="collapsed",
        **bound("exercise", name),
    )
    return name


def practice(name: str) -> None:
    instance = state.settings().instance
    show, voice = practice_show(name, instance, {})
    drawing = small_drawing(voice)
    key = "practice", name, instance
    text = current.TEXTS.get(key, partial(show_json, show, drawing), current.text_bytes)
    mount(drawing, text, _on_event)


def _on_event(event: dict[str, Any]) -> None:
    if event.get("another"):
        state.change(instance=(state.settings().instance + 1) % (MAX_SEED + 1))
    elif event.get("open") in [*EXERCISES]:
        state.change(exercise=event["open"])
