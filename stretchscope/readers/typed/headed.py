"""Adjacency lists with punctuation: A: B C, A -> B(4), C(2), or 1 2,4 3,9."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import attempt
from stretchscope.readers.numbers import is_number
from stretchscope.readers.typed.arrows import ARROW
from stretchscope.readers.typed.lists import Entry, Lists
from stretchscope.readers.typed.text import NUMBER, QUOTED, WEIGHT_WORD, Guess, Line, Text, unquoted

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
Style = re.Pattern[str]  # of a line's head, or of one neighbour
Parse = tuple[Style, Lists]
_MARKED = [  # the punctuation shows which numbers are weights
    re.compile(rf"({_WORDS}) ?[(\[{{] ?{_WEIGHT} ?[)\]}}]{_GAP}"),  # B(4)
    re.compile(rf"({_WORDS}) ?[:=] ?{_WEIGHT}{_GAP}"),  # B: 4
]
_PAIRED = [
    re.compile(rf"[(\[{{<] ?({_WORDS})(?: ?[,;:] ?| ){_WEIGHT} ?[)\]}}>]{_GAP}?"),  # (B, 4)
    re.compile(rf"({_NAME}), ?({NUMBER})(?: ?; ?| |$)"),  # B,4 C,2
]
_SLASHED = re.compile(rf"([^ ,;/-]{{1,200}}+)[/-]({NUMBER}){_GAP}")  # B/4
_SPACED = re.compile(rf"({_WORDS}) ({NUMBER})(?: ?[,;] ?|$)")  # B 4, C 2
_PLAIN = [re.compile(rf"({_NAME})(){_GAP}"), re.compile(rf"({_WORDS})()(?: ?[,;] ?|$)")]
_IN_TURN = re.compile(rf"({_NAME}),? ({NUMBER}){_GAP}")  # B 4 C 2
_STYLES = [*_MARKED, *_PAIRED, _SLASHED, _SPACED, *_PLAIN, _IN_TURN]


def headed(text: Text, asked: bool, also_edges: bool) -> Iterator[Guess]:
    """Lines that are `also_edges` are lists only if they give each edge from both ends."""
    for head, styles in ((_HEAD, _STYLES), (_BARE_HEAD, _MARKED + _PAIRED)):
        heads = [head.match(_PREFIX.sub("", line.text)) for line in text.head]
        marks = [found["mark"] if found else "" for found in heads]
        if 2 * sum(map(bool, marks)) < len(marks) or not marks:
            continue
        for titled in (False, True)[not marks[0] and head is _HEAD : 1 + (len(marks) > 1)]:
            found = _parses(text, head, styles, titled)
            for i, (style, lists) in enumerate(found):
                listed = not i and _is_credible(style, lists)
                listed = listed and _are_lists(lists, "".join(marks[titled:]), text.small)
                takes = listed and (not also_edges or (lists.mirrored and lists.longest > 1))
                if listed or asked:
                    yield _guess(text, head, style, titled)._replace(takes=takes)
            if found:
                return
        if head is _HEAD and all(": " in line.text + " " for line in text.head):
            fitting = {s: sum(bool(_entry(line, head, s)) for line in text.head) for s in styles}
            if 2 * fitting[style := max(styles, key=fitting.__getitem__)] >= len(text.head):
                yield _guess(text, head, style, False)._replace(takes=True, flawed=True)


def _parses(text: Text, head: Style, styles: list[Style], titled: bool) -> list[Parse]:
    """The styles that fit every line, the credible ones first."""
    found = []
    for style in styles:
        with attempt():
            lines = islice(text.lines() if text.small else text.head, titled, None)
            if (lists := Lists(_entries(lines, head, style), text.limits)).neighbours:
                found.append((style, lists))
    return sorted(found, key=lambda x: (not _is_credible(*x), not x[1].mirrored, -x[1].closure))


def _is_credible(style: Style, lists: Lists) -> bool:
    """In "1: 2,3" the 3 is a neighbour, unless something shows it to be a weight."""
    if style in _PLAIN:
        return not lists.mixed
    named = not any(map(is_number, lists.neighbours))
    if style in (_IN_TURN, _SLASHED):
        return lists.mirrored or (named and (lists.closure > 0 or style is _IN_TURN))
    return style in _MARKED or named or lists.longest > 1 or lists.mirrored


def _are_lists(lists: Lists, marks: str, whole: bool) -> bool:
    """Where the mark after a vertex may be part of a name, the neighbours must be vertices."""
    if lists.mirrored and lists.longest > 1:
        return True
    listed, known = lists.distinct and lists.longest > 1, lists.closure >= 0.25
    if not marks.strip():  # 1 2,4 3,9
        return listed and (known or not whole or len(lists.entries) == 1)
    if "|" in marks or set(marks) <= set(":=") or set(marks) <= set("-–— "):
        return listed and known and "|" not in marks  # GO:0005, a|b or Paris - Nord
    return lists.closure > 0 or not any(" " in vertex for vertex in lists.vertices)


def _guess(text: Text, head: Style, style: Style, titled: bool) -> Guess:
    shape = "adjacency" if style in _PLAIN else "weighted-adjacency"

    def read() -> Draft:
        text.limits.check_typed(len(text.utf8))
        lists = Lists(_entries(islice(text.lines(), titled, None), head, style), text.limits)
        draft = lists.draft("Adjacency lists", shape)
        return text.without_title(draft) if titled else draft

    return Guess(shape, read)


def _entries(lines: Iterable[Line], head: Style, style: Style) -> Iterator[Entry]:
    for line in lines:
        if (entry := _entry(line, head, style)) is None:
            raise InputError(
                f"Line {line.number:,}: {quoted(line.text)} is not a list like the others. "
                "Write all as A: B, C, or all with weights as A: B(4), C(2)."
            )
        yield entry


def _entry(line: Line, head: Style, style: Style) -> Entry | None:
    text = _PREFIX.sub("", line.text)
    if not (start := head.match(text)):
        return None
    tail = _NOBODY.sub("", text[start.end() :].rstrip(",; "))
    if _EDGES_IN_A_ROW.search(tail):
        return None
    bare = tail[1:-1].strip() if tail[:1] + tail[-1:] in ("[]", "{}", "()") else tail
    for items in dict.fromkeys([bare, tail]):
        arcs, position = [], 0
        while position < len(items) and (item := style.match(items, position)):
            arcs.append((unquoted(_PREFIX.sub("", item[1])), item[2]))
            position = item.end()
        if position == len(items):
            return Entry(line.number, unquoted(start[1] or start[2]), arcs)
    return None
