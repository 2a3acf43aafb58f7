"""The same sidebar on every page: where to go, and what to build."""

import math
from contextlib import nullcontext

import streamlit as st

from engine.build import MAX_SEED
from engine.methods import GROUPS, METHODS, numbered_title
from engine.parameters import DEFAULT_EPSILON, LEAST_EPSILON, MAX_K
from stretchscope.course.glossary import glossary_html
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.setups.settings import CUSTOM
from stretchscope.ui import current, state
from stretchscope.ui.navigation import PAGES, page_link
from stretchscope.ui.share import share
from stretchscope.ui.widgets import bound, small_print

_CHOOSING = "For most methods, choosing takes at least n² time here. It is not counted as work."


def draw(here: str) -> None:
    with st.sidebar:
        with st.container(gap=None, key="navigation"):
            for page in PAGES:
                page_link(page)
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
                if st.button(
                    "Share",
                    icon=":material/share:",
                    type="tertiary",
                    help="Link, save, open, export",
                ):
                    share(here)
                _glossary()
        # These bring their own graphs, and settings in plain sight would seem to describe them.
        with st.expander("Your own example") if here in ("Learn", "Practice") else nullcontext():
            _settings()


def _glossary() -> None:
    with st.popover("Glossary", icon=":material/menu_book:", type="tertiary"):
        st.html(glossary_html())


def _method_box(chosen: str) -> None:
    """A select box has no headings, so they are options, which stand for their first method."""
    st.selectbox(
        "Method",
        [option for group, names in GROUPS.items() for option in (group, *names)],
        format_func=lambda name: f"── {name} ──" if name in GROUPS else numbered_title(name),
        **bound("method", chosen, lambda name: state.change(method=GROUPS.get(name, [name])[0])),
    )


def _settings() -> None:
    settings = state.settings()
    method = METHODS[settings.method]
    titles = {name: sample.title for name, sample in SAMPLES.items()}
    titles |= {CUSTOM: "Your graph"} if state.own_graph() else {}
    st.selectbox("Graph", titles, format_func=titles.__getitem__, **bound("graph", settings.graph))
    if sample := SAMPLES.get(settings.graph):
        small_print(sample.teaches)
    _method_box(method.name)
    small_print(f"{method.source}: at most {method.guarantee}")
    left, right = st.columns(2, gap="xsmall")
    left.number_input("k", method.least_k, MAX_K, **bound("k", settings.k))
    greedy = settings.deterministic
    right.number_input("Seed", 0, MAX_SEED, disabled=greedy, **bound("seed", settings.seed))
    st.toggle(
        "Without randomness",
        help=f"Choose every set greedily, so that the seed changes nothing. {_CHOOSING}",
        **bound("deterministic", greedy),
    )
    if greedy:
        small_print(_CHOOSING)
    if settings.samples:
        reset = f"Sets are fixed: {'release' if greedy else 'redraw'}"
        st.button(reset, icon=":material/casino:", on_click=lambda: state.change(samples={}))
    if settings.unweighted:  # in plain sight, since it changes every number
        _weights_switch()
    with st.expander("Advanced"):
        if "x0" in method.parameters:
            x0_control("sidebar")
        if "epsilon" in method.parameters:
            epsilon = settings.epsilon or DEFAULT_EPSILON
            st.slider("ε", LEAST_EPSILON, 1.0, step=0.01, **bound("epsilon", epsilon))
        if not settings.unweighted:
            _weights_switch()


def x0_control(place: str, width: int | None = None) -> None:
    settings = state.settings()
    _, plan = current.planned()
    least = math.floor(100 / settings.k) / 100  # the settings raise this to exactly 1/k
    st.slider(
        "x₀",
        least,
        0.99,
        step=0.01,
        help="S₀ gets n^(1−x₀) vertices. A larger x₀ means smaller sets and denser subgraphs.",
        width=width or "stretch",
        **bound(f"x0_{place}", min(0.99, round(plan.xs[0], 2)), lambda x0: state.change(x0=x0)),
    )
    st.button(
        "Use the paper's x₀",
        key=f"reset_x0_{place}",
        disabled=settings.x0 is None,
        on_click=lambda: state.change(x0=None),
    )


def _weights_switch() -> None:
    st.checkbox("Ignore weights", **bound("unweighted", state.settings().unweighted))
