"""How large an oracle will be, known before any of it is built."""

import os
from collections.abc import Mapping

import numpy as np

from engine.errors import InputError
from engine.graph import Graph
from engine.kinds import Method
from engine.parameters import MAX_K, Plan
from engine.samples import sample_size

_PEAK_BYTES_PER_ENTRY = 80  # with room to spare: an entry takes 20, and about 45 while it is built
_ENTRIES_PER_LEVEL = 2  # for each vertex: the weight of a level's pivots and row starts


class TooLargeError(InputError):
    def __init__(self, message: str, better_k: int | None) -> None:
        super().__init__(message)
        self.better_k = better_k


def entries_that_fit() -> int:
    """In this machine's memory, or in 8 GB where that cannot be told."""
    try:
        memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        memory = 8 << 30
    return min(memory // _PEAK_BYTES_PER_ENTRY, 2**31 - 2)


def expected_entries(graph: Graph, method: Method, plan: Plan, given: Mapping[str, int]) -> int:
    """Counts the trees kept for paths too. `given` holds the sizes of the caller's samples."""
    n = graph.n
    sizes, counts = np.unique(np.bincount(graph.components), return_counts=True)

    def chain(key: str, base: int, levels: int) -> float:
        sets = [max(1, base)]
        for i in range(1, levels):
            sets.append(
                min(sets[-1], given.get(f"{key}A{i}", sample_size(base ** (1 - i / levels))))
            )
        total = 0.0
        for here, above in zip(sets, [*sets[1:], 0], strict=True):
            # A bunch ends at the first member of the set above, or with its component.
            bunch = np.minimum((here - above) / (above + 1), sizes * (here - above) / n)
            total += float((counts * sizes * (bunch + _ENTRIES_PER_LEVEL)).sum())
        return total

    in_bunches = sum(chain(*part) for part in method.chains(n, plan, given))
    return round(in_bunches) + method.other_entries(n, plan, given)


def refuse_too_large(
    graph: Graph, method: Method, plan: Plan, given: Mapping[str, int], most: int
) -> None:
    if (entries := expected_entries(graph, method, plan, given)) <= most:
        return
    epsilon = plan.near_additive.epsilon if plan.near_additive else None
    subset = {"S": given["S"]} if "S" in given else {}
    fitting = (
        k
        for k in sorted(range(method.least_k, MAX_K + 1), key=lambda k: abs(k - plan.k))
        if expected_entries(graph, method, method.plan(graph, k, epsilon=epsilon), subset) <= most
    )
    better = next(fitting, None)
    if better == plan.k:
        cure, better = "Leave the samples and x0 to the method.", None
    elif better:
        cure = f"Use k = {better}, which fits."
    else:
        cure = (
            "No k fits: use a smaller epsilon."
            if epsilon
            else "No k fits: try thorup-zwick, or a smaller graph."
        )
    raise TooLargeError(
        f"With k = {plan.k}, {method.name} would hold about {entries:,} entries for these "
        f"{graph.n:,} vertices, and the limit is {most:,}. {cure}",
        better,
    )
