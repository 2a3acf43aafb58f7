"""Practice: each task's data against the definitions. The browser's tests play it."""

import json
from itertools import combinations

import pytest

from engine.build import MAX_SEED
from stretchscope.course.practice import EXERCISES, exercise_steps, practice_show
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.payload import show_json
from tests import printed, reference
from tests.course.solutions import PROOFS, Sheet
from tests.engine.test_spanners import weighted_by_the_rules

DRAWN = [name for name in EXERCISES if name != "budget"]  # which test_budget.py plays
SEEDS = [
    pytest.param(range(5), id="few"),
    pytest.param(range(5, 200), id="many", marks=pytest.mark.slow),
]


def sheet_of(name, instance):
    [step] = exercise_steps(name, instance)
    return Sheet(name, scene_of(step, {}))


def accepts(asked, picks):
    """Whether these picks, and no more, end the round without a mistake."""
    right = {move.pick: move for move in asked.moves if move.right}
    in_order = all(p in right and {*right[p].needs} <= {*picks[:i]} for i, p in enumerate(picks))
    return in_order and len(picks) == (1 if asked.any_one else len(right))


def possible_picks(sheet, asked):
    if asked.kind == "option":
        return [(i,) for i in range(len(asked.options))]
    if asked.kind == "edge":
        return [*map(tuple, sheet.graph.edges.tolist())]
    return [*combinations(sheet.everyone, len(asked.moves[0].pick))]


def words(task):
    yield task.moral
    for asked in task.rounds:
        yield from (asked.text, asked.closing, *asked.options)
        for move in asked.moves:
            yield from (move.says, move.note, move.nudge, *move.needs.values())


@pytest.mark.parametrize("seeds", SEEDS)
@pytest.mark.parametrize("name", DRAWN)
def test_the_definition_is_accepted_and_nothing_else(name, seeds):
    graphs, checked = set(), 0
    for seed in seeds:
        sheet = sheet_of(name, seed)
        graphs.add(sheet.graph.fingerprint)
        for asked, picks in zip(sheet.rounds, sheet.answers, strict=True):
            hints = {move.pick: move.says for move in asked.moves}
            for answer in [[pick] for pick in picks] if asked.any_one else [picks]:
                assert accepts(asked, answer)
                assert not (answer and accepts(asked, answer[:-1]))
                for wrong in set(possible_picks(sheet, asked)) - set(picks):
                    assert not accepts(asked, [*answer[:-1], wrong])
                    assert not accepts(asked, [*answer, wrong])
                    assert hints.get(wrong, asked.otherwise)
            if asked.closing:
                assert accepts(asked, picks[::-1]) == (name != "cluster")
                assert all(move.nudge for move in asked.moves if move.right)
        for text in words(sheet.scene.task):
            for said, true in printed.comparisons(text):
                assert true, (seed, said)
                checked += 1
        PARTICULARS.get(name, lambda _: None)(sheet)
    assert len(graphs) == len(seeds)
    assert checked >= len(seeds)


def no_tied_pivot(sheet):
    for asked in sheet.rounds:
        away = sheet.d[sheet.drawn("end", asked)[0], sheet.drawn("sample")]
        assert len(set(away)) == len(away) and away.min() > 0


def one_order_only(sheet):
    [picks], [w] = sheet.answers, sheet.drawn("end")
    assert len({sheet.d[w, v] for (v,) in picks}) == len(picks) >= 5
    for i in range(len(picks) - 1):
        assert not accepts(sheet.rounds[0], [*picks[:i], picks[i + 1], picks[i], *picks[i + 2 :]])


def an_end_is_near_the_earlier_set(sheet):
    [(first,)], (u, v) = sheet.answers[-1], sheet.drawn("end")
    sets = [sheet.drawn("sample", asked) for asked in sheet.rounds[:-1]]
    host = reference.subgraph(sheet.weights, sets[first]) if sets[first:] else sheet.weights
    h, _ = reference.pivots(reference.all_distances(host), sets[first - 1])
    assert first and 0 < min(h[u], h[v]) <= sheet.d[u, v]


def only_logic_orders_the_lines(sheet):
    [asked] = sheet.rounds
    needs = {
        asked.options[move.pick[0]]: {asked.options[i] for (i,) in move.needs}
        for move in asked.moves
        if move.right
    }
    assert needs in [{line: {[*book][i] for i in book[line]} for line in book} for book in PROOFS]
    assert len(set(asked.options)) == len(needs) + 3


def the_worst_is_what_the_oracle_answers(sheet):
    pair, [samples] = tuple(sheet.drawn("end")), sheet.answers
    estimates = reference.chain_estimates(sheet.weights, [sheet.everyone, samples[0]])
    assert estimates[pair] == sheet.worst >= 1.8 * sheet.d[pair]
    assert f"The worst estimate is {sheet.worst:.0f}," in sheet.scene.task.moral
    assert len(samples) <= 4


def the_round_is_the_spanners_second(sheet):
    first, second = (sheet.drawn("sample") + sheet.drawn("member"), sheet.drawn("sample"))
    spanner, looked_at = weighted_by_the_rules(sheet.graph, 3, {"C1": first, "C2": second})
    [undecided] = (layer.edges for layer in sheet.scene.panels[0].layers if layer.role == "graph")
    assert undecided.sum() == looked_at[1]
    marked = {pick for picks in sheet.answers[1::2] for pick in picks}
    assert marked <= {tuple(sheet.graph.edges[e]) for e in spanner}
    for asked in sheet.rounds:
        [v] = sheet.drawn("end", asked)
        sheet.doors(v)
        assert sheet.centre[v] not in second
        assert len(set(sheet.weights[v, sheet.undecided])) == len(sheet.undecided) > 1


PARTICULARS = {
    "spanner": the_round_is_the_spanners_second,
    "pivots": no_tied_pivot,
    "cluster": one_order_only,
    "tier": an_end_is_near_the_earlier_set,
    "proof": only_logic_orders_the_lines,
    "adversary": the_worst_is_what_the_oracle_answers,
}


def test_the_tier_is_not_always_the_same():
    assert {sheet_of("tier", seed).answers[-1][0] for seed in range(20)} == {(1,), (2,), (3,)}


@pytest.mark.parametrize("name", DRAWN)
def test_a_show_needs_no_server(name):
    show, voice = practice_show(name, MAX_SEED, {}, free=False)
    [scene] = json.loads(show_json(show, small_drawing(voice)))["scenes"]
    assert scene["task"]["rounds"] and not scene["controls"]
