"""Labels that are small whole numbers index a table directly, which beats hashing."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from engine.arrays import Ints
from engine.threads import map_in_halves
from stretchscope.readers.draft import Cells, letters_of


def numbered_by_value(sources: Cells, targets: Cells) -> tuple[Cells, Ints] | None:
    """As `numbered`. None unless all labels are such numbers."""
    us, vs = map_in_halves(_values, (sources, targets))
    if us is None or vs is None:
        return None
    sides, size, never = (us, vs), int(max(us.max(), vs.max())) + 1, 2 * len(us)

    def first_places(side: int) -> Ints:
        places = np.full(size, never, np.int32)
        np.minimum.at(places, sides[side], np.arange(side, never, 2, dtype=np.int32))
        return places

    firsts = np.minimum(*map_in_halves(first_places, (0, 1)))
    # Sorting values with their places packed in beats argsort.
    keys = firsts.astype(np.int64) << 32
    keys |= np.arange(size, dtype=np.int32)
    keys.sort()
    values = keys[: keys.searchsorted(never << 32)].astype(np.int32)  # the low half
    numbers, ends = np.empty(size, np.int32), np.empty((2, len(us)), np.int32)
    numbers[values] = np.arange(len(values), dtype=np.int32)

    def finish(side: int) -> Cells:
        numbers.take(sides[side], out=ends[side], mode="clip")
        half = np.array_split(values, 2)[side]
        return pa.chunked_array(np.array_split(half, 8)).cast(pa.large_string())  # quicker in parts

    left, right = map_in_halves(finish, (0, 1))
    return pa.concat_arrays(left.chunks + right.chunks), ends.T


def _values(cells: Cells) -> Ints | None:
    """None unless each has its one plain spelling."""
    try:
        pc.cast(cells[:100], pa.int32())  # failing is slow, so fail early
        values: Ints = pc.cast(cells, pa.int32()).to_numpy()
    except pa.ArrowInvalid:
        return None
    if values.min() < 0 or values.max() > 4 * len(values):
        return None
    if any(letters_of(chunk).max() > ord("9") for chunk in cells.chunks):  # such as 0xFFFFF
        return None
    # Any other spelling, such as 007, is longer.
    powers = range(1, len(str(values.max())))
    digits = len(values) + sum(np.count_nonzero(values >= 10**power) for power in powers)
    return values if digits == pc.sum(pc.binary_length(cells)).as_py() else None
