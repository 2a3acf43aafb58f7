"""What the visitor's settings stand for: the oracle, the pair, the drawing. Built once, then cached."""

from collections.abc import Callable, Hashable
from typing import Any

from engine.errors import InputError
from engine.explanation import Explanation
from engine.methods import METHODS, Method
from engine.parameters import Plan
from stretchscope.cache import MemoryCache
from stretchscope.catalog import SAMPLES
from stretchscope.scenes.payload import Drawing, make_drawing
from stretchscope.scenes.text import Voice
from stretchscope.settings import Settings
from stretchscope.study import Study, build_arguments, default_pair, make_study
from stretchscope.ui import state
from stretchscope.ui.progress import progress

MAX_ENTRIES = 32_000_000  # in one oracle
_QUICK_UP_TO = 20_000  # vertices and edges

_STUDIES = MemoryCache(1_500_000_000)
_TEXTS = MemoryCache(200_000_000)


def _study_key(settings: Settings) -> Hashable:
    return state.graph().fingerprint, repr(build_arguments(settings))


def study(**changes: Any) -> Study:
    """The oracle on screen or, with changes to the settings, another on the same graph."""
    graph, settings = state.graph(), state.settings().changed(**changes)

    def make() -> Study:
        with progress("Building the oracle…", graph.n + graph.m > _QUICK_UP_TO) as report:
            return make_study(graph, settings, report, MAX_ENTRIES)

    return _STUDIES.get(_study_key(settings), make, lambda made: made.bytes)


def planned() -> tuple[Method, Plan]:
    """What would be built, without building it."""
    settings = state.settings()
    method = METHODS[settings.method]
    return method, method.plan(state.graph(), settings.k, settings.x0, settings.epsilon)


def text(key: Hashable, make: Callable[[], str]) -> str:
    """Something written from the current study and `key` alone."""
    return _TEXTS.get(
        (_study_key(state.settings()), voice().unit, key), make, lambda made: 2 * len(made)
    )


def voice() -> Voice:
    sample = SAMPLES.get(state.settings().graph)
    return Voice(state.graph(), sample.unit if sample and not state.settings().unweighted else "")


def drawing(weighted: bool = False) -> Drawing:
    """`weighted`: show the graph's own weights, even while oracles ignore them."""
    sample = SAMPLES.get(state.settings().graph)
    speaker = Voice(state.weighted_graph(), voice().unit) if weighted else voice()
    return _STUDIES.get(
        (speaker.graph.fingerprint, speaker.unit, sample is None),
        lambda: make_drawing(speaker, sample.credit if sample else ""),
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
        usual = default_pair(study().oracle, state.settings())
        return usual[0] if u is None else u, usual[1] if v is None else v
    return u, v


def explanation() -> Explanation:
    return study().oracle.explain(*pair())


def choose_pair(u: int, v: int) -> None:
    state.change(u=state.graph().labels[u], v=state.graph().labels[v])


def choose_focus(v: int) -> None:
    state.change(focus=state.graph().labels[v])
