"""Tables with one edge in each row: CSV, spreadsheets, SNAP, KONECT, Gephi and NetworkX."""

import re
from collections import Counter

import numpy as np
import pyarrow.compute as pc

from engine.errors import InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.draft import DIRECTED, Attributes, Builder, Column, Draft, Where
from stretchscope.readers.escaping import unescaped
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number, whole
from stretchscope.readers.tables.numbering import numbered
from stretchscope.readers.tables.rows import Table, check_width

_LINKS = {"-", "--", "->", "<->", "→", "–", "—", "pp", "pd", "interacts with"}
_NO_NUMBER = re.compile(r"(?i)[+-]?(nan|inf|infinity|∞)?|n/?a|null|none|#.*|\?|.{0,3}\d.*")
_ENTRY = re.compile(r"""[{,]\s*(['"])([^'"]*)\1\s*:\s*([^,}]*)""")
_WRAPPED = re.compile(r"(?:np|numpy)\.\w+\((.*)\)")


def named_header(table: Table) -> int | None:
    """The row that names source and target, and is not an edge between vertices so called."""
    for i, row in enumerate(table.head[:30]):
        if not (ends := headers.end_columns(row.cells)):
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
        numeric = any(map(is_number, head[-1].cells))
        all_numeric = all(map(is_number, head[-1].cells))
        unlike = len(row.cells) != usual or (usual > 3 and not all_numeric)
        prose = prose and numeric and unlike and not headers.find(row.cells, headers.WEIGHTS)
        prose |= table.separator == " " and any(cell.endswith((",", ":")) for cell in row.cells[:2])
        if not alone and not (prose and not any(words & set(r.cells) for r in head[i + 1 :])):
            return i
    return len(head) - 1 if head[-1].extent > 1 else 0


def skipped(table: Table, count: int) -> list[str]:
    if not count:
        return []
    first = quoted(" ".join(filter(None, table.head[0].cells)))
    return [f"{table.unit}s skipped as a title: {count}, starting with {first}."]


def edge_list(table: Table) -> Draft:
    start, header, notes = _layout(table)
    body = table.head[start:]
    comments = [text for line, text in table.comments.items() if line < table.head[0].line]
    konect = re.match(r"%\s*(sym|asym|bip)\b", comments[0]) if comments else None
    declared = _declared(comments, bool(konect), table.limits)
    if header:
        width = max([len(header), *(len(r.cells) for r in body[:1] if r.extent <= len(header))])
    else:
        width = max(len(body[0].cells), 2)
    check_width(width)
    names = headers.distinct_names(header + [""] * (width - len(header)))
    margin = next(i for i in range(width + 1) if any(any(r.cells[i : i + 1]) for r in table.head))
    source, target = headers.end_columns(header) or (margin, margin + 1)
    if not header and width > 2 and {"".join(row.cells[1:2]) for row in body} <= _LINKS:
        target = 2
        notes.append(f"The {quoted(body[0].cells[1])} between two vertices is read as an edge.")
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

    def where(i: int) -> str:
        return table.where(start + i)

    if konect and konect[1] == "bip":
        for end, side in ((source, "left "), (target, "right ")):
            columns[end] = pc.utf8_replace_slice(columns[end], 0, 0, side)
        notes.append("The two sides are numbered separately, and named left and right.")
    ids, ends = numbered(columns[source], columns[target], table.limits)
    others = {name: columns[i] for i, name in enumerate(names) if i not in (source, target)}
    draft = Draft(f"{table.kind} edge list", ids, ends, where, notes=notes, shape="edges")
    draft.semicolons = table.separator == ";"
    draft.attributes = {name: Column(cells) for name, cells in others.items()}
    _drop_other_rows(draft, [header[source], header[target]] if header else None)
    if not header and target + 1 < width:
        _third_column(draft, names[target + 1])
    elif not header:
        notes.append("There is no header, so the first row is read as an edge.")
    draft.ids = unescaped(draft.ids, notes)
    if konect:
        draft.format = "KONECT edge list"
        _add_isolated(draft, declared, konect[1] == "bip", table.limits)
    kinds = others.get(headers.find(others, ["type"]) or "")
    if re.search(r"(?i)^%\s*asym|\bdirected", " ".join(comments)) or (
        kinds is not None and pc.any(pc.equal(pc.utf8_lower(kinds), "directed")).as_py()
    ):
        notes.append(DIRECTED)
    for line, text in table.comments.items():
        if text[1:2].isalnum() and table.separator in text:
            notes.append(
                f"Line {line:,} is skipped as a comment, like any that starts {text[0]!r}."
            )
            break
    return draft


def _layout(table: Table) -> tuple[int, list[str], list[str]]:
    """The first row of edges, the header if there is one, and notes."""
    head = table.head
    if (named := named_header(table)) is not None:
        return named + 1, head[named].cells, skipped(table, named)
    above = [text for line, text in table.comments.items() if line < head[0].line]
    for text in above[-1:]:
        names = text.lstrip("#%/").split(table.separator.strip() or None)
        if len(names) == len(head[0].cells) and headers.end_columns(names) == (0, 1):
            return 0, [name.strip() for name in names], []
    start = title_rows(table)
    notes, first, below = skipped(table, start), head[start], head[start + 1 :]
    if first.extent < 2 and all(row.extent < 2 for row in below):
        raise InputError(
            f"{table.at(first)}: {quoted(first.cells[0])} is not an edge, and the file is in no "
            "known format, or truncated. Write a source, a target and perhaps a weight on each line."
        )
    counts = [whole(cell) for cell in first.cells]
    if len(counts) == 2 and None not in counts and below:
        listed = sum(1 for _ in table.rows()) - start - 1 if len(below[0].cells) == 3 else None
        if counts[1] == listed:
            return start + 1, [], [*notes, f"{table.at(first)} is skipped: it counts the edges."]
        if counts[1] == len(below):
            notes.append(f"If {table.at(first).lower()} counts vertices and edges, remove it.")
    cells = [cell for cell in first.cells if cell]
    margin = first.cells.index(cells[0])
    if headers.lacks_an_end(cells) and not any(cells[0] in row.cells for row in below):
        raise InputError(
            f"{table.at(first)}: the header has only one end of each edge. "
            "Give the table both a source and a target column."
        )
    if margin and not below and len(cells) > 2 and not any(map(is_number, cells)):
        raise InputError("The file is truncated after the header of a matrix. Add its rows.")
    if any(map(is_number, cells)) or any(set(cells[:2]) & set(row.cells) for row in below):
        if not (headers.find(cells[2:], headers.WEIGHTS) and not any(map(is_number, cells))):
            return start, [], notes
    elif not headers.find(cells[2:], headers.WEIGHTS) and not any(
        name
        and not _NO_NUMBER.fullmatch(name if i >= margin + 2 else "name")
        and below
        and all(is_number("".join(row.cells[i : i + 1])) for row in below[:3])
        for i, name in enumerate(first.cells)
    ):
        return start, [], notes
    if margin and not all(whole(row.cells[0]) is not None or not row.cells[0] for row in below):
        raise InputError(
            f"{table.at(first)}: the header names no source and target, nor the rows of a square "
            "matrix. Name two columns source and target."
        )
    header = [*first.cells]
    header[margin : margin + 2] = "source", "target"
    notes.append(
        f"{table.at(first)} is read as a header, with the ends of each edge under "
        f"{quoted(cells[0])} and {quoted(cells[min(1, len(cells) - 1)])}."
    )
    return start + 1, header, notes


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
    if "" in ids:
        blank = ids.index("")
        lone, wrong = ends[:, 1] == blank, ends[:, 0] == blank
        for column in draft.attributes.values():
            wrong |= lone & np.asarray(pc.not_equal(column.cells, ""))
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
    if len(cells) and cells[0].as_py().startswith("{"):
        del draft.attributes[name]
        draft.attributes |= _dictionaries(cells.to_pylist(), draft.where)
        draft.format = "NetworkX edge list"
    elif pc.any(pc.match_substring_regex(cells[:10_000], r"(?i)^\W*(\d|nan$|inf$)")).as_py():
        draft.weight = name
    elif len(cells) and cells[0].as_py():
        draft.notes.append(
            f"There is no header, so every row is an edge. The words in {name}, such as "
            f"{quoted(cells[0].as_py())}, are not used."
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
        seen = set(draft.ids)
        every = [f"{side}{i + 1}" for side, count in sides.items() for i in range(count)]
        if seen.issubset(every):
            draft.ids += [name for name in every if name not in seen]


def neighbour_lists(table: Table, sif: bool) -> Draft:
    """A vertex and then its neighbours; in SIF, with the kind of link between."""
    builder = Builder(table.limits)
    for row in table.rows():
        builder.describe(row.cells[0], {})
        for neighbour in filter(None, row.cells[1 + sif :]):
            builder.edge(row.cells[0], neighbour, {}, row.line)
    builder.notes.append("Going by the file's name, each line is a vertex and its neighbours.")
    return builder.draft("SIF" if sif else "Adjacency list")
