"""Tables with one edge in each row: CSV, spreadsheets, SNAP, KONECT, Gephi and NetworkX."""

import re

import numpy as np
import pyarrow.compute as pc

from engine.errors import InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.draft import DIRECTED, Attributes, Builder, Cells, Column, Draft, Where
from stretchscope.readers.escaping import unescaped
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number, whole
from stretchscope.readers.shapes import Asked
from stretchscope.readers.suspicions import warn_of_spellings
from stretchscope.readers.tables.bulk import numbered
from stretchscope.readers.tables.ends import counts_up, find_ends
from stretchscope.readers.tables.heads import find_head
from stretchscope.readers.tables.rows import Table, check_width

HEADLESS = "There is no header, so the first row is read as an edge."
_DATE = re.compile(r"(19|20)\d\d|\d{10,}")
_WEIGHT = re.compile(r"(?ai)(?!\d{4}-\d\d-)\W*(\d|nan$|inf$)")
_ENTRY = re.compile(r"""[{,]\s*(['"])([^'"]*)\1\s*:\s*([^,}]*)""")
_WRAPPED = re.compile(r"(?:np|numpy)\.\w+\((.*)\)")


def edge_list(table: Table, asked: Asked) -> Draft:
    head = find_head(table, asked)
    start, header, notes = head[:3]
    body = table.head[start:]
    comments = [text for line, text in table.comments.items() if line < table.head[0].line]
    konect = re.match(r"%\s*(sym|asym|bip)\b", comments[0]) if comments else None
    declared = _declared(comments, bool(konect), table.limits)
    fitting = [len(row.cells) for row in body[:1] if not header or row.extent <= len(header)]
    width = max([len(header) or 2, *fitting])
    check_width(width)
    names = headers.distinct_names(header + [""] * (width - len(header)))
    sample = [["".join(row.cells[i : i + 1]) for row in body] for i in range(width)]
    source, target = find_ends(head, names, sample, asked)
    if target >= width:
        raise InputError("The table has one column. Give a source and a target in each row.")
    least = max(source, target) + 1 if header and table.separator != " " else width
    columns = table.columns(start, width, least)
    count = len(columns[0])
    if declared[1] > count and konect:
        raise InputError(
            f"The file is truncated: it declares {declared[1]:,} edges and lists {count:,}. "
            "Get the whole file, or correct its second line."
        )
    if declared[1] > count:
        notes.append(f"The file declares {declared[1]:,} edges but lists {count:,}. Is it whole?")
    if konect and konect[1] == "bip":
        for end, side in ((source, "left "), (target, "right ")):
            columns[end] = pc.utf8_replace_slice(columns[end], 0, 0, side)
        notes.append("The two sides are numbered separately, and named left and right.")
    _without_point_zero(columns, (source, target), notes)
    ids, ends = numbered(columns[source], columns[target], table.limits)
    unused = {source, target, 0} if head.numbered else {source, target}
    others = {name: columns[i] for i, name in enumerate(names) if i not in unused}
    draft = Draft(f"{table.kind} edge list", ids, ends, lambda i: table.where(start + i))
    draft.notes, draft.shape, draft.semicolons = notes, "edges", table.separator == ";"
    draft.attributes = {name: Column(cells) for name, cells in others.items()}
    _drop_other_rows(draft, [header[source], header[target]] if header else None)
    after = [i for i in range(min(source, target), width) if i not in unused]
    after = after or [i for i in range(width) if i not in unused and asked.ends]
    if (head.default or not header) and after:
        _third_column(draft, names[_likeliest_weight(after, sample)])
    elif not header and not head.other and not head.start:
        notes.append(HEADLESS)
    if not headers.end_columns(header) or asked.ends:
        draft.columns, draft.end_columns = names, (names[source], names[target])
        if header or source > 1 or target > 1:
            u, v = map(quoted, draft.end_columns)
            notes.append(f"The ends of each edge are under {u} and {v}.")
    draft.others += filter(None, [head.other])
    warn_of_spellings(draft, bool(header))
    draft.ids = unescaped(draft.ids, notes)
    if konect:
        draft.format = "KONECT edge list"
        _add_isolated(draft, declared, konect[1] == "bip", table.limits)
    kinds = others.get(headers.find(others, ["type"]) or "")
    if re.search(r"(?i)^%\s*asym|\bdirected", " ".join(comments)) or (
        kinds is not None and pc.any(pc.equal(pc.utf8_lower(kinds), "directed")).as_py()
    ):
        notes.append(DIRECTED)
    rowlike = (n for n, c in table.comments.items() if c[1:2].isalnum() and table.separator in c)
    if line := next(rowlike, 0):
        mark = table.comments[line][0]
        notes.append(f"Line {line:,} is skipped as a comment, like any that starts {mark!r}.")
    return draft


def _likeliest_weight(columns: list[int], sample: list[list[str]]) -> int:
    """The first, unless it holds words or ids and a later one holds numbers that are no dates."""
    for i in columns:
        cells = [cell for cell in sample[i] if cell]
        dated = i != columns[0] and all(map(_DATE.fullmatch, cells))
        if any(map(is_number, cells)) and not dated and not counts_up(cells):
            return i
    return columns[0]


def _without_point_zero(columns: list[Cells], ends: tuple[int, int], notes: list[str]) -> None:
    """pandas writes a column of whole numbers as 2.0 once it has held a blank."""

    def all_match(end: int, pattern: str) -> bool:
        samples = columns[end][:5], columns[end]  # the first cells nearly always settle it
        return all(pc.all(pc.match_substring_regex(cells, pattern)).as_py() for cells in samples)

    for end, other in (ends, ends[::-1]):
        if all_match(end, r"^(\d+\.0+)?$") and all_match(other, r"^\d+$"):
            columns[end] = pc.replace_substring_regex(columns[end], r"\.0+$", "")
            notes.append("One column has vertices such as 2.0, which are read as 2.")


def _declared(comments: list[str], konect: bool, limits: Limits) -> tuple[int, int, int]:
    """Vertices, edges, and vertices on the second side, as KONECT or SNAP state them; else 0."""
    text = "\n".join(comments)
    if konect and (found := re.search(r"(?m)^% *(\d+)[ \t]+(\d+)[ \t]+(\d+)$", text)):
        m, n, right = (whole(count) or 0 for count in found.groups())
    elif found := re.search(r"Nodes: (\d+)\s+Edges: (\d+)", text):
        n, m, right = whole(found[1]) or 0, whole(found[2]) or 0, 0
    else:
        return 0, 0, 0
    limits.check("vertices", max(n, right))
    limits.check("edges", m)
    return n, m, right


def _drop_other_rows(draft: Draft, header: list[str] | None) -> None:
    """Rows that give a lone vertex, or repeat the header, are no edges."""
    ids, ends, where = draft.ids, draft.ends, draft.where
    keep = np.ones(len(ends), bool)
    unused = set()
    if header and all(name in ids for name in header):
        pair = [ids.index(name) for name in header]
        keep = (ends != pair).any(axis=1)
        for name, column in draft.attributes.items():
            keep |= np.asarray(pc.not_equal(column.cells, name))
        if not keep.all():
            unused = {i for i in pair if not (ends[keep] == i).any()}
            draft.notes.append(f"Rows skipped as repeats of the header: {(~keep).sum():,}.")
    if "..." in ids:
        raise InputError(
            "The table is truncated: '...' stands for rows that were not printed. "
            "Print all of it, or save it as CSV."
        )
    if "" in ids:
        blank = ids.index("")
        lone, wrong = ends[:, 1] == blank, ends[:, 0] == blank
        for name, column in draft.attributes.items():
            if not headers.is_id(name):  # a lone station may have a line, but no length
                wrong |= lone & np.asarray(pc.match_substring_regex(column.cells, r"^\W*\d"))
        if wrong.any():
            raise InputError(
                f"{where(int(wrong.argmax()))}: an edge lacks its source or target. "
                "Fill it in, or remove the row."
            )
        example = quoted(ids[ends[lone.argmax(), 0]])
        draft.notes.append(
            f"Rows with no target, which only add a vertex: {lone.sum():,}, such as {example}."
        )
        keep &= ~lone
        unused.add(blank)
    if not keep.all():
        rows = np.flatnonzero(keep)
        draft.ids = [name for i, name in enumerate(ids) if i not in unused]
        draft.ends = ends[rows] - np.searchsorted(sorted(unused), ends[rows])
        draft.where = lambda i: where(int(rows[i]))
        for column in draft.attributes.values():
            column.cells = column.cells.take(rows)


def _third_column(draft: Draft, name: str) -> None:
    """Without a header it holds weights, NetworkX's dictionaries, or words."""
    cells = draft.attributes[name].cells
    first = cells[0].as_py() if len(cells) else ""
    if first.startswith("{"):
        del draft.attributes[name]
        draft.attributes |= _dictionaries(cells.to_pylist(), draft.where)
        draft.format = "NetworkX edge list"
    elif any(map(_WEIGHT.match, pc.unique(cells[:10_000]).to_pylist())):
        draft.weight = name
    elif first:
        draft.notes.append(
            f"There is no header, so every row is an edge. The words in {name}, such as "
            f"{quoted(first)}, are not used."
        )


def _dictionaries(cells: list[str], where: Where) -> dict[str, Column]:
    attributes = Attributes()
    for i, cell in enumerate(cells):
        if not (cell.startswith("{") and cell.endswith("}")):
            raise InputError(
                f"{where(i)}: {quoted(cell)} is truncated or no dictionary. "
                "Write it as {'weight': 3}."
            )
        flat = "{" + re.sub(r"\{[^{}]*\}", "…", cell[1:])  # inner dictionaries have their own keys
        entries = {key: value.strip().strip("'\"") for _, key, value in _ENTRY.findall(flat)}
        attributes.add(i, {k: w[1] if (w := _WRAPPED.match(v)) else v for k, v in entries.items()})
    return attributes.columns()


def _add_isolated(draft: Draft, sizes: tuple[int, int, int], two: bool, limits: Limits) -> None:
    """KONECT numbers vertices from 1 to a declared count."""
    sides = {"left ": sizes[0], "right ": sizes[2]} if two else {"": sizes[0]}
    limits.check("vertices", sum(sides.values()))
    if sum(sides.values()) > len(draft.ids):
        every = [f"{side}{i + 1}" for side, count in sides.items() for i in range(count)]
        if set(draft.ids).issubset(every):
            draft.add_vertices(every)


def neighbour_lists(table: Table, sif: bool) -> Draft:
    """A vertex and then its neighbours; in SIF, with the kind of link between."""
    builder = Builder(table.limits)
    for row in table.rows():
        builder.describe(row.cells[0], {})
        for neighbour in filter(None, row.cells[1 + sif :]):
            builder.edge(row.cells[0], neighbour, {}, row.line)
    builder.notes.append("Going by the file's name, each line is a vertex and its neighbours.")
    return builder.draft("SIF" if sif else "Adjacency list")
