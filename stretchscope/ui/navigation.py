"""The pages, and the ways between them."""

import streamlit as st

from stretchscope.ui import state

PAGES = {
    "Learn": ("app.py", "school"),
    "Practice": ("pages/Practice.py", "edit_note"),
    "Graph": ("pages/Graph.py", "hub"),
    "Construction": ("pages/Construction.py", "construction"),
    "Hierarchy": ("pages/Hierarchy.py", "stacks"),
    "Bunches": ("pages/Bunches.py", "bubble_chart"),
    "Query": ("pages/Query.py", "route"),
    "Stretch": ("pages/Stretch.py", "scatter_plot"),
    "Cost": ("pages/Cost.py", "speed"),
    "Compare": ("pages/Compare.py", "balance"),
}


def page_link(page: str, label: str = "") -> None:
    script, icon = PAGES[page]
    st.page_link(script, label=label or page, icon=f":material/{icon}:", query_params=state.query())


def follow_redirection(here: str) -> None:
    """A callback cannot switch pages, so it leaves word with `state.go_to`."""
    if (page := st.session_state.pop("destination", here)) != here and page in PAGES:
        st.switch_page(PAGES[page][0], query_params=state.query())
