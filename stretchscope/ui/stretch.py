"""The Stretch page's widgets."""

from functools import partial

import pandas as pd
import streamlit as st

from engine.survey import Survey
from stretchscope.charts import stretch
from stretchscope.export.results import results_csv
from stretchscope.setups.study import Study
from stretchscope.ui import current, state
from stretchscope.ui.component import plot
from stretchscope.ui.progress import progress
from stretchscope.ui.widgets import download, sentence

_SEEDS = 8
_SEEDS_UNASKED_UP_TO = 100  # vertices
_WORST = 20


def download_button(study: Study) -> None:
    data = partial(results_csv, study.oracle, current.survey())
    download("Results as CSV", data, "stretch.csv")


def evidence(study: Study) -> None:
    oracle, survey = study.oracle, current.survey()
    sentence(stretch.verdict(survey, "" if oracle.only_within is None else "S"))
    if not (survey.promised | survey.violations).any():
        return
    left, right = st.columns([3, 2])
    with left:
        plot("pairs", stretch.scatter(current.voice(), oracle, survey), partial(_open, survey))
    with right:
        plot("histogram", stretch.histogram(survey))
    left, middle, right = st.columns([4, 3, 3])
    with left:
        _worst_pairs(study, survey)
    with middle:
        plot("parts", stretch.by_part(oracle, survey))
    with right:
        if oracle.plan.deterministic:
            st.caption(
                "Without randomness, every seed gives this same oracle. "
                "Switch that off to see how the stretch varies over seeds."
            )
        elif study.graph.n <= _SEEDS_UNASKED_UP_TO or st.button(f"Repeat with {_SEEDS} seeds"):
            plot("seeds", stretch.over_seeds(_surveys_by_seed()))


def _open(survey: Survey, row: int) -> None:
    if row in range(len(survey.us)):
        current.choose_pair(survey.us[row], survey.vs[row])
        state.go_to("Query")


def _worst_pairs(study: Study, survey: Survey) -> None:
    rows, labels = survey.worst(min(_WORST, int(survey.rated.sum()))), study.graph.labels
    table = pd.DataFrame(
        {
            "Worst pairs: click one": [
                f"{labels[survey.us[r]]} – {labels[survey.vs[r]]}" for r in rows
            ],
            "d": survey.distance[rows],
            "estimate": survey.estimate[rows],
            "stretch": survey.stretch[rows].round(2),
        }
    )

    def chosen() -> None:
        for place, _ in st.session_state.worst.selection.cells[:1]:
            _open(survey, rows[place])

    st.dataframe(
        table,
        hide_index=True,
        height=250,
        row_height=26,
        key="worst",
        on_select=chosen,
        selection_mode="single-cell",
    )


def _surveys_by_seed() -> dict[int, Survey]:
    """Sets that are fixed stay fixed: a seed changes only what is drawn."""
    first, surveys = state.settings().seed // _SEEDS * _SEEDS, {}
    with progress("Building with other seeds…", state.graph().n > _SEEDS_UNASKED_UP_TO) as report:
        for i in range(_SEEDS):
            surveys[first + i] = current.study(seed=first + i).survey
            report((i + 1) / _SEEDS)
    return surveys
