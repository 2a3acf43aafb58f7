"""The few kinds of mark that scenes' charts are made of."""

from collections.abc import Iterable, Sequence
from typing import Any

from stretchscope.scenes.model import Chart

Mark = dict[str, Any]


def dots(
    name: str, xs: Iterable[Any], ys: Iterable[Any], colour: str, symbol: str, size: float = 11
) -> Mark:
    rim = {"width": 2 * ("open" in symbol or "line" in symbol), "color": colour}
    marker = {"color": colour, "symbol": symbol, "size": size, "line": rim}
    return _named(name, x=[*xs], y=[*ys], mode="markers", marker=marker, cliponaxis=False)


def curve(
    name: str, xs: Iterable[Any], ys: Iterable[Any], colour: str, dash: str = "solid", dot: str = ""
) -> Mark:
    line = {"color": colour, "dash": dash, "width": 2.5}
    marked = (
        {"mode": "lines+markers", "marker": {"symbol": dot, "size": 9}}
        if dot
        else {"mode": "lines"}
    )
    return _named(name, x=[*xs], y=[*ys], line=line, **marked)


def bars(
    name: str, xs: Iterable[Any], ys: Iterable[Any], colour: str, pattern: str = "", **more: Any
) -> Mark:
    marker = {"color": colour, "line": {"color": "page", "width": 1}}
    hatched = (
        {"pattern": {"shape": pattern, "fgcolor": "page", "bgcolor": colour}} if pattern else {}
    )
    return _named(name, type="bar", x=[*xs], y=[*ys], marker=marker | hatched, **more)


def _named(name: str, **fields: Any) -> Mark:
    return {"name": name, "showlegend": bool(name), **fields}


def upright(x: float, colour: str = "ink", dash: str = "dot") -> Mark:
    line = {"color": colour, "dash": dash, "width": 2}
    return {"type": "line", "x0": x, "x1": x, "y0": 0, "y1": 1, "yref": "paper", "line": line}


def axis(title: str, **more: Any) -> dict[str, Any]:
    return {"title": {"text": title, "standoff": 4}, **more}


def rows_axis(names: Sequence[str]) -> dict[str, Any]:
    """For lying bars at 0, 1, …, the first on top."""
    ticks = {"tickvals": [*range(len(names))], "ticktext": names}
    return ticks | {"range": [len(names) - 0.5, -0.5], "showgrid": False, "zeroline": False}


def chart(title: str, marks: Sequence[Mark], x: Mark, y: Mark, **layout: Any) -> Chart:
    return Chart(title, marks, {"xaxis": x, "yaxis": y, **layout})
