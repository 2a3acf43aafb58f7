"""Scenes that depend on what the learner sets. Reading a choice gives the scene its control."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, TypeVar

from stretchscope.scenes.model import Control, Scene

Option = TypeVar("Option")
Values = Mapping[str, Sequence[int]]


class Choices:
    """`values` come from a link or a browser, so one that does not fit gives the default.

    free: whether any choice can be served, and not only those that were prepared.
    """

    def __init__(self, values: Values, free: bool = True) -> None:
        self.values, self.free = values, free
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

    def _read(
        self, name: str, limit: int, default: Sequence[int], size: int | None = None
    ) -> tuple[int, ...]:
        value = self.values.get(name, default)
        fits = len(set(value)) == len(value) == (size or len(value))
        return tuple(value if fits and all(0 <= x < limit for x in value) else default)


SceneMaker = Callable[[Choices], Scene]


def scene_of(step: SceneMaker, values: Values, free: bool = True) -> Scene:
    choices = Choices(values, free)
    scene = step(choices)
    return replace(scene, controls=choices.controls)
