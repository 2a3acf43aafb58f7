"""Every page's script runs for every method. The browser tests cover what it then shows."""

from unittest.mock import Mock

import pytest
from streamlit.components.v2.component_manager import BidiComponentManager
from streamlit.testing.v1 import AppTest

import stretchscope as ss
from stretchscope.paths import HOME
from stretchscope.scenes.text import typeset
from stretchscope.setups import links
from stretchscope.setups.settings import Settings
from stretchscope.ui.navigation import PAGES


@pytest.fixture(autouse=True)
def no_search_for_components(monkeypatch):
    """Each AppTest would read every installed package's metadata, for longer than a page runs."""
    monkeypatch.setattr(BidiComponentManager, "discover_and_register_components", Mock())


def opened(page, **query):
    app = AppTest.from_file(str(HOME / "app.py"), default_timeout=60)
    app.query_params.update(query)
    app.switch_page(PAGES[page][0]).run()
    assert not app.exception
    return app


def notices(app):
    return " ".join(
        html.proto.body for html in app.get("html") if 'class="notice' in html.proto.body
    )


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("method", ss.METHODS)
def test_the_page_runs(page, method):
    app = opened(page, graph="band", method=method)
    assert "notice error" not in notices(app)
    assert app.session_state.settings.method == method


def test_a_damaged_link_gets_a_message_and_defaults():
    app = opened("Query", graph="../../etc/passwd", k="many", u="Nowhere", seed="4")
    assert all(word in notices(app) for word in ["passwd", "many", "Nowhere"])
    settings = app.session_state.settings
    assert (settings.graph, settings.k, settings.seed, settings.u) == ("geometric", 3, 4, None)


def test_a_method_without_a_hierarchy_offers_one():
    app = opened("Hierarchy", method="thorup-zwick", k="2")
    assert "no hierarchy" in notices(app)
    app.main.button[0].click().run()
    assert (app.session_state.settings.method, app.session_state.settings.k) == ("subquadratic", 3)


def test_weights_are_ignored_in_one_click():
    app = opened("Query", graph="flights", method="additive-2")
    assert "only for unweighted graphs" in notices(app)
    app.main.button[0].click().run()
    assert not notices(app)
    assert app.query_params["unweighted"] in ("1", ["1"])


@pytest.mark.parametrize("method", ss.METHODS)
def test_every_method_can_be_measured(method):
    app = opened("Compare", graph="band", method=method, panel="Measured")
    assert any(
        f"<td>{typeset(ss.METHODS[method].title)}<td>" in html.proto.body
        for html in app.get("html")
    )


@pytest.mark.parametrize("edges", [[], [("a", "b", 0)]])
def test_every_page_takes_the_smallest_graphs(edges):
    query = links.to_query(Settings("custom"), ss.Graph.from_edges(edges, ["a"]))
    panels = [(page, "") for page in PAGES] + [
        ("Compare", "Measured"),
        ("Graph", "Edit"),
        ("Graph", "Choose sets"),
    ]
    for page, panel in panels:
        assert not notices(opened(page, panel=panel, **query))


def test_sets_that_do_not_fit_are_drawn_again():
    app = opened("Query", method="thorup-zwick", samples="A1-1.2_A2-900")
    assert "fixed sets do not fit" in notices(app)
    assert app.session_state.settings.samples == {}


def test_fixed_sets_come_back_with_their_method():
    app = opened("Query", method="thorup-zwick", samples="A1-1.2")
    app.selectbox(key="widget_method").select("subquadratic").run()
    assert app.session_state.settings.samples == {}
    app.selectbox(key="widget_method").select("thorup-zwick").run()
    assert app.session_state.settings.samples == {"A1": (1, 2)}


def test_k_comes_back_after_a_method_that_raised_it():
    app = opened("Query", method="thorup-zwick", k="2")

    def k_with(method):
        app.selectbox(key="widget_method").set_value(method).run()
        return app.session_state.settings.k

    assert k_with("subquadratic") == 3
    app.number_input(key="widget_seed").set_value(5).run()
    assert k_with("thorup-zwick") == 2
    assert k_with("subquadratic") == 3
    for k in (4, 3):  # now it is the visitor's own choice
        app.number_input(key="widget_k").set_value(k).run()
    assert k_with("thorup-zwick") == 3


def test_a_graph_without_edges_is_not_too_large_for_a_worksheet():
    app = opened("Graph", **links.to_query(Settings("custom"), ss.Graph.from_edges([], ["a"])))
    next(button for button in app.sidebar.button if button.label == "Share").click().run()
    [words] = [each.value for each in app.markdown if "work by hand" in each.value]
    assert words.endswith("since this one has no edges.")
