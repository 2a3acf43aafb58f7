"""Adjacency and distance matrices, and telling them from edge lists."""

import re
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import NamedTuple

import numpy as np
import pyarrow.compute as pc

from engine.arrays import Ints
from engine.errors import WARNING, InputError, quoted
from stretchscope.readers.draft import UNLABELLED, Column, Draft, cells_of
from stretchscope.readers.escaping import unescaped
from stretchscope.readers.numbers import is_number, number
from stretchscope.readers.shapes import Asked, Curable, offer
from stretchscope.readers.suspicions import folded
from stretchscope.readers.tables.edge_lists import edge_list
from stretchscope.readers.tables.gaps import BLANKS, NO_EDGE, ZERO, is_entry, is_gap, stand_in
from stretchscope.readers.tables.heads import named_header, skipped, title_rows
from stretchscope.readers.tables.reshaping import from_frame, from_triangle
from stretchscope.readers.tables.rows import HEAD, Row, Table

AMBIGUOUS = "The table could be an edge list or a matrix."
_MOST_AMBIGUOUS = 4  # source, target, weight and time
_MISTYPED = re.compile(r"[OolI]|[^\d]?[\d.]*\d[\d.]*[^\d]?\d*")  # O, 3..5 or 4q


class Layout(NamedTuple):
    start: int  # the first row of numbers
    margin: int  # the first column of numbers
    n: int
    column_labels: list[str] | None = None
    row_labels: bool = False


def edges_or_matrix(table: Table, asked: Asked) -> Draft:
    if not table.head:
        raise InputError("The file is empty but for comments or blanks. List some edges in it.")
    wanted = asked.shape in ("matrix", "full-matrix")
    konect = any(c.lstrip("% ").startswith(("sym", "asym", "bip")) for c in table.comments.values())
    if not wanted and (konect or asked.ends or _names_its_ends(table)):
        return edge_list(table, asked)
    free = wanted or not asked.shape
    if free and (slip := _slip(table)):
        cure = "Correct it, with 0 for no edge and a blank for the corner between labels."
        raise Curable(f"{slip} is no number, in a matrix. {cure} {offer('edges')}", ["edges"])
    if free and not _is_hollow(table) and (reshaped := from_triangle(table) or from_frame(table)):
        square, note = reshaped
        labelled = not square.head[0].cells[0] and square.head[0].line == 0
        labels = square.head[0].cells[1:] if labelled else None
        n = len(square.head[0].cells) - labelled
        return _matrix(square, Layout(labelled, labelled, n, labels, labelled), [note], asked)
    title = _title(table)
    if (layout := _layout(table, title)) is None and wanted:
        cure = "Give it one row and one column for each vertex, or read it as edges."
        raise InputError(f"The table is not a square matrix of numbers. {cure}")
    if layout is None:
        return edge_list(table, asked)
    likely, ambiguous = _evidence(table, layout)
    as_matrix = wanted or (asked.shape is None and likely)
    notes = skipped(table, title)
    draft = _matrix(table, layout, notes, asked) if as_matrix else edge_list(table, asked)
    if ambiguous:
        why = "as asked" if asked.shape else "going by its diagonal and values"
        read, other = ("a matrix", "edges") if as_matrix else ("an edge list", "matrix")
        draft.others.append(other)
        draft.notes.append(f"{AMBIGUOUS} It is read as {read}, {why}. {offer(other)}")
    return draft


def _title(table: Table) -> int:
    """The rows above a matrix. One name for each column, as in "A B C", is no title."""
    if table.head[0].cells[0] == "[,1]" or not (title := title_rows(table)):
        return 0
    names, below = table.head[title - 1].cells, table.head[title:]
    prose = any(re.fullmatch("[a-z]{2,}|.*[:,]|", name) for name in names)
    return title - (not prose and len(below) == len(below[0].cells) == len(set(names)) > 2)


def _names_its_ends(table: Table) -> bool:
    """Not so where the header only labels a matrix, as v0, v1, v2 or a, b, c may."""
    if (header := named_header(table)) is None:
        return False
    stems = {cell.rstrip("0123456789") for cell in table.head[header].cells if len(cell) > 1}
    return len(stems) > 1 or not is_matrix(table)


def is_matrix(table: Table) -> bool:
    """Whether the table is surely one, so that no grammar gets a turn at its rows."""
    return bool(table.head and (_is_hollow(table) or _slip(table)))


def _is_hollow(table: Table) -> bool:
    """Whether it is a square in the usual frame, with no edge on its diagonal."""
    if not (layout := _layout(table, _title(table))) or "" in (layout.column_labels or ()):
        return False
    body = [row.cells[layout.margin :] for row in table.head[layout.start :]]
    square = layout.n > 2 and len(body) == min(layout.n, HEAD - layout.start)
    return square and all(len(row) >= layout.n and is_gap(row[i]) for i, row in enumerate(body))


def _slip(table: Table) -> str | None:
    """An odd cell and its place, where the table would be a matrix with a number there."""
    rows = table.head[(title := _title(table)) :]
    if len(rows) > max(len(row.cells) for row in rows) + 1:
        return None
    seen = [row.cells[: HEAD if i > 1 else None] for i, row in enumerate(rows)]
    words = {cell for cell in set().union(*seen) if not is_entry(cell)}
    odd = {(i, j): x for i, row in enumerate(seen) for j, x in enumerate(row) if x in words}
    top, side = ({at: x for at, x in odd.items() if not at[k] and at[1 - k]} for k in (0, 1))
    # Many words along the top or the side are labels, as is one that both have.
    lone = [each for each in (top, side) if len(each) == 1 and [*top.values()] != [*side.values()]]
    slips = [at for at in odd if all(at)] or [at for each in lone for at in each]
    slips += [(0, 0)] if (0, 0) in odd and not (top or side) else []
    if not 0 < len(slips) <= max(1, sum(map(len, seen)) // 12):
        return None
    mended = [row._replace(cells=[*row.cells]) for row in rows]
    for i, j in slips:
        mended[i].cells[j] = "0"
    (i, j), square = slips[0], table.like(mended)
    mistyped, labels = bool(_MISTYPED.fullmatch(odd[i, j])), [*map(number, rows[0].cells[1:])]
    corner = not (i or j or mistyped) and (len(odd[i, j]) > 1 or labels == sorted(labels))
    if corner and (found := _layout(table, title)) and found.row_labels:
        return None  # such as "id", between labels that are numbers
    if (at := _layout(square, 0)) and min(at.start + at.n, HEAD - title) == len(rows):
        likely = _evidence(square, at)[0] or (mistyped and at.n > 3)
        slipped = likely and i >= at.start and j >= at.margin and (at.n > 2 or mistyped)
    else:
        whole = table.like(table.head[:title] + mended)
        slipped = len(whole.head) > 3 and bool(from_triangle(whole))
    return f"{table.at(rows[i])}, cell {j + 1:,}: {quoted(odd[i, j])}" if slipped else None


def _evidence(table: Table, layout: Layout) -> tuple[bool, bool]:
    """Whether it is likely a matrix, and whether it could as well be edges."""
    body = table.head[layout.start :]
    cells = [row.cells[layout.margin : layout.margin + layout.n] for row in body]
    diagonal = {"".join(row[i : i + 1]) for i, row in enumerate(cells)}
    hollow = all(map(is_gap, diagonal)) and sum(map(str.isalpha, diagonal)) < 2  # not NA and None
    square = len(body) == layout.n or (len(table.head) == HEAD and layout.n > len(body))
    labels = layout.column_labels if layout.row_labels else None
    # pandas numbers the rows and columns of a table of edges in the same way.
    labelled = bool(labels) and labels not in (["0", "1"], ["0", "1", "2"])
    binary = all(is_gap(cell) or number(cell) == 1 for row in cells for cell in row)
    mirrored = cells == [list(column) for column in zip(*cells, strict=False)]
    if not square:  # a matrix with rows missing must not pass for an edge list
        return labelled or (layout.n > 3 and (hollow or binary) and len(body) > 1), False
    ambiguous = not labelled and layout.margin + layout.n <= _MOST_AMBIGUOUS
    symmetric = mirrored and layout.margin + layout.n > 3
    return not ambiguous or hollow or binary or symmetric, ambiguous


def _layout(table: Table, title: int) -> Layout | None:
    """Where the numbers would be if the table is a matrix."""
    rows = table.head[title:]
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rows)
    top, below = rows[0].cells[margin : rows[0].extent], rows[1:]
    side = ["".join(row.cells[margin : margin + 1]) for row in below]
    if not below:
        return None
    if top[0] == "[,1]":  # as R prints a matrix
        return Layout(title + 1, margin + 1, len(top)) if len(below) == len(top) else None
    blanks = len(below) <= len(top) and not any(map(is_number, top))  # or else trailing commas
    widest = max(len(row.cells) if blanks else row.extent for row in below) - margin
    # R, and any table split at spaces, leave out the corner.
    labels = top if widest == len(top) + 1 and top[0] and top[0] in side else top[1:]
    shared = max(len({*map(key, side)} & {*map(key, labels)}) for key in (str, folded))
    inner = [cell for row in below[:20] for cell in row.cells[margin + 1 : margin + 20]]
    numeric = 2 * sum(map(is_entry, inner)) > len(inner)
    if labels and numeric:
        matching = shared == len(side) and len(set(labels)) == len(labels)
        if all(map(is_number, labels)):
            diagonal = any(any(row.cells[margin + i :][:1]) for i, row in enumerate(below, 1))
            corner = labels is top or not top[0] or (not is_entry(top[0]) and len(labels) > 2)
            labelled = corner and matching and (diagonal or _count(labels))
        elif not top[0]:
            labelled = any(side) and not all(map(is_entry, labels))
        else:
            words = sum(not is_entry(x) for x in labels) > 1 or _are_words(labels, below)
            labelled = words and (matching or 2 * shared > len(labels))
        if labelled:
            return Layout(title + 1, margin + 1, len(labels), labels, True)
    if not all(is_entry(cell) for row in below[:1] for cell in row.cells[margin + 1 :]):
        return None
    extent = filled = max(row.extent for row in rows) - margin
    if any(len(row.cells) - margin >= len(rows) > extent for row in rows):
        extent = len(rows)  # the last columns are blank
    if 2 * sum(map(is_entry, side)) > len(side):
        if len(below) == filled == len(top) and _count(top):
            return Layout(title + 1, margin, filled, top)  # as pandas writes it without an index
        if all(map(is_entry, top)):
            return Layout(title, margin, extent)
        return Layout(title + 1, margin, len(top), top) if len(top) == filled else None
    if all(map(is_entry, top[1:])) and len({top[0], *side}) == len(rows) and extent > 2:
        return Layout(title, margin + 1, extent - 1, None, True)
    return None


def _count(labels: list[str]) -> bool:
    return len(labels) > 2 and any(labels == [*map(str, range(k, len(labels) + k))] for k in (0, 1))


def _are_words(labels: list[str], below: list[Row]) -> bool:
    """Labels such as x and NA could mean "no edge", but then they would recur among the entries."""
    words = {label for label in labels if not is_number(label)} - BLANKS
    return len(words) > 1 and not any(words.intersection(row.cells[1:]) for row in below)


def _matrix(table: Table, layout: Layout, notes: list[str], asked: Asked) -> Draft:
    n, margin = layout.n, layout.margin
    table.limits.check("vertices", n)
    places, names, columns, entries, count = [], [], [], [], 0
    triangle = len(table.head[layout.start].cells) - margin <= 1
    if_edges = "" if layout.row_labels else f" {offer('edges')}"
    marks: set[str] = set()
    ticked = all(is_gap(cell) for row in table.head[layout.start :] for cell in row.cells[margin:])
    no_edge = cells_of(list(NO_EDGE - {"x"} if ticked else NO_EDGE))  # with no number, x is an edge
    for i, row in enumerate(islice(table.rows(), layout.start, None)):
        if i >= n:
            problem = f"the matrix has more rows than its {n:,} columns"
            raise InputError(f"{table.at(row)}: {problem}. Make it square.{if_edges}")
        width = len(row.cells) - margin
        short = width < n and table.separator and not (triangle and width in (i, i + 1))
        if short or row.extent - margin > n:
            raise InputError(
                f"{table.at(row)} has {width:,} entries where the matrix needs {n:,}, so it is "
                "uneven or truncated. Give one for each vertex, with 0 for no edge."
            )
        cells = cells_of(row.cells[margin : margin + n])
        blank = pc.is_in(pc.utf8_lower(cells), no_edge)
        marks.update(pc.unique(cells.filter(blank)).to_pylist())
        found = np.flatnonzero(~np.asarray(pc.or_(blank, pc.match_substring_regex(cells, ZERO))))
        count += len(found)
        table.limits.check("edges", count // 2)
        places.append(table.at(row))
        names.append(row.cells[margin - 1] if layout.row_labels else str(i + 1))
        columns.append(found)
        entries += [row.cells[margin + j] for j in found.tolist()]
    if len(names) < n:
        raise InputError(
            f"The matrix has {n:,} columns but {len(names):,} rows, so it is truncated or not "
            f"square. Give each vertex a row.{if_edges}"
        )
    ids = layout.column_labels or names
    rows = np.repeat(np.arange(n), [len(found) for found in columns])
    reordered = layout.row_labels and names != ids
    sources = _order(names, ids, places, notes)[rows] if reordered else rows
    if not layout.column_labels and not layout.row_labels:
        notes.append(UNLABELLED)
    words = "".join(f"{quoted(mark)}, " for mark in sorted(marks) if mark.lower() not in BLANKS)
    notes.append(f"In the matrix, {words}0, a blank, inf and - mean that there is no edge.")
    entries = ["1" if entry.lower() in ("x", "true") else entry for entry in entries]
    kept, others = _finite(entries, count >= n * (n - 1), notes, asked)
    ends = np.column_stack([sources, np.concatenate(columns)])[kept]
    draft = Draft(f"{table.kind} matrix", ids, ends, lambda i: places[rows[kept[i]]], notes=notes)
    draft.ids, draft.semicolons = unescaped(ids, notes), table.separator == ";"
    weights = {"cell": Column(cells_of(entries).take(kept))}
    return replace(draft, attributes=weights, weight="cell", shape="matrix", others=others)


def _order(names: list[str], ids: list[str], places: list[str], notes: list[str]) -> Ints:
    """The column of each row."""
    if loosely := set(names) != set(ids) and len(set(map(folded, ids))) == len(ids):
        notes.append("Rows are matched to columns regardless of case and spacing.")
    index = {folded(label) if loosely else label: i for i, label in enumerate(ids)}
    order = [index.pop(folded(name) if loosely else name, -1) for name in names]
    if -1 in order:
        row, column = order.index(-1), min(set(range(len(ids))) - set(order))
        raise InputError(
            f"{places[row]}: the row {quoted(names[row])} has no column of its own, and the column "
            f"{quoted(ids[column])} no row. Label the rows and columns of a matrix alike."
        )
    return np.array(order)


def _finite(
    entries: list[str], complete: bool, notes: list[str], asked: Asked
) -> tuple[Ints, list[str]]:
    """The entries that do not stand for infinity, and the shape that would keep them all."""
    values = np.array([*map(cache(number), entries)])
    if asked.shape == "full-matrix" or not (found := stand_in(values, complete)):
        return np.arange(len(entries)), []
    largest, sure = found
    shown = entries[int(np.argmax(values == largest))]
    if not sure:
        notes.insert(0, f"{WARNING}{shown} is read as a weight. If it means no edge, write inf.")
        return np.arange(len(entries)), []
    notes.append(f"The repeated {shown} is read as infinity, so as no edge. {offer('full-matrix')}")
    return np.flatnonzero(values != largest), ["full-matrix"]
