"""The sets of a construction: drawn from the seed, given by the caller, or chosen greedily."""

import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from engine.arrays import Floats, Ints, frozen
from engine.errors import InputError, quoted, vertex_indices

How = Literal["random", "given", "fitted", "greedy"]  # fitted: drawn around a later, given set


@dataclass(frozen=True, eq=False, repr=False)
class GreedyRecord:
    """How `engine.greedy` came to a set: it added the `winners` to `start`, in this order."""

    members: Ints
    start: Ints
    winners: Sequence[int]
    expected: Sequence[float]  # the cost if the rest were drawn: at first, and after each winner
    runners_up: Sequence[int]  # NONE where the winner was the only candidate
    runner_up_costs: Sequence[float]

    def __repr__(self) -> str:
        return f"<{len(self.winners)} choices>"


class SampleError(InputError):
    """The samples that the caller gave do not fit the construction."""


def uniform(seed: int, stream: str, count: int) -> Floats:
    """Numbers in [0, 1). NumPy keeps a bit generator's raw output stable, but not `Generator`'s."""
    bits = np.random.PCG64([seed, zlib.crc32(stream.encode())]).random_raw(count)
    return np.asarray(bits >> np.uint64(11), dtype=np.float64) / 2.0**53


def sample_size(size: float) -> int:
    return max(1, round(size))


def vertex_set(name: str, vertices: Iterable[int], n: int) -> Ints:
    if not isinstance(vertices, Iterable) or isinstance(vertices, str):
        raise SampleError(f"{name} must be a list of vertex indices, not {quoted(vertices)}.")
    try:
        return frozen(np.unique(vertex_indices(list(vertices), n)))
    except InputError as error:
        raise SampleError(f"{name}: {error}") from None


class Sampler:
    """Draws sets by name, and remembers them. Each name has a random stream of its own."""

    def __init__(
        self, n: int, seed: int, given: Mapping[str, Iterable[int]], deterministic: bool = False
    ) -> None:
        self.n, self.seed, self.deterministic = n, seed, deterministic
        self.records: dict[str, GreedyRecord] = {}
        self.given = {name: vertex_set(f"Sample {name}", given[name], n) for name in given}
        self.drawn: dict[str, Ints] = {}
        self.how: dict[str, How] = dict.fromkeys(self.given, "given")

    def nested(self, names: Sequence[str], pool: Ints, sizes: Sequence[float]) -> list[Ints]:
        """Shrinking subsets of `pool`: prefixes of one random permutation, unless given.

        Names beyond the sizes are sets that will be drawn later, inside these.
        """
        order = np.argsort(uniform(self.seed, "".join(names[:1]), self.n), kind="stable")
        for i, (name, size) in enumerate(zip(names, sizes, strict=False)):
            if name in self.given:
                pool = self._given_within(name, pool)
                if not len(pool):
                    raise SampleError(f"Sample {name} is empty. Give it at least one vertex.")
            else:
                # A later set that was given must lie inside this one, so its vertices go first.
                later = [self.given[other] for other in names[i:] if other in self.given]
                self.how[name] = "fitted" if later else "random"
                order = order[np.isin(order, pool)]
                needed = np.isin(order, later[0] if later else [])
                count = max(sample_size(size), int(needed.sum()))
                pool = np.sort(np.concatenate([order[needed], order[~needed]])[:count])
            self.drawn[name] = frozen(pool)
        return [self.drawn[name] for name in names[: len(sizes)]]

    def each_with(self, probability: float, name: str, pool: Ints) -> Ints:
        """The members of `pool` that win a coin toss, unless given."""
        if name in self.given:
            kept = self._given_within(name, pool)
        else:
            kept = pool[uniform(self.seed, name, self.n)[pool] < probability]
        self.drawn[name] = frozen(kept)
        return kept

    def chooses(self, name: str) -> bool:
        return self.deterministic and name not in self.given

    def first_given(self, names: Sequence[str]) -> Ints:
        """Empty if none of these is given."""
        return next((self.given[name] for name in names if name in self.given), np.arange(0))

    def keep(self, name: str, record: GreedyRecord) -> Ints:
        self.records[name], self.drawn[name], self.how[name] = record, record.members, "greedy"
        return record.members

    def refuse_unused(self) -> None:
        for name in self.given.keys() - self.drawn.keys():
            raise SampleError(
                f"This construction has no sample {quoted(name)}. "
                f"Its samples are: {', '.join(self.drawn) or 'none'}."
            )

    def _given_within(self, name: str, pool: Ints) -> Ints:
        for stray in np.setdiff1d(self.given[name], pool)[:1]:
            raise SampleError(
                f"Samples must be nested, but vertex {stray} is in {name} "
                "and not in the set before it."
            )
        return self.given[name]
