"""Links, saved set-ups and exports."""

from functools import partial
from urllib.parse import urlencode

import streamlit as st

from engine.errors import InputError
from stretchscope.export import worksheet
from stretchscope.export.standalone import standalone_page
from stretchscope.readers import APP_LIMITS
from stretchscope.setups import links
from stretchscope.setups.saved import Saved, load, save
from stretchscope.setups.settings import CUSTOM
from stretchscope.setups.study import Study, chosen_chain
from stretchscope.ui import current, state
from stretchscope.ui.builds import queued
from stretchscope.ui.component import current_step
from stretchscope.ui.navigation import PAGES
from stretchscope.ui.widgets import download, notice


@st.dialog("Share", width="medium")
def share(page: str) -> None:
    link, setup, export, sheet = st.tabs(["Link", "Save and open", "Offline page", "Worksheet"])
    try:
        study: Study | None = current.study()
    except InputError:
        study = None
    saved = Saved(state.weighted_graph(), state.settings(), page, current_step())
    with link:
        _link(saved, study)
    with setup:
        st.write("One file holds the graph, the settings, the step, and every sampled set.")
        _save_button(saved, study, "save")
        if (file := st.file_uploader("Open a saved set-up")) and open_setup(file.getvalue()):
            st.rerun()
        for warning in state.take_warnings():
            notice(warning)
    with export:
        _offline_page(study)
    with sheet:
        _worksheet()


def open_setup(data: bytes) -> bool:
    try:
        saved = load(data, APP_LIMITS, current.MAX_ENTRIES, queued)
    except InputError as error:
        state.warn(f"{error} Nothing was changed.")
        return False
    own = saved.graph if saved.settings.graph == CUSTOM else state.own_graph()
    state.use_graph(own, saved.settings)
    state.go_to(saved.page if saved.page in PAGES else "Graph", saved.step)
    return True


def _link(saved: Saved, study: Study | None) -> None:
    query = state.query() | ({"step": saved.step} if saved.step else {})
    if links.is_complete(query):
        st.write("The address bar always holds a link to exactly this picture:")
        st.code(f"{st.context.url}?{urlencode(query)}", language=None, wrap_lines=True, height=120)
        st.caption(
            "It opens for anyone who can reach this server. For others, use the offline page."
        )
    else:
        notice(
            "This graph, or its fixed sets, are too large for a link. Send the file instead.",
            "info",
        )
        _save_button(saved, study, "save_instead")


def _save_button(saved: Saved, study: Study | None, key: str) -> None:
    if study is None:
        notice("These settings build no oracle, so there is nothing to save yet.", "info")
        return
    download("Save the set-up", partial(save, saved, study.oracle), "stretchscope.json", key=key)


def _offline_page(study: Study | None) -> None:
    st.write(
        "One HTML file with the construction, the queries that you choose, and Predict. It needs no "
        "network and no Python, so a course of any size can open it from disk or from any web host."
    )
    if study is None:
        return
    labels = study.graph.labels
    pairs = {f"{labels[u]} – {labels[v]}": (u, v) for u, v in current.recent_pairs()}
    chosen = st.multiselect("Queries, from the pairs that you have looked at", pairs, [*pairs][:1])
    page = partial(standalone_page, study, current.drawing(), [pairs[name] for name in chosen])
    download("Download the page", page, "stretchscope.html")
    st.caption("For one step as SVG or PNG, or a handout of all steps, use ⋯ under the picture.")


def _worksheet() -> None:
    graph, settings = state.graph(), state.settings()
    flaw = "is too large" if graph.m else "has no edges"
    where = (
        "this graph" if worksheet.suits(graph) else f"a graph of 12 vertices, since this one {flaw}"
    )
    st.write(f"Pivots, bunches and one Thorup–Zwick query to work by hand, on {where}.")
    seed = st.number_input("Seed of the worksheet", 0, 10**9, min(settings.seed, 10**9))
    make = partial(worksheet.worksheets, graph, settings.k, [seed], chosen_chain(settings))
    with st.container(horizontal=True):
        download("Worksheet", lambda: make()[0], f"worksheet-{seed}.html")
        download("Answer key", lambda: make()[1], f"worksheet-{seed}-key.html")
