"""What the grammars share: a text's lines, and a grammar's answer."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from engine.errors import quoted
from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.tables.bulk import COMMENT_MARKS
from stretchscope.readers.tables.rows import HEAD, LINE

NUMBER = r"[+−-]?(?:\d{1,30}+(?:\.\d{0,30}+)?|\.\d{1,30}+)(?:[eE][+-]?\d{1,4}+)?"
QUOTED = r""""[^"]{0,200}+"|'[^']{0,200}+'(?!\w)|“[^”]{0,200}+”|‘[^’]{0,200}+’(?!\w)"""
WEIGHT_WORD = r"(?i:(?:weight|wt|w|cost|length|distance|dist|label) ?[:=]? ?)?"
_REMARK = re.compile(r"[ \t](?:#(?!\w)|//)")
_SMALL = 1_000_000  # bytes, up to which every grammar may have a try at the whole text


class Guess(NamedTuple):
    """A way to read a text. Unless its grammar takes the text, it is only offered."""

    shape: str
    read: Callable[[], Draft]
    takes: bool = False
    doubt: bool = False  # it is as plausible as the table, so the offer is a warning
    flawed: bool = False  # the text has a mistake, which reading it will name


class Line(NamedTuple):
    number: int
    text: str


class Text:
    def __init__(self, utf8: bytes, limits: Limits) -> None:
        self.utf8, self.limits, self.small = utf8, limits, len(utf8) < _SMALL

    def every_line(self) -> Iterator[Line]:
        for number, found in enumerate(LINE.finditer(self.utf8), 1):
            yield Line(number, found[1].decode().strip())

    def lines(self) -> Iterator[Line]:
        """Without blanks and comments, and with single spaces."""
        for number, text in self.every_line():
            if text and not text.startswith(COMMENT_MARKS):
                yield Line(number, " ".join(_REMARK.split(text, maxsplit=1)[0].split()))

    @cached_property
    def head(self) -> list[Line]:
        return list(islice(self.lines(), HEAD))

    def without_title(self, draft: Draft) -> Draft:
        """A title that starts with a number may count the vertices."""
        number, title = self.head[0]
        draft.notes.append(f"Line {number:,}, {quoted(title)}, is skipped as a title.")
        if counts := re.match(r"(?:[nNV] ?= ?)?(\d{1,9})(?:$|,? \d+\b| (?:vert|node))", title):
            draft.number_up_to(int(counts[1]), self.limits)
        return draft


def unquoted(name: str) -> str:
    return name[1:-1] if name[:1] in "\"'“‘" and re.fullmatch(QUOTED, name) else name
