"""Kamada and Kawai's layout. NetworkX has the same one, but no way to limit its work."""

import numpy as np
from scipy.optimize import minimize
from threadpoolctl import ThreadpoolController  # type: ignore[import-untyped]

from engine.arrays import Floats

_STEP_OVERHEAD = 16_000  # a step costs as much as this many pairs, on top of its own
_CENTRING = 1e-3  # a weak pull to the origin, so that the picture cannot drift
_THREADS = ThreadpoolController()


class Springs:
    """Relaxes one component after another, until it has looked at about `pairs` pairs."""

    def __init__(self, pairs: int) -> None:
        self.pairs_left = pairs

    @property
    def spent(self) -> bool:
        return self.pairs_left <= 0

    def relaxed(self, start: Floats, distances: Floats) -> Floats:
        """Points near `start` that are about `distances` apart, scaled to reach 1 from the origin."""
        if self.spent:
            return start
        step = distances.size + _STEP_OVERHEAD
        stiffness = 1 / (distances + np.eye(len(start)))
        # On busy cores, the threads of OpenBLAS only wait for each other.
        with _THREADS.limit(limits=1, user_api="blas"):
            found = minimize(
                _energy,
                start.ravel(),
                args=(stiffness,),
                method="L-BFGS-B",
                jac=True,
                options={"maxfun": self.pairs_left // step},
            )
        self.pairs_left -= found.nfev * step
        points: Floats = found.x.reshape(-1, 2)
        points -= points.mean(axis=0)
        points *= 1 / np.abs(points).max()
        return points


def _energy(flat: Floats, stiffness: Floats) -> tuple[float, Floats]:
    """Half the sum of every pair's squared relative error, and its gradient."""
    points = flat.reshape(-1, 2)
    dx, dy = (axis[:, None] - axis for axis in points.T.copy())
    apart = np.sqrt(dx * dx + dy * dy)
    strain = apart * stiffness - 1
    np.fill_diagonal(strain, 0)
    np.fill_diagonal(apart, 1)
    tension, inverse = stiffness * strain, 1 / apart
    gradient = np.empty_like(points)
    for axis, offsets in enumerate((dx, dy)):
        offsets *= inverse
        offsets *= tension
        # Summed row by row: a symmetric graph turns with any change in the rounding.
        gradient[:, axis] = offsets.T.copy().sum(axis=0) - offsets.sum(axis=0)
    drift = points.sum(axis=0)
    energy = 0.5 * (strain**2).sum() + 0.5 * _CENTRING * (drift**2).sum()
    return energy, (gradient + _CENTRING * drift).ravel()
