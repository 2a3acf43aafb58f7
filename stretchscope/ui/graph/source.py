"""A text or file that the user gave, and how they want it read. A failure changes nothing."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from engine.errors import InputError
from stretchscope.readers import APP_LIMITS, read
from stretchscope.setups.saved import is_saved
from stretchscope.ui import state
from stretchscope.ui.share import open_setup


@dataclass(frozen=True)
class Source:
    data: bytes
    name: str = ""
    nodes: bytes | None = None
    weight: Any = None
    shape: str | None = None
    ends: tuple[str, str] | None = None
    shapes: tuple[str, ...] = ()  # those offered so far, so that each stays one click away


def open_source(source: Source) -> None:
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
                ends=source.ends,
                name=source.name,
                limits=APP_LIMITS,
            )
    except InputError as error:
        state.warn(f"{error} The graph is as it was.")
        st.session_state.failed = source, error.with_traceback(None)
        return
    shapes = source.shapes or tuple(filter(None, [source.shape or reading.shape, *reading.others]))
    st.session_state.failed = None
    st.session_state.opened = replace(source, shapes=shapes), reading
    state.use_graph(reading.graph)
