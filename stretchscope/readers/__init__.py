"""Files to graphs: bytes, then text, then a format's draft, then the graph with its notes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from engine.errors import InputError, quoted
from engine.graph import Graph
from stretchscope.readers.limits import APP_LIMITS, LIBRARY_LIMITS, Limits
from stretchscope.readers.shapes import SHAPES, Asked
from stretchscope.readers.unpacking import File

__all__ = ["APP_LIMITS", "LIBRARY_LIMITS", "SHAPES", "Limits", "Reading", "read", "read_graph"]
Weight = str | Literal[False] | None


@dataclass(frozen=True)
class Reading:
    graph: Graph
    format: str  # in words, such as "CSV edge list"
    weight: str | None  # the column or attribute that was used
    weight_choices: tuple[str, ...]  # those that give every edge a valid weight
    shape: str | None  # one of SHAPES, unless the file is in a format of its own
    others: tuple[str, ...] = ()  # shapes that are plausible too
    columns: tuple[str, ...] = ()  # of a table of edges whose header does not name the ends
    ends: tuple[str, str] | None = None  # the two of them that were used


def read_graph(
    file: File,
    weight: Weight = None,
    nodes: File | None = None,
    *,
    shape: str | None = None,
    ends: Sequence[str] | None = None,
) -> Graph:
    """Read a graph from a path, bytes or an open file. The content decides the format.

    weight: a column or attribute; None to choose one by its name; False for no weights.
    nodes: a table of vertices, which gives their order, labels and coordinates.
    shape: one of `SHAPES`, for a text that could be read in several ways.
    ends: the two columns that hold the ends of each edge.
    Whatever was assumed is in the graph's `notes`. A file that cannot be read raises `InputError`.
    >>> ss.read_graph(b"from,to,km\\nOslo,Bergen,463").labels
    ('Oslo', 'Bergen')
    """
    return read(file, weight, nodes, shape=shape, ends=ends).graph.for_programs()


def read(
    file: File,
    weight: Weight = None,
    nodes: File | None = None,
    *,
    shape: str | None = None,
    ends: Sequence[str] | None = None,
    name: str = "",
    limits: Limits = LIBRARY_LIMITS,
) -> Reading:
    """As `read_graph`, and tell what was chosen. `name` is an upload's file name, as a hint."""
    from stretchscope.readers.assembling import assemble  # Arrow is slow to import

    if shape not in (None, *SHAPES):
        raise InputError(f"The shape must be one of {', '.join(SHAPES)}, not {quoted(shape)}.")
    two = isinstance(ends, list | tuple) and len(ends) == 2 and ends[0] != ends[1]
    if ends is not None and not two:
        raise InputError(f"The ends must name two different columns, not {quoted(ends)}.")
    if not (weight is None or weight is False or isinstance(weight, str)):
        raise InputError(f"The weight must be a name, or False for none, not {quoted(weight)}.")
    return assemble(file, weight, nodes, Asked(shape, ends), name, limits)
