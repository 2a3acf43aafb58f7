"""Whatever a page says is true as printed, on graphs chosen to make it false."""

import itertools
import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stretchscope as ss
from engine.notation import figures, number, rising
from engine.survey import survey
from stretchscope.charts import stretch, theory
from stretchscope.cli.report import as_text
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.construction import construction_show
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.overview import overview_show, picking_show
from stretchscope.scenes.text import Voice
from stretchscope.scenes.versus import versus_show
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study
from tests import printed, reference
from tests.awkward import SHAPES, generated, seeds
from tests.scenes.test_scenes import shows

AWKWARD_WEIGHTS = [
    (0.1, 0.2, 0.3, 0.7),
    (0, 0, 0.25, 1, 1),
    (1 / 3, 2 / 3, 1, math.sqrt(2)),
    (10_000, 10_000.0001, 9_999.99999, 5_000.00004),
    (1, 1 + 1e-13, 2 - 1e-15, 1e-12),
    (1e17 / 3, 1e16, 12_345_678.901234),
    (1,),
]
awkward_graphs = st.builds(
    generated, st.sampled_from(SHAPES), st.integers(1, 14), seeds, st.sampled_from(AWKWARD_WEIGHTS)
)


def said(*all_shows):
    return [text for show in all_shows for scene in show.scenes for text in printed.texts(scene)]


def assert_true_as_printed(texts):
    for text in set(texts):
        assert [claim for claim, true in printed.comparisons(text) if not true] == [], text
        assert not re.search(r"\b(inf|nan)\b|✗", text), text


@pytest.mark.parametrize(
    ("text", "truths"),
    [
        ("so 0.3 is below 0.3.", [False]),
        ("here 10,000 < 10,000 ✓", [False]),
        ("2·3 + 5 = 11 ≤ 3·4 = «walk:13»", [True, True, False]),
        ("4 ≥ max(3, 4.5).", [False]),
        ("0.3333333 + 0.3333333 = 0.6666667", [False]),
        ("2·h(u) + 3 ≤ 3·d = 12, and 2k−1 = 5", []),
        ("it is 2 from ⟦1⟧, less than its 2 to A₁", [False]),
    ],
)
def test_the_reader_with_a_pencil(text, truths):
    assert [true for _, true in printed.comparisons(text)] == truths


@pytest.mark.parametrize("method", ss.METHODS)
@settings(max_examples=14)
@given(awkward_graphs, st.integers(0, 2), st.booleans(), seeds)
def test_every_page_is_true_as_printed(method, graph, extra_k, by_hand, seed):
    chosen, rng = ss.METHODS[method], np.random.default_rng(seed)
    k = chosen.least_k + extra_k
    graph = graph.without_weights() if chosen.unweighted else graph
    chain = chosen.sample_names(chosen.plan(graph, k))
    members = tuple(rng.permutation(graph.n)[: rng.integers(1, graph.n + 1)].tolist())
    samples = {str(rng.choice(chain)): members} if by_hand and chain else {}
    study = make_study(graph, Settings(method=method, k=k, seed=seed, samples=samples))
    oracle, (u, v) = study.oracle, rng.integers(graph.n, size=2).tolist()
    pages = [*shows(study, u, v), *shows(study, v, v), overview_show(graph, k, "")]
    pages += [picking_show(oracle, chain, key, by_hand, study.survey) for key in chain[:1]]
    terminal = as_text(oracle, oracle.explain(u, v))
    assert_true_as_printed([*said(*pages), stretch.verdict(study.survey), terminal])


def test_a_tie_between_decimals_is_a_tie():
    graph = ss.Graph.from_edges([("s", "b", 0.1), ("b", "a", 0.2), ("a", "t", 0.3)])
    study = make_study(graph, Settings(method="thorup-zwick", k=2, samples={"A1": (0,)}))
    assert study.oracle.parts[0].clusters[0].bunch(2) == [(2, 0), (1, 0.2)]
    assert study.oracle.distance(0, 3) == 0.6
    texts = said(*shows(study, 3, 2))
    assert any("0.3 is not below 0.3" in text for text in texts)
    assert sum(len([*printed.comparisons(text)]) for text in texts) > 20


@pytest.mark.parametrize("method", [name for name, x in ss.METHODS.items() if not x.unweighted])
@settings(max_examples=15)
@given(st.sampled_from(SHAPES), st.sampled_from([10, 100, 10**6]), seeds)
def test_decimals_give_the_oracle_of_their_whole_multiple(method, shape, scale, seed):
    whole = generated(shape, 20, seed, weights=(0, 1, 2, 3, 4, 7))
    small = ss.Graph.from_arrays(whole.labels, whole.edges, whole.weights / scale)
    one, other = (ss.build(graph, method, 3 + seed % 3, seed) for graph in (whole, small))
    for ours, theirs in zip(one.structures, other.structures, strict=True):
        for a, b in zip(ours.pivots, theirs.pivots, strict=True):
            assert np.array_equal(a.pivot, b.pivot)
        for a, b in zip(ours.clusters, theirs.clusters, strict=True):
            assert all([(w, d / scale) for w, d in a.bunch(v)] == b.bunch(v) for v in range(20))
    for field in ("distance", "estimate", "bound"):
        assert np.array_equal(getattr(survey(one), field) / scale, getattr(survey(other), field))
    for u, v in itertools.pairwise(one.answerable.tolist()):
        assert (one.distance(u, v) / scale, one.path(u, v)) == (
            other.distance(u, v),
            other.path(u, v),
        )


def test_numbers_get_the_digits_that_a_comparison_needs():
    assert [number(x) for x in (10_000.0001, 1 / 3, 12_345_678.901234, 1e-12, 1e15)] == [
        *("10,000.0001", "0.3333333", "12,345,679", "1e-12", "1e+15")
    ]
    assert figures(10_000.0000001, 10_000.0000002) == ["10,000.0000001", "10,000.0000002"]
    assert rising(0.1 + 0.2, 0.3) == ["0.3", "0.3"]
    assert rising(1 + 1e-8 / 3, 1) == ["1.000000003", "1"]


def test_the_route_that_a_proof_describes_is_within_d():
    graph = sample_graph("geometric", 3)
    oracle, weights = ss.build(graph), reference.weight_matrix(graph)
    birch_cress = graph.index("Birch"), graph.index("Cress")
    described = 0
    for u, v in [birch_cress, *itertools.combinations(range(0, 64, 5), 2)]:
        told = oracle.explain(u, v)
        for claim in (claim for claim in told.proof.claims if "follow the path" in claim.reason):
            (_, along), (_, off) = claim.walks
            host = reference.weight_matrix(oracle.structures[told.proof.part].blueprint.graph)
            assert along[0] == {"u": u, "v": v}[claim.left.symbols[3]]
            assert off[-1] in oracle.tiers[told.tier - 1].pivots.members
            route = [*along, *off[1:]]
            assert reference.walk_length(host, route) == claim.right.value <= told.distance
            assert reference.walk_length(weights, route) == claim.right.value
            described += 1
    assert described > 40


def construction(graph, **chosen):
    study = make_study(graph, Settings(**chosen))
    return " ".join(said(construction_show(Voice(graph), study.oracle, study.steps)))


def test_a_time_includes_reading_the_edges():
    assert "m + n^(1.615)" in construction(
        sample_graph("geometric", 3), method="spanner-table", k=8
    )


@pytest.mark.parametrize("samples", [{"S0": (1, 2)}, {"S2": tuple(range(30))}])
def test_sets_chosen_by_hand_are_not_explained_by_formulas(samples):
    graph = sample_graph("geometric", 3)
    oracle = ss.build(graph, samples=samples)
    levels = " ".join(said(hierarchy_show(Voice(graph), oracle, oracle.explain(0, 9))))
    assert not re.search(r"n\^\(1−x|Theorem 1 picks", construction(graph, samples=samples) + levels)


def test_k_1_is_not_blamed_on_the_size_of_the_graph():
    assert "this small" not in construction(sample_graph("helsinki", 1), method="thorup-zwick", k=1)


def test_old_and_new_credit_the_added_error_and_know_of_no_path():
    graph = generated("islands", 12, 0, weights=(1,))
    apart = int(np.flatnonzero(graph.components != graph.components[0])[0])
    old, new = ss.build(graph, "wulff-nilsen"), ss.build(graph, "additive-2")
    text = " ".join(said(versus_show(Voice(graph), old, new, 0, apart)))
    assert "the shortcuts alone leave k′ at 1" in text
    assert "no path joins the pair" in text
    assert "no edge of the path" not in text


def test_a_pair_at_distance_0_has_no_stretch():
    graph = ss.Graph.from_edges([("a", "b", 0), ("b", "s", 2)])
    found = survey(ss.build(graph, "parameterized", 1, subset=[2]))
    assert "no stretch for 1 pair with d = 0" in stretch.verdict(found)
    assert "1.00 on average" in stretch.verdict(found)


def test_the_best_bounds_carry_their_errors():
    assert theory.best(2, 1.8, True).named(2) == "Baswana–Gaur–Sen–Upadhyay (added error 14)"
    assert theory.best(2, 1.8, True).time(2, 1.8) == pytest.approx(23 / 12)
    assert theory.best(4, 1.8, True).named(4) == "Theorem 6 (added error 6)"
    assert [theory.best(k, 2, False).name for k in (3, 4)] == ["Baswana–Kavitha", "Theorem 2"]
