"""What the player is given. Text fields hold the markup of `text`, never a user's words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Mask
from engine.notation import rising
from stretchscope.scenes.text import Voice


@dataclass(frozen=True)
class Tip:
    """Hover text. {a} and {b} name the vertex or the edge's ends, and {w} is the edge's weight.

    {0a} is column 0 at vertex a. A column of floats holds lengths; one of integers, vertices.
    """

    template: str
    columns: Sequence[Floats | Ints] = ()


@dataclass(frozen=True)
class Layer:
    """One role's marks: vertices, edges of the graph, or links between any two vertices.

    tags: short texts beside vertices. named: whether the vertices' labels must be shown.
    lengths: of the links, where they are not edges of the graph.
    moving: the step is a movement along these links, in their order and direction.
    """

    role: str
    legend: str = ""
    vertices: Sequence[int] | Ints = ()
    edges: Mask | None = None
    links: Sequence[Sequence[int]] | Ints = ()
    lengths: Floats | None = None
    tags: Mapping[int, str] = field(default_factory=dict)
    named: bool = True
    tip: Tip | None = None
    moving: bool = False


@dataclass(frozen=True)
class Panel:
    """`close_up`: the vertices to zoom in on, where the graph is too large to see them otherwise."""

    layers: Sequence[Layer]
    title: str = ""
    caption: str = ""
    marked: bool = False
    tip: Tip | None = None
    close_up: Sequence[int] = ()
    always_close: bool = False


@dataclass(frozen=True)
class Chart:
    """Plotly's traces and layout, with markup for text and names from the palette for colours.

    strip: long and low, under the pictures.
    """

    title: str
    traces: Sequence[Mapping[str, Any]]
    layout: Mapping[str, Any]
    strip: bool = False


@dataclass(frozen=True)
class Control:
    """Something that the learner can set. `value` is a place in `options`, or vertices, or edges."""

    name: str
    kind: Literal["slider", "choice", "again", "pair", "vertices", "edges", "numbers"]
    value: tuple[int, ...]
    label: str = ""
    options: Sequence[str] = ()


@dataclass(frozen=True)
class Code:
    title: str
    lines: Sequence[str]
    current: Sequence[int] = ()
    kind: Literal["code", "proof"] = "code"


@dataclass(frozen=True)
class Table:
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    current: Sequence[int] = ()
    kind: Literal["table", "counts"] = "table"  # counts stay in sight, below the rest


@dataclass(frozen=True)
class Gauge:
    distance: float
    estimate: float
    bound: float

    @cached_property
    def written(self) -> list[str]:
        return rising(self.distance, self.estimate, self.bound)


@dataclass(frozen=True)
class Prose:
    title: str
    lines: Sequence[str]  # paragraphs
    current: Sequence[int] = ()  # in an argument that grows, those that this step adds
    kind: Literal["prose"] = "prose"


Block = Code | Table | Gauge | Prose


@dataclass(frozen=True)
class Question:
    """What predict mode shows in place of a scene, until it is answered.

    answers: any of these is right; vertices, places in `options`, or the number.
    remarks: hints on particular wrong answers; `otherwise` is for the rest. A hint earns a second try.
    """

    text: str
    kind: Literal["vertex", "choice", "number"]
    answers: Sequence[float]
    why: str
    panels: Sequence[Panel]
    blocks: Sequence[Block] = ()
    options: Sequence[str] = ()
    remarks: Mapping[Any, str] = field(default_factory=dict)
    otherwise: str = ""
    charts: Sequence[Chart] = ()


@dataclass(frozen=True)
class Move:
    """Something that the learner may pick: vertices in rising order, or the place of an option.

    says: why it is right, or the hint. layers: its marks, which stay only if it is right.
    needs: the picks that must come first, each with the hint for coming too early.
    note: its line in the record of the work. nudge: the hint for leaving it out.
    """

    pick: tuple[int, ...]
    says: str
    right: bool = False
    needs: Mapping[tuple[int, ...], str] = field(default_factory=dict)
    layers: Sequence[Layer] = ()
    note: str = ""
    nudge: str = ""


@dataclass(frozen=True)
class Round:
    """It is over when all right moves are made, or with `any_one` the first.

    closing: if given, the learner must also say that nothing is left, and is then told this.
    otherwise: the hint for a pick that has no move. clears: whether earlier rounds' marks go.
    """

    text: str
    kind: Literal["vertices", "edge", "option"]
    moves: Sequence[Move]
    options: Sequence[str] = ()
    layers: Sequence[Layer] = ()
    otherwise: str = ""
    closing: str = ""
    any_one: bool = False
    clears: bool = False


@dataclass(frozen=True)
class Task:
    """An exercise on a scene's one panel, which the player checks alone. `moral` ends it."""

    rounds: Sequence[Round]
    moral: str


class Prices(NamedTuple):
    """For one n, what `engine.budget` says of each size that a set may be given."""

    n: int
    classic: float
    sizes: Sequence[int]
    share: Sequence[float]
    tier_looks: Sequence[float]
    last_looks: Sequence[float]
    best: Sequence[Sequence[int]]  # for one set, two, and so on


class Trial(NamedTuple):
    """Measured work in units of m, for each seed: of each part, and of Thorup–Zwick."""

    n: int
    sizes: Sequence[int]
    parts: Sequence[Sequence[float]]
    classic: Sequence[float]
    worst_stretch: float


class Game(NamedTuple):
    """The budget game, which the player runs alone by multiplying and adding prices.

    start: n, and the sizes of the sets. most_built: the largest n that “Build it” takes.
    goal: the bill to get below, in an exercise.
    """

    k: int
    prices: Sequence[Prices]
    set_looks: int
    start: Sequence[int]
    most_sets: int
    most_built: int = 0
    trials: Sequence[Trial] = ()
    goal: float = 0


@dataclass(frozen=True)
class Scene:
    """`finer` are the steps inside this one, and `inside` says what they show.

    voice: its own graph, where that is not the show's. name: its address, if it has one that lasts.
    facts: the values in its sentence, for a lesson that borrows its pictures and has its own words.
    """

    stage: str
    text: str
    panels: Sequence[Panel]
    blocks: Sequence[Block] = ()
    finer: Sequence[Scene] = ()
    inside: str = ""
    question: Question | None = None
    takes_clicks: bool = True
    charts: Sequence[Chart] = ()
    controls: Sequence[Control] = ()
    voice: Voice | None = None
    task: Task | None = None
    game: Game | None = None
    name: str = ""
    facts: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Entry:
    """A chapter in the list of contents, with the names of its steps.

    released: the step that stands for each position of old links and progress; empty for none.
    """

    name: str
    story: str
    sitting: str
    title: str
    steps: Sequence[str]
    released: Sequence[str]


@dataclass(frozen=True)
class Show:
    """The player keeps its place while `story` stays the same. `pick` is what clicks choose."""

    story: str
    scenes: Sequence[Scene]
    pick: Literal["vertex", "pair", "edit", ""] = ""
    wide: bool = False  # no side column
    quiz: bool = False  # always ask the questions
    before: str = ""  # the titles of the shows that stepping past either end leads to
    after: str = ""
    contents: Sequence[Entry] = ()


def picture(*layers: Layer, tip: Tip | None = None, close_up: Sequence[int] = ()) -> list[Panel]:
    return [Panel(layers, tip=tip, close_up=close_up)]


def walk(role: str, legend: str, *walks: Sequence[int]) -> Layer:
    return Layer(role, legend, links=[hop for vertices in walks for hop in pairwise(vertices)])


def forest(role: str, legend: str, parent: Ints) -> Layer:
    children = np.flatnonzero(parent >= 0)
    return Layer(role, legend, links=np.column_stack([children, parent[children]]))


def ends(u: int, v: int) -> Layer:
    return Layer("end", "the pair", [u, v], tags={u: "u", v: "v"} if u != v else {u: "u = v"})
