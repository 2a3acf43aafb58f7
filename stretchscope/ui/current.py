"""What the visitor's settings stand for: the oracle, the pair, the drawing. Built once, then cached."""

import pickle
from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

import streamlit as st

from engine.errors import InputError
from engine.explanation import Explanation
from engine.graph import Graph
from engine.kinds import Method
from engine.methods import METHODS
from engine.parameters import Plan
from engine.samples import SampleError
from engine.survey import Survey
from stretchscope.scenes.choices import Report
from stretchscope.scenes.drawing import Drawing, make_drawing
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import Study, build_arguments, default_pair, make_study
from stretchscope.ui import builds, state
from stretchscope.ui.cache import MemoryCache
from stretchscope.ui.progress import progress

Value = TypeVar("Value")

MAX_ENTRIES = builds.MAX_ENTRIES
_QUICK_UP_TO = 20_000  # vertices and edges

_STUDIES = MemoryCache(1_500_000_000)
TEXTS = MemoryCache(200_000_000)


def _study_key(graph: Graph, settings: Settings) -> Hashable:
    return graph.fingerprint, repr(build_arguments(settings))


def study_of(graph: Graph, settings: Settings) -> Study:
    def make() -> Study:
        slow = graph.n + graph.m > _QUICK_UP_TO or builds.slow_to_choose(graph, settings)
        with progress("Building the oracle…", slow) as report:
            return make_study(graph, settings, report, MAX_ENTRIES)

    turn = builds.queued(graph, settings)
    return _STUDIES.get(_study_key(graph, settings), make, lambda made: made.bytes, turn)


def study(**changes: Any) -> Study:
    """The oracle on screen or, with changes to the settings, another on the same graph."""
    try:
        return study_of(state.graph(), state.settings().changed(**changes))
    except SampleError as error:
        state.warn(f"The fixed sets do not fit, so new ones are drawn. {error}")
        state.change(samples={})
        return study_of(state.graph(), state.settings().changed(**changes))


def survey() -> Survey:
    built = study()
    with progress(
        "Checking against exact distances…", built.graph.n + built.graph.m > _QUICK_UP_TO
    ):
        return built.survey


def result(
    key: Hashable, make: Callable[[], Value], turn: AbstractContextManager[None] | None = None
) -> Value:
    """A few figures that took long to find. If `make` builds oracles, pass `queued(…)` as `turn`."""
    return TEXTS.get(key, make, lambda made: 10_000 + len(pickle.dumps(made)), turn)


def built_in_line(key: Hashable, job: Callable[[Report], Value]) -> Value:
    """A large build that a scene was asked for, on a graph of its own."""

    def run() -> Value:
        with progress("Building with your sizes…") as report:
            return job(report)

    return result(key, run, builds.queued())


def planned() -> tuple[Method, Plan]:
    """What would be built, without building it."""
    settings = state.settings()
    method = METHODS[settings.method]
    return method, method.plan(state.graph(), settings.k, settings.x0, settings.epsilon)


def text(key: Hashable, make: Callable[[], str]) -> str:
    """Something written from the current study and `key` alone."""
    return TEXTS.get(
        (_study_key(state.graph(), state.settings()), voice().unit, key), make, text_bytes
    )


def text_bytes(text: str) -> int:
    return 2 * len(text)


def voice() -> Voice:
    return Voice(state.graph(), state.settings().unit)


def drawing(weighted: bool = False) -> Drawing:
    """`weighted`: show the graph's own weights, even while oracles ignore them."""
    return drawing_of(state.weighted_graph() if weighted else state.graph(), state.settings())


def drawing_of(graph: Graph, settings: Settings) -> Drawing:
    def make() -> Drawing:
        with progress("Laying out the graph…", graph.positions is None and graph.n > 100):
            return make_drawing(Voice(graph, settings.unit, settings.credit))

    return _STUDIES.get(
        (graph.fingerprint, settings.unit, settings.credit),
        make,
        lambda made: 2 * len(made.json) + 100 * (made.voice.graph.n + made.voice.graph.m),
    )


def vertex(name: str) -> int | None:
    """The vertex that the setting u, v or focus names."""
    if (label := getattr(state.settings(), name)) is None:
        return None
    try:
        return state.graph().index(label)
    except InputError as error:
        state.warn(f"{error} Another vertex is shown.")
        state.change(**{name: None})
        return None


def pair() -> tuple[int, int]:
    u, v = vertex("u"), vertex("v")
    if u is None or v is None:
        built, settings = study(), state.settings()
        key = _study_key(state.graph(), settings), "default pair", settings.graph
        usual = result(key, lambda: default_pair(built.oracle, settings))
        return usual[0] if u is None else u, usual[1] if v is None else v
    return u, v


def recent_pairs() -> list[tuple[int, int]]:
    """The pair on screen, which this remembers, and then those before it on the same graph."""
    now, labels = pair(), state.graph().labels
    owner, pairs = st.session_state.get("recent_pairs", ((), []))
    pairs = [now, *(old for old in pairs if old != now and owner == labels)][:20]
    st.session_state.recent_pairs = labels, pairs
    return pairs


def explanation() -> Explanation:
    return study().oracle.explain(*pair())


def choose_pair(u: int, v: int) -> None:
    state.change(u=state.graph().labels[u], v=state.graph().labels[v])


def choose_focus(v: int) -> None:
    state.change(focus=state.graph().labels[v])
