"""Scenes that depend on what the learner sets. Reading a choice gives the scene its control."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, TypeVar

from stretchscope.scenes.model import Control, Scene

Option = TypeVar("Option")
Values = Mapping[str, Sequence[int]]
Report = Callable[[float], None]
Slowly = Callable[[Hashable, Callable[[Report], Any]], Any]


def at_once(_: Hashable, job: Callable[[Report], Any]) -> Any:
    return job(lambda _: None)


class Choices:
    """`values` come from a link or a browser, so one that does not fit gives the default.

    free: whether any choice can be served, and not only those that were prepared.
    slowly: runs a large build that the learner asked for, once for each key, with its progress.
    """

    def __init__(self, values: Values, free: bool = True, slowly: Slowly = at_once) -> None:
        self.values, self.free, self.slowly = values, free, slowly
        self.controls: list[Control] = []
        self.pinned: set[str] = set()  # dials that stay at their defaults, and are not shown

    def dial(
        self,
        name: str,
        label: str,
        options: Sequence[Option],
        default: int = 0,
        written: Callable[[Option], str] = str,
        kind: Literal["slider", "choice", "again"] = "slider",
    ) -> Option:
        [place] = self._read(name, len(options), (default,), size=1)
        if name in self.pinned:
            return options[default]
        if options[1:]:
            self.controls.append(Control(name, kind, (place,), label, [*map(written, options)]))
        return options[place]

    def pair(self, n: int, default: tuple[int, int], name: str = "pair") -> tuple[int, int]:
        u, v = self._read(name, n, default, size=2)
        self.controls.append(Control(name, "pair", (u, v)))
        return u, v

    def vertices(self, name: str, n: int, default: Sequence[int]) -> tuple[int, ...]:
        """As many as the default has, in no order."""
        chosen = tuple(sorted(self._read(name, n, default, size=len(default))))
        self.controls.append(Control(name, "vertices", chosen))
        return chosen

    def edges(self, name: str, m: int, default: Sequence[int]) -> tuple[int, ...]:
        """Any number of them. That is too many choices to prepare, which leaves the default."""
        if not self.free:
            return tuple(default)
        self.controls.append(Control(name, "edges", self._read(name, m, default)))
        return self.controls[-1].value

    def numbers(self, name: str, limit: int) -> tuple[int, ...]:
        """Any that the scene's game sends."""
        value = tuple(self.values.get(name, ()))
        fits = all(0 <= x < limit for x in value)
        self.controls.append(Control(name, "numbers", value if fits else ()))
        return self.controls[-1].value

    def _read(
        self, name: str, limit: int, default: Sequence[int], size: int | None = None
    ) -> tuple[int, ...]:
        value = self.values.get(name, default)
        fits = len(set(value)) == len(value) == (size or len(value))
        return tuple(value if fits and all(0 <= x < limit for x in value) else default)


SceneMaker = Callable[[Choices], Scene]


def scene_of(
    step: SceneMaker, values: Values, free: bool = True, slowly: Slowly = at_once
) -> Scene:
    choices = Choices(values, free, slowly)
    scene = step(choices)
    return replace(scene, controls=choices.controls)
