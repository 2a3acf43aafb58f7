"""Rows of cells, from delimited text or from anywhere else."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import pyarrow as pa

from engine.errors import InputError
from stretchscope.readers.decoding import opening
from stretchscope.readers.draft import Cells, cells_of
from stretchscope.readers.headers import paired_columns
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number
from stretchscope.readers.tables import bulk
from stretchscope.readers.tables.bulk import COMMENT_MARKS, PADDING, QUOTED

HEAD = 100  # rows that are looked at to find a table's layout
LINE = re.compile(rb"([^\r\n]*)(?:\r\n?|\n|\Z)")
_MOST_COLUMNS = 1000
_BATCH = 200_000


class Row(NamedTuple):
    line: int
    cells: list[str]
    offset: int = 0

    @property
    def extent(self) -> int:
        """The number of cells, without blank ones at the end."""
        return next((i for i in range(len(self.cells), 0, -1) if self.cells[i - 1]), 0)


class Table:
    """Rows that are not blank. `columns` reads the bulk of them."""

    utf8, separator = b"", ""
    unit = "Row"
    ruled = False  # a rule under the first row shows that it is a header

    def __init__(self, kind: str, rows: Iterable[Row], limits: Limits) -> None:
        self.kind, self.limits = kind, limits
        self._rows = [row for row in rows if any(row.cells)]
        self.comments: dict[int, str] = {}  # the first few, by line

    def rows(self) -> Iterator[Row]:
        return iter(self._rows)

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD))

    def at(self, row: Row) -> str:
        return f"{self.unit} {row.line:,}"

    def where(self, index: int) -> str:
        return self.at(next(islice(self.rows(), index, None)))

    def like(self, rows: Iterable[Row]) -> "Table":
        table = Table(self.kind, rows, self.limits)
        table.unit, table.separator = self.unit, self.separator
        return table

    def after(self, count: int) -> "Table":
        return self.like(islice(self.rows(), count, None))

    def may_have_rows(self, count: int) -> bool:
        """A quick and generous check."""
        return count <= len(self._rows) <= count + HEAD

    def columns(self, start: int, width: int, least: int, what: str = "edges") -> list[Cells]:
        """From row `start` on. A row has `least` to `width` cells, and counts as one of `what`."""
        check_width(width)
        chunks: list[list[Cells]] = [[] for _ in range(width)]
        rows, count = islice(self.rows(), start, None), 0
        while batch := [self._fitted(row, width, least) for row in islice(rows, _BATCH // width)]:
            count += len(batch)
            self.limits.check(what, count)
            self.limits.check("bytes", count * width)
            for chunk, cells in zip(chunks, zip(*batch, strict=True), strict=True):
                chunk.append(cells_of(cells))
        return [pa.chunked_array(chunk, pa.large_string()) for chunk in chunks]

    def _fitted(self, row: Row, width: int, least: int) -> list[str]:
        count = len(row.cells)
        if count == width:
            return row.cells
        if count > width and any(row.cells[width:]):
            raise InputError(
                f"{self.at(row)} has {row.extent} cells, but the table starts with {width}. Give "
                "all rows the same cells, with quotes around any that contain the separator."
            )
        if count < least and self.separator:
            cure = (
                ". Add what is missing, or put quotes around any longer name above it."
                if self.separator == " "
                else ", so a value is missing or the file is truncated. Complete the line or remove it."
            )
            raise InputError(f"{self.at(row)} has {count} of {width} cells{cure}")
        return row.cells[:width] + [""] * (width - count)


class TextTable(Table):
    """Delimited text, as UTF-8. The separator " " stands for any run of spaces and tabs."""

    unit = "Line"

    def __init__(self, utf8: bytes, separator: str, limits: Limits) -> None:
        names = {"\t": "TSV", " ": "Space-separated"}
        super().__init__(names.get(separator, "CSV"), (), limits)
        self.utf8, self.separator = utf8, separator
        pad, gap = "|".join(PADDING.replace(separator, "")), re.escape(separator)
        field = (
            rf"[ \t]*(?:{QUOTED}(?![^ \t\r\n])|(\{{['\"}}][^\r\n]*|[^ \t\r\n]+))([ \t]*)"
            if separator == " "
            else rf'(?:{pad})*(?:{QUOTED}(?:{pad})*(?![^{gap}\r\n])|(?!{pad}|")([^{gap}\r\n]*))([{gap}]?)'
        )
        self._field = re.compile(field.encode())
        self._hashtags: dict[str, bool] = {}

    def rows(self) -> Iterator[Row]:
        utf8, position, number = self.utf8, 0, 0
        while position < len(utf8) and (found := LINE.match(utf8, position)):
            line, offset, position, number = found[1].decode(), position, found.end(), number + 1
            first = number
            bare = line.strip(PADDING)
            if not bare:
                continue
            if bare.startswith(COMMENT_MARKS) and self._is_comment(bare):
                if len(self.comments) < HEAD:
                    self.comments[number] = bare
                continue
            if len(line) > self.limits.vertices:
                self.limits.check("vertices", line.count(self.separator) // 20)
            if '"' in line or (self.separator == " " and ("{" in line or "#" in line)):
                cells, position = self._quoted_row(offset, number)
                number += len(utf8[found.end() : position].splitlines())
            elif self.separator == " ":
                cells = [cell.strip(PADDING) for cell in bare.replace("\t", " ").split(" ") if cell]
            else:
                cells = [cell.strip(PADDING) for cell in line.split(self.separator)]
            if any(cells):
                yield Row(first, cells, offset)

    def after(self, count: int) -> Table:
        row = self.head[count]
        rest = b"\n" * (row.line - 1) + self.utf8[row.offset :]
        return text_table(rest, self.limits, lambda _: False)

    def may_have_rows(self, count: int) -> bool:
        return count <= line_breaks(self.utf8) + 1 <= 2 * count + HEAD

    def _is_comment(self, line: str) -> bool:
        """Not so where labels start with the same mark in a later column too, like hashtags."""
        mark = line[0]
        if mark == "/" or not line[1:2].isalnum() or self.separator not in line:
            return True
        if mark not in self._hashtags:
            pattern, text = rf"{re.escape(self.separator)} ?{mark}\w", self.utf8.decode()
            lines = (found[0] for found in re.finditer(r"[^\r\n]+", text))
            self._hashtags[mark] = bool(re.search(pattern, text)) and any(
                re.search(pattern, other) for other in lines if not other.startswith(mark + " ")
            )
        return not self._hashtags[mark]

    def _quoted_row(self, position: int, line: int) -> tuple[list[str], int]:
        cells: list[str] = []
        while found := self._field.match(self.utf8, position):
            inside, plain, gap = found.groups()
            position = found.end()
            remark = self.separator == " " and plain == b"#"
            if inside is not None:
                cells.append(inside.decode().replace('""', '"'))
            elif not remark:
                cells.append(plain.decode().strip(PADDING))
            ended = self.separator == " " and self.utf8[position : position + 1] in b"\r\n"
            if (remark or ended or not gap) and (rest := LINE.match(self.utf8, position)):
                return cells, rest.end()
        raise InputError(
            f"Line {line:,}: a quote is not closed at the end of its cell, or the file is "
            'truncated. Close it, and write a quote inside a label as "".'
        )

    def columns(self, start: int, width: int, least: int, what: str = "edges") -> list[Cells]:
        if width <= _MOST_COLUMNS and start < len(self.head) == HEAD:
            offset = self.head[start].offset
            if columns := bulk.regular_columns(
                self.utf8, offset, self.separator, width, self.limits, what
            ):
                return columns
            self.limits.check(what, bulk.fewest_rows(self.utf8, offset))  # before the slow way
        return super().columns(start, width, least, what)  # which mends it, or names the line


def line_breaks(utf8: bytes) -> int:
    return max(utf8.count(b"\n"), utf8.count(b"\r"))


def check_width(width: int) -> None:
    if width > _MOST_COLUMNS:
        raise InputError(
            f"The table is past the limit of {_MOST_COLUMNS:,} columns, and is no square "
            "matrix. Keep only the columns you need."
        )


def text_table(utf8: bytes, limits: Limits, is_header: Callable[[list[str]], bool]) -> TextTable:
    """Find the separator: the declared one, that of a header, or the one most lines have."""
    if declared := re.match(rb'(?i)"?sep=([,;\t|: ])"?[,;\t]*(?=[\r\n])', utf8):
        return TextTable(utf8[declared.end() :], declared[1].decode(), limits)
    if re.match(rb"\s*\[,1\]", utf8):  # as R prints a matrix
        return TextTable(utf8, " ", limits)
    tables = {separator: TextTable(utf8, separator, limits) for separator in "\t;,| "}
    samples = {separator: list(_sample(table)) for separator, table in tables.items()}
    start = opening(utf8, 4096)
    if re.search(r"[,;]\t", start) and not re.search(r"[^,;\t]\t", start):
        del samples["\t"]  # the tabs only line the columns up
    for separator, rows in samples.items():
        for i, row in enumerate(rows):
            if is_header(row) and all(len(below) > 1 for below in rows[i + 1 : i + 2]):
                others = (samples[other][i:] for other in samples if separator == " " != other)
                if not any(_divides(other, len(row)) for other in others):
                    return tables[separator]

    def share(separator: str) -> float:
        rows = samples[separator][len(samples[separator]) // 2 :]  # past any title
        return sum(len(row) > 1 for row in rows) / max(len(rows), 1)

    best = max((separator for separator in samples if separator != " "), key=share)
    spaced, rows = samples[" "], samples[best]
    if share(best) <= 0.5 and share(" ") > share(best):
        return tables[" "]
    if spaced and all(map(_spaced_edge, spaced)) and any(len(row) == 1 for row in rows):
        return tables[" "]  # tabs or decimal commas on only some lines
    if spaced and all(_spaced_edge(row) for row in spaced[len(spaced) // 2 :]):
        uneven = any(" " in cell for row in rows[len(rows) // 2 :] for cell in row)
        if best == "," or (uneven and all(is_number(row[0]) for row in spaced[-1:])):
            return tables[" "]
    return tables[" " if best == "," and _commas_in_names(spaced, rows) else best]


def _divides(rows: list[list[str]], words: int) -> bool:
    """Whether the rows are even below a first line whose `words` are only part of its cells."""
    if len(widths := {*map(len, rows[len(rows) // 2 :])}) != 1 or min(widths) < 2:
        return False
    if len(rows[0]) == 1:  # a title, or a header that is spaced unlike its rows
        return words not in widths
    return len(rows[0]) > 2 or paired_columns(rows[0]) is not None


def _commas_in_names(spaced: list[list[str]], split: list[list[str]]) -> bool:
    """Whether lines such as "Paris,_TX Nice,_FR" make more sense when split at the space."""

    def repeats(rows: list[list[str]]) -> int:
        columns = [{cell for row in rows for cell in row[i : i + 1]} for i in range(3)]
        return len(columns[1] & (columns[0] | columns[2]))

    if not spaced or not all(len(row) == 2 or _spaced_edge(["", "", *row[2:]]) for row in spaced):
        return False
    if any(name[0] == "," or name[-1] == "," for row in spaced for name in row[:2] if name):
        return False
    triangle = all(is_number(cell) for row in split for cell in row[1:])
    uneven = len({len(row) for row in split}) > 1 and not triangle
    return len({len(row) for row in spaced}) == 1 and (uneven or repeats(spaced) > repeats(split))


def _sample(table: TextTable) -> Iterator[list[str]]:
    with suppress(InputError):  # a wrong separator misplaces quotes; the right one says so again
        yield from (row.cells for row in islice(table.rows(), 20))


def _spaced_edge(cells: list[str]) -> bool:
    """Whether any commas or tabs in a line split at spaces are part of its weight."""
    if len(cells) < 3 or any(mark in cell for cell in cells[:2] for mark in ",;|"):
        return False
    return all(is_number(cell) or cell.startswith("{") for cell in cells[2:])
