"""Two columns of labels to vertex numbers.

Arrow's hash table takes one label at a time and waits for memory at each, which costs more than
parsing the file. So NumPy hashes whole batches into slots, and the first label in a slot owns it.
Each label is compared with its slot's owner, byte for byte, and only the few strays go through
Arrow's table. The hash decides the speed, never the result.
"""

import numpy as np
import pyarrow as pa

from engine.arrays import Ints
from engine.threads import map_in_halves
from stretchscope.readers.draft import Cells, cells_of
from stretchscope.readers.integer_labels import numbered_by_value
from stretchscope.readers.label_batches import Batch, batches, row_width
from stretchscope.readers.limits import Limits

_BATCH = 40_000  # edges at a time, so that temporaries stay near the processor


def numbered(sources: Cells, targets: Cells, limits: Limits) -> tuple[Cells, Ints]:
    """The labels in order of first appearance, and each edge's ends as indices into them."""
    if not len(sources):
        return cells_of([]), np.empty((0, 2), np.intp)
    labels, ends = numbered_by_value(sources, targets) or _by_hash(sources, targets, limits)
    limits.check("vertices", len(labels) - 1)  # one may be the blank
    return labels, ends


def _by_hash(sources: Cells, targets: Cells, limits: Limits) -> tuple[Cells, Ints]:
    labels, firsts, ends = _coded(sources, targets, limits)
    order = np.argsort(firsts, kind="stable")  # which is quick on sorted runs
    numbers = np.empty(1 + len(order), np.int32)
    numbers[1 + order] = np.arange(len(order))
    parts = np.array_split(ends.ravel(), 1 + len(sources) // _BATCH)
    map_in_halves(lambda part: numbers.take(part, out=part, mode="clip"), parts)
    return labels.take(order), ends.T


def _coded(sources: Cells, targets: Cells, limits: Limits) -> tuple[Cells, Ints, Ints]:
    """The distinct labels, each one's first place, and the ends, (2, m), counting them from 1."""
    m = len(sources)
    pieces = pa.table([sources, targets], ["source", "target"]).to_batches(_BATCH)
    width, slot_bits = row_width(pieces), m.bit_length() + 2
    slots, ends = _Slots(slot_bits, 2 * m, width), np.empty((2, m), np.int32)
    labels, firsts, stray_labels, stray_places = [], [], [], []
    for batch in batches(pieces, width, slot_bits):
        owners, winners = slots.claim(batch)
        limits.check("vertices", slots.count - 1)
        strays = slots.strays(batch, owners)
        ends[:, batch.edges] = owners.reshape(2, -1)
        labels.append(batch.cells.take(winners))
        firsts.append(batch.places.take(winners))
        stray_labels.append(batch.cells.take(strays))
        stray_places.append(batch.places.take(strays))
    coded, places = pa.concat_arrays(stray_labels).dictionary_encode(), np.concatenate(stray_places)
    codes, stray_firsts = np.asarray(coded.indices), np.full(len(coded.dictionary), 2 * m, np.int32)
    np.minimum.at(stray_firsts, codes, places)
    ends[places & 1, places >> 1] = slots.count + 1 + codes
    return pa.concat_arrays([*labels, coded.dictionary]), np.hstack([*firsts, stray_firsts]), ends


class _Slots:
    """Owners are counted from 1 as they come. 0 marks a free slot."""

    def __init__(self, bits: int, places: int, width: int) -> None:
        self.owners = np.zeros(1 << bits, np.int32)
        self.words = np.empty((1 + places, width), np.uint64)  # by owner; touched only as needed
        self.count = 0

    def claim(self, batch: Batch) -> tuple[Ints, Ints]:
        """The owner of each label's slot, and which labels have just become owners."""
        owners = self.owners.take(batch.slots, mode="clip")
        rivals = np.flatnonzero((owners == 0) & batch.fits)
        free, bids = batch.slots.take(rivals), batch.places.take(rivals) - len(self.words)
        np.minimum.at(self.owners, free, bids)  # negative, and least for the first in the file
        winners = rivals.compress(self.owners.take(free) == bids)
        first, self.count = self.count + 1, self.count + len(winners)
        self.owners[batch.slots.take(winners)] = np.arange(first, self.count + 1, dtype=np.int32)
        self.words[first : self.count + 1] = batch.words.take(winners, axis=0)
        owners[rivals] = self.owners.take(free)
        return owners, winners

    def strays(self, batch: Batch, owners: Ints) -> Ints:
        """The labels that are not their slot's owner."""
        unequal = self.words.take(owners, axis=0, mode="clip") != batch.words
        differs = unequal.view(f"u{unequal.shape[1]}").ravel() != 0  # far faster than any(axis=1)
        return np.flatnonzero(differs | ~batch.fits)
