"""Files to graphs."""

import csv
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import IO, Literal

from engine.errors import InputError, quoted
from engine.graph import Graph
from stretchscope.readers.limits import APP_LIMITS, LIBRARY_LIMITS, Limits

__all__ = ["APP_LIMITS", "LIBRARY_LIMITS", "Limits", "Reading", "read", "read_graph"]

File = str | PathLike[str] | bytes | IO[bytes] | IO[str]
Weight = str | Literal[False] | None


@dataclass(frozen=True)
class Reading:
    graph: Graph
    format: str
    weight: str | None
    weight_choices: tuple[str, ...]
    ambiguous: bool
    shape: str | None


def read(
    file: File,
    weight: Weight = None,
    nodes: File | None = None,
    *,
    shape: str | None = None,
    name: str = "",
    limits: Limits = LIBRARY_LIMITS,
) -> Reading:
    used = None if weight is False else weight or "weight"
    return Reading(
        _graph(file, used or "", nodes), "CSV edge list", used, ("weight",), False, "edges"
    )


def read_graph(
    file: File, weight: Weight = None, nodes: File | None = None, *, shape: str | None = None
) -> Graph:
    return read(file, weight, nodes, shape=shape).graph


def _graph(file: File, weight: str, nodes: File | None) -> Graph:
    """Read a CSV edge list with the columns source, target and, optionally, a weight."""
    vertices = _rows(nodes) if nodes else []
    try:
        edges = [(row["source"], row["target"], row.get(weight, 1)) for row in _rows(file)]
    except KeyError as missing:
        raise InputError(f"The file has no column {missing}.") from None
    graph = Graph.from_edges(edges, [row["id"] for row in vertices])
    if not vertices:
        return graph
    geographic = "lon" in vertices[0]
    axes = ("lon", "lat") if geographic else ("x", "y")
    return Graph.from_arrays(
        graph.ids,
        graph.edges,
        graph.weights,
        labels=[row.get("label", row["id"]) for row in vertices],
        positions=[[float(row[axis]) for axis in axes] for row in vertices],
        geographic=geographic,
        notes=graph.notes,
    )


def _rows(file: File) -> list[dict[str, str]]:
    try:
        data = Path(file).read_bytes() if isinstance(file, str | PathLike) else file
        data = data if isinstance(data, bytes) else data.read()
        text = data if isinstance(data, str) else data.decode("utf-8-sig")
        return list(csv.DictReader(text.splitlines()))
    except (OSError, UnicodeError) as error:
        raise InputError(f"Cannot read {quoted(file)}: {error}") from None
