"""Every sample is there to come early in each vertex's list. These are the lists."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import dijkstra

from engine.arrays import NONE, Floats, Ints
from engine.errors import InputError
from engine.graph import Graph
from engine.steps import Choosing, Steps

MAX_SEARCHING = 10**9  # n·(n + m), for a search from every vertex
MAX_LISTED = 10**7  # entries in the lists of one set
_CELLS = 1 << 20  # distances that one batch of searches returns


@dataclass(frozen=True, eq=False)
class Lists:
    """`members` holds one list after another, as places in the pool. `cut_off` counts the rest."""

    members: Ints
    lengths: Ints
    cut_off: Ints


def cut(pool: int, picks: int) -> int:
    """A random sample misses this many entries with a chance of at most 1/pool."""
    return min(pool, max(1, math.ceil(pool / picks * math.log(pool))))


def refuse_long_search(graph: Graph) -> None:
    if (size := graph.n * (graph.n + graph.m)) > MAX_SEARCHING:
        raise InputError(
            f"Without randomness, n·(n + m) may be at most {MAX_SEARCHING:,}, and this graph has "
            f"{size:,}. Switch deterministic off, or use a smaller graph."
        )


def refuse_long_lists(owners: int, pool: int, picks: int) -> None:
    if (size := owners * cut(pool, picks)) > MAX_LISTED:
        raise InputError(
            f"Without randomness, choosing {picks:,} of {pool:,} vertices takes lists of {size:,} "
            f"entries, and the limit is {MAX_LISTED:,}. Switch deterministic off, or use more "
            "levels (a larger k, or a smaller epsilon)."
        )


def by_edge(group: Ints, tails: Ints, heads: Ints, pool: Ints) -> Lists:
    """A vertex's own group, then the groups beside it in the order of the arcs, each once."""
    n = len(group)
    owners, groups = np.append(np.arange(n), tails), np.append(group, group[heads])
    listed = np.flatnonzero((group[owners] != NONE) & np.isin(groups, pool))
    first = listed[np.unique(owners[listed] * n + groups[listed], return_index=True)[1]]
    first = first[np.lexsort((first, owners[first]))]
    lengths = np.bincount(owners[first], minlength=n)
    return Lists(np.searchsorted(pool, groups[first]), lengths, np.zeros_like(lengths))


def by_distance(graph: Graph, owners: Ints, pool: Ints, picks: int) -> Steps[Lists]:
    """The members of the pool that each owner can reach, by distance and then index, and cut."""
    refuse_long_lists(len(owners), len(pool), picks)
    width = cut(len(pool), picks)
    reachable = np.bincount(graph.components[pool], minlength=graph.n)[graph.components[owners]]
    lengths = np.minimum(reachable, width)
    # A search from an owner stops after about width/|pool| of the graph; one from a member cannot.
    if len(owners) * width < len(pool) ** 2:
        table = yield from _from_owners(graph, owners, pool, lengths)
    else:
        table = yield from _from_pool(graph, owners, pool, width)
    members = table[np.arange(table.shape[1]) < lengths[:, None]]
    return Lists(members, lengths, reachable - lengths)


def _from_owners(graph: Graph, owners: Ints, pool: Ints, lengths: Ints) -> Steps[Ints]:
    """Search up to a radius that served most of the last batch, and again where it falls short."""
    arcs, size = graph.scaled_arcs, max(1, _CELLS // graph.n)
    table = np.zeros((len(owners), lengths.max()), dtype=np.int32)
    usual = least = float(arcs.data[arcs.data > 0].min(initial=np.inf))
    for start in range(0, len(owners), size):
        rows, radius, needed = np.arange(start, min(start + size, len(owners))), usual, [least]
        factor = 1.5
        while len(rows):
            found, short = dijkstra(arcs, indices=owners[rows], limit=radius), []
            for row, d in zip(rows, found if len(pool) == graph.n else found[:, pool], strict=True):
                near = np.flatnonzero(d < np.inf)
                if len(near) < lengths[row]:
                    short.append(row)
                elif lengths[row]:
                    near = near[d[near].argsort(kind="stable")[: lengths[row]]]
                    table[row, : len(near)] = near
                    needed.append(d[near[-1]])
            rows, radius = np.array(short), radius * factor
            factor *= 1.5  # weights may differ by many powers of ten
            yield Choosing()
        usual = max(least, sorted(needed)[len(needed) * 4 // 5])
    return table


def _from_pool(graph: Graph, owners: Ints, pool: Ints, width: int) -> Steps[Ints]:
    """Merge a batch of members at a time into the nearest so far."""
    table: Ints = np.zeros((len(owners), 0), dtype=np.int32)
    nearest: Floats = np.zeros(table.shape)
    size = max(1, _CELLS // graph.n)
    for start in range(0, len(pool), size):
        batch = np.arange(start, min(start + size, len(pool)), dtype=np.int32)
        found = dijkstra(graph.scaled_arcs, indices=pool[batch])[:, owners].T
        nearest = np.hstack([nearest, found])
        table = np.hstack([table, np.broadcast_to(batch, found.shape)])
        order = nearest.argsort(axis=1, kind="stable")[:, :width]
        nearest, table = np.take_along_axis(nearest, order, 1), np.take_along_axis(table, order, 1)
        yield Choosing()
    return table
