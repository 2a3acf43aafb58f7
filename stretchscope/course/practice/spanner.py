"""An exercise on Baswana and Sen's spanner: its second round, for three vertices."""

from dataclasses import replace
from itertools import islice

from stretchscope.course.practice.board import Board, N, edge_name, posed
from stretchscope.course.spanner_rounds import SpannerRound, spanner_rounds
from stretchscope.scenes.model import Layer, Move, Round, Scene, Task, picture, walk
from stretchscope.scenes.text import count, tint, who

_SAMPLED = (5, 2)  # groups, in the first round and the second


def spanner(board: Board) -> Scene | None:
    run = spanner_rounds(board.graph, *(board.order[:size] for size in _SAMPLED))
    _, now = islice(run, 2)
    if not (asked := _worth_asking(board, now)):
        return None
    after, rounds = next(run), []
    for i, v in enumerate(asked, 1):
        rounds += [_joining(board, now, v, after.centre(v), i), _keeping(board, now, v)]
    scene = posed(
        board,
        "This is round 2 of 2, for k′ = 3. A vertex of an unsampled **group** lines up the groups "
        "beside it, by its shortest undecided edge to each.\nIt **links** to them in turn, up to "
        "the first sampled one, and joins that one. With none, it links to all and **retires**.\n"
        "A link keeps the shortest undecided edge into the group, and drops the others. All "
        "vertices act at once, on the groups as drawn.",
        [],
        Task(
            rounds,
            "Whoever joins has now decided all its shorter edges. That is why no leg of a way "
            "round is longer than the dropped edge.",
        ),
    )
    return replace(scene, panels=picture(*now.layers()))


def _worth_asking(board: Board, now: SpannerRound) -> list[int]:
    """One that joins in mid-line, one that drops an edge, and one that retires; none with a tie."""
    midway, dropping, retiring = [], [], []
    for v in range(N):
        links, line = now.links(v), now.line(v)
        lengths = [board.length(v, w) for ends in line for w in ends]
        if not links or len(set(lengths)) < max(len(lengths), 2):
            continue
        if any(v == door for ends in links for w in ends[1:] for door, *_ in now.links(w)):
            continue  # the far end keeps an edge that v drops, which would need explaining
        if now.centre(links[-1][0]) not in now.sampled:
            retiring.append(v)
        elif 1 < len(links) < len(line):
            midway.append(v)
        if any(ends[1:] for ends in links):
            dropping.append(v)
    trios = ({a, b, c} for a in midway for b in dropping for c in retiring)
    return next((sorted(trio) for trio in trios if len(trio) == 3), [])


def _group(centre: int) -> str:
    return f"{who(centre)}'s group"


def _joining(board: Board, now: SpannerRound, v: int, joined: int, place: int) -> Round:
    nearest = {now.centre(w): board.length(v, w) for w, *_ in now.line(v)}
    others = [int(c) for c in now.groups.centres if c != now.centre(v)]

    def join(i: int, centre: int) -> Move:
        group = _group(centre)
        if centre not in now.sampled:
            return Move((i,), f"{group} is not sampled, so it breaks up. Nobody joins it.")
        if centre not in nearest:
            return Move((i,), f"No undecided edge leads from {who(v)} into {group}.")
        if centre != joined:
            says = f"{group} is in line at {nearest[centre]}, but another sampled one is earlier."
            return Move((i,), f"{says} Compare single edges, not ways to centres.")
        says = f"{group}, at {nearest[centre]}, is the first sampled one in the line."
        return Move((i,), says, right=True, note=f"{who(v)} joins {group}")

    retire = (
        Move((len(others),), "An undecided edge leads to some member of a sampled group.")
        if joined in nearest
        else Move(
            (len(others),), "No sampled group is in its line.", True, note=f"{who(v)} retires"
        )
    )
    return Round(
        f"Which {tint('bunch', 'group')} does {who(v)} join, if any? ({place} of 3)",
        "option",
        [*(join(i, centre) for i, centre in enumerate(others)), retire],
        [*map(_group, others), "None: it retires"],
        layers=[Layer("end", "the vertex asked about", [v])],
        clears=True,
    )


def _keeping(board: Board, now: SpannerRound, v: int) -> Round:
    links = now.links(v)
    doors = {now.centre(w): w for w, *_ in links}
    undecided = {w for ends in now.line(v) for w in ends}

    def move(x: int, y: int) -> Move:
        w, name, length = x + y - v, edge_name(x, y), board.length(x, y)
        if w not in undecided:
            return Move((x, y), f"{name} was decided in round 1. Only undecided edges count.")
        group, door = _group(now.centre(w)), doors.get(now.centre(w))
        if door is None:
            last = board.length(v, links[-1][0])
            says = f"{name} is not reached: {group} comes after the one that {who(v)} joins"
            return Move((x, y), f"{says}, and the linking stops there ({last} < {length}).")
        if door != w:
            says = f"{who(v)} drops {name}: it keeps just one edge into {group}, and has a shorter"
            return Move((x, y), f"{says} one ({board.length(v, door)} < {length}).")
        return Move(
            (x, y),
            f"{name} is its shortest undecided edge into {group}.",
            right=True,
            layers=[walk("edge", "kept now", [x, y])],
            nudge=f"{who(v)} also links to {group}."
            + " Unsampled groups get a link too." * (now.centre(w) not in now.sampled),
        )

    dropped = sum(len(ends) - 1 for ends in links)
    return Round(
        f"Mark every edge that {who(v)} {tint('kept', 'keeps')} in this round, then press "
        "“That is all”.",
        "edge",
        [move(x, y) for x, y in board.graph.edges.tolist() if v in (x, y)],
        layers=[Layer("end", "the vertex asked about", [v])],
        otherwise=f"That edge does not end at {who(v)}. A vertex keeps only edges of its own.",
        closing=f"{who(v)} keeps {count(len(links), 'edge')}, and drops {dropped or 'none'}.",
    )
