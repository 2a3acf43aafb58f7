"""The fast way through a long, regular table: Arrow's parser and hash tables."""

import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from engine.arrays import Ints
from stretchscope.readers.draft import Cells, cells_of
from stretchscope.readers.limits import Limits

PADDING = " \t\xa0"
QUOTED = r'"([^"]*(?:""[^"]*)*)"'
_SHORTEST_ROW = len("a,b\n")


def regular_columns(
    text: str, raw: bytes, offset: int, separator: str, width: int, limits: Limits, what: str
) -> list[Cells] | None:
    """From `offset` on. None unless reading row by row would give the same.

    `raw` is the file that the text came from, which saves encoding it again if it is the same.
    """

    def has(marks: str) -> bool:
        return any(text.find(mark, offset) >= 0 for mark in marks)

    if separator == " ":
        if has('"{#'):
            return None
        text, offset = _single_spaced(text[offset:]), 0
    gap, quotes = re.escape(separator), has('"')
    plain = rf'[^"{gap}\r\n{PADDING}]'
    cell = rf'(?:{QUOTED}|{plain}(?:[^"{gap}\r\n]*{plain})?)?'
    if quotes and not _holds(text[offset:], rf"^{cell}(?:[{gap}\r\n]{cell})*$"):
        return None
    if has("#%/") and _holds(text[offset:], rf"[\r\n][{PADDING}]*(#|%|//)"):
        return None
    if text.startswith("\ufeff", offset):  # Arrow would take it for a byte-order mark
        return None
    same = len(raw) == len(text) and text.isascii() and separator != " "
    whole = pa.py_buffer(raw) if same else cells_of([text])[0].as_buffer()
    body = whole[len(text[:offset].encode()) :]
    try:
        columns = _parsed(body, separator, width, quotes, limits, what)
    except pa.ArrowInvalid:
        return None
    if not quotes and has(PADDING.replace(separator, "")):
        columns = [pc.utf8_trim(c, PADDING) if any(map(_padded, c.chunks)) else c for c in columns]
    if pc.min(pc.binary_length(columns[0])).as_py() == 0:
        filled = sum(pc.binary_length(column).to_numpy() for column in columns) > 0
        columns = [column.filter(filled) for column in columns]
    return columns


def numbered(sources: Cells, targets: Cells, limits: Limits) -> tuple[list[str], Ints]:
    """The labels in order of first appearance, and each edge's ends as indices into them."""
    m = len(sources)
    if not m:
        return [], np.empty((0, 2), np.intp)
    with ThreadPoolExecutor(2) as pool:  # Arrow releases the GIL
        us, vs = pool.map(_small_integers, (sources, targets))
        if us is not None and vs is not None:
            return _renumbered(us, vs, limits, pool)
        sides = list(pool.map(_coded, (sources, targets)))
    merged = pa.concat_arrays([labels for labels, _, _ in sides]).dictionary_encode()
    limits.check("vertices", len(merged.dictionary) - 1)  # one may be the blank
    common = np.split(np.asarray(merged.indices), [len(sides[0][0])])
    firsts = np.full(len(merged.dictionary), 2 * m)
    for side, (_, _, rows) in enumerate(sides):
        np.minimum.at(firsts, common[side], 2 * rows + side)
    order = np.argsort(firsts)
    rank, ends = np.empty_like(order), np.empty((2, m), np.intp)
    rank[order] = np.arange(len(order))
    for side, (_, codes, _) in enumerate(sides):
        rank[common[side]].take(codes, out=ends[side], mode="clip")
    return merged.dictionary.take(order).to_pylist(), ends.T


def _small_integers(cells: Cells) -> Ints | None:
    """The values, if each has one spelling and they can index a table, which beats hashing."""
    try:
        pc.cast(cells[:100], pa.int32())  # failing is slow, so fail early
        values: Ints = pc.cast(cells, pa.int32()).to_numpy()
    except pa.ArrowInvalid:
        return None
    if values.min() < 0 or values.max() > 4 * len(values):
        return None
    # Any other spelling, such as 007, is longer.
    powers = range(1, len(str(values.max())))
    digits = len(values) + sum(np.count_nonzero(values >= 10**power) for power in powers)
    return values if digits == pc.sum(pc.binary_length(cells)).as_py() else None


def _renumbered(
    us: Ints, vs: Ints, limits: Limits, pool: ThreadPoolExecutor
) -> tuple[list[str], Ints]:
    size, never = int(max(us.max(), vs.max())) + 1, 2 * len(us)

    def first_places(side: int) -> Ints:
        places = np.full(size, never, np.int32)
        np.minimum.at(places, (us, vs)[side], np.arange(side, never, 2, dtype=np.int32))
        return places

    firsts = np.minimum(*pool.map(first_places, (0, 1)))
    values = np.flatnonzero(firsts < never)
    limits.check("vertices", len(values))
    values = values[np.argsort(firsts[values])]
    rank, ends = np.empty(size, np.intp), np.empty((2, len(us)), np.intp)
    rank[values] = np.arange(len(values))
    filled = [
        pool.submit(rank.take, side, out=row, mode="clip")
        for side, row in zip((us, vs), ends, strict=True)
    ]
    labels = pa.array(values).cast(pa.string()).to_pylist()
    for job in filled:
        job.result()
    return labels, ends.T


def _coded(cells: Cells) -> tuple[Cells, Ints, Ints]:
    """The distinct cells, the index of each cell among them, and the row where each is first."""
    chunks = cells.dictionary_encode().chunks
    labels, codes = chunks[-1].dictionary, np.concatenate([chunk.indices for chunk in chunks])
    # Codes are handed out in rising order.
    firsts = np.maximum.accumulate(codes).searchsorted(np.arange(len(labels), dtype=codes.dtype))
    return labels, codes, firsts


def _parsed(
    body: pa.Buffer, separator: str, width: int, quotes: bool, limits: Limits, what: str
) -> list[Cells]:
    names = [str(i) for i in range(width)]
    types = dict.fromkeys(names, pa.large_string())
    arguments = (
        pa.BufferReader(body),
        pyarrow.csv.ReadOptions(column_names=names),
        pyarrow.csv.ParseOptions(delimiter=separator, newlines_in_values=quotes),
        pyarrow.csv.ConvertOptions(column_types=types, check_utf8=False),
    )
    # Streaming is slower, but can stop at the limit.
    may_exceed = len(body) > _SHORTEST_ROW * getattr(limits, what)
    read = pyarrow.csv.open_csv if may_exceed else lambda *a: pyarrow.csv.read_csv(*a).to_batches()
    batches, count = [], 0
    for batch in read(*arguments):
        count += len(batch)
        limits.check(what, count)
        batches.append(batch)
    return list(pa.Table.from_batches(batches).columns)


def _single_spaced(text: str) -> str:
    text = text.replace("\t", " ").replace("\r", "\n").strip(" ")
    while "  " in text:
        text = text.replace("  ", " ")
    return text.replace(" \n", "\n").replace("\n ", "\n")


def _padded(chunk: Cells) -> bool:
    """Whether a cell may start or end with padding. Far cheaper than trimming."""
    _, offsets, data = chunk.buffers()
    if not data:
        return False
    bounds = np.frombuffer(offsets, np.int64, len(chunk) + 1)
    letters = np.frombuffer(data, np.int8)  # signed, so that a no-break space is below " " too
    return any(
        (letters.take(ends, mode="clip") <= ord(" ")).any()
        for ends in (bounds[:-1], bounds[1:] - 1)
    )


def _holds(text: str, pattern: str) -> bool:
    return bool(pc.match_substring_regex(cells_of([text]), pattern)[0].as_py())
