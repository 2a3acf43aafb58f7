"""Widgets tied to the settings, and ways to show a user's words as they are."""

import html
from collections.abc import Callable, Collection, Sequence
from typing import Any

import streamlit as st

from engine.errors import InputError
from engine.graph import Graph
from stretchscope.scenes.text import typeset
from stretchscope.ui import state

LISTED_UP_TO = 2_000  # vertices; a longer list is slow to send, and no help


def notice(text: str, kind: str = "warning") -> None:
    """A message that may quote a user's file or link."""
    role = "note" if kind == "note" else "alert"
    st.html(f'<div class="notice {kind}" role="{role}">{html.escape(text)}</div>')


def small_print(markup: str) -> None:
    st.html(f'<div class="small-print">{typeset(markup)}</div>')


def sentence(markup: str) -> None:
    st.html(f'<p class="sentence">{typeset(markup)}</p>')


def table(head: Sequence[str], rows: Sequence[Sequence[str]], labels: Sequence[str] = ()) -> None:
    """Cells hold markup."""
    top = "".join(f"<th>{typeset(cell)}" for cell in head)
    body = "".join("<tr>" + "".join(f"<td>{typeset(cell, labels)}" for cell in row) for row in rows)
    st.html(f'<table class="figures"><tr>{top}{body}</table>')


def download(label: str, make: Callable[[], str | bytes], name: str, **keywords: Any) -> None:
    """The file is made on the click. A rerun then would forget `make`, and could lose the download."""
    st.download_button(label, make, name, on_click="ignore", icon=":material/download:", **keywords)


def panel_switch(names: Collection[str]) -> str:
    """Which of a page's panels to show. It is a setting, so that links carry it."""
    chosen = state.settings().panel
    chosen = chosen if chosen in names else next(iter(names))
    st.segmented_control(
        "Panel", list(names), required=True, label_visibility="collapsed", **bound("panel", chosen)
    )
    return chosen


def remembered(name: str, default: Any) -> dict[str, Any]:
    """Keywords for a widget whose value is no setting, but should outlive a change of page."""
    kept = f"kept_{name}"
    value = st.session_state.get(kept, default)
    return bound(name, value, lambda new: st.session_state.update({kept: new}))


def bound(name: str, value: Any, apply: Callable[[Any], None] | None = None) -> dict[str, Any]:
    """Keywords that make a widget show `value`, and change the setting `name` or call `apply`."""
    key = f"widget_{name}"
    st.session_state[key] = value

    def on_change() -> None:
        if apply:
            apply(st.session_state[key])
        else:
            state.change(**{name: st.session_state[key]})

    return {"key": key, "on_change": on_change}


def vertex_box(label: str, name: str, graph: Graph, vertex: int) -> None:
    def apply(text: str) -> None:
        try:
            state.change(**{name: graph.labels[graph.index(text)]})
        except InputError as error:
            state.warn(str(error))

    keywords = bound(name, graph.labels[vertex], apply)
    with st.container(
        horizontal=True, vertical_alignment="center", gap="xsmall", width=190, key=f"vertex_{name}"
    ):
        st.html(f'<span aria-hidden="true">{label}</span>', width="content")
        if graph.n <= LISTED_UP_TO:
            st.selectbox(name, sorted(graph.labels), label_visibility="collapsed", **keywords)
        else:
            st.text_input(name, label_visibility="collapsed", **keywords)
