"""One visitor's settings and graph. The URL sets them once, and follows them from then on."""

import uuid
from dataclasses import replace
from typing import Any

import streamlit as st

from engine.graph import Graph
from stretchscope import links
from stretchscope.catalog import sample_graph
from stretchscope.settings import CUSTOM, Settings

_UNDO_STEPS = 100
_UNDO_SIZE = 300_000  # vertices and edges, in all

_start: tuple[Graph | None, Settings] = (None, Settings())


def start_visitors_with(graph: Graph | None, settings: Settings) -> None:
    """For the command line's FILE. Nothing that a visitor sends can make the server read one."""
    global _start
    _start = graph, settings


def settings() -> Settings:
    if "settings" not in st.session_state:
        own, first, problems = links.from_query(st.query_params.to_dict(), *_start)
        st.session_state.update(own_graph=own, settings=first)
        _jump_to(st.query_params.get("step", "1"))
        if problems:
            warn(
                " ".join(
                    ["Part of this link could not be followed, so defaults are used.", *problems]
                )
            )
    current: Settings = st.session_state.settings
    return current


def change(**changes: Any) -> None:
    st.session_state.settings = settings().changed(**changes)


def use_graph(new: Graph | None, new_settings: Settings | None = None) -> None:
    """Make `new` the visitor's own graph. What it replaces can be had back with `undo`."""
    history = [*st.session_state.get("history", []), (own_graph(), settings())]
    while history[1:] and (
        history[_UNDO_STEPS:] or sum(old.n + old.m for old, _ in history if old) > _UNDO_SIZE
    ):
        del history[0]
    st.session_state.history, st.session_state.own_graph = history, new
    st.session_state.settings = new_settings or settings().changed(graph=CUSTOM)


def can_undo() -> bool:
    return bool(st.session_state.get("history"))


def undo() -> None:
    if can_undo():
        st.session_state.own_graph, earlier = st.session_state.history.pop()
        st.session_state.settings = replace(earlier, panel=settings().panel)


def own_graph() -> Graph | None:
    graph: Graph | None = st.session_state.own_graph
    return graph


def weighted_graph() -> Graph:
    chosen = settings()
    own = own_graph()
    return own if own and chosen.graph == CUSTOM else sample_graph(chosen.graph, chosen.k)


def graph() -> Graph:
    """The one that oracles are built on."""
    return weighted_graph().without_weights() if settings().unweighted else weighted_graph()


def query() -> dict[str, str]:
    """Worked out once for each change, since packing a graph is not free."""
    now, known = (settings(), own_graph()), st.session_state.get("query")
    if not known or known[0] is not now[0] or known[1] is not now[1]:
        st.session_state.query = known = (*now, links.to_query(*now))
    words: dict[str, str] = known[2]
    return words


def go_to(page: str, step: str = "1") -> None:
    st.session_state.destination = page
    _jump_to(step)


def _jump_to(step: str) -> None:
    st.session_state.jump = [uuid.uuid4().hex, step]


def jump() -> list[str]:
    """A step for the player to go to, with a token by which it does so only once."""
    latest: list[str] = st.session_state.jump
    return latest


def write_url() -> None:
    """The player keeps `step` up to date itself."""
    current = st.query_params.to_dict()
    current.pop("step", None)
    if current != query():
        st.query_params.from_dict(query())


def warn(message: str) -> None:
    """Shown once, at the top of the next page drawn."""
    st.session_state.setdefault("warnings", []).append(message)


def take_warnings() -> list[str]:
    warnings: list[str] = st.session_state.pop("warnings", [])
    return warnings
