"""The lists and dicts in which programs hold a graph, from JSON or from code."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from engine.errors import InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.formats.node_link import is_node_link, node_link, text_of
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number
from stretchscope.readers.tables.rows import Row, Table
from stretchscope.readers.typed.bare import by_position
from stretchscope.readers.typed.text import Guess

_WRAPPER = re.compile(r"(?i)graph|data|adj\w*|matrix")
_GEOJSON = ("FeatureCollection", "Feature", "Topology")
_NEIGHBOUR = ("to", "target", "node", "neighbor", "neighbour", "vertex", "dest", "v", "id", "name")
Rows = tuple[Table, list[Guess]]


def contents(value: Any, kind: str, asked: bool, limits: Limits) -> Draft | Rows:
    """The graph, or rows that are still to be understood, with a guess at them."""
    if isinstance(value, dict) and value.get("type") in _GEOJSON:
        raise InputError("GeoJSON is not read. Export the graph as GraphML or CSV.")
    if is_node_link(value):
        return node_link(value, limits)
    if isinstance(value, dict):
        if len(value) == 1 and _WRAPPER.fullmatch(str(*value)):
            return contents(next(iter(value.values())), kind, asked, limits)
        return _of_dict(value, kind, limits)
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value) or not value:
        raise InputError(
            f"The {kind} holds no graph. Give a list of edges, a dict of neighbours, or a list "
            'of "nodes" and one of "links".'
        )
    if all(len(row) == 2 and _is_name(row[0]) and isinstance(row[1], list) for row in value):
        return _of_dict(dict(value), kind, limits)
    guesses = [*_positional(value, kind, asked, limits)]
    if any(isinstance(cell, dict) for row in value for cell in row[2:]):
        return node_link({"edges": [[*row[:2], *row[2:][-1:]] for row in value]}, limits)
    rows = [[*map(text_of, _flattened(row))] for row in value]
    if all([*map(is_number, row)] == [True, False, False] for row in rows):
        rows = [[u, v, weight] for weight, u, v in rows]  # as sorted for Kruskal's algorithm
    return Table(kind, (Row(i, row) for i, row in enumerate(rows, 1)), limits), guesses


def _is_name(value: Any) -> bool:
    return isinstance(value, int | str)


def _flattened(row: list[Any]) -> list[Any]:
    """((u, v), weight) as (u, v, weight)."""
    nested = len(row) == 2 and isinstance(row[0], list) and _is_name(row[1])
    return [*row[0], row[1]] if nested else row


def _positional(rows: list[list[Any]], kind: str, asked: bool, limits: Limits) -> Iterator[Guess]:
    cells = [cell for row in rows for cell in row]
    paired = all(isinstance(cell, list) and len(cell) == 2 for cell in cells)
    widths = {*map(len, rows)}
    if len(widths) == 1 and not paired and len(rows) > 20_000:
        return
    arcs = [
        [(text_of(x[0]), text_of(x[1])) if paired else (text_of(x), "") for x in row]
        for row in rows
    ]
    if not (lists := by_position([*enumerate(arcs, 1)], limits)):
        return
    repeated = len({frozenset(row[:2]) for row in arcs}) < len(rows)
    ragged = len(widths) > 1 and all(len({v for v, _ in row}) == len(row) for row in arcs)
    like_edges = not paired and (widths == {2, 3} or (len(widths) == 1 and max(widths) < 4))
    takes = lists.mirrored and (len(widths) > 1 or repeated or not like_edges)
    takes = takes or (ragged and lists.closure == 1 and not like_edges)
    if asked or lists.mirrored or (ragged and lists.closure == 1):
        read = partial(lists.draft, f"{kind} lists of neighbours", "metis", "Row")
        yield Guess("metis", read, takes, doubt=lists.mirrored)


def _of_dict(value: dict[Any, Any], kind: str, limits: Limits) -> Draft:
    builder = Builder(limits, "Entry")
    names = {text_of(key) for key in value}
    by_pair = all(_is_name(inner) or _is_attributes(inner) for inner in value.values())
    if by_pair and all(len(_ends(key)) == 2 for key in value) and any(value.values()):
        for place, (key, weight) in enumerate(value.items(), 1):
            u, v = map(text_of, _ends(key))
            builder.edge(u, v, _attributes(weight), place)
        return builder.draft(f"{kind} dict of edges")
    for key in value:
        builder.describe(text_of(key), {})
    for place, (key, beside) in enumerate(value.items(), 1):
        if beside in (None, "None", "null"):
            continue
        if not isinstance(beside, list | dict):
            raise InputError(
                f"The {kind} holds no graph: {quoted(key)} has {quoted(beside)}, not a list or a "
                'dict of neighbours. Write it like {"A": {"B": 4}}.'
            )
        arcs = beside.items() if isinstance(beside, dict) else [_arc(x, names) for x in beside]
        for v, weight in arcs:
            parallel = isinstance(weight, dict) and {*map(type, weight.values())} == {dict}
            for each in weight.values() if parallel else [weight]:
                builder.edge(text_of(key), text_of(v), _attributes(each), place)
    return builder.draft(f"{kind} dict of neighbours")


def _is_attributes(value: Any) -> bool:
    return isinstance(value, dict) and bool(headers.find(map(str, value), headers.WEIGHTS))


def _ends(key: Any) -> tuple[Any, ...]:
    if isinstance(key, tuple):
        return key
    return tuple(end.strip(" '()") for end in re.split(r"->|--|[-,→]", str(key)))


def _arc(item: Any, names: set[str]) -> tuple[Any, Any]:
    """From a neighbour, a pair of it and a weight in either order, or a record."""
    if isinstance(item, dict):
        keys = {str(key): key for key in item}
        if name := headers.find(keys, _NEIGHBOUR) if len(item) > 1 else None:
            rest = {key: x for key, x in item.items() if key != keys[name]}
            return item[keys[name]], rest if len(rest) > 1 else next(iter(rest.values()))
        if len(item) == 1:
            ((key, inner),) = item.items()
            return (inner, {}) if key in _NEIGHBOUR and text_of(key) not in names else (key, inner)
        raise InputError(
            f'{quoted(item)} names no neighbour. Write it like {{"to": "B", "weight": 4}}.'
        )
    if not isinstance(item, list) or len(item) != 2:
        return item, {}
    if next(iter(names)).startswith("(") and all(map(_is_name, item)):
        return item, {}  # the vertices are pairs themselves
    first, second = (is_number(text_of(part)) for part in item)
    return (item[1], item[0]) if first and not second and _is_name(item[1]) else (item[0], item[1])


def _attributes(value: Any) -> dict[str, str]:
    if isinstance(value, dict):
        return {text_of(key): text_of(inner) for key, inner in value.items()}
    return {} if value == [] else {"weight": text_of(value)}
