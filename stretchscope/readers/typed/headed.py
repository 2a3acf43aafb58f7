"""Adjacency lists with punctuation: A: B C, A -> B(4), C(2), or 1 2,4 3,9."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Draft
from stretchscope.readers.numbers import is_number
from stretchscope.readers.typed.arrows import ARROW
from stretchscope.readers.typed.lists import Entry, Lists
from stretchscope.readers.typed.text import (
    NUMBER,
    QUOTED,
    WEIGHT_WORD,
    Fit,
    Guess,
    Line,
    Text,
    skip_title,
    unquoted,
)

_WORD = rf'(?:(?!{ARROW})[^ ,;:=()\[\]{{}}<>|"]){{1,200}}+'
_NAME = rf"{QUOTED}|{_WORD}"
_WORDS = rf"{QUOTED}|{_WORD}(?: {_WORD}){{0,6}}?"
_HEAD = re.compile(
    rf"(?:[-*•] )?(?:\w{{1,20}}[\[(]({_NAME})[\])]|({_WORDS}))"
    rf"(?P<mark> ?(?:: ?)?(?:{ARROW}) ?| ?[:=|] ?| [-–—]{{1,2}} |$)"
)
_BARE_HEAD = re.compile(rf"()({_NAME})(?P<mark> |$)")
_PREFIX = re.compile(r"(?i)^(?:adjacency list of |neighbou?rs of )?(?:vertex|node) ")
_NOBODY = re.compile(r"(?i)(?:^| ?(?:->|→) ?)(?:none|null|nil|[-–—∅/]|set\(\))$")
_GAP = rf"(?: ?(?:[,;]|{ARROW}) ?| |$)"
_EDGES_IN_A_ROW = re.compile(rf"[,;] ?{_WORD} ?(?:{ARROW})")
_WEIGHT = rf"{WEIGHT_WORD}({NUMBER})"


class Style(NamedTuple):
    item: re.Pattern[str]
    marked: bool = False  # the punctuation shows which numbers are weights


_STYLES = [
    Style(re.compile(rf"({_WORDS}) ?[(\[{{] ?{_WEIGHT} ?[)\]}}]{_GAP}"), True),  # B(4)
    Style(re.compile(rf"({_WORDS}) ?[:=] ?{_WEIGHT}{_GAP}"), True),  # B: 4
    Style(re.compile(rf"[(\[{{<] ?({_WORDS})(?: ?[,;:] ?| ){_WEIGHT} ?[)\]}}>]{_GAP}?")),  # (B, 4)
    Style(re.compile(rf"({_NAME}), ?({NUMBER})(?: ?; ?| |$)")),  # B,4 C,2
    Style(re.compile(rf"([^ ,;/-]{{1,200}}+)[/-]({NUMBER}){_GAP}")),  # B/4
    Style(re.compile(rf"({_WORDS}) ({NUMBER})(?: ?[,;] ?|$)")),  # B 4, C 2
    Style(re.compile(rf"({_NAME})(){_GAP}")),  # B C
    Style(re.compile(rf"({_WORDS})()(?: ?[,;] ?|$)")),  # New York, Boston
]
_IN_TURN = Style(re.compile(rf"({_NAME}),? ({NUMBER}){_GAP}"))  # B 4 C 2


def headed(text: Text) -> Iterator[Guess]:
    for pattern, styles in ((_HEAD, [*_STYLES, _IN_TURN]), (_BARE_HEAD, _STYLES[:4])):
        heads = [pattern.match(_PREFIX.sub("", line.text)) for line in text.head]
        marks = [found["mark"] if found else "" for found in heads]
        if 2 * sum(map(bool, marks)) < len(marks) or not marks:
            continue
        for titled in (False, True)[not marks[0] and pattern is _HEAD : 1 + (len(marks) > 1)]:
            if guesses := _guesses(text, pattern, styles, titled, "".join(marks[titled:])):
                yield from guesses
                return
        if pattern is _HEAD and all(": " in line.text + " " for line in text.head):
            lines = text.head
            style = max(styles, key=lambda s: sum(bool(_entry(x, _HEAD, s)) for x in lines))
            if 2 * sum(bool(_entry(line, _HEAD, style)) for line in lines) >= len(lines):
                yield _guess(text, pattern, style, False, Fit.BROKEN)


def _guesses(
    text: Text, head: re.Pattern[str], styles: list[Style], titled: bool, marks: str
) -> list[Guess]:
    """The best style with weights, and the best without."""
    found: list[tuple[tuple[bool, bool, float], Style, Lists]] = []
    for style in styles:
        with suppress(_Misfit):
            lines = islice(text.lines() if text.small else text.head, titled, None)
            lists = Lists(_entries(lines, head, style), text.limits)
            if lists.neighbours:
                found.append(
                    ((_credible(style, lists), lists.mirrored, lists.closure), style, lists)
                )
    guesses: dict[str, Guess] = {}
    for (credible, _, _), style, lists in sorted(found, key=lambda each: each[0], reverse=True):
        fit = _fit(lists, marks, text.small) if credible and not guesses else Fit.ASKED
        guess = _guess(text, head, style, titled, fit)
        guesses.setdefault(guess.shape, guess)
    return list(guesses.values())


def _credible(style: Style, lists: Lists) -> bool:
    """In "1: 2,3" the 3 is a neighbour, unless something shows it to be a weight."""
    if style in _STYLES[-2:]:
        return not lists.mixed
    named = not any(map(is_number, lists.neighbours))
    if style is _IN_TURN or style is _STYLES[4]:
        return lists.mirrored or (named and (lists.closure > 0 or style is _IN_TURN))
    return style.marked or named or lists.longest > 1 or lists.mirrored


def _fit(lists: Lists, marks: str, whole: bool) -> Fit:
    if lists.mirrored and lists.longest > 1:
        return Fit.SURE if lists.distinct else Fit.LIKELY
    if not marks.strip():  # 1 2,4 3,9
        known = lists.closure >= 0.25 or not whole or len(lists.entries) == 1
        return Fit.LIKELY if lists.longest > 1 and lists.distinct and known else Fit.ASKED
    if set(marks) <= set(":=|") or set(marks) <= set("|-–— "):  # GO:0005, a|b or Paris - Nord
        listed = lists.distinct and lists.longest > 1 and lists.closure >= 0.25
        return Fit.LIKELY if listed and "|" not in marks else Fit.ASKED
    if not lists.closure and any(" " in vertex for vertex in lists.vertices):
        return Fit.PLAUSIBLE  # as in "Dune: Part Two,Zendaya"
    return Fit.LIKELY


def _guess(text: Text, head: re.Pattern[str], style: Style, titled: bool, fit: Fit) -> Guess:
    shape = "adjacency" if style in _STYLES[-2:] else "weighted-adjacency"

    def read() -> Draft:
        text.limits.check_typed(len(text.utf8))
        lists = Lists(_entries(islice(text.lines(), titled, None), head, style), text.limits)
        title = text.head[0] if titled else None
        return skip_title(lists.draft("Adjacency lists", shape), title, text.limits)

    return Guess(shape, fit, read)


class _Misfit(InputError):
    """A line is not in the style that is being tried."""


def _entries(lines: Iterable[Line], head: re.Pattern[str], style: Style) -> Iterator[Entry]:
    for line in lines:
        if (entry := _entry(line, head, style)) is None:
            raise _Misfit(
                f"Line {line.number:,}: {quoted(line.text)} is not a list like the others. "
                "Write all as A: B, C, or all with weights as A: B(4), C(2)."
            )
        yield entry


def _entry(line: Line, head: re.Pattern[str], style: Style) -> Entry | None:
    text = _PREFIX.sub("", line.text)
    if not (start := head.match(text)):
        return None
    tail = _NOBODY.sub("", text[start.end() :].rstrip(",; "))
    if _EDGES_IN_A_ROW.search(tail):
        return None
    bare = tail[1:-1].strip() if tail[:1] + tail[-1:] in ("[]", "{}", "()") else tail
    for items in dict.fromkeys([bare, tail]):
        arcs, position = [], 0
        while position < len(items) and (item := style.item.match(items, position)):
            arcs.append((unquoted(_PREFIX.sub("", item[1])), item[2]))
            position = item.end()
        if position == len(items):
            return Entry(line.number, unquoted(start[1] or start[2]), arcs)
    return None
