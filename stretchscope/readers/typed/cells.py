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
_TWO_PARTS = re.compile(r"([^<>→]{1,200}?)(?::| (?:[-–—]+|to)) (\w+)")


def has_header(table: TextTable) -> bool:
    with suppress(InputError):  # its quotes may be a grammar's
        if table.separator != " " and named_header(table) == 0:
            return not any(map(_NO_HEADING.search, table.head[0].cells))
    return False


def has_even_rows(table: TextTable) -> bool | None:
    """Whether the rows below any title have equally many cells, all whole names. None in doubt."""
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
    numbered = all(re.fullmatch(r"\w{3,}: \d+", cell) for cell in rows[0])  # Rocky: 2, Alien: 3
    weighted = all(is_number(re.split("[:=] ?", row[1])[-1]) for row in rows)
    if (len(rows[0]) == 2 and weighted and not numbered) or re.match(r"[\d.]+[,;] ", rows[0][1]):
        return False  # A, B: 4 or A-B, 4 or A-B<tab>4, B-C<tab>2
    plain = all(row[0].isalnum() and row[1].isalnum() for row in rows)
    if len(firsts) < len(rows) or (plain and len(rows[0]) > 3 and is_number(rows[0][2])):
        return True
    left, right = ([found for row in rows if (found := _TWO_PARTS.match(row[k]))] for k in (0, 1))
    if not any(len(found[1]) > 2 and not is_number(found[1]) for found in left + right):
        return False
    if right and (table.separator == "\t" or all(is_number("".join(row[2:3])) for row in rows)):
        return True
    by_hand = f"{table.separator} ".encode() in table.utf8[:2000]
    starts = {word for row in rows for cell in row for word in re.findall(r"^\w+", cell)}
    if starts.intersection(found[2] for found in left + right):  # as "Dune: Two" and "Two" would
        return None if right and not by_hand else False
    if len(rows) == 1 and left:
        return table.separator == "\t" or (len(rows[0]) == 2 and bool(right) and not by_hand)
    pairs = len(rows[0]) == 2 and not all(re.search(r"[\d)]$", "".join(row)) for row in rows)
    return len(left) < len(rows) or (pairs and bool(right)) or not by_hand
