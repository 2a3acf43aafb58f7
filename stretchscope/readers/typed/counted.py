"""A first line of counts, such as "n m", over a table that agrees with it."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from engine.errors import WARNING, InputError
from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import attempt
from stretchscope.readers.numbers import whole
from stretchscope.readers.shapes import offer
from stretchscope.readers.tables.edge_lists import HEADLESS
from stretchscope.readers.tables.matrices import AMBIGUOUS
from stretchscope.readers.tables.rows import Row, Table
from stretchscope.readers.typed.text import Fit, Guess

_MOST_TYPED = 200_000
Reader = Callable[[Table, str | None], Draft]  # of the rest, in a shape or as it sees fit


def counted(table: Table, read: Reader, asked: bool) -> Guess | None:
    head = table.head
    if len(head) < 2 or not (counts := _counts(head[0])):
        return None
    start = 1
    more = _counts(head[1]) if len(counts) == 1 and len(head) > 2 else []
    if len(more) == 1:
        start, counts = 2, counts + more
    elif more and counts == [1] and len(more) != head[2].extent:
        start, counts = 2, more  # the 1 counts test cases
    width, widths = head[start - 1].extent, {row.extent for row in head[start:-1] or head[start:]}
    apart = widths != {width} or len(counts) == 1  # it cannot be a row of the table
    n, m = counts[0], counts[1] if counts[1:] else None
    if len(counts) == 3 and counts[0] == counts[1] and counts[2] >= len(head) - 1:
        m = counts[2]  # Matrix Market without its banner
    elif not apart and max(counts[2:], default=0) > n and not asked:
        return None  # what follows n and m would be vertices
    if not (apart or asked or table.may_have_rows(m or 0) or table.may_have_rows(n)):
        return None
    rest = table.after(start)
    found = _agreeing(rest, read, n, m, apart)
    if found is None:
        if not asked and not (m and width < min(widths) and len(widths) == 1):
            return None
        return _disagreeing(table, rest, read, n, m, asked)
    draft = found
    could_be_edge = not apart and all(whole(name) is not None for name in draft.ids[:2])

    def finish() -> Draft:
        if m is not None or n != len(draft.ends):
            draft.number_up_to(n, table.limits)
        said = f"{table.at(head[start - 1])} is read as counts, since the rest agrees with it."
        if could_be_edge and draft.shape == "edges":
            said = f"{WARNING}{said} {offer('headless')}"
            draft.others.append("headless")
        draft.notes.insert(0, said)
        draft.format, draft.shape = f"{draft.format} under a line of counts", "counts"
        return draft

    doubtful = Fit.DOUBT if table.separator in (",", ";") else Fit.LIKELY
    return Guess("counts", doubtful if could_be_edge else Fit.SURE, finish)


def _counts(row: Row) -> list[int]:
    text = re.sub(r"\b[nmNMVE] ?= ?", "", " ".join(row.cells[:6])[:200])
    found = [whole(word) for word in text.replace(",", " ").split()]
    counts = [count for count in found if count is not None]
    return counts if len(counts) == len(found) <= 5 and counts and counts[0] else []


def _agreeing(rest: Table, read: Reader, n: int, m: int | None, apart: bool) -> Draft | None:
    if m and rest.may_have_rows(m):
        with attempt():
            draft = _edges(rest, read, m)
            if len(draft.ends) == m and _within(draft, n, apart):
                return draft
    if apart:
        with attempt():
            draft = read(rest, None)
            if draft.shape != "edges":
                return draft if len(draft.ids) == n else None
            counts = (n, m) if m is None else (2 * m, n if len(draft.ids) == m else None)
            if len(draft.ends) in counts or (m is None and _within(draft, n, apart)):
                return draft if m is None or len(draft.ids) <= max(n, m) else None
    return None


def _edges(rest: Table, read: Reader, m: int) -> Draft:
    """Contest problems put their question, such as a source, after the edges."""
    tail = list(islice(rest.rows(), m, m + 1)) if m < _MOST_TYPED else []
    if tail and tail[0].extent < rest.head[0].extent:
        draft = read(rest.like(islice(rest.rows(), m)), "edges")
        draft.notes.append(
            f"{rest.at(tail[0])} and any below it come after the edges, and are skipped."
        )
    else:
        draft = read(rest, "edges")
    notes = [note for note in draft.notes if not note.startswith((AMBIGUOUS, HEADLESS))]
    return replace(draft, notes=notes, others=[], ambiguous=False)


def _within(draft: Draft, n: int, apart: bool) -> bool:
    numbers = [whole(name) for name in draft.ids]
    if apart or None in numbers:
        return len(numbers) <= n + apart
    return max(number or 0 for number in numbers) <= n - (0 in numbers)


def _disagreeing(
    table: Table, rest: Table, read: Reader, n: int, m: int | None, asked: bool
) -> Guess | None:
    try:
        draft = read(rest, "edges")
    except InputError as error:
        problem = str(error)
    else:
        if len(draft.ids) > n + 1 and not asked:
            return None  # an edge without its weight, more likely
        problem = (
            f"{table.at(table.head[0])} counts {n:,} vertices and {m or 0:,} edges, but "
            f"{len(draft.ends):,} edges on {len(draft.ids):,} vertices follow."
        )
        if asked or len(draft.ends) > (m or 0):
            draft.notes.insert(0, f"{WARNING}{problem} All are read.")
            draft.shape = "counts"
            return Guess("counts", Fit.BROKEN, lambda: draft)
        problem += " If the file is not truncated, correct that line or remove it."

    def refuse() -> Draft:
        raise InputError(problem)

    return Guess("counts", Fit.BROKEN, refuse)
