"""The ways in which Python programs hold a graph, as rows (u, v, weight).

NetworkX and pandas are known by their attributes, and never imported.
"""

import math
import warnings
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Protocol

import numpy as np

from engine.errors import WARNING, InputError, quoted

_END_NAMES = ("source", "target"), ("from", "to"), ("u", "v"), ("src", "dst")
_WEIGHT_NAMES = "weight", "length", "distance", "dist", "cost", "value"


class NetworkXGraph(Protocol):
    def is_multigraph(self) -> bool: ...


@dataclass
class Rows:
    """`vertices` are those named apart from the edges. A weight is not checked yet."""

    edges: list[tuple[Any, Any, Any]] = field(default_factory=list)
    vertices: list[Any] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def rows_of(edges: Any) -> Rows:
    if hasattr(edges, "is_multigraph"):
        return rows_of_networkx(edges, "weight")
    if hasattr(edges, "columns") and hasattr(edges, "reset_index"):
        return _of_frame(edges)
    if not isinstance(edges, Iterable) or isinstance(edges, str | bytes):
        raise InputError(
            f"Expected edges, not {quoted(edges)}. For a file or text, use read_graph."
        )
    if not isinstance(edges, Mapping):
        return _of_sequence(edges)
    if _is_by_pair(edges):
        # A multigraph's keys are (u, v, key).
        return _weighed([(u, v, weight) for (u, v, *_), weight in edges.items()], "weight")
    rows = _weighed(
        [(u, *arc) for u, beside in edges.items() for arc in _arcs(u, beside)], "weight"
    )
    rows.vertices += edges
    return rows


def _of_sequence(edges: Any) -> Rows:
    """Edges, or a square of numbers that a file's reader would take for a matrix."""
    array = isinstance(edges, np.ndarray) and edges.ndim == 2 and len(edges) == edges.shape[1]
    listed = edges.tolist() if array else [*edges]
    if not _is_square(listed) or not _is_matrix(listed):
        return _weighed([*map(_row, listed)], "weight")
    n = len(listed)
    if array or n > 3 or (n == 3 and _is_symmetric(listed)):
        cells = [(u, v, x) for u, row in enumerate(listed) for v, x in enumerate(row)]
        note = "The square is read as a matrix of the vertices from 0, where 0 is no edge."
        note += " If its rows are edges, write {(u, v): weight}." * (n <= 3)
        return Rows([cell for cell in cells if not _is_gap(cell[2])], [*range(n)], [note])
    note = "The rows are read as edges. If they are a matrix, give them as a NumPy array."
    return Rows([*map(_row, listed)], notes=[note])


def _is_square(rows: Any) -> bool:
    n = len(rows)
    return n > 1 and all(
        isinstance(row, list | tuple | np.ndarray) and len(row) == n for row in rows
    )


def _is_matrix(square: list[Any]) -> bool:
    cells = [x for row in square for x in row]
    if not all(isinstance(x, Real) for x in cells):
        return False
    hollow = all(_is_gap(row[i]) for i, row in enumerate(square))
    binary = all(_is_gap(x) or x == 1 for x in cells)
    return hollow or binary or len(square) > 4 or (len(square) == 4 and _is_symmetric(square))


def _is_symmetric(square: list[Any]) -> bool:
    return all(x == square[v][u] for u, row in enumerate(square) for v, x in enumerate(row[:u]))


def _is_gap(entry: Any) -> bool:
    return entry in (0, math.inf)


def _row(edge: Any) -> tuple[Any, Any, Any]:
    match None if isinstance(edge, str | Mapping) or not isinstance(edge, Collection) else [*edge]:
        case [u, v]:
            return u, v, 1.0
        case [u, v, weight] | [u, v, _, Mapping() as weight]:
            return u, v, weight
    raise InputError(f"An edge is (u, v) or (u, v, weight), not {quoted(edge)}.")


def _is_by_pair(edges: Mapping[Any, Any]) -> bool:
    """Vertices may be pairs too, as in a grid. Their values then list other pairs."""
    if not all(isinstance(key, tuple | frozenset) and len(key) in (2, 3) for key in edges):
        return False
    inner = [x for each in edges.values() if isinstance(each, Collection) for x in each]
    return all(isinstance(x, str) for x in inner)


def _arcs(u: Any, beside: Any) -> Iterable[tuple[Any, Any]]:
    if isinstance(beside, Mapping):
        return beside.items()
    if not isinstance(beside, Iterable) or isinstance(beside, str):
        raise InputError(
            f"The neighbours of {quoted(u)} must be a list or a dict, not {quoted(beside)}. "
            "For weights by pair, write {(u, v): weight}."
        )
    weighted = not isinstance(u, tuple)  # or else a pair is the name of a vertex
    return [
        (x[0], x[1]) if weighted and isinstance(x, tuple | list) and len(x) == 2 else (x, 1.0)
        for x in beside
    ]


def rows_of_networkx(graph: Any, weight: Any) -> Rows:
    if not hasattr(graph, "is_multigraph"):
        raise InputError(f"Expected a NetworkX graph, not {type(graph).__name__}. Use from_edges.")
    if callable(weight):  # for a multigraph it gets all the parallel edges at once
        pairs = dict.fromkeys(graph.edges())
        rows = _weighed([(u, v, {"weight": weight(u, v, graph[u][v])}) for u, v in pairs], "weight")
    elif weight is None:
        rows = Rows([(u, v, 1.0) for u, v in graph.edges()])
    else:
        rows = _weighed([*graph.edges(data=True)], weight)
    rows.vertices += graph.nodes
    rows.notes += ["The graph is directed. Directions are ignored."] * graph.is_directed()
    return rows


def _weighed(edges: list[tuple[Any, Any, Any]], name: Any) -> Rows:
    """In a dict of attributes, as for NetworkX, a missing weight is 1, and None hides the edge."""
    attributes = [data for _, _, data in edges if isinstance(data, Mapping)]
    if not attributes:
        return Rows(edges)
    rows = Rows()
    for u, v, data in edges:
        if isinstance(data, Mapping) and data.get(name, 1) is None:
            rows.vertices += u, v
        else:
            rows.edges.append((u, v, data.get(name, 1) if isinstance(data, Mapping) else data))
    if rows.vertices:
        rows.notes.append(f"Edges left out, as their weight is None: {len(rows.vertices) // 2:,}.")
    missing = sum(name not in data for data in attributes)
    others = {key: 0 for data in attributes for key, x in data.items() if _is_number(x)}
    if missing == len(edges) and (others or name != "weight"):
        offer = f" They have {', '.join(map(quoted, others))}: give one as from_networkx's weight."
        text = f"No edge has {quoted(name)}, so all weigh 1.{offer * bool(others)}"
        warnings.warn(text, stacklevel=4)
        rows.notes.append(WARNING + text)
    elif missing:
        rows.notes.append(f"Edges without {quoted(name)}, which weigh 1: {missing:,}.")
    return rows


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _of_frame(frame: Any) -> Rows:
    """A table of edges, or a matrix whose rows and columns have the same names."""
    # Three edges under pandas' default headers look like a matrix, but are not symmetric.
    if [*frame.index] == [*frame.columns] and frame.fillna(0).equals(frame.T.fillna(0)):
        cells = frame.fillna(0).stack().items()
        edges = [(u, v, x) for (u, v), x in cells if not _is_gap(x)]
        return Rows(edges, [*frame.index], ["The table is read as a matrix, where 0 is no edge."])
    if frame.index.nlevels > 1:
        frame = frame.reset_index()
    named = {str(column).strip().lower(): column for column in frame.columns}
    known = [[named[a], named[b]] for a, b in _END_NAMES if a in named and b in named]
    if len(ends := (known or [[*frame.columns[:2]]])[0]) < 2:
        raise InputError("A table of edges needs two columns for their ends.")
    numeric = [column for column in frame.select_dtypes("number").columns if column not in ends]
    weights = [named[name] for name in _WEIGHT_NAMES if name in named and named[name] not in ends]
    weights = weights or (numeric if len(frame.columns) == 3 and not known else [])
    for row in frame.index[frame[ends].isna().any(axis=1)][:1]:
        raise InputError(f"Row {quoted(row)} of the table lacks an end.")
    note = f"The ends are the columns {quoted(ends[0])} and {quoted(ends[1])}, and "
    note += f"the weights are {quoted(weights[0])}." if weights else "every edge weighs 1."
    if numeric and not weights:
        note = f"{WARNING}{note} To use {quoted(numeric[0])}, rename it to 'weight'."
    us, vs = (
        [int(x) if isinstance(x, float) and x % 1 == 0 else x for x in frame[end]] for end in ends
    )
    lengths = frame[weights[0]].tolist() if weights else [1.0] * len(us)
    return Rows([*zip(us, vs, lengths, strict=True)], notes=[note])
