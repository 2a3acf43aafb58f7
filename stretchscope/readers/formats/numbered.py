"""DIMACS and Matrix Market: a line of sizes, then entries that number vertices from 1."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from engine.arrays import Ints
from engine.errors import InputError, quoted
from stretchscope.readers.draft import DIRECTED, Cells, Column, Draft, cells_of
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import numbers, whole
from stretchscope.readers.sniffing import PACE
from stretchscope.readers.tables.rows import LINE, TextTable


def read_dimacs(utf8: bytes, limits: Limits) -> Draft:
    # Comments, and the lines that describe vertices, are blanked so that line numbers stay.
    utf8 = re.sub(rb"([\r\n])[ \t]*(?:c|[nv][ \t])[^\r\n]*", rb"\1", b"\n" + utf8)[1:]
    table = TextTable(utf8, " ", limits)
    if re.fullmatch(PACE, table.head[0].cells[1]):
        table = TextTable(re.sub(rb"([\r\n])(?=[ \t]*\d)", rb"\1e ", utf8), " ", limits)
    n, m = _sizes(table, table.head[0].cells[2:4], 2, "p sp VERTICES EDGES")
    limits.check("vertices", n)
    limits.check("edges", m)
    width = max(3, len(table.head[1].cells)) if table.head[1:] else 3
    columns = table.columns(1, width, width)
    kinds = np.asarray(pc.is_in(columns[0], cells_of(["a", "e", "A", "E"])))
    for bad in np.flatnonzero(~kinds)[:1].tolist():
        raise InputError(f"{table.where(bad + 1)} is no edge. Start it with a or e.")
    draft = _draft("DIMACS", table, n, _ends(table, columns[1:3], (n, n)))
    # Some colouring files count each edge in both directions.
    if not (table.head[0].cells[1] in ("edge", "col") and 2 * len(kinds) == m):
        _check_count(len(kinds), m, draft.notes)
    draft.attributes = {f"column {i + 1}": Column(columns[i]) for i in range(3, width)}
    draft.weight = f"column {width}" if width > 3 else None
    if table.head[1:] and table.head[1].cells[0] == "a":
        draft.notes.append(DIRECTED)
    return draft


def read_matrix_market(utf8: bytes, limits: Limits) -> Draft:
    lines = (found[1].decode().lstrip() for found in LINE.finditer(utf8))
    banner = next(filter(None, lines))[:200].lower().split()
    if len(banner) < 5 or banner[2] not in ("coordinate", "array"):
        raise InputError(
            "Line 1: the banner is wrong or truncated. "
            "Write it like %%MatrixMarket matrix coordinate real general."
        )
    if banner[3] == "complex" or banner[4] == "skew-symmetric":
        raise InputError("Line 1: the matrix has complex or negative entries. Give real ones ≥ 0.")
    table, sparse = TextTable(utf8, " ", limits), banner[2] == "coordinate"
    sizes = table.head[0].cells if table.head else []
    rows, across, *count = _sizes(table, sizes, 2 + sparse, "ROWS COLUMNS" + " ENTRIES" * sparse)
    general = banner[4] == "general"
    if rows != across and not general:
        raise InputError(f"{table.where(0)}: a symmetric matrix must be square. Correct its size.")
    n = rows if rows == across else rows + across
    limits.check("vertices", n)
    expected = count[0] if sparse else rows * across if general else n * (n + 1) // 2
    limits.check("edges", expected)
    width = 1 if not sparse else 2 if banner[3] == "pattern" else 3
    columns, notes = table.columns(1, width, width), list[str]()
    values = columns[-1]
    _check_count(len(values), expected, notes if sparse else None)
    if sparse:
        draft = _draft("Matrix Market", table, n, _ends(table, columns[:2], (rows, across)))
        if width == 3 and (numbers(values, draft.where, []) == 0).any():
            notes.append("Entries that are listed with the value 0 are edges of weight 0.")
    else:
        kept = np.flatnonzero(numbers(values, lambda i: table.where(i + 1), []) != 0)
        kept = kept[~np.asarray(pc.match_substring_regex(values, r"(?i)^\+?inf"))[kept]]
        j, i = np.divmod(kept, max(rows, 1)) if general else np.array(np.triu_indices(n))[:, kept]
        draft = _draft("Matrix Market", table, n, np.column_stack([i, j]))
        draft.where, values = lambda edge: table.where(int(kept[edge]) + 1), values.take(kept)
        notes.append("In the matrix, 0 and inf mean that there is no edge.")
    if width != 2:
        draft.attributes, draft.weight = {"value": Column(values)}, "value"
    if rows != across:
        draft.ids = [f"row {i + 1}" for i in range(rows)]
        draft.ids += [f"column {j + 1}" for j in range(across)]
        draft.ends[:, 1] += rows
        notes.append("The matrix is not square, so its rows and columns are separate vertices.")
    draft.notes += notes
    return draft


def _draft(format: str, table: TextTable, n: int, ends: Ints) -> Draft:
    return Draft(format, [str(i + 1) for i in range(n)], ends, lambda i: table.where(i + 1))


def _sizes(table: TextTable, cells: list[str], count: int, pattern: str) -> list[int]:
    sizes = [size for cell in cells if (size := whole(cell)) is not None]
    if not len(sizes) == len(cells) == count:
        place = table.where(0) if table.head else "The end of the file"
        raise InputError(f"{place}: the sizes are wrong or truncated. Write them as {pattern}.")
    return sizes


def _check_count(listed: int, declared: int, notes: list[str] | None) -> None:
    """A surplus is only noted, where there are notes to take it."""
    counts = f"declares {declared:,} entries and lists {listed:,}"
    if listed > declared and notes is not None:
        notes.append(f"The file {counts}. All are read.")
    elif listed != declared:
        problem = "truncated" if listed < declared else "too long"
        raise InputError(f"The file is {problem}: it {counts}. Get it again, or correct its sizes.")


def _ends(table: TextTable, columns: list[Cells], sizes: tuple[int, int]) -> Ints:
    ends = []
    for cells, size in zip(columns, sizes, strict=True):
        digits = pc.if_else(pc.match_substring_regex(cells, r"^[0-9]{1,18}$"), cells, "0")
        indices = np.asarray(pc.cast(digits, pa.int64()))
        for bad in np.flatnonzero((indices < 1) | (indices > size))[:1].tolist():
            raise InputError(
                f"{table.where(bad + 1)}: {quoted(cells[bad].as_py())} is not a vertex from 1 to "
                f"{size:,}. Correct it, or the declared size."
            )
        ends.append(indices - 1)
    return np.column_stack(ends)
