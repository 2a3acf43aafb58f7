"""What every proof starts from and ends with."""

from dataclasses import dataclass

from engine.claims import Claim, Sum, term
from engine.structure import Structure


@dataclass(frozen=True)
class Pair:
    """The facts about a pair that a proof starts from. See `Explanation`."""

    u: int
    v: int
    distance: float
    estimate: float
    shortest_path: tuple[int, ...]
    tier: int
    missing: tuple[tuple[tuple[int, int], ...], ...]

    @property
    def d(self) -> Sum:
        return term("d", self.distance)

    def name(self, end: int) -> str:
        return "u" if end == self.u else "v"


@dataclass(frozen=True)
class Proof:
    """`part` is the index of the part that the claims speak of. No claims: nothing to prove."""

    case: str
    claims: tuple[Claim, ...] = ()
    part: int | None = None


def concluded(
    oracle: Structure,
    pair: Pair,
    case: str,
    part: int,
    claims: list[Claim],
    reached: Sum,
    promised: Sum | None = None,
) -> Proof:
    promised = promised or oracle.plan.stretch * pair.d + oracle.plan.additive
    if reached.symbols != promised.symbols:
        reason = f"With the lines above and k = {oracle.plan.k}, that is within the guarantee."
        claims.append(Claim(reached, "≤", promised, reason))
    reason = "The oracle returns its smallest offer, so the estimate is within the guarantee too."
    claims.append(Claim(term("estimate", pair.estimate), "≤", promised, reason))
    return Proof(case, tuple(claims), part)
