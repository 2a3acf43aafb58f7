"""The arguments about Gₛ and the oracle from a set, and the levels' symbols, against definitions."""

from itertools import permutations

import numpy as np
import pytest

from engine.notation import sub
from stretchscope.course.lesson import CHAPTERS, chapter_show
from stretchscope.course.lesson.small_set import PIVOTS, SMALL
from stretchscope.scenes.bunches import bunches_show
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.styles import STYLES, set_role
from tests import reference
from tests.scenes.test_scenes import every_scene

WEIGHTS = reference.weight_matrix(SMALL.graph)
D = reference.all_distances(WEIGHTS)
H = D[PIVOTS.members].min(axis=0)
KEPT = reference.subgraph(WEIGHTS, PIVOTS.members)
PAIRS = [*permutations(range(SMALL.graph.n), 2)]


def step(chapter, name):
    names = [each.name for each in CHAPTERS[chapter].words.steps]
    return CHAPTERS[chapter].steps[names.index(name)]


def links(scene, role):
    layers = scene.panels[0].layers
    return [tuple(link) for layer in layers if layer.role == role for link in layer.links]


def test_the_hunt_finds_only_pairs_that_the_subgraph_serves():
    served, above = step("parameterized", "served"), 0
    for u, v in PAIRS:
        scene = scene_of(served, {"pair": (u, v)})
        assert ("above" in scene.text) == (min(H[u], H[v]) > D[u, v])
        if "above" in scene.text:
            above += 1
            assert sum(KEPT[hop] for hop in links(scene, "edge")) == D[u, v]
        else:
            assert SMALL.oracle.explain(u, v).estimate <= 5 * D[u, v]
    assert above


def test_a_path_is_kept_or_both_ends_turn_off_within_d():
    either, broken = step("subgraph", "either-way"), 0
    for u, v in PAIRS:
        scene = scene_of(either, {"ends": (u, v)})
        kept, lost = links(scene, "edge"), links(scene, "missing")
        assert all(KEPT[hop] < np.inf for hop in kept)
        assert all(KEPT[hop] == np.inf for hop in lost)
        assert sum(WEIGHTS[hop] for hop in kept + lost) == D[u, v]
        assert ("drops" in scene.text) == bool(lost)
        turns = [layer.links for layer in scene.panels[0].layers if layer.role == "to pivot"]
        for end, turn in zip((u, v) if lost else (), turns, strict=True):
            broken += 1
            assert H[end] <= sum(WEIGHTS[hop] for hop in turn) <= D[u, v]
    assert broken


def test_the_numbers_asked_for():
    bay, fig, fir, yew = map(SMALL.graph.index, ("Bay", "Fig", "Fir", "Yew"))
    asked = {
        ("subgraph", "near-survive"): H[bay] - D[bay, fig],
        ("parameterized", "detour"): 2 * (min(H[fir], H[yew]) + D[fir, yew]) + D[fir, yew],
        ("parameterized", "one-level-fewer"): max(j for j in range(9) if 2 + 2 * j - 1 <= 7),
    }
    for place, answer in asked.items():
        question = scene_of(step(*place), {}).question
        assert question.answers == [answer]
        assert answer not in question.remarks


def test_the_vertex_behind_the_cluster_turns_off_for_less():
    w, y, x = map(SMALL.graph.index, ("Fir", "Rye", "Yew"))
    scene = scene_of(step("building", "turns-off"), {})
    drawn = {layer.role: {*layer.vertices} for layer in scene.panels[0].layers}
    h = D[[*drawn[set_role(2)]]].min(axis=0)
    assert drawn["member"] == {*np.flatnonzero(D[w] < h)}
    assert y not in drawn["member"]
    way, turn = (sum(WEIGHTS[hop] for hop in links(scene, role)) for role in ("truth", "to pivot"))
    assert turn == D[x, y] + h[y] <= way == D[x, y] + D[y, w] == D[x, w]


@pytest.mark.parametrize("page", ["levels", "building", "bunches", "construction"])
def test_a_level_has_one_symbol_of_its_own(page):
    example = CHAPTERS["building"].example
    if page == "bunches":
        show = bunches_show(example.voice, example.oracle.structures[0], 0)
    elif page == "construction":
        show = construction_show(example.voice, example.oracle, example.study.steps)
    else:
        show = chapter_show(page, {})
    drawn = {
        (layer.legend, layer.role)
        for scene in every_scene(show.scenes)
        for panel in [*scene.panels, *(scene.question.panels if scene.question else ())]
        for layer in panel.layers
        if layer.legend in ("A₁", "A₂")
    }
    assert drawn
    assert drawn <= {(f"A{sub(i)}", set_role(i)) for i in (1, 2)}
    assert len({STYLES[set_role(i)]["marker"]["symbol"] for i in range(6)}) == 6
