"""One visitor's settings and graph, kept in step with the URL."""

import uuid
from dataclasses import replace
from typing import Any

import streamlit as st

from engine.graph import Graph
from stretchscope.graphs.catalog import sample_graph
from stretchscope.setups import links
from stretchscope.setups.settings import CUSTOM, Settings

_UNDO_STEPS = 100
_UNDO_SIZE = 300_000  # vertices and edges, in all

_start: tuple[Graph | None, Settings] = (None, Settings())


def start_visitors_with(graph: Graph | None, settings: Settings) -> None:
    """For the command line's FILE. Nothing that a visitor sends can make the server read one."""
    global _start
    _start = graph, settings


def settings() -> Settings:
    if "settings" not in st.session_state:
        _adopt_url(_start[0])
    current: Settings = st.session_state.settings
    return current


def _url() -> dict[str, str]:
    """Without `step`, which the player keeps up to date itself."""
    return {name: value for name, value in st.query_params.items() if name != "step"}


def _adopt_url(own: Graph | None) -> None:
    own, adopted, problems = links.from_query(_url(), own, _start[1])
    st.session_state.update(own_graph=own, settings=adopted, k_before_raise=None)
    st.session_state.synced = _url(), None if problems else query()
    _jump_to(st.query_params.get("step", ""))
    if problems:
        warn(
            " ".join(["Part of this link could not be followed, so defaults are used.", *problems])
        )


def read_url() -> None:
    """A URL that changes while the settings do not comes from the browser's Back or Forward."""
    settings()
    url, meaning = st.session_state.synced
    if query() == meaning and _url() not in (url, meaning):
        _adopt_url(own_graph())


def write_url() -> None:
    """Only on a change, since each write adds to the browser's history."""
    if query() not in (st.session_state.synced[1], _url()):
        st.query_params.from_dict(query())
    st.session_state.synced = _url(), query()


def change(**changes: Any) -> None:
    """Sets that were fixed for a method come back with it, and so does a k that a method raised."""
    old = settings()
    wanted_k = changes.get("k", st.session_state.get("k_before_raise") or old.k)
    new = replace(old, k=wanted_k).changed(**changes)
    st.session_state.k_before_raise = wanted_k if wanted_k < new.k else None
    if new.method != old.method and new.graph == old.graph:
        shelf = st.session_state.setdefault("shelved_sets", {})
        shelf[weighted_graph().fingerprint, old.method] = old.samples
        kept = shelf.get((_graph_of(new).fingerprint, new.method), {})
        new = replace(new, samples=kept).changed(k=new.k)
    st.session_state.settings = new


def use_graph(new: Graph | None, new_settings: Settings | None = None) -> None:
    """Make `new` the visitor's own graph. What it replaces can be had back with `undo`."""
    history = [*st.session_state.get("history", []), (own_graph(), settings())]
    while history[1:] and (
        history[_UNDO_STEPS:] or sum(old.n + old.m for old, _ in history if old) > _UNDO_SIZE
    ):
        del history[0]
    st.session_state.history, st.session_state.own_graph = history, new
    if new_settings:
        st.session_state.k_before_raise = None
    st.session_state.settings = new_settings or settings().changed(graph=CUSTOM)


def can_undo() -> bool:
    return bool(st.session_state.get("history"))


def undo() -> None:
    if can_undo():
        st.session_state.own_graph, earlier = st.session_state.history.pop()
        if (earlier.method, earlier.k) != (settings().method, settings().k):
            st.session_state.k_before_raise = None
        st.session_state.settings = replace(earlier, panel=settings().panel)


def own_graph() -> Graph | None:
    graph: Graph | None = st.session_state.own_graph
    return graph


def weighted_graph() -> Graph:
    return _graph_of(settings())


def _graph_of(chosen: Settings) -> Graph:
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


def go_to(page: str, step: str = "") -> None:
    """`step` is as in a link. With none, the page opens at its first."""
    st.session_state.destination = page
    _jump_to(step)


def _jump_to(step: str) -> None:
    st.session_state.jump = [uuid.uuid4().hex, step]


def jump() -> list[str]:
    """A step for the player to go to, with a token by which it does so only once."""
    latest: list[str] = st.session_state.jump
    return latest


def warn(message: str) -> None:
    """Shown once, at the top of the next page drawn."""
    st.session_state.setdefault("warnings", []).append(message)


def take_warnings() -> list[str]:
    warnings: list[str] = st.session_state.pop("warnings", [])
    return warnings
