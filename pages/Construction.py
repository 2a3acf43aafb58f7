"""How is the oracle built, stage by stage?"""

import streamlit as st

from engine.methods import METHODS
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.text import typeset
from stretchscope.ui import current, state
from stretchscope.ui.component import play
from stretchscope.ui.page import page

with page("Construction") as heading:
    with heading:
        st.html(typeset(METHODS[state.settings().method].idea))
    study, focus = current.study(), current.vertex("focus")
    play(
        ("construction", focus),
        lambda: construction_show(current.voice(), study.oracle, study.steps, focus),
    )
