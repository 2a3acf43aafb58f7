"""Settings to URL parameters and back. Released parameters keep their meaning."""

from collections.abc import Callable, Mapping
from typing import Any

from engine.build import MAX_SEED
from engine.errors import quoted
from engine.methods import LEAST_EPSILON, MAX_K, METHODS
from stretchscope.catalog import SAMPLES
from stretchscope.settings import Settings


def _checked(kind: Callable[[str], Any], allowed: Callable[[Any], bool]) -> Callable[[str], Any]:
    def parse(text: str) -> Any:
        if not allowed(value := kind(text)):
            raise ValueError(text)
        return value

    return parse


def _flag(text: str) -> bool:
    return bool(["0", "1"].index(text))


_PARSERS: dict[str, Callable[[str], Any]] = {
    "graph": _checked(str, SAMPLES.__contains__),
    "method": _checked(str, METHODS.__contains__),
    "k": _checked(int, lambda k: 1 <= k <= MAX_K),
    "seed": _checked(int, lambda seed: 0 <= seed <= MAX_SEED),
    "x0": _checked(float, lambda x0: 0 < x0 < 1),
    "epsilon": _checked(float, lambda epsilon: LEAST_EPSILON <= epsilon <= 1),
    "unweighted": _flag,
    "u": str,
    "v": str,
    "focus": str,
    "part": _checked(int, lambda part: part >= 0),
    "versus": _flag,
}


def to_query(settings: Settings) -> dict[str, str]:
    """The first four are always written, so that a link outlives a change of defaults."""
    return {
        name: str(int(value) if isinstance(value, bool) else value)
        for i, name in enumerate(_PARSERS)
        if (value := getattr(settings, name)) != getattr(Settings(), name) or i < 4
    }


def from_query(query: Mapping[str, str], start: Settings) -> tuple[Settings, list[str]]:
    """The settings, and what was wrong with the link."""
    values, problems = {}, []
    for name, parse in _PARSERS.items():
        if name in query and query[name] != str(getattr(start, name)):
            try:
                values[name] = parse(query[name])
            except ValueError:
                problems.append(f"The link's {name}, {quoted(query[name])}, cannot be used.")
    return start.changed(**values), problems
