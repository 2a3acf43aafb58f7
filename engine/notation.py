"""Mathematics as plain Unicode, which reads well in a terminal and can be typeset later."""

import math
from collections.abc import Iterable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, pairwise

from engine.arrays import at_most

_DIGITS = 7  # for a number that is longer than _SHORT
_SHORT = 9
_MORE_DIGITS = range(_DIGITS, 18)  # 17 tell any two floats apart
_SUBSCRIPTS = str.maketrans("0123456789+-ijktSHP", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₜₛₕₚ")


def sub(index: int | str) -> str:
    """A subscript: sub(2) is ₂, and sub("S₀") is ₛ₀."""
    return str(index).translate(_SUBSCRIPTS)


@lru_cache(maxsize=4096)  # Decimal is slow, and a show repeats its numbers in every scene
def number(value: float, digits: int = _DIGITS) -> str:
    """Whole numbers and short decimals in full, and others to `digits` digits."""
    if math.isinf(value):
        return "∞"
    if abs(value) < 1e15 and value == int(value):
        return f"{int(value):,}"
    rounded = _as_printed(value, digits).normalize()
    return f"{rounded:,f}" if 1e-4 <= abs(value) < 1e15 else f"{rounded:e}"


def figures(first: float, *others: float) -> list[str]:
    """With enough digits that each of the others compares with the first as it truly does."""

    def reads_true(digits: int) -> bool:
        mark = _as_printed(first, digits)
        return all(
            _as_printed(x, digits).compare(mark) == int(x > first) - int(x < first) for x in others
        )

    digits = next(filter(reads_true, _MORE_DIGITS))
    return [number(x, digits) for x in (first, *others)]


def rising(*values: float) -> list[str]:
    """For a chain a ≤ b ≤ …, which may hold only within the tolerance. A false one stays false."""
    chain = [*accumulate(values, lambda a, b: max(a, b) if at_most(a, b) else b)]

    def reads_true(digits: int) -> bool:
        return all(
            (_as_printed(a, digits) <= _as_printed(b, digits)) == (a <= b)
            for a, b in pairwise(chain)
        )

    digits = next(filter(reads_true, _MORE_DIGITS))
    return [number(x, digits) for x in chain]


def within(limit: float, *values: float) -> list[str]:
    """`figures` for values that are at most the limit, though perhaps only within the tolerance."""
    tied = {x for x in values if at_most(limit, x) and at_most(x, limit) and not in_full(x)}
    return figures(limit, *(limit if x in tied else x for x in values))


def equals(terms: Iterable[tuple[float, float]], total: str) -> str:
    """The sign to put between a sum of products and its total: ≈ where rounding shows."""
    printed = sum(Fraction(_as_printed(c)) * Fraction(_as_printed(x)) for c, x in terms)
    return "=" if printed == Fraction(total.replace(",", "")) else "≈"


def added(terms: Sequence[float], total: float | str) -> str:
    """As in "2 + 3 =", for the caller to follow with the total."""
    total = total if isinstance(total, str) else number(total)
    sign = "=" if total == "∞" else equals(((1, x) for x in terms), total)
    return f"{' + '.join(map(number, terms))} {sign}"


def in_full(value: float) -> bool:
    return float(_as_printed(value)) == value


@lru_cache(maxsize=4096)
def _as_printed(value: float, digits: int = _DIGITS) -> Decimal:
    shortest = Decimal(repr(float(value))).normalize()
    if math.isinf(value) or len(shortest.as_tuple().digits) <= max(digits, _SHORT):
        return shortest
    whole_digits = shortest.adjusted() + 1 if abs(value) < 1e15 else 0
    return Context(max(digits, whole_digits)).plus(shortest)
