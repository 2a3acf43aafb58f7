"""A survey as CSV."""

import csv
import io

from engine.oracle import Oracle
from engine.survey import Survey
from stretchscope.writers import text_cell


def results_csv(oracle: Oracle, survey: Survey) -> bytes:
    """`inf` is ∞, and as a bound it means that nothing is promised."""
    labels = [text_cell(label) for label in oracle.graph.labels]
    titles = [*(part.title for part in oracle.parts), ""]  # the last is for part -1
    columns = {
        "u": [labels[u] for u in survey.us.tolist()],
        "v": [labels[v] for v in survey.vs.tolist()],
        "distance": survey.distance.tolist(),
        "estimate": survey.estimate.tolist(),
        "bound": survey.bound.tolist(),
        "stretch": survey.stretch.tolist(),
        "part": [titles[part] for part in survey.part.tolist()],
        "violation": survey.violations.astype(int).tolist(),
    }
    text = io.StringIO()
    csv.writer(text).writerows([list(columns), *zip(*columns.values(), strict=True)])
    return text.getvalue().encode("utf-8-sig")
