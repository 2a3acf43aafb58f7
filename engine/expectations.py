"""Sizes on average over all samples. Each rests on one picture: a pool lined up by distance."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Floats, Mask
from engine.samples import uniform


def first_gap(pool: int, sample: int) -> float:
    """The sample cuts the rest of the line into sample + 1 gaps, equally long on average."""
    return (pool - sample) / (sample + 1)


def none_among_first(pool: int, sample: int) -> Floats:
    """For t = 0 … pool, the chance that the sample avoids the first t of the line."""
    left = np.arange(pool, 0, -1)
    return np.cumprod(np.append(1, np.maximum(left - sample, 0) / left))


def bunch_size(distances: Floats, sample: int) -> float:
    """For one vertex, given its distances to the pool. Ties and ∞ make it less than `first_gap`."""
    line = np.sort(distances)
    as_near = np.searchsorted(line, line[np.isfinite(line)], side="right")
    return float(none_among_first(len(line), sample)[as_near].sum())


def bunch_members(sizes: Sequence[int]) -> float:
    """At most, over all levels of a chain with these sizes. The last bunch is the whole last set."""
    return sum(first_gap(pool, sample) for pool, sample in pairwise([*sizes, 0]))


def entries(holders: int, sizes: Sequence[int]) -> float:
    """At most: a pivot on each level, and the bunches."""
    return holders * (len(sizes) + bunch_members(sizes))


def kept_edges(n: int, sample: int) -> float:
    """At most: each edge of Gₛ leads from one of its ends into that end's bunch."""
    return n * first_gap(n, sample)


def thorup_zwick_work(m: int, sizes: Sequence[int]) -> float:
    """At most: a search for the pivots of each sample, and every arc once per bunch member."""
    return 2 * m * (len(sizes) - 1 + bunch_members(sizes))


def sampled_starts(pool: int, sample: int, draws: int, least: int, seed: int) -> Mask:
    """Row r marks who is in sample r, as far along the line as `least` and every row's first mark.

    Each place is taken with the chance that a uniform sample leaves it.
    """
    columns: list[Mask] = []
    wanted = np.full(draws, sample)
    while len(columns) < pool and (len(columns) < least or (wanted == sample).any()):
        place = len(columns)
        columns.append(uniform(seed, f"place {place}", draws) * (pool - place) < wanted)
        wanted -= columns[-1]
    return np.column_stack(columns)
