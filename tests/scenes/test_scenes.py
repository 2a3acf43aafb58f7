"""What is said and drawn, for every method on awkward graphs."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.bunches import bunches_show
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice, plain, typeset
from stretchscope.scenes.versus import versus_show
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import reference
from tests.awkward import graphs, seeds

UNFINISHED = re.compile(r"np\.|\bnan\b|\binf\b|None|_|[⟦⟧«»^]|[₀-₉ᵢₛₜₚ]|\b1 (edges|vertices)")


def shows(study, u, v):
    voice, oracle = Voice(study.graph, "km"), study.oracle
    yield construction_show(voice, oracle, study.steps)
    yield construction_show(voice, oracle, study.steps, focus=u)
    yield query_show(voice, oracle, oracle.explain(u, v))
    yield from (bunches_show(voice, part, u) for part in oracle.structures)
    if oracle.far and oracle.tiers[1:]:
        yield versus_show(voice, ss.build(study.graph, "wulff-nilsen", oracle.plan.k), oracle, u, v)
    if oracle.tiers:
        yield hierarchy_show(voice, oracle, oracle.explain(u, v))


def every_scene(scenes):
    for scene in scenes:
        yield scene
        yield from scene.finer


@pytest.mark.parametrize("method", ss.METHODS)
@settings(max_examples=12)
@given(graphs(most=16), st.sampled_from([0, 1, 2, 13]), seeds)
def test_every_scene_is_finished_and_draws_real_edges(method, graph, extra_k, seed):
    k = ss.METHODS[method].least_k + extra_k
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    study = make_study(graph, Settings(method=method, k=k, seed=seed))
    graph = study.graph
    drawing, weights = make_drawing(Voice(graph)), reference.weight_matrix(graph)
    for show in shows(study, seed % graph.n, seed // 7 % graph.n):
        assert len(json.loads(show_json(show, drawing))["scenes"]) == len(show.scenes)
        for scene in every_scene(show.scenes):
            assert not UNFINISHED.search(typeset(scene.text, graph.labels)), scene.text
            for panel in scene.panels:
                cuts = {
                    frozenset(link)
                    for layer in panel.layers
                    if layer.lengths is not None
                    for link in layer.links
                }
                for a, b in (link for layer in panel.layers for link in layer.links):
                    assert weights[a, b] < reference.INF or {a, b} in cuts, scene.text


def test_mathematics_is_typeset_and_words_are_not():
    assert typeset("Gₛ₁ has n^(1−x₀)") == (
        "<i>G</i><sub>S<sub>1</sub></sub> has <i>n</i><sup>1−<i>x</i><sub>0</sub></sup>"
    )
    assert typeset("A vertex's 5\u00a0m < A₁") == "A vertex's 5\u00a0m &lt; <i>A</i><sub>1</sub>"


def test_a_label_is_never_read_as_markup():
    labels = ["<img src=x> «walk:⟦0⟧» x₁^(2)"]
    assert typeset("⟦0⟧", labels) == "<bdi>&lt;img src=x&gt; «walk:⟦0⟧» x₁^(2)</bdi>"
    assert plain("«walk:⟦0⟧»", labels) == labels[0]


def test_the_query_shows_every_lookup_and_every_claim():
    oracle = ss.build(sample_graph("geometric", 3))
    told = oracle.explain(oracle.graph.index("Briar"), oracle.graph.index("Larch"))
    scenes = query_show(Voice(oracle.graph), oracle, told).scenes
    for answer in told.answers:
        assert sum(scene.stage == answer.title for scene in scenes) == sum(map(len, answer.runs))
    for claim, scene in zip(told.proof.claims[::-1], scenes[::-1], strict=False):
        assert claim.numbers in scene.text
