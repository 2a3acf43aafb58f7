"""Whether tabs, commas or semicolons divide a text, before any grammar looks inside its cells."""

import re
from contextlib import suppress

from engine.errors import InputError
from stretchscope.readers.numbers import is_number
from stretchscope.readers.tables.heads import named_header, title_rows
from stretchscope.readers.tables.rows import TextTable
from stretchscope.readers.typed.arrows import ARROW

_NO_HEADING = re.compile(r"[(\[{][^)\]}]{0,99}$|[(\[] ?[\d.]+ ?[)\]]")  # [(u, v)] or u(4), v(2)
_CUT = re.compile(rf"^(?:{ARROW}|[-–—:=•*]+$|to$)|(?:{ARROW}|:| [-–—]|[(\[{{][^)\]}}]{{0,99}})$")
_TWO_PARTS = re.compile(rf"(.{{1,200}}?)(?::| (?:{ARROW}|[-–—]+|to)) (\w+)")


def has_header(table: TextTable) -> bool:
    with suppress(InputError):  # its quotes may be a grammar's
        if table.separator != " " and named_header(table) == 0:
            return not any(map(_NO_HEADING.search, table.head[0].cells))
    return False


def has_even_rows(table: TextTable) -> bool:
    """Whether the rows below any title have the same number of cells, and these are whole names."""
    rows = []
    with suppress(InputError):
        if table.separator in ("\t", ",", ";") and table.head:
            rows = [row.cells for row in table.head[title_rows(table) :]]
    if len({*map(len, rows)}) != 1 or len(rows[0]) < 2:
        return False
    if all(any(map(_CUT.search, row[:2])) for row in rows):  # (A, B) or A:<tab>B
        return False
    firsts = {row[0] for row in rows}
    if firsts & {cell for row in rows for cell in row[1:3]}:  # as the "A: B" of "A: B, C" never is
        return True
    if len(rows[0]) == 2 and all(is_number(re.split("[:=] ?", row[1])[-1]) for row in rows):
        return False  # A, B: 4 or A-B, 4
    by_hand = f"{table.separator} ".encode() in table.utf8[:2000]
    return len(firsts) < len(rows) or (len(rows) > 1 and not by_hand and _parts_are_no_names(rows))


def _parts_are_no_names(rows: list[list[str]]) -> bool:
    """Such as the "Two" of "Dune: Two", which nowhere starts a cell."""
    parts = [found for row in rows for cell in row[:2] if (found := _TWO_PARTS.match(cell))]
    starts = {word for row in rows for cell in row for word in re.findall(r"^\w+", cell)}
    wordy = any(len(found[1]) > 2 and not is_number(found[1]) for found in parts)
    return wordy and not starts.intersection(found[2] for found in parts)
