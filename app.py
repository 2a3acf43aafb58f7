"""Learn: the first page."""

from dataclasses import replace

import streamlit as st

from stretchscope.scenes.model import Show
from stretchscope.scenes.query import query_show
from stretchscope.ui import current
from stretchscope.ui.component import play
from stretchscope.ui.page import page
from stretchscope.ui.sidebar import page_link


def live_query() -> Show:
    show = query_show(current.voice(), current.study().oracle, current.explanation())
    return replace(show, scenes=[replace(show.scenes[0], blocks=show.scenes[0].blocks[:1])])


with page("How far is it?"):
    st.write(
        "A table of all distances is too big, and a search for each question is too slow. A "
        "**distance oracle** stores little, answers at once, and is never too long by more than a "
        "fixed factor, its **stretch**. Click two vertices to ask this one."
    )
    with st.container(horizontal=True):
        page_link("Construction", "See how it is built")
        page_link("Query", "See why the promise holds")
    play(("learn", current.pair()), live_query)
