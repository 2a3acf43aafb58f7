"""Finds the files in a folder or a course platform's zip, within limits."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path, PurePath
from typing import IO

from engine.errors import InputError, quoted

MOST_FILES, MOST_FILE_BYTES, MOST_BYTES = 20_000, 2_000_000, 500_000_000
_ADDED_UNASKED = re.compile(r"\.[^.].*|__macosx|thumbs\.db|desktop\.ini", re.IGNORECASE)
# The others unpack without a limit on how much they give.
_SAFE_PACKINGS = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
_DAMAGE = zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError

Found = tuple[str, bytes | InputError]  # a name, and the contents or why there are none


def collect(source: Path, output: Path) -> Iterator[Found]:
    """Every file under `source` but the output. A zip among them is opened, a zip in a zip is not."""
    if not source.exists():
        raise InputError(f"There is no folder or zip {quoted(source)}.")
    total = 0
    for count, (name, found) in enumerate(_files(source, output), 1):
        total += len(found) if isinstance(found, bytes) else 0
        if count > MOST_FILES or total > MOST_BYTES:
            raise _too_much(source)
        yield name, found


def _too_much(source: Path) -> InputError:
    limits = f"{MOST_FILES:,} files or {MOST_BYTES // 10**6} MB"
    return InputError(f"{quoted(source)} holds more than {limits}. Collect it in parts.")


def _files(source: Path, output: Path) -> Iterator[Found]:
    paths = [*islice(source.rglob("*"), 2 * MOST_FILES + 1)] if source.is_dir() else [source]
    if len(paths) > 2 * MOST_FILES:  # a platform may give each file a folder
        raise _too_much(source)
    for path in sorted(paths):
        name = path.relative_to(source).as_posix() if path != source else path.name
        if not path.is_file() or _is_litter(name) or path.resolve() == output.resolve():
            continue
        if path.suffix.lower() == ".zip":
            yield from _unzipped(path, name)
        else:
            yield name, _read(partial(io.FileIO, path), path.stat().st_size)


def _unzipped(path: Path, name: str) -> Iterator[Found]:
    try:
        archive = zipfile.ZipFile(path)
    except (OSError, *_DAMAGE):
        yield name, InputError("It cannot be opened as a zip.")
        return
    with archive:
        for member in archive.infolist():
            inner = f"{name}/{member.filename}"
            if member.filename.endswith("/") or _is_litter(member.filename):
                continue
            if member.compress_type not in _SAFE_PACKINGS:
                yield inner, InputError("It is packed in an unusual way. Unpack the zip first.")
            else:
                yield inner, _read(partial(archive.open, member), member.file_size)


def _read(opener: Callable[[], IO[bytes]], size: int) -> bytes | InputError:
    if size > MOST_FILE_BYTES:
        return InputError(f"It is larger than {MOST_FILE_BYTES // 10**6} MB.")
    try:
        with opener() as file:
            return file.read(MOST_FILE_BYTES)
    except OSError as error:
        return InputError(f"It cannot be read: {error.strerror}.")
    except _DAMAGE:
        return InputError("It is damaged, or needs a password.")


def _is_litter(name: str) -> bool:
    return any(_ADDED_UNASKED.fullmatch(part) for part in PurePath(name).parts)
