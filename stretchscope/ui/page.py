"""What every page starts with."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from engine.errors import DoesNotApply, InputError
from engine.memory import TooLargeError
from engine.methods import METHODS
from stretchscope.ui import progress, sidebar, state
from stretchscope.ui.navigation import follow_redirection
from stretchscope.ui.turns import Turns
from stretchscope.ui.widgets import notice

_TURNS = Turns(patience=0.15)
_HERE = Path(__file__).parent
_STYLE = (_HERE / "page.css").read_text(encoding="utf-8")
_ICON = (_HERE / "icon.svg").read_text(encoding="utf-8")


@contextmanager
def page(title: str) -> Iterator[DeltaGenerator]:
    """Draws the frame, and yields the row beside the title for the page's own controls."""
    with _TURNS.take(), _frame(title) as row:
        yield row


@contextmanager
def _frame(title: str) -> Iterator[DeltaGenerator]:
    st.set_page_config(f"{title} · StretchScope", _ICON, layout="wide", initial_sidebar_state=250)
    st.html(f"<style>{_STYLE}</style>")
    state.read_url()
    follow_redirection(title)
    sidebar.draw(title)
    row = st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="heading")
    row.html(f"<h1>{title}</h1>", width="content")
    # Always there, even when empty: an element inserted above the player would remount it.
    messages = st.container(key="messages")
    progress.place.set(messages.empty())
    try:
        yield row
    except DoesNotApply as reason:
        notice(str(reason), "info")
    except InputError as error:
        _refusal(error)
    finally:
        progress.place.set(None)
    with messages:
        for warning in state.take_warnings():
            notice(warning)
    state.write_url()


def _refusal(error: InputError) -> None:
    method = METHODS[state.settings().method]
    if method.accepts(state.graph()):
        notice(str(error), "error")
        if isinstance(error, TooLargeError) and (k := error.better_k):
            st.button(f"Use k = {k}", type="primary", on_click=lambda: state.change(k=k, x0=None))
        return
    notice(f"{method.source} holds only for unweighted graphs, and this one has weights.", "info")
    st.button("Ignore weights", type="primary", on_click=lambda: state.change(unweighted=True))
    st.button("Use Theorem 2 instead", on_click=lambda: state.change(method="spanner-table"))
