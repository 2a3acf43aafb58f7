"""What every format is read into, before weights and coordinates are chosen."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from engine.arrays import Ints
from engine.errors import InputError, quoted
from stretchscope.readers.limits import Limits

Cells: TypeAlias = Any  # an Arrow array of strings, chunked or not
Where = Callable[[int], str]  # an index to its place in the file, such as "Line 7"

DIRECTED = "The file has directed edges. Directions are ignored."
UNLABELLED = "The matrix has no labels, so its vertices are numbered from 1."
_ATTRIBUTES_PER_EDGE = 30  # on average, in a file with as many edges as the limit allows


def cells_of(strings: Sequence[str]) -> Cells:
    return pa.array(strings, pa.large_string())


def one_cell(utf8: bytes | pa.Buffer) -> Cells:
    """A whole text as a single cell, without copying it."""
    bounds = pa.py_buffer(np.array([0, len(utf8)], np.int64))
    return pa.Array.from_buffers(pa.large_string(), 1, [None, bounds, pa.py_buffer(utf8)])


@dataclass
class Column:
    """An attribute. `rows` says whose the cells are, where not everyone has one."""

    cells: Cells
    rows: Ints | None = None
    default: str = ""

    def dense(self, count: int) -> Cells:
        if self.rows is None:
            return self.cells
        picks = np.full(count, len(self.cells))
        picks[self.rows] = np.arange(len(self.cells))
        return pa.concat_arrays([self.cells, cells_of([self.default])]).take(picks)


@dataclass
class Draft:
    format: str
    ids: list[str]
    ends: Ints  # (m, 2), indices into ids
    where: Where
    attributes: dict[str, Column] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    weight: str | None = None  # the attribute that is the weight by its place, not its name
    labels: list[str] | None = None
    vertex_attributes: dict[str, Column] = field(default_factory=dict)
    y_down: bool = False
    geographic: bool | None = None  # of x and y, where the file says
    semicolons: bool = False  # so that commas are decimal marks
    vertex_semicolons: bool = False
    shape: str | None = None
    others: list[str] = field(default_factory=list)  # shapes that are plausible too
    columns: list[str] = field(default_factory=list)  # of a table that does not name its ends
    end_columns: tuple[str, str] | None = None

    @property
    def pairs(self) -> set[frozenset[str]]:
        return {frozenset((self.ids[u], self.ids[v])) for u, v in self.ends.tolist()}

    def add_vertices(self, names: Iterable[str]) -> None:
        seen = set(self.ids)
        new = [name for name in names if name not in seen]
        self.ids += new
        if self.labels is not None:
            self.labels += new

    def number_up_to(self, n: int, limits: Limits) -> None:
        """Add the isolated ones among n vertices that are numbered from 0 or from 1."""
        if n <= len(self.ids):
            return
        if not all(name.isascii() and name.isdigit() and len(name) < 19 for name in self.ids):
            self.notes.append(f"Of the {n:,} vertices counted, only {len(self.ids):,} are named.")
            return
        limits.check("vertices", n)
        first = int("0" not in self.ids)
        if max(map(int, self.ids), default=0) < first + n:
            last, isolated = first + n - 1, n - len(self.ids)
            self.add_vertices(map(str, range(first, last + 1)))
            self.notes.append(f"Vertices with no edge, among {first} to {last}: {isolated:,}.")


class Attributes:
    """Columns filled an owner at a time, taking room only for the values that are there."""

    def __init__(self) -> None:
        self.defaults: dict[str, str] = {}
        self.count = 0
        self._columns = defaultdict[str, tuple["array[int]", list[str]]](lambda: (array("q"), []))

    def add(self, owner: int, values: Mapping[str, str]) -> None:
        self.count += len(values)
        for name, value in values.items():
            if value := value.strip():
                owners, cells = self._columns[name]
                owners.append(owner)
                cells.append(value)

    def columns(self, renumbered: Ints | None = None) -> dict[str, Column]:
        columns = {}
        for name in [*self._columns, *self.defaults]:
            owners, cells = self._columns[name]
            rows = np.asarray(owners) if renumbered is None else renumbered[np.asarray(owners)]
            columns[name] = Column(cells_of(cells), rows, self.defaults.get(name, ""))
        return columns


class Builder:
    """Collects the vertices and edges of a format that gives them one at a time."""

    def __init__(self, limits: Limits, unit: str = "Line") -> None:
        self.limits, self.unit = limits, unit
        self.notes: list[str] = []
        self.directed, self.m = False, 0
        self.edge_attributes, self.vertex_attributes = Attributes(), Attributes()
        self.labels: dict[str, str] = {}
        self.declared: dict[str, None] = {}
        self._index: dict[str, int] = {}
        self._ends, self._lines = array("q"), array("q")

    def declare(self, name: str | None, line: int) -> str:
        if name is None:
            raise InputError(f"{self.unit} {line:,}: a vertex has no id. Give it one.")
        if name in self.declared:
            raise InputError(
                f"{self.unit} {line:,}: the id {quoted(name)} is declared twice. "
                "Give each vertex its own id."
            )
        self.declared[name] = None
        self._number(name)
        return name

    def describe(self, name: str, values: Mapping[str, str]) -> None:
        """Attributes of a vertex. A label or, failing that, a name is shown on screen."""
        known = {key.casefold(): value for key, value in values.items() if value.strip()}
        if label := known.pop("label", None) or known.pop("name", None):
            self.labels[name] = label
        self.vertex_attributes.add(self._number(name), known)

    def edge(self, u: str | None, v: str | None, values: Mapping[str, str], line: int) -> None:
        if u is None or v is None:
            raise InputError(
                f"{self.unit} {line:,}: an edge lacks its source or target. Give it both."
            )
        self.edge_attributes.add(self.m, values)
        self._ends.extend((self._number(u), self._number(v)))
        self._lines.append(line)
        self.m += 1
        self.limits.check("edges", max(self.m, self.edge_attributes.count // _ATTRIBUTES_PER_EDGE))

    def _number(self, name: str) -> int:
        if (found := self._index.get(name)) is None:
            found = self._index[name] = len(self._index)
            self.limits.check("vertices", found + 1)
        return found

    def draft(self, format: str, **details: Any) -> Draft:
        undeclared = [name for name in self._index if name not in self.declared]
        ids = [*self.declared, *undeclared]
        renumbered = np.argsort([self._index[name] for name in ids])
        if undeclared and self.declared:
            self.notes.append(
                f"Vertices added because edges name them, though the file does not declare them: "
                f"{len(undeclared):,}, such as {quoted(undeclared[0])}."
            )
        return Draft(
            format,
            ids,
            renumbered[np.asarray(self._ends)].reshape(-1, 2),
            lambda i: f"{self.unit} {self._lines[i]:,}",
            self.edge_attributes.columns(),
            self.notes + [DIRECTED] * self.directed,
            labels=[self.labels.get(name, name) for name in ids],
            vertex_attributes=self.vertex_attributes.columns(renumbered),
            **details,
        )
