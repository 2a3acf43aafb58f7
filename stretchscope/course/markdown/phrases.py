"""A paragraph of Markdown with @placeholders, and how it is filled in."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from engine.errors import InputError, quoted
from engine.notation import number
from stretchscope.course.markdown.formulas import formula, lowered
from stretchscope.scenes.styles import PALETTE
from stretchscope.scenes.text import Typeset, as_html

MARKDOWN = MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, allow_labels=False)
NAME = r"[a-z][a-z0-9]*(?:_[a-z][a-z0-9]*)*"

_IN_PROSE = re.compile(rf"@@|@({NAME})(?:\{{([^|{{}}]*)\|([^|{{}}]*)\}})?")
_IN_FORMULA = re.compile(f"@({NAME})")
_SLOT = re.compile(r"(<mtext>)?\0(\d+)\0(?(1)</mtext>)")
_ALTERNATIVE = re.compile("\1(.*?)\1")  # control characters fence a formula's plain form
_BEFORE_PUNCTUATION = re.compile(r"(<math (?:(?!</math>).)*</math>)((?:</\w+>)*)([.,;:?!)'’]+)")
_MARKS = {"strong": "**", "em": ""}


@dataclass(frozen=True)
class Line:
    file: str
    number: int

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.file}, line {self.number}: {cause}")


@dataclass(frozen=True)
class _Slot:
    name: str
    line: Line
    nouns: Sequence[str] = ()  # for one, and for any other number

    def written(self, value: object) -> str:
        text = f"{value:,}" if isinstance(value, int) else value
        text = number(value) if isinstance(value, float) else text
        text = text if isinstance(text, str) else str(text)
        return f"{text} {self.nouns[value != 1]}" if self.nouns else text


class Phrase:
    """An inline token or a displayed formula, compiled once into HTML and into plain markup."""

    def __init__(self, token: Token, line: Line) -> None:
        self.line, self._slots, self._html, self.plain = line, list[_Slot](), "", ""
        closings = []
        for part in token.children if token.type == "inline" and token.children else [token]:
            if part.nesting > 0:
                opening, closing = self._tags(part, line)
                closings.append(closing)
                self._add(*opening)
            elif part.nesting < 0:
                self._add(*closings.pop())
            elif part.type in ("softbreak", "hardbreak"):
                line = Line(line.file, line.number + 1)
                self._add(" ", " ")
            elif part.type.startswith("math"):
                self._add(*self._formula(part, line))
            elif part.type == "code_inline":
                self._add(f"<code>{html.escape(part.content)}</code>", part.content)
            else:
                self._add(*self._words(part.content, line))
        # A line must not break between a formula and its full stop.
        self._html = _BEFORE_PUNCTUATION.sub(self._kept_together, self._html)

    def filled(self, value_of: Callable[[str, Line], object]) -> Typeset:
        values = [slot.written(value_of(slot.name, slot.line)) for slot in self._slots]

        def plain(text: str) -> str:
            return lowered(_SLOT.sub(lambda at: values[int(at[2])], text))

        def marked_up(at: re.Match[str]) -> str:
            value = values[int(at[2])]
            if not at[1]:
                return as_html(value)
            if re.fullmatch(r"[\d.,∞]+", value):
                return f"<mn>{value}</mn>"
            return f"<mtext><span>{as_html(value)}</span></mtext>"  # Chromium stacks its children

        def alternative(at: re.Match[str]) -> str:
            return html.escape(plain(at[1])).replace("⟦", "⟪").replace("⟧", "⟫")

        whole = _SLOT.sub(marked_up, _ALTERNATIVE.sub(alternative, self._html))
        return Typeset(plain(self.plain), whole)

    def _add(self, marked_up: str, plain: str) -> None:
        self._html, self.plain = self._html + marked_up, self.plain + plain

    def _slot(self, name: str, line: Line, nouns: Sequence[str] = ()) -> str:
        self._slots.append(_Slot(name, line, nouns))
        return f"\0{len(self._slots) - 1}\0"

    def _words(self, text: str, line: Line) -> tuple[str, str]:
        def slot(at: re.Match[str]) -> str:
            return self._slot(at[1], line, at.group(2, 3) if at[2] else ()) if at[1] else "@"

        if "$" in text:
            raise line.error("a formula has no closing $.")
        text = _IN_PROSE.sub(slot, text)
        return html.escape(text, quote=False), text

    def _formula(self, token: Token, line: Line) -> tuple[str, str]:
        latex = " ".join(token.content.split())
        try:
            inside, plain = formula(_IN_FORMULA.sub(r"{\\text{@\1}}", latex))
        except ValueError as cause:
            raise line.error(f"cannot set the formula {quoted(latex)}: {cause}.") from None
        slots = {name: self._slot(name, line) for name in _IN_FORMULA.findall(latex)}
        inside, plain = (_IN_FORMULA.sub(lambda at: slots[at[1]], x) for x in (inside, plain))
        display = ' display="block"' * (token.type == "math_block")
        return f'<math alttext="\1{plain}\1"{display}>{inside}</math>', plain

    @staticmethod
    def _tags(token: Token, line: Line) -> tuple[tuple[str, str], tuple[str, str]]:
        if token.tag in _MARKS:
            return (f"<{token.tag}>", _MARKS[token.tag]), (f"</{token.tag}>", _MARKS[token.tag])
        target = str(token.attrs["href"])
        if target.startswith(("https://", "http://")):
            link = f'<a href="{html.escape(target)}" target="_blank" rel="noopener">'
            return (link, ""), ("</a>", "")
        if target not in PALETTE:
            raise line.error(f"there is no colour {quoted(target)}. Use {', '.join(PALETTE)}.")
        return (f'<span class="ss-tint ss-{target}">', f"«{target}:"), ("</span>", "»")

    @staticmethod
    def _kept_together(at: re.Match[str]) -> str:
        return at[0] if at[2] else f'<span class="ss-unbroken">{at[0]}</span>'
