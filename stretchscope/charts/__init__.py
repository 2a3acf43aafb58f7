"""Ordinary Plotly charts, for the Stretch and Compare pages."""

from typing import Any

import plotly.graph_objects as go

# Shades of the pictures' palette that show on a light page and on a dark one.
ESTIMATE, VIOLATION, NEUTRAL = "#E69F00", "#D55E00", "#858D9A"

# For telling methods apart, after Tol's colour-blind-safe schemes; markers back them up.
SERIES = ("#7B6FD0", "#2A9D9A", "#CC6677", "#999933", "#B5793F", "#4D90C9", "#AA4499")
SYMBOLS = ("circle", "square", "diamond", "triangle-up", "cross", "star", "triangle-down")


def look(i: int) -> dict[str, Any]:
    colour = SERIES[i % len(SERIES)]
    return {
        "line_color": colour,
        "marker": {"color": colour, "symbol": SYMBOLS[i % len(SYMBOLS)], "size": 7},
    }


def chart(title: str, x: str, y: str, height: int, traces: list[Any], **layout: Any) -> go.Figure:
    figure = go.Figure(traces)
    figure.update_layout(
        title={"text": title, "font_size": 15, "y": 1, "yanchor": "top", "pad_t": 8},
        xaxis_title={"text": x, "standoff": 4},
        yaxis_title={"text": y, "standoff": 6},
        height=height,
        margin={"l": 8, "r": 8, "t": 34, "b": 8},
        legend={"font_size": 12, "bgcolor": "rgba(0,0,0,0)"},
        separators=".,",
    )
    return figure.update_layout(**layout)
