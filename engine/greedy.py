"""Samples without randomness, by conditional expectations (after Roditty, Thorup and Zwick).

A set's cost is the number of list entries that stand before the first chosen one, over all lists.
"""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import coo_array

from engine.arrays import NONE, Floats, Ints, frozen
from engine.graph import Graph
from engine.lists import Lists, by_distance, by_edge
from engine.samples import GreedyRecord, Sampler
from engine.steps import Blueprint, Choosing, Steps

TIE = 1e-12  # costs this close, as a share of the cost before the choice, count as equal
_PICKS_PER_STEP = 64


def choose(lists: Lists, pool: Ints, start: Ints, size: int) -> Steps[GreedyRecord]:
    """Add to `start` the member that leaves the least cost on average, until there are `size`."""
    length, cut_off = lists.lengths.copy(), lists.cut_off.copy()
    member, width = lists.members.astype(np.int32), int(length.max())
    owner = np.arange(len(length), dtype=np.int32).repeat(length)
    place = (np.arange(len(member)) - (length.cumsum() - length)[owner]).astype(np.int32)
    live = np.ones(len(member))  # 1 for an entry before the first chosen one
    taken = np.isin(pool, start)

    def end_lists_at(entries: Ints) -> None:
        for at, v in zip(entries.tolist(), owner[entries].tolist(), strict=True):
            if live[at]:
                live[at : at + length[v] - place[at]] = 0
                length[v], cut_off[v] = place[at], 0

    def on_average(chosen: int) -> tuple[Floats, Floats]:
        """The cost of each list, and of one that ends at each place, if the rest were drawn."""
        left = len(pool) - chosen - np.arange(width)
        missed = np.append(1, np.cumprod((left - size + chosen).clip(0) / left.clip(1)))
        ending_at = missed.cumsum() - 1
        return ending_at[length] + cut_off * missed[length], ending_at

    end_lists_at(np.flatnonzero(taken[member]))
    expected = [float(on_average(len(start))[0].sum())]
    winners, seconds, second_costs = [], [], []
    for chosen in range(len(start), size):
        if chosen == len(start) or length.sum() < 0.8 * len(live):
            member, owner, place = (x[live > 0] for x in (member, owner, place))
            live = np.ones(len(member))
            in_list = coo_array((live, (member, owner)), shape=(len(pool), len(length)))
            at_place = coo_array((live, (member, place)), shape=(len(pool), width + 1))
            in_list.data = at_place.data = live  # shared, so that both see lists end
        costs, ending_at = on_average(chosen + 1)
        # Each list that holds the candidate would end at it, and the others stay as they are.
        after = np.where(taken, np.inf, costs.sum() - in_list @ costs + at_place @ ending_at)
        winner = _least(after, expected[-1])
        taken[winner], after[winner] = True, np.inf
        end_lists_at(np.flatnonzero(member == winner))
        second = _least(after, expected[-1])
        winners.append(int(pool[winner]))
        seconds.append(NONE if taken[second] else int(pool[second]))
        second_costs.append(max(0.0, float(after[second])))
        expected.append(float(on_average(chosen + 1)[0].sum()))
        if len(winners) % _PICKS_PER_STEP == 0:
            yield Choosing()
    return GreedyRecord(frozen(pool[taken]), start, winners, expected, seconds, second_costs)


def _least(costs: Floats, scale: float) -> int:
    return int((costs <= costs.min() + TIE * max(1, scale)).argmax())


def chain_of(
    blueprint: Blueprint, base: Ints, sampler: Sampler, names: Sequence[str], sizes: Sequence[float]
) -> Steps[list[Ints]]:
    """A₁ ⊇ A₂ ⊇ …, each chosen inside the one before, for small bunches."""
    sets = [base, *sampler.nested(names, base, sizes)]  # of a draw, only the sizes are kept
    owners = base if blueprint.members_only else np.arange(blueprint.graph.n)
    for i, name in enumerate(names):
        if sampler.chooses(name):
            pool, size, start = sets[i], len(sets[i + 1]), sampler.first_given(names[i:])
            lists = yield from by_distance(blueprint.graph, owners, pool, max(1, size - len(start)))
            sets[i + 1] = sampler.keep(name, (yield from choose(lists, pool, start, size)))
    return sets


def sets_of(
    graph: Graph, sampler: Sampler, names: Sequence[str], sizes: Sequence[float]
) -> Steps[list[Ints]]:
    """S₀ ⊇ S₁ ⊇ …, for sparse subgraphs. Smallest first: inside a fixed set there is no bound."""
    everyone = np.arange(graph.n)
    sets = sampler.nested(names, everyone, sizes)
    for i in reversed(range(len(sets))):
        if not sampler.chooses(names[i]):
            continue
        start = sets[i + 1] if sets[i + 1 :] else sampler.first_given(names[i:])
        if len(start) == len(sets[i]) and names[i + 1] in sampler.records:
            record = sampler.records[names[i + 1]]
        else:
            pool = next((sampler.given[x] for x in names[i::-1] if x in sampler.given), everyone)
            ends = graph.edges[graph.weights.argsort(kind="stable")]
            lists = by_edge(everyone, ends.ravel(), ends[:, ::-1].ravel(), pool)
            record = yield from choose(lists, pool, start, len(sets[i]))
        sets[i] = sampler.keep(names[i], record)
    return sets
