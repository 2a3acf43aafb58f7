"""Practice: what the learner is shown and told about each move, against the definitions."""

import re

import numpy as np
import pytest

from engine.notation import sub
from stretchscope.scenes.text import who
from tests import reference
from tests.course.test_practice import DRAWN, sheet_of


def moves(asked):
    return ((*move.pick, move) for move in asked.moves)


def assert_heights(layers, h):
    tags = [(v, tag) for layer in layers for v, tag in layer.tags.items() if "=" in tag]
    assert tags and all(float(tag.split("=")[1]) == h[v] for v, tag in tags)


def sample_heights(sheet, asked=None):
    return reference.pivots(sheet.d, sheet.drawn("sample", asked))[0]


def pivots(sheet):
    members, h = sheet.drawn("sample"), sample_heights(sheet)
    for asked in sheet.rounds:
        [v] = sheet.drawn("end", asked)
        for w, move in moves(asked):
            assert ("is not in S" in move.says) == (w not in members)
            assert (f" {sheet.d[v, w]:g}, and" in move.says) == (w in members)
            assert ("is nearer" in move.says) == (w in members and sheet.d[v, w] > h[v])
            if move.right:
                assert move.note == f"p({who(v)}) = {who(w)}, h({who(v)}) = {h[v]:g}"
                assert_heights(move.layers, h)


def bunch(sheet):
    [v], chain = sheet.drawn("end"), [*sheet.chain, []]
    for i, asked in enumerate(sheet.rounds):
        h, p = reference.pivots(sheet.d, chain[i + 1])
        for w, move in moves(asked):
            away = sheet.d[v, w] if w in chain[i] else np.nan
            assert (f"is not in A{sub(i)}" in move.says) == (w not in chain[i])
            assert ("which is exactly" in move.says) == (away == h[v])
            assert (f"but {who(p[v])} of A{sub(i + 1)} is nearer" in move.says) == (away > h[v])
            assert (f"as {away:g} < {h[v]:g}" in move.says) == (away < h[v] < np.inf)


def cluster(sheet):
    [w], h = sheet.drawn("end"), sample_heights(sheet)
    assert_heights(sheet.scene.panels[0].layers, h)
    for v, move in moves(sheet.rounds[0]):
        assert ("is in A₁" in move.says) == (h[v] == 0)
        assert (f"{sheet.d[w, v]:g} is not below {h[v]:g}" in move.says) == (
            0 < h[v] <= sheet.d[w, v]
        )
        assert (f"{sheet.d[w, v]:g} < {h[v]:g}" in move.says) == (sheet.d[w, v] < h[v])


def assert_edge_test(sheet, h, x, y, says):
    [(length, *limits)] = re.findall(r"(\d+) [<≥] max\((\d+), (\d+)\)", says)
    assert (int(length), sorted(map(int, limits))) == (sheet.weights[x, y], sorted(h[[x, y]]))


def subgraph(sheet):
    [asked], [kept], h = sheet.rounds, sheet.answers, sample_heights(sheet)
    assert_heights(sheet.scene.panels[0].layers, h)
    assert f"keeps {len(kept)} of the {sheet.graph.m} edges" in asked.closing
    for x, y, move in moves(asked):
        length, (low, high) = sheet.weights[x, y], sorted(h[[x, y]])
        assert_edge_test(sheet, h, x, y, move.says)
        assert ("stays" in move.says) == (length < high)
        assert ("One end is enough" in move.says) == (low <= length < high)
        assert ("Equal is not enough" in move.says) == (length == high)
        assert ("An edge into S" in move.says) == (low == 0 and length > high)


def tier(sheet):
    *tiers, last = sheet.rounds
    for asked, dropped in zip(tiers, sheet.answers, strict=False):
        assert_heights(asked.layers, h := sample_heights(sheet, asked))
        assert (f"drops {len(dropped)} edge" if dropped else "holds the whole") in asked.closing
        for x, y, move in moves(asked):
            assert_edge_test(sheet, h, x, y, move.says)
            assert move.says.split()[1] == ("drops" if (x, y) in dropped else "keeps")
    [(first,)], d = sheet.answers[-1], sheet.d[tuple(sheet.drawn("end"))]
    assert f"puts S{sub(first - 1)} within d = {d:g} " in sheet.scene.task.moral
    for j, move in moves(last):
        assert ("lacks part of the path" in move.says) == (j < first)


def query(sheet):
    pair, bunches = sheet.drawn("end"), reference.bunches(sheet.d, sheet.chain)
    for v, table in zip(pair, sheet.scene.blocks, strict=False):
        assert table.title == f"{who(v)} stores"
        for row, members, level in zip(table.rows, sheet.chain, bunches, strict=True):
            h, p = reference.pivots(sheet.d, members)
            assert row[1] == f"{who(p[v])}\u00a0{h[v]:g}"
            stored = {f"{who(w)}\u00a0{x:g}" for w, x in level[v].items()}
            assert set(row[2].split(", ")) == (stored or {"empty"})
    tests = [asked for asked in sheet.rounds if "What does the test find" in asked.text]
    assert len(tests) == 5
    for asked in tests:
        i, pivot, b = map(int, re.search(r"level (\d): ⟦(\d+)⟧.*⟦(\d+)⟧", asked.text).groups())
        [right], hit = (move for move in asked.moves if move.right), pivot in bunches[i][b]
        assert asked.options[right.pick[0]].startswith("A hit" if hit else "A miss")
        assert right.says == f"{who(pivot)} is {'in' if hit else 'not in'} B{sub(i)}({who(b)})."


def spanner(sheet):
    sampled = sheet.drawn("sample")
    for joining, keeping, kept in zip(
        sheet.rounds[::2], sheet.rounds[1::2], sheet.answers[1::2], strict=True
    ):
        [v] = sheet.drawn("end", joining)
        doors = sheet.doors(v)
        for i, move in [*moves(joining)][:-1]:
            centre = int(re.search(r"\d+", joining.options[i])[0])
            assert ("is not sampled" in move.says) == (centre not in sampled)
            assert ("No undecided edge" in move.says) == (centre in {*sampled} - doors.keys())
            if centre in doors.keys() & sampled:
                assert re.search(r"at (\d+)", move.says)[1] == f"{doors[centre][0]:g}"
        linked = {sheet.centre[sum(pair) - v] for pair in kept}
        reached = [w for w in sheet.undecided if sheet.centre[w] in linked]
        assert f"drops {len(reached) - len(kept) or 'none'}." in keeping.closing
        for x, y, move in moves(keeping):
            w = x + y - v
            assert ("decided in round 1" in move.says) == (w not in sheet.undecided)
            assert ("is not reached" in move.says) == (w in {*sheet.undecided} - {*reached})
            assert (" drops " in move.says) == (w in reached and (x, y) not in kept)


def proof(sheet):
    [asked] = sheet.rounds
    for i, move in moves(asked):
        sides = re.split(" [≤<=] ", asked.options[i])
        [said] = re.findall(r"[Hh]ere (\d+) . (\d+)\.", move.says)
        assert [*map(int, said)] == [*map(sheet.evaluate, sides)]


def adversary(sheet):
    u, v = sheet.drawn("end")
    d = sheet.d[u, v]
    assert f"a stretch of {sheet.worst / d:.2f}." in sheet.scene.task.moral
    for *sample, move in moves(sheet.rounds[0]):
        h, p = reference.pivots(sheet.d, sample)
        runs = [d if d < h[b] else h[b] + sheet.d[p[b], a] for a, b in ((u, v), (v, u))]
        assert "the runs return {:g} and {:g}.".format(*runs) in move.says
        assert ("another sample pushes it" in move.says) == (d < min(runs) < sheet.worst)
        blamed = [int(x) for x in re.findall(r"more than \d+ from ⟦(\d+)⟧", move.says)]
        assert blamed == [x for x in (u, v) if d < h[x]][:1]
        for w in map(int, re.findall(r"⟦(\d+)⟧ lies on the shortest path", move.says)):
            assert w in sample and w in sheet.path(u, v)


CHECKS = {
    f.__name__: f
    for f in (pivots, bunch, cluster, subgraph, tier, query, spanner, proof, adversary)
}


@pytest.mark.parametrize("name", DRAWN)
def test_each_figure_and_reason_is_the_true_one(name):
    for instance in range(5):
        CHECKS[name](sheet_of(name, instance))
