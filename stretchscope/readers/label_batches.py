"""Labels as rows of machine words, which NumPy can hash and compare a batch at a time."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future
from functools import cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from engine.arrays import Ints, Mask
from engine.threads import helper
from stretchscope.readers.draft import Cells, bounds_of, cells_of

Words = NDArray[np.uint64]

_WIDTHS = (1, 2, 4, 8)  # words of 8 bytes in a row
_AHEAD = 2  # batches that are prepared while one is in use
_MIXER = np.uint64(0x9E3779B97F4A7C15)  # 2^64 over the golden ratio


class Batch(NamedTuple):
    """The sources of some edges, then their targets."""

    edges: slice
    cells: Cells
    places: Ints  # in the file: edge i has its source at 2i, and its target at 2i + 1
    words: Words
    fits: Mask  # in its row. Two that fit are equal just when their rows are.
    slots: Ints


def row_width(pieces: list[pa.RecordBatch]) -> int:
    """One that fits nearly all labels: a few long ones must not slow the others."""
    sample = [np.diff(bounds_of(cells[:100])) for piece in pieces for cells in piece.columns]
    length = np.quantile(np.concatenate(sample), 0.95)
    return next((width for width in _WIDTHS if length < 8 * width), _WIDTHS[-1])


def batches(pieces: list[pa.RecordBatch], width: int, slot_bits: int) -> Iterator[Batch]:
    if len(pieces) == 1:
        yield _batch(pieces[0], 0, width, slot_bits)
        return
    waiting, start = deque[Future[Batch]](), 0
    for piece in pieces:
        waiting.append(helper().submit(_batch, piece, start, width, slot_bits))
        start += len(piece)
        if len(waiting) > _AHEAD:
            yield waiting.popleft().result()
    yield from (job.result() for job in waiting)


def _batch(piece: pa.RecordBatch, start: int, width: int, slot_bits: int) -> Batch:
    size, stop = 8 * width, start + len(piece)
    cells = pa.concat_arrays([*piece.columns, cells_of([" " * size])])  # room for the last window
    bounds = bounds_of(cells)[:-1]
    windows = np.ndarray(bounds[-1] + 1, f"V{size}", cells.buffers()[2], strides=(1,))
    words, lengths = windows[bounds[:-1]].view(np.uint64).reshape(-1, width), np.diff(bounds)
    words |= _fillers(size).take(lengths, axis=0, mode="clip")
    slots = _hashes(words)
    slots >>= 64 - slot_bits
    even = np.arange(2 * start, 2 * stop, 2, dtype=np.int32)
    places = np.concatenate([even, even + 1])
    return Batch(slice(start, stop), cells, places, words, lengths < size, slots.view(np.int64))


@cache
def _fillers(size: int) -> Words:
    """Row i overwrites all but the first i bytes with 0xFF, which UTF-8 never has."""
    return np.triu(np.full((size + 1, size), 0xFF, np.uint8)).view(np.uint64)


def _hashes(words: Words) -> Words:
    hashes = words[:, 0] * _MIXER
    for column in words.T[1:]:
        hashes ^= hashes >> 32
        hashes ^= column
        hashes *= _MIXER
    return hashes
