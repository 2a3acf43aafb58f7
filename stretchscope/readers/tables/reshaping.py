"""Tables in unusual frames. A matrix becomes a square with at most one row and column of labels."""

from itertools import islice

from stretchscope.readers.numbers import is_number
from stretchscope.readers.shapes import Asked, Curable, offer
from stretchscope.readers.tables.gaps import is_entry, is_gap
from stretchscope.readers.tables.rows import HEAD, Row, Table

_SIDEWAYS = "This looks like two rows of ends. Transpose it, so that each edge has a row."
_MOST_LABELS = 4  # rows or columns of them


def _all_rows(table: Table) -> list[Row]:
    """Of a table that is about as wide as it is long; otherwise none."""
    most = max(len(row.cells) for row in table.head) + 2 * _MOST_LABELS
    rows = table.head if len(table.head) < HEAD else list(islice(table.rows(), most + 1))
    return rows if len(rows) <= most else []


def refuse_rows_of_ends(table: Table, asked: Asked) -> None:
    """An edge_index: each column is an edge, with its weight in a third row or with none."""
    rows = [] if asked.shape or asked.ends else [row.cells for row in table.head]
    if len(rows) not in (2, 3) or len({*map(len, rows)}) > 1 or (m := len(rows[0])) < 4:
        return
    ends, arcs = {*rows[0], *rows[1]}, {(u, v) for u, v in zip(*rows[:2], strict=True) if u != v}
    alike = len({*map(is_number, ends)}) == 1 and len(arcs) > 0.8 * m
    weights = all(is_number(cell) and not is_gap(cell) for row in rows[2:] for cell in row)
    numbered = {*filter(is_number, ends)} <= {*map(str, range(len(ends) + 1))}
    connectable = len(ends) <= m + 1 and m >= (5 if numbered else 8)
    if alike and weights and (connectable or arcs == {(v, u) for u, v in arcs}):
        raise Curable(f"{_SIDEWAYS} {offer('edges')}", ["edges"])


def from_triangle(table: Table) -> tuple[Table, str] | None:
    """Rows that grow or shrink by one entry, with or without the diagonal."""
    lengths = [row.extent for row in table.head]
    upper = lengths == list(range(lengths[0], lengths[0] - len(lengths), -1))
    if len(lengths) < 3 or not (upper or lengths == list(range(1, len(lengths) + 1))):
        return None
    table.limits.check("edges", lengths[0] ** 2 // 8)
    rows = _all_rows(table) if upper else list(table.rows())
    cells = [row.cells[: row.extent] for row in rows]
    if sorted(map(len, cells)) != list(range(1, len(rows) + 1)):
        return None
    if not all(is_entry(cell) for row in cells for cell in row):
        return None
    diagonal = all(is_gap(row[0 if upper else -1]) for row in cells)
    n = len(rows) + (not diagonal)
    square = []
    for row, entries in zip(rows, cells, strict=True):
        zeros = ["0"] * (n - len(entries))
        square.append(row._replace(cells=zeros + entries if upper else entries + zeros))
    if not diagonal:
        square.insert(len(rows) if upper else 0, Row(0, ["0"] * n))
    half, has = "upper" if upper else "lower", "with" if diagonal else "without"
    note = f"The rows are read as the {half} triangle of a matrix, {has} its diagonal."
    return table.like(square), note


def from_frame(table: Table) -> tuple[Table, str] | None:
    """A square with an empty diagonal, whose labels are at its right or in several rows or columns."""
    if not (rows := _all_rows(table)):
        return None
    last = rows[-1].cells[: rows[-1].extent]
    right = next((i for i, cell in enumerate(reversed(last)) if is_entry(cell)), 0)
    end = len(last) - right if right else len(rows[-1].cells)
    for above in range(_MOST_LABELS):
        body = rows[above:]
        left = end - len(body)
        if len(body) < 3 or not 0 <= left <= _MOST_LABELS:
            continue
        block = [row.cells[left:end] for row in body]
        if not all(len(row) == len(body) and all(map(is_entry, row)) for row in block):
            continue
        if not right and left <= 1 and above <= 1:
            if any(body[0].cells[:2]):
                return None  # the usual frame
            continue
        if not all(is_gap(row[i]) for i, row in enumerate(block)) or not any(map(any, block)):
            continue
        sides = [*zip(*(row.cells[:left] + row.cells[end:] for row in body), strict=False)]
        tops = [row.cells[left:end] for row in rows[:above] if len(row.cells) >= end]
        if labels := _labels([list(side) for side in sides], tops):
            named = zip(body, labels[0], block, strict=True)
            square = [row._replace(cells=[name, *cells]) for row, name, cells in named]
            note = "The matrix has labels at its right, or in several rows or columns."
            note += f" They are read as {labels[0][0]!r} and so on."
            return table.like([Row(0, ["", *labels[1]]), *square]), note
    return None


def _labels(sides: list[list[str]], tops: list[list[str]]) -> tuple[list[str], list[str]] | None:
    """Of the rows and of the columns: a set that both have, or else all the labels joined."""
    whole = [names for names in sides if all(names) and len(set(names)) == len(names)]
    for names in sorted(whole, key=lambda names: all(map(is_number, names))):
        for top in (top for top in tops if set(top) == set(names)):
            return names, top
    words = [names for names in sides or tops if not all(map(is_entry, names))]
    joined = [" ".join(filter(None, parts)) for parts in zip(*words, strict=True)]
    return (joined, joined) if joined and all(joined) and len(set(joined)) == len(joined) else None
