"""The ways to read a text that is in no format of its own."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.errors import InputError

SHAPES = {
    "edges": "a table of edges",
    "header": "a table of edges under a header",
    "headless": "a table of edges from its first row on",
    "counts": "a graph under a line of counts",
    "arrows": "edges joined by dashes or arrows",
    "adjacency": "adjacency lists, each vertex before its neighbours",
    "weighted-adjacency": "adjacency lists with a weight after each neighbour",
    "metis": "the neighbours of each vertex in turn, as in METIS",
    "matrix": "a matrix",
    "full-matrix": "a matrix whose largest number is a weight too",
}
TABLES = ("edges", "header", "headless", "matrix", "full-matrix")


@dataclass(frozen=True)
class Asked:
    """What the user has decided, so that it is not guessed."""

    shape: str | None = None
    ends: Sequence[str] | None = None


class Curable(InputError):
    """A refusal that other arguments would avoid: one of `shapes`, or one of `weights`."""

    def __init__(
        self, message: str, shapes: Sequence[str] = (), weights: Sequence[str | bool] = ()
    ) -> None:
        super().__init__(message)
        self.shapes, self.weights = shapes, weights


def offer(shape: str) -> str:
    return f"If it is {SHAPES[shape]}, choose the shape {shape!r}."
