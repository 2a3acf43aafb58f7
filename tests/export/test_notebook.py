"""`show`, as far as the kernel goes."""

import json
import sys
from xml.etree import ElementTree

import numpy as np
import pytest

import stretchscope as ss
from engine.build import again
from engine.steps import drain
from stretchscope.export import notebook
from stretchscope.readers.limits import Limits
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study

FLIGHTS = ss.build(ss.sample_graph("flights"), "thorup-zwick")


@pytest.mark.parametrize("method", ss.METHODS)
@pytest.mark.parametrize("more", [{"seed": 5}, {"deterministic": True}])
def test_the_construction_is_the_apps(method, more):
    graph = ss.sample_graph("by-hand").without_weights()
    study = make_study(graph, Settings(method=method, k=max(4, ss.METHODS[method].least_k), **more))
    drawing = make_drawing(Voice(graph))
    expected = show_json(construction_show(drawing.voice, study.oracle, study.steps), drawing)
    assert ss.show(study.oracle)._show == expected


@pytest.mark.parametrize(
    ("method", "more"),
    [("thorup-zwick", {"samples": {"A2": [3]}}), ("parameterized", {"subset": [1, 2, 5]})],
)
def test_sets_that_were_given_are_given_again(method, more):
    oracle = ss.build(ss.sample_graph("geometric"), method, seed=3, **more)
    second = drain(again(oracle))
    assert (second.given, second.work) == (oracle.given, oracle.work)
    np.testing.assert_equal(dict(second.samples), dict(oracle.samples))


def test_a_sample_keeps_its_unit_and_credit():
    widget = ss.show(ss.build(ss.sample_graph("helsinki"), "thorup-zwick"), 0, 1)
    drawing = json.loads(widget._drawing)
    assert "OpenStreetMap" in drawing["credit"]
    assert drawing["unit"] == "m"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((FLIGHTS.graph,), "Expected an Oracle, not Graph"),
        ((FLIGHTS, "Denver"), "both u and v"),
        ((FLIGHTS, "Denver", "Atlantis"), "Atlantis"),
    ],
)
def test_bad_arguments_name_their_cause(arguments, cause):
    with pytest.raises(ss.InputError, match=cause):
        ss.show(*arguments)


def test_a_graph_too_large_to_draw_is_refused(monkeypatch):
    monkeypatch.setattr(notebook, "APP_LIMITS", Limits(vertices=10))
    with pytest.raises(ss.InputError, match="at most 10 vertices"):
        ss.show(FLIGHTS)


def test_without_the_extra_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "anywidget", None)
    with pytest.raises(ImportError, match=r"pip install 'stretchscope\[notebook\]'"):
        ss.show(FLIGHTS)


def test_a_saved_cell_has_a_still_of_the_pair_on_screen():
    def words():
        bundle, _ = widget._repr_mimebundle_()
        assert "application/vnd.jupyter.widget-view+json" in bundle
        return " ".join(ElementTree.fromstring(bundle["image/svg+xml"]).itertext())

    graph = ss.Graph.from_edges([("<a>&\x01", "b", 2), ("b", "c", 3)])
    widget = ss.show(ss.build(graph, "thorup-zwick", 1), 0, 2)
    assert "From <a>&\ufffd to c the oracle answers 5" in words()
    widget._hear(None, {"pick": [2, 1]}, None)
    assert "From c to b the oracle answers 3" in words()


@pytest.mark.parametrize("method", ss.METHODS)
def test_every_construction_has_a_still(method):
    graph = ss.sample_graph("by-hand").without_weights()
    bundle, _ = ss.show(
        ss.build(graph, method, max(4, ss.METHODS[method].least_k))
    )._repr_mimebundle_()
    assert {*graph.labels} <= {*ElementTree.fromstring(bundle["image/svg+xml"]).itertext()}
