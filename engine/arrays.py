"""Array types, and the one tolerance for comparing real-valued distances."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.signedinteger[Any]]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Array = TypeVar("Array", bound=NDArray[Any])

NONE = -1  # in place of a vertex: no pivot, no parent, no cluster
TOLERANCE = 1e-9


def at_most(left: Floats | float, right: Floats | float) -> Mask:
    """left ≤ right for values ≥ 0, allowing for sums that were taken in another order."""
    return np.less_equal(left, np.multiply(right, 1 + TOLERANCE))


def frozen(array: Array) -> Array:
    """Steps and caches share arrays, so nobody may write to them."""
    array.setflags(write=False)
    return array
