"""Samples, uploads and pasted text."""

import streamlit as st

from stretchscope.graphs.catalog import SAMPLES
from stretchscope.readers import APP_LIMITS
from stretchscope.ui import state
from stretchscope.ui.graph.readings import reading_choices
from stretchscope.ui.graph.source import Source, open_source
from stretchscope.ui.widgets import bound, small_print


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
            open_source(Source(file.getvalue(), file.name, nodes.getvalue() if nodes else None))

    formats = "CSV, xlsx, GraphML, GEXF, GML, Pajek, DOT, JSON, DIMACS or Matrix Market"
    st.file_uploader("Graph file", key="graph_file", on_change=opened, help=formats)
    st.file_uploader(
        "Table of vertices (optional)",
        key="nodes_file",
        on_change=opened,
        help="Columns: id, and any of label, x and y, or lon and lat",
    )
    st.caption(f"Up to {APP_LIMITS.vertices:,} vertices and {APP_LIMITS.edges:,} edges.")
    reading_choices()


def paste_panel() -> None:
    def opened() -> None:
        st.session_state.kept_text = st.session_state.pasted
        open_source(Source(st.session_state.pasted.encode(errors="replace")))

    # Streamlit forgets a widget that is not drawn, and the text should outlive a change of panel.
    st.session_state.setdefault("pasted", st.session_state.get("kept_text", ""))
    with st.form("paste", border=False):
        example = "Ash-Bay 3\nBay-Elm 2\nAsh-Elm 7"
        st.text_area(
            "Edges, a matrix, or any format", key="pasted", placeholder=example, height=150
        )
        st.form_submit_button("Use this graph", type="primary", on_click=opened)
    reading_choices()
