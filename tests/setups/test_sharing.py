"""Links, saved set-ups and exports. The files in fixtures/ must open in every later release."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from stretchscope.cli import main
from stretchscope.export.worksheet import worksheets
from stretchscope.graphs.catalog import sample_graph
from stretchscope.graphs.generators import generate
from stretchscope.readers import APP_LIMITS
from stretchscope.setups import links
from stretchscope.setups.saved import Saved, load, save
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import reference

FIXTURES = Path(__file__).parents[1] / "fixtures"
SETUP = (FIXTURES / "setup-version-1.json").read_bytes()
LINK = (FIXTURES / "link-version-1.txt").read_text().strip()
QUERY = dict(parse_qsl(urlsplit(LINK).query))
EXAMPLE = Settings(
    "custom", "spanner-table", 4, 7, 0.3, samples={"S0": (0, 3, 5, 7, 9)}, u="Bay", v="Åland & 東京"
)


def drawn(graph, chosen):
    return {
        name: members.tolist() for name, members in make_study(graph, chosen).oracle.samples.items()
    }


def test_a_set_up_of_version_1_opens_whole():
    saved = load(SETUP, APP_LIMITS)
    assert (saved.settings, saved.page, saved.step) == (EXAMPLE, "Query", "3")
    assert (saved.graph.n, saved.graph.m, saved.graph.weights.sum()) == (12, 22, 86)
    assert saved.graph.positions[1].tolist() == [0.4, 0.3]
    assert drawn(saved.graph, saved.settings) == json.loads(SETUP)["samples"]


def test_a_link_of_version_1_opens_whole():
    graph, opened, problems = links.from_query(QUERY, None, Settings())
    assert (opened, problems) == (EXAMPLE, [])
    assert graph.fingerprint == load(SETUP, APP_LIMITS).graph.fingerprint
    assert drawn(graph, opened) == json.loads(SETUP)["samples"]


def test_saved_samples_win_when_the_seed_no_longer_gives_them():
    saved = load(SETUP.replace(b'"seed": "7"', b'"seed": "8"'), APP_LIMITS)
    assert drawn(saved.graph, saved.settings) == json.loads(SETUP)["samples"]
    assert (
        links.from_query(links.to_query(saved.settings, saved.graph), None, Settings())[1]
        == saved.settings
    )


@pytest.mark.parametrize("method", ss.METHODS)
def test_every_method_survives_a_file_and_a_link(method):
    chosen = Settings("flights", method, 5, 3, unweighted=True, epsilon=0.3, focus="Denver", part=1)
    graph = sample_graph("flights", 5)
    oracle = make_study(graph.without_weights(), chosen).oracle
    assert load(save(Saved(graph, chosen, "Bunches", "2.1"), oracle), APP_LIMITS).settings == chosen
    assert links.from_query(links.to_query(chosen), None, Settings()) == (None, chosen, [])


def test_a_large_graph_does_not_travel_and_both_ends_are_told():
    query = links.to_query(Settings("custom", k=4), generate("Geometric", 500, 10, "Length"))
    assert not links.is_complete(query)
    graph, opened, [problem] = links.from_query(query, None, Settings())
    assert (graph, opened.graph, opened.k) == (None, "geometric", 4)
    assert "too large for a link" in problem


@given(st.sampled_from(sorted(QUERY)), st.integers(0, 400), st.text(max_size=3))
def test_a_damaged_link_never_raises_or_changes_the_graph(name, cut, junk):
    graph, _, problems = links.from_query(
        QUERY | {name: QUERY[name][:cut] + junk}, None, Settings()
    )
    if graph is None:
        assert problems or name == "graph"
    else:
        assert graph.weights.sum() == 86


values = st.one_of(
    st.none(),
    st.integers(),
    st.floats(),
    st.text(max_size=2),
    st.lists(st.integers(-1, 20), max_size=3),
    st.just({}),
)


@settings(max_examples=200)
@given(st.data(), values)
def test_a_damaged_file_opens_or_is_refused(data, value):
    holder = document = json.loads(SETUP)
    while True:
        key = data.draw(
            st.sampled_from(list(holder) if isinstance(holder, dict) else range(len(holder)))
        )
        if not (holder[key] and isinstance(holder[key], dict | list) and data.draw(st.booleans())):
            break
        holder = holder[key]
    holder[key] = value
    try:
        saved = load(json.dumps(document).encode(), APP_LIMITS)
    except ss.InputError as error:
        assert str(error).endswith(".")
    else:
        assert make_study(saved.graph, saved.settings).oracle.size > 0


def test_a_newer_version_is_named():
    with pytest.raises(ss.InputError, match="format version '2'"):
        load(SETUP.replace(b'"version": 1', b'"version": 2'), APP_LIMITS)


def test_the_command_reads_a_saved_set_up(capsys):
    assert main(["query", str(FIXTURES / "setup-version-1.json"), "Bay", "Ash", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["method"], answer["k"], answer["distance"]) == ("spanner-table", 4, 3.5)


def test_export_refuses_to_overwrite_its_input(tmp_path, capsys):
    (file := tmp_path / "g.csv").write_text("a,b,1\n")
    assert main(["export", str(file), "-o", str(file)]) == 2
    assert main(["export", "grid", "-o", str(tmp_path / "no" / "such.html")]) == 2
    assert file.read_text() == "a,b,1\n"
    assert "Cannot write" in capsys.readouterr().err


@pytest.mark.parametrize("seed", range(4))
def test_the_answer_key_follows_the_definitions_and_the_sheet_gives_nothing_away(seed):
    graph = sample_graph("by-hand", 2)
    sheet, key = (re.sub("</?(bdi|i|sub)>", "", page) for page in worksheets(graph, 2, [seed]))
    u, v = map(graph.index, re.search(r"The query between (\w+) and (\w+)", sheet).groups())
    sample = [
        graph.index(name) for name in re.split(", | and ", re.search("A1 is (.*?);", sheet)[1])
    ]
    weights, chain = reference.weight_matrix(graph), [range(graph.n), sample]
    d = reference.all_distances(weights)
    assert f"<td>{reference.chain_estimates(weights, chain)[u, v]:g}</td><td>{d[u, v]:g}, by" in key
    for w, distance in reference.bunches(d, chain)[1][u].items():
        assert f"{graph.labels[w]} ({distance:g})" in key
        assert f"{graph.labels[w]} ({distance:g})" not in sheet
