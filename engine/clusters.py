"""One level's clusters, and so one level of every bunch: v ∈ C(w) exactly when w ∈ B(v)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from engine.arrays import NONE, Floats, Ints, frozen
from engine.graph import Graph
from engine.table import BestOffers

_BATCH = 1 << 19  # arcs that one batch of clusters is expected to scan; bounds working memory
# A round takes the nearest quarter of the pending entries. Taking all, as Bellman–Ford does, scans
# up to four times the arcs; taking fewer than 500 leaves NumPy's overhead in charge.
_SHARE, _ROUND = 0.25, 500
_LEAST_CENTRES = 24  # in a batch, for the same reason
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
        if not len(centres):
            return np.empty(0)
        found: Floats = self.distance[self.entry[vertices, centres]]
        return found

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


def grow_clusters(graph: Graph, centres: Ints, limit: Floats, rivals: int) -> Clusters:
    """Grow every centre's cluster. `limit` is the distance to a set of `rivals` vertices."""
    batches = _grow_together(graph, centres, limit, rivals) if rivals else _search(graph, centres)
    nothing = np.empty(0, dtype=np.int32)
    absent = (nothing, nothing, np.array([np.inf]), np.array([NONE], dtype=np.int32), 0)
    *columns, scanned = zip(absent, *batches, strict=True)
    owners, vertices, distance, parent = (frozen(np.concatenate(column)) for column in columns)
    positions = np.arange(1, len(distance), dtype=np.int32)
    entry = csr_array((positions, (vertices, owners)), shape=(graph.n, graph.n))
    return Clusters(frozen(centres), frozen(limit), entry, distance, parent, sum(scanned))


def _search(graph: Graph, centres: Ints) -> Iterator[_Found]:
    """With no limit a cluster is a whole component, and SciPy's Dijkstra finds it fastest."""
    degrees = np.diff(graph.arcs.indptr)
    size = max(1, _BATCH // (graph.n + graph.m))
    for start in range(0, len(centres), size):
        batch = centres[start : start + size].astype(np.int32)
        distance, parent = dijkstra(graph.arcs, indices=batch, return_predecessors=True)
        reached = np.isfinite(distance)
        rows, vertices = np.nonzero(reached)
        parents, scanned = np.maximum(parent[reached], NONE), int(degrees[vertices].sum())
        yield batch[rows], vertices.astype(np.int32), distance[reached], parents, scanned


def _grow_together(graph: Graph, centres: Ints, limit: Floats, rivals: int) -> Iterator[_Found]:
    """In each round, entries that have improved offer themselves along their arcs."""
    n = graph.n
    # An arc at least as long as its head's limit enters no cluster. On dense graphs most go here.
    useful = np.flatnonzero(graph.arcs.data < limit[graph.arcs.indices])
    heads, lengths = graph.arcs.indices[useful].astype(np.int64), graph.arcs.data[useful]
    first = np.searchsorted(useful, graph.arcs.indptr)
    ends, degrees, head_limits = first[1:], np.diff(first), limit[heads]

    centres = centres[limit[centres] > 0]
    size = max(_LEAST_CENTRES, _BATCH * rivals // (n + len(useful)))
    for start in range(0, len(centres), size):
        batch = centres[start : start + size].astype(np.int64)
        table = BestOffers(expected=len(batch) * (n // rivals + 1))
        table.offer(batch << 32 | batch, np.zeros(len(batch)), np.full(len(batch), NONE))
        scanned = 0
        while len(table.pending):
            key, distance = table.take(_SHARE, _ROUND)
            vertex = key & _VERTEX
            counts = degrees[vertex]
            source = np.arange(len(key)).repeat(counts)
            arc = np.arange(len(source)) + (ends[vertex] - counts.cumsum())[source]
            scanned += len(arc)
            offer = distance[source] + lengths[arc]
            inside = np.flatnonzero(offer < head_limits[arc])
            source = source[inside]
            table.offer((key - vertex)[source] + heads[arc[inside]], offer[inside], vertex[source])
        keys, distances, parents = table.items()
        owners, vertices = keys >> 32, keys & _VERTEX
        yield owners.astype(np.int32), vertices.astype(np.int32), distances, parents, scanned
