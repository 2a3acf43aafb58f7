"""The numbers that a construction fixes before it looks at a single edge."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Plan:
    """The guarantee is stretch·d + additive. |Sᵢ| = n^(1 − xs[i])."""

    k: int
    stretch: float
    additive: float = 0
    xs: tuple[float, ...] = ()
    x0_given: bool = False


def hierarchy_exponents(n: int, k: int, x0: float) -> tuple[float, ...]:
    """x₀ … xₜ, chosen so that every level's oracle takes the same time, n^(1 + x₀ + 1/k)."""
    xs = [x0]
    for _ in range(max(1, math.ceil(math.log2(math.log2(max(n, 2)))))):
        xs.append(x0 - 1 / (k * (k - 1)) + xs[-1] / (k - 1))
    return tuple(xs)


def density(n: int, m: int) -> float:
    """The a in m = n^a."""
    return math.log(m, n) if m else 0.0


def theorem_1_x0(k: int, a: float) -> float:
    """Balances the hierarchy against the last oracle, which runs on all n^a edges."""
    return max(1 / k, (a * (k * k - 2 * k) - k * k + 2 * k + 1) / (k * (k - 1)))
