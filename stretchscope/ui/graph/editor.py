"""Edits from the picture and from the edge table, with undo."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import pandas as pd
import streamlit as st

from engine.errors import InputError
from engine.graph import Graph
from engine.methods import METHODS
from stretchscope.graphs import editing
from stretchscope.setups.picking import carried_over
from stretchscope.setups.settings import CUSTOM
from stretchscope.ui import state
from stretchscope.ui.widgets import notice


def edit_panel() -> None:
    graph = state.weighted_graph()
    with st.container(horizontal=True):
        st.button(
            "Undo", icon=":material/undo:", disabled=not state.can_undo(), on_click=state.undo
        )
        blank = Graph.from_arrays(["v1"], [], [], positions=[(0, 0)])
        st.button("Start afresh", on_click=state.use_graph, args=[blank])
    if not editing.editable(graph):
        limits = f"{editing.MAX_VERTICES} vertices and {editing.MAX_EDGES:,} edges"
        notice(
            f"The editor takes up to {limits}. Download this graph to change it elsewhere.", "info"
        )
        return
    rows = pd.DataFrame(editing.edge_rows(graph), columns=["from", "to", "weight"])
    rows = rows.astype({"from": "string", "to": "string", "weight": "float64"})
    with st.form("edges", border=False):
        table = st.data_editor(
            rows,
            num_rows="dynamic",
            hide_index=True,
            height=330,
            column_config={name: st.column_config.Column(width=62) for name in rows},
            key=f"table_{graph.fingerprint}",
        )
        if st.form_submit_button("Apply the table"):
            cells = table.astype(object).where(table.notna(), None).itertuples(index=False)
            if _apply(lambda old: editing.with_edges(old, cells)):
                st.rerun()


def on_edit(event: dict[str, Any]) -> None:
    if event.get("do") == "undo":
        state.undo()
    elif "do" in event and editing.editable(state.weighted_graph()):
        _apply(lambda old: editing.edited(old, event))


def _apply(change: Callable[[Graph], Graph]) -> bool:
    """The pair and the hand-picked sets stay, as far as their vertices do."""
    old, settings = state.weighted_graph(), state.settings()
    try:
        new = change(old)
    except InputError as error:
        state.warn(f"{error} The graph is as it was.")
        return False
    method = METHODS[settings.method]
    chain = method.sample_names(method.plan(new, settings.k))
    gone: dict[str, Any] = {
        name: None for name in ("u", "v", "focus") if getattr(settings, name) not in new.labels
    }
    samples = carried_over(settings.samples, chain, old, new)
    state.use_graph(new, replace(settings, graph=CUSTOM, samples=samples, **gone))
    return True
