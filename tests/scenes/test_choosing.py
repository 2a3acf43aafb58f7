"""What is said of a build without randomness, and how the switch travels."""

import json
import re

import pytest

import stretchscope as ss
from stretchscope.cli import main
from stretchscope.graphs.catalog import sample_graph
from stretchscope.readers import APP_LIMITS
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.text import Voice
from stretchscope.setups import links
from stretchscope.setups.saved import Saved, load, save
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import printed
from tests.awkward import generated


@pytest.mark.parametrize("method", ss.METHODS)
@pytest.mark.parametrize(("shape", "n"), [("dense", 40), ("islands", 9), ("thin", 1)])
def test_choices_are_true_as_printed_and_nothing_is_random(method, shape, n):
    graph = generated(shape, n, 0, (1,) if ss.METHODS[method].unweighted else (0, 1, 2, 5, 9))
    study = make_study(graph, Settings("custom", method, 4, deterministic=True))
    scenes = construction_show(Voice(graph), study.oracle, study.steps).scenes
    text = "\n".join(line for scene in scenes for line in printed.texts(scene))
    assert not re.search("random|probabil|chance|drawn", text)
    assert "Choice 1 of" in text
    number = f"({printed.NUMBER})"
    for before, after in re.findall(f"falls from {number} to {number}", text):
        assert printed.value(after) < printed.value(before)
    for after, second in re.findall(f"{number}; the runner-up, \\S+ would leave {number}", text):
        assert printed.value(after) < printed.value(second)
    for cost in re.findall(f"(?:stays at|\\d to) {number}.* its true cost", text):
        assert printed.value(cost).denominator == 1


def test_the_switch_travels_in_links_and_files():
    settings, graph = Settings(deterministic=True, seed=5), sample_graph("geometric", 3)
    assert links.from_query(links.to_query(settings), None, Settings())[1:] == (settings, [])
    assert "deterministic" not in links.to_query(Settings())
    file = save(Saved(graph, settings, "Query", "1"), make_study(graph, settings).oracle)
    assert load(file, APP_LIMITS).settings == settings


def test_the_command_line_ignores_the_seed(capsys):
    labels = sample_graph("geometric", 3).labels

    def parts(*words):
        assert main(["query", "geometric", labels[0], labels[-1], "--json", *words]) == 0
        return json.loads(capsys.readouterr().out)["parts"]

    assert parts("--seed", "1") != parts("--seed", "2")
    assert parts("--deterministic", "--seed", "1") == parts("--deterministic", "--seed", "2")
