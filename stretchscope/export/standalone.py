"""One HTML file with the player, the construction, and the chosen queries."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from pathlib import Path
from string import Template

from stretchscope.checking.report import Report
from stretchscope.export import modules
from stretchscope.player import PLOTLY_FOLDER
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.drawing import Drawing, make_drawing, to_json
from stretchscope.scenes.fault import fault_show
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.model import Show
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice, plain, who
from stretchscope.setups.study import Study

_PAGE = Template(Path(__file__).with_name("standalone.html").read_text(encoding="utf-8"))


def standalone_page(study: Study, drawing: Drawing, pairs: Sequence[tuple[int, int]]) -> str:
    voice, oracle = drawing.voice, study.oracle
    parts = [("Construction", construction_show(voice, oracle, study.steps))]
    for u, v in pairs:
        told, pair = oracle.explain(u, v), f"{who(u)} – {who(v)}"
        if oracle.tiers:
            parts.append((f"Hierarchy: {pair}", hierarchy_show(voice, oracle, told)))
        parts.append((f"Query: {pair}", query_show(voice, oracle, told)))
    title = f"{oracle.method.title} ({oracle.method.source}), k = {oracle.plan.k}"
    return _page(title, parts, drawing)


def report_page(report: Report) -> str:
    if not report.fault or report.fault.stage == "load":
        head = '<!doctype html><html lang="en"><meta charset="utf-8"><title>StretchScope</title>'
        return f'{head}<pre style="white-space: pre-wrap">{escape(str(report))}</pre></html>\n'
    drawing = make_drawing(Voice(report.fault.graph))
    return _page("Your oracle", [("The fault", fault_show(drawing.voice, report.fault))], drawing)


def _page(heading: str, parts: Sequence[tuple[str, Show]], drawing: Drawing) -> str:
    titles = ["", *(title for title, _ in parts), ""]
    shows = [
        show_json(replace(show, pick="", before=titles[i], after=titles[i + 2]), drawing)
        for i, (_, show) in enumerate(parts)
    ]
    names = to_json([plain(title, drawing.voice.graph.labels) for title, _ in parts])
    data = f'{{"titles":{names},"drawing":{drawing.json},"shows":[{",".join(shows)}]}}'
    return _PAGE.substitute(
        title=escape(heading),
        style=modules.style(),
        data=data.replace("<", "\\u003c"),  # so that no label can end the script element
        notice=modules.notice(),
        player=modules.joined("standalone.js"),
        plotly=(PLOTLY_FOLDER / "plotly.min.js").read_text(encoding="utf-8"),
    )
