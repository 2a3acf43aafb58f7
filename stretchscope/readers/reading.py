"""What reading a file gives."""

from dataclasses import dataclass

from engine.graph import Graph


@dataclass(frozen=True)
class Reading:
    graph: Graph
    format: str  # in words, such as "CSV edge list"
    weight: str | None  # the column or attribute that was used
    weight_choices: tuple[str, ...]  # those that give every edge a valid weight
    ambiguous: bool  # whether the table could be edges or a matrix
    shape: str | None  # one of SHAPES, unless the file is in a format of its own
    others: tuple[str, ...] = ()  # shapes that are plausible too
    columns: tuple[str, ...] = ()  # of a table of edges whose header does not name the ends
    ends: tuple[str, str] | None = None  # the two of them that were used
