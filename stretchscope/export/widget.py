"""The player as an anywidget. The kernel makes the scenes, and hears of clicks."""

import gzip
from functools import cache, cached_property
from typing import Any

import anywidget
import traitlets

from engine.build import again
from engine.oracle import Oracle, Vertex
from engine.steps import Choosing, Step
from stretchscope.checking.report import Fault
from stretchscope.export import modules
from stretchscope.export.still import still
from stretchscope.graphs.catalog import sample_of
from stretchscope.player import FOLDER, PLOTLY_FOLDER, VERSION
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.drawing import Drawing, make_drawing, to_json
from stretchscope.scenes.fault import fault_show
from stretchscope.scenes.model import Show
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice

# Plotly puts its own rules into the page's head, which does not reach marimo's shadow root.
_PLOTLY_STYLE = ".ss-player .main-svg { position: absolute; top: 0; left: 0; pointer-events: none }"


class PlayerWidget(anywidget.AnyWidget):
    _esm = (FOLDER / "notebook.js").read_text(encoding="utf-8")
    _css = modules.style() + _PLOTLY_STYLE
    _version = traitlets.Unicode(VERSION).tag(sync=True)
    _drawing = traitlets.Unicode().tag(sync=True)
    _show = traitlets.Unicode().tag(sync=True)

    def __init__(self, drawing: Drawing, show: Show) -> None:
        super().__init__(_drawing=drawing.json, _show=show_json(show, drawing))
        self._drawn, self._shown = drawing, show
        self.on_msg(self._hear)

    def _play(self, show: Show) -> None:
        self._shown, self._show = show, show_json(show, self._drawn)

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The still is for viewers that run no widgets, such as GitHub's."""
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        # A construction ends with its result, and a query begins with it.
        scene = self._shown.scenes[-1 if self._shown.pick == "vertex" else 0]
        return {**data, "image/svg+xml": still(self._drawn, scene)}, metadata

    def __repr__(self) -> str:
        return "<player>"

    def _hear(self, _: object, message: dict[str, Any], __: object) -> None:
        if message == {"want": "files"}:
            self.send({}, [_files()])


def fault_widget(fault: Fault) -> PlayerWidget:
    drawing = make_drawing(Voice(fault.graph))
    return PlayerWidget(drawing, fault_show(drawing.voice, fault))


class OracleWidget(PlayerWidget):
    """`pair` is the labels of the pair on screen, or None while the construction is."""

    def __init__(self, oracle: Oracle, pair: tuple[Vertex, Vertex] | None) -> None:
        sample = sample_of(oracle.graph)
        voice = Voice(oracle.graph, sample.unit, sample.credit) if sample else Voice(oracle.graph)
        self._oracle, self._drawn = oracle, make_drawing(voice)
        self.pair: tuple[str, str] | None = None
        first = self._query(*pair) if pair else self._construction()
        super().__init__(self._drawn, first)

    def __repr__(self) -> str:
        return f"<player of {self._oracle!r}>"

    @cached_property
    def _steps(self) -> list[Step]:
        return [step for step in again(self._oracle) if not isinstance(step, Choosing)]

    def _construction(self, focus: int | None = None) -> Show:
        return construction_show(self._drawn.voice, self._oracle, self._steps, focus)

    def _query(self, u: Vertex, v: Vertex) -> Show:
        told, labels = self._oracle.explain(u, v), self._oracle.graph.labels
        self.pair = labels[told.u], labels[told.v]
        return query_show(self._drawn.voice, self._oracle, told)

    def _hear(self, _: object, message: dict[str, Any], __: object) -> None:
        match message:
            case {"pick": [int(u), int(v)]}:
                self._play(self._query(u, v))
            case {"pick": [int(focus)]}:
                self._play(self._construction(focus))
            case _:
                super()._hear(_, message, __)


@cache
def _files() -> bytes:
    """Sent when a page asks, so that a notebook holds no copy of Plotly for each cell."""
    plotly = (PLOTLY_FOLDER / "plotly.min.js").read_text(encoding="utf-8")
    files = {"plotly": plotly, "player": modules.joined("player.js")}
    return gzip.compress(to_json(files).encode(), 1)
