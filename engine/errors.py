"""The one error that users see, and the checks that several doors share."""

from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from engine.arrays import Ints

WARNING = "Warning: "  # starts a note about a likely misreading


class InputError(ValueError):
    """A file, parameter or vertex that cannot be used. The message names the cause and the cure."""


class DoesNotApply(InputError):
    """A view needs more of an oracle than its parts offer."""


def quoted(value: object, limit: int = 60) -> str:
    """A user's value on one short line, for a message."""
    text = str(value)
    return repr(text if len(text) <= limit else text[: limit - 1] + "…")


def whole_number(name: str, value: object, least: int, most: int) -> int:
    if isinstance(value, Integral) and not isinstance(value, bool) and least <= int(value) <= most:
        return int(value)
    raise InputError(f"{name} must be a whole number from {least} to {most}, not {quoted(value)}.")


def real_number(name: str, value: object) -> float:
    if isinstance(value, Real) and not isinstance(value, bool) and abs(value) < 1e300:  # type: ignore[operator]
        return float(value)
    raise InputError(f"{name} must be a finite number, not {quoted(value)}.")


def vertex_indices(values: ArrayLike, n: int, dtype: DTypeLike = np.intp) -> Ints:
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError("Vertices must be given as a flat list of indices.") from None
    if array.size and array.dtype.kind not in "iu":
        raise InputError(
            f"{quoted(array.flat[0])} is not a vertex's index. Use graph.index(label) to find one."
        )
    if array.size and not 0 <= array.min() <= array.max() < n:
        wrong = array[(array < 0) | (array >= n)].flat[0]
        raise InputError(f"There is no vertex {wrong}: indices run from 0 to {n - 1}.")
    return array.astype(dtype, copy=False)
