"""What stands for "no edge" in a matrix."""

import re

import numpy as np

from engine.arrays import Floats
from stretchscope.readers.numbers import is_number, number

BLANKS = {"", "-", "–", "—", "∞", "inf", "+inf", "infinity"}
# These could also be labels, or a wrong weight.
_WORDS = """-1 −1 -1.0 -1. x × nan none null nil na n/a #n/a <na> . _ * ? -- oo false infty \\infty
    math.inf np.inf np.nan numpy.inf sys.maxsize int_max max max_value inf. -inf
    integer.max_value double.positive_infinity number.max_value number.max_safe_integer"""
NO_EDGE = BLANKS | set(_WORDS.split())
ZERO = r"^[+-]?(0+[.,]?0*|[.,]0+)([eE][+-]?\d+)?$"
_LARGEST = {2**15 - 1, 2**16 - 1, 2**30, 2**30 - 1, 2**31 - 1, 2**32 - 1, 0x3F3F3F3F, 10**9 + 7}
_TIMES_THE_REST = 5


def is_gap(cell: str) -> bool:
    value = number(cell.replace(",", "."))
    return cell.lower() in NO_EDGE or value == 0 or _is_infinite(value)


def is_entry(cell: str) -> bool:
    return cell.lower() in NO_EDGE or cell.lower() == "true" or is_number(cell)


def _is_infinite(value: float) -> bool:
    spelled = value >= 9999 and re.fullmatch(r"9+|10{9,}", f"{value:.0f}")
    return value >= 2**53 - 1 or value in _LARGEST or bool(spelled)


def stand_in(values: Floats, complete: bool) -> tuple[float, bool] | None:
    """A repeated number that may mean infinity, and whether it surely does.

    complete: the matrix marks no other pair as having no edge.
    """
    largest = float(np.nanmax(values, initial=0))
    rest = values[values < largest]
    apart = (values == largest).sum() > 1 and rest.size and largest >= _TIMES_THE_REST * rest.max()
    telling = _is_infinite(largest) or (complete and re.fullmatch("99+|100+", f"{largest:.15g}"))
    return (largest, largest not in (100, 1000)) if apart and telling else None
