"""The budget's model against figures worked out apart from it, and against brute force."""

from itertools import combinations

import pytest

from engine.budget import Budget

# At k = 3: the best work with 1, 2, … sets, as a share of Thorup–Zwick's, and the best sizes of all.
# Four sets on 300 vertices are left out: their best needs a set above `largest_set`.
TABLE = {
    300: ("0.56 0.61 0.70", (11,)),
    1000: ("0.42 0.43 0.48 0.54", (14,)),
    1400: ("0.389 0.385 0.43", (44, 8)),
    2000: ("0.36 0.35 0.38 0.43", (49, 8)),
    4000: ("0.30 0.28 0.31 0.34", (60, 9)),
    10**6: ("0.087 0.055 0.053 0.056", (755, 69, 9)),
    10**9: ("0.0184 0.0073 0.0059 0.0058", (15_368, 634, 64, 9)),
}


@pytest.mark.parametrize("n", TABLE)
def test_the_best_shares_and_sizes(n):
    budget, (shares, sizes) = Budget(n, 3), TABLE[n]
    chains = budget.best(6)
    for chain, share in zip(chains, shares.split(), strict=False):
        assert f"{budget.work(chain) / budget.classic:.{len(share) - 2}f}" == share
    best = min(chains, key=budget.work)
    assert best == pytest.approx(sizes, rel=0.05)
    assert budget.work(best) == pytest.approx(budget.work(sizes), rel=1e-3)


def test_five_sets_are_best_on_the_largest_graph():
    budget = Budget(10**18, 3)
    assert len(min(budget.best(8), key=budget.work)) == 5


def test_a_bill_by_hand():
    classic = 2 * (2 + 900 / 101 + 90 / 11 + 10)
    near = 1000 * 936 / 65 / 499_500 * classic
    tier = 1000 * 991 / 10 / 499_500 * 2 * (2 + 56 / 9 + 8)
    last = 2 * (1 + 6 / 4 + 3)
    assert Budget(1000, 3).classic == pytest.approx(classic)
    assert Budget(1000, 3).parts([64, 9]) == pytest.approx([near, tier, last, 6])


@pytest.mark.parametrize(("n", "k"), [(20, 3), (300, 3), (100, 4), (60, 5)])
def test_no_sizes_beat_the_best(n, k):
    budget = Budget(n, k)
    falling = range(budget.largest_set, 0, -1)
    assert budget.best(3) == [min(combinations(falling, c), key=budget.work) for c in (1, 2, 3)]
