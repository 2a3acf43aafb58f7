"""A hash table that takes whole arrays of keys at a time, which NumPy lacks."""

import numpy as np

from engine.arrays import NONE, Floats, Ints

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # 2^64 over the golden ratio: spreads consecutive keys


class BestOffers:
    """For each key ≥ 0, the smallest distance offered so far, and the parent that offered it."""

    def __init__(self, expected: int) -> None:
        self._allocate(expected)

    def offer(self, keys: Ints, distances: Floats, parents: Ints) -> Ints:
        """Record the offers. Returns the positions of those that improved a key, one per key."""
        if 2 * (self._count + len(keys)) > len(self._keys):
            old = self.items()
            self._allocate(len(old[0]) + len(keys))
            self.offer(*old)
        slots = self._slots(keys)
        before = self._distances[slots]
        np.minimum.at(self._distances, slots, distances)
        best = np.flatnonzero((distances < before) & (distances == self._distances[slots]))
        # Of equal offers for one key, the last one written stands.
        slots = slots[best]
        self._parents[slots] = best
        stands = self._parents[slots] == best
        winners: Ints = best[stands]
        self._parents[slots[stands]] = parents[winners]
        self._count += int(np.count_nonzero(before[winners] == np.inf))
        return winners

    def items(self) -> tuple[Ints, Floats, Ints]:
        used = np.flatnonzero(self._keys != NONE)
        return self._keys[used], self._distances[used], self._parents[used]

    def _allocate(self, expected: int) -> None:
        self._bits = (3 * expected).bit_length()
        self._keys = np.full(1 << self._bits, NONE, dtype=np.int64)
        self._distances = np.full(1 << self._bits, np.inf)
        self._parents = np.empty(1 << self._bits, dtype=np.int32)
        self._count = 0

    def _slots(self, keys: Ints) -> Ints:
        """Find or claim each key's slot by linear probing."""
        slots = (keys.view(np.uint64) * _GOLDEN >> np.uint64(64 - self._bits)).view(np.int64)
        waiting, tried = np.arange(len(keys)), slots
        while len(waiting):
            free = self._keys[tried] == NONE
            self._keys[tried[free]] = keys[free]
            lost = np.flatnonzero(self._keys[tried] != keys)
            waiting, keys, tried = waiting[lost], keys[lost], (tried[lost] + 1) % len(self._keys)
            slots[waiting] = tried
        return slots
