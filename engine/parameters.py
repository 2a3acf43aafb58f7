"""The numbers that a construction fixes before it looks at a single edge."""

import itertools
import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

MAX_K = 64
LEAST_EPSILON, DEFAULT_EPSILON = 0.05, 0.5


@dataclass(frozen=True)
class Recipe:
    """What tells the six spanner-based methods apart. k′ is `spanner_k`, and k″ is `far_k`."""

    spanner_k: int
    x0: float
    far_k: int = 1
    additive_spanner: bool = False  # stretch (k′, k′−1) instead of 2k′−1
    additive: int = 0  # in the oracle's guarantee
    shortcuts: bool = True  # and with them the hierarchy; Wulff-Nilsen has neither
    rivals: tuple["Recipe", ...] = ()  # the best for each k″, where that is searched for

    @property
    def spanner_stretch(self) -> tuple[int, int]:
        k = self.spanner_k
        return (k, k - 1) if self.additive_spanner else (2 * k - 1, 0)

    @property
    def far_stretch(self) -> int:
        """Of the far route, without its added error. Unweighted, h(u) + h(v) is d + 1, not 2·d."""
        legs, (alpha, _) = 1 if self.additive else 2, self.spanner_stretch
        across = legs + alpha if self.shortcuts else alpha * (legs + 1)
        return legs + (2 * self.far_k - 1) * across

    def with_spanner(self, k: int, spanner_k: int) -> "Recipe":
        """With another k′, and the x₀ that then makes the near and the far part equally slow."""
        if not self.shortcuts:
            return replace(self, spanner_k=spanner_k, x0=(1 + 1 / spanner_k - 1 / k) / 2)
        slope, offset = Fraction(k - 1, k - 2), 1 + Fraction(1, k * (k - 2))  # 1 − x∞ by x₀
        far_k = self.far_k
        time = (Fraction(1, spanner_k) + offset / far_k - Fraction(1, k)) / (1 + slope / far_k)
        space = (offset - Fraction(k + 1, k) * Fraction(far_k, far_k + 1)) / slope
        return replace(self, spanner_k=spanner_k, x0=float(max(time, space, Fraction(1, k))))


@dataclass(frozen=True)
class NearAdditive:
    """A spanner from κ levels, with stretch α·d + β."""

    epsilon: float
    kappa: int
    alpha: float
    beta: int


@dataclass(frozen=True)
class Plan:
    """The guarantee is stretch·d + additive. |Sᵢ| = n^(1 − xs[i])."""

    k: int
    stretch: float
    additive: float = 0
    xs: tuple[float, ...] = ()
    x0_given: bool = False
    recipe: Recipe | None = None
    near_additive: NearAdditive | None = None
    deterministic: bool = False  # the sets are chosen greedily, not drawn


def hierarchy_exponents(n: int, k: int, x0: float) -> tuple[float, ...]:
    """x₀ … xₜ, chosen so that every tier's oracle takes the same time, n^(1 + x₀ + 1/k)."""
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


def theorem_2(k: int) -> Recipe:
    return Recipe(k - 2, (k * k - 2 * k + 3) / (k * (2 * k - 3)))


def theorem_3(k: int) -> Recipe:
    """Under 2 + (2k″−1)(2k′+1) ≤ 2k−1."""
    return _best(k, additive_spanner=False)


def theorem_5(k: int) -> Recipe:
    x0 = (k**3 - 3 * k * k + 4 * k - 3) / (k * (2 * k * k - 5 * k + 3))
    return Recipe(k - 1, x0, additive=2)


def theorem_6(k: int) -> Recipe:
    x0 = (2 * k**3 - 8 * k * k + 13 * k - 9) / (k * (2 * k - 3) ** 2)
    return Recipe(2 * k - 3, x0, additive_spanner=True, additive=2 * k - 2)


def theorem_7(k: int) -> Recipe:
    """Under 1 + (2k″−1)(k′+1) ≤ 2k−1."""
    return _best(k, additive_spanner=True)


def wulff_nilsen(k: int) -> Recipe:
    return Recipe(1, 0, shortcuts=False).with_spanner(k, k // 3)


@cache
def _best(k: int, additive_spanner: bool) -> Recipe:
    """Search the integers: rounding the paper's real-valued k′ and k″ up breaks the stretch."""
    found = []
    for far_k in range(1, k):
        # A larger k′ never raises x₀, so the largest that the stretch allows is the one to try.
        if additive_spanner:
            spanner_k = (2 * k - 2) // (2 * far_k - 1) - 1
        else:
            spanner_k = ((2 * k - 3) // (2 * far_k - 1) - 1) // 2
        if spanner_k >= 1:
            kind = Recipe(1, 0, far_k, additive_spanner, additive=(2 * k - 1) * additive_spanner)
            found.append(kind.with_spanner(k, spanner_k))
    return replace(min(found, key=lambda recipe: recipe.x0), rivals=tuple(found))


def near_additive(epsilon: float) -> NearAdditive:
    """A path of Δ^i edges is stretched by at most a, or has both ends within r of the next set."""
    exact = Fraction(epsilon).limit_denominator(10**6)
    kappa = max(2, math.ceil(1 / exact))
    for delta in itertools.count(1):
        a, r = 0, 1
        for i in range(1, kappa - 1):
            a, r = max(delta * a, (delta - 1) * a + 2 * r), r + delta**i
        if (excess := Fraction(a, delta ** (kappa - 2))) <= exact:
            break
    return NearAdditive(epsilon, kappa, float(1 + excess), max(a, 2 * r))
