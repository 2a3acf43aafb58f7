"""Adjacency and distance matrices, and telling them from edge lists."""

from collections.abc import Callable
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np
import pyarrow.compute as pc

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Column, Draft, cells_of
from stretchscope.readers.escaping import unescaped
from stretchscope.readers.likeness import folded
from stretchscope.readers.numbers import is_number, number
from stretchscope.readers.tables.edge_lists import edge_list, named_header, skipped, title_rows
from stretchscope.readers.tables.rows import HEAD, Row, Table

_NO_EDGE = {"", "-", "–", "—", "∞", "inf", "+inf", "infinity"}
_ZERO = r"^[+-]?(0+[.,]?0*|[.,]0+)([eE][+-]?\d+)?$"
_MOST_AMBIGUOUS = 4  # source, target, weight and time


class Layout(NamedTuple):
    start: int  # the first row of numbers
    margin: int  # the first column of numbers
    n: int
    column_labels: list[str] | None = None
    row_labels: bool = False


def edges_or_matrix(table: Table, shape: str | None) -> Draft:
    if not table.head:
        raise InputError("The file is empty but for comments or blanks. List some edges in it.")
    named = named_header(table) is not None
    konect = any(c.lstrip("% ").startswith(("sym", "asym", "bip")) for c in table.comments.values())
    title = title_rows(table)
    layout = None if (named or konect) and shape != "matrix" else _layout(table, title)
    if layout is None:
        if shape == "matrix":
            raise InputError(
                "The table is not a square matrix of numbers. Give it one row and one column "
                "for each vertex, or read it as edges."
            )
        return edge_list(table)
    body = table.head[layout.start :]
    cells = [row.cells[layout.margin : layout.margin + layout.n] for row in body]
    hollow = all(_no_edge("".join(row[i : i + 1])) for i, row in enumerate(cells))
    square = len(body) == layout.n or (len(table.head) == HEAD and layout.n > len(body))
    labelled = bool(layout.column_labels and layout.row_labels)
    binary = all(_no_edge(cell) or number(cell) == 1 for row in cells for cell in row)
    mirrored = layout.n > 3 and cells == [list(column) for column in zip(*cells, strict=False)]
    if square:
        ambiguous = not labelled and layout.margin + layout.n <= _MOST_AMBIGUOUS
        likely = not ambiguous or hollow or binary or mirrored
    else:  # a matrix with rows missing must not pass for an edge list
        ambiguous, likely = (
            False,
            labelled or (layout.n > 3 and (hollow or binary) and len(body) > 1),
        )
    as_matrix = shape == "matrix" or (shape is None and likely)
    draft = _matrix(table, layout, skipped(table, title)) if as_matrix else edge_list(table)
    if ambiguous:
        why = "as asked" if shape else "going by its diagonal and values"
        read, other = ("a matrix", "edges") if as_matrix else ("an edge list", "matrix")
        draft.notes.append(
            f"The table could be an edge list or a matrix. It is read as {read}, {why}. "
            f"Choose the shape {other!r} for the other reading."
        )
    return replace(draft, ambiguous=ambiguous)


def _no_edge(cell: str) -> bool:
    return cell.lower() in _NO_EDGE or number(cell.replace(",", ".")) == 0


def _is_entry(cell: str) -> bool:
    return cell.lower() in _NO_EDGE or is_number(cell)


def _layout(table: Table, title: int) -> Layout | None:
    """Where the numbers would be if the table is a matrix."""
    rows = table.head[title:]
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rows)
    top, below = rows[0].cells[margin : rows[0].extent], rows[1:]
    side = ["".join(row.cells[margin : margin + 1]) for row in below]
    if not below:
        return None
    widest = max(len(row.cells) for row in below) - margin
    # R, and any table split at spaces, leave out the corner.
    labels = top if widest == len(top) + 1 and top[0] and top[0] in side else top[1:]
    shared = len(set(side) & set(labels))
    shared = max(shared, len(set(map(folded, side)) & set(map(folded, labels))))
    inner = [cell for row in below[:20] for cell in row.cells[margin + 1 : margin + 20]]
    numeric = 2 * sum(map(_is_entry, inner)) > len(inner)
    if labels and numeric:
        counting = [str(i) for i in range(len(labels) + 1)]
        matching = shared == len(side) and len(set(labels)) == len(labels)
        if all(map(is_number, labels)):
            diagonal = any(any(row.cells[margin + i :][:1]) for i, row in enumerate(below, 1))
            counts = len(labels) > 2 and labels in (counting[:-1], counting[1:])
            corner = labels is top or not top[0] or (not _is_entry(top[0]) and len(labels) > 2)
            labelled = corner and matching and (diagonal or counts)
        elif not top[0]:
            labelled = any(side) and not all(map(_is_entry, labels))
        else:
            words = sum(not _is_entry(label) for label in labels) > 1
            labelled = words and (matching or 2 * shared > len(labels))
        if labelled:
            return Layout(title + 1, margin + 1, len(labels), labels, True)
    if not all(_is_entry(cell) for row in below[:1] for cell in row.cells[margin + 1 :]):
        return None
    extent = max(row.extent for row in rows) - margin
    if any(len(row.cells) - margin >= len(rows) > extent for row in rows):
        extent = len(rows)  # the last columns are blank
    if 2 * sum(map(_is_entry, side)) > len(side):
        counting = [str(i) for i in range(extent + 1)]
        if len(below) == extent > 2 and top in (counting[:-1], counting[1:]):
            return Layout(title + 1, margin, extent, top)  # as pandas writes it without an index
        if all(map(_is_entry, top)):
            return Layout(title, margin, extent)
        return Layout(title + 1, margin, len(top), top) if len(top) == extent else None
    if all(map(_is_entry, top[1:])) and len({top[0], *side}) == len(rows) and extent > 2:
        return Layout(title, margin + 1, extent - 1, None, True)
    return None


def _matrix(table: Table, layout: Layout, notes: list[str]) -> Draft:
    n, margin = layout.n, layout.margin
    table.limits.check("vertices", n)
    places, names, columns, entries, count = [], [], [], [], 0
    triangle = len(table.head[layout.start].cells) <= margin + 1
    for i, row in enumerate(islice(table.rows(), layout.start, None)):
        _check_row(table, row, i, layout, triangle)
        cells = cells_of(row.cells[margin : margin + n])
        blank = pc.is_in(pc.utf8_lower(cells), cells_of(list(_NO_EDGE)))
        found = np.flatnonzero(~np.asarray(pc.or_(blank, pc.match_substring_regex(cells, _ZERO))))
        count += len(found)
        table.limits.check("edges", count // 2)
        places.append(table.at(row))
        names.append(row.cells[margin - 1] if layout.row_labels else str(i + 1))
        columns.append(found)
        entries += [row.cells[margin + j] for j in found.tolist()]
    if len(names) < n:
        raise InputError(
            f"The matrix has {n:,} columns but {len(names):,} rows, so it is truncated or not "
            "square. Give each vertex a row, or choose the shape 'edges'."
        )
    ids = layout.column_labels or names
    rows = np.repeat(np.arange(n), [len(found) for found in columns])
    sources = rows
    if layout.row_labels and names != ids:
        key: Callable[[str], str] = str
        if set(names) != set(ids) and len(set(map(folded, ids))) == n:
            key = folded
            notes.append("Rows are matched to columns regardless of case and spacing.")
        index = {key(label): i for i, label in enumerate(ids)}
        order = [index.pop(key(name), -1) for name in names]
        if -1 in order:
            raise InputError(
                f"{places[order.index(-1)]}: the row {quoted(names[order.index(-1)])} has no column "
                "of its own. Label the rows and columns of a matrix alike."
            )
        sources = np.array(order)[rows]
    if not layout.column_labels and not layout.row_labels:
        notes.append("The matrix has no labels, so its vertices are numbered from 1.")
    notes.append("In the matrix, 0, a blank, inf and - mean that there is no edge.")
    return Draft(
        f"{table.kind} matrix",
        unescaped(ids, notes),
        np.column_stack([sources, np.concatenate(columns)]),
        lambda i: places[rows[i]],
        {"cell": Column(cells_of(entries))},
        notes,
        weight="cell",
        semicolons=table.separator == ";",
        shape="matrix",
    )


def _check_row(table: Table, row: Row, i: int, layout: Layout, triangle: bool) -> None:
    n, count = layout.n, len(row.cells) - layout.margin
    if i >= n:
        raise InputError(
            f"{table.at(row)}: the matrix has more rows than its {n:,} columns. "
            "Make it square, or choose the shape 'edges'."
        )
    short = count < n and table.separator and not (triangle and count in (i, i + 1))
    if short or row.extent - layout.margin > n:
        raise InputError(
            f"{table.at(row)} has {count:,} entries where the matrix needs {n:,}, so it is uneven "
            "or truncated. Give one for each vertex, with 0 for no edge."
        )
