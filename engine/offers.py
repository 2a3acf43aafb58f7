"""A hash table that takes whole arrays of keys at a time, which NumPy lacks."""

import numpy as np

from engine.arrays import NONE, Floats, Ints

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # 2^64 over the golden ratio: spreads consecutive keys


class BestOffers:
    """For each key ≥ 0, the smallest distance offered so far, and the parent that offered it.

    The three arrays are indexed by slot. A key is `pending` from when it improves until taken.
    """

    pending: Ints
    _count: int

    def __init__(self, expected: int) -> None:
        self._allocate(expected)

    def offer(self, keys: Ints, distances: Floats, parents: Ints) -> None:
        if 3 * (self._count + len(keys)) > 2 * len(self.keys):
            self._grow(len(keys))
        slots = self._slots(keys)
        before = self.distances[slots]
        better = (distances < before).nonzero()[0]
        slots, distances = slots[better], distances[better]
        np.minimum.at(self.distances, slots, distances)
        best = (distances == self.distances[slots]).nonzero()[0]
        # Of equal offers for one key, the last one written stands.
        slots, better = slots[best], better[best]
        self.parents[slots] = better
        stands = (self.parents[slots] == better).nonzero()[0]
        slots, better = slots[stands], better[stands]
        self.parents[slots] = parents[better]
        self._count += int(np.count_nonzero(before[better] == np.inf))
        self.pending = np.concatenate([self.pending, slots[~self._is_pending[slots]]])
        self._is_pending[slots] = True

    def take(self, share: float, at_least: int) -> tuple[Ints, Floats, Ints]:
        """The nearest of the pending keys, with their distances and parents."""
        taken, rest = self.pending, self.pending[:0]
        if len(taken) > at_least:
            distances = self.distances[taken]
            sample = np.sort(distances[:: len(taken) // 128 + 1])
            near = distances <= sample[int(max(share, at_least / len(taken)) * (len(sample) - 1))]
            taken, rest = taken[near.nonzero()[0]], taken[(~near).nonzero()[0]]
        self.pending, self._is_pending[taken] = rest, False
        return self.keys[taken], self.distances[taken], self.parents[taken]

    def items(self) -> tuple[Ints, Floats, Ints]:
        used = (self.keys != NONE).nonzero()[0]
        return self.keys[used], self.distances[used], self.parents[used]

    def _allocate(self, expected: int) -> None:
        self._bits = int(2.5 * expected).bit_length()
        self.keys = np.full(1 << self._bits, NONE, dtype=np.int64)
        self.distances = np.full(1 << self._bits, np.inf)
        self.parents = np.empty(1 << self._bits, dtype=np.int32)
        self._is_pending = np.zeros(1 << self._bits, dtype=np.bool_)
        self.pending = np.empty(0, dtype=np.int64)
        self._count = 0

    def _grow(self, more: int) -> None:
        (keys, distances, parents), pending = self.items(), self.keys[self.pending]
        self._allocate(len(keys) + more)
        slots = self._slots(keys)
        self.distances[slots], self.parents[slots], self._count = distances, parents, len(keys)
        self.pending = self._slots(pending)
        self._is_pending[self.pending] = True

    def _slots(self, keys: Ints) -> Ints:
        """Find or claim each key's slot by quadratic probing."""
        slots = (keys.view(np.uint64) * _GOLDEN >> np.uint64(64 - self._bits)).view(np.int64)
        waiting = (self.keys[slots] != keys).nonzero()[0]
        keys, tried, stride = keys[waiting], slots[waiting], 0
        while len(waiting):
            found = self.keys[tried]
            self.keys[tried] = np.where(found == NONE, keys, found)
            lost = (self.keys[tried] != keys).nonzero()[0]
            stride += 1
            waiting, keys, tried = (
                waiting[lost],
                keys[lost],
                (tried[lost] + stride) & (len(self.keys) - 1),
            )
            slots[waiting] = tried
        return slots
