"""Adjacency lists without punctuation, which only their content tells from a table of edges."""

from collections.abc import Iterator, Sequence
from itertools import islice

from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number, whole
from stretchscope.readers.tables.rows import HEAD, Row, Table, line_breaks
from stretchscope.readers.typed.lists import Entry, Lists
from stretchscope.readers.typed.text import Fit, Guess, Text

_WIDEST_EDGE = 3
_MOST_TRIED = 20_000  # rows of a table that is as regular as a table of edges


def bare_rows(table: Table, asked: bool) -> Iterator[Guess]:
    """A vertex and its neighbours in each row, perhaps with their number, perhaps with weights."""
    widths = {row.extent for row in table.head}
    distinct = len({row.cells[0] for row in table.head}) == len(table.head)
    if not asked and (not distinct or max(widths, default=0) < _WIDEST_EDGE):
        return
    regular = not asked and len(table.head) == HEAD and len(widths) == 1
    if regular and (max(widths) > HEAD or next(islice(table.rows(), _MOST_TRIED, None), None)):
        return
    rows = _without_degrees(
        [row._replace(cells=[*filter(None, row.cells)]) for row in table.rows()]
    )
    ragged = len({len(row.cells) for row in rows if len(row.cells) > 1}) > 1
    if all(len(row.cells) % 2 and all(map(is_number, row.cells[2::2])) for row in rows):
        pairs = (Entry(i, c[0], [*zip(c[1::2], c[2::2], strict=True)]) for i, c, _ in rows)
        weighted = Lists(pairs, table.limits)
        yield _guess(weighted, "weighted-adjacency", _weighted_fit(weighted, ragged), table)
    plain = Lists((Entry(i, c[0], [(v, "") for v in c[1:]]) for i, c, _ in rows), table.limits)
    yield _guess(plain, "adjacency", _plain_fit(plain, ragged), table)


def _guess(lists: Lists, shape: str, fit: Fit, table: Table) -> Guess:
    def read() -> Draft:
        draft = lists.draft("Adjacency lists", shape, table.unit)
        draft.notes.insert(0, "Each row is read as a vertex and then its neighbours.")
        if len({len(entry.arcs) for entry in lists.entries}) == 1:
            draft.others.append("edges")
        return draft

    return Guess(shape, fit if lists.distinct else Fit.ASKED, read)


def _without_degrees(rows: list[Row]) -> list[Row]:
    counted = len({len(row.cells) for row in rows}) > 1 and any(
        all(row.cells[1:2] == [f"{(len(row.cells) - 2) / each:g}"] for row in rows)
        for each in (1, 2)
    )
    return [row._replace(cells=[row.cells[0], *row.cells[2:]]) for row in rows] if counted else rows


def _later_are_vertices(lists: Lists) -> bool:
    """Whether what would be extra columns of an edge list holds names from its first two."""
    ends = lists.vertices | {entry.arcs[0][0] for entry in lists.entries if entry.arcs}
    return any(v in ends for entry in lists.entries for v, _ in entry.arcs[1:])


def _weighted_fit(lists: Lists, ragged: bool) -> Fit:
    if lists.longest < 2:
        return Fit.ASKED
    if lists.mirrored:
        return Fit.SURE
    if not any(map(is_number, lists.neighbours)) and (ragged or _later_are_vertices(lists)):
        return Fit.LIKELY
    return Fit.PLAUSIBLE if ragged and not lists.mixed else Fit.ASKED


def _plain_fit(lists: Lists, ragged: bool) -> Fit:
    rows = [[u, *(v for v, _ in arcs)] for _, u, arcs in lists.entries]
    if lists.mixed or any(len(set(row)) < len(row) for row in rows):
        return Fit.LIKELY if lists.mirrored and ragged else Fit.ASKED
    numeric = all(map(is_number, lists.vertices))
    if numeric and any(whole(v) is None for v in lists.neighbours):
        return Fit.ASKED
    if lists.mirrored:
        as_edges = {frozenset(row[:2]) for row in rows}
        square = numeric and all(row[i : i + 1] == ["0"] for i, row in enumerate(rows))
        innocent = numeric and lists.longest == 2 and len(as_edges) == len(rows)
        return Fit.DOUBT if not ragged and (square or innocent) else Fit.LIKELY
    if not ragged:
        if numeric:
            closed = lists.closure == 1 and any(len(row) == 1 for row in rows)
            return Fit.LIKELY if closed and lists.longest > 1 else Fit(lists.closure == 1)
        if not (lists.closure and _later_are_vertices(lists)):
            return Fit.ASKED
        return Fit.LIKELY if any(len(row) == 1 for row in rows) else Fit.DOUBT
    if lists.closure == 1 or (not numeric and _later_are_vertices(lists) and lists.closure > 0.3):
        return Fit.LIKELY
    return Fit.LIKELY if numeric and lists.longest > 2 and lists.closure > 0.6 else Fit.PLAUSIBLE


def by_position(
    rows: Sequence[tuple[int, list[tuple[str, str]]]], limits: Limits
) -> tuple[Lists, bool] | None:
    """The i-th row has the neighbours of vertex i, from 0 or from 1. Also, whether all are in range."""
    named = {whole(v) for _, arcs in rows for v, _ in arcs}
    numbers = {v for v in named if v is not None}
    if not numbers or None in named:
        return None
    readings = [
        Lists((Entry(line, str(i), arcs) for i, (line, arcs) in enumerate(rows, first)), limits)
        for first in (0, 1)
    ]
    best = max(readings, key=lambda lists: (lists.mirrored, lists.closure))
    return best, best.closure == 1


def metis(text: Text, asked: bool) -> Guess | None:
    """A line "n m", perhaps with a code for weights, then a line for each vertex, blank or not."""
    sizes = [whole(cell) for cell in text.head[0].text.split()[:5]] if text.head else []
    counts = [size for size in sizes if size is not None]
    headed = 2 <= len(counts) == len(sizes) <= 4 and counts[2:3] in _CODES
    n, m, code, extra = [*counts, 0, 0][:4] if headed else (0, 0, 0, 0)
    headed = headed and m > 0 and n // 2 <= line_breaks(text.utf8) <= 2 * n + HEAD
    if not (headed or asked):
        return None
    skipped = (code >= 100) + (code // 10 % 10) * max(extra, 1)  # a vertex's size and weights
    rows = []
    for number, line in text.every_line():
        if number >= text.head[0].number + headed and not line.startswith(("%", "#")):
            cells = line.replace(",", " ").split()[skipped:]
            weights = cells[1::2] if code % 10 else [""] * len(cells)
            rows.append((number, [*zip(cells[:: 1 + code % 10], weights, strict=False)]))
    while len(rows) > n and not rows[-1][1]:
        rows.pop()
    text.limits.check("vertices", len(rows) if asked else 0)
    agrees = headed and len(rows) <= n and sum(len(arcs) for _, arcs in rows) == 2 * m
    if not (agrees or asked) or not (
        found := by_position(rows + [(0, [])] * (n - len(rows)), text.limits)
    ):
        return None
    lists = found[0]
    fit = Fit.SURE if agrees and lists.mirrored else Fit.ASKED
    return Guess("metis", fit, lambda: lists.draft("METIS", "metis"))


_CODES = [[], *([code] for code in (0, 1, 10, 11, 100, 101, 110, 111))]
