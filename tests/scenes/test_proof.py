"""The scenes of a proof mark, light and draw the line that they speak of."""

from dataclasses import replace
from itertools import pairwise

import pytest

import stretchscope as ss
from engine.claims import Claim, term
from stretchscope.scenes.proof import proof_scenes
from stretchscope.scenes.text import Voice
from tests import printed, reference
from tests.awkward import generated


@pytest.fixture(scope="module")
def oracle():
    return ss.build(generated("dense", 60, 2, range(1, 200)), "subquadratic", x0=0.5, seed=1)


def test_each_line_is_lit_in_turn_and_a_false_one_is_marked(oracle):
    told = oracle.explain(0, 1)
    claims = tuple(Claim(term("a", a), "≤", term("b", 3), "Why.") for a in (2, 4, 3))
    told = replace(told, proof=replace(told.proof, claims=claims))
    _, *scenes = proof_scenes(Voice(oracle.graph), oracle, told)
    said = ["2 ≤ 3 ✓", "4 ≤ 3 ✗ false", "3 ≤ 3 ✓"]
    assert [printed.bare(scene.text) for scene in scenes] == [
        f"Why.\na ≤ b, here {x}" for x in said
    ]
    for i, scene in enumerate(scenes):
        [chain] = scene.blocks
        assert chain.current == [i]
        assert [printed.bare(line)[0] for line in chain.lines] == ["✓", "✗", "✓"]


def test_the_edges_drawn_as_missing_and_the_vertex_tagged_x_are_those_of_the_proof(oracle):
    weights, tiers = reference.weight_matrix(oracle.graph), set()
    d = reference.all_distances(weights)
    for v in range(1, 24):
        told = oracle.explain(0, v)
        if not told.tier:
            continue
        members = oracle.samples[f"S{told.tier - 1}"]
        host, (h, _) = reference.subgraph(weights, members), reference.pivots(d, members)
        lacking = [hop for hop in pairwise(told.shortest_path) if host[hop] == reference.INF]
        case, line, *_ = proof_scenes(Voice(oracle.graph), oracle, told)
        [missing] = (layer for layer in case.panels[0].layers if layer.role == "missing")
        assert [*missing.links] == lacking
        tagged = {tag: w for layer in line.panels[0].layers for w, tag in layer.tags.items()}
        x, y = tagged["x"], tagged["y"]
        assert {x, y} == {*lacking[0]}
        assert f"here {h[x]:g} ≤ {weights[x, y]:g} ✓" in line.text
        tiers.add(told.tier)
    assert len(tiers) > 1
