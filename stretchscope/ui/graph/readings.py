"""How a text was read, and the other ways to read it."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from engine.graph import Graph
from engine.notation import number
from stretchscope.readers import SHAPES, Reading
from stretchscope.readers.shapes import Curable
from stretchscope.scenes.text import who
from stretchscope.ui import state
from stretchscope.ui.graph.source import Source, open_source
from stretchscope.ui.widgets import bound, notice, table

_NO_WEIGHTS = "(none: every edge weighs 1)"
_EDGES_SHOWN = 5


def reading_choices() -> None:
    """Whatever the reader chose, the user can choose otherwise."""
    if failed := st.session_state.get("failed"):
        _cures(*failed)
    if "opened" not in st.session_state:
        return
    source, reading = st.session_state.opened
    if reading.graph is not state.weighted_graph() or (failed and failed[0].data != source.data):
        return
    notice(f"Read as: {reading.format}", "info")
    _first_edges(reading.graph)
    for shape in source.shapes:
        if shape != (source.shape or reading.shape):
            _offer(f"as {SHAPES[shape]}", "other", source, shape=shape, weight=None, ends=None)
    if reading.ends:
        _ends(source, reading, reading.ends)
    if reading.weight_choices:
        _weight(source, reading)


def _offer(how: str, group: str, source: Source, **changes: Any) -> None:
    changed = replace(source, **changes)
    st.button(f"Read it {how}", key=f"{group} {how}", on_click=open_source, args=[changed])


def _cures(source: Source, error: Exception) -> None:
    if not isinstance(error, Curable):
        return
    for shape in error.shapes:
        _offer(f"as {SHAPES[shape]}", "cure", source, shape=shape)
    if names := [name for name in error.weights if name]:
        choose = bound("cure", None, lambda name: open_source(replace(source, weight=name)))
        st.selectbox("Read it with the weight", names, index=None, **choose)
    if False in error.weights:
        _offer("without weights", "cure", source, weight=False)


def _first_edges(graph: Graph) -> None:
    shown = zip(graph.edges[:_EDGES_SHOWN].tolist(), graph.weights[:_EDGES_SHOWN], strict=True)
    rows = [[who(u), who(v), number(weight)] for (u, v), weight in shown]
    more = graph.m - len(rows)
    table(
        ["from", "to", "weight"], rows + [[f"and {more:,} more", "", ""]] * bool(more), graph.labels
    )


def _ends(source: Source, reading: Reading, ends: tuple[str, str]) -> None:
    def choose(side: int, name: str) -> None:
        other = ends[side] if name == ends[1 - side] else ends[1 - side]
        chosen = (other, name) if side else (name, other)
        open_source(replace(source, ends=chosen, weight=None))

    if len(reading.columns) > 2:
        for side, column in enumerate(st.columns(2)):
            keywords = bound(f"end{side}", ends[side], partial(choose, side))
            column.selectbox(("One end", "Other end")[side], reading.columns, **keywords)


def _weight(source: Source, reading: Reading) -> None:
    def choose(name: str) -> None:
        open_source(replace(source, weight=False if name == _NO_WEIGHTS else name))

    used = reading.weight or _NO_WEIGHTS
    options = dict.fromkeys([used, *reading.weight_choices, _NO_WEIGHTS])
    st.selectbox("Weight", options, **bound("weight", used, choose))
