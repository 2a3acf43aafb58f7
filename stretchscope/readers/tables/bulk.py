"""A long table, read whole by Arrow: its cells, and then its vertices' numbers."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from engine.arrays import Ints
from stretchscope.readers.draft import Cells, one_cell
from stretchscope.readers.limits import Limits

PADDING = " \t\xa0"
QUOTED = r'"([^"]*(?:""[^"]*)*)"'
COMMENT_MARKS = ("#", "%", "//")
_MARKS = "".join(mark[0] for mark in COMMENT_MARKS).encode()
_SURELY_TEXT = np.array([bytes([b]).isalnum() or b > 0xC2 for b in range(256)])
_BLOCK = 1 << 21


def regular_columns(
    utf8: bytes, offset: int, separator: str, width: int, limits: Limits, what: str
) -> list[Cells] | None:
    """From `offset` on. None unless reading row by row would give the same."""

    def has(marks: bytes) -> bool:
        return any(utf8.find(mark, offset) >= 0 for mark in marks)

    if separator == " ":
        if has(b'"{#') or (has(b"\xa0") and "\xa0".encode() in utf8):
            return None
        utf8, offset = _single_spaced(utf8[offset:]), 0
    if utf8.startswith("\ufeff".encode(), offset):  # Arrow would take it for a byte-order mark
        return None
    body, quotes = pa.py_buffer(utf8)[offset:], has(b'"')
    gap = re.escape(separator)
    plain = rf'[^"{gap}\r\n{PADDING}]'
    cell = rf'(?:{QUOTED}|{plain}(?:[^"{gap}\r\n]*{plain})?)?'
    regular = rf"^{cell}(?:[{gap}\r\n]{cell})*$"
    if quotes and (not _holds(body, regular) or _splits_a_quoted_crlf(utf8, offset)):
        return None
    try:
        table = _parsed(body, separator, width, quotes, limits, what)
    except pa.ArrowInvalid:
        return None
    if has(_MARKS) and _holds(body, rf"[\r\n][{PADDING}]*({'|'.join(COMMENT_MARKS)})"):
        return None  # a comment with as many cells as a row
    columns = [cells if quotes else pc.utf8_trim(cells, PADDING) for cells in table.columns]
    filled = sum(pc.binary_length(column).to_numpy() for column in columns) > 0
    return columns if np.all(filled) else [column.filter(filled) for column in columns]


def fewest_rows(utf8: bytes, offset: int) -> int:
    """A count that the rows from `offset` on surely reach, also in an irregular table."""
    body = pa.py_buffer(utf8)[offset:]
    rest = r'[^"\r\n]*'
    if b'"' in utf8 and _holds(body, rf'(^|[\r\n]){rest}("{rest}"{rest})*"{rest}[\r\n]'):
        return 0  # a cell may hold line breaks
    letters, count = np.frombuffer(body, np.uint8), 0
    for block in np.split(letters, range(_BLOCK, len(letters), _BLOCK)):
        lines = np.flatnonzero((block[:-2] == ord("\n")) | (block[:-2] == ord("\r")))
        firsts = block[lines + 1 + (block[lines + 1] == ord('"'))]
        count += int(_SURELY_TEXT[firsts].sum())
    return count


def _parsed(
    body: pa.Buffer, separator: str, width: int, quotes: bool, limits: Limits, what: str
) -> pa.Table:
    names = [str(i) for i in range(width)]
    types = dict.fromkeys(names, pa.large_string())
    reader = pyarrow.csv.open_csv(
        pa.BufferReader(body),
        pyarrow.csv.ReadOptions(column_names=names, block_size=_BLOCK),
        pyarrow.csv.ParseOptions(
            delimiter=separator, quote_char=quotes and '"', newlines_in_values=quotes
        ),
        pyarrow.csv.ConvertOptions(column_types=types, check_utf8=False),
    )
    batches, count = [], 0
    for batch in reader:  # a block at a time, to stop at the limit
        count += len(batch)
        limits.check(what, count)
        batches.append(batch)
    return pa.Table.from_batches(batches)


def _splits_a_quoted_crlf(utf8: bytes, offset: int) -> bool:
    """Arrow drops the LF of a CRLF that straddles two blocks, even inside a cell."""
    quotes = 0
    for cut in range(offset + _BLOCK, len(utf8), _BLOCK):
        if utf8.startswith(b"\r\n", cut - 1):
            quotes, offset = quotes + utf8.count(b'"', offset, cut), cut
            if quotes % 2:
                return True
    return False


def _single_spaced(utf8: bytes) -> bytes:
    utf8 = utf8.replace(b"\t", b" ").replace(b"\r", b"\n").strip(b" ")
    while b"  " in utf8:
        utf8 = utf8.replace(b"  ", b" ")
    return utf8.replace(b" \n", b"\n").replace(b"\n ", b"\n")


def _holds(body: pa.Buffer, pattern: str) -> bool:
    return bool(pc.match_substring_regex(one_cell(body), pattern)[0].as_py())


def numbered(sources: Cells, targets: Cells, limits: Limits) -> tuple[list[str], Ints]:
    """The labels in order of first appearance, and each edge's ends as indices into them."""

    def check(labels: Cells) -> None:
        limits.check("vertices", len(labels) - 1)  # one may be the blank

    both = pa.chunked_array(sources.chunks + targets.chunks, pa.large_string()).combine_chunks()
    row_by_row = np.arange(len(both)).reshape(2, -1).T.ravel()
    if len(both) > (enough := 2 * limits.vertices):  # to refuse early what is far past the limit
        check(pc.unique(both.take(row_by_row[:enough])))
    coded = both.take(row_by_row).dictionary_encode()
    check(coded.dictionary)
    return coded.dictionary.to_pylist(), np.array(coded.indices).reshape(-1, 2)
