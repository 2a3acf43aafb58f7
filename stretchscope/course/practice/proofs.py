"""The exercise in ordering a proof. Its false lines are false of the very graph on screen."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, permutations

from engine.bunches import BunchOracle, Lookup
from engine.notation import sub
from engine.pivots import edges_kept
from stretchscope.course.practice.board import Board, heights, levels, posed
from stretchscope.course.practice.queries import clear_pairs, oracle_on
from stretchscope.scenes.model import Layer, Move, Round, Scene, Task, ends, walk

_FALSE_LINES = 3
_SIGNS = {"≤": operator.le, "<": operator.lt, "=": operator.eq}
_DENIALS = {"≤": ">", "<": "≥", "=": ">"}


@dataclass(frozen=True)
class Side:
    symbols: str
    value: int

    def __add__(self, other: "Side") -> "Side":
        return Side(f"{self.symbols} + {other.symbols}", self.value + other.value)

    def __rmul__(self, factor: int) -> "Side":
        return Side(f"{factor}·{self.symbols}", factor * self.value)


@dataclass(frozen=True)
class Line:
    """`why` is its reason or, for a false line, the mistake. `needs` are the lines it rests on."""

    left: Side
    sign: str
    right: Side
    why: str
    needs: Sequence["Line"] = ()

    @property
    def holds(self) -> bool:
        return bool(_SIGNS[self.sign](self.left.value, self.right.value))

    @property
    def words(self) -> str:
        return f"{self.left.symbols} {self.sign} {self.right.symbols}"

    @property
    def figures(self) -> str:
        sign = self.sign if self.holds else _DENIALS[self.sign]
        return f"{self.left.value} {sign} {self.right.value}"


def proof(board: Board) -> Scene | None:
    if board.luck < 1 / 3:
        return _missing_edge(board)
    if not (pairs := clear_pairs(board)):
        return None
    oracle, tests = oracle_on(board), 2 if board.luck < 2 / 3 else 3
    runs = (oracle.query(u, v) for pair in pairs for u, v in permutations(pair, 2))
    scenes = (_stretch(board, oracle, run) for run in runs if len(run) == tests)
    return next(filter(None, scenes), None)


def _stretch(board: Board, oracle: BunchOracle, run: list[Lookup]) -> Scene | None:
    """The Thorup–Zwick argument, for a run that misses once or twice."""
    u, v, hit = run[0].a, run[0].b, run[-1]
    letter, i = {u: "u", v: "v"}, hit.level

    def h(level: int, end: int) -> Side:
        return Side(f"h{sub(level)}({letter[end]})", int(oracle.pivots[level].h[end]))

    def across(test: Lookup) -> Side:
        pivot = f"p{sub(test.level)}({letter[test.a]})"
        return Side(f"d({pivot}, {letter[test.b]})", int(board.d[test.pivot, test.b]))

    def triangle(test: Lookup) -> Line:
        why = f"The triangle inequality: the pivot can go by way of {letter[test.a]}."
        return Line(across(test), "≤", h(test.level, test.a) + d, why)

    d, answer = Side("d", int(board.d[u, v])), Side("answer", int(hit.estimate))
    if answer.value == d.value:
        return None
    why = "Level 0 missed: u is not in B₀(v), so A₁ is at least as near to v as u is."
    lines = [Line(h(1, v), "≤", d, why)]
    if i == 2:
        why = "Level 1 missed: p₁(v) is not in B₁(u), so A₂ is at least as near to u."
        lines += [Line(h(2, u), "≤", across(run[1]), why), triangle(run[1])]
        lines.append(Line(h(2, u), "≤", 2 * d, "Each of the two misses adds at most d.", (*lines,)))
    climbed, height = lines[-1], h(i, hit.a)
    lines += [Line(answer, "=", height + across(hit), "That is what a hit returns."), triangle(hit)]
    why = "Put the triangle inequality into the answer."
    lines.append(Line(answer, "≤", 2 * height + d, why, lines[-2:]))
    why = f"Put in the bound on {height.symbols}."
    lines.append(Line(answer, "≤", (2 * i + 1) * d, why, (climbed, lines[-1])))
    doubtful = [
        Line(h(1, u), "≤", d, "The miss on level 0 speaks of v's bunch, not of u's."),
        Line(d, "<", h(1, v), "That would put u in B₀(v), and level 0 would have hit."),
        Line(across(hit), "≤", d, "The pivot may lie on the far side of its own end."),
        Line(across(hit), "≤", height, f"It is {letter[hit.a]}'s pivot, not the other end's."),
        Line(answer, "=", d, "The pivot need not lie on the shortest path."),
        Line(answer, "≤", 2 * height, "That forgets the way between the two ends."),
    ]
    ways = [
        walk("truth", "shortest path", board.path(u, v)),
        walk("walk", "the run's walk", oracle.walk(hit)),
    ]
    tags = [
        Layer("vertex", "", [t.pivot], tags={t.pivot: f"p{sub(t.level)}({letter[t.a]})"})
        for t in run[1:]
    ]
    return _ordering(
        board,
        f"The run from u misses {'once' if i == 1 else 'twice'}, and hits on level {i}.",
        "pᵢ(v) is the member of Aᵢ nearest to v, and hᵢ(v) the distance to it. Bᵢ(v) holds the "
        "members of Aᵢ that are nearer than hᵢ₊₁(v). d is the distance from u to v, and the "
        "answer is what the run returns.",
        lines,
        doubtful,
        [*ways, *tags, *levels(oracle.pivots[1:]), ends(u, v)],
    )


def _missing_edge(board: Board) -> Scene | None:
    """Lemma 4: an edge that Gₛ drops from a shortest path puts S within d of an end."""
    sample = board.sample(2)
    keep = edges_kept(board.graph, sample)
    for u, v in permutations(board.order[2:], 2):
        path = board.path(u, v)
        for x, y in pairwise(path[1:-1]):
            if keep[board.graph.edge_numbers(x, y)] or not (sample.h[x] and sample.h[y]):
                continue
            hu, hv, hx = (
                Side(f"h({c})", int(sample.h[w])) for c, w in zip("uvx", (u, v, x), strict=True)
            )
            d, along = Side("d", int(board.d[u, v])), Side("d(u, x)", int(board.d[u, x]))
            edge = Side("ℓ(x, y)", board.length(x, y))
            larger = Side("max(h(x), h(y))", int(sample.h[[x, y]].max()))
            dropped = Line(larger, "≤", edge, "That is why Gₛ drops the edge.")
            near = Line(hx, "≤", edge, "What bounds the larger bounds both.", [dropped])
            via = Line(hu, "≤", along + hx, "The triangle inequality: u can reach S by way of x.")
            both = Line(hu, "≤", along + edge, "Put in the bound on h(x).", [near, via])
            part = Line(along + edge, "≤", d, "Both are parts of the shortest path.")
            goal = Line(hu, "≤", d, "Join the two inequalities.", [both, part])
            doubtful = [
                Line(edge, "<", larger, "That is the test for an edge that Gₛ keeps."),
                Line(hu, "≤", edge, "The edge bounds h at its own ends only."),
                Line(hu + hv, "≤", d, "Each is at most d, but their sum need not be."),
                Line(hu, "≤", along, "x is not in S, so reaching x is not enough."),
                Line(hu, "≤", hx, "u may be farther from S than x is."),
            ]
            layers = [
                walk("band", "shortest path", path),
                walk("missing", "dropped by Gₛ", [x, y]),
                heights(sample, "h", [u, v, x, y]),
                Layer("vertex", "", [x, y], tags={x: "x", y: "y"}),
                Layer("sample", "the sample S", sample.members),
                ends(u, v),
            ]
            return _ordering(
                board,
                "Gₛ drops the edge x–y of the shortest path from u to v.",
                "h is the distance to the sample S, and d that from u to v. Gₛ keeps the edge x–y "
                "if ℓ(x, y) < max(h(x), h(y)).",
                [dropped, near, via, both, part, goal],
                doubtful,
                layers,
            )
    return None


def _ordering(
    board: Board,
    given: str,
    rule: str,
    lines: list[Line],
    doubtful: list[Line],
    layers: list[Layer],
) -> Scene | None:
    false = [line for line in doubtful if line.left.value > line.right.value]
    if len(false) < _FALSE_LINES:
        return None
    every = [*lines, *false[:_FALSE_LINES]]
    shuffled = [every[i] for i in board.order if i < len(every)]

    def move(line: Line) -> Move:
        pick = (shuffled.index(line),)
        if not line.holds:
            return Move(pick, f"That line is false: here {line.figures}. {line.why}")
        needs: dict[tuple[int, ...], str] = {
            (shuffled.index(need),): "True, but not shown yet. It rests on a line about "
            f"{need.left.symbols} that is still missing."
            for need in line.needs
        }
        says = f"{line.why} Here {line.figures}."
        return Move(pick, says, right=True, needs=needs, note=f"{line.words}\n{line.why}")

    goal = lines[-1].words
    text = (
        f"{given} Prove that **{goal}**: pick the true lines, each after those that it rests on. "
        f"{_FALSE_LINES} lines are false."
    )
    ordering = Round(text, "option", [*map(move, every)], [line.words for line in shuffled])
    moral = f"That proves {goal}. No line used this graph's numbers: it holds wherever this case arises."
    return posed(board, rule, layers, Task([ordering], moral))
