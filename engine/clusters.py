"""One level's clusters, and so one level of every bunch: v ∈ C(w) exactly when w ∈ B(v)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from engine.arrays import NONE, Floats, Ints, frozen, sorted_rows
from engine.decimals import scaled
from engine.graph import Graph
from engine.offers import BestOffers
from engine.pivots import Pivots, find_pivots

_BATCH = 1 << 19  # arcs that one batch of clusters is expected to scan; bounds working memory
# A round takes the nearest quarter of the pending entries. Taking all, as Bellman–Ford does, scans
# up to four times the arcs; taking fewer than 500 leaves NumPy's overhead in charge.
_SHARE, _ROUND = 0.25, 500
_LEAST_CENTRES = 24  # in a batch, for the same reason
_FITS_IN_CACHE = 30_000  # vertices
_BLOCK = 256  # vertices: small components are searched about this many at a time
_VERTEX = (1 << 32) - 1  # an entry's key holds its centre above its vertex

# Centres, vertices, distances and parents of some entries, and the arcs scanned to find them.
_Found = tuple[Ints, Ints, Floats, Ints, int]


@dataclass(frozen=True, eq=False)
class Clusters:
    """C(w) = {v : d(w, v) < limit[v]} for each centre w, with its shortest-path tree.

    entry[v, w] is where the pair stands in `distance` and `parent`. Position 0 means "absent".
    """

    centres: Ints
    limit: Floats
    entry: csr_array
    distance: Floats
    parent: Ints
    scanned: int

    @property
    def bunch_sizes(self) -> Ints:
        sizes: Ints = np.diff(self.entry.indptr)
        return sizes

    @property
    def cluster_sizes(self) -> Ints:
        return np.bincount(self.entry.indices, minlength=len(self.limit))

    def distances(self, centres: Ints, vertices: Ints) -> Floats:
        """d(w, v) where v ∈ C(w), and ∞ elsewhere."""
        if not len(centres) or not self.entry.nnz:
            return np.full(len(centres), np.inf)
        if self.entry.nnz == len(self.limit) * len(self.centres):  # every row is full: no search
            cells = vertices.astype(np.int64) * len(self.centres) + self._column[centres]
            return np.where(
                cells >= 0, self.distance[self.entry.data.take(cells, mode="clip")], np.inf
            )
        found: Floats = self.distance[self.entry[vertices, centres]]
        return found

    @cached_property
    def _column(self) -> Ints:
        """Each centre's place in a full row; so far below 0 for other vertices that no row helps."""
        column = np.full(len(self.limit), -self.entry.nnz - 1)
        column[self.centres] = np.arange(len(self.centres))
        return column

    def position(self, centre: int, v: int) -> int:
        start, stop = self.entry.indptr[v : v + 2]
        i = start + np.searchsorted(self.entry.indices[start:stop], centre)
        return int(self.entry.data[i]) if i < stop and self.entry.indices[i] == centre else 0

    def path_from(self, v: int, centre: int) -> list[int]:
        """The tree path from a member v to the centre."""
        path = [v]
        while path[-1] != centre:
            path.append(int(self.parent[self.position(centre, path[-1])]))
        return path

    def bunch(self, v: int) -> list[tuple[int, float]]:
        """(w, d(v, w)) for the centres whose clusters hold v, nearest first."""
        row = slice(*self.entry.indptr[v : v + 2])
        centres, distances = self.entry.indices[row], self.distance[self.entry.data[row]]
        return [(int(centres[i]), float(distances[i])) for i in distances.argsort(kind="stable")]

    def cluster(self, centre: int) -> list[tuple[int, float, int]]:
        """(v, d(centre, v), parent) for its members, in an order that Dijkstra could settle."""
        cells = np.flatnonzero(self.entry.indices == centre)
        members = np.searchsorted(self.entry.indptr, cells, side="right") - 1
        children = defaultdict(list)
        for v, at in zip(members.tolist(), self.entry.data[cells].tolist(), strict=True):
            children[int(self.parent[at])].append(
                (v, float(self.distance[at]), int(self.parent[at]))
            )
        # Parents come first, which matters where an edge weighs 0.
        order = children[NONE]
        for v, _, _ in order:
            order.extend(children[v])
        return sorted(order, key=lambda member: member[1])


def grow_clusters(graph: Graph, centres: Ints, rivals: Pivots | None) -> Clusters:
    """Grow every centre's cluster. `rivals` are the pivots of the next set, if there is one."""
    limit = rivals.h if rivals else np.full(graph.n, np.inf)
    arcs, names = _by_region(graph)
    starts = np.flatnonzero(np.isin(names[:-1], centres)).astype(np.int32)
    if rivals:
        limits = scaled(limit, graph.scale)[names[:-1]]
        batches = _grow_together(arcs, starts, limits, len(rivals.members))
    else:
        batches = _search(arcs, starts, graph.components[names[:-1]])
    found = [(names[:0], names[:0], np.array([np.inf]), names[-1:], 0)]  # position 0: absent
    found += [(names[w], names[v], d, names[parent], work) for w, v, d, parent, work in batches]
    *columns, scanned = zip(*found, strict=True)
    owners, vertices, distance, parent = map(np.concatenate, columns)
    distance /= graph.scale
    positions = np.arange(1, len(distance), dtype=np.int32)
    entry = sorted_rows(positions, (vertices, owners), graph.n)
    return Clusters(
        frozen(centres), frozen(limit), entry, frozen(distance), frozen(parent), sum(scanned)
    )


def _by_region(graph: Graph) -> tuple[csr_array, Ints]:
    """A large graph renumbered so that neighbours are close in memory, and each new number's old one.

    The last of those is NONE, so that NONE translates to itself.
    """
    if graph.n <= _FITS_IN_CACHE:
        return graph.scaled_arcs, np.append(np.arange(graph.n), NONE).astype(np.int32)
    order = np.argsort(find_pivots(graph, np.arange(0, graph.n, 256)).pivot, kind="stable")
    return graph.scaled_arcs[order][:, order], np.append(order, NONE).astype(np.int32)


def _search(arcs: csr_array, centres: Ints, components: Ints) -> Iterator[_Found]:
    """With no limit a cluster is a whole component, and SciPy's Dijkstra finds it fastest."""
    is_centre = np.zeros(len(components), dtype=np.bool_)
    is_centre[centres] = True
    for block, names in _blocks(arcs, components):
        degrees, starts = np.diff(block.indptr), np.flatnonzero(is_centre[names[:-1]])
        size = max(1, 2 * _BATCH // (len(degrees) + block.nnz))
        for batch in (starts[at : at + size] for at in range(0, len(starts), size)):
            distance, parent = dijkstra(block, indices=batch, return_predecessors=True)
            reached = np.isfinite(distance)
            rows, vertices = np.nonzero(reached)
            parents, scanned = np.maximum(parent[reached], NONE), int(degrees[vertices].sum())
            yield names[batch][rows], names[vertices], distance[reached], names[parents], scanned


def _blocks(arcs: csr_array, components: Ints) -> Iterator[tuple[csr_array, Ints]]:
    """Whole components, a few at a time, since SciPy pays for every vertex in every search."""
    order, ends = np.argsort(components, kind="stable"), np.bincount(components).cumsum()
    cuts = [0, *ends[np.diff(ends // _BLOCK, append=-1) != 0].tolist()]
    if len(cuts) == 2:
        yield arcs, np.append(np.arange(len(order)), NONE)
        return
    arcs = arcs[order][:, order]
    for start, stop in pairwise(cuts):
        yield arcs[start:stop, start:stop], np.append(order[start:stop], NONE)


def _grow_together(arcs: csr_array, centres: Ints, limit: Floats, rivals: int) -> Iterator[_Found]:
    """In each round, entries that have improved offer themselves along their arcs."""
    # An arc at least as long as its head's limit enters no cluster. On dense graphs most go here.
    useful = np.flatnonzero(arcs.data < limit.max())
    useful = useful[arcs.data[useful] < limit[arcs.indices[useful]]]
    heads, lengths = arcs.indices[useful].astype(np.int64), arcs.data[useful]
    first = np.searchsorted(useful, arcs.indptr)
    ends, degrees = first[1:], np.diff(first)

    centres = centres[limit[centres] > 0]
    size = max(_LEAST_CENTRES, _BATCH * rivals // (len(limit) + len(useful)))
    for start in range(0, len(centres), size):
        batch = centres[start : start + size].astype(np.int64)
        table = BestOffers(expected=len(batch) * (len(limit) // rivals + 1))
        table.offer(batch << 32 | batch, np.zeros(len(batch)), np.full(len(batch), NONE))
        scanned = 0
        while len(table.pending):
            key, distance, parent = table.take(_SHARE, _ROUND)
            vertex = key & _VERTEX
            counts = degrees[vertex]
            source = np.arange(len(key)).repeat(counts)  # for each arc, the entry that it leaves
            arc = np.arange(len(source)) + (ends[vertex] - counts.cumsum())[source]
            scanned += len(arc)
            head, offer = heads[arc], distance[source] + lengths[arc]
            inside = ((offer < limit[head]) & (head != parent[source])).nonzero()[0]
            source = source[inside]
            table.offer((key - vertex)[source] + head[inside], offer[inside], vertex[source])
        keys, distances, parents = table.items()
        yield keys >> 32, keys & _VERTEX, distances, parents, scanned
