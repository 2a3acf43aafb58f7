"""A few of the choices that make a set without randomness, and why each won."""

from collections.abc import Sequence
from dataclasses import replace

from engine.arrays import NONE
from engine.greedy import TIE
from engine.notation import figures
from engine.oracle import Oracle
from engine.samples import GreedyRecord
from stretchscope.scenes.model import Chart, Layer, Prose, Scene, Table, picture
from stretchscope.scenes.plots import axis, chart, curve, dots
from stretchscope.scenes.text import tint, who

BY_EDGE = "Each vertex lists itself, and then its neighbours by weight."
BY_CLUSTER = (
    "Each vertex of a cluster lists that cluster, and then those beside it by their lightest edge."
)
_FIRST = 3  # choices are shown, and then the last
_POINTS = 200  # on the chart


def uncounted(oracle: Oracle) -> list[Table]:
    """The note that goes beside an oracle's work, if its sets are chosen."""
    plan = oracle.plan
    # It is the lists by distance, over all of V, that take so long.
    from_all = "subset" not in oracle.method.parameters and (plan.k > 1 or plan.near_additive)
    by_lists = from_all and oracle.has_bunches and not oracle.given
    slow = "takes at least n² time here, and " if by_lists else ""
    note = f"Choosing the sets {slow}is not counted in the work."
    return [Table("", [], [[note]])] * plan.deterministic


def by_distance(owner: str, pool: str) -> str:
    return (
        f"Each {owner} lists the members of {pool} that it reaches, nearest first. "
        "A long list is cut, and counts in full unless it is hit before the cut."
    )


def with_choices(
    scene: Scene, record: GreedyRecord | None, ground: Sequence[Layer], lists: str
) -> Scene:
    """The set's scene, with the choices as its finer steps. `lists` says what vertices list."""
    if not record or not record.winners:
        return scene
    total = len(record.winners)
    cost = Prose(
        "The cost of a set",
        [
            f"{lists} The **cost** counts the entries before the first chosen one, in all lists.",
            "The **expected cost** is its average over all ways to complete the set. "
            "That is also the average over the next candidate, so the best one never raises it. "
            "This holds for the one set, and not for the oracle's entries as a whole.",
        ],
    )
    finer = [
        Scene(
            scene.stage,
            _sentence(record, i),
            picture(*ground, *_marks(record, i)),
            [_table(record, i), cost],
            charts=[_descent(record, i)],
        )
        for i in sorted({*range(min(_FIRST, total)), total - 1})
    ]
    inside = "See the choice" if total == 1 else f"See {len(finer)} of the {total:,} choices"
    return replace(scene, finer=finer, inside=inside)


def _tied(a: float, b: float, scale: float) -> bool:
    return abs(a - b) <= 2 * TIE * max(1, scale)


def _costs(record: GreedyRecord, i: int) -> list[str]:
    """After the winner, before it, and after the runner-up; equal in print only if they tie."""
    before, after = record.expected[i : i + 2]
    second = after if record.runners_up[i] == NONE else record.runner_up_costs[i]
    exact = [after, *(after if _tied(x, after, before) else x for x in (before, second))]
    for places in range(1, 16):
        rounded = [round(x, places) for x in exact]
        if len(set(rounded)) == len(set(exact)):
            break
    return figures(*rounded)


def _sentence(record: GreedyRecord, i: int) -> str:
    after, before, second = _costs(record, i)
    total, runner_up = len(record.winners), record.runners_up[i]
    text = f"Choice {i + 1:,} of {total:,} is {tint('sample', who(record.winners[i]))}: "
    if after == before:
        text += f"the expected cost stays at {after}"
    else:
        text += f"the expected cost falls from {before} to {after}"
    if runner_up == NONE:
        text += ", and no other candidate is left."
    elif second == after:
        text += f"; {who(runner_up)} would do as well, but comes later among the vertices."
    else:
        text += f"; the runner-up, {who(runner_up)}, would leave {second}."
    if i == total - 1:
        text += " The set is complete, so this is its true cost."
    return text


def _table(record: GreedyRecord, i: int) -> Table:
    after, before, second = _costs(record, i)
    rows = [["before this choice", before], [f"with {who(record.winners[i])}", after]]
    if record.runners_up[i] != NONE:
        rows.append([f"with {who(record.runners_up[i])} instead", second])
    return Table("Expected cost", [], rows, [1])


def _marks(record: GreedyRecord, i: int) -> list[Layer]:
    winner, runner_up = record.winners[i], record.runners_up[i]
    earlier = [*record.start.tolist(), *record.winners[:i]]
    return [
        Layer("sample", "in the set", [*earlier, winner], named=False),
        Layer("rival", "runner-up", [] if runner_up == NONE else [runner_up]),
        Layer("end", "chosen now", [winner]),
    ]


def _descent(record: GreedyRecord, i: int) -> Chart:
    total, expected = len(record.winners), record.expected
    made = sorted({*range(0, total, 1 + total // _POINTS), i + 1, total})
    marks = [
        curve("", made, [expected[j] for j in made], "sample"),
        dots("", [i + 1], [expected[i + 1]], "ink", "circle"),
    ]
    x = axis("choices made", **({"dtick": 1} if total < 12 else {}))
    return replace(chart("Expected cost, choice by choice", marks, x, axis("")), strip=True)


def how_chosen(record: GreedyRecord) -> str:
    """To stand between "S is 5 vertices," and "among …"."""
    held = len(record.start)
    if not held:
        return "chosen greedily"
    if not record.winners:
        return "the same as a later set that is settled already,"
    return f"the {held:,} of a later set and {len(record.winners):,} more, chosen greedily"
