"""A list of edges to a simple graph's. Fresh memory is the main cost, so it works in chunks."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Floats, Ints, frozen
from engine.threads import map_in_halves

Mapper = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]

_CHUNK = 1 << 16  # edges whose temporaries fit the processor's cache
_KEY_BITS = 64
_LOOP = ~np.uint64(0)


def simplify(n: int, ends: Ints, weights: Floats, *, alone: bool = False) -> tuple[Ints, Floats]:
    """Edges in the order that `Graph` keeps them, without loops, each at its lightest.

    alone: use no second thread. Constructions are timed by their own thread's clock.
    """
    each: Mapper = map if alone else map_in_halves
    m, width = len(ends), int(n).bit_length()
    # Sorting keys with their rows packed in beats argsort, where there is room for them.
    row_bits = m.bit_length() if 2 * width + m.bit_length() <= _KEY_BITS else 0
    keys = _keys(ends, width, row_bits, each)
    order = None if row_bits else np.argsort(keys)
    keys.sort()
    edges, lightest = keys.view(np.int32).reshape(-1, 2), np.empty(m)  # edges overwrite spent keys

    def merge(chunk: slice) -> slice:
        rows = keys[chunk].view(np.int64) & ((1 << row_bits) - 1) if order is None else order[chunk]
        pairs, lengths = keys[chunk] >> row_bits, lightest[chunk]
        np.add(weights.take(rows), 0.0, out=lengths)  # -0.0 becomes 0.0
        if (repeats := np.flatnonzero(pairs[1:] == pairs[:-1]) + 1).size:
            pairs, least = np.delete(pairs, repeats), np.delete(lengths, repeats)
            np.minimum.at(least, repeats - np.arange(1, len(repeats) + 1), lengths[repeats])
            lengths[: len(least)] = least
        kept = slice(chunk.start, chunk.start + len(pairs))
        edges[kept, 0], edges[kept, 1] = pairs >> width, pairs & ((1 << width) - 1)
        return kept

    # Chunks stop short of the loops, and never between the repeats of an edge.
    stop = int(keys.searchsorted(_LOOP << row_bits))
    starts = keys.searchsorted(keys[:stop:_CHUNK] >> row_bits << row_bits).tolist()
    count = 0
    for kept in each(merge, [slice(*span) for span in pairwise([*starts, stop])]):
        closed = slice(count, count := count + kept.stop - kept.start)
        edges[closed], lightest[closed] = edges[kept], lightest[kept]
    return frozen(edges[:count]), frozen(lightest[:count])


def _keys(ends: Ints, width: int, row_bits: int, each: Mapper) -> NDArray[np.uint64]:
    """Smaller end, larger end and row, from the highest bits down. Loops sort last."""
    keys = np.empty(len(ends), np.uint64)

    def fill(start: int) -> None:
        u, v = ends[start : start + _CHUNK].T
        key = keys[start : start + _CHUNK]
        key[:] = np.minimum(u, v)
        key <<= width
        key |= np.maximum(u, v).astype(np.uint64)
        key[u == v] = _LOOP
        if row_bits:
            key <<= row_bits
            key |= np.arange(start, start + len(key), dtype=np.uint64)

    list(each(fill, range(0, len(ends), _CHUNK)))
    return keys
