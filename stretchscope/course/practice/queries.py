"""The exercise in running a query: both runs, test by test."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from engine.bunches import BunchOracle, Lookup, construct_bunches
from engine.notation import sub
from engine.samples import Sampler
from engine.steps import Blueprint, drain
from stretchscope.course.practice.board import Board, N, levels, posed
from stretchscope.scenes.model import Code, Layer, Move, Round, Scene, Table, Task, ends, walk
from stretchscope.scenes.text import tint, who

SIZES = (5, 2)  # of A₁ and A₂
_CODE = Code(
    "One run, from u",
    [
        "for i = 0, 1, 2:",
        "  if pᵢ(u) is in Bᵢ(v):",
        "    return hᵢ(u) + d(pᵢ(u), v)",
        "  swap u and v",
    ],
)


def oracle_on(board: Board) -> BunchOracle:
    given = {f"A{i}": board.order[:size] for i, size in enumerate(SIZES, 1)}
    part = Blueprint("", board.graph, "G", len(SIZES) + 1)
    return drain(construct_bunches(part, np.arange(N), Sampler(N, 0, given)))


def clear_pairs(board: Board) -> list[tuple[int, int]]:
    """Pairs outside A₁ whose pivots differ on every level, and whose bunches hang on no tie."""
    clear = [v for v in board.order[SIZES[0] :] if all(board.clear_cut(v, s) for s in SIZES)]
    nearest = [board.d[board.order[:size]].argmin(axis=0) for size in SIZES]
    return [(u, v) for u, v in combinations(clear, 2) if all(p[u] != p[v] for p in nearest)]


def query(board: Board) -> Scene | None:
    if not (pairs := clear_pairs(board)):
        return None
    oracle = oracle_on(board)
    for u, v in pairs:
        runs = oracle.query(u, v), oracle.query(v, u)
        answers = [int(run[-1].estimate) for run in runs]
        if sorted(map(len, runs)) == [2, 3] and len({*answers, int(board.d[u, v])}) == 3:
            rounds = [each for run in runs for each in _run(board, oracle, run)]
            d, best = board.d[u, v], min(answers)
            return posed(
                board,
                "",
                [*levels(oracle.pivots[1:]), ends(u, v)],
                Task(
                    [*rounds, _estimate(board, oracle, u, v, answers)],
                    f"The estimate is {best} and the distance is {d}. With k = 3 the promise is "
                    f"5·d, and indeed {best} ≤ 5·{d}.",
                ),
                *(_stored(oracle, end) for end in (u, v)),
                _CODE,
            )
    return None


def _stored(oracle: BunchOracle, v: int) -> Table:
    rows = [
        [
            str(i),
            f"{who(pivots.pivot[v])}\u00a0{pivots.h[v]:.0f}",
            ", ".join(f"{who(w)}\u00a0{d:.0f}" for w, d in clusters.bunch(v)) or "empty",
        ]
        for i, (pivots, clusters) in enumerate(zip(oracle.pivots, oracle.clusters, strict=True))
    ]
    return Table(f"{who(v)} stores", ["i", "pᵢ, hᵢ", "Bᵢ, with distances"], rows)


def _run(board: Board, oracle: BunchOracle, run: list[Lookup]) -> Iterator[Round]:
    lead = f"Run from {who(run[0].a)}"
    for test in run:
        i, pivot = test.level, test.pivot
        yield Round(
            f"{lead}, level {i}: which vertex is looked up? Use the stored tables.",
            "vertices",
            [_looked_up(oracle, test, w) for w in range(N)],
            clears=True,
        )
        yield Round(
            f"{lead}, level {i}: {who(pivot)} is looked up in {who(test.b)}'s table. "
            "What does the test find?",
            "option",
            _outcomes(board, oracle, test),
            ["A hit: return", "A miss: swap, and go up a level"],
        )
    hit = run[-1]
    h, onward, total = int(hit.h), int(hit.onward), int(hit.estimate)
    wrong = {
        2 * h: f"That is the way from {who(hit.a)} to the pivot twice. Go on to {who(hit.b)}.",
        h + int(oracle.pivots[hit.level].h[hit.b]): f"That adds {who(hit.b)}'s way to its own "
        f"pivot. The walk goes through {who(hit.pivot)}.",
        int(board.d[hit.a, hit.b]): "That is the true distance, which neither table holds.",
        h: f"That is only the way from {who(hit.a)} to {who(hit.pivot)}.",
        onward: f"That is only the way from {who(hit.pivot)} to {who(hit.b)}.",
    }
    says = (
        f"From {who(hit.a)} by way of {who(hit.pivot)} to {who(hit.b)}: {h} + {onward} = {total}."
    )
    yield _numbers(
        f"{lead}: what does it return?",
        total,
        says,
        wrong,
        note=f"**{lead} returns {total}**",
    )


def _looked_up(oracle: BunchOracle, test: Lookup, w: int) -> Move:
    i, a, b = test.level, test.a, test.b
    name = f"p{sub(i)}({who(a)})"
    if w == test.pivot:
        layers = [
            walk("to pivot", "way to the pivot", oracle.pivots[i].path_from(a)),
            Layer("hit", "looked up", [w]),
        ]
        return Move((w,), f"It is {name} = {who(w)}.", right=True, layers=layers)
    if w == oracle.pivots[i].pivot[b]:
        why = "The ends swap after every miss" if i else f"This run starts from {who(a)}"
        return Move((w,), f"{who(w)} is p{sub(i)}({who(b)}). {why}, so it is {who(a)}'s turn.")
    for j, pivots in enumerate(oracle.pivots):
        if w == pivots.pivot[a]:
            return Move((w,), f"{who(w)} is {who(a)}'s pivot on level {j}. This is level {i}.")
    return Move((w,), f"{who(w)} is neither end's pivot on level {i}. Read row {i} of the tables.")


def _outcomes(board: Board, oracle: BunchOracle, test: Lookup) -> list[Move]:
    """For a hit, and for a miss."""
    i, b, pivot = test.level, test.b, test.pivot
    bunch = f"B{sub(i)}({who(b)})"
    fact = f"{who(pivot)} is {'in' if test.hit else 'not in'} {bunch}"
    hint = f"Look for {who(pivot)} in {bunch}: the last column of row {i} in {who(b)}'s table."
    if not test.hit and any(pivot in dict(level.bunch(b)) for level in oracle.clusters):
        hint = f"{who(b)} does store {who(pivot)}, but on another level. Only {bunch} counts."
    onward = walk("from pivot", "on from the pivot", board.path(pivot, b))
    right = Move(
        (0 if test.hit else 1,),
        f"{fact}.",
        right=True,
        layers=[onward] if test.hit else [],
        note=fact,
    )
    return [right, Move((1 if test.hit else 0,), hint)]


def _estimate(board: Board, oracle: BunchOracle, u: int, v: int, answers: list[int]) -> Round:
    best = min(answers)
    wrong = {
        int(board.d[u, v]): "That is the true distance, which neither run found.",
        max(answers): "Both are lengths of real walks, so the oracle may take the better one.",
        sum(answers): "Each run is a whole walk between the two. They are not added.",
    }
    return _numbers(
        f"Both runs are over. What is the oracle's {tint('walk', 'estimate')}?",
        best,
        "The estimate is the smaller of the two runs' answers.",
        wrong,
        walk("walk", "the oracle's walk", oracle.path(u, v)),
        walk("truth", "shortest path", board.path(u, v)),
    )


def _numbers(
    text: str, right: int, says: str, wrong: dict[int, str], *layers: Layer, note: str = ""
) -> Round:
    """A choice between the right number and those that known mistakes lead to."""
    values = sorted({right, *wrong})
    moves = [
        Move((i,), says, right=True, layers=layers, note=note)
        if x == right
        else Move((i,), wrong[x])
        for i, x in enumerate(values)
    ]
    return Round(text, "option", moves, [*map(str, values)], clears=bool(layers))
