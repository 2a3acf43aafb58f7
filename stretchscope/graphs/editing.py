"""Small changes to a small graph. Vertices go by label, so a late click cannot hit another one."""

import itertools
import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from engine.errors import InputError, quoted
from engine.graph import Graph
from stretchscope.graphs.layout import longitude_scale, positions

MAX_VERTICES = 200
MAX_EDGES = 2_000

Row = tuple[Any, Any, Any]


def editable(graph: Graph) -> bool:
    return graph.n <= MAX_VERTICES and graph.m <= MAX_EDGES


def edge_rows(graph: Graph) -> list[Row]:
    ends = ((graph.labels[u], graph.labels[v]) for u, v in graph.edges.tolist())
    return [(u, v, w) for (u, v), w in zip(ends, graph.weights.tolist(), strict=True)]


def edited(graph: Graph, edit: Mapping[str, Any]) -> Graph:
    """Apply one edit from the picture. Points are in the plane that the graph is drawn on."""
    places, rows = _places(graph), edge_rows(graph)
    for name in edit.get("ends", ()):
        graph.index(name)
    match edit:
        case {"do": "add vertex", "at": [x, y]}:
            fresh = next(f"v{i}" for i in itertools.count(1) if f"v{i}" not in places)
            places[fresh] = x / longitude_scale(graph), y
        case {"do": "move", "ends": [v], "at": [x, y]}:
            places[v] = x / longitude_scale(graph), y
        case {"do": "rename", "ends": [v], "to": str(name)}:
            if not name.strip() or (name != v and name in places):
                raise InputError(f"The name {quoted(name)} is empty or taken. Choose another.")
            places = {name if old == v else old: place for old, place in places.items()}
            rows = [(name if a == v else a, name if b == v else b, w) for a, b, w in rows]
        case {"do": "delete", "ends": [v]}:
            places.pop(v, None)
            rows = [row for row in rows if v not in row[:2]]
        case {"do": "delete", "ends": [u, v]}:
            rows = [row for row in rows if {*row[:2]} != {u, v}]
        case {"do": "set edge", "ends": [u, v], "to": str(weight)}:
            rows = [*(row for row in rows if {*row[:2]} != {u, v}), (u, v, weight)]
        case _:
            raise InputError("That edit is not understood.")
    return _assembled(graph, places, rows)


def with_edges(graph: Graph, table: Iterable[Row]) -> Graph:
    """Replace the edges. A new name becomes a new vertex, and a blank weight is 1."""
    places, rows = _places(graph), []
    points = np.array([*places.values()])
    centre, radius = points.mean(axis=0), 0.3 * float(np.ptp(points, axis=0).max()) or 1.0
    for line, (u, v, weight) in enumerate(table, start=1):
        ends: list[str] = [end if end in places else (end or "").strip() for end in (u, v)]
        if ends == ["", ""] and weight is None:
            continue
        if "" in ends and "" not in places:
            raise InputError(
                f"Row {line} of the table lacks an end. Fill it in, or delete the row."
            )
        for end in ends:
            if end not in places:
                turn = 2.4 * len(places)  # the golden angle keeps newcomers apart
                places[end] = (
                    centre[0] + radius * math.cos(turn),
                    centre[1] + radius * math.sin(turn),
                )
        rows.append((ends[0], ends[1], 1 if weight is None else weight))
    return _assembled(graph, places, rows)


def _places(graph: Graph) -> dict[str, tuple[float, float]]:
    """A computed layout becomes coordinates, so that an edit does not reshuffle the picture."""
    points = positions(graph) if graph.positions is None else graph.positions
    return {label: (x, y) for label, (x, y) in zip(graph.labels, points.tolist(), strict=True)}


def _assembled(old: Graph, places: Mapping[str, tuple[float, float]], rows: list[Row]) -> Graph:
    new = Graph.from_edges(rows, places)
    if not editable(new):
        raise InputError(f"The editor takes up to {MAX_VERTICES} vertices and {MAX_EDGES:,} edges.")
    return Graph.from_arrays(
        new.labels,
        new.edges,
        new.weights,
        positions=[*places.values()],
        geographic=old.geographic,
        notes=[note for note in new.notes if "indices" not in note],  # that one is for programs
    )
