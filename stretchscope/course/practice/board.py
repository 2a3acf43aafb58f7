"""The small graphs that exercises are set on, and what the exercises say and draw alike."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise

import numpy as np

from engine.arrays import Ints
from engine.graph import Graph
from engine.notation import sub
from engine.pivots import Pivots, find_pivots
from engine.samples import uniform
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.model import Block, Layer, Prose, Scene, Task, picture
from stretchscope.scenes.styles import set_role
from stretchscope.scenes.text import who

NAMES = ("Ash", "Bay", "Cob", "Elm", "Fig", "Gum", "Hop", "Ivy", "Oak", "Rye", "Tea", "Yew")
N = len(NAMES)
_COLUMNS = 4
_LIGHTEST, _HEAVIEST = 2, 14
_SHUFFLES = 12  # of each graph, which cost less than another graph


@dataclass(frozen=True)
class Board:
    """`d` holds all distances, and shortest paths are unique.

    order: the vertices, shuffled. Samples are its prefixes.
    luck: in [0, 1), and the same for all boards of an instance, so that rejection does not bias it.
    """

    graph: Graph
    d: Ints
    order: list[int]
    luck: float

    def sample(self, size: int) -> Pivots:
        return find_pivots(self.graph, np.sort(self.order[:size]))

    def length(self, x: int, y: int) -> int:
        return int(self.graph.weight(x, y))

    def path(self, u: int, v: int) -> list[int]:
        path, arcs = [u], self.graph.arcs
        while (x := path[-1]) != v:
            row = slice(*arcs.indptr[x : x + 2])
            onward = arcs.indices[row]
            path.append(int(onward[(arcs.data[row] + self.d[onward, v]).argmin()]))
        return path

    def added(self, u: int, v: int) -> str:
        """The distance, as the sum that a reader would form."""
        hops = [str(self.d[hop]) for hop in pairwise(self.path(u, v))]
        return f"{' + '.join(hops)} = {self.d[u, v]}" if hops[1:] else str(self.d[u, v])

    def untied(self, v: int, others: Iterable[int]) -> bool:
        """Whether all of these are at different distances from v."""
        away = [self.d[v, w] for w in set(others)]
        return len(set(away)) == len(away)

    def clear_cut(self, v: int, size: int) -> bool:
        """Whether the nearest of the first `size` is the only vertex at its distance from v."""
        return int((self.d[v] == self.d[v, self.order[:size]].min()).sum()) == 1


def boards(name: str, instance: int) -> Iterator[Board]:
    """Without end, and the same on every machine."""
    luck = float(uniform(instance, name, 1)[0])
    for attempt in count():
        graph = _graph(instance, f"{name} {attempt}")
        d = graph.distances_from(np.arange(N))
        if not np.isfinite(d).all() or graph.degrees.min() < 2 or _tied_paths(graph, d):
            continue
        keys = uniform(instance, f"{name} {attempt} order", _SHUFFLES * N).reshape(-1, N)
        for order in keys.argsort(kind="stable").tolist():
            yield Board(graph, d.astype(np.int64), order, luck)


def _graph(instance: int, stream: str) -> Graph:
    """A shaken grid with some diagonals, so that no edges cross and every weight has room."""
    draws = iter(uniform(instance, stream, 10 * N).tolist())
    edges = []
    for v in range(N):
        right, down = v % _COLUMNS < _COLUMNS - 1, v + _COLUMNS < N
        edges += [(v, v + 1)] * right + [(v, v + _COLUMNS)] * down
        if right and down and (draw := next(draws)) < 0.6:
            edges.append((v, v + _COLUMNS + 1) if draw < 0.3 else (v + 1, v + _COLUMNS))
    edges = [edge for edge in edges if next(draws) < 0.92]
    weights = [_LIGHTEST + int(next(draws) * (_HEAVIEST - _LIGHTEST + 1)) for _ in edges]
    places = [
        (v % _COLUMNS + 0.22 * next(draws), 0.22 * next(draws) - v // _COLUMNS) for v in range(N)
    ]
    return Graph.from_arrays(NAMES, edges, weights, positions=places)


def _tied_paths(graph: Graph, d: np.ndarray) -> bool:
    """Without a tie, the edges on shortest paths from each vertex form a tree."""
    x, y = graph.edges.T
    return int((abs(d[:, x] - d[:, y]) == graph.weights).sum()) > N * (N - 1)


def names(vertices: Iterable[int]) -> str:
    return "{" + ", ".join(map(who, vertices)) + "}"


def edge_name(x: int, y: int) -> str:
    return f"{who(x)}–{who(y)}"


def heights(pivots: Pivots, symbol: str, vertices: Iterable[int] = range(N)) -> Layer:
    """Writes each vertex's distance to the sample beside it."""
    tags = {v: f"{symbol}={pivots.h[v]:.0f}" for v in vertices}
    return Layer("vertex", "", [*tags], tags=tags)


def levels(chain: Sequence[Pivots]) -> list[Layer]:
    """A₁, and A₂ if there is one."""
    return [
        Layer(set_role(i), f"A{sub(i)}", pivots.members) for i, pivots in enumerate(chain[:2], 1)
    ]


def posed(board: Board, rule: str, layers: Sequence[Layer], task: Task, *blocks: Block) -> Scene:
    """`rule` reminds the learner of the definition, a paragraph to a line."""
    panels = picture(whole_graph(board.graph), *layers)
    side = [*blocks, Prose("The rule", rule.split("\n"))] if rule else blocks
    return Scene("", task.rounds[0].text, panels, side, task=task)
