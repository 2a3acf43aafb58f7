"""One student's work, from any number of progress files. docs/reference.md has their form."""

import json
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple

from engine.errors import InputError
from stretchscope.scenes.model import Entry

FORMAT, VERSION = "stretchscope-homework", 1
_LONGEST_NAME, _LONGEST_WORDS = 100, 300
_UNWRITABLE = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff]")
_DAMAGED = "It is damaged."


class Outcome(IntEnum):
    """Of a question, help is its hint. Of an exercise, it is being shown a move."""

    NOT_STARTED = 0
    NOT_SOLVED = 1
    WITH_HELP = 2
    UNAIDED = 3


class Task(NamedTuple):
    story: str
    place: str  # a chapter's step, or the graph that an exercise was set on


@dataclass
class Work:
    """parts: the stories that were set. firsts: each question's first answer, "" if right."""

    student: str
    files: list[str]
    parts: set[str]
    seen: set[Task] = field(default_factory=set)
    outcomes: dict[Task, Outcome] = field(default_factory=dict)
    firsts: dict[tuple[Task, str], str] = field(default_factory=dict)

    @property
    def identity(self) -> str:
        return unicodedata.normalize("NFKC", self.student).casefold()

    def add(self, other: "Work") -> None:
        self.files += other.files
        self.parts |= other.parts
        self.seen |= other.seen
        for task, outcome in other.outcomes.items():
            self.reach(task, outcome)
        for question, answer in other.firsts.items():
            self.answer(question, answer)

    def reach(self, task: Task, outcome: Outcome) -> None:
        self.outcomes[task] = max(outcome, self.outcomes.get(task, outcome))

    def answer(self, question: tuple[Task, str], answer: str) -> None:
        """A wrong first answer stays the first, whatever was answered on another device."""
        self.firsts[question] = self.firsts.get(question) or answer


def read_work(name: str, content: bytes, course: Mapping[str, Entry]) -> Work:
    """`course` has the entries by story. What it does not have is left out."""
    try:
        file = json.loads(content)
    except (ValueError, RecursionError):
        raise InputError("It is damaged, or is no progress file.") from None
    if not isinstance(file, dict) or file.get("format") != FORMAT:
        raise InputError("It is no progress file.")
    if (version := file.get("version")) != VERSION:
        later = isinstance(version, int) and version > VERSION
        raise InputError("It comes from a later release of StretchScope." if later else _DAMAGED)
    try:
        work = Work(_words(file["student"], _LONGEST_NAME), [name], {*file["parts"]} & {*course})
        for story, saved in file["stories"].items():
            # A step in a frame is a story of its own, named after its chapter's.
            if entry := course.get(" ".join(story.split()[:2])):
                _add_story(work, entry, saved)
    except (AttributeError, KeyError, TypeError):
        raise InputError(_DAMAGED) from None
    if not work.student:
        raise InputError("It has no name.")
    return work


def _add_story(work: Work, entry: Entry, saved: Mapping[str, Any]) -> None:
    is_exercise = entry.story.startswith("practice ")
    numbered = {str(i): name for i, name in enumerate(entry.released, 1)}

    def task(step: str) -> Task:
        return Task(entry.story, step if is_exercise else numbered.get(step) or step)

    work.seen |= {each for each in map(task, saved["seen"]) if each.place in entry.steps}
    for step, attempt in saved["answers"].items():
        if is_exercise or task(step).place in entry.steps:
            work.reach(task(step), _solved(attempt) if is_exercise else _answered(attempt))
            for question, answer in attempt.get("firsts", {}).items():
                work.answer((task(step), _words(question)), _words(answer))


def _solved(attempt: Mapping[str, Any]) -> Outcome:
    if attempt.get("done"):
        return Outcome.UNAIDED
    return Outcome.WITH_HELP if attempt.get("finished") else Outcome.NOT_SOLVED


def _answered(attempt: Mapping[str, Any]) -> Outcome:
    if not attempt.get("right"):
        return Outcome.NOT_SOLVED
    return Outcome.UNAIDED if attempt["tries"] == 1 else Outcome.WITH_HELP


def _words(text: str, longest: int = _LONGEST_WORDS) -> str:
    """On one line, and without what could not be written to a file."""
    return _UNWRITABLE.sub("\ufffd", " ".join(str.split(text))[:longest])
