"""Links and progress of releases name a step by its position then."""

import pytest

from stretchscope.course.lesson import contents

RELEASED_STEPS = {
    **{"problem": 4, "pivots": 4, "bunches": 4, "levels": 6, "building": 5, "smaller": 4},
    **{"subgraph": 6, "parameterized": 3, "one-set": 3, "hierarchy": 7, "theorem-1": 6},
    **{"spanners": 5, "far-route": 4, "unweighted": 2, "outlook": 4},
}


@pytest.mark.parametrize(("chapter", "count"), RELEASED_STEPS.items())
def test_every_released_position_has_a_step(chapter, count):
    [entry] = [entry for entry in contents() if entry.name == chapter]
    assert len(entry.released) == count
    assert set(entry.released) <= set(entry.steps)
