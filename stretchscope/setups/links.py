"""Settings to URL parameters and back. Released parameters keep their meaning."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from engine.build import MAX_SEED
from engine.errors import InputError, quoted
from engine.graph import Graph
from engine.methods import METHODS
from engine.parameters import LEAST_EPSILON, MAX_K
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.setups.packing import pack, unpack
from stretchscope.setups.settings import CHAPTER_NAMES, CUSTOM, Settings

_MAX_SAMPLES_WORD = 2_000  # characters
_LEFT_OUT = "left-out"
_NUMBERED_CHAPTERS = {  # what a link's numbers stand for
    **{"1": "problem", "2": "pivots", "3": "bunches", "4": "levels", "5": "subgraph"},
    **{"6": "parameterized", "7": "hierarchy", "8": "theorem-1", "9": "spanners", "10": "outlook"},
}


def _checked(kind: Callable[[str], Any], allowed: Callable[[Any], bool]) -> Callable[[str], Any]:
    def parse(text: str) -> Any:
        if not allowed(value := kind(text)):
            raise ValueError(text)
        return value

    return parse


def _flag(text: str) -> bool:
    return bool(["0", "1"].index(text))


def _indices(text: str) -> tuple[int, ...]:
    if not re.fullmatch(r"(\d{1,9}(\.\d{1,9})*)?", text):
        raise ValueError(text)
    return tuple(map(int, text.split("."))) if text else ()


def _chapter(text: str) -> str:
    return _NUMBERED_CHAPTERS.get(text, text)


def _sets(text: str) -> dict[str, tuple[int, ...]]:
    """As in A1-0.4.7_A2-4."""
    return {name: _indices(members) for name, members in (s.split("-") for s in text.split("_"))}


_PARSERS: dict[str, Callable[[str], Any]] = {
    "graph": _checked(str, SAMPLES.__contains__),
    "method": _checked(str, METHODS.__contains__),
    "k": _checked(int, lambda k: 1 <= k <= MAX_K),
    "seed": _checked(int, lambda seed: 0 <= seed <= MAX_SEED),
    "x0": _checked(float, lambda x0: 0 < x0 < 1),
    "epsilon": _checked(float, lambda epsilon: LEAST_EPSILON <= epsilon <= 1),
    "unweighted": _flag,
    "deterministic": _flag,
    "samples": _sets,
    "u": str,
    "v": str,
    "focus": str,
    "part": _checked(int, lambda part: part >= 0),
    "versus": _flag,
    "panel": str,
    "chapter": _checked(_chapter, CHAPTER_NAMES.__contains__),
    "asked": _indices,
    "exercise": str,
    "instance": _checked(int, lambda instance: 0 <= instance <= MAX_SEED),
    "choices": _sets,
}


def _written(value: object) -> str:
    if isinstance(value, Mapping):
        word = "_".join(f"{name}-{_written(members)}" for name, members in value.items())
        return word if len(word) <= _MAX_SAMPLES_WORD else _LEFT_OUT
    if isinstance(value, tuple):
        return ".".join(map(str, value))
    return str(int(value) if isinstance(value, bool) else value)


def to_query(settings: Settings, own: Graph | None = None) -> dict[str, str]:
    """The first four are always written, so that a link outlives a change of defaults."""
    query = {
        name: _written(value)
        for i, name in enumerate(_PARSERS)
        if (value := getattr(settings, name)) != getattr(Settings(), name) or i < 4
    }
    word = pack(own) if own and settings.graph == CUSTOM else None
    return query | ({"data": word} if word else {})


def is_complete(query: Mapping[str, str]) -> bool:
    """False where the graph or the sets were too large to travel."""
    return (query["graph"] != CUSTOM or "data" in query) and query.get("samples") != _LEFT_OUT


def settings_from(query: Mapping[str, str], start: Settings) -> tuple[Settings, list[str]]:
    """The settings, and what was wrong with them."""
    values, problems = {}, []
    for name, parse in _PARSERS.items():
        if name in query:
            try:
                values[name] = parse(query[name])
            except ValueError:
                problems.append(f"Its {name}, {quoted(query[name])}, cannot be used.")
    settings = start.changed(**values)
    if values.get("k", settings.k) != settings.k:
        problems.append(f"Its k is too small for {settings.method}.")
    return settings, problems


def from_query(
    query: Mapping[str, str], own: Graph | None, start: Settings
) -> tuple[Graph | None, Settings, list[str]]:
    """`own` and `start` are what a visitor gets without a link. Also returns what was wrong."""
    rest, problems = dict(query), []
    too_large = (
        "too large for a link: ask its author for the saved set-up, and open that under Share"
    )
    if rest.get("samples") == _LEFT_OUT:
        del rest["samples"]
        problems.append(f"Its fixed sets are {too_large}.")
    if rest.get("graph") == CUSTOM:
        del rest["graph"]
        try:
            own = unpack(rest["data"]) if "data" in rest else own
            if own is None:
                raise InputError(f"Its graph is {too_large}.")
            start = replace(start, graph=CUSTOM)
        except InputError as error:
            problems.append(str(error))
            rest = {name: rest[name] for name in ("method", "k", "seed") if name in rest}
    settings, more = settings_from(rest, start)
    return own, settings, problems + more
