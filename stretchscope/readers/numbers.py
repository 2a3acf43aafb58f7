"""Numbers as people and programs spell them."""

import math
import re
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from engine.arrays import Floats
from engine.errors import InputError, quoted
from stretchscope.readers.draft import Cells, Where

_GAPS = " '’\xa0\u202f\u2009"


def _spelling(point: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group}{_GAPS}]\d{{3}})+)"
    return re.compile(rf"[+−-]?(?:{whole}(?:[{point}]\d*)?|[{point}]\d+)(?:[eE][+-]?\d+)?", re.A)


_WITH_POINT, _WITH_COMMA = _spelling(".", ","), _spelling(",", ".")
_FROM_POINT = str.maketrans("−", "-", "," + _GAPS)
_FROM_COMMA = str.maketrans("−,", "-.", "." + _GAPS)


def is_number(cell: str) -> bool:
    return bool(_WITH_POINT.fullmatch(cell) or _WITH_COMMA.fullmatch(cell))


def number(cell: str) -> float:
    """With a decimal point. NaN for anything else."""
    return float(cell.translate(_FROM_POINT)) if _WITH_POINT.fullmatch(cell) else math.nan


def whole(cell: str) -> int | None:
    """A count or an index. One too long to convert is past every limit anyway."""
    if not (cell.isascii() and cell.isdigit()):
        return None
    return int(cell.lstrip("0")[:30] or 0)


def numbers(cells: Cells, where: Where, notes: list[str], semicolons: bool = False) -> Floats:
    """NaN where a cell is no number. One decimal mark holds for all the cells."""
    try:
        return np.array(cells.cast(pa.float64()))
    except pa.ArrowInvalid:
        distinct = pc.unique(cells)
    spelled = [cell.strip() for cell in distinct.to_pylist()]
    codes = np.asarray(pc.index_in(cells, distinct))

    def shown(i: np.integer[Any]) -> str:
        return f"{quoted(spelled[i])} ({where(int(np.argmax(codes == i))).lower()})"

    point = np.array([bool(_WITH_POINT.fullmatch(cell)) for cell in spelled])
    comma = np.array([bool(_WITH_COMMA.fullmatch(cell)) for cell in spelled])
    only_point, only_comma = np.flatnonzero(point & ~comma), np.flatnonzero(comma & ~point)
    if only_point.size and only_comma.size:
        raise InputError(
            f"The numbers {shown(only_point[0])} and {shown(only_comma[0])} have different "
            "decimal marks. Use one mark throughout."
        )
    decimal_comma = bool(only_comma.size or (semicolons and not only_point.size))
    group = "." if decimal_comma else ","
    grouped = [i for i in np.flatnonzero(point & comma) if group in spelled[i]]
    if grouped and not any("." in cell and "," in cell for cell in spelled):
        if not only_point.size:
            raise InputError(
                f"The mark in {shown(grouped[0])} may set off decimals or thousands. "
                "Write numbers with a decimal point and no thousands separators."
            )
        notes.append(f"The comma in {shown(grouped[0])} is read as a thousands separator.")
    if decimal_comma and any("," in spelled[i] for i in np.flatnonzero(comma)):
        notes.append("Commas in numbers are read as decimal marks.")
    valid, plain = (comma, _FROM_COMMA) if decimal_comma else (point, _FROM_POINT)
    values = np.full(len(spelled), math.nan)
    values[valid] = [float(spelled[i].translate(plain)) for i in np.flatnonzero(valid)]
    result: Floats = values[codes]
    return result
