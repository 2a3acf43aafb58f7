"""Inequalities that carry their own numbers, so that each one can be checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from engine.arrays import at_most
from engine.notation import number

Walk = tuple[Literal["pivot", "missing", "edge", "walk", "spanner", "shortcut"], Sequence[int]]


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
        return float(sum(c * value for c, _, value in self.terms))

    @property
    def symbols(self) -> str:
        return self._written(in_numbers=False)

    @property
    def numbers(self) -> str:
        """As in "2·3 + 5 = 11"."""
        working, result = self._written(in_numbers=True), number(self.value)
        return working if working == result else f"{working} = {result}"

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
    relation: Literal["≤", "<", "="]
    right: Sum
    reason: str
    walks: tuple[Walk, ...] = ()

    @property
    def holds(self) -> bool:
        left, right = self.left.value, self.right.value
        if self.relation == "<":
            return left < right
        return bool(at_most(left, right) and (self.relation == "≤" or at_most(right, left)))

    @property
    def symbols(self) -> str:
        return f"{self.left.symbols} {self.relation} {self.right.symbols}"

    @property
    def numbers(self) -> str:
        return f"{self.left.numbers} {self.relation} {self.right.numbers}"
