"""How long a chapter takes. docs/teaching.md gives the method, and what it rests on."""

from stretchscope.course.markdown.chapters import ChapterWords, StepWords
from stretchscope.course.markdown.phrases import Phrase

_WORDS_PER_MINUTE = 100
_LOOKING, _ANSWERING, _TRYING = 0.15, 0.5, 1.0  # minutes for a picture, a question, a "Try it"


def minutes(chapter: ChapterWords) -> float:
    return sum(map(_minutes, chapter.steps))


def _minutes(step: StepWords) -> float:
    first = {section.kind: section for section in reversed(step.sections)}  # of its variants
    phrases: list[Phrase] = [phrase for each in first.values() for phrase in each.paragraphs]
    for option in (option for each in first.values() for option in each.options):
        phrases += filter(None, (option.words, option.hint))
    words = sum(any(map(str.isalnum, word)) for each in phrases for word in each.plain.split())
    tries = any(phrase.plain.startswith("**Try it") for phrase in phrases)
    asks = "Question" in first
    return words / _WORDS_PER_MINUTE + _LOOKING + _ANSWERING * asks + _TRYING * tries
