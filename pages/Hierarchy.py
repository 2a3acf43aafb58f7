"""How do the sets and subgraphs change by tier, and where does this pair's path first fit?"""

import streamlit as st

from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.ui import current, state
from stretchscope.ui.component import play
from stretchscope.ui.cost import offer_dense_graph
from stretchscope.ui.navigation import page_link
from stretchscope.ui.page import page
from stretchscope.ui.pairs import level_menu, pair_boxes
from stretchscope.ui.sidebar import x0_control
from stretchscope.ui.widgets import notice

with page("Hierarchy") as heading:
    oracle = current.study().oracle
    oracle.require_bunches()
    if oracle.tiers:
        with heading:
            pair_boxes()
            level_menu()
            x0_control("page", width=170)
            offer_dense_graph(oracle)
        play(
            ("hierarchy", current.pair()),
            lambda: hierarchy_show(current.voice(), oracle, current.explanation()),
        )
    else:
        notice(
            f"{oracle.method.title} works on one graph, so it has no hierarchy of subgraphs.",
            "info",
        )
        st.button(
            "Switch to Theorem 1, which has one",
            on_click=lambda: state.change(method="subquadratic"),
        )
        page_link("Bunches", "Or see this method's sets and bunches")
