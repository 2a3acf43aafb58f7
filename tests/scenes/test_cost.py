"""The Cost page, for every method and sample, and its figures against the definitions."""

import json
import re
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from stretchscope.graphs.catalog import SAMPLES, sample_graph
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.cost import TOPICS, cost_show, girth, race, size
from stretchscope.scenes.cost.bench import Bench
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.text import Voice, typeset
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import reference
from tests.awkward import seeds
from tests.scenes.test_scenes import UNFINISHED
from tests.scenes.test_sentences import assert_true_as_printed, awkward_graphs, said


def bench_for(graph, focus=None, /, **chosen):
    made = {}

    def once(key, job):
        if key not in made:
            made[key] = job(lambda _: None)
        return made[key]

    def build(each):
        return once(repr(each), lambda _: make_study(graph, each))

    return Bench(Voice(graph), Settings(**chosen), build, once, focus)


@pytest.fixture(autouse=True, scope="module")
def small_race():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(race, "_SEEDS", 1)
        patch.setattr(race, "_LARGER", ((20, 100), (60, 900)))
        patch.setattr("stretchscope.scenes.cost.derandomized._SEEDS", 3)
        yield


def check_every_topic(bench, rng):
    drawing = make_drawing(bench.voice)
    for topic in TOPICS:
        show = cost_show(topic, bench, {})
        dials = {c.name: c.options for scene in show.scenes for c in scene.controls if c.options}
        moved = {name: [int(rng.integers(len(options)))] for name, options in dials.items()}
        for each in (show, cost_show(topic, bench, moved)):
            assert len(json.loads(show_json(each, drawing))["scenes"]) == len(TOPICS[topic])
            assert_true_as_printed(texts := said(each))
            assert [text for text in texts if UNFINISHED.search(typeset(text, ["v"] * 999))] == []


@pytest.mark.parametrize("method", ss.METHODS)
@settings(max_examples=5)
@given(awkward_graphs, st.sampled_from([0, 1, 9]), seeds)
def test_every_topic_is_true_as_printed(method, graph, extra_k, seed):
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    k, focus = ss.METHODS[method].least_k + extra_k, seed % graph.n if seed % 2 else None
    bench = bench_for(graph, focus, method=method, k=k, seed=seed, deterministic=seed % 5 == 1)
    check_every_topic(bench, np.random.default_rng(seed))


@pytest.mark.slow
@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("method", ss.METHODS)
def test_every_method_on_every_sample(name, method):
    graph = sample_graph(name, 3)
    graph = graph.without_weights() if ss.METHODS[method].unweighted else graph
    check_every_topic(bench_for(graph, graph=name, method=method), np.random.default_rng(0))


def test_the_histogram_settles_at_the_mean_over_all_samples():
    scene = scene_of(partial(size.draws, bench_for(sample_graph("flights", 3))), {"draws": [9]})
    drawn, exact = map(float, re.search(r"samples is (\S+), .* is (\S+)\.", scene.text).groups())
    assert sum(scene.charts[0].traces[0]["y"]) == 10_000
    assert drawn == pytest.approx(exact, abs=0.1)
    assert exact == pytest.approx((60 - 15) / (15 + 1), abs=0.03)


def test_the_line_ends_the_bunch_where_the_definition_does():
    graph = sample_graph("grid", 3)
    d = reference.all_distances(reference.weight_matrix(graph))
    for v in range(0, graph.n, 7):
        bench = bench_for(graph, v, method="thorup-zwick")
        [_, _, members, *_] = scene_of(partial(size.line, bench), {}).panels[0].layers
        [first, _] = reference.bunches(d, [range(graph.n), bench.classic.samples["A1"]])
        assert set(members.vertices) == set(first[v])


@given(st.integers(0, 1), st.sets(st.integers(0, 20)))
def test_the_answers_recover_any_removed_edges(which, removed):
    values = {"girth": [which], f"cut{which + 2}x0": sorted(removed)}
    scene = scene_of(partial(girth.recovered, bench_for(sample_graph("grid", 3))), values)
    assert set(np.flatnonzero(scene.panels[1].layers[1].edges)) == removed
