"""The rounds that the lesson and Practice draw, against the spanner's rules."""

from itertools import pairwise

import numpy as np
import pytest

from stretchscope.course.lesson import chapter_show
from stretchscope.course.lesson.spanners import SAMPLES, SMALL
from stretchscope.course.practice.board import boards
from stretchscope.course.spanner_rounds import spanner_rounds
from tests.engine.test_spanners import weighted_by_the_rules


def by_the_rules(graph, samples):
    return weighted_by_the_rules(graph, 3, dict(zip(("C1", "C2"), samples, strict=True)))


@pytest.mark.parametrize("instance", range(20))
def test_each_round_keeps_its_links_and_no_way_up_has_a_long_edge(instance):
    board = next(boards("rounds", instance))
    graph, samples = board.graph, (board.order[:5], board.order[:2])
    rounds, (spanner, looked_at) = [*spanner_rounds(graph, *samples)], by_the_rules(graph, samples)
    assert [now.undecided.sum() for now in rounds] == [*looked_at, 0]
    assert set(np.flatnonzero(rounds[-1].kept)) == spanner
    for now, after in pairwise(rounds):
        links = {frozenset((v, w)) for v in range(graph.n) for w, *_ in now.links(v)}
        assert links == {*map(frozenset, graph.edges[after.kept & ~now.kept].tolist())}
        for v in range(graph.n):
            for w, *_ in now.line(v):
                assert all(graph.weight(*e) <= graph.weight(v, w) for e in pairwise(now.way_up(v)))


def test_the_lessons_way_round_has_five_short_legs_of_the_spanner():
    spanner, _ = by_the_rules(SMALL, SAMPLES)
    kept = {frozenset(SMALL.edges[e].tolist()) for e in spanner}
    layers = chapter_show("spanners", {}).scenes[-1].panels[0].layers
    [(x, y)] = (hop for layer in layers if layer.role == "missing" for hop in layer.links)
    legs = [hop for layer in layers if layer.role == "in spanner" for hop in layer.links]
    assert [u for u, _ in legs] + [y] == [x] + [v for _, v in legs]
    assert len(legs) == 5 and {x, y} not in kept
    assert all({*leg} in kept and SMALL.weight(*leg) <= SMALL.weight(x, y) for leg in legs)
