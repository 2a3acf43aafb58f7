"""A first line of counts, such as "n m", over a table that agrees with it."""

import re
from dataclasses import replace
from functools import partial
from itertools import islice

from engine.errors import WARNING, InputError
from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import attempt
from stretchscope.readers.numbers import whole
from stretchscope.readers.shapes import TABLES, Asked, offer
from stretchscope.readers.tables.edge_lists import HEADLESS
from stretchscope.readers.tables.matrices import AMBIGUOUS, edges_or_matrix, is_matrix
from stretchscope.readers.tables.rows import Row, Table
from stretchscope.readers.typed.bare import bare_rows
from stretchscope.readers.typed.text import Guess

_MOST_TYPED = 200_000


def counted(table: Table, asked: Asked) -> Guess | None:
    head, wanted = table.head, asked.shape == "counts"
    if len(head) < 2 or not (counts := _counts(head[0])):
        return None
    start, more = 1, _counts(head[1]) if len(counts) == 1 and len(head) > 2 else []
    if len(more) == 1:
        start, counts = 2, counts + more
    elif more and counts == [1] and len(more) != head[2].extent:
        start, counts = 2, more  # the 1 counts test cases
    width, widths = head[start - 1].extent, {row.extent for row in head[start:-1] or head[start:]}
    apart = widths != {width} or len(counts) == 1  # it cannot be a row of the table
    n, m = counts[0], counts[1] if counts[1:] else None
    if len(counts) == 3 and counts[0] == counts[1] and counts[2] >= len(head) - 1:
        m = counts[2]  # Matrix Market without its banner
    elif not apart and max(counts[2:], default=0) > n and not wanted:
        return None  # what follows n and m would be vertices
    if not (apart or wanted or table.may_have_rows(m or 0) or table.may_have_rows(n)):
        return None
    rest, inner = table.after(start), asked if asked.shape in TABLES else replace(asked, shape=None)
    if not (draft := _agreeing(rest, inner, n, m, apart)):
        if apart and n == len(rest.head) and is_matrix(rest):
            return Guess("counts", partial(_read, rest, inner), takes=True, flawed=True)
        if not wanted and not (m and width < min(widths) and len(widths) == 1):
            return None
        with attempt():
            if not wanted and len(_read(rest, inner, "edges").ids) > n + 1:
                return None  # an edge without its weight, more likely
        read = partial(_miscounted, table.at(head[0]), rest, inner, n, m or 0, wanted)
        return Guess("counts", read, takes=True, flawed=True)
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

    edge = could_be_edge and (table.separator in (",", ";") or asked.shape in TABLES)
    return Guess("counts", finish, takes=not edge, doubt=True)


def _read(rest: Table, asked: Asked, shape: str | None = None) -> Draft:
    if not (shape := asked.shape or shape) and not is_matrix(rest):
        for guess in (each for each in bare_rows(rest, False) if each.takes):
            return guess.read()
    return edges_or_matrix(rest, replace(asked, shape=shape))


def _counts(row: Row) -> list[int]:
    text = re.sub(r"\b[nmNMVE] ?= ?", "", " ".join(row.cells[:6])[:200])
    found = [whole(word) for word in text.replace(",", " ").split()]
    plain = None not in found and any(found[:1]) and len(found) <= 5
    return [count or 0 for count in found] if plain else []


def _agreeing(rest: Table, asked: Asked, n: int, m: int | None, apart: bool) -> Draft | None:
    if m and rest.may_have_rows(m):
        with attempt():
            draft = _edges(rest, asked, m)
            if len(draft.ends) == m and _within(draft, n, apart):
                return draft
    if apart:
        with attempt():
            draft = _read(rest, asked)
            if draft.shape != "edges":
                return draft if len(draft.ids) == n else None
            counts = (n, m) if m is None else (2 * m, n if len(draft.ids) == m else None)
            if len(draft.ends) in counts or (m is None and _within(draft, n, apart)):
                return draft if m is None or len(draft.ids) <= max(n, m) else None
    return None


def _edges(rest: Table, asked: Asked, m: int) -> Draft:
    """Contest problems put their question, such as a source, after the edges."""
    tail = list(islice(rest.rows(), m, m + 1)) if m < _MOST_TYPED else []
    asks = tail and tail[0].extent < rest.head[0].extent
    draft = _read(rest.like(islice(rest.rows(), m)) if asks else rest, asked, "edges")
    notes = [note for note in draft.notes if not note.startswith((AMBIGUOUS, HEADLESS))]
    if asks:
        notes.append(f"{rest.at(tail[0])} and any below it come after the edges, and are skipped.")
    return replace(draft, notes=notes, others=[])


def _within(draft: Draft, n: int, apart: bool) -> bool:
    numbers = [whole(name) for name in draft.ids]
    if apart or None in numbers:
        return len(numbers) <= n + apart
    return max(number or 0 for number in numbers) <= n - (0 in numbers)


def _miscounted(place: str, rest: Table, asked: Asked, n: int, m: int, wanted: bool) -> Draft:
    draft = _read(rest, asked, "edges")
    problem = (
        f"{place} counts {n:,} vertices and {m:,} edges, but "
        f"{len(draft.ends):,} edges on {len(draft.ids):,} vertices follow."
    )
    if len(draft.ends) <= m and not wanted:
        raise InputError(f"{problem} If the file is not truncated, correct that line or remove it.")
    return replace(draft, shape="counts", notes=[f"{WARNING}{problem} All are read.", *draft.notes])
