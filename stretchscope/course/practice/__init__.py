"""Practice: the learner runs the algorithm on a small graph, and is checked at each move."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from stretchscope.course.practice import (
    adversary,
    budget,
    building,
    proofs,
    queries,
    spanner,
    subgraphs,
)
from stretchscope.course.practice.board import Board, boards
from stretchscope.scenes.choices import SceneMaker, Values, scene_of
from stretchscope.scenes.model import Entry, Scene, Show
from stretchscope.scenes.text import Voice

INSTANCES = 20  # of each exercise, on the course site


@dataclass(frozen=True)
class Exercise:
    """`pose` gives None for a board that would be trivial, or has a tie that matters."""

    title: str
    short: str
    pose: Callable[[Board], Scene | None]


EXERCISES = {
    "pivots": Exercise("Assign pivots", "Pivots", building.pivots),
    "bunch": Exercise("Mark a bunch", "Bunch", building.bunch),
    "cluster": Exercise("Grow a cluster", "Cluster", building.cluster),
    "subgraph": Exercise("Mark the edges of Gₛ", "Subgraph", subgraphs.subgraph),
    "query": Exercise("Run a query", "Query", queries.query),
    "tier": Exercise("Find the tier that proves a pair", "Tier", subgraphs.tier),
    "spanner": Exercise("Run a round of the spanner", "Spanner", spanner.spanner),
    "budget": Exercise("Meet a work budget", "Budget", budget.budget),
    "proof": Exercise("Put a proof in order", "Proof", proofs.proof),
    "adversary": Exercise("Be the adversary", "Adversary", adversary.adversary),
}


def exercise_steps(name: str, instance: int) -> list[SceneMaker]:
    """One step, which brings its own graph and has no controls: its task holds every outcome."""
    return [lambda _: _posed(name, instance)[0]]


def contents(names: Sequence[str] = (*EXERCISES,)) -> list[Entry]:
    return [
        Entry(name, f"practice {name}", "Exercises", EXERCISES[name].title, ["1"], ["1"])
        for name in names
    ]


def practice_show(
    name: str,
    instance: int,
    values: Values,
    free: bool = True,
    among: Sequence[str] = (*EXERCISES,),
) -> tuple[Show, Voice]:
    scenes = [scene_of(step, values, free) for step in exercise_steps(name, instance)]
    return Show(f"practice {name}", scenes, contents=contents(among)), _posed(name, instance)[1]


@lru_cache(maxsize=64)
def _posed(name: str, instance: int) -> tuple[Scene, Voice]:
    pose = EXERCISES[name].pose
    scene, board = next((made, board) for board in boards(name, instance) if (made := pose(board)))
    voice = Voice(board.graph)
    return replace(scene, voice=voice), voice
