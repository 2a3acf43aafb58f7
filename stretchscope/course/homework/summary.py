"""A class's work as a table, and the questions that it got wrong."""

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from stretchscope.course.homework.work import Outcome, Task, Work
from stretchscope.course.practice import INSTANCES, practice_show
from stretchscope.readers.escaping import text_cell
from stretchscope.scenes.model import Entry

_QUESTIONS = {
    Outcome.UNAIDED: "right at first",
    Outcome.WITH_HELP: "right after a hint",
    Outcome.NOT_SOLVED: "missed or skipped",
}
# What a spreadsheet would take for a number, a date or a truth. A plain number shows as it is.
_CONVERTED = re.compile(
    r"(?![1-9]\d{0,10}\Z)[\d.,(#$€£][^a-z]*(e[+-]?\d+|[ap]m)?|true|false"
    r"|[\d ./-]*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\d ,./-]+"
    r"|\d+[ ./-]*[a-z]{3,9}",
    re.IGNORECASE,
)


def table_csv(works: Sequence[Work], course: Sequence[Entry]) -> bytes:
    """With the mark by which Excel knows UTF-8."""
    done = {task.story for work in works for task in (*work.seen, *work.outcomes)}
    stories = done.union(*(work.parts for work in works))
    entries = [entry for entry in course if entry.story in stories]
    rows = [
        {
            "student": _as_text(work.student),
            **{name: cell for entry in entries for name, cell in _cells(work, entry)},
            "files": _as_text("; ".join(work.files)),
        }
        for work in works
    ]
    text = io.StringIO()
    csv.writer(text).writerows([[*rows[0]], *(row.values() for row in rows)])
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _cells(work: Work, entry: Entry) -> Iterator[tuple[str, object]]:
    outcomes = {task: each for task, each in work.outcomes.items() if task.story == entry.story}
    if entry.story.startswith("practice "):
        best = max(outcomes.values(), default=Outcome.NOT_STARTED)
        yield f"exercise {entry.name}", best.name.lower().replace("_", " ")
        return
    read = sum(task.story == entry.story for task in work.seen)
    yield f"{entry.name}: steps read, of {len(entry.steps)}", read
    erred = {task for (task, _), answer in work.firsts.items() if answer}
    counts = Counter(min(x, Outcome.WITH_HELP) if t in erred else x for t, x in outcomes.items())
    yield from ((f"{entry.name}: {words}", counts[each]) for each, words in _QUESTIONS.items())


def _as_text(name: str) -> str:
    return f"'{name}" if _CONVERTED.fullmatch(name) else text_cell(name)


def hardest(works: Sequence[Work], most: int = 10) -> Iterator[str]:
    """The questions that the most students got wrong at first, as lines to print."""
    answers: defaultdict[tuple[Task, str], Counter[str]] = defaultdict(Counter)
    for work in works:
        for question, answer in work.firsts.items():
            answers[question][answer] += 1
    wrong = Counter({question: x.total() - x[""] for question, x in sorted(answers.items())})
    for (task, words), erred in (+wrong).most_common(most):
        given = answers[task, words]
        answer, times = next(each for each in given.most_common() if each[0])
        yield f"{erred} of {given.total()} who answered, at {_address(task)}"
        yield f"    {words}"
        yield f"    The commonest wrong answer, from {times}: {answer}"


def _address(task: Task) -> str:
    kind, name = task.story.split()
    if kind == "chapter":
        return f"#learn/{name}/{task.place}"
    instance = next((i for i in range(INSTANCES) if graph_key(name, i) == task.place), None)
    return f"#practice/{name}" + (", on another graph" if instance is None else f"/{instance}")


@cache
def graph_key(name: str, instance: int) -> str:
    return practice_show(name, instance, {})[1].graph.fingerprint[:12]
