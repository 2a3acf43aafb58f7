"""Scenes to the JSON that the player reads. Whatever scenes share is sent once."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from engine.notation import in_full
from stretchscope.scenes.drawing import Drawing, numbers, small_drawing, to_json
from stretchscope.scenes.model import (
    Block,
    Chart,
    Code,
    Control,
    Gauge,
    Layer,
    Move,
    Panel,
    Prose,
    Question,
    Round,
    Scene,
    Show,
    Task,
    Tip,
)
from stretchscope.scenes.text import typeset

MAX_MARKS = 6_000  # vertices or links in one layer; also the most vertices with hover figures
_SEEN_WHOLE_UP_TO = 150  # vertices

Json = dict[str, Any]


def show_json(show: Show, drawing: Drawing) -> str:
    writer = _Writer(drawing)
    scenes = [writer.outer(scene) for scene in show.scenes]
    head = {"story": show.story, "pick": show.pick, "wide": show.wide}
    head |= {
        "quiz": show.quiz,
        "before": writer.html(show.before),
        "after": writer.html(show.after),
        "contents": [
            vars(entry) | {"title": writer.html(entry.title), "sitting": writer.html(entry.sitting)}
            for entry in show.contents
        ],
    }
    drawings = ",".join(other.json for other in writer.others.values())
    return f'{to_json(head)[:-1]},"scenes":[{",".join(scenes)}],"drawings":[{drawings}],{writer.pool_json}}}'


def piece_json(scene: Scene, drawing: Drawing) -> str:
    """A scene with a pool of its own, which can stand in any show that has its drawing."""
    writer = _Writer(drawing)
    fields = writer.scene(replace(scene, voice=None)) | {"drawing": drawing.key}
    return f"{to_json(fields)[:-1]},{writer.pool_json}}}"


def _key(answer: float) -> str:
    """As JavaScript writes the number."""
    return str(int(answer) if answer % 1 == 0 else float(answer))


def _plain(value: Any) -> Any:
    """Named tuples as objects, with their fields in JavaScript's spelling."""
    if hasattr(value, "_asdict"):
        fields = value._asdict().items()
        return {re.sub("_(.)", lambda at: at[1].upper(), name): _plain(x) for name, x in fields}
    if isinstance(value, list | tuple):
        return [*map(_plain, value)]
    return float(f"{value:.9g}") if isinstance(value, float) else value


def _joined(pick: Sequence[int]) -> str:
    return ",".join(map(str, pick))


class _Writer:
    """Layers, blocks and long arrays go into a pool, and are referred to by their place in it."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.pool: dict[str, int] = {}
        self.others: dict[str, Drawing] = {}
        self._masks: dict[bytes, int] = {}

    @property
    def pool_json(self) -> str:
        return f'"pool":[{",".join(self.pool)}]'

    def outer(self, scene: Scene) -> str:
        if scene.voice is None:
            return to_json(self.scene(scene))
        drawing = small_drawing(scene.voice)
        self.others[drawing.key] = drawing
        return piece_json(scene, drawing)

    def shared(self, value: object) -> int:
        return self.pool.setdefault(to_json(value), len(self.pool))

    def html(self, markup: str) -> str:
        return typeset(markup, self.drawing.voice.graph.labels)

    def scene(self, scene: Scene) -> Json:
        return self._shown(scene) | {
            "name": scene.name,
            "stage": self.html(scene.stage),
            "finer": [self.scene(finer) for finer in scene.finer],
            "takesClicks": scene.takes_clicks,
            "controls": [self.control(control) for control in scene.controls],
            "inside": self.html(scene.inside),
            "question": scene.question and self.question(scene.question),
            "game": scene.game and _plain(scene.game),
            "task": scene.task and self.task(scene.task),
        }

    def task(self, task: Task) -> Json:
        return {"rounds": [*map(self.round, task.rounds)], "moral": self.html(task.moral)}

    def round(self, asked: Round) -> Json:
        return self._words(asked, "text", "otherwise", "closing") | {
            "kind": asked.kind,
            "moves": [*map(self.move, asked.moves)],
            "options": self._all(asked.options),
            "layers": self._layers(asked.layers),
            "anyOne": asked.any_one,
            "clears": asked.clears,
        }

    def move(self, move: Move) -> Json:
        return self._words(move, "says", "note", "nudge") | {
            "pick": _joined(move.pick),
            "right": move.right,
            "needs": [[_joined(pick), self.html(hint)] for pick, hint in move.needs.items()],
            "layers": self._layers(move.layers),
        }

    def _words(self, holder: Round | Move, *names: str) -> Json:
        return {name: self.html(getattr(holder, name)) for name in names}

    def control(self, control: Control) -> Json:
        words = {"label": self.html(control.label), "options": self._all(control.options)}
        return {"name": control.name, "kind": control.kind, "value": control.value} | words

    def chart(self, chart: Chart) -> Json:
        figure = self._plotted({"traces": chart.traces, "layout": chart.layout})
        return {"title": self.html(chart.title), "strip": chart.strip, **figure}

    def _plotted(self, value: Any, key: str = "") -> Any:
        """Plotly knows only a few tags."""
        if isinstance(value, Mapping):
            return {name: self._plotted(each, name) for name, each in value.items()}
        if isinstance(value, list | tuple):
            return [self._plotted(each, key) for each in value]
        if isinstance(value, str) and key in ("name", "text", "ticktext"):
            return re.sub("<(/?)(bdi|strong)>", r"<\1b>", self.html(value))
        if isinstance(value, float):
            return float(f"{value:.6g}")
        return value.item() if isinstance(value, np.generic) else value

    def question(self, question: Question) -> Json:
        return self._shown(question) | {
            "kind": question.kind,
            "answers": numbers(np.array(question.answers, dtype=np.float64)),
            "slack": self._slack(question),
            "why": self.html(question.why),
            "options": self._all(question.options),
            "remarks": {
                _key(answer): self.html(words) for answer, words in question.remarks.items()
            },
            "otherwise": self.html(question.otherwise),
        }

    def _slack(self, question: Question) -> float:
        """A sum of numbers that are shown rounded may be off in its last digits."""
        if question.kind != "number":
            return 0
        shown = [*question.answers, *self.drawing.voice.graph.weights[:MAX_MARKS].tolist()]
        return 0 if all(map(in_full, set(shown))) else 1e-5

    def _shown(self, scene: Scene | Question) -> Json:
        return {
            "text": self.html(scene.text),
            "panels": [self.panel(panel) for panel in scene.panels],
            "charts": [self.shared(self.chart(chart)) for chart in scene.charts],
            "blocks": [[self.block(b), list(getattr(b, "current", ()))] for b in scene.blocks],
        }

    def panel(self, panel: Panel) -> Json:
        return {
            "layers": self._layers(panel.layers),
            "title": self.html(panel.title),
            "caption": self.html(panel.caption),
            "marked": panel.marked,
            "closeUp": self.shared(self._close_up(panel)),
            "tip": self.tip(panel.tip),
        }

    def _layers(self, layers: Sequence[Layer]) -> list[int]:
        return [self.shared(layer) for layer in map(self.layer, layers) if layer]

    def _close_up(self, panel: Panel) -> list[int]:
        if self.drawing.voice.graph.n <= _SEEN_WHOLE_UP_TO and not panel.always_close:
            return []
        return [int(v) for v in panel.close_up[:: len(panel.close_up) // 200 + 1]]

    def layer(self, layer: Layer) -> Json | None:
        """None for an empty layer, which must not appear in the legend."""
        legend = layer.legend
        data: Json = {"role": layer.role}
        if layer.edges is not None:
            if not layer.edges.any():
                return None
            mask = layer.edges[self.drawing.drawn]
            if (key := np.packbits(mask).tobytes()) not in self._masks:
                self._masks[key] = self.shared(
                    "all" if mask.all() else np.flatnonzero(mask).tolist()
                )
            data["edges"] = self._masks[key]
        else:
            kind = "links" if len(layer.links) else "vertices"
            marks = np.asarray(getattr(layer, kind))
            if not len(marks):
                return None
            every = -(-len(marks) // MAX_MARKS)  # an even selection keeps the picture's outline
            if every > 1 and legend:
                legend += f" ({len(marks[::every]):,} of {len(marks):,} drawn)"
            data[kind] = self.shared(marks[::every].ravel().tolist())
            if layer.lengths is not None:
                data["lengths"] = self.shared(numbers(layer.lengths[::every]))
        tags = {int(vertex): self._plotted(tag, "text") for vertex, tag in layer.tags.items()}
        extras = {"legend": self.html(legend), "named": layer.named, "tags": tags}
        return data | extras | {"tip": self.tip(layer.tip), "moving": layer.moving}

    def tip(self, tip: Tip | None) -> Json | None:
        if tip is None or (tip.columns and self.drawing.voice.graph.n > MAX_MARKS):
            return None
        columns = [
            ["length", self.shared(numbers(column.astype(np.float64)))]
            if column.dtype.kind == "f"
            else ["vertex", self.shared(column.tolist())]
            for column in tip.columns
        ]
        return {"template": self.html(tip.template), "columns": columns}

    def block(self, block: Block) -> int:
        if isinstance(block, Gauge):
            values = np.array([block.distance, block.estimate, block.bound])
            return self.shared(
                {"kind": "gauge", "values": numbers(values), "written": block.written}
            )
        title = self.html(block.title)
        if isinstance(block, Code | Prose):
            return self.shared(
                {"kind": block.kind, "title": title, "lines": self._all(block.lines)}
            )
        rows = [self._all(row) for row in block.rows]
        head = self._all(block.head)
        return self.shared({"kind": block.kind, "title": title, "head": head, "rows": rows})

    def _all(self, markups: Sequence[str]) -> list[str]:
        return [self.html(markup) for markup in markups]
