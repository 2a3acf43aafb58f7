"""The exercise in choosing sets: the budget game, with a bill to get below."""

from math import ceil

from engine.budget import Budget
from stretchscope.course.practice.board import Board
from stretchscope.scenes.cost.budget import RULES, game, prices
from stretchscope.scenes.model import Prose, Scene

_SLACK = 1.06  # over the best bill, so that round sizes will do
_TWO_MAY_DO = 0.2  # of the instances


def budget(board: Board) -> Scene | None:
    """The graph is complete, and far too large to draw. The board only lends its shuffle."""
    first, second, third = board.order[:3]
    k, n = 3 + first % 3, (1 + second % 9) * 10 ** (6 + third)
    one, two, *more = map(Budget(n, k).work, prices(n, k).best)
    goal = ceil(_SLACK * min(one, two, *more))
    if (one if board.luck < _TWO_MAY_DO else two) <= goal:
        return None
    return Scene(
        "",
        f"Build Theorem 1's oracle for k = {k} on this complete graph. Choose its sets so that the "
        f"predicted work is at most {goal}·m.",
        [],
        [Prose("The rule", ["A part's work is its edges times its looks at each.", *RULES])],
        takes_clicks=False,
        game=game(k, (n, 10), [n])._replace(goal=goal),
    )
