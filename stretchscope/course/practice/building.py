"""Exercises in building a Thorup–Zwick oracle: pivots, a bunch, a cluster."""

import numpy as np

from engine.clusters import grow_clusters
from engine.notation import sub
from engine.pivots import Pivots
from stretchscope.course.practice.board import Board, N, heights, levels, names, posed
from stretchscope.scenes.model import Layer, Move, Round, Scene, Task, walk
from stretchscope.scenes.text import tint, who

_ASKED = 5  # vertices whose pivots are to be found


def pivots(board: Board) -> Scene | None:
    members, others = board.order[:3], board.order[3:]
    if not all(board.untied(v, members) for v in others):
        return None
    found = board.sample(3)

    def deceives(v: int) -> bool:
        """Whether another member is fewer edges away, by its shortest path, than the pivot."""
        return min(len(board.path(v, w)) for w in members) < len(found.path_from(v))

    asked = sorted(sorted(others, key=lambda v: -len(found.path_from(v)))[:_ASKED])
    if len({found.pivot[v] for v in asked}) < 3 or not any(map(deceives, asked)):
        return None
    rounds = [
        Round(
            f"Which vertex is the {tint('sample', 'pivot')} of {who(v)}? ({i} of {_ASKED})",
            "vertices",
            [_pivot_move(board, found, v, w) for w in range(N)],
            layers=[Layer("end", "the vertex asked about", [v])],
        )
        for i, v in enumerate(asked, 1)
    ]
    return posed(
        board,
        "The **pivot** p(v) is the member of the sample S that is nearest to v, and h(v) is the "
        "distance to it.\nA distance is the sum of the lengths along a shortest path. The drawing "
        "is not to scale.",
        [Layer("sample", "the sample S", members)],
        Task(rounds, "One Dijkstra search, started from all of S at once, finds every pivot."),
    )


def _pivot_move(board: Board, found: Pivots, v: int, w: int) -> Move:
    if w not in found.members:
        return Move((w,), f"{who(w)} is not in S. A pivot is always one of the squares.")
    away, path = f"The way from {who(v)} to {who(w)} is {board.added(v, w)}", board.path(v, w)
    if w != found.pivot[v]:
        says = f"{away}, and another member of S is nearer. Add up lengths: do not count edges."
        return Move((w,), says, layers=[walk("truth", "the way to your choice", path)])
    return Move(
        (w,),
        f"{away}, and every other member of S is farther.",
        right=True,
        layers=[walk("to pivot", "way to the pivot", path), heights(found, "h", [v])],
        note=f"p({who(v)}) = {who(w)}, h({who(v)}) = {board.d[v, w]}",
    )


def bunch(board: Board) -> Scene | None:
    v, sizes = board.order[-1], (N, 5, 2)
    h1, h2 = (board.d[v, board.order[:size]].min() for size in sizes[1:])
    if (board.d[v] < h1).sum() < 3 or (board.d[v, board.order[:5]] < h2).sum() != 2:
        return None
    if not (board.clear_cut(v, 5) and board.clear_cut(v, 2)):
        return None
    chain = [board.sample(size) for size in sizes]
    rounds = []
    for i, (here, above) in enumerate(zip(chain, [*chain[1:], None], strict=True)):
        moves = [_bunch_move(board, i, here, above, v, w) for w in range(N)]
        members = names(move.pick[0] for move in moves if move.right)
        name = f"B{sub(i)}({who(v)})"
        text = f"Level {i}: mark every member of {tint('bunch', name)}, then press “That is all”."
        rounds.append(Round(text, "vertices", moves, closing=f"{name} = {members}."))
    return posed(
        board,
        "Here k = 3. A₀ holds every vertex, A₂ lies inside A₁, and A₃ is empty.\nThe **bunch** "
        "Bᵢ(v) holds the members of Aᵢ that are strictly nearer to v than hᵢ₊₁(v), the distance "
        "from v to Aᵢ₊₁. Find that distance first.",
        [*levels(chain[1:]), Layer("end", "v", [v], tags={v: "v"})],
        Task(rounds, f"{who(v)} stores these with their distances, and one pivot on each level."),
    )


def _bunch_move(board: Board, i: int, here: Pivots, above: Pivots | None, v: int, w: int) -> Move:
    level, following, limit = f"A{sub(i)}", f"A{sub(i + 1)}", f"h{sub(i + 1)}({who(v)})"
    if w not in here.members:
        return Move((w,), f"{who(w)} is not in {level}, and level {i} takes only its members.")
    away, way = f"{who(w)} is at {board.added(v, w)}", board.path(v, w)
    if above and board.d[v, w] >= above.h[v]:
        pivot = int(above.pivot[v])
        says = (
            f"{away}, which is exactly {limit}: it is the nearest of {following}. A member of the "
            "bunch must be strictly nearer."
            if w == pivot
            else f"{away}, but {who(pivot)} of {following} is nearer, and the bunch stops there."
        )
        return Move((w,), says, layers=[walk("truth", "the way to your choice", way)])
    if not above:
        why, nudge = f"{following} is empty, so {limit} is ∞", "What limit does an empty set give?"
    else:
        why = f"that is below {limit}, as {board.d[v, w]} < {above.h[v]:.0f}"
        nudge = f"Another member of {level} is nearer than {limit} = {above.h[v]:.0f}."
    return Move(
        (w,),
        f"{away}, and {why}.",
        right=True,
        layers=[Layer("hit", "in the bunch", [w], tags={w: f"B{sub(i)}"})],
        nudge="How far is v from itself?" if w == v else nudge,
    )


def cluster(board: Board) -> Scene | None:
    w = board.order[-1]
    away, h = board.d[w], board.d[board.order[:3]].min(axis=0)
    if not 5 <= (away < h).sum() <= 7 or (away == h).any():
        return None
    sample = board.sample(3)
    inside = np.isfinite(
        grow_clusters(board.graph, np.array([w]), sample).distances(np.full(N, w), np.arange(N))
    )
    members = sorted(np.flatnonzero(inside).tolist(), key=lambda v: away[v])
    no_ball = (~inside & (h > 0) & (away < away[members[-1]])).any()
    if not no_ball or not board.untied(w, members):
        return None

    def move(v: int) -> Move:
        way, reached = board.path(w, v), f"The search reaches {who(v)} at {board.added(w, v)}"
        if not inside[v]:
            says = (
                f"{who(v)} is in A₁, so its h₁ is 0, and no distance is below that."
                if not h[v]
                else f"{who(v)} is at {board.added(w, v)}, and {away[v]} is not below {h[v]}, its "
                f"h₁. It is nearer to A₁ than to {who(w)}, and stays out."
            )
            return Move((v,), says, layers=[walk("truth", "the way to your choice", way)])
        early = f"{who(v)} is at {board.added(w, v)}, but a nearer vertex is still waiting."
        first = f"The search starts at the centre, {who(w)}, which is at 0."
        return Move(
            (v,),
            f"{reached}, and {away[v]} < {h[v]}, its h₁.",
            right=True,
            needs={(x,): first if x == w else early for x in members[: members.index(v)]},
            layers=[
                walk("tree", "the cluster's tree", way[-2:]),
                Layer("member", "in the cluster", [v]),
            ],
            note=f"{who(v)} at {away[v]}",
            nudge=first if v == w else f"An edge out of {who(way[-2])} still leads to a member.",
        )

    text = (
        f"Grow the {tint('bunch', f'cluster of {who(w)}')}: pick its vertices in the order that the "
        f"search settles them, starting with {who(w)}. Then press “That is all”."
    )
    closing = f"C({who(w)}) = {names(members)}."
    return posed(
        board,
        "The **cluster** C(w) holds each v with d(w, v) < h₁(v): the vertices that are nearer to w "
        "than to the sample A₁.\nGrow it as Dijkstra would, nearest first, but enter v only at a "
        "distance below its own h₁, which is written beside it.",
        [heights(sample, "h₁"), *levels([sample]), Layer("end", "the centre w", [w])],
        Task(
            [Round(text, "vertices", [move(v) for v in range(N)], closing=closing)],
            f"These {len(members)} vertices have {who(w)} in their bunch. The search found them "
            "by scanning their edges alone.",
        ),
    )
