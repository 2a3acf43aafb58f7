"""Excel workbooks."""

import io
import re
import warnings
from typing import Any

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Draft
from stretchscope.readers.guessing import read_table
from stretchscope.readers.limits import Limits
from stretchscope.readers.shapes import Asked
from stretchscope.readers.tables.heads import named_header
from stretchscope.readers.tables.rows import Row, Table
from stretchscope.readers.tables.vertex_tables import is_vertex_header

_EXCEL_ROWS = 1_048_576


def read_workbook(data: bytes, asked: Asked, limits: Limits) -> tuple[Draft, Table | None]:
    """The graph, and the sheet of vertices if there is one."""
    tables = sheets(data, limits)
    vertices = vertex_sheet(tables) if len(tables) > 1 else None
    names = [name for name in tables if name != vertices]

    def promise(name: str) -> tuple[bool, ...]:
        """A sheet of remarks is narrow, or has no numbers."""
        last, headed = tables[name].head[-1], named_header(tables[name]) is not None
        titled = bool(re.search(r"(?i)edge|link|matri|dist", name))
        return headed, titled, last.extent > 1, any(cell[:1].isdigit() for cell in last.cells)

    name = max(names, key=promise)
    try:
        draft = read_table(tables[name], asked)
    except InputError as error:
        error.args = (f"Sheet {quoted(name)}: {error}",)
        raise
    if len(tables) > 1:
        draft.notes.append(f"The edges come from the sheet {quoted(name)}.")
    if vertices:
        draft.notes.append(f"The sheet {quoted(vertices)} is a table of vertices.")
    if unused := [quoted(other) for other in names if other != name]:
        draft.notes.append(f"Sheets that are not read: {', '.join(unused[:10])}.")
    return draft, tables[vertices] if vertices else None


def vertex_sheet(tables: dict[str, Table]) -> str | None:
    for name, table in tables.items():
        rows = (row.cells for row in table.head[:10] if is_vertex_header(row.cells))
        placed = any(cell.lower() in ("id", "x", "lat", "latitude") for row in rows for cell in row)
        if named_header(table) is None and (placed or re.search(r"(?i)node|vert", name)):
            return name
    return None


def sheets(data: bytes, limits: Limits) -> dict[str, Table]:
    """Those that are visible and not blank. Formulas give the values that Excel last saved."""
    import openpyxl  # slow to import, and seldom needed

    tables, count = {}, 0
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                if sheet.sheet_state != "visible":
                    continue
                sheet.reset_dimensions()  # the declared size is often wrong
                rows = []
                for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
                    count += len(values) + 1
                    limits.check("bytes", 8 * count)
                    if line > _EXCEL_ROWS:
                        raise ValueError
                    if any(value is not None for value in values):
                        rows.append(Row(line, [_text(value) for value in values]))
                        limits.check("edges", len(rows) - 100)  # titles are no edges
                if (table := Table("Excel", rows, limits)).head:
                    tables[sheet.title] = table
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever a damaged part happens to raise
        raise InputError("The workbook is damaged. Save it again, as xlsx or CSV.") from None
    if not tables:
        raise InputError("The workbook is empty. List some edges on a visible sheet.")
    return tables


def _text(value: Any) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value).strip()
