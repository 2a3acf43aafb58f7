"""Short decimals, added as on paper. In binary 0.1 + 0.2 exceeds 0.3, which would break ties."""

from typing import TypeVar

import numpy as np

from engine.arrays import Floats

Lengths = TypeVar("Lengths", float, Floats)

_ROUNDS = 2.0**52  # floats this large are whole, so adding it rounds; round() takes twice as long
_MOST_PLACES = 15
_LONGEST_PATH = 1e13  # once scaled: any bound on it is then still a whole number in a float


def decimal_scale(weights: Floats, n: int) -> float:
    """The least power of ten that makes every weight whole; 1 if there is none small enough."""
    longest = min(weights.sum(), n * weights.max(initial=0))
    for scale in (float(10**places) for places in range(_MOST_PLACES + 1)):
        if longest * scale > _LONGEST_PATH:
            break
        # The first few rule out most scales, without a pass over every edge.
        if all((np.rint(some * scale) / scale == some).all() for some in (weights[:99], weights)):
            return scale
    return 1.0


def scaled(lengths: Floats, scale: float) -> Floats:
    """As whole numbers, which add exactly. Dividing by the scale gives the decimals back."""
    return lengths if scale == 1 else np.rint(lengths * scale)


def exact(total: Lengths, scale: float) -> Lengths:
    """A sum of a few lengths, without the error of adding them in binary."""
    if scale == 1:
        return total
    if isinstance(total, float):
        return (total * scale + _ROUNDS - _ROUNDS) / scale
    return np.rint(total * scale) / scale
