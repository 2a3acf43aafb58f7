"""The budget game: its prices, the player's sums, the engine's measured work, and the exercise."""

import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from engine.budget import Budget
from stretchscope import player
from stretchscope.course.practice import practice_show
from stretchscope.graphs.generators import nearest_pairs
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost.budget import VERTICES, buildable, game, prices
from stretchscope.scenes.cost.trials import trials, with_sizes
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.model import Scene, Show
from stretchscope.scenes.payload import show_json
from tests import reference


@pytest.mark.parametrize("k", [3, 4, 5])
def test_the_best_sizes_are_well_inside_the_sliders(k):
    for n in VERTICES:
        offered = prices(n, k)
        best = min(offered.best, key=Budget(n, k).work)
        assert set(best) <= set(offered.sizes[5:-5])


@pytest.mark.parametrize(("k", "sizes"), [(3, (11,)), (3, (28, 7)), (4, (40, 15, 6))])
def test_the_prediction_is_near_the_measured_work(k, sizes):
    budget, reported = Budget(300, k), []
    [trial] = trials(300, k, [sizes], reported.append)
    *tiers, last, sets = np.mean(trial.parts, axis=0) / budget.parts(sizes)
    assert all(0.3 < ratio < 1.1 for ratio in tiers)  # their edges are predicted by an upper bound
    assert last == pytest.approx(1, abs=0.2) and sets == pytest.approx(1)
    assert np.mean(trial.classic) == pytest.approx(budget.classic, rel=0.15)
    assert reported == pytest.approx(np.arange(1, 7) / 6)


def test_a_trial_counts_all_the_work_and_every_pair():
    graph, sizes = nearest_pairs(60, 60 * 59 // 2), (12, 5)
    [trial] = trials(60, 3, [sizes], lambda _: None)
    oracles = [with_sizes(graph, 3, sizes, seed) for seed in range(3)]
    assert all(tuple(len(o.samples[name]) for name in ("S0", "S1")) == sizes for o in oracles)
    assert np.sum(trial.parts, axis=1) * graph.m == pytest.approx([o.total_work for o in oracles])
    d, pairs = reference.all_distances(reference.weight_matrix(graph)), np.triu_indices(60, 1)
    worst = max((o.distances(*pairs) / d[pairs]).max() for o in oracles)
    assert trial.worst_stretch == pytest.approx(worst) and 1 < worst <= 5


def builds_for(order):
    keys = []
    choices = Choices({"build": order}, slowly=lambda key, _: keys.append(key) or [])
    buildable(choices, game(3, (300, 4), most_sets=3))
    return keys


def test_a_build_waits_its_turn():
    assert builds_for((3, 300, 28, 3)) == [("budget", 3, 300, 28, 3)]


@pytest.mark.parametrize(
    "order",
    [
        (3, 300),
        (4, 300, 11),
        (3, 301, 11),
        (3, 10**4, 11),
        (3, 300, 7, 28),
        (3, 300, 7, 7),
        (3, 300, 45),
        (3, 300, 0),
        (3, 300, 9, 8, 7, 6),
    ],
    ids=str,
)
def test_nothing_is_built_that_the_game_cannot_have_asked_for(order):
    assert builds_for(order) == []


def in_node(played, script):
    """`script` has a `bill` for the game, and a `say` that adds to the result."""
    if not (node := shutil.which("node")):
        pytest.skip("There is no Node on PATH")
    _, voice = practice_show("budget", 0, {})
    show = show_json(Show("", [Scene("", "", [], game=played)]), small_drawing(voice))
    program = f"""import {{ Bill }} from "{Path(player.__file__).with_name("bill.js").as_uri()}";
        const bill = new Bill({json.dumps(json.loads(show)["scenes"][0]["game"])}, {{}});
        const said = [], say = (x) => said.push(x);
        {script};
        console.log(JSON.stringify(said));"""
    command = [node, "--input-type=module"]
    return json.loads(subprocess.check_output(command, input=program, encoding="utf-8"))


@pytest.mark.parametrize("k", [3, 5])
def test_the_players_bill_is_the_models_after_any_move(k):
    said = in_node(
        game(k, (300, 4)),
        """let x = 1;
        const draw = (below) => (x = (x * 48271) % 2147483647) % below;
        const resize = () => bill.resize(draw(bill.places.length), draw(bill.prices.sizes.length));
        const moves = [resize, resize, () => bill.add(), () => bill.remove(), () => bill.setGraph(draw(7))];
        for (let i = 0; i < 1000; i++) {
          moves[draw(5)]();
          say([bill.prices.n, bill.sizes, bill.parts.map((p) => p.share * p.looks)]);
        }""",
    )
    assert {len(sizes) for _, sizes, _ in said} == {1, 2, 3, 4, 5, 6}
    for n, sizes, parts in said:
        assert sizes == sorted(set(sizes), reverse=True)
        assert parts == pytest.approx(Budget(n, k).parts(sizes), rel=1e-6)


def test_a_best_that_was_shown_never_becomes_the_learners_own():
    [revealed, score] = in_node(
        game(3, (10**6, 4)),
        """bill.resize(0, 9);
        bill.reveal();
        say(bill.sizes);
        bill.remove();
        bill.remove();
        bill.prices.sizes.forEach((_, place) => bill.resize(0, place));
        say(bill.score(1))""",
    )
    budget = Budget(10**6, 3)
    assert revealed == [*budget.best(3)[2]] and score["shown"]
    assert score["own"] == pytest.approx(budget.work([10]))
    assert score["work"] == pytest.approx(budget.work(budget.best(1)[0]))


def test_each_exercise_can_be_met_with_round_sizes_but_not_with_one_set():
    games = [practice_show("budget", seed, {}, free=False)[0].scenes[0].game for seed in range(20)]
    for played in games:
        [offered] = played.prices
        work = Budget(offered.n, played.k).work
        best = min(offered.best, key=work)
        assert work([int(float(f"{size:.0e}")) for size in best]) <= played.goal
        assert min(work([size]) for size in offered.sizes) > played.goal
    assert len({(played.k, played.start) for played in games}) >= 15
