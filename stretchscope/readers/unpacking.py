"""A path, bytes or an open file to plain bytes, within the limit."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from os import PathLike, fspath
from pathlib import Path
from typing import IO, Any, NamedTuple

from engine.errors import InputError, quoted
from stretchscope.readers.limits import Limits

File = str | PathLike[str] | bytes | IO[bytes] | IO[str]

# Graphs shrink some tenfold. What swells far more than that is refused before the byte limit.
_MOST_SWELLING, _ALWAYS_UNPACKED = 200, 64_000_000
_CHUNK = 1 << 20
_STREAMS: dict[bytes, Any] = {
    rb"\x1f\x8b": gzip,
    rb"BZh\d(1AY&SY|\x17rE8P)": bz2,
    rb"\xfd7zXZ\x00": lzma,
}
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, lzma.LZMAError)
_PACKAGING = re.compile(r"(?i)(^|/)(__MACOSX/|\.[^./]|readme|licen[cs]e|meta\.)")


class Content(NamedTuple):
    data: bytes
    name: str
    workbook: bool = False
    vertex_table: bytes | None = None  # from the same archive


def load(file: File, name: str, limits: Limits, notes: list[str]) -> Content:
    name = name or str(fspath(file) if isinstance(file, PathLike | str) else "")
    content = Content(_bytes(file, limits), name)
    room = max(_ALWAYS_UNPACKED, _MOST_SWELLING * len(content.data))
    for _ in range(4):
        try:
            inner = _unpacked(content, room, limits, notes)
        except InputError:
            raise
        except (*_DAMAGE, zipfile.BadZipFile, tarfile.TarError):
            raise InputError(
                "The compressed file or workbook is truncated, damaged or locked by a password. "
                "Save or download it again."
            ) from None
        if inner is None or inner.workbook:
            return inner or content
        content = inner._replace(vertex_table=inner.vertex_table or content.vertex_table)
    raise InputError("The file is compressed many times over. Unpack it first.")


def _bytes(file: File, limits: Limits) -> bytes:
    if isinstance(file, bytes | bytearray | memoryview):
        limits.check("bytes", len(file))
        return bytes(file)
    try:
        if isinstance(file, str | PathLike):
            limits.check("bytes", Path(file).stat().st_size)
            with Path(file).open("rb") as stream:
                return _drained(stream, limits.bytes, limits)
        if hasattr(file, "read"):
            return _drained(file, limits.bytes, limits)
        raise InputError(f"Give a path, bytes or an open file, not {quoted(file)}.")
    except InputError:
        raise
    except UnicodeError:
        raise InputError("The file is not text in that encoding. Open it in binary mode.") from None
    except (*_DAMAGE, TypeError) as error:
        what = quoted(fspath(file), 200) if isinstance(file, str | PathLike) else "the file"
        cause = getattr(error, "strerror", None) or quoted(error)
        raise InputError(f"Cannot read {what}: {cause}. Give a readable graph file.") from None


def _drained(stream: IO[Any], room: int, limits: Limits) -> bytes:
    whole = io.BytesIO()
    while chunk := stream.read(_CHUNK):
        whole.write(chunk.encode() if isinstance(chunk, str) else chunk)
        _check_size(whole.tell(), room, limits)
    return whole.getvalue()


def _check_size(size: int, room: int, limits: Limits) -> None:
    limits.check("bytes", size)
    if size > room:
        raise InputError(
            f"The file unpacks past the limit of {_MOST_SWELLING} times its size in bytes. "
            "If you trust it, unpack it first."
        )


def _unpacked(content: Content, room: int, limits: Limits, notes: list[str]) -> Content | None:
    data = content.data
    for magic, module in _STREAMS.items():
        if re.match(magic, data):
            name = re.sub(r"(?i)\.(gz|bz2|xz)$", "", content.name)
            return Content(_drained(module.open(io.BytesIO(data)), room, limits), name)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members, inside = archive.infolist(), archive.namelist()
            _check_size(sum(member.file_size for member in members), room, limits)
            # zipfile cannot unpack the other methods a piece at a time.
            if {m.compress_type for m in members} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
                raise InputError("The zip file uses an unusual compression. Unpack it first.")
            if "xl/workbook.xml" in inside:
                for member in members:  # a member may hold more than it declares
                    _drained(archive.open(member), room, limits)
                return content._replace(workbook=True)
            if {"content.xml", "[Content_Types].xml"} & set(inside):
                raise InputError("Such office documents are not read. Save it as xlsx or CSV.")
            if inside and all(name.endswith(".npy") for name in inside):
                raise InputError("NumPy's npz files are not read. Save it as CSV or Matrix Market.")
            names = _chosen([name for name in inside if not name.endswith("/")], notes)
            files = [_drained(archive.open(name), room, limits) for name in names]
    elif data[257:263] in (b"ustar\0", b"ustar "):
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as tar:
            names = _chosen([member.name for member in tar if member.isfile()], notes)
            files = [_drained(tar.extractfile(n) or io.BytesIO(), room, limits) for n in names]
    else:
        return None
    return Content(files[0], names[0], vertex_table=files[1] if files[1:] else None)


def _chosen(names: list[str], notes: list[str]) -> list[str]:
    """The graph in an archive, then its table of vertices if it has one."""
    names = [name for name in names if not _PACKAGING.search(name)]
    names = [name for name in names if re.search(r"(^|/)out\.", name)] or names  # KONECT
    tables = [name for name in names if re.search(r"(?i)(node|vert)[^/]*$", name)]
    if not names:
        raise InputError("The archive is empty. Give one that holds a graph file.")
    if len(names) == 1:
        notes.append(f"The graph is {quoted(names[0])} in the archive.")
    elif len(names) == 2 and len(tables) == 1:
        names.sort(key=tables.__contains__)
        edges, vertices = map(quoted, names)
        notes.append(f"The archive has edges in {edges}, vertices in {vertices}.")
    else:
        some = f"{len(names):,} files, such as {quoted(names[0])} and {quoted(names[1])}"
        raise InputError(f"The archive holds {some}. Unpack it and choose one.")
    return names
