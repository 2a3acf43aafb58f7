"""The budget game: the learner sizes the sets, and pays for each part."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import pairwise

from engine.budget import LOOKS_FOR_A_SET, Budget
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cost.bench import Bench
from stretchscope.scenes.cost.trials import MOST_BUILT, trials
from stretchscope.scenes.model import Game, Prices, Prose, Scene, Trial

VERTICES = (300, 1400, 10**4, 10**6, 10**9, 10**12, 10**18)
MOST_SETS = 6
RULES = (
    "A larger set leaves fewer edges in its subgraph. But the next oracle starts from that set, and "
    "so looks at each of its own edges more often.",
    f"Each set also costs {LOOKS_FOR_A_SET}m, for its pivots and its subgraph.",
)
_ROUND = (10, 12, 15, 20, 25, 30, 40, 50, 60, 80)


@cache
def prices(n: int, k: int) -> Prices:
    """For round sizes and the best ones, so that a slider can reach the best bill."""
    budget = Budget(n, k)
    best = budget.best(MOST_SETS)
    rounded = {first * 10**power for first in _ROUND for power in range(18)} | {*range(1, 10)}
    sizes = sorted({size for size in rounded if size <= budget.largest_set}.union(*best))
    share, tier, last = (
        [*map(each, sizes)] for each in (budget.share, budget.tier_looks, budget.last_looks)
    )
    return Prices(n, budget.classic, sizes, share, tier, last, best)


def game(
    k: int, start: Sequence[int], vertices: Sequence[int] = VERTICES, most_sets: int = MOST_SETS
) -> Game:
    """`start`: n, and the sizes of the sets."""
    return Game(k, [prices(n, k) for n in vertices], LOOKS_FOR_A_SET, start, most_sets)


def buildable(choices: Choices, played: Game) -> Game:
    """With “Build it” where there is an engine, and with prepared trials where there is none."""
    k = played.k
    if not choices.free:
        return played._replace(trials=_prepared(k))
    played = played._replace(most_built=MOST_BUILT)
    asked = choices.numbers("build", MOST_BUILT + 1)
    if not _fits(asked, played):
        return played
    _, n, *sizes = asked
    found = choices.slowly(("budget", *asked), partial(trials, n, k, [sizes]))
    return played._replace(trials=found)


def _fits(asked: Sequence[int], played: Game) -> bool:
    """Whether the game can have sent this k, n and sizes. What was asked at another k is past."""
    if len(asked) < 3:
        return False
    k, n, *sizes = asked
    return (
        k == played.k
        and any(each.n == n for each in played.prices)
        and len(sizes) <= played.most_sets
        and all(a > b for a, b in pairwise([Budget(n, k).largest_set + 1, *sizes, 0]))
    )


@cache
def _prepared(k: int) -> list[Trial]:
    small = (n for n in VERTICES if n <= MOST_BUILT)
    return [trial for n in small for trial in trials(n, k, prices(n, k).best[:2], lambda _: None)]


def play(_: Bench, choices: Choices) -> Scene:
    k = choices.dial("budget", "k", (3, 4, 5), 0, kind="choice")
    rules = [
        "This is Theorem 1 on a complete graph, not on yours.",
        *RULES,
        "The sliders end where a tier would store more than Thorup–Zwick.",
        "**Build it** measures random points of the plane, with Euclidean lengths.",
    ]
    return Scene(
        "Budget",
        "Make the bill as small as you can. Then add a set, and raise n: when does another set pay?",
        [],
        [Prose("The budget", rules)],
        takes_clicks=False,
        game=buildable(choices, game(k, (MOST_BUILT, 4))),
    )
