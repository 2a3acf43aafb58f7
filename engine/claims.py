"""Inequalities that carry their own numbers, so that each one can be checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from engine.arrays import at_most
from engine.notation import equals, figures, number, rising

WalkKind = Literal["pivot", "along", "missing", "edge", "walk", "spanner", "shortcut"]
Walk = tuple[WalkKind, Sequence[int]]


@dataclass(frozen=True)
class Sum:
    """Terms (coefficient, symbol, value). A constant has no symbol."""

    terms: tuple[tuple[float, str, float], ...]

    def __add__(self, other: Sum | float) -> Sum:
        if isinstance(other, Sum):
            return Sum(self.terms + other.terms)
        return Sum((*self.terms, (1, "", other))) if other else self

    def __rmul__(self, factor: float) -> Sum:
        return Sum(tuple((factor * c, symbol, value) for c, symbol, value in self.terms))

    @property
    def value(self) -> float:
        """Added in decimal, as a reader would."""
        return float(sum(Decimal(str(c)) * Decimal(str(value)) for c, _, value in self.terms))

    @property
    def symbols(self) -> str:
        return self._written(in_numbers=False)

    def worked(self, total: str, total_first: bool = False) -> str:
        """As in "2·3 + 5 = 11". A rounded total can stand first, to be the one that is compared."""
        if len(self.terms) == 1 and self.terms[0][0] == 1:
            return total
        working = self._written(in_numbers=True)
        products = ((c, x) if symbol else (1, c * x) for c, symbol, x in self.terms)
        sign = equals(products, total)
        swapped = total_first and sign == "≈"
        return f"{total} ≈ {working}" if swapped else f"{working} {sign} {total}"

    def _written(self, in_numbers: bool) -> str:
        return " + ".join(
            ("" if c == 1 else f"{number(c)}·") + (number(value) if in_numbers else symbol)
            if symbol
            else number(c * value)
            for c, symbol, value in self.terms
        )


def term(symbol: str, value: float) -> Sum:
    return Sum(((1, symbol, float(value)),))


@dataclass(frozen=True)
class Claim:
    """left ≤ right, and why. `walks` are the routes that the two sides measure, where they do."""

    left: Sum
    relation: Literal["≤", "<"]
    right: Sum
    reason: str
    walks: tuple[Walk, ...] = ()

    @property
    def holds(self) -> bool:
        left, right = self.left.value, self.right.value
        return left < right if self.relation == "<" else bool(at_most(left, right))

    @property
    def symbols(self) -> str:
        return f"{self.left.symbols} {self.relation} {self.right.symbols}"

    @property
    def numbers(self) -> str:
        left, right = (rising if self.relation == "≤" else figures)(
            self.left.value, self.right.value
        )
        return f"{self.left.worked(left)} {self.relation} {self.right.worked(right, True)}"
