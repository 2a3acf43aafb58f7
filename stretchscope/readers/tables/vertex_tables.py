"""The optional table that gives vertices their order, labels and coordinates."""

from collections import Counter

import numpy as np

from engine.errors import InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.coordinates import axes
from stretchscope.readers.draft import Cells, Column, Draft
from stretchscope.readers.escaping import unescaped
from stretchscope.readers.numbers import is_number
from stretchscope.readers.tables.heads import skipped, title_rows
from stretchscope.readers.tables.rows import Table

_IDS = ("id", "nodeid", "vertexid", "node", "vertex", "osmid", "key", "code")
_LABELS = ("label", "name")


def is_vertex_header(cells: list[str]) -> bool:
    known = [cell for cell in cells[:1000] if headers.plain(cell) in _IDS + _LABELS]
    return len(cells) > 1 and bool(known or axes(cells[:1000])) and not any(map(is_number, cells))


def apply_vertex_table(draft: Draft, table: Table) -> None:
    start, names = _header(table, draft)
    columns = dict(zip(names, table.columns(start, len(names), 1, "vertices"), strict=False))
    listed, key, shown = _matched(draft, columns)
    for name, count in Counter(listed).most_common(1):
        if count > 1:
            row = listed.index(name, listed.index(name) + 1)
            raise InputError(
                f"{table.where(start + row)}: {quoted(name)} is listed twice under {quoted(key)}. "
                "Give each vertex one row."
            )
    index = {name: i for i, name in enumerate(listed)}
    renumbered = np.array([index.setdefault(name, len(index)) for name in shown], dtype=np.intp)
    ids, labels = list(index), list(index)
    for old, new in enumerate(renumbered.tolist()):
        ids[new], labels[new] = draft.ids[old], (draft.labels or draft.ids)[old]
    if absent := ids[len(listed) :]:
        draft.notes.append(
            f"Vertices that the vertex table lacks: {len(absent):,}, such as {quoted(absent[0])}."
        )
    if added := len(ids) - len(draft.ids):
        draft.notes.append(f"Vertices that only the vertex table has, kept isolated: {added:,}.")
    if label := headers.find(columns, _LABELS):
        for i, cell in enumerate(unescaped(columns[label].to_pylist(), draft.notes)):
            labels[i] = cell or labels[i]
    if pairs := axes(columns):
        rows, used = np.arange(len(listed)), [axis for pair in pairs for axis in pair[:2]]
        draft.vertex_attributes = {x: Column(columns[x].combine_chunks(), rows) for x in used}
        draft.y_down, draft.geographic = False, None
    else:
        for column in draft.vertex_attributes.values():
            column.rows = renumbered if column.rows is None else renumbered[column.rows]
    draft.ids, draft.labels, draft.ends = ids, labels, renumbered[draft.ends]
    draft.vertex_semicolons = table.separator == ";"


def _header(table: Table, draft: Draft) -> tuple[int, list[str]]:
    """The first row of vertices, and the names of the columns."""
    if not table.head:
        raise InputError("It is empty. List a vertex on each line.")
    known = set(draft.ids)
    for i, row in enumerate(table.head[:30]):
        if is_vertex_header(row.cells) or headers.plain("".join(row.cells)) in _IDS + _LABELS:
            draft.notes += skipped(table, i)
            return i + 1, headers.distinct_names(row.cells[:1001])
        if row.cells[0] in known:
            break
    start, last = title_rows(table), table.head[-1]
    cells, first = last.cells[1 : last.extent], table.head[start].cells
    names = ["id"] + ["label"] * (len(cells) % 2 == 1 and not is_number(cells[0]))
    names += ["x", "y"] * (len(cells) - len(names) == 1 and all(map(is_number, cells[-2:])))
    if len(names) != last.extent:
        raise InputError("Its columns are unclear. Add a header such as id,label,x,y.")
    draft.notes += skipped(table, start)
    draft.notes.append(f"The columns of the vertex table are taken to be {', '.join(names)}.")
    if "x" in names and not is_number("".join(first[len(names) - 1 : len(names)])):
        start += 1  # a header in other words
    return start, names


def _matched(draft: Draft, columns: dict[str, Cells]) -> tuple[list[str], str, list[str]]:
    """The column that names most vertices: its cells, its name, and the ids or labels it uses."""
    keys = [headers.find(columns, [word]) for word in _IDS + _LABELS] + list(columns)[:1]
    spellings = [draft.ids]
    if draft.labels and len(set(draft.labels)) == len(draft.ids):
        spellings.append(draft.labels)
    if len(set(draft.ids)) < len(draft.ids):
        raise InputError("The graph's own labels repeat, so it cannot be matched. Rename them.")
    options = [
        (unescaped(columns[key].to_pylist(), []), key, shown)
        for key in dict.fromkeys(filter(None, keys))
        for shown in spellings
    ]
    best = max(options, key=lambda option: len(set(option[0]).intersection(option[2])))
    if draft.ids and set(best[0]).isdisjoint(best[2]):
        raise InputError(
            f"It names none of the graph's vertices, such as {quoted(draft.ids[0])}. "
            "List them in a column named id."
        )
    return best
