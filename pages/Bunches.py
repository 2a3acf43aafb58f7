"""What does this vertex store, and who stores it?"""

import streamlit as st

from stretchscope.scenes.bunches import bunches_show, telling_vertex
from stretchscope.ui import current, state
from stretchscope.ui.component import play
from stretchscope.ui.page import page
from stretchscope.ui.stored import TABULATED_UP_TO, stored_table
from stretchscope.ui.widgets import bound, vertex_box

with page("Bunches") as heading:
    parts, focus = current.study().oracle.structures, current.vertex("focus")
    index = min(state.settings().part, len(parts) - 1)
    chosen = current.vertex("u") if focus is None else focus
    vertex = telling_vertex(parts[0]) if chosen is None else chosen
    with heading:
        vertex_box("of", "focus", state.graph(), vertex)
        st.html('<span aria-hidden="true">in</span>', width="content")
        st.selectbox(
            "Part of the oracle",
            [part.title for part in parts],
            label_visibility="collapsed",
            width=200,
            **bound(
                "part",
                parts[index].title,
                lambda title: state.change(part=[part.title for part in parts].index(title)),
            ),
        )
        if state.graph().n <= TABULATED_UP_TO:
            with st.popover("All pivots and bunches"):
                stored_table(parts[index], state.graph().labels)
    play(("bunches", index, vertex), lambda: bunches_show(current.voice(), parts[index], vertex))
