"""The lesson with any pair, and predict mode's answers against the definitions."""

import re

import numpy as np
import pytest

import stretchscope as ss
from stretchscope.course.glossary import GLOSSARY
from stretchscope.course.lesson import CHAPTERS, chapter_settings, chapter_show
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice, typeset
from stretchscope.setups.settings import CHAPTER_COUNT, Settings
from stretchscope.setups.study import make_study
from tests import reference
from tests.scenes.test_scenes import UNFINISHED, every_scene

NUMBERS = range(1, CHAPTER_COUNT + 1)


def shown(number, asked=()):
    settings = chapter_settings(number, asked)
    graph = sample_graph(settings.graph, settings.k)
    return chapter_show(number, settings, make_study(graph, settings)), graph


@pytest.mark.parametrize("number", NUMBERS)
def test_a_chapter_asks_something_and_copes_with_any_pair(number):
    show, graph = shown(number)
    assert any(scene.question for scene in show.scenes)
    for asked in np.random.default_rng(0).integers(graph.n + 1, size=(20, 2)).tolist():
        for scene in shown(number, tuple(asked))[0].scenes:
            assert not UNFINISHED.search(typeset(scene.text, graph.labels)), scene.text


@pytest.mark.parametrize(
    "term",
    [
        "estimate",
        "bound",
        "stretch",
        "sample",
        "pivot",
        "bunch",
        "query",
        "levels",
        "dense",
        "hierarchy",
        "spanner",
        "shortcut",
        "far route",
    ],
)
def test_a_term_is_introduced_where_it_first_appears(term):
    assert len(CHAPTERS) == CHAPTER_COUNT
    for scene in (scene for number in NUMBERS for scene in shown(number)[0].scenes):
        prose = " ".join(scene.blocks[0].lines)
        if re.search(rf"\b{term}\b", f"{prose} {scene.text}"):
            assert f"**{term}**" in prose
            return
    pytest.fail("the lesson never uses it")


def test_the_glossary_is_typeset():
    assert not UNFINISHED.search(typeset(" ".join([*GLOSSARY, *GLOSSARY.values()])))


def test_questions_about_the_construction_have_the_defined_answers():
    graph = sample_graph("geometric", 3)
    study, weights = make_study(graph, Settings()), reference.weight_matrix(graph)
    d, checked = reference.all_distances(weights), set()
    sets = {level.name: level.pivots.members for level in study.oracle.levels}
    for scene in every_scene(construction_show(Voice(graph), study.oracle, study.steps).scenes):
        if scene.question and (members := sets.get(scene.stage[:2])) is not None:
            named = [int(v) for v in re.findall(r"⟦(\d+)⟧", scene.question.text)]
            if scene.question.kind == "vertex":
                assert reference.pivots(d, members)[1][named[0]] == scene.question.answers[0]
            else:
                stays = reference.subgraph(weights, members)[named[0], named[1]] < np.inf
                assert scene.question.answers == [0 if stays else 1]
            checked.add(
                (scene.question.kind, scene.question.kind == "choice" and scene.question.answers[0])
            )
    assert len(checked) == 3


def test_questions_about_a_query_have_the_defined_answers():
    graph = sample_graph("by-hand", 3)
    oracle, weights = ss.build(graph, "thorup-zwick"), reference.weight_matrix(graph)
    bunches = reference.bunches(
        reference.all_distances(weights), reference.chain(oracle.samples, "", range(12), 3)
    )
    for u in range(11):
        told = oracle.explain(u, 11)
        first, *rest = query_show(Voice(graph), oracle, told).scenes
        assert first.question.answers == [reference.estimates(oracle)[u, 11]]
        for scene, test in zip(
            rest, (test for run in told.answers[0].runs for test in run), strict=False
        ):
            assert scene.question.answers == [0 if test.pivot in bunches[test.level][test.b] else 1]
