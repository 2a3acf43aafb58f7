"""The staged argument for a tier, against the definitions."""

from itertools import pairwise

import numpy as np
import pytest

from stretchscope.course.lesson import chapter_show
from stretchscope.course.lesson.three_tiers import EXERCISE, WORKED, argument, small_oracle
from tests import reference

WEIGHTS = reference.weight_matrix(small_oracle().graph)
D = reference.all_distances(WEIGHTS)


def length(weights, vertices):
    return sum(weights[hop] for hop in pairwise(vertices))


@pytest.mark.parametrize(("pair", "tier", "side"), [(WORKED, 1, 0), (EXERCISE, 2, -1)])
def test_only_the_end_on_the_side_of_x_reaches_the_earlier_set_within_d(pair, tier, side):
    case = argument(pair)
    path, (x, y) = case.told.shortest_path, case.edge
    large, small = (each.pivots.members for each in small_oracle().tiers[tier - 1 : tier + 1])
    earlier, later = (reference.subgraph(WEIGHTS, members) for members in (large, small))
    d, inside = D[path[0], path[-1]], reference.all_distances(later)
    assert (case.fits.index, case.lead[0]) == (tier, path[side])
    assert (length(later, path), earlier[x, y]) == (d, np.inf)
    assert D[x, large].min() <= WEIGHTS[x, y] < D[x, small].min()
    assert D[y, large].min() == D[y, small].min() <= WEIGHTS[x, y]
    assert length(later, case.turn(case.lead)) == inside[case.lead[0], large].min() <= d
    assert length(later, case.turn(case.other_lead)) == np.inf
    assert inside[case.other_lead[0], large].min() > d
    assert case.told.answers[tier].estimate <= case.told.bound == 5 * d


def test_the_questions_have_the_answers_worked_by_hand():
    asked = {scene.name: scene.question for scene in chapter_show("hierarchy", {}).scenes}
    assert asked["first-fit"].answers == [1]
    assert asked["which-end"].answers == [small_oracle().graph.index("Fir")]
    assert asked["another-path"].answers == [4 + 2 + 5]
    assert {*asked["another-path"].remarks} == {2 + 4, 2 + 5}


def test_only_the_member_of_every_set_needs_the_last_oracle_for_any_route():
    oracle = small_oracle()
    graphs = [reference.subgraph(WEIGHTS, tier.pivots.members) for tier in oracle.tiers]
    joined = np.isfinite(graphs).any(axis=0) & ~np.eye(len(D), dtype=bool)
    worked, _, stranded = (chapter_show("theorem-1", {"path": (i,)}).scenes[0] for i in range(3))
    assert stranded.question.answers == [*np.flatnonzero(~joined.any(axis=0))]
    assert "every tier offers ∞" in stranded.text
    assert "∞" not in worked.text
