"""Predict mode accepts the answer that the definitions give, as the learner reads it, and no other."""

import re

import pytest

import stretchscope as ss
from engine.pivots import search_from
from stretchscope.scenes import questions
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.text import Voice, who
from tests import reference
from tests.awkward import generated

GRAPH = generated("dense", 24, 1, range(1, 12))
VOICE, WEIGHTS = Voice(GRAPH), reference.weight_matrix(GRAPH)
D = reference.all_distances(WEIGHTS)


@pytest.fixture(scope="module")
def oracle():
    return ss.build(GRAPH, "spanner-table", 4, seed=1)


@pytest.fixture(scope="module")
def classic():
    return ss.build(GRAPH, "thorup-zwick", 2, samples=[range(0, 24, 3)])


def accepted(question):
    return [question.options[i] for i in question.answers]


def test_every_nearest_member_is_a_right_pivot(oracle):
    members, counts = oracle.samples["S0"], set()
    h, p = reference.pivots(D, members)
    for v in set(range(GRAPH.n)) - set(members):
        found = oracle.tiers[0].pivots
        question = questions.pivot_question(VOICE, [], found, "S", search_from(GRAPH, v))
        assert sorted(question.answers) == [w for w in members if D[v, w] == h[v]]
        assert f"is {who(p[v])}, at {h[v]:g}" in question.why
        assert question.remarks == {w: f"{who(w)} is at {D[v, w]:g}." for w in members}
        counts.add(len(question.answers))
    assert counts >= {1, 2}


def test_an_edge_stays_if_the_subgraph_has_it(oracle):
    kept = reference.subgraph(WEIGHTS, oracle.samples["S0"]) < reference.INF
    for x, y in GRAPH.edges.tolist():
        question = questions.edge_question(VOICE, oracle.tiers[0], x, y)
        assert accepted(question) == ["It stays" if kept[x, y] else "It is dropped"]
    assert kept.any()


def test_yes_means_that_the_bunch_holds_the_pivot(classic):
    [part], chain = classic.parts, reference.chain(classic.samples, "", range(GRAPH.n), 2)
    bunches, limits = reference.bunches(D, chain), [reference.pivots(D, chain[1])[0]]
    for test in (part.query(u, v)[0] for u in (1, 2) for v in range(3, GRAPH.n)):
        question = questions.membership_question(VOICE, part, test, search_from(GRAPH, test.pivot))
        assert accepted(question) == ["Yes" if test.a in bunches[0][test.b] else "No"]
        assert f"is {D[test.a, test.b]:g} from {who(test.b)}" in question.text
        assert f"h₁({who(test.b)}) = {limits[0][test.b]:g}." in question.text


def test_the_level_is_the_first_graph_to_hold_the_path(oracle):
    hosts = {
        tier.graph_name: reference.subgraph(WEIGHTS, tier.pivots.members) for tier in oracle.tiers
    } | {"G": WEIGHTS}
    firsts = set()
    for v in range(1, GRAPH.n):
        told = oracle.explain(0, v)
        path = list(told.shortest_path)
        first = next(x for x, host in hosts.items() if reference.walk_length(host, path) == D[0, v])
        question = hierarchy_show(VOICE, oracle, told).scenes[0].question
        assert accepted(question) == [first]
        assert question.why.endswith(f"{first} has all {len(path) - 1}.")
        for name, lacking in re.findall(r"(\S+) lacks (\d+)", question.why):
            assert (hosts[name][path[:-1], path[1:]] == reference.INF).sum() == int(lacking)
        firsts.add(first)
    assert len(firsts) > 1


def test_the_tables_shown_are_enough_to_run_the_query(classic):
    def entries(cell):
        return {int(w): float(x) for w, x in re.findall(r"⟦(\d+)⟧\u00a0(\d+)", cell)}

    def run(ours, theirs):
        for i in range(2):
            [(pivot, h)], bunch = entries(ours.rows[i][1]).items(), entries(theirs.rows[i][2])
            if pivot in bunch:
                return h + bunch[pivot]
            ours, theirs = theirs, ours
        return reference.INF

    estimates = reference.estimates(classic)
    for v in range(2, GRAPH.n):
        question = questions.estimate_question(VOICE, classic, classic.explain(1, v))
        by_hand = min(run(*question.blocks), run(*question.blocks[::-1]))
        assert question.answers == [by_hand] == [estimates[1, v]]
    assert (estimates[1] > D[1]).any()


def test_the_far_routes_legs_are_named_rightly(oracle):
    (h, p), estimates = (
        reference.pivots(D, oracle.tiers[-1].pivots.members),
        reference.estimates(oracle),
    )
    told = [oracle.explain(u, v) for u in range(2) for v in range(2, GRAPH.n)]
    far = [each for each in told if oracle.parts[each.winner] is oracle.far]
    for each in far:
        question, u, v = questions.estimate_question(VOICE, oracle, each), each.u, each.v
        legs = (u, p[u], h[u]), (p[u], p[v], estimates[u, v] - h[u] - h[v]), (p[v], v, h[v])
        assert question.blocks[0].rows == [[f"{who(a)} to {who(b)}", f"{x:g}"] for a, b, x in legs]
        assert question.answers == [estimates[u, v]]
    assert far
