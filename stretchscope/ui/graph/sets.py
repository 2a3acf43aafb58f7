"""Choosing the sampled sets by hand."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import streamlit as st

from stretchscope.scenes.model import Show
from stretchscope.scenes.overview import picking_show, set_name
from stretchscope.setups.picking import with_set
from stretchscope.setups.study import build_arguments
from stretchscope.ui import current, state
from stretchscope.ui.component import picked, play
from stretchscope.ui.stored import TABULATED_UP_TO, stored_table
from stretchscope.ui.widgets import LISTED_UP_TO, bound

_SURVEYED_UP_TO = 200  # vertices; the worst pair is found again after every click


def chain() -> list[str]:
    method, plan = current.planned()
    return method.sample_names(plan)


def why_none() -> str:
    method, plan = current.planned()
    if method.sample_names(replace(plan, k=plan.k + 1)):
        return f"With k = {plan.k} this method samples nothing. Raise k to choose sets."
    return "This method has no sets to choose."


def tabulated() -> bool:
    """Whether the panel lists all that is stored, which for other methods lies in several parts."""
    return state.settings().method == "thorup-zwick" and state.graph().n <= TABULATED_UP_TO


def sets_panel() -> None:
    key, graph, greedy = _key(), state.graph(), state.settings().deterministic
    made = "chosen" if greedy else "drawn"
    if state.settings().method != "thorup-zwick":
        st.button("Choose Thorup–Zwick's A₁ instead", on_click=_to_thorup_zwick)
    row = st.container(horizontal=True, gap="small")
    row.segmented_control(
        "Set to choose",
        chain(),
        required=True,
        format_func=set_name,
        **bound("set", key, lambda chosen: st.session_state.update(set_to_choose=chosen)),
    )
    if graph.n <= LISTED_UP_TO:
        members = [graph.labels[v] for v in _chosen().get(key, ())]
        row.multiselect(
            "Its members",
            sorted(graph.labels),
            placeholder="Chosen greedily" if greedy else "Drawn at random",
            **bound("members", members, lambda labels: _set(map(graph.index, labels))),
        )
    st.caption(
        f"Each set lies inside the one before. The sets that you leave alone are {made} to fit."
    )
    st.button(f"Keep the {made} sets, to adjust them", on_click=_keep_drawn)
    if tabulated():
        stored_table(current.study().oracle.structures[0], graph.labels)


def sets_picture() -> None:
    study, key = current.study(), _key()

    def make() -> Show:
        survey = study.survey if study.graph.n <= _SURVEYED_UP_TO else None
        return picking_show(study.oracle, chain(), key, key in _chosen(), survey)

    play(("picking", key), make, _toggle)


def _to_thorup_zwick() -> None:
    state.change(method="thorup-zwick")
    if state.settings().k == 1:  # which has no A₁
        state.change(k=2)
    st.session_state.set_to_choose = "A1"


def _key() -> str:
    key: str = st.session_state.get("set_to_choose", "")
    return key if key in chain() else chain()[0]


def _chosen() -> dict[str, tuple[int, ...]]:
    chosen: dict[str, tuple[int, ...]] = build_arguments(state.settings())["samples"]
    return chosen


def _set(members: Iterable[int]) -> None:
    state.change(samples=with_set(_chosen(), chain(), _key(), members))


def _toggle(event: dict[str, Any]) -> None:
    _set({*_chosen().get(_key(), ())} ^ {*picked(event)})


def _keep_drawn() -> None:
    drawn = current.study().oracle.samples
    state.change(samples={name: tuple(drawn[name].tolist()) for name in chain()})
