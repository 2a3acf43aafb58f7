"""The bounds on construction time: the paper's, and those before it."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import plotly.graph_objects as go

from engine import exponents
from engine.kinds import Method, NearAndFar
from engine.methods import METHODS
from stretchscope.charts import NEUTRAL, SERIES, chart, look

_EARLIER_LOOKS = (
    ("dot", "#9AA1AC"),
    ("dash", "#6E7683"),
    ("dashdot", "#B9BEC6"),
    ("longdash", "#565D69"),
)
_DENSITIES = np.linspace(1, 2, 101)


@dataclass(frozen=True)
class Bound:
    """Õ(n^time(k, a)) on n^a edges. `f` is set where that is Õ(m + n^(1+f(k)))."""

    name: str
    time: Callable[[int, float], float]
    f: Callable[[int], float] | None
    earlier: bool
    unweighted: bool = False
    least_k: int = 2
    error: Callable[[int], int] = lambda _: 0  # added to (2k−1)·d

    def named(self, k: int) -> str:
        return self.name + f" (added error {self.error(k)})" * bool(self.error(k))


def _by_f(name: str, beside_m: Callable[[int], float]) -> Bound:
    return Bound(name, lambda k, a: max(a, beside_m(k)), lambda k: beside_m(k) - 1, earlier=True)


def _of_method(method: Method, earlier: bool = False) -> Bound:
    name, time = method.title if earlier else method.source, method.time_exponent
    bound = Bound(name, time, None, earlier, method.unweighted, max(2, method.least_k))
    if isinstance(method, NearAndFar):
        return replace(bound, f=lambda k: time(k, 1) - 1, error=lambda k: method.recipe(k).additive)
    return bound


# Earlier work stands first, so that it wins a tie.
BOUNDS = (
    _of_method(METHODS["thorup-zwick"], earlier=True),
    _by_f("Baswana–Kavitha", exponents.baswana_kavitha),
    _of_method(METHODS["wulff-nilsen"], earlier=True),
    replace(
        _by_f("Baswana–Gaur–Sen–Upadhyay", exponents.baswana_gaur_sen_upadhyay),
        unweighted=True,
        error=lambda k: 14 if k == 2 else 2,
    ),
    _of_method(METHODS["subquadratic"]),
    *(
        _of_method(method)
        for method in METHODS.values()
        if isinstance(method, NearAndFar) and method.recipe(3).shortcuts
    ),
)


def bounds_for(unweighted: bool) -> list[Bound]:
    return [bound for bound in BOUNDS if unweighted or not bound.unweighted]


def best(k: int, a: float, unweighted: bool) -> Bound:
    """Of several that are linear in m, the one that stays so on the sparsest graphs."""
    return min(
        (bound for bound in bounds_for(unweighted) if k >= bound.least_k),
        key=lambda bound: (round(bound.time(k, a), 9), round(bound.f(k), 9) if bound.f else np.inf),
    )


def _rank(bound: Bound) -> int:
    """Among the earlier bounds, or among the paper's."""
    return [each for each in BOUNDS if each.earlier == bound.earlier].index(bound)


def _colour(bound: Bound) -> str:
    i = _rank(bound)
    return _EARLIER_LOOKS[i][1] if bound.earlier else SERIES[i % len(SERIES)]


def f_chart(unweighted: bool, most_k: int) -> go.Figure:
    traces = []
    for bound in (bound for bound in bounds_for(unweighted) if bound.f):
        assert bound.f
        ks, i = range(bound.least_k, most_k + 1), _rank(bound)
        earlier = {"mode": "lines", "line": {"color": NEUTRAL, "dash": _EARLIER_LOOKS[i % 4][0]}}
        style = earlier if bound.earlier else {"mode": "lines+markers", **look(i)}
        fs = [bound.f(k) for k in ks]
        traces.append(go.Scatter(x=[*ks], y=fs, name=bound.name, hovertemplate="%{y:.3f}", **style))
    title = "Time m + n<sup>1+f(k)</sup>: lower is better"
    legend = {"orientation": "h", "y": -0.16, "yanchor": "top"}
    return chart(title, "k", "f(k)", 390, traces, hovermode="x unified", legend=legend)


def best_map(unweighted: bool, most_k: int, k: int, a: float) -> go.Figure:
    ks = range(2, max(most_k, k) + 1)
    winners = [[best(each, density, unweighted) for each in ks] for density in _DENSITIES.tolist()]
    used = [bound for bound in BOUNDS if any(bound in row for row in winners)]
    z = np.array([[used.index(bound) for bound in row] for row in winners])
    scale = [
        [(i + end) / len(used), _colour(bound)] for i, bound in enumerate(used) for end in (0, 1)
    ]
    words = [
        [
            f"{bound.named(each)}: n<sup>{bound.time(each, density):.2f}</sup>"
            for each, bound in zip(ks, row, strict=True)
        ]
        for density, row in zip(_DENSITIES.tolist(), winners, strict=True)
    ]
    regions = go.Heatmap(
        x=[*ks],
        y=_DENSITIES,
        z=z,
        zmin=-0.5,
        zmax=len(used) - 0.5,
        colorscale=scale,
        showscale=False,
        text=words,
        hovertemplate="k = %{x}, m = n<sup>%{y:.2f}</sup><br>%{text}<extra></extra>",
    )
    star = {
        "symbol": "star",
        "size": 17,
        "color": "white",
        "line": {"color": "black", "width": 1.5},
    }
    here = go.Scatter(
        x=[max(k, 2)],
        y=[max(a, 1)],
        mode="markers",
        marker=star,
        name="this graph",
        hoverinfo="name",
        showlegend=True,
    )
    figure = chart(
        "The best exponent at each k and density", "k", "log<sub>n</sub> m", 390, [regions, here]
    )
    for i, bound in enumerate(used):
        rows, columns = np.nonzero(z == i)
        column = int(np.median(columns))
        figure.add_annotation(
            x=ks[column],
            y=float(np.median(_DENSITIES[rows[columns == column]])),
            text=bound.name,
            showarrow=False,
            textangle=-90 if np.ptp(columns) < len(ks) / 5 else 0,
            font_color="black",
            bgcolor="rgba(255,255,255,0.8)",
        )
    ranges = {"xaxis_range": [1.5, ks[-1] + 0.5], "yaxis_range": [0.98, 2.01]}
    return figure.update_layout(legend={"orientation": "h", "y": -0.16, "yanchor": "top"}, **ranges)


def _linear_from(bound: Bound, k: int) -> str:
    """No graph has more than n² edges."""
    if k < bound.least_k:
        return "–"
    if bound.time(k, 2) > 2 + 1e-9:
        return "never"
    return f"n^({1 + bound.f(k) if bound.f else 2:.3f})"


def exponent_rows(unweighted: bool, k: int, a: float) -> tuple[list[str], list[list[str]]]:
    """A table's head and rows, in markup: n^(1+f(k)) for small k, and the time on this graph."""
    ks, rows = range(2, 11), []
    for bound in bounds_for(unweighted):
        cells = [_linear_from(bound, each) for each in ks]
        usable = k >= bound.least_k
        here = [f"n^({bound.time(k, a):.3f})", str(bound.error(k))] if usable else ["–", "–"]
        rows.append([bound.name, *cells, *here])
    return [
        "Edges at which the time is linear",
        *(f"k = {each}" for each in ks),
        f"Time here, k = {k}",
        "Added error",
    ], rows
