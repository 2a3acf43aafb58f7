"""The part of the course that a lecturer sets."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from engine.errors import InputError, quoted
from stretchscope.course import lesson, practice
from stretchscope.scenes.model import Entry


@dataclass(frozen=True)
class Syllabus:
    chapters: tuple[str, ...] = tuple(lesson.CHAPTERS)
    exercises: tuple[str, ...] = tuple(practice.EXERCISES)
    title: str = ""

    @property
    def contents(self) -> list[Entry]:
        return [*lesson.contents(self.chapters), *practice.contents(self.exercises)]


WHOLE = Syllabus()


def syllabus(chapters: Iterable[str], exercises: Iterable[str], title: str = "") -> Syllabus:
    """Just the parts named, in the course's own order. With no name at all, it is the whole."""
    named = (
        _known("chapter", chapters, WHOLE.chapters),
        _known("exercise", exercises, WHOLE.exercises),
    )
    return Syllabus(*named, title=title) if any(named) else Syllabus(title=title)


def _known(kind: str, names: Iterable[str], known: Collection[str]) -> tuple[str, ...]:
    wanted = {name.strip().lower() for name in names}
    for name in sorted(wanted - {*known, "all"}):
        raise InputError(
            f"There is no {kind} {quoted(name)}. Choose from: {', '.join(known)}; or all."
        )
    return tuple(name for name in known if wanted & {name, "all"})
