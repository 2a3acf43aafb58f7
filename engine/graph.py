"""The undirected graph that everything else works on."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, dijkstra

from engine.adapters import Rows, rows_of, rows_of_networkx
from engine.arrays import Floats, Ints, Mask, frozen, sorted_rows
from engine.decimals import decimal_scale, scaled
from engine.errors import InputError, quoted, vertex_indices
from engine.simplifying import simplify

MAX_WEIGHT = 1e150  # far enough below the largest float that no bound overflows


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """A simple undirected graph with weights ≥ 0. Make one with a `from_…` method.

    labels: the n distinct names shown on screen. ids: what the source called each vertex.
    edges: (m, 2) vertex indices, the smaller first, sorted. weights: (m,); 0 is an edge.
    positions: (n, 2) or None; longitude and latitude where `geographic`.
    notes: whatever was assumed, merged or dropped on the way in.
    """

    labels: tuple[str, ...]
    ids: tuple[str, ...]
    edges: Ints
    weights: Floats
    positions: Floats | None = None
    geographic: bool = False
    notes: tuple[str, ...] = ()

    @classmethod
    def from_arrays(
        cls,
        ids: Sequence[str],
        edges: ArrayLike,
        weights: ArrayLike,
        *,
        labels: Sequence[str] | None = None,
        positions: ArrayLike | None = None,
        geographic: bool = False,
        notes: Iterable[str] = (),
    ) -> Graph:
        """Validate and simplify: loops go, and of repeated edges the lightest stays."""
        n, remarks = len(ids), list(notes)
        if n == 0:
            raise InputError("The graph has no vertices. Give at least one vertex or edge.")
        ids = tuple(ids)
        names = _told_apart(ids if labels is None else labels, ids, remarks)
        ends = vertex_indices(edges, n, np.int32).reshape(-1, 2)
        lengths = np.asarray(weights, dtype=np.float64)
        if lengths.shape != (len(ends),):
            raise InputError(f"There are {len(ends)} edges but {lengths.size} weights.")
        for bad in np.flatnonzero(~((lengths >= 0) & (lengths <= MAX_WEIGHT)))[:1]:
            raise _bad_weight(names[ends[bad, 0]], names[ends[bad, 1]], lengths[bad])
        loops = np.count_nonzero(ends[:, 0] == ends[:, 1])
        simple, lightest = simplify(n, ends, lengths)
        if loops:
            remarks.append(f"Self-loops dropped: {loops:,}. Their vertices are kept.")
        if merged := len(ends) - loops - len(simple):
            remarks.append(f"Repeated or opposite edges merged: {merged:,}. The lightest is kept.")
        places = None if positions is None else frozen(np.array(positions, dtype=np.float64))
        if places is not None and (places.shape != (n, 2) or not (abs(places) < 1e150).all()):
            places = None
            remarks.append("Coordinates are not used, as some vertices have none.")
        on_map = geographic and places is not None
        return cls(names, ids, simple, lightest, places, on_map, tuple(remarks))

    @classmethod
    def from_edges(cls, edges: Any, vertices: Iterable[Hashable] = ()) -> Graph:
        """From (u, v), (u, v, weight) or (u, v, attributes); a dict by pair; a dict of dicts or
        lists; a DataFrame; or a square matrix. `vertices` fixes their order, and adds isolated ones.

        Directions and loops are dropped, and of parallel edges the lightest stays.

        >>> ss.Graph.from_edges([("a", "b", 2), ("b", "a", 1), ("b", "c", 3)]).weights
        array([1., 3.])
        """
        return cls._from_rows(rows_of(edges), vertices)

    @classmethod
    def from_networkx(cls, graph: Any, weight: Any = "weight") -> Graph:
        """`weight` is an attribute, a function or None, as for NetworkX's shortest paths."""
        return cls._from_rows(rows_of_networkx(graph, weight), ())

    @classmethod
    def _from_rows(cls, rows: Rows, vertices: Iterable[Hashable]) -> Graph:
        index = {vertex: i for i, vertex in enumerate(dict.fromkeys([*vertices, *rows.vertices]))}
        ends: list[int] = []
        weights: list[float] = []
        for u, v, weight in rows.edges:
            if not isinstance(u, Hashable) or not isinstance(v, Hashable):
                raise InputError(
                    f"An edge is (u, v) or (u, v, weight), not {quoted((u, v, weight))}."
                )
            ends += index.setdefault(u, len(index)), index.setdefault(v, len(index))
            try:
                weights.append(float(weight))
            except (TypeError, ValueError, OverflowError):
                raise _bad_weight(u, v, weight) from None
        names = [str(vertex) for vertex in index]
        return cls.from_arrays(names, ends, weights, notes=rows.notes).for_programs()

    def for_programs(self) -> Graph:
        """With a note where a label, given as a number, would be taken for another vertex's index."""
        for i, label in enumerate(self.labels):
            if label.isascii() and label.isdecimal() and label != str(i):
                note = (
                    "Some labels are numbers that differ from their indices. A whole number is an "
                    f"index, so give a label as text: {label!r} is vertex {i}."
                )
                return replace(self, notes=(*self.notes, note))
        return self

    def to_networkx(self) -> Any:
        import networkx as nx  # slow to import, and seldom needed

        graph = nx.Graph()
        graph.add_nodes_from(self.labels)
        graph.add_weighted_edges_from(
            (self.labels[u], self.labels[v], weight)
            for (u, v), weight in zip(self.edges.tolist(), self.weights.tolist(), strict=True)
        )
        return graph

    @property
    def n(self) -> int:
        return len(self.labels)

    @property
    def m(self) -> int:
        return len(self.weights)

    def __repr__(self) -> str:
        return f"Graph(n={self.n}, m={self.m})"

    def index(self, label: Hashable) -> int:
        """The index of the vertex with this label or, failing that, this id."""
        if (found := self._indices.get(str(label))) is not None:
            return found
        wanted = str(label).casefold()
        alike = [name for name in self.labels if wanted in name.casefold()][:3]
        hint = "Did you mean {}?" if alike else "Its vertices include {}."
        examples = ", ".join(map(quoted, alike or self.labels[:3]))
        raise InputError(f"The graph has no vertex {quoted(label)}. {hint.format(examples)}")

    def indices(self, vertices: Any) -> Ints:
        """For a vertex or an array of them. Text is a label, and a whole number an index."""
        try:
            whole = np.asarray(vertices).dtype.kind in "iu"
        except ValueError:
            whole = True  # ragged, which the check below names
        if not whole:
            found = np.frompyfunc(lambda x: self.index(x) if isinstance(x, str) else x, 1, 1)
            vertices = np.asarray(found(np.asarray(vertices, dtype=object))).tolist()
        return vertex_indices(vertices, self.n)

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {name: i for names in (self.ids, self.labels) for i, name in enumerate(names)}

    @cached_property
    def arcs(self) -> csr_array:
        """Both directions of every edge. Zero weights are stored, so SciPy sees them as edges."""
        u, v = self.edges.T
        ends = np.concatenate([v, u]), np.concatenate([u, v])
        return sorted_rows(np.tile(self.weights, 2), ends, self.n)

    @property
    def degrees(self) -> Ints:
        counts: Ints = np.diff(self.arcs.indptr).astype(np.int64)
        return counts

    @cached_property
    def scale(self) -> float:
        """What makes short decimal weights whole. See `engine.decimals`."""
        return decimal_scale(self.weights, self.n)

    @cached_property
    def scaled_arcs(self) -> csr_array:
        """What searches run on. They divide what they find by `scale`."""
        if self.scale == 1:
            return self.arcs
        lengths = scaled(self.arcs.data, self.scale)
        return csr_array((lengths, self.arcs.indices, self.arcs.indptr), shape=self.arcs.shape)

    def distances_from(self, sources: ArrayLike) -> Floats:
        """Exact distances to every vertex: one row for each source."""
        found: Floats = dijkstra(self.scaled_arcs, indices=sources) / self.scale
        return found

    @cached_property
    def components(self) -> Ints:
        """The number of each vertex's connected component, from 0."""
        numbers: Ints = connected_components(self.arcs, directed=False)[1]
        return frozen(numbers)

    @cached_property
    def unweighted(self) -> bool:
        return bool((self.weights == 1).all())

    @cached_property
    def fingerprint(self) -> str:
        """Equal for equal graphs, so that results can be cached by content."""
        digest = hashlib.sha256(ascii((self.labels, self.ids, self.geographic)).encode())
        for array in (self.edges, self.weights, self.positions):
            digest.update(b"none" if array is None else array.tobytes())
        return digest.hexdigest()[:32]

    def subgraph(self, keep: Mask) -> Graph:
        """The same vertices, with the edges marked in `keep`."""
        if keep.all():
            return self
        kept = np.flatnonzero(keep)
        return replace(self, edges=frozen(self.edges[kept]), weights=frozen(self.weights[kept]))

    def without_weights(self) -> Graph:
        """The same graph with every weight 1."""
        return self if self.unweighted else self._without_weights

    @cached_property
    def _without_weights(self) -> Graph:
        return replace(self, weights=frozen(np.ones(self.m)))

    def weight(self, u: int, v: int) -> float:
        """Of an edge that exists."""
        return float(self.arcs[u, v])

    def neighbours(self, u: int) -> list[tuple[int, float]]:
        """(v, ℓ(u, v)) for u's edges, lightest first."""
        row = slice(*self.arcs.indptr[u : u + 2])
        found = zip(self.arcs.indices[row].tolist(), self.arcs.data[row].tolist(), strict=True)
        return sorted(found, key=lambda arc: arc[1])

    def edge_numbers(self, us: ArrayLike, vs: ArrayLike) -> Ints:
        """Where the edges (u, v), which must exist, stand in `edges`."""
        wanted = np.minimum(us, vs).astype(np.int64) * self.n + np.maximum(us, vs)
        return np.searchsorted(
            self.edges[:, 0].astype(np.int64) * self.n + self.edges[:, 1], wanted
        )


def _bad_weight(u: object, v: object, weight: object) -> InputError:
    return InputError(
        f"The edge from {quoted(u)} to {quoted(v)} has the weight {quoted(weight)}. "
        f"A weight must be a number from 0 to {MAX_WEIGHT:g}."
    )


def _told_apart(labels: Sequence[str], ids: Sequence[str], notes: list[str]) -> tuple[str, ...]:
    taken = set(labels)
    if len(taken) == len(labels):
        return tuple(labels)
    counts, names = Counter(labels), []
    for i, (label, identifier) in enumerate(zip(labels, ids, strict=True)):
        name = label
        if counts[label] > 1:
            name = f"{label} ({identifier if identifier != label else i + 1})"
            while name in taken:
                name += f" ({i + 1})"
            taken.add(name)
        names.append(name)
    notes.append("Some vertices share a label. They stay distinct, with their id in brackets.")
    return tuple(names)
