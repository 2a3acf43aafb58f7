"""The yardstick for benchmarks.painting: the same picture, redrawn by st.plotly_chart."""

import sys

import numpy as np
import plotly.graph_objects as go
import streamlit as st

import stretchscope as ss

graph = st.cache_resource(ss.read_graph)(sys.argv[1])
assert graph.positions is not None
points = graph.positions


@st.fragment
def picture() -> None:
    step = st.session_state.step = st.session_state.get("step", 0) + 1
    st.button("Forward")
    lines = np.full((graph.m, 3, 2), np.nan)
    lines[:, :2] = points[graph.edges]
    x, y = lines.reshape(-1, 2).T
    marked = points[step :: graph.n // 20]
    traces = [
        go.Scatter(x=x, y=y, mode="lines", line_width=1, opacity=0.3, hoverinfo="skip"),
        go.Scatter(x=points[:, 0], y=points[:, 1], mode="markers"),
        go.Scatter(x=marked[:, 0], y=marked[:, 1], mode="markers", marker_size=12),
    ]
    st.plotly_chart(go.Figure(traces, {"title": f"step {step}", "height": 540}), key="picture")


picture()
