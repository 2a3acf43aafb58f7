"""A method without bunches, added as the manual says, in every view."""

import json
from itertools import pairwise

import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

import stretchscope as ss
from engine.methods import GROUPS
from engine.survey import survey
from stretchscope.charts import measure, measured
from stretchscope.cli import main
from stretchscope.export.results import results_csv
from stretchscope.readers import APP_LIMITS
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.cost import TOPICS, cost_show, race
from stretchscope.scenes.cost.bench import Bench
from stretchscope.scenes.text import Voice
from stretchscope.setups import links
from stretchscope.setups.saved import Saved, load, save
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from stretchscope.ui.navigation import PAGES
from stretchscope.writers import to_csv
from tests.landmarks import ROWS
from tests.ui.test_pages import notices, opened

GRAPH = ss.sample_graph("by-hand")
NAMES = tuple(row.name for row in ROWS)
both = pytest.mark.parametrize("method", NAMES)
NO_PROOF, NOT_HERE = "No proof is given", "does not apply to the landmark table"


@pytest.fixture(autouse=True)
def added(monkeypatch):
    for row in ROWS:
        monkeypatch.setitem(ss.METHODS, row.name, row)
    monkeypatch.setitem(GROUPS, "Earlier work", (*GROUPS["Earlier work"], *NAMES))
    monkeypatch.setattr(race, "_LARGER", ((20, 60), (30, 120)))


@both
def test_the_library_answers_by_the_definition(method):
    graph = ss.Graph.from_edges([(0, 1, 2), (1, 2, 3), (2, 3, 1), (0, 3, 9), (3, 4, 4), (5, 6, 1)])
    oracle, d = ss.build(graph, method, samples={"L": [0, 3]}), dijkstra(graph.arcs)
    wanted = np.minimum(d[0][:, None] + d[0], d[3][:, None] + d[3])
    np.fill_diagonal(wanted, 0)
    assert (oracle.distances(*np.indices(d.shape)) == wanted).all()
    for (u, v), estimate in np.ndenumerate(wanted):
        told, walk = oracle.explain(u, v), oracle.path(u, v)
        assert oracle.distance(u, v) == told.estimate == estimate <= told.bound
        assert (sum(graph.arcs[a, b] for a, b in pairwise(walk)) if walk else np.inf) == estimate
        assert (NO_PROOF in told.proof.case) == (u != v and d[u, v] < np.inf)
    assert oracle.explain(1, 2).bound == (3 + 2 * 1 if method == "landmarks" else np.inf)
    assert (oracle.size, oracle.work) == (14, {"Searched": 20})
    assert results_csv(oracle, survey(oracle)).count(b"the landmark table") == 10


def test_it_is_refused_where_it_would_be_too_large():
    with pytest.raises(ss.InputError, match="about 144 entries"):
        ss.build(GRAPH, "landmarks", 1, max_entries=100)


@pytest.mark.parametrize("page", PAGES)
def test_each_page_works_or_says_that_it_does_not_apply(page):
    said = notices(opened(page, graph="by-hand", method="landmarks"))
    if page in ("Bunches", "Hierarchy"):
        assert NOT_HERE in said
        assert "notice error" not in said
    else:
        assert not said


def test_the_other_panels_work():
    def said(page, method, **more):
        return notices(opened(page, graph="by-hand", method=method, **more))

    assert not said("Graph", "landmarks", panel="Choose sets")
    assert "no sets to choose" in said("Graph", "bare-landmarks", panel="Choose sets")
    assert not said("Stretch", "bare-landmarks")
    app = opened("Compare", graph="by-hand", method="landmarks", panel="Measured")
    assert any("<td>Landmarks<td>" in html.proto.body for html in app.get("html"))


def test_its_work_is_charted_under_no_other_method_s_stage():
    cost = measure.method_cost(GRAPH, "landmarks", 3, 0, 10**6)
    bars = {bar.name: bar.x[0] for bar in measured.work_chart([cost]).data if bar.x[0]}
    assert bars == {"other steps": 2 * 2 * GRAPH.m}


def test_a_count_that_its_steps_leave_out_gets_no_slope():
    run = measure.Growth("landmarks", [10, 20], [40, 160], [1, 2], [0, 0])
    for what, drawn in (("work", True), ("arcs", False)):
        names = [trace.name or "" for trace in measured.growth_chart([run], what, 3, 1.5).data]
        assert any("Landmarks" in name for name in names) == drawn


def test_an_unknown_step_gets_a_plain_scene():
    study = make_study(GRAPH, Settings(method="landmarks"))
    scenes = construction_show(Voice(GRAPH), study.oracle, study.steps).scenes
    assert [scene.stage for scene in scenes] == ["Plan", "The set L", "Searched", "Done"]
    assert "stores 24 entries" in scenes[2].text


def test_one_scene_of_cost_does_not_apply():
    def build(settings):
        return make_study(GRAPH, settings)

    bench = Bench(Voice(GRAPH), Settings(method="landmarks"), build, lambda _, job: job(float))
    texts = [(topic, s.text) for topic in TOPICS for s in cost_show(topic, bench, {}).scenes]
    assert [topic for topic, text in texts if NOT_HERE in text] == ["Size"]


def test_links_and_saved_set_ups_keep_its_sets():
    settings = Settings(graph="by-hand", method="landmarks", samples={"L": (1, 4)})
    assert links.settings_from(links.to_query(settings), Settings()) == (settings, [])
    data = save(Saved(GRAPH, settings, "Query", "2"), make_study(GRAPH, settings).oracle)
    assert load(data, APP_LIMITS).settings == settings


@both
def test_the_commands_work(method, tmp_path, capsys):
    file, page = tmp_path / "graph.csv", tmp_path / "page.html"
    file.write_bytes(to_csv(GRAPH))
    query = ["query", str(file), *GRAPH.labels[:2], "--method", method]
    assert main(query) == 0
    assert NO_PROOF in capsys.readouterr().out
    assert main([*query, "--json", "--deterministic"]) == 0
    assert json.loads(capsys.readouterr().out)["parts"][0]["title"] == "the landmark table"
    export = ["export", str(file), "--method", method, "-o", str(page)]
    assert main(export) == 0
    assert NO_PROOF in page.read_text(encoding="utf-8")
    assert main([*export, "--worksheet"]) == 0
    assert "Thorup–Zwick by hand" in page.read_text(encoding="utf-8")


def test_the_notebook_shows_it():
    pytest.importorskip("anywidget")
    oracle = ss.build(GRAPH, "landmarks")
    assert "no picture of its own" in ss.show(oracle)._show
    assert NO_PROOF in ss.show(oracle, 0, 1)._show
