"""The race and the hierarchy's scenes, against work that is recounted from the definitions."""

import re
from functools import partial

import numpy as np
import pytest

import stretchscope as ss
from benchmarks import work as work_table
from engine.build import first_set_alone
from engine.steps import drain
from stretchscope.graphs.generators import nearest_pairs
from stretchscope.paths import HOME
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.cost import balance, one_set, race, tiers
from stretchscope.scenes.text import plain
from tests.engine.test_work import work_by_definition
from tests.scenes.test_cost import bench_for

SIZES = ((30, 200), (70, 1500))


@pytest.fixture(autouse=True)
def small_race(monkeypatch):
    monkeypatch.setattr(race, "_LARGER", SIZES)
    monkeypatch.setattr(race, "_SEEDS", 2)


def scene(step, name="geometric", values=None, graph=None, **chosen):
    graph = graph or ss.sample_graph(name)
    if ss.METHODS[chosen.get("method", "subquadratic")].unweighted:
        graph = graph.without_weights()
    return scene_of(partial(step, bench_for(graph, graph=name, **chosen)), values or {})


def recounted(graph, method="subquadratic", **options):
    return sum(work_by_definition(ss.build(graph, method, **options)).values())


def one_set_recounted(graph, seed=0):
    """A set that repeats the one before makes no tier."""
    full = ss.build(graph, seed=seed)
    return recounted(graph, seed=seed, samples=[full.samples["S0"]] * len(full.tiers))


def test_the_first_set_alone_is_a_hierarchy_that_stops_there():
    graph = ss.sample_graph("geometric")
    alone = drain(first_set_alone(ss.build(graph)))
    assert (len(alone.tiers), alone.total_work) == (1, one_set_recounted(graph))


@pytest.mark.parametrize(
    ("name", "graph", "weights", "verdict"),
    [
        ("geometric", None, "squared lengths", "loses"),
        ("flights", None, "great-circle lengths", "loses"),
        ("custom", nearest_pairs(120, 4000, 2), "the graph's own weights", "wins"),
    ],
)
def test_the_race_gives_its_verdict_its_ratio_and_the_weights(name, graph, weights, verdict):
    shown, graph = scene(race.here, name, graph=graph), graph or ss.sample_graph(name)
    old, new, one = recounted(graph, "thorup-zwick"), recounted(graph), one_set_recounted(graph)
    assert plain(shown.text) == (
        f"On this graph, with {weights}, Theorem 1 {verdict}, with {new / old:.2f} times "
        f"Thorup–Zwick's work: {new:,} against {old:,}. "
        f"One set wins, with {one / old:.2f} times Thorup–Zwick's work."
    )
    lengths, ends = np.zeros(3), np.zeros(3)
    for bars in shown.charts[0].traces:
        np.add.at(lengths, bars["y"], bars["x"])
        np.maximum.at(ends, bars["y"], np.add(bars["base"], bars["x"]))
    assert [*lengths] == [*ends] == [old, new, one]


def test_the_stages_add_up():
    work = work_by_definition(ss.build(ss.sample_graph("geometric")))
    text = scene(race.here, values={"stage": [2]}).text
    assert (
        f"“forming Gₛ₀”, Theorem 1 has done {work['pivots of S₀'] + work['forming Gₛ₀']:,}." in text
    )


@pytest.mark.parametrize(
    ("method", "verdict"), [("subquadratic", "loses"), ("wulff-nilsen", "wins")]
)
def test_each_count_has_its_own_verdict(method, verdict):
    graph, shown = ss.sample_graph("geometric"), scene(race.three_counts, method=method)
    work = [recounted(graph, each) for each in ("thorup-zwick", method)]
    assert shown.charts[0].traces[0]["y"] == work
    assert f"{verdict} by work" in plain(shown.text)


@pytest.mark.parametrize(("place", "power", "lengths"), [(0, 1, "Euclidean"), (1, 2, "squared")])
def test_the_larger_graphs_shares(place, power, lengths):
    shown = scene(race.larger, values={"lengths": [place]} if place else {})
    graphs = [nearest_pairs(n, m, power) for n, m in SIZES]
    ends = graphs[0].positions[graphs[0].edges]
    assert graphs[0].weights == pytest.approx(np.hypot(*(ends[:, 0] - ends[:, 1]).T) ** power)
    new, one = (
        [
            sum(count(graph, seed=seed) for seed in (0, 1))
            / sum(recounted(graph, "thorup-zwick", seed=seed) for seed in (0, 1))
            for graph in graphs
        ]
        for count in (recounted, one_set_recounted)
    )
    assert [trace["y"] for trace in shown.charts[0].traces[:2]] == [new, one]
    assert f"with {lengths} lengths" in shown.text
    for name, share in (("Theorem 1", new[-1]), ("One set", one[-1])):
        assert f"{name} {'wins' if share < 1 else 'loses'}, with {share:.2f}" in plain(shown.text)


@pytest.mark.parametrize("step", [race.here, race.three_counts, race.larger])
@pytest.mark.parametrize("method", ss.METHODS)
def test_only_an_equal_promise_can_win_and_a_stand_in_is_named(step, method):
    text = plain(scene(step, "by-hand", method=method).text).split("One set")[0]
    less = ss.METHODS[method].guarantee != "(2k−1)·d"
    assert ("It promises less" in text) == less != bool(re.search("wins|loses|ties", text))
    assert text.startswith("Shown for Theorem 1, with k = 3.") == (method == "thorup-zwick")


def test_a_raised_k_is_named():
    assert scene(race.larger, method="parameterized", k=1).text.startswith(
        "Shown for Parameterized, with k = 3."
    )


@pytest.mark.parametrize("step", [race.here, race.three_counts])
def test_work_without_randomness_says_what_it_leaves_out(step):
    assert "n² time" in str(scene(step, "by-hand", deterministic=True).blocks)
    assert "n² time" not in str(scene(step, "by-hand").blocks)


@pytest.mark.parametrize("method", ["subquadratic", "hierarchical", "spanner-table", "additive-2"])
def test_only_theorem_1_serves_g_from_its_last_set(method):
    assert ("serve G" in scene(tiers.limit, method=method, x0=0.5).text) == (
        method == "subquadratic"
    )


def test_no_set_shrinks_below_one_vertex():
    shown = scene(tiers.limit, x0=0.9)
    assert [row[-1] for row in shown.blocks[-1].rows] == ["1.5", "1", "1", "1"]
    assert "x₀ = 0.900 to 1.000" in shown.text
    excess = scene(tiers.enough, x0=0.9, values={"vertices": [1]}).charts[0].traces[0]["y"]
    assert excess == pytest.approx([1000**0.1, 1, 1, 1, 1])


def test_the_tiers_areas():
    oracle, shown = ss.build(ss.sample_graph("geometric")), scene(tiers.areas)
    work = work_by_definition(oracle)
    predicted, measured = (
        np.multiply(c.traces[0]["width"], c.traces[0]["y"]) for c in shown.charts
    )
    assert predicted[:-1] == pytest.approx(64 ** (1 + oracle.plan.xs[0] + 1 / 3))
    assert 2 * measured == pytest.approx(
        [work[f"pivots in {p.title}"] + work[f"clusters in {p.title}"] for p in oracle.parts]
    )
    assert f"work {3 * 1056 * len(oracle.tiers):,} in all" in shown.blocks[0].lines[-1]


def test_the_measured_balance_has_all_of_the_work():
    graph, shown = ss.sample_graph("geometric"), scene(balance.measured)
    total, *shares = shown.charts[0].traces
    assert total["y"] == [recounted(graph, x0=x0) for x0 in total["x"]]
    assert total["y"] == [*np.sum([share["y"] for share in shares], axis=0)]
    assert all(work % (3 * graph.m) == 0 for work in shares[-1]["y"])
    assert f"least at x₀ = {total['x'][np.argmin(total['y'])]:.2f}" in shown.text


def test_the_best_exponents():
    text = plain(scene(balance.by_density, values={"a": [10]}).text)
    assert text.startswith(
        "At m = n^(1.9) and k = 3: Thorup–Zwick n^(2.233), above n²; one set n^(2.044), above n²; "
        "the hierarchy n^(1.950), below n²."
    )


def test_a_larger_set_makes_the_near_part_cheaper_and_the_far_part_dearer():
    near, far = (trace["y"] for trace in scene(one_set.measured).charts[0].traces)
    assert near[0] > near[-1] and far[0] < far[-1]
    assert far[0] == 2 * 1056 * 2  # one search for the pivots of A₁, and one cluster


@pytest.mark.parametrize("name", ["flights", "geometric"])
def test_the_manual_has_the_benchmark_s_counts(name):
    [row] = [work_table.row(*each) for each in work_table.samples() if name in each[0]]
    without_time = row.rsplit("|", 2)[0]
    assert without_time in (HOME / "docs" / "performance.md").read_text(encoding="utf-8")
