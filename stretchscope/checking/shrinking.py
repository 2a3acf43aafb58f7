"""Makes a failing case smaller for as long as it still fails."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from stretchscope.checking.cases import Case, Edge
from stretchscope.checking.report import Fault

_SEEDS = 25  # on a changed graph the oracle draws other samples, which may hide the fault
_BATCH = 300


def shrunk(
    fault: Fault,
    first_fault: Callable[[Sequence[Case]], Fault | None],
    ks: Sequence[int],
    connected: bool,
    seconds: float,
) -> Fault:
    deadline = time.monotonic() + seconds
    while True:
        case = fault.case
        seeds = [case.seed] if case.samples is not None else [case.seed, *range(_SEEDS)]
        simpler = (each for each in _simpler(case, ks) if _is_fair(each, connected))
        tries = (each._replace(seed=seed) for each in simpler for seed in seeds)
        found = None
        while not found and (batch := [*islice(tries, _BATCH if case.n < 30 else 5)]):
            if time.monotonic() > deadline:
                return fault
            found = first_fault(batch)
        if not found:
            return replace(fault, smallest=True)
        fault = found


def _is_fair(case: Case, connected: bool) -> bool:
    if case.samples is not None and not all(case.samples):
        return False
    return not connected or bool((case.graph.distances_from([0]) < np.inf).all())


def _simpler(case: Case, ks: Sequence[int]) -> Iterator[Case]:
    """The boldest changes first."""
    n, edges, k, _, samples = case
    for end in range(min(n, 3) if n > 8 else 0):
        order = np.argsort(case.graph.distances_from([end * (n - 1) // 2])[0], kind="stable")
        for size in (n // 2, 3 * n // 4):
            yield _on(case, sorted(order[:size].tolist()), edges)
    for v in range(n if n > 1 else 0):
        yield _on(case, [x for x in range(n) if x != v], edges)
    for a, b, _ in edges:
        for gone, kept in ((a, b), (b, a)):
            joined = [(kept if u == gone else u, kept if v == gone else v, w) for u, v, w in edges]
            yield _on(case, [x for x in range(n) if x != gone], joined)
    for count in {len(edges) // 4 or 1: 0, 1: 0}:
        for i in range(0, len(edges), count):
            yield case._replace(edges=edges[:i] + edges[i + count :])
    for lower in (each for each in ks if each < k):
        for start in range(k - lower + 1) if samples else [0]:
            yield case._replace(k=lower, samples=samples and samples[start : start + lower - 1])
    weights = sorted({weight for *_, weight in edges})
    ranked = tuple((u, v, weights.index(w) + bool(weights[0])) for u, v, w in edges)
    if sum(edge[2] for edge in ranked) < sum(edge[2] for edge in edges):
        yield case._replace(edges=ranked)
    for i, (u, v, weight) in enumerate(edges):
        for lighter in sorted({1, int(weight) // 2, int(weight) - 1}):
            if 1 <= lighter < weight or (lighter == 1 and 0 < weight < 1):
                yield case._replace(edges=(*edges[:i], (u, v, lighter), *edges[i + 1 :]))
    for i, members in enumerate(samples or ()):
        for v in members:
            later = (tuple(x for x in each if x != v) for each in (samples or ())[i:])
            yield case._replace(samples=(*(samples or ())[:i], *later))


def _on(case: Case, vertices: list[int], edges: Sequence[Edge]) -> Case:
    """The part on these vertices, renumbered, with the lightest of any parallel edges."""
    new = {v: i for i, v in enumerate(vertices)}
    kept: dict[frozenset[int], Edge] = {}
    for u, v, weight in edges:
        if u != v and u in new and v in new:
            edge = new[u], new[v], weight
            pair = frozenset(edge[:2])
            kept[pair] = min(kept.get(pair, edge), edge, key=lambda each: each[2])
    samples = case.samples and tuple(tuple(new[v] for v in x if v in new) for x in case.samples)
    return case._replace(n=len(vertices), edges=tuple(kept.values()), samples=samples)
