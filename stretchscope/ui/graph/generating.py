"""The form for a random graph."""

import streamlit as st

from engine.build import MAX_SEED
from stretchscope.graphs.generators import FAMILIES, WEIGHTS, generate
from stretchscope.readers import APP_LIMITS
from stretchscope.ui import state

_FIELDS = {"family": "Geometric", "size": 80, "degree": 20, "weights": WEIGHTS[0], "graph_seed": 0}


def generate_panel() -> None:
    for name, value in st.session_state.get("generated", _FIELDS).items():
        st.session_state.setdefault(name, value)
    with st.form("generate", border=False):
        st.selectbox("Family", FAMILIES, key="family")
        left, right = st.columns(2, gap="xsmall")
        left.number_input("Vertices", 2, APP_LIMITS.vertices, key="size")
        right.number_input("Average degree", 1, 2_000, key="degree")
        st.selectbox("Weights", WEIGHTS, key="weights")
        st.number_input("Seed of the graph", 0, MAX_SEED, key="graph_seed")
        st.form_submit_button("Generate", type="primary", on_click=_generate)


def _generate() -> None:
    st.session_state.generated = {name: st.session_state[name] for name in _FIELDS}
    family, n, degree, weights, seed = st.session_state.generated.values()
    if (m := n * min(degree, n - 1) // 2) > APP_LIMITS.edges:
        state.warn(
            f"That is {m:,} edges, and the app takes {APP_LIMITS.edges:,}. Lower the size or the degree."
        )
        return
    with st.spinner("Generating…", show_time=True):
        state.use_graph(generate(family, n, degree, weights, seed))
