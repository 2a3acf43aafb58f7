"""Bytes in any encoding to checked UTF-8. A large table is never held as a Python string."""

import codecs
import re

import pyarrow as pa

from engine.errors import InputError
from stretchscope.readers.draft import one_cell

_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
    codecs.BOM_UTF8: "UTF-8",
}
_DECLARED = re.compile(
    rb"""(?i)<\?xml[^>]{0,99}encoding=["']"""
    rb"""(iso-8859-\d\d?|windows-125\d|koi8-r|shift_jis|euc-jp|euc-kr|gbk|gb2312|big5)["']"""
)
_BINARY = {
    rb"\xd0\xcf\x11\xe0": "xls or a locked workbook",
    rb"%PDF-": "PDF",
    rb"\x93NUMPY": "NumPy data",
    rb"PAR1[\x00-\x1f]": "Parquet",
    rb"ARROW1\0": "Feather",
    rb"\x80[\x02-\x05]": "pickle",
    rb"MATLAB \d\.\d MAT": "MATLAB data",
    rb"\x89HDF": "HDF5",
    rb"SQLite format 3": "SQLite",
}
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1f]")
_SAMPLE = 4096


def to_utf8(data: bytes, notes: list[str]) -> bytes:
    for sign, format in _BINARY.items():
        if re.match(sign, data):
            cure = "Save the graph as CSV, xlsx or GraphML."
            raise InputError(f"The file is binary {format}, which is not read. {cure}")
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(data[:_SAMPLE])
    if encoding not in (None, "UTF-8") or not _is_utf8(data):
        try:
            data = data.decode(encoding or "UTF-8").encode()
        except UnicodeDecodeError as error:
            data = _legacy(data, encoding, error, notes).encode()
    if marks := re.match(rb"(?:\xef\xbb\xbf)+", data):
        data = data[marks.end() :]
    data = data.removesuffix(b"\x1a")
    if not opening(data, _SAMPLE).strip() and not data.decode().strip():
        raise InputError("The file is empty. Give a file that lists some edges.")
    _refuse_binary(data)
    return data


def opening(utf8: bytes, size: int) -> str:
    """The text in the first `size` bytes."""
    return utf8[:size].decode(errors="ignore")  # the cut may fall inside a character


def line_at(utf8: bytes, position: int) -> int:
    breaks = utf8.count(b"\n", 0, position) + utf8.count(b"\r", 0, position)
    return 1 + breaks - utf8.count(b"\r\n", 0, position)


def unclosed(format: str, line: int) -> InputError:
    return InputError(
        f"Line {line:,}: the {format} file is truncated, or a bracket or quote is not closed. "
        "Close it, or export the file again."
    )


def _is_utf8(data: bytes) -> bool:
    try:
        one_cell(data).validate(full=True)
    except pa.ArrowInvalid:
        return False
    return True


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[::2].count(0), head[1::2].count(0)
    if b"\0" in head[:8] and max(even, odd) > max(len(head) / 5, 4 * min(even, odd)):
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None


def _legacy(data: bytes, marked: str | None, error: UnicodeDecodeError, notes: list[str]) -> str:
    if not marked:
        _refuse_binary(data[:_SAMPLE])
    before = data[: error.start].decode(marked or "UTF-8", "replace").encode()
    line = line_at(before, len(before))
    declared = _DECLARED.match(data)
    if not declared and (marked or not before.isascii() or _mostly_utf8(data)):
        cause = "is truncated inside a character" if error.end == len(data) else "mixes encodings"
        raise InputError(f"Line {line:,}: the file {cause}. Save it again as UTF-8.")
    try:
        text = data.decode(declared[1].decode() if declared else "cp1252")
    except (UnicodeError, LookupError):
        raise InputError(
            f"Line {line:,}: the file is binary, or in an unknown encoding. Save it as UTF-8 text."
        ) from None
    if not declared:
        notes.append(
            f"The file is not UTF-8 (see line {line:,}), so it is read as Windows-1252. "
            "If letters look wrong, save it as UTF-8."
        )
    return text


def _mostly_utf8(data: bytes) -> bool:
    """Whether its UTF-8 letters are as many as the bytes that spoil it. Few arise by chance."""
    text = data.decode(errors="ignore")
    return len(text) - len(text.encode("ascii", "ignore")) >= len(data) - len(text.encode())


def _refuse_binary(data: bytes) -> None:
    """Control characters may stand inside quotes, and nowhere else."""
    sample = data if b"\0" in data else data[:_SAMPLE]
    position, quotes = 0, 0
    while found := _CONTROL.search(sample, position):
        quotes += sample.count(b'"', position, found.start())
        position = data.find(b'"', found.start())
        if quotes % 2 == 0 or position < 0:
            raise InputError(
                f"Line {line_at(data, found.start()):,}: the file is binary, or has the control "
                f"character {found[0].decode()!r}. Save the graph as plain text, such as CSV."
            )
