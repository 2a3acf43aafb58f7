"""Adjacency lists without punctuation, which only their content tells from a table of edges."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from operator import attrgetter

from stretchscope.readers.draft import Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number, whole
from stretchscope.readers.tables.rows import HEAD, Row, Table, line_breaks
from stretchscope.readers.typed.lists import Entry, Lists
from stretchscope.readers.typed.text import Guess, Text

_CODES = [[], *([code] for code in (0, 1, 10, 11, 100, 101, 110, 111))]  # of METIS
_MOST_TRIED = 20_000  # rows of a table that is as regular as a table of edges


def bare_rows(table: Table, asked: bool) -> Iterator[Guess]:
    """A vertex and its neighbours in each row, perhaps with their number, perhaps with weights."""
    widths = {row.extent for row in table.head}
    distinct = len({row.cells[0] for row in table.head}) == len(table.head)
    if not asked and (not distinct or max(widths, default=0) < 3):
        return
    regular = not asked and len(table.head) == HEAD and len(widths) == 1
    if regular and (max(widths) > HEAD or next(islice(table.rows(), _MOST_TRIED, None), None)):
        return
    rows = _without_degrees([r._replace(cells=[*filter(None, r.cells)]) for r in table.rows()])
    ragged = len({len(row.cells) for row in rows if len(row.cells) > 1}) > 1
    if all(len(row.cells) % 2 and all(map(is_number, row.cells[2::2])) for row in rows):
        pairs = (Entry(i, c[0], [*zip(c[1::2], c[2::2], strict=True)]) for i, c, _ in rows)
        lists = Lists(pairs, table.limits)
        named = not any(map(is_number, lists.neighbours)) and (ragged or _later_are_vertices(lists))
        takes = lists.distinct and lists.longest > 1 and (lists.mirrored or named)
        if takes or asked or (ragged and lists.distinct and not lists.mixed):
            yield Guess("weighted-adjacency", partial(_draft, lists, table, "weighted-"), takes)
    lists = Lists((Entry(i, c[0], [(v, "") for v in c[1:]]) for i, c, _ in rows), table.limits)
    cells = [row.cells for row in rows]
    numeric = all(is_number(row[0]) for row in cells[1:] if row[1:])  # past a title or header
    simple = not lists.mixed and all(len(set(row)) == len(row) for row in cells)
    simple = simple and not (numeric and None in map(whole, lists.neighbours))
    if not (asked or (lists.distinct and (simple or (lists.mirrored and ragged)))):
        return
    known = _neighbours_are_vertices(lists, numeric, ragged)
    uneven = len({*map(len, cells)}) > 1 and lists.longest > 1
    takes = (known and uneven) or (lists.mirrored and (ragged or not _could_be_numbers(cells)))
    doubt = lists.mirrored or (known and not numeric)
    if known or ragged or asked:
        yield Guess("adjacency", partial(_draft, lists, table, ""), takes, doubt)


def _draft(lists: Lists, table: Table, kind: str) -> Draft:
    draft = lists.draft("Adjacency lists", f"{kind}adjacency", table.unit)
    draft.notes.insert(0, "Each row is read as a vertex and then its neighbours.")
    if len({len(entry.arcs) for entry in lists.entries}) == 1:
        draft.others.append("edges")
    return draft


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


def _neighbours_are_vertices(lists: Lists, numeric: bool, ragged: bool) -> bool:
    """Small numbers meet by chance, so more of them must have a list."""
    if numeric:
        return lists.closure == 1 or (ragged and lists.longest > 2 and lists.closure > 0.6)
    return _later_are_vertices(lists) and lists.closure > 0.3 * ragged


def _could_be_numbers(rows: list[list[str]]) -> bool:
    """Whether the rows are as good a matrix, or as good a table of weighted edges."""
    edges = {frozenset(row[:2]) for row in rows if len(row) == 3 and is_number(row[2])}
    return len(edges) == len(rows) or all(row[i : i + 1] == ["0"] for i, row in enumerate(rows))


def by_position(rows: Sequence[tuple[int, list[tuple[str, str]]]], limits: Limits) -> Lists | None:
    """The i-th row has the neighbours of vertex i, from 0 or from 1."""
    named = {whole(v) for _, arcs in rows for v, _ in arcs}
    if not named or None in named:
        return None
    entries = ([Entry(at, str(i), arcs) for i, (at, arcs) in enumerate(rows, k)] for k in (0, 1))
    return max((Lists(each, limits) for each in entries), key=attrgetter("mirrored", "closure"))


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
    lists = (agrees or asked) and by_position(rows + [(0, [])] * (n - len(rows)), text.limits)
    if lists and (lists.mirrored or asked):
        return Guess("metis", partial(lists.draft, "METIS", "metis"), takes=True)
    return None
