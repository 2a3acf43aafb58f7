"""Which graph?"""

from functools import partial

import streamlit as st

from engine.errors import WARNING
from stretchscope.graphs.editing import editable
from stretchscope.scenes.overview import overview_show
from stretchscope.scenes.payload import show_json
from stretchscope.ui import current, state
from stretchscope.ui.component import mount
from stretchscope.ui.graph import editor, generating, opening, sets
from stretchscope.ui.page import page
from stretchscope.ui.widgets import download, notice, panel_switch
from stretchscope.writers import fits_graphml, to_csv, to_graphml

PANELS = {
    "Samples": opening.samples_panel,
    "Upload": opening.upload_panel,
    "Paste": opening.paste_panel,
    "Generate": generating.generate_panel,
    "Edit": editor.edit_panel,
    "Choose sets": sets.sets_panel,
}

with page("Graph") as heading:
    graph = state.weighted_graph()
    with heading:
        panel = panel_switch(PANELS)
        for name, write in (("CSV", to_csv), ("GraphML", to_graphml)):
            refused = name == "GraphML" and not fits_graphml(graph)
            download(
                name,
                partial(write, graph),
                f"graph.{name.lower()}",
                disabled=refused,
                help="XML cannot hold the control characters in these labels. CSV can."
                if refused
                else None,
            )
    with st.container(key="warnings"):
        for note in graph.notes:
            if note.startswith(WARNING):
                notice(note)
    picture, side = st.columns([1, 1] if panel == "Choose sets" and sets.tabulated() else [2, 1])
    if panel == "Choose sets" and not sets.chain():
        notice(sets.why_none(), "info")
    else:
        with side.container(key="graph_panel"):
            PANELS[panel]()
            for note in graph.notes:
                if not note.startswith(WARNING):
                    notice(note, "note")
        with picture:
            if panel == "Choose sets":
                sets.sets_picture()
            else:
                editing = panel == "Edit" and editable(graph)
                drawing = current.drawing(weighted=editing)
                show = overview_show(graph, state.settings().k, "edit" if editing else "")
                mount(drawing, show_json(show, drawing), editor.on_edit)
