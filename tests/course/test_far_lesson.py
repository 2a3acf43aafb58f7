"""The far route's pictures against the definitions, and the one balance against the engine."""

from itertools import pairwise

import numpy as np
import pytest

from engine import exponents, parameters
from engine.methods import METHODS
from stretchscope.course.lesson import chapter_show, far_route, unweighted
from stretchscope.course.lesson.meeting import Balance
from stretchscope.scenes.choices import Choices
from tests import reference

RECIPES = {
    "spanner-table": parameters.theorem_2,
    "spanner-oracle": parameters.theorem_3,
    "additive-2": parameters.theorem_5,
    "additive-2k-2": parameters.theorem_6,
    "additive-2k-1": parameters.theorem_7,
}
KS = range(3, parameters.MAX_K + 1)


def taught(k, spanner_k, far_k):
    c = (k - 1) / ((k - 2) * far_k)
    return (1 + 1 / spanner_k + 2 * c) / (1 + c)


@pytest.mark.parametrize(("method", "recipe"), RECIPES.items())
def test_every_theorem_is_the_one_balance(method, recipe):
    for k in KS:
        best = Balance(k, recipe(k))
        assert best.time == pytest.approx(METHODS[method].time_exponent(k, 1))
        for each in recipe(k).rivals or [recipe(k)]:
            balance, t = Balance(k, each), exponents.near_part(k, each.x0)
            assert [balance.time, balance.far_part(t)] == pytest.approx([t, t])
            assert taught(k, each.spanner_k, each.far_k) == pytest.approx(t)
            assert balance.members(t) == pytest.approx(1 - exponents.limit(k, each.x0))


def test_theorem_2s_closed_form():
    assert [taught(k, k - 2, 1) for k in KS] == pytest.approx([1.5 + 3 / (4 * k - 6) for k in KS])


@pytest.mark.parametrize(
    ("recipe", "stretch"),
    [
        (parameters.wulff_nilsen, lambda a, b: 6 * a - 1),
        (parameters.theorem_2, lambda a, b: 2 * a + 3),
        (parameters.theorem_3, lambda a, b: 2 + (2 * b - 1) * (2 * a + 1)),
        (parameters.theorem_5, lambda a, b: 2 * a + 1),
        (parameters.theorem_6, lambda a, b: a + 2),
        (parameters.theorem_7, lambda a, b: 1 + (2 * b - 1) * (a + 1)),
    ],
)
def test_the_engine_takes_the_largest_spanner_that_the_taught_limit_allows(recipe, stretch):
    for k in KS:
        for each in recipe(k).rivals or [recipe(k)]:
            a, b = each.spanner_k, each.far_k
            assert each.far_stretch == stretch(a, b) <= 2 * k - 1 < stretch(a + 1, b)


def test_the_answers():
    scenes = [s for name in ("far-route", "unweighted") for s in chapter_show(name, {}).scenes]
    assert {scene.name: scene.question.answers[0] for scene in scenes if scene.question} == {
        "with-shortcuts": 2 * 2 + 3,
        "balance": pytest.approx(20 * taught(4, 2, 1)),
        "solved": 24 / 15,
        "sharper": 6,
        "same-balance": round(taught(26, 9, 3), 2),
    }


def test_the_staged_far_route_has_the_defined_numbers():
    graph, given = far_route.GRAPH, (far_route.EXAMPLE, Choices({}))
    stages = far_route.route(*given) | far_route.without_shortcuts(*given)
    facts = stages["arrival"].facts | stages["stretched"].facts
    [kept] = [x.edges for x in stages["route"].panels[0].layers if x.legend == "edge of H"]
    weights = reference.weight_matrix(graph)
    d, in_h = map(reference.all_distances, (weights, reference.weight_matrix(graph.subgraph(kept))))
    stops = pu, u, v, pv = [*map(graph.index, ("Bay", "Ash", "Vine", "Oak"))]
    assert (in_h <= 3 * d).all()
    assert reference.subgraph(weights, [pu, pv])[u, v] == np.inf
    assert [facts["hu"], facts["d"], facts["hv"]] == [d[hop] for hop in pairwise(stops)]
    assert [facts[f"piece{i}"] for i in range(3)] == [in_h[hop] for hop in pairwise(stops)]
    assert all(in_h[hop] > d[hop] for hop in pairwise(stops))
    assert facts["length"] == d[u, pu] + in_h[pu, pv] + d[pv, v]


def test_the_unweighted_example_meets_its_bound():
    graph, facts = unweighted.GRAPH, unweighted.sharper(unweighted.EXAMPLE, Choices({})).facts
    d = reference.all_distances(reference.weight_matrix(graph))
    u, v, *members = map(graph.index, ("Ash", "Vine", "Bay", "Oak"))
    assert [facts["hu"], facts["hv"]] == [d[u, members].min(), d[v, members].min()]
    assert facts["hu"] + facts["hv"] == d[u, v] + 1 == facts["d"] + 1
