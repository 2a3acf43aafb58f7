"""The published tables, reproduced from the formulas."""

from fractions import Fraction
from pathlib import Path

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
