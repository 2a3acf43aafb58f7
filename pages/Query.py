"""How is this pair answered, and why must the bound hold?"""

import streamlit as st

from stretchscope.scenes.model import Show
from stretchscope.scenes.query import query_show
from stretchscope.scenes.versus import versus_show
from stretchscope.ui import current, state
from stretchscope.ui.component import play
from stretchscope.ui.page import page
from stretchscope.ui.pairs import level_menu, pair_boxes, pair_buttons
from stretchscope.ui.widgets import bound


def query() -> Show:
    return query_show(current.voice(), current.study().oracle, current.explanation())


def versus() -> Show:
    """Naming a method resets x₀, so that each side is built as its author meant it."""
    ours = state.settings().method
    names = "wulff-nilsen", "spanner-table" if ours == "wulff-nilsen" else ours
    old, new = (current.study(method=name).oracle for name in names)
    return versus_show(current.voice(), old, new, *current.pair())


with page("Query") as heading:
    comparable = current.study().oracle.far is not None
    compared = comparable and state.settings().versus
    with heading:
        pair_boxes()
        pair_buttons()
        level_menu()
        if comparable:
            st.toggle(
                "Old and new", help="Wulff-Nilsen beside the paper", **bound("versus", compared)
            )
    play(("query", compared, current.pair()), versus if compared else query)
