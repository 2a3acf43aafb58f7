"""What the Stretch and Compare pages report."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest

import stretchscope as ss
from engine.survey import survey
from stretchscope.charts import measure, measured, stretch, theory
from stretchscope.export.results import results_csv
from stretchscope.graphs.catalog import sample_graph
from stretchscope.graphs.generators import generate
from stretchscope.scenes.styles import STAGE_LOOKS
from stretchscope.scenes.text import Voice
from tests import reference
from tests.awkward import generated

GRAPH = sample_graph("geometric", 3)


def test_the_survey_holds_every_pair_with_its_true_distance():
    oracle = ss.build(generated("islands", 30, 1), "thorup-zwick")
    found, d = survey(oracle), reference.all_distances(reference.weight_matrix(oracle.graph))
    assert (found.complete, len(found.us)) == (True, 435)
    assert np.array_equal(found.distance, d[found.us, found.vs])
    assert np.array_equal(found.estimate, reference.estimates(oracle)[found.us, found.vs])
    assert "No path joins 300 pairs" in stretch.verdict(found)


def test_a_large_graph_gets_a_seeded_sample_that_says_so():
    oracle = ss.build(generate("Geometric", 700, 10, "Length"))
    found = survey(oracle, max_pairs=2000)
    assert len({frozenset(pair) for pair in zip(found.us, found.vs, strict=True)}) == len(found.us)
    assert np.array_equal(found.vs, survey(oracle, max_pairs=2000).vs)
    assert stretch.verdict(found).startswith(f"A seeded sample of {len(found.us):,} pairs")


@pytest.mark.parametrize("factor", [0.5, 20])
def test_a_broken_oracle_raises_the_count_of_violations(factor):
    oracle = ss.build(GRAPH, "thorup-zwick")
    assert ":0 violations" in stretch.verdict(survey(oracle))
    [part] = oracle.parts
    wrong = tuple(replace(level, distance=level.distance * factor) for level in part.clusters)
    broken = replace(oracle, parts=(replace(part, clusters=wrong),))
    found, d = survey(broken), reference.all_distances(reference.weight_matrix(GRAPH))
    truth = d[found.us, found.vs]
    expected = int(((found.estimate < truth) | (found.estimate > 5 * truth)).sum())
    assert expected > 100
    assert f"missing:{expected:,} violations" in stretch.verdict(found)
    assert len(stretch.scatter(Voice(GRAPH), broken, found).data[-1].x) > 0


def test_the_scatter_keeps_the_worst_pair_and_its_labels_as_text():
    graph = replace(GRAPH, labels=tuple(f"<b>{label}" for label in GRAPH.labels))
    found = survey(oracle := ss.build(graph))
    marks = stretch.scatter(Voice(graph), oracle, found).data[2]
    assert found.stretch[list(marks.customdata)].max() == found.stretch.max()
    assert all(text.startswith("&lt;b&gt;") for text in marks.text)
    assert (
        sum(stretch.histogram(found).data[0].y)
        == sum(stretch.by_part(oracle, found).data[0].x)
        == 2016
    )


def test_results_as_csv_keep_a_formula_as_text():
    oracle = ss.build(ss.Graph.from_edges([("=1+1", "b", 2), ("b", "c", 0.5)]), "thorup-zwick", 1)
    rows = list(
        csv.DictReader(io.StringIO(results_csv(oracle, survey(oracle)).decode("utf-8-sig")))
    )
    assert [(row["u"], row["v"], row["estimate"]) for row in rows][:2] == [
        ("'=1+1", "b", "2.0"),
        ("'=1+1", "c", "2.5"),
    ]


@pytest.mark.parametrize(
    ("k", "a", "unweighted", "name"),
    [
        (2, 1.9, False, "Baswana–Kavitha"),
        (3, 1.1, False, "Thorup–Zwick"),
        (3, 1.8, False, "Theorem 1"),
        (6, 1.9, False, "Theorem 2"),
        (32, 1.9, False, "Theorem 3"),
        (32, 1.9, True, "Theorem 7"),
    ],
)
def test_the_map_of_best_exponents(k, a, unweighted, name):
    assert theory.best(k, a, unweighted).name == name


def test_theorem_1s_exponent_is_the_papers():
    for k, a in [(3, 1.8), (3, 1.1), (7, 1.5)]:
        expected = max(1 + 2 / k, a * (1 - 1 / (k - 1)) + 2 / (k - 1))
        assert ss.METHODS["subquadratic"].time_exponent(k, a) == pytest.approx(expected)


def test_measured_counts_are_the_constructions_own():
    cost = measure.method_cost(GRAPH, "spanner-table", 5, 2, 10**6)
    oracle = ss.build(GRAPH, "spanner-table", 5, 2)
    assert (cost.entries, cost.all_work) == (oracle.size, sum(oracle.work.values()))
    assert cost.work["spanner"] == oracle.work["spanner"]
    assert cost.arcs == sum(step.scanned for step in ss.construct(GRAPH, "spanner-table", 5, 2))
    assert set(cost.work) == {name for name, _, _ in STAGE_LOOKS.values()} - {"other steps"}
    table, _ = measure.baseline_costs(GRAPH)
    assert (table.entries, table.all_work) == (2016, 64 * 2 * GRAPH.m)
    head, [row] = measured.cost_rows([cost])
    assert (head[1], row[1]) == ("Work", f"{cost.all_work:,}")
    assert sum(bar.x[0] for bar in measured.work_chart([cost]).data) == cost.all_work


def test_no_stretch_is_shown_where_nothing_is_promised():
    edge = ss.Graph.from_edges([("a", "b")])
    costs = [
        measure.method_cost(edge, name, 4, 0, 100) for name in ("hierarchical", "thorup-zwick")
    ]
    assert [row[-2:] for row in measured.cost_rows(costs)[1]] == [["—", "—"], ["1.00", "1"]]


OLD = measure.Cost("thorup-zwick", 1.0, {"clusters": 10_000}, 700, 1, 1)
NEW = measure.Cost("subquadratic", 2.5, {"clusters": 9_200}, 900, 1, 1, parts=5)
SLOW_TABLE = replace(OLD, build=9)


@pytest.mark.parametrize(
    ("work", "said"),
    [
        ({"clusters": 9_200}, "**the least work** here: 0.92 times that of Thorup–Zwick"),
        ({"clusters": 9_999}, "**the least work** here: 0.9999 times"),
        ({}, "**the least work** here: 0 against 10,000"),
        ({"clusters": 10_000}, "ties with Thorup–Zwick"),
        ({"clusters": 10_001}, "**not do the least work** here: 1.0001 times"),
        ({"clusters": 11_000, "spanner": 2_000}, "largest excess for the spanner"),
    ],
)
@pytest.mark.parametrize(
    ("build", "clock"),
    [
        (2.5, "2.5 times as long as Thorup–Zwick, with 900 arcs scanned against 700"),
        (1.0, "none of the others is quicker"),
        (0.5, "none of the others is quicker"),
    ],
)
def test_the_verdict_follows_the_work_and_then_the_clock(work, said, build, clock):
    text = measured.verdict(
        [OLD, replace(NEW, work=work, build=build)], SLOW_TABLE, 3, 1.8, "unit lengths"
    )
    assert text.index("**Subquadratic** has the best") < text.index(said) < text.index(clock)
    assert "full table" not in text


def test_the_verdict_keeps_thorup_zwick_in_view_when_another_does_least():
    least = replace(OLD, name="wulff-nilsen", work={"clusters": 4_600})
    text = measured.verdict([OLD, NEW, least], SLOW_TABLE, 3, 1.8, "unit lengths")
    assert text.index("0.92 times Thorup–Zwick's") < text.index("2.0 times that of Wulff-Nilsen")


def test_the_verdict_owns_up_to_a_shared_exponent_a_method_left_out_and_a_quicker_table():
    costs = [replace(NEW, name=name) for name in ("spanner-table", "spanner-oracle")]
    text = measured.verdict(
        [*costs, replace(OLD, name="hierarchical")], OLD, 4, 1.8, "unit lengths"
    )
    assert "shares the best exponent of those that answer for every pair" in text
    assert "full table is quicker" in text


def test_the_verdict_on_a_graph_without_edges():
    graph = ss.Graph.from_edges([], "abc")
    names = "thorup-zwick", "subquadratic"
    costs = [measure.method_cost(graph, name, 3, 0, 1000) for name in names]
    assert "for the least work" in measured.verdict(costs, SLOW_TABLE, 3, 1, "unit lengths")


def test_a_scaling_run_stays_within_the_entries_allowed(monkeypatch):
    monkeypatch.setattr(measure, "timed", lambda job: 1.0)
    [run] = measure.scaling_run(["thorup-zwick"], 1, 0, 1.15, False, 40_000, lambda _: None)
    n = run.ns[-1]
    graph = generate("G(n, p)", n, 2 * n ** (1.15 - 1), "Random, 1 to 1,000")
    oracle = ss.build(graph, "thorup-zwick", 1)
    assert 20_000 < oracle.size <= 40_000
    assert run.work[-1] == sum(oracle.work.values())


def test_a_fit_finds_the_exponent():
    assert measure.Growth("", [10, 20, 80], [], [], []).fitted(
        [3 * n**1.7 for n in (10, 20, 80)]
    ) == pytest.approx(1.7)
