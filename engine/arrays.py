"""Array types, and the one tolerance for comparing real-valued distances."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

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


def sorted_rows(values: NDArray[Any], cells: tuple[Ints, Ints], n: int) -> csr_array:
    """An n × n matrix whose rows can be bisected. Not every SciPy sorts them by itself."""
    matrix = csr_array((values, cells), shape=(n, n))
    matrix.sort_indices()
    return matrix
