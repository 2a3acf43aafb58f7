"""Exercises on Gₛ: which edges it keeps, and which tier of the hierarchy holds a path."""

from itertools import combinations, pairwise

import numpy as np

from engine.arrays import Ints, Mask
from engine.notation import sub
from engine.pivots import Pivots, edges_kept
from stretchscope.course.practice.board import Board, edge_name, heights, posed
from stretchscope.scenes.model import Layer, Move, Round, Scene, Task, ends, walk
from stretchscope.scenes.text import count, tint, who

_TIERS = (5, 3, 1)  # the sizes of S₀, S₁ and S₂


def _tied(board: Board, h: Ints) -> Mask:
    """Edges exactly at their limit, other than a vertex's own edge to the sample."""
    at_ends = h[board.graph.edges]
    tied: Mask = (board.graph.weights == at_ends.max(axis=1)) & (at_ends.min(axis=1) > 0)
    return tied


def _test(board: Board, sample: Pivots, x: int, y: int, kept: bool) -> str:
    sign = "<" if kept else "≥"
    return f"{board.length(x, y)} {sign} max({sample.h[x]:.0f}, {sample.h[y]:.0f})"


def subgraph(board: Board) -> Scene | None:
    graph, sample = board.graph, board.sample(3)
    keep, h = edges_kept(graph, sample), sample.h.astype(np.int64)
    lower = h[graph.edges].min(axis=1)
    by_one_end, dropped_outside = keep & (graph.weights > lower), ~keep & (lower > 0)
    if keep.sum() not in range(5, 9) or min(by_one_end.sum(), dropped_outside.sum()) < 2:
        return None
    if _tied(board, h).any():
        return None

    def move(x: int, y: int, kept: bool) -> Move:
        name, test = edge_name(x, y), _test(board, sample, x, y, kept)
        near, far = sorted((x, y), key=lambda end: h[end])
        length = board.length(x, y)
        if kept:
            one = " One end is enough." * int(length >= h[near])
            return Move(
                (x, y),
                f"{name} stays: {test}.{one}",
                right=True,
                layers=[walk("edge", "edge of Gₛ", [x, y])],
                nudge=f"Look again at the edges of {who(far)}, whose h is {h[far]}.{one}",
            )
        why = "It is shorter than h at neither end."
        if length == h[far]:
            why = "Equal is not enough: the edge must be strictly shorter."
        elif not h[near]:
            why = f"An edge into S is itself a way to S, so h({who(far)}) cannot exceed it."
        layers = [walk("missing", "dropped", [x, y])]
        return Move((x, y), f"{name} is dropped: {test}. {why}", layers=layers)

    moves = [move(x, y, kept) for (x, y), kept in zip(graph.edges.tolist(), keep, strict=True)]
    text = f"Mark every edge that {tint('kept', 'Gₛ')} keeps, then press “That is all”."
    closing = f"Gₛ keeps {keep.sum()} of the {graph.m} edges."
    return posed(
        board,
        "**Gₛ** keeps the edge x–y if it is strictly shorter than h at one end or both: "
        "ℓ(x, y) < max(h(x), h(y)).\nh is a vertex's distance to the sample S, and is written "
        "beside it.",
        [heights(sample, "h"), Layer("sample", "the sample S", sample.members)],
        Task(
            [Round(text, "edge", moves, closing=closing)],
            "Every member of S has lost all its edges. That is always so: no edge into S is "
            "shorter than the way to S.",
        ),
    )


def tier(board: Board) -> Scene | None:
    graph, wanted = board.graph, 1 + int(3 * board.luck)
    samples = [board.sample(size) for size in _TIERS]
    keeps = np.array([edges_kept(graph, sample) for sample in samples])
    tied = np.any([_tied(board, sample.h.astype(np.int64)) for sample in samples], axis=0)
    # The ends stay out of the set that the proof is about, or it would have nothing to show.
    for u, v in combinations(board.order[_TIERS[wanted - 1] :], 2):
        if len(path := board.path(u, v)) < 4:
            continue
        edges = graph.edge_numbers(path[:-1], path[1:])
        kept = keeps[:, edges]
        if (~kept.all(axis=1)).sum() == wanted and kept[0].any() and not tied[edges].any():
            rounds = [_tier_round(board, j, samples[j], kept[j], path) for j in range(len(_TIERS))]
            return _tier_scene(board, rounds, samples[wanted - 1], wanted, path)
    return None


def _tier_round(board: Board, j: int, sample: Pivots, kept: Mask, path: list[int]) -> Round:
    host, moves = f"Gₛ{sub(j)}", []
    for (x, y), stays in zip(pairwise(path), kept, strict=True):
        says = f"{host} {'keeps' if stays else 'drops'} {edge_name(x, y)}"
        moves.append(
            Move(
                (min(x, y), max(x, y)),
                f"{says}: {_test(board, sample, x, y, stays)}."
                + " Being shorter than h at one end is enough." * bool(stays),
                right=not stays,
                layers=[] if stays else [walk("missing", f"dropped by {host}", [x, y])],
                nudge=f"An edge of the path at {who(x)} is shorter than h at neither end.",
            )
        )
    lacking = int((~kept).sum())
    verdict = f"drops {count(lacking, 'edge')} of the path" if lacking else "holds the whole path"
    return Round(
        f"Tier {j}: mark the edges of the {tint('ink', 'shortest path')} that {host} "
        f"{tint('missing', 'drops')}, if any. Then press “That is all”.",
        "edge",
        moves,
        layers=[heights(sample, "h", path), Layer("sample", f"S{sub(j)}", sample.members)],
        otherwise="That edge is not on the shortest path, so the proof does not need it.",
        closing=f"Tier {j}: {host} {verdict}.",
        clears=True,
    )


def _tier_scene(
    board: Board, rounds: list[Round], before: Pivots, first: int, path: list[int]
) -> Scene:
    u, v = path[0], path[-1]
    hosts = [*(f"Gₛ{sub(j)}" for j in range(len(_TIERS))), "G"]
    earlier = f"S{sub(first - 1)}"

    def move(j: int) -> Move:
        if j < first:
            return Move((j,), f"{hosts[j]} lacks part of the path, so its oracle cannot see d.")
        if j > first:
            return Move(
                (j,),
                f"{hosts[j]} holds the path, but so does {hosts[j - 1]}. The proof needs an edge "
                f"missing there, to show that S{sub(j - 1)} is within d of the pair.",
            )
        return Move(
            (j,),
            f"{hosts[j]} is the first to hold the path, and {hosts[j - 1]} lacks an edge of it.",
            right=True,
            layers=[Layer("sample", earlier, before.members)],
        )

    options = [*(f"Tier {j}, in {host}" for j, host in enumerate(hosts[:-1])), "The last, in G"]
    text = f"Which oracle does the proof of Theorem 1 use for {who(u)} and {who(v)}?"
    last = Round(text, "option", [move(j) for j in range(len(hosts))], options, clears=True)
    return posed(
        board,
        "The samples shrink, S₀ ⊇ S₁ ⊇ S₂. **Tier** j has an oracle in the graph Gₛⱼ, and a last "
        "oracle works in all of G. Each but the first starts from the sample before it.\n"
        "Gₛⱼ keeps the edge x–y if ℓ(x, y) < max(h(x), h(y)), where h is the distance to Sⱼ.",
        [walk("band", "shortest path", path), ends(u, v)],
        Task(
            [*rounds, last],
            f"The missing edge puts {earlier} within d = {board.d[u, v]} of an end, even inside "
            f"{hosts[first]}. So k−1 levels from {earlier} give at most 2d + (2k−3)·d = (2k−1)·d.",
        ),
    )
