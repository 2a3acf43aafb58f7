"""The lesson with any choices, and predict mode's answers against the definitions."""

import re

import numpy as np
import pytest

import stretchscope as ss
from stretchscope.course.glossary import GLOSSARY
from stretchscope.course.lesson import CHAPTERS, chapter_show, contents
from stretchscope.course.lesson.timing import minutes
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice, typeset
from stretchscope.setups import links
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import reference
from tests.scenes.test_scenes import UNFINISHED, every_scene
from tests.scenes.test_sentences import assert_true_as_printed, said


def visible(text):
    return re.sub(r' (alttext|target)="[^"]*"', "", typeset(text, ["v"] * 99))


def random_choices(show, rng):
    """Now and then one that does not fit, as from a damaged link."""
    return {
        control.name: rng.integers(len(control.options) or 66, size=len(control.value)).tolist()
        if control.options or rng.random() < 0.5
        else rng.permutation(10)[: len(control.value)].tolist()
        for scene in show.scenes
        for control in scene.controls
    }


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_is_true_as_printed_whatever_is_chosen(name):
    usual, rng = chapter_show(name, {}), np.random.default_rng(0)
    assert any(scene.controls or scene.game for scene in usual.scenes)
    for show in [usual, *(chapter_show(name, random_choices(usual, rng)) for _ in range(12))]:
        assert_true_as_printed(texts := said(show))
        assert [text for text in texts if UNFINISHED.search(visible(text))] == []
    assert show_json(show, small_drawing(CHAPTERS[name].example.voice))


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_wrong_answer_has_a_hint_that_is_not_the_solution(name):
    questions = [scene.question for scene in chapter_show(name, {}).scenes if scene.question]
    assert questions
    for question in questions:
        wrong = {*range(len(question.options) or 2)} - {*question.answers}
        assert all(
            question.remarks.get(i, question.otherwise) not in ("", question.why) for i in wrong
        )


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
        "cluster",
        "dense",
        "exponent",
        "hierarchy",
        "tier",
        "spanner",
        "shortcut",
        "far route",
        "the paper",
    ],
)
def test_a_term_is_introduced_where_it_first_appears(term):
    for scene in (scene for name in CHAPTERS for scene in chapter_show(name, {}).scenes):
        prose = " ".join(scene.blocks[0].lines)
        if re.search(rf"\b{term}\b", f"{prose} {scene.text}"):
            assert f"**{term}**" in prose
            return
    pytest.fail("the lesson never uses it")


@pytest.mark.parametrize(
    ("chapter", "step", "values", "words"),
    [
        ("pivots", 2, {"pair": (8, 9)}, "not assured"),
        ("levels", 4, {"ends": (4, 5)}, "stretch 9, which «missing:breaks the promise"),
        ("levels", 4, {"ends": (4, 5), "swap": (1,)}, "stretch 3."),
    ],
)
def test_what_the_learner_hunts_for_exists(chapter, step, values, words):
    assert words in chapter_show(chapter, values).scenes[step].text


def test_numbered_chapters_open_on_their_subjects():
    by_name = {entry.name: entry.title for entry in contents()}
    titles = [
        by_name[links.settings_from({"chapter": str(i)}, Settings())[0].chapter]
        for i in range(1, 11)
    ]
    subjects = "problem, Pivots, Bunches, levels, sparser, from a set, hierarchy, Theorem 1, Spanners, open"
    assert all(word in title for word, title in zip(subjects.split(", "), titles, strict=True))


def test_no_sitting_is_long_and_together_they_cover_the_lesson():
    sittings = dict.fromkeys(entry.sitting for entry in contents())
    said = [int(re.fullmatch(r"Sitting \d: .* · about (\d+) min", each)[1]) for each in sittings]
    assert max(said) <= 26
    whole = sum(minutes(chapter.words) for chapter in CHAPTERS.values())
    assert sum(said) == pytest.approx(whole, abs=len(said) / 2)


def test_the_glossary_is_typeset():
    assert not UNFINISHED.search(typeset(" ".join([*GLOSSARY, *GLOSSARY.values()])))


def test_questions_about_the_construction_have_the_defined_answers():
    graph = sample_graph("geometric", 3)
    study, weights = make_study(graph, Settings()), reference.weight_matrix(graph)
    d, checked = reference.all_distances(weights), set()
    sets = {tier.name: tier.pivots.members for tier in study.oracle.tiers}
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
