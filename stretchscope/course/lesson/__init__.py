"""The lesson: short chapters, in each of which an idea is tried, breaks, and is mended.

A chapter's words are in its Markdown file. Its module has EXAMPLE, PAGE, and for each picture a
function (example, choices) → Figure, or for a staged argument → a Figure for each step's name.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import ModuleType

from engine.errors import quoted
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
    routing,
    smaller,
    spanners,
    subgraph,
    theorem_1,
    unweighted,
)
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.telling import fixed, tell
from stretchscope.course.lesson.timing import minutes
from stretchscope.course.markdown.chapters import ChapterWords, StepWords, read_chapter
from stretchscope.scenes.choices import Choices, SceneMaker, Slowly, Values, at_once, scene_of
from stretchscope.scenes.model import Entry, Scene, Show
from stretchscope.setups.settings import CHAPTER_NAMES

_PICTURES = (
    *(problem, pivots, bunches, routing, levels, building, smaller),
    *(subgraph, parameterized, one_set, hierarchy, theorem_1),
    *(spanners, far_route, unweighted, outlook),
)


@dataclass(frozen=True)
class Chapter:
    """A module of pictures, and the Markdown file beside it."""

    pictures: ModuleType

    @property
    def page(self) -> str:
        """Where to explore its example further."""
        return str(self.pictures.PAGE)

    @property
    def example(self) -> Example:
        example: Example = self.pictures.EXAMPLE
        return example

    @property
    def words(self) -> ChapterWords:
        return read_chapter(Path(str(self.pictures.__file__)).with_suffix(".md"))

    @property
    def steps(self) -> list[SceneMaker]:
        return [partial(self._scene, step) for step in self.words.steps]

    def _scene(self, step: StepWords, choices: Choices) -> Scene:
        offered = {
            name: each
            for name, each in vars(self.pictures).items()
            if getattr(each, "__module__", "") == self.pictures.__name__ and name[0].islower()
        }
        if step.picture not in offered:
            raise step.line.error(
                f"there is no picture {quoted(step.picture)}. Write that function, or add "
                f"picture= and one of: {', '.join(offered)}."
            )
        made = offered[step.picture](self.example, choices)
        if isinstance(made, Mapping) and step.name not in made:
            raise step.line.error(f"this picture has only the stages {', '.join(made)}.")
        return tell(step, made[step.name] if isinstance(made, Mapping) else made)


CHAPTERS = dict(zip(CHAPTER_NAMES, map(Chapter, _PICTURES), strict=True))


def edition() -> tuple[int, ...]:
    """Changes whenever the words do."""
    return tuple(file.stat().st_mtime_ns for file in sorted(Path(__file__).parent.glob("*.md")))


def contents(names: Sequence[str] = CHAPTER_NAMES) -> list[Entry]:
    """A sitting's minutes are those of its chapters that are named."""
    sittings: list[dict[str, ChapterWords]] = []
    for name, chapter in CHAPTERS.items():
        sittings += [{}] * bool(chapter.words.sitting or not sittings)
        sittings[-1][name] = chapter.words
    entries = []
    for sitting in sittings:
        named = {name: words for name, words in sitting.items() if name in names}
        title = next(iter(sitting.values())).sitting
        heading = fixed(title, minutes=round(sum(map(minutes, named.values())))) if title else ""
        entries += [_entry(name, words, heading) for name, words in named.items()]
    return entries


def _entry(name: str, words: ChapterWords, sitting: str) -> Entry:
    steps = [step.name for step in words.steps]
    was = {position: step.name for step in words.steps for position in step.was}
    released = [was.get(position, "") for position in range(1, max(was, default=0) + 1)]
    return Entry(name, f"chapter {name}", sitting, fixed(words.title), steps, released)


def chapter_show(
    name: str,
    values: Values,
    free: bool = True,
    slowly: Slowly = at_once,
    among: Sequence[str] = CHAPTER_NAMES,
) -> Show:
    scenes = [scene_of(step, values, free, slowly) for step in CHAPTERS[name].steps]
    entries, place = contents(among), among.index(name)
    titles = ["", *(entry.title for entry in entries), ""]
    before, after = titles[place], titles[place + 2]
    return Show(
        entries[place].story, scenes, quiz=True, before=before, after=after, contents=entries
    )
