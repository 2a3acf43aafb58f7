"""The graphs that an oracle is tried on. Most faults need a tie, so weights are small."""

import random
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from math import ceil
from typing import NamedTuple

from engine.graph import Graph

Edge = tuple[int, int, float]
Samples = tuple[tuple[int, ...], ...]

_SMALL = {1: 8, 2: 16, 3: 30, 4: 60, 5: 60, 6: 60, 7: 20, 9: 20, 12: 10, 20: 6}  # cases, by n
_WEIGHTS = (1,), (1, 2), (1, 2, 3), (2, 3), (1, 2, 3, 5, 9)
_AWKWARD = (0, 1), (0, 1, 2), (0.25, 0.5, 0.75, 1.5)  # these decimals add without rounding
LARGE_SEEDS = 3


class Case(NamedTuple):
    """`samples`: A₁ to Aₖ₋₁, or None where the oracle draws its own."""

    n: int
    edges: tuple[Edge, ...]
    k: int
    seed: int
    samples: Samples | None = None

    @property
    def graph(self) -> Graph:
        return _graph(self.n, self.edges)


@cache
def _names(n: int) -> list[str]:
    return [*map(str, range(n))]


def _graph(n: int, edges: Sequence[Edge]) -> Graph:
    return Graph.from_arrays(_names(n), [edge[:2] for edge in edges], [edge[2] for edge in edges])


def small_cases(
    ks: Sequence[int], given: bool, awkward: bool, rng: random.Random, share: float = 1
) -> Iterator[list[Case]]:
    """In batches, by size, so that the first fault found is on a small graph already."""
    for n, count in _SMALL.items():
        batch = []
        for k in ks:
            for _ in range(ceil(share * count)):
                weights = rng.choice(_WEIGHTS + _AWKWARD * awkward)
                edges = _random_edges(n, rng.choice((0, 0, 1, n)), weights, rng)
                if awkward and rng.random() < 0.3:
                    edges = tuple(edge for edge in edges if rng.random() < 0.7)
                samples = _samples(n, k, rng.choice((0.3, 0.5, 0.7)), rng) if given else None
                batch.append(Case(n, edges, k, rng.randrange(10**6), samples))
        yield batch
    yield [_tight(k, seed, given) for k in ks for seed in range(1 if given else 20)]


def large_cases(ks: Sequence[int], given: bool, rng: random.Random) -> Iterator[list[Case]]:
    """Each batch is one graph and one k, with several seeds. The graphs take turns."""
    grid = [(v, v + step, 1) for v in range(144) for step in (1, 12) if v + step < 144]
    graphs = [
        (200, _random_edges(200, 200, range(1, 6), rng)),
        (144, tuple(edge for edge in grid if edge[1] % 12 or edge[1] - edge[0] > 1)),
        (100, _random_edges(100, 1000, range(1, 21), rng)),
    ]
    for i in range(max(len(ks), len(graphs))):
        (n, edges), k = graphs[i % len(graphs)], ks[i % len(ks)]
        chains = (_samples(n, k, n ** (-1 / k), rng) if given else None for _ in range(LARGE_SEEDS))
        yield [Case(n, edges, k, rng.randrange(10**6), samples) for samples in chains]


def _random_edges(
    n: int, extra: int, weights: Sequence[float], rng: random.Random
) -> tuple[Edge, ...]:
    """A tree or a path, and further edges, in no order and either way round."""
    order, reach = rng.sample(range(n), n), rng.choice((1, n))
    pairs = {frozenset((v, rng.choice(order[:i][-reach:]))) for i, v in enumerate(order) if i}
    others = [*combinations(range(n), 2)]
    pairs.update(map(frozenset, rng.sample(others, min(extra, len(others)))))
    ends = [rng.sample(pair, 2) for pair in sorted(map(sorted, pairs))]
    return tuple((u, v, rng.choice(weights)) for u, v in rng.sample(ends, len(ends)))


def _samples(n: int, k: int, chance: float, rng: random.Random) -> Samples:
    chain = [tuple(range(n))]
    for _ in range(1, k):
        chain.append(
            tuple(v for v in chain[-1] if rng.random() < chance) or (rng.choice(chain[-1]),)
        )
    return tuple(chain[1:])


def _tight(k: int, seed: int, given: bool) -> Case:
    """With these samples, the middle edge is stretched by exactly 2k − 1."""
    path = tuple((v, v + 1, 1) for v in range(2 * k - 1))
    samples = tuple((*range(k - i), *range(k + i, 2 * k)) for i in range(1, k))
    return Case(2 * k, path, k, seed, samples if given else None)
