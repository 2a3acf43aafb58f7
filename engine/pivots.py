"""Pivots (Lemma 1), and the subgraph that they define (Lemma 2)."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from engine.arrays import NONE, Floats, Ints, Mask, frozen
from engine.graph import Graph


@dataclass(frozen=True, eq=False)
class Pivots:
    """For a set S and each vertex u: h[u] = d(u, S), the nearest member, and the next hop to it.

    Where u reaches no member, h is ∞, and pivot and parent are NONE. A root has no parent.
    """

    members: Ints
    h: Floats
    pivot: Ints
    parent: Ints
    scanned: int  # arcs that the search looked at

    def __post_init__(self) -> None:
        for array in (self.members, self.h, self.pivot, self.parent):
            frozen(array)

    def path_from(self, u: int) -> list[int]:
        """A shortest path from u to its pivot; empty if it has none."""
        if self.pivot[u] == NONE:
            return []
        path = [u]
        while self.parent[path[-1]] != NONE:
            path.append(int(self.parent[path[-1]]))
        return path


def find_pivots(graph: Graph, members: Ints) -> Pivots:
    """One Dijkstra from all of S at once. A tie goes to the member with the smallest index."""
    n, arcs = graph.n, graph.scaled_arcs
    if len(members) == n and graph.weights.all():
        return Pivots(members, np.zeros(n), members, np.full(n, NONE), 0)
    h, parent, pivot = dijkstra(arcs, indices=members, min_only=True, return_predecessors=True)
    degrees = np.diff(arcs.indptr)
    if len(members) > 1:
        # SciPy breaks ties as it likes. They show as shortest-path arcs between two regions.
        tails, heads, lengths = _arcs_up_to(arcs, h[np.isfinite(h)].max())
        tight = np.flatnonzero(h[tails] + lengths == h[heads])
        tails, heads = tails[tight], heads[tight]
        if (pivot[tails] < pivot[heads]).any():
            pivot, parent = _smallest_ancestors(n, members, tails, heads)
    scanned = int(degrees[np.isfinite(h)].sum())
    h /= graph.scale
    return Pivots(members, h, np.maximum(pivot, NONE), np.maximum(parent, NONE), scanned)


def _arcs_up_to(arcs: csr_array, longest: float) -> tuple[Ints, Ints, Floats]:
    """Tails, heads and lengths. On a dense graph, one comparison rules out nearly every arc."""
    short = np.flatnonzero(arcs.data <= longest)
    counts = np.diff(np.searchsorted(short, arcs.indptr))
    return np.arange(len(counts)).repeat(counts), arcs.indices[short], arcs.data[short]


def _smallest_ancestors(n: int, members: Ints, tails: Ints, heads: Ints) -> tuple[Ints, Ints]:
    """Search again from an added vertex n, where entering at s costs s and the arcs are free."""
    costs = np.concatenate([np.zeros(len(tails)), members])
    starts = np.concatenate([tails, np.full(len(members), n)]).astype(np.int32)
    ends = np.concatenate([heads, members]).astype(np.int32)
    free = csr_array((costs, (starts, ends)), shape=(n + 1, n + 1))
    smallest, parent = dijkstra(free, indices=n, return_predecessors=True)
    pivot = np.where(np.isfinite(smallest), smallest, NONE).astype(np.int32)
    return pivot[:n], np.where(parent == n, NONE, parent)[:n]


def search_from(graph: Graph, source: int) -> Pivots:
    """Exact distances and paths to one vertex, which is then everybody's pivot."""
    return find_pivots(graph, np.array([source]))


def edges_kept(graph: Graph, pivots: Pivots) -> Mask:
    """Eₛ: the edges with ℓ(u, v) < max(h(u), h(v)). Being strict, this isolates S."""
    keep: Mask = graph.weights < pivots.h.max()
    u, v = graph.edges[short := np.flatnonzero(keep)].T
    keep[short] = graph.weights[short] < np.maximum(pivots.h[u], pivots.h[v])
    return frozen(keep)
