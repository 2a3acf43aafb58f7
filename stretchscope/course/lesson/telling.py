"""How a step of the lesson is put together, from its words and its figure."""

from dataclasses import dataclass, replace

import numpy as np

from engine.errors import quoted
from stretchscope.course.lesson.figure import Facts, Figure
from stretchscope.course.markdown.chapters import Section, StepWords
from stretchscope.course.markdown.phrases import Line, Phrase
from stretchscope.scenes.model import Prose, Question, Scene
from stretchscope.scenes.text import Typeset


def fixed(phrase: Phrase, **facts: object) -> Typeset:
    """Words that belong to no picture."""

    def value(name: str, line: Line) -> object:
        if name not in facts:
            raise line.error(f"@{name} cannot stand outside a step.")
        return facts[name]

    return phrase.filled(value)


def tell(step: StepWords, figure: Figure) -> Scene:
    words = _Filling(step, figure.facts)
    earlier = [*map(words.of, step.earlier)]
    own, then = (words.paragraphs(kind) for kind in ("Prose", "Then"))
    lines = [*earlier, *own, *then]
    prose = Prose(words.of(step.title), lines, range(len(earlier), len(lines)) if earlier else ())
    asking = replace(prose, lines=[*earlier, *own], current=prose.current[: len(own)])
    return Scene(
        "",
        words.needed("Caption", step.line),
        figure.panels,
        [prose, *figure.blocks],
        question=_question(words, figure, asking),
        takes_clicks=False,
        charts=figure.charts,
        voice=figure.voice,
        game=figure.game,
        name=step.name,
    )


@dataclass(frozen=True)
class _Filling:
    step: StepWords
    facts: Facts

    def of(self, phrase: Phrase) -> Typeset:
        return phrase.filled(self._value)

    def holds(self, condition: str, line: Line) -> bool:
        terms = (term.rpartition(" ") for term in condition.split(" and ") if term)
        return all(bool(self._fact(name, line)) != bool(negated) for negated, _, name in terms)

    def section(self, kind: str) -> Section | None:
        """The first of its kind whose condition holds."""
        alike = (each for each in self.step.sections if each.kind == kind)
        return next((each for each in alike if self.holds(each.condition, each.line)), None)

    def paragraphs(self, kind: str) -> list[Typeset]:
        section = self.section(kind)
        return [*map(self.of, section.paragraphs)] if section else []

    def text(self, section: Section | None) -> Typeset:
        paragraphs = [*map(self.of, section.paragraphs)] if section else []
        return Typeset(" ".join(paragraphs), " ".join(each.html for each in paragraphs))

    def needed(self, kind: str, line: Line) -> Typeset:
        if not (section := self.section(kind)):
            raise line.error(f"no ### {kind} fits this case. Add one without “if”.")
        return self.text(section)

    def _value(self, name: str, line: Line) -> object:
        if any(section.kind == f"@{name}" for section in self.step.sections):
            rest = [s for s in self.step.sections if s.kind != f"@{name}"]  # so none loops
            inner = _Filling(replace(self.step, sections=rest), self.facts)
            return inner.text(self.section(f"@{name}"))
        return self._fact(name, line)

    def _fact(self, name: str, line: Line) -> object:
        if name not in self.facts:
            known = ", ".join(self.facts) or "none"
            raise line.error(f"there is no value {quoted(name)}. This picture gives: {known}.")
        value = self.facts[name]
        return value.item() if isinstance(value, np.generic) else value


def _question(words: _Filling, figure: Figure, prose: Prose) -> Question | None:
    if not (asked := words.section("Question")):
        return None
    ask, listed = figure.ask, [*enumerate(asked.options)]
    answers = ask.answers or [
        i
        for i, option in listed
        if option.right_if == "x"
        or (option.right_if != " " and words.holds(option.right_if, asked.line))
    ]
    if not answers:
        raise asked.line.error("this question has no answer. Mark one option with [x].")
    unset = {name: False for facts in ask.slips.values() for name in facts}

    def hint(facts: Facts) -> Typeset:
        filling = replace(words, facts={**unset, **words.facts, **facts})
        return filling.text(filling.section("Hint"))

    remarks = {i: words.of(option.hint) for i, option in listed if option.hint and i not in answers}
    return Question(
        words.text(asked),
        ask.kind,
        answers,
        words.needed("Why", asked.line),
        figure.panels if ask.panels is None else ask.panels,
        [prose, *(figure.blocks if ask.blocks is None else ask.blocks)],
        ask.options or [words.of(option.words) for option in asked.options],
        remarks | {slip: hint(facts) for slip, facts in ask.slips.items()},
        hint({}),
        figure.charts if ask.charts is None else ask.charts,
    )
