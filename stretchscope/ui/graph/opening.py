"""Samples, uploads and pasted text. A failure leaves the graph and the settings as they were."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from engine.errors import InputError
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.readers import APP_LIMITS, Reading, read
from stretchscope.setups.saved import is_saved
from stretchscope.ui import state
from stretchscope.ui.share import open_setup
from stretchscope.ui.widgets import bound, small_print

_NO_WEIGHTS = "(none: every edge weighs 1)"
_SHAPES = {"edges": "a list of edges", "matrix": "a matrix"}


@dataclass(frozen=True)
class Source:
    data: bytes
    name: str = ""
    nodes: bytes | None = None
    weight: Any = None
    shape: Any = None


def samples_panel() -> None:
    current = state.settings().graph
    st.radio(
        "Sample graph",
        SAMPLES,
        index=None,
        format_func=lambda name: SAMPLES[name].title,
        label_visibility="collapsed",
        **bound(
            "sample", current if current in SAMPLES else None, lambda name: state.change(graph=name)
        ),
    )
    if sample := SAMPLES.get(current):
        small_print(sample.teaches)
        if sample.source:
            st.caption(sample.source)


def upload_panel() -> None:
    def opened() -> None:
        file, nodes = st.session_state.graph_file, st.session_state.nodes_file
        if file:
            _open(Source(file.getvalue(), file.name, nodes.getvalue() if nodes else None))

    formats = "CSV, xlsx, GraphML, GEXF, GML, Pajek, DOT, JSON, DIMACS or Matrix Market"
    st.file_uploader("Graph file", key="graph_file", on_change=opened, help=formats)
    st.file_uploader(
        "Table of vertices (optional)",
        key="nodes_file",
        on_change=opened,
        help="Columns: id, and any of label, x and y, or lon and lat",
    )
    st.caption(f"Up to {APP_LIMITS.vertices:,} vertices and {APP_LIMITS.edges:,} edges.")
    _choices()


def paste_panel() -> None:
    def opened() -> None:
        st.session_state.kept_text = st.session_state.pasted
        _open(Source(st.session_state.pasted.encode(errors="replace")))

    # Streamlit forgets a widget that is not drawn, and the text should outlive a change of panel.
    st.session_state.setdefault("pasted", st.session_state.get("kept_text", ""))
    with st.form("paste", border=False):
        example = "Ash, Bay, 3\nBay, Elm, 2\nAsh, Elm, 7"
        st.text_area(
            "Edges, a matrix, or any format", key="pasted", placeholder=example, height=230
        )
        st.form_submit_button("Use this graph", type="primary", on_click=opened)
    _choices()


def _open(source: Source) -> None:
    if is_saved(source.data):
        open_setup(source.data)
        return
    try:
        with st.spinner("Reading the graph…", show_time=True):
            reading = read(
                source.data,
                source.weight,
                source.nodes,
                shape=source.shape,
                name=source.name,
                limits=APP_LIMITS,
            )
    except InputError as error:
        state.warn(f"{error} The graph is as it was.")
        st.session_state.failed = source if "weight" in str(error).lower() else None
        return
    st.session_state.failed, st.session_state.opened = None, (source, reading)
    state.use_graph(reading.graph)


def _choices() -> None:
    """Whatever the reader chose, the user can choose otherwise."""
    if (failed := st.session_state.get("failed")) and failed.weight is not False:
        st.button("Read it without weights", on_click=_open, args=[replace(failed, weight=False)])
    if "opened" not in st.session_state:
        return
    source: Source = st.session_state.opened[0]
    reading: Reading = st.session_state.opened[1]
    if reading.graph is not state.weighted_graph():
        return
    st.caption(f"Read as: {reading.format}")
    if reading.weight_choices:

        def choose(name: str) -> None:
            _open(replace(source, weight=False if name == _NO_WEIGHTS else name))

        options = dict.fromkeys(
            [reading.weight or _NO_WEIGHTS, *reading.weight_choices, _NO_WEIGHTS]
        )
        st.selectbox("Weight", options, **bound("weight", reading.weight or _NO_WEIGHTS, choose))
    if reading.ambiguous:
        st.radio(
            "This table is",
            _SHAPES,
            format_func=_SHAPES.__getitem__,
            **bound(
                "shape",
                reading.shape,
                lambda shape: _open(replace(source, shape=shape, weight=None)),
            ),
        )
