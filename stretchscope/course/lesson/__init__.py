"""The lesson: three sittings of short chapters. In each, an idea is tried, breaks, and is mended."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from stretchscope.course.lesson import (
    building,
    bunches,
    far_route,
    hierarchy,
    levels,
    one_set,
    outlook,
    parameterized,
    pivots,
    problem,
    smaller,
    spanners,
    subgraph,
    theorem_1,
    unweighted,
)
from stretchscope.course.lesson.example import Example
from stretchscope.scenes.choices import Choices, SceneMaker, Values, scene_of
from stretchscope.scenes.model import Entry, Scene, Show
from stretchscope.setups.settings import CHAPTER_NAMES

_SITTINGS = {
    "Sitting 1: Thorup–Zwick": (problem, pivots, bunches, levels, building, smaller),
    "Sitting 2: the paper's Theorem 1": (subgraph, parameterized, one_set, hierarchy, theorem_1),
    "Sitting 3: spanners, and what is open": (spanners, far_route, unweighted, outlook),
}


@dataclass(frozen=True)
class Chapter:
    """`page` is where to explore its example further."""

    sitting: str
    title: str
    page: str
    example: Example
    telling: Sequence[Callable[[Example, Choices], Scene]]

    @property
    def steps(self) -> list[SceneMaker]:
        return [partial(step, self.example) for step in self.telling]


CHAPTERS = dict(
    zip(
        CHAPTER_NAMES,
        (
            Chapter(sitting, each.TITLE, each.PAGE, each.EXAMPLE, each.STEPS)
            for sitting, modules in _SITTINGS.items()
            for each in modules
        ),
        strict=True,
    )
)
CONTENTS = [
    Entry(name, f"chapter {name}", chapter.sitting, chapter.title, len(chapter.steps))
    for name, chapter in CHAPTERS.items()
]


def chapter_show(name: str, values: Values, free: bool = True) -> Show:
    scenes = [scene_of(step, values, free) for step in CHAPTERS[name].steps]
    place, titles = CHAPTER_NAMES.index(name), ["", *(entry.title for entry in CONTENTS), ""]
    before, after = titles[place], titles[place + 2]
    return Show(
        CONTENTS[place].story, scenes, quiz=True, before=before, after=after, contents=CONTENTS
    )
