"""Ways to choose the pair other than by clicking."""

import random

import numpy as np
import streamlit as st

from engine.arrays import Ints
from stretchscope.ui import current, state
from stretchscope.ui.widgets import vertex_box


def pair_boxes() -> None:
    graph = state.graph()
    for name, vertex in zip("uv", current.recent_pairs()[0], strict=True):
        vertex_box(f"<i>{name}</i>", name, graph, vertex)


def pair_buttons() -> None:
    st.button("Random", help="A random pair", on_click=_random)
    st.button("Worst", help="The pair with the largest stretch", on_click=_worst)


def level_menu() -> None:
    oracle = current.study().oracle
    if oracle.tiers:
        names = [f"Path first fits in {tier.graph_name}" for tier in oracle.tiers]
        names.append("Path fits only in G")
    elif oracle.has_bunches:
        names = [f"Answered on level {i}" for i in range(oracle.plan.k)]
    else:
        return
    st.menu_button(
        "By tier" if oracle.tiers else "By level",
        names,
        key="by_level",
        on_click=lambda: _settled(
            names.index(st.session_state.by_level), st.session_state.by_level
        ),
    )


def _random() -> None:
    vertices = current.study().oracle.answerable.tolist()
    current.choose_pair(*(random.sample(vertices, 2) if vertices[1:] else vertices * 2))


def _worst() -> None:
    survey = current.study().survey
    _one_of(survey.worst(1), "There is no pair to choose")
    if not survey.complete:
        state.warn(f"This is the worst of {len(survey.us):,} sampled pairs, not of all.")


def _settled(tier: int, name: str) -> None:
    survey = current.study().survey
    among = "" if survey.complete else f" among {len(survey.us):,} sampled"
    _one_of(np.flatnonzero(survey.rank == tier), f"{name}: there is no such pair{among}")


def _one_of(rows: Ints, otherwise: str) -> None:
    survey = current.study().survey
    if len(rows):
        row = rows[random.randrange(len(rows))]
        current.choose_pair(survey.us[row], survey.vs[row])
    else:
        state.warn(f"{otherwise}.")
