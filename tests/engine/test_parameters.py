"""The published tables, reproduced from the formulas."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from engine import exponents, parameters
from engine.methods import METHODS
from engine.parameters import MAX_K


def f(recipe, k):
    return exponents.near_part(k, recipe(k).x0) - 1


@pytest.mark.parametrize(
    ("recipe", "k", "expected"),
    [
        (parameters.theorem_3, 4, (2, 1, 0.800)),
        (parameters.theorem_3, 10, (8, 1, 0.588)),
        (parameters.theorem_3, 16, (4, 2, 0.512)),
        (parameters.theorem_3, 32, (5, 3, 0.405)),
        (parameters.theorem_7, 4, (5, 1, 0.680)),
        (parameters.theorem_7, 10, (5, 2, 0.488)),
        (parameters.theorem_7, 16, (5, 3, 0.411)),
        (parameters.theorem_7, 32, (7, 4, 0.319)),
    ],
)
def test_the_searched_parameters(recipe, k, expected):
    assert (recipe(k).spanner_k, recipe(k).far_k, round(f(recipe, k), 3)) == expected


def test_the_appendix_table_for_weighted_graphs():
    earlier = [
        min(exponents.baswana_kavitha(k) - 1, f(parameters.wulff_nilsen, k)) for k in range(3, 11)
    ]
    assert earlier == pytest.approx([1, 1, 1, 0.833, 0.821, 0.8125, 0.722, 0.717], abs=5e-4)
    theorem_2 = [f(parameters.theorem_2, k) for k in range(4, 11)]
    assert theorem_2 == pytest.approx([0.8, 0.714, 0.667, 0.636, 0.615, 0.6, 0.588], abs=5e-4)


def test_the_appendix_table_for_unweighted_graphs():
    earlier = [exponents.baswana_gaur_sen_upadhyay(k) - 1 for k in range(3, 11)]
    assert earlier == pytest.approx(
        [0.917, 0.792, 0.725, 0.683, 0.655, 0.634, 0.618, 0.606], abs=5e-4
    )
    theorem_5 = [f(parameters.theorem_5, k) for k in range(3, 11)]
    assert theorem_5 == pytest.approx(
        [0.833, 0.733, 0.679, 0.644, 0.621, 0.604, 0.592, 0.582], abs=5e-4
    )


def test_each_x0_gives_its_theorems_exponent_within_the_stretch():
    for k in range(3, MAX_K + 1):
        assert f(parameters.theorem_2, k) == pytest.approx(1 / 2 + 3 / (4 * k - 6))
        assert f(parameters.theorem_5, k) == pytest.approx(1 / 2 + 1 / (k - 1) - 1 / (4 * k - 6))
        assert f(parameters.theorem_6, k) == pytest.approx(
            1 / 2 + 1 / (2 * k - 3) - 1 / (2 * (2 * k - 3) ** 2)
        )
        third, seventh = parameters.theorem_3(k), parameters.theorem_7(k)
        assert 2 + (2 * third.far_k - 1) * (2 * third.spanner_k + 1) <= 2 * k - 1
        assert 1 + (2 * seventh.far_k - 1) * (seventh.spanner_k + 1) <= 2 * k - 1
        assert 1 / k <= min(third.x0, seventh.x0) <= max(third.x0, seventh.x0) < 1


@pytest.mark.parametrize(
    ("a", "expected"),
    [(1.674, (2.007, 1.894, 1.837)), (11 / 6, (2.167, 2, 1.917)), (1.9, (2.233, 2.044, 1.95))],
)
def test_the_best_exponents_of_three_designs_at_k_3(a, expected):
    one_set = exponents.one_set(3, a, exponents.one_set_x(3, a))
    hierarchy = exponents.hierarchy(3, a, parameters.theorem_1_x0(3, a))
    assert (exponents.oracle(a, 0, 3), one_set, hierarchy) == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize("k", [3, 4, 7, 20])
@pytest.mark.parametrize("a", [1, 1.3, 1.674, 1.9, 2])
def test_no_other_x_beats_the_balanced_one(k, a):
    for time, best in (
        (exponents.one_set, exponents.one_set_x),
        (exponents.hierarchy, parameters.theorem_1_x0),
    ):
        assert time(k, a, best(k, a)) <= min(time(k, a, x) for x in np.linspace(1 / k, 1)) + 1e-9


def test_the_far_routes_stretch_is_each_theorems():
    for k in range(3, MAX_K + 1):
        for tight in (parameters.theorem_2, parameters.theorem_5, parameters.theorem_6):
            assert tight(k).far_stretch == 2 * k - 1
        assert parameters.wulff_nilsen(k).far_stretch == 6 * (k // 3) - 1
        for each in parameters.theorem_3(k).rivals:
            assert each.far_stretch == 2 + (2 * each.far_k - 1) * (2 * each.spanner_k + 1)
        for each in parameters.theorem_7(k).rivals:
            assert each.far_stretch == 1 + (2 * each.far_k - 1) * (each.spanner_k + 1)


@pytest.mark.parametrize("name", [name for name in METHODS if hasattr(METHODS[name], "recipe")])
def test_each_theorem_takes_the_sparsest_spanner_that_it_can_and_balances_x0(name):
    for k in range(3, MAX_K + 1):
        recipe = METHODS[name].recipe(k)
        assert replace(recipe, x0=0).with_spanner(k, recipe.spanner_k).x0 == pytest.approx(
            recipe.x0
        )
        assert recipe.far_stretch <= 2 * k - 1
        assert recipe.with_spanner(k, recipe.spanner_k + 1).far_stretch > 2 * k - 1


@pytest.mark.parametrize("k", [3, 4, 9, 30])
@pytest.mark.parametrize("far_k", [1, 2, 3])
@pytest.mark.parametrize("spanner_k", [1, 2, 5, 20])
def test_another_spanner_gets_the_least_x0_that_time_and_space_allow(k, far_k, spanner_k):
    """Lemmas 21 and 22, of which 18 and 19 are the case k″ = 1."""
    x0 = parameters.Recipe(1, 0, far_k).with_spanner(k, spanner_k).x0
    last_set = 1 - (k - 1) / (k - 2) * x0 + 1 / (k * (k - 2))
    spare_time = x0 + 1 / k - (1 / spanner_k + last_set / far_k)
    spare_space = 1 + 1 / k - last_set * (1 + 1 / far_k)
    assert min(spare_time, spare_space, x0 - 1 / k) == pytest.approx(0, abs=1e-12)


def test_the_hierarchy_follows_the_papers_closed_form():
    k, x0 = 4, 0.4
    limit = (k - 1) / (k - 2) * x0 - 1 / (k * (k - 2))
    expected = [limit + (1 - x0 * k) / (k * (k - 2)) / (k - 1) ** j for j in range(5)]
    assert parameters.hierarchy_exponents(1000, k, x0) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inverse", "alpha", "beta"), [(2, 1, 2), (3, Fraction(4, 3), 14), (4, 1.25, 546)]
)
def test_near_additive_constants(inverse, alpha, beta):
    found = parameters.near_additive(1 / inverse)
    assert (found.kappa, found.alpha, found.beta) == (inverse, float(alpha), beta)


def test_the_manual_lists_every_method_as_the_table_has_it():
    manual = (Path(__file__).parents[2] / "docs/methods.md").read_text(encoding="utf-8")
    for m in METHODS.values():
        assert f"| `{m.name}` | {m.source} | {m.guarantee} | k ≥ {m.least_k}" in manual
