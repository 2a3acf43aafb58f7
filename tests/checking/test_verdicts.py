"""Right oracles pass, and every slip is caught on a small graph."""

import json
import random
from itertools import product

import networkx as nx
import numpy as np
import pytest

import stretchscope as ss
from stretchscope.checking.calling import call
from stretchscope.checking.cases import small_cases
from stretchscope.checking.judging import judge
from tests.checking.variants import DIRECTIONS, HIDDEN, OWN_SAMPLES, SLIPS, TIES, variant


@pytest.mark.slow
@pytest.mark.parametrize(("ties", "direction"), [*product(TIES, DIRECTIONS)])
def test_a_right_oracle_passes_for_200_seeds(ties, direction):
    build = variant(TIES[ties], DIRECTIONS[direction])
    for seed in range(200):
        rng = random.Random(seed)
        batches = small_cases([2 + seed % 3], seed % 2 == 0, seed % 4 < 2, rng, share=0.01)
        for case in (case for batch in batches for case in batch[:1]):
            assert judge(case, call(build, case)) is None


def test_a_right_oracle_passes_the_whole_check_and_is_told_what_was_checked():
    report = ss.check(variant(TIES["random"]), awkward=True)
    assert report.ok
    assert report.unchecked == ["Speed."]


def test_a_table_of_all_distances_passes_and_the_report_says_so():
    def build(n, edges, k):
        graph = nx.empty_graph(n)
        graph.add_weighted_edges_from(edges)
        table = nx.floyd_warshall_numpy(graph)
        return lambda u, v: table[u, v]

    report = ss.check(build, 2)
    assert report.ok
    assert "a table of all distances passes" in str(report).partition("Not checked")[2]
    assert not any("size" in claim for claim in report.checked)


def test_the_size_is_not_claimed_where_it_never_drew_its_own_samples():
    report = ss.check(variant(("n ** (-1 / k)", "1"), ("=None)", ")")), 2)
    assert report.ok
    assert any("size" in claim for claim in report.unchecked)


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_is_caught_on_a_small_graph_and_named_only_if_it_is_a_classic(name):
    build, words = variant(SLIPS[name]), SLIPS[name][2]
    report = ss.check(build)
    fault = report.fault
    assert fault.graph.n <= 6
    assert fault.smallest
    assert max(fault.graph.weights, default=1) <= 3
    assert (words in fault.slip) if words else not fault.slip
    assert judge(fault.case, call(build, fault.case)).message == fault.message
    assert json.loads(json.dumps(report.as_json(), allow_nan=False))["fault"]["n"] == fault.graph.n


@pytest.mark.parametrize("name", ["ties in", "tied pivot", "no swap", "wrong end"])
def test_answers_alone_name_a_slip_where_samples_are_given(name):
    assert SLIPS[name][2] in ss.check(variant(SLIPS[name], HIDDEN)).fault.slip


@pytest.mark.parametrize("name", ["tied pivot", "no swap", "wrong end", "one leg", "empty top"])
def test_a_black_box_is_caught_and_its_slip_is_not_guessed(name):
    fault = ss.check(variant(SLIPS[name], HIDDEN, OWN_SAMPLES)).fault
    assert fault.graph.n <= 6
    assert bool(fault.slip) == (name == "empty top")


@pytest.mark.parametrize(
    ("name", "stage"),
    [("directed", "pivots"), ("no limit", "bunches"), ("levels not nested", "levels")],
)
def test_the_first_stage_that_departs_is_named(name, stage):
    assert ss.check(variant(SLIPS[name])).fault.stage == stage


def test_no_edge_or_vertex_can_go_from_the_graph():
    build = variant(SLIPS["no swap"], HIDDEN)
    case = ss.check(build).fault.case
    for gone in case.edges:
        rest = case._replace(edges=tuple(edge for edge in case.edges if edge != gone))
        assert np.isinf(rest.graph.distances_from([0])).any() or not judge(rest, call(build, rest))
    assert case.n == 4  # the ends need different pivots, and must be outside the sample


def test_sampling_too_much_shows_in_the_size():
    fault = ss.check(variant(("n ** (-1 / k)", "0.9"), OWN_SAMPLES), 2).fault
    assert fault.stage == "size"
    assert fault.got > 2 * fault.expected[1]


def test_awkward_graphs_are_tried_only_when_asked():
    build = variant(("        return inf", "        return 0"))
    assert ss.check(build, 2).ok
    assert ss.check(build, 2, awkward=True).fault.graph.m == 0


def test_the_lines_given_reproduce_the_fault(capsys):
    build = variant(SLIPS["no swap"], HIDDEN, OWN_SAMPLES)
    fault = ss.check(build).fault
    exec(fault.reproduce, {"build": build})
    assert float(capsys.readouterr().out) == fault.got > fault.expected[1]


def test_a_traceback_is_the_students_own():
    fault = ss.check(variant(SLIPS["tied pivot"])).fault
    assert "variant.py" in fault.traceback
    assert "KeyError" in fault.traceback
    assert "stretchscope" not in fault.traceback


@pytest.mark.parametrize(
    ("answer", "words"),
    [(float("nan"), "NaN"), ("3", "a str"), (None, "NoneType"), (True, "a bool"), ([0], "a list")],
)
def test_what_is_no_number_is_a_finding(answer, words):
    assert words in ss.check(lambda n, edges, k: lambda u, v: answer).fault.message


def test_attributes_of_another_shape_are_left_unchecked():
    turned = "oracle.pivots = [*zip(*oracle.pivots[:k])]; oracle.run = query.run; return oracle"
    built = "query, oracle = (Oracle(n, edges, k, samples or draw(n, k)) for _ in 'ab')"
    report = ss.check(variant((HIDDEN[0], f"{built}; {turned}"), ("=None)", ")")), 3)
    assert report.ok
    assert any("pivots and the bunches" in line for line in report.unchecked)


def test_randomness_is_seeded_and_restored():
    drawn = []

    def build(n, edges, k):
        drawn.append((random.random(), np.random.random()))
        raise SystemExit

    before = random.getstate(), np.random.get_state()[1].tolist()
    seed = ss.check(build, 2).fault.seed
    assert (random.getstate(), np.random.get_state()[1].tolist()) == before
    assert drawn[0] == (random.Random(seed).random(), np.random.RandomState(seed).random())


@pytest.mark.parametrize("arguments", [("build",), (print, 0), (print, []), (print, "2")])
def test_misuse_is_an_error(arguments):
    with pytest.raises(ss.InputError):
        ss.check(*arguments)
