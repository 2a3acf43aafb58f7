"""The exercise in choosing the worst sample, for k = 2."""

from itertools import combinations

from stretchscope.course.practice.board import Board, N, names, posed
from stretchscope.scenes.model import Layer, Move, Round, Scene, Task, ends, walk
from stretchscope.scenes.text import tint, who

_SAMPLES = list(combinations(range(N), 2))
_LEAST_STRETCH = 1.8
_MOST_WORST = 4  # samples; with more, a guess would do


def _run(away: list[list[int]], sample: tuple[int, int], u: int, v: int) -> tuple[int, int]:
    """What the run from u returns, and by way of which vertex. Building 66 oracles would be slow."""
    pivot = min(sample, key=away[v].__getitem__)
    via = u if away[v][u] < away[v][pivot] else pivot
    return away[u][via] + away[via][v], via


def adversary(board: Board) -> Scene | None:
    away, (u, v) = board.d.tolist(), board.order[:2]
    d = away[u][v]
    # A sample beyond d is never a pivot that a run uses, so ties there do not matter.
    if not all(board.untied(x, (w for w in range(N) if away[x][w] <= d)) for x in (u, v)):
        return None
    runs = {each: (_run(away, each, u, v), _run(away, each, v, u)) for each in _SAMPLES}
    estimates = [min(both)[0] for both in runs.values()]
    worst = max(estimates)
    if worst < _LEAST_STRETCH * d or estimates.count(worst) > _MOST_WORST or len({*estimates}) < 4:
        return None

    def move(sample: tuple[int, int]) -> Move:
        (forth, _), (back, _) = both = runs[sample]
        estimate, via = min(both)
        says = f"With {names(sample)} the runs return {forth} and {back}. "
        if estimate == worst:
            says += f"No sample makes the smaller one larger than {worst}."
        elif estimate > d:
            says += f"The smaller counts, and another sample pushes it above {estimate}."
        elif far := [x for x in (u, v) if d < min(away[x][w] for w in sample)]:
            says += (
                f"Both samples are more than {d} from {who(far[0])}, so its bunch holds "
                f"{who(u + v - far[0])}, and the answer is exact."
            )
        else:
            says += f"The pivot {who(via)} lies on the shortest path, so it costs no detour."
        layers = [
            walk("walk", "the oracle's walk", board.path(u, via), board.path(via, v)),
            Layer("sample", "your A₁", sample),
        ]
        return Move(sample, says, right=estimate == worst, layers=layers)

    text = (
        f"{who(u)} and {who(v)} are d = {d} apart. Choose the two vertices of "
        f"{tint('sample', 'the sample A₁')} that make the {tint('walk', 'estimate')} as large as "
        "it can be."
    )
    return posed(
        board,
        "Here k = 2. The run from u returns d if u is in v's bunch: nearer to v than all of A₁ is. "
        "Otherwise it goes by way of v's pivot.\nThe run from v does the same with the ends "
        "swapped, and the **estimate** is the smaller answer. So you must spoil both.",
        [walk("truth", "shortest path", board.path(u, v)), ends(u, v)],
        Task(
            [Round(text, "vertices", [*map(move, _SAMPLES)], any_one=True)],
            f"The worst estimate is {worst}, a stretch of {worst / d:.2f}. Even an adversary cannot "
            f"pass 3·d: {worst} ≤ 3·{d}.",
        ),
    )
