"""Files to graphs."""

import csv
from os import PathLike
from pathlib import Path

from engine.errors import InputError, quoted
from engine.graph import Graph

File = str | PathLike[str]


def read_graph(file: File, weight: str = "weight", nodes: File | None = None) -> Graph:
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
        return list(csv.DictReader(Path(file).read_text(encoding="utf-8-sig").splitlines()))
    except (OSError, UnicodeError) as error:
        raise InputError(f"Cannot read {quoted(file)}: {error}") from None
