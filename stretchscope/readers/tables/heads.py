"""What stands above the edges of a table: titles, and a header, known or not."""

import re
from collections import Counter
from itertools import product
from typing import NamedTuple

from engine.errors import WARNING, InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.numbers import is_number, whole
from stretchscope.readers.shapes import Asked, offer
from stretchscope.readers.tables.rows import Row, Table

_NO_NUMBER = re.compile(r"(?i)[+-]?(nan|inf|infinity|∞)?|n/?a|null|none|#.*|\?|.{0,3}\d.*")
_FROM_EITHER = ("V{}", "X{}", "Var{}", "[,{}]", "Column {}", "column_{}")
_DEFAULT_NAMES = [("{}", 0), ("Column{}", 1), *product(_FROM_EITHER, (0, 1))]  # and first numbers
_PROSE = {"the", "of", "in"}
_VARIABLES = (["v", "w"], ["i", "j"], ["x", "y"], ["a", "b"])


class Head(NamedTuple):
    start: int  # the first row of edges
    names: list[str]  # of the columns, unless they are only numbered
    notes: list[str]
    numbered: bool = False  # the first column numbers the rows
    other: str | None = None  # the shape that would take the first row differently
    default: bool = False  # the names are a tool's, so the third column holds the weights


def named_header(table: Table) -> int | None:
    """The row that names source and target, and is not an edge between vertices so called."""
    for i, row in enumerate(table.head[:30]):
        measured = i < 3 and any(map(headers.is_measure, row.cells[:30]))
        ends = headers.end_columns(row.cells) or (measured and headers.paired_columns(row.cells))
        if not ends:
            continue
        below = [other.cells for other in table.head[i + 1 :] if other.cells != row.cells]
        if below and len(row.cells) > max(map(len, below)) + 1 and table.separator == " ":
            continue  # a title such as "Roads from here to there"
        if headers.find(row.cells, headers.WEIGHTS):
            return i
        names = {row.cells[end] for end in ends}
        others = [*below, *(above.cells for above in table.head[:i])]
        recurs = any(names.intersection(cells[: max(ends) + 1]) for cells in others)
        follows_edge = i and table.head[i - 1].extent == row.extent and names <= set("uvUV")
        if not (recurs or follows_edge or any(map(is_number, row.cells[:3]))):
            return i
    return None


def title_rows(table: Table) -> int:
    """How many rows stand above a table that has no recognised header."""
    head = table.head
    usual = Counter(len(row.cells) for row in head[len(head) // 2 :]).most_common(1)[0][0]
    for i, row in enumerate(head[:-1]):
        words = set(row.cells) - {""}
        if not row.cells[0] and row.extent > 2:  # the corner of a matrix
            return i
        alone = sum(map(bool, row.cells)) == 1 and bool(row.cells[0] or not is_number(min(words)))
        prose = table.separator == " " and not any(map(is_number, row.cells[1:3]))
        all_numeric = all(map(is_number, head[-1].cells))
        unlike = len(row.cells) != usual or (usual > 3 and not all_numeric)
        wordy = any(map(is_number, head[-1].cells)) or bool(words & _PROSE)
        prose = prose and wordy and unlike and not headers.find(row.cells, headers.WEIGHTS)
        prose |= table.separator == " " and any(cell.endswith((",", ":")) for cell in row.cells[:2])
        if not alone and not (prose and not any(words & set(r.cells) for r in head[i + 1 :])):
            return i
    return len(head) - 1 if head[-1].extent > 1 else 0


def skipped(table: Table, count: int) -> list[str]:
    if not count:
        return []
    first = quoted(" ".join(filter(None, table.head[0].cells)))
    return [f"{table.unit}s skipped as a title: {count}, starting with {first}."]


def find_head(table: Table, asked: Asked) -> Head:
    head, sure = table.head, asked.shape == "header" or table.ruled
    if asked.shape == "headless":
        return Head(0, [], [])
    if len(head) > 1 and (default := _default_header(table, sure)):
        return default
    rows = (i for i, row in enumerate(head) if asked.ends and {*asked.ends} <= {*row.cells})
    if (named := next(rows, named_header(table))) is not None:
        return _over_numbered_rows(table, named, skipped(table, named))
    above = [text for line, text in table.comments.items() if line < head[0].line]
    for text in above[-1:]:
        names = text.lstrip("#%/").split(table.separator.strip() or None)
        if len(names) == len(head[0].cells) and headers.end_columns(names) == (0, 1):
            return Head(0, [name.strip() for name in names], [])
    start = 0 if _are_numbered(table, 0) else title_rows(table)
    notes, first, below = skipped(table, start), head[start], head[start + 1 :]
    _refuse_fragments(table, first, below)
    said = f"{table.at(first)} is read as a header."
    if sure or _are_numbered(table, start):
        return _over_numbered_rows(table, start, [*notes, said])
    if _is_header(first, below):
        if not first.cells[0] and any(r.cells[0] and whole(r.cells[0]) is None for r in below):
            raise InputError(
                f"{table.at(first)}: the header names no source and target, nor the rows of a "
                "square matrix. Name two columns source and target."
            )
        return Head(start + 1, first.cells, [*notes, said], other="headless")
    if len(below) > 2 and _stands_apart(first, below):
        if first.cells in _VARIABLES and not any(re.fullmatch("[a-z]", r.cells[0]) for r in below):
            return Head(start + 1, first.cells, [*notes, said], other="headless")
        doubt = f"{table.at(first)} is read as an edge, though it touches no other."
        return Head(start, [], [f"{WARNING}{doubt} {offer('header')}", *notes], other="header")
    return Head(start, [], notes)


def _row_numbers(rows: list[Row]) -> list[int | None]:
    return [whole(row.cells[0].strip("[],:")) for row in rows]


def _are_numbered(table: Table, header: int) -> bool:
    """Whether the rows under this one start with unheaded numbers, as R's do, gaps or not."""
    top, below = table.head[header], table.head[header + 1 :]
    numbers = _row_numbers(below)
    if not below or None in numbers or any(len(r.cells) != len(top.cells) + 1 for r in below):
        return False
    if len(top.cells) < 2 or any(map(is_number, top.cells)) or {"the", "of"} & {*top.cells}:
        return False
    counting = numbers in (list(range(len(below))), list(range(1, len(below) + 1)))
    if headers.end_columns(top.cells) and table.separator in (" ", "\t"):
        return len(set(numbers)) == len(numbers) and any(row.cells[-1] for row in below)
    return counting and (table.separator != "," or table.utf8.startswith(b'"', below[0].offset))


def _over_numbered_rows(table: Table, header: int, notes: list[str]) -> Head:
    names, numbered = table.head[header].cells, _are_numbered(table, header)
    return Head(header + 1, [""] * numbered + names, notes, numbered)


def _default_header(table: Table, sure: bool) -> Head | None:
    """Such as pandas' 0, 1, 2, which might be an edge, or R's V1, V2, V3."""
    top, below = table.head[0], table.head[1:]
    names = top.cells[not top.cells[0] :]
    spellings = ([form.format(i + n) for i in range(len(names))] for form, n in _DEFAULT_NAMES)
    if len(names) < 2 or names not in spellings:
        return None
    firsts = _row_numbers(below)
    longer = all(len(row.cells) == len(names) + 1 for row in below)
    numbered = longer and None not in firsts and len(set(firsts)) == len(firsts)
    cells = [row.cells[numbered:] for row in below]
    said = f"{table.at(top)} is read as a header that only numbers the columns."
    if names[0] != "0":
        recurs = any(set(names[:2]) & set(row[:2]) for row in cells)
        return None if recurs else Head(1, [""] * numbered + names, [said], numbered, default=True)
    if numbered and (not top.cells[0] or firsts == list(range(len(below)))):
        return Head(1, [], [said], True)
    if sure or not any(is_number(cell) for row in cells for cell in row[:2]):
        return Head(1, [], [said])
    if len(names) > 2 and table.separator in (",", ";", "\t"):
        if any(row[:2] == ["0", "1"] and row != names for row in cells):
            return Head(1, [], [f"{WARNING}{said} {offer('headless')}"], other="headless")
        doubt = f"{table.at(top)} is read as an edge, but pandas writes such a header."
        return Head(0, [], [f"{doubt} {offer('header')}"], other="header")
    return None


def _refuse_fragments(table: Table, first: Row, below: list[Row]) -> None:
    cells = [cell for cell in first.cells if cell]
    if first.extent < 2 and all(row.extent < 2 for row in below):
        raise InputError(
            f"{table.at(first)}: {quoted(first.cells[0])} is not an edge, and the text is in no "
            "known format. Write a source, a target and perhaps a weight on each line."
        )
    if headers.lacks_an_end(cells) and not any(cells[0] in row.cells for row in below):
        raise InputError(
            f"{table.at(first)}: the header has only one end of each edge. "
            "Give the table both a source and a target column."
        )
    if not first.cells[0] and not below and len(cells) > 2 and not any(map(is_number, cells)):
        raise InputError("The file is truncated after the header of a matrix. Add its rows.")


def _is_header(first: Row, below: list[Row]) -> bool:
    cells = [cell for cell in first.cells if cell]
    if any(map(is_number, cells)):
        return False
    if headers.find(cells[2:], headers.WEIGHTS):
        return True
    if any(set(cells[:2]) & set(row.cells) for row in below):
        return False
    if pair := headers.paired_columns(first.cells):
        stems = {word for row in below for cell in row.cells for word in headers.words_of(cell)[:1]}
        one, other = (headers.words_of(first.cells[i])[0] for i in pair)
        if not stems & {one, other}:  # "Gate A, Gate B" over "Gate C, Gate D" is an edge
            return bool(below) or len(cells) > 2 or one != other
    if not below:
        return cells == ["v", "w"] or any(headers.is_measure(c) for c in cells[2:] if "{" not in c)
    margin = first.cells.index(cells[0])
    full = [row for row in below if row.extent >= first.extent] or below  # past lone vertices
    return any(
        name
        and not _NO_NUMBER.fullmatch(name if i >= margin + 2 else "name")
        and all(is_number("".join(row.cells[i : i + 1])) for row in full[:3])
        for i, name in enumerate(first.cells)
    )


def _stands_apart(first: Row, below: list[Row]) -> bool:
    """Whether it has words alone, which no other row has, while the others share theirs."""
    names = Counter(cell for row in below for cell in row.cells[:2])
    shared = all(any(names[cell] > 1 for cell in row.cells[:2]) for row in below)
    return shared and not any(is_number(cell) or cell in names for cell in first.cells)
