"""What Cost says, against values that are worked out from the definitions."""

import re
from functools import partial
from itertools import combinations

import numpy as np
import pytest

import stretchscope as ss
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.cost import clusters, derandomized, girth, size, spanner
from tests import printed, reference
from tests.awkward import generated
from tests.scenes.test_cost import bench_for
from tests.ui.test_pages import opened

GRAPH = generated("dense", 24, 1, (1, 2, 3))  # with many ties, and uneven degrees
UNWEIGHTED = GRAPH.without_weights()
WEIGHTS = reference.weight_matrix(GRAPH)
D, DEGREES = reference.all_distances(WEIGHTS), np.isfinite(WEIGHTS).sum(axis=1)
SLOW = "takes at least n² time here, and is not counted in the work"


@pytest.fixture(autouse=True)
def few_seeds(monkeypatch):
    monkeypatch.setattr(derandomized, "_SEEDS", 5)


def scene(step, bench, **values):
    return scene_of(partial(step, bench), values)


def words(shown):
    return "\n".join(map(printed.bare, printed.texts(shown)))


def says(step, bench, **values):
    return words(scene(step, bench, **values))


def classic(focus=None):
    """The bench, the chain A₀, A₁, A₂, and Bᵢ(v) as result[i][v]."""
    bench = bench_for(GRAPH, focus, method="thorup-zwick")
    chain = reference.chain(bench.classic.samples, "", range(GRAPH.n), 3)
    return bench, chain, reference.bunches(D, chain)


def members(bunches):
    return np.array([[*map(len, level)] for level in bunches]).sum(axis=0)


def opening(bench):
    show = construction_show(bench.voice, bench.own.oracle, bench.own.steps)
    return "\n".join(words(each) for each in show.scenes if each.stage == "Plan")


@pytest.mark.parametrize("deterministic", [False, True])
@pytest.mark.parametrize(
    ("told", "method"),
    [
        (partial(says, clusters.double_count), "thorup-zwick"),
        (partial(says, clusters.total), "thorup-zwick"),
        (partial(says, spanner.account), "spanner-table"),
        (partial(says, spanner.account), "near-additive"),
        (opening, "subquadratic"),
    ],
)
def test_work_beside_chosen_sets_says_what_it_leaves_out(told, method, deterministic):
    bench = bench_for(UNWEIGHTED, method=method, deterministic=deterministic)
    assert (SLOW in told(bench)) == deterministic


@pytest.mark.parametrize(("method", "k"), [("parameterized", 3), ("thorup-zwick", 1)])
def test_n_squared_is_not_claimed_where_no_set_is_chosen_by_distance_among_all(method, k):
    text = opening(bench_for(GRAPH, method=method, k=k, deterministic=True))
    assert "not counted in the work" in text
    assert "n² time" not in text


def test_the_switch_names_its_cost():
    sidebar = opened("Graph", graph="by-hand", deterministic="1").sidebar
    assert "at least n² time" in sidebar.toggle[0].help
    assert any("not counted as work" in html.proto.body for html in sidebar.get("html"))


def test_all_entries_can_exceed_the_random_mean_and_the_scene_says_so():
    graph = generated("dense", 5, 0, (1, 2, 5, 9))
    bench = bench_for(graph, method="thorup-zwick", deterministic=True)
    first, second = (len(bench.classic.samples[name]) for name in ("A1", "A2"))
    d = reference.all_distances(reference.weight_matrix(graph))
    every_size = [
        3 * graph.n + members(reference.bunches(d, [range(graph.n), a1, a2])).sum()
        for a1 in combinations(range(graph.n), first)
        for a2 in combinations(a1, second)
    ]
    assert bench.classic.size > np.mean(every_size)
    text = says(derandomized.against_random, bench)
    assert "for that one set's bunches the average never rises" in text
    assert "can come out above the random mean" in text
    assert SLOW in text


def test_the_chosen_oracle_is_set_against_each_seed():
    def counted(**how):
        samples = ss.build(GRAPH, "thorup-zwick", 3, **how).samples
        each = members(reference.bunches(D, reference.chain(samples, "", range(GRAPH.n), 3)))
        return 3 * GRAPH.n + each.sum(), 2 * 2 * GRAPH.m + DEGREES @ each

    drawn, ours = [counted(seed=seed) for seed in range(5)], counted(deterministic=True)
    shown = scene(derandomized.against_random, classic()[0])
    dots, mean, square = ([*zip(t["x"], t["y"], strict=True)] for t in shown.charts[0].traces)
    assert (dots, mean, square) == (drawn, [tuple(np.mean(drawn, axis=0))], [ours])
    sizes = [entries for entries, _ in drawn]
    more = sum(each > ours[0] for each in sizes)
    assert f"give {min(sizes)} to {max(sizes)} entries" in shown.text
    assert f"has {ours[0]} every time, and {more} of the seeds gave more" in shown.text


def test_the_double_count_weighs_each_entry_by_a_degree():
    bench, _, bunches = classic(5)
    looks, text = DEGREES @ members(bunches), says(clusters.double_count, bench)
    assert text.count(f"\n{looks:,} in all") == 2
    assert f"the {DEGREES[5]} edges of ⟦5⟧ cost {members(bunches)[5]} looks each" in text


def test_thorup_zwicks_work_and_a_tables():
    bench, _, bunches = classic()
    arcs, looks, shown = 2 * GRAPH.m, DEGREES @ members(bunches), scene(clusters.total, bench)
    assert (
        f"does {2 * arcs + looks:,} here: {2 * arcs:,} for the pivots and {looks:,} for the clusters"
        in words(shown)
    )
    bars = [trace["x"][0] for trace in shown.charts[0].traces[:4]]
    assert bars == [2 * arcs, looks, GRAPH.n * arcs, GRAPH.n**2]


@pytest.mark.parametrize("v", range(0, GRAPH.n, 5))
def test_a_tie_with_the_limit_is_neither_settled_nor_a_short_edge(v):
    bench, chain, bunches = classic(v)
    h1, h2 = (D[v, each].min() for each in chain[1:])
    caption = scene(clusters.two_searches, bench).panels[0].caption
    assert caption == f"{(D[v] < h2).sum()} settled, {len(bunches[1][v])} stored"
    assert f"keeps {(WEIGHTS[v] < h1).sum()} of its {DEGREES[v]} " in says(size.short_edges, bench)


def test_bunches_and_edges_stand_beside_their_bounds():
    bench, chain, bunches = classic()
    n, s1, s2 = map(len, chain)
    found, bounds = (trace["x"] for trace in scene(size.levels, bench).charts[0].traces)
    assert found == pytest.approx([np.mean([*map(len, level)]) for level in bunches])
    assert bounds == pytest.approx([(n - s1) / (s1 + 1), (s1 - s2) / (s2 + 1), s2])
    kept = np.isfinite(reference.subgraph(WEIGHTS, chain[1])).sum() // 2
    assert f"\n{kept} ≤ {members(bunches[:1]).sum()}" in says(size.edges, bench)


def test_only_members_of_s_count_towards_the_bound_of_an_oracle_within_s():
    bench = bench_for(GRAPH, method="parameterized-subset", k=1)
    s, shown = len(bench.own.oracle.samples["S"]), scene(size.entries, bench)
    assert shown.charts[0].traces[1]["x"] == [s * (1 + s)]  # a pivot, and all of S
    assert f"A table has {len([*combinations(range(GRAPH.n), 2)])} pairs" in shown.text


@pytest.mark.parametrize(("which", "m", "shortest_cycle"), [(0, 21, 6), (1, 45, 8)])
def test_the_girth_argument_in_numbers(which, m, shortest_cycle):
    told = partial(says, bench=bench_for(GRAPH), girth=[which])
    assert f"no cycle shorter than {shortest_cycle}." in told(girth.way_round)
    assert f"at least {shortest_cycle - 1} apart" in told(girth.way_round)
    assert "They name 2, with 0 mistakes" in told(girth.recovered, **{f"cut{which + 2}x0": [0, 9]})
    assert f"{2**m:,} subgraphs" in told(girth.counted)
    assert f"at least {m} bits" in told(girth.counted)


def test_the_additive_spanners_account_has_its_linking_passes():
    bench, arcs = bench_for(UNWEIGHTED, method="additive-2k-2", k=4), 2 * GRAPH.m
    assert f"k′ linking passes\n{10 * arcs:,} = (5 + 5)·{arcs}" in says(spanner.account, bench)
    assert "linking" not in says(spanner.account, bench_for(GRAPH, method="spanner-table"))


@pytest.mark.parametrize("method", ["spanner-table", "near-additive"])
def test_the_account_counts_all_work_once(method):
    bench = bench_for(UNWEIGHTED, method=method, k=4)
    costs = scene(spanner.account, bench).charts[0].traces[0]["x"]
    assert sum(costs) == sum(bench.own.oracle.work.values())


@pytest.mark.parametrize(("spanner_k", "verdict"), [(3, "within"), (4, "within"), (5, "above")])
def test_the_trade_says_where_the_promise_breaks(spanner_k, verdict):
    bench = bench_for(GRAPH, method="spanner-table", k=6)
    shown = scene(spanner.trade, bench, spanner=[spanner_k - 1])
    assert f"stretch by {2 * spanner_k + 3}, {verdict} the promised 11" in words(shown)
    assert [trace["x"] for trace in shown.charts[0].traces] == [[1, 2, 3, 4], [5, 6]]


def test_the_trade_does_not_pass_off_a_drawn_spanner_as_the_chosen_one():
    bench = bench_for(GRAPH, method="spanner-table", deterministic=True)
    assert "drawn at random" in says(spanner.trade, bench)


@pytest.mark.parametrize("method", ["spanner-table", "spanner-oracle", "near-additive"])
def test_an_upper_bound_is_not_stated_as_a_size(method):
    bench = bench_for(UNWEIGHTED, method=method, k=16)
    steps = spanner.account, spanner.trade, clusters.total, size.levels
    text = "\n".join([opening(bench), *(says(step, bench) for step in steps)])
    assert "at most of order" in text
    assert re.findall(r".*(?<!at most )(?:of order|about k).*", text) == []
