"""The Compare page's three panels."""

from functools import partial

import streamlit as st

from engine.errors import InputError
from engine.methods import METHODS, numbered_title
from engine.parameters import density
from stretchscope.charts import measure, measured, theory
from stretchscope.setups.settings import Settings
from stretchscope.ui import current, state
from stretchscope.ui.builds import queued
from stretchscope.ui.component import plot
from stretchscope.ui.progress import progress
from stretchscope.ui.widgets import notice, remembered, sentence, small_print, table

_USUAL = ["thorup-zwick", "subquadratic", "spanner-table", "wulff-nilsen"]
_MEASURED_UNASKED_UP_TO = 5_000  # vertices and edges
_LEAST_DENSITY, _MOST_DENSITY = (
    1.15,
    1.8,
)  # at which the scaling run's graphs are connected, and can exist


def _density() -> float:
    graph = state.graph()
    return max(1.0, density(graph.n, graph.m))


def theory_panel() -> None:
    k, a = state.settings().k, _density()
    with st.container(horizontal=True, vertical_alignment="center"):
        words = st.container()
        unweighted = st.toggle(
            "Unweighted",
            help="Adds the bounds that allow an additive error",
            **remembered("theory_unweighted", state.graph().unweighted),
        )
        most_k = st.selectbox(
            "Largest k",
            [16, 32, 64],
            format_func="k up to {}".format,
            label_visibility="collapsed",
            width=130,
            **remembered("most_k", 16),
        )
    winner = theory.best(max(k, 2), a, unweighted)
    with words:
        sentence(
            f"At this graph's density, m {'=' if a > 1 else '≤'} "
            f"n^({a:.2f}), and k = {max(k, 2)}, the best bound on the time is "
            f"n^({winner.time(max(k, 2), a):.2f}), by **{winner.named(max(k, 2))}**."
        )
    left, right = st.columns(2)
    with left:
        plot("f", theory.f_chart(unweighted, most_k))
    with right:
        plot("best", theory.best_map(unweighted, most_k, k, a))
    table(*theory.exponent_rows(unweighted, k, a))
    small_print(
        "Factors of k and log n are left out. Thorup–Zwick and Theorem 1 multiply m by a power of n, "
        "so they have no f. Theorems 3 and 7 use the best whole k′ and k″. Wulff-Nilsen's second "
        "construction pays only from k = 96, and is not drawn."
    )


def _chosen_methods() -> list[str]:
    k, graph, own = state.settings().k, state.graph(), state.settings().method
    usable = [
        name for name, method in METHODS.items() if k >= method.least_k and method.accepts(graph)
    ]
    keywords = remembered("compared", [*dict.fromkeys([*_USUAL, own])])
    st.session_state[keywords["key"]] = [
        name for name in st.session_state[keywords["key"]] if name in usable
    ]
    hidden = "Methods that need a larger k or an unweighted graph are not listed."
    return st.multiselect(
        "Methods",
        usable,
        format_func=numbered_title,
        label_visibility="collapsed",
        placeholder=hidden,
        **keywords,
    )


def measured_panel() -> None:
    graph, settings, methods = state.graph(), state.settings(), _chosen_methods()
    large = graph.n + graph.m > _MEASURED_UNASKED_UP_TO
    asked = graph.fingerprint, settings.k, settings.seed
    if large and st.session_state.get("measuring") != asked:
        st.button(
            "Measure on this graph",
            type="primary",
            on_click=lambda: st.session_state.update(measuring=asked),
        )
        return
    costs = []
    with progress("Measuring…") as report:
        for i, name in enumerate(methods):
            try:
                costs.append(
                    current.result(
                        ("cost", name, *asked),
                        partial(
                            measure.method_cost,
                            graph,
                            name,
                            settings.k,
                            settings.seed,
                            current.MAX_ENTRIES,
                        ),
                        queued(graph, Settings(method=name, k=settings.k, seed=settings.seed)),
                    )
                )
            except InputError as error:
                notice(str(error))
            report((i + 1) / len(methods))
    baselines = current.result(
        ("baselines", graph.fingerprint), partial(measure.baseline_costs, graph)
    )
    weights = settings.weights_of(graph)
    sentence(measured.verdict(costs, baselines[0], settings.k, _density(), weights))
    table(*measured.cost_rows([*costs, *baselines]))
    if settings.deterministic:
        small_print("This table uses random samples, although randomness is switched off.")
    small_print(
        f"{measured.WHY_THEY_DIFFER} "
        "Times are processor time on this server, with each method's default parameters. "
        "Queries are timed in a batch, except Dijkstra's. "
        "Stretch counts the pairs with a promise; a dash means that there are none."
        + " † From a sample of the pairs, or of the table's rows."
        * any(c.sampled for c in [*costs, *baselines])
    )
    plot("work_by_stage", measured.work_chart(costs))


def scaling_panel() -> None:
    settings, unweighted, methods = state.settings(), state.graph().unweighted, _chosen_methods()
    a = round(min(max(_density(), _LEAST_DENSITY), _MOST_DENSITY), 2)
    asked = "scaling", tuple(methods), settings.k, settings.seed, a, unweighted
    sentence(
        f"Random graphs of five sizes with m = n^({a}), as near to this graph's "
        f"density as the run allows, at k = {settings.k}."
    )
    if st.session_state.get("scaling") != asked:
        st.button(
            "Run",
            type="primary",
            disabled=not methods,
            on_click=lambda: st.session_state.update(scaling=asked),
        )
        return
    with progress("Building ever larger oracles…") as report:
        run = partial(measure.scaling_run, methods, settings.k, settings.seed, a, unweighted)
        runs = current.result(asked, partial(run, current.MAX_ENTRIES, report), queued())
    for column, what in zip(st.columns(3), ("work", "arcs", "times"), strict=True):
        with column:
            plot(what, measured.growth_chart(runs, what, settings.k, a))
    small_print(
        f"{measured.WHY_THEY_DIFFER} A predicted exponent bounds the worst graph as n grows, and "
        "leaves out factors of k and log n, so a slope fitted to small random graphs can lie on "
        "either side of it. Fixed costs flatten the times; the two counts have no such costs."
        + " These runs use random samples, although randomness is switched off."
        * settings.deterministic
    )
