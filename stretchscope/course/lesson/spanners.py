"""What a spanner is, how Baswana and Sen build one, and why it stretches little."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.graph import Graph
from engine.samples import Sampler
from engine.spanners.weighted import weighted_spanner
from engine.steps import drain
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Facts, Figure
from stretchscope.course.spanner_rounds import SpannerRound, spanner_rounds
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.model import Layer, picture, walk
from stretchscope.scenes.text import Voice, listed, who

PAGE = "Construction"
EXAMPLE = DENSE.changed(method="spanner-table", k=8, u="Ash", v="Vine")

# Made so that every rule is needed, and one way round has the full five edges.
_PLACES = {
    **{"Ash": (0, 1.4), "Bay": (0.8, 2.6), "Cob": (0.8, 0.1), "Elm": (2, 2.4)},
    **{"Fig": (2, 0), "Gum": (2.9, 1.3), "Hop": (3.1, 3), "Ivy": (4.2, 2.6)},
    **{"Oak": (4.4, 1.4), "Rye": (3.7, 0), "Tea": (5.2, 0.3), "Yew": (5.3, 2.4)},
}
_SHORTEST_FIRST = """
    Oak-Yew Ash-Bay Hop-Ivy Ash-Cob Oak-Tea Bay-Elm Gum-Hop Cob-Fig Ivy-Oak Gum-Ivy Gum-Oak
    Rye-Tea Elm-Gum Fig-Rye Bay-Cob Fig-Gum Gum-Rye Elm-Hop Elm-Fig Oak-Rye Ivy-Yew
"""
_EDGES = [edge.split("-") for edge in _SHORTEST_FIRST.split()]
_at = [*_PLACES].index
SMALL = Graph.from_arrays(
    [*_PLACES],
    [[*map(_at, edge)] for edge in _EDGES],
    np.arange(len(_EDGES)) + 1,
    positions=[*_PLACES.values()],
)
SAMPLES = [[*map(_at, names.split())] for names in ("Ash Elm Fig Gum Hop Tea", "Ash Tea")]
_FIRST, _SECOND, _LAST, _END = spanner_rounds(SMALL, *SAMPLES)
_JOINER, _LONER, _X, _Y = map(_at, ("Oak", "Yew", "Gum", "Fig"))


def sketch(example: Example, choices: Choices) -> Figure:
    graph, k = example.graph, choices.dial("spanner", "k′", range(1, 7), 1)
    kept = drain(weighted_spanner(graph, k, Sampler(graph.n, 0, {})))
    inside, whole = (
        each.distances_from(np.arange(graph.n)) for each in (graph.subgraph(kept), graph)
    )
    worst = (inside[whole > 0] / whole[whole > 0]).max()
    facts = {
        "k": k,
        "kept": kept.sum(),
        "m": graph.m,
        "stretch": 2 * k - 1,
        "worst": f"{worst:.2f}",
    }
    return Figure(example.on_graph(Layer("kept", "edge of H", edges=kept)), facts)


def _figure(facts: Facts, *layers: Layer) -> Figure:
    return Figure(picture(*layers), facts, voice=Voice(SMALL))


def _lengths(v: int, ends: list[int]) -> str:
    return listed([f"{length:g}" for length in sorted(SMALL.weight(v, w) for w in ends)])


def _moving(role: str, legend: str, *walks: list[int]) -> Layer:
    return replace(walk(role, legend, *walks), moving=True)


def _turn(now: SpannerRound, v: int) -> Figure:
    """One vertex goes along its line."""
    line, links = now.line(v), now.links(v)
    keeps, drops = [ends[0] for ends in links], [w for ends in links for w in ends[1:]]
    waits = [w for ends in line[len(links) :] for w in ends]
    facts = {
        "v": who(v),
        "line": listed([who(now.centre(ends[0])) for ends in line]),
        "joins": who(now.centre(keeps[-1])),
        "keeps": _lengths(v, keeps),
        "drops": _lengths(v, drops),
        "waits": _lengths(v, waits),
    }
    acting = Layer("end", "", [v])
    places = {
        w: f"{i}{('st', 'nd', 'rd', 'th')[min(i, 4) - 1]}" for i, (w, *_) in enumerate(line, 1)
    }
    figure = _figure(
        facts,
        *now.layers(),
        _moving("edge", "kept now", *([v, w] for w in keeps)),
        *[walk("missing", "dropped now", *([v, w] for w in drops))] * bool(drops),
        Layer("vertex", "", [*places], tags=places),
        acting,
    )
    return replace(figure, ask=Ask(picture(*now.layers(), acting)))


def _outcome(before: SpannerRound, after: SpannerRound) -> Figure:
    """Every vertex has had its turn."""
    left = [v for v in range(SMALL.n) if before.centre(v) >= 0 > after.centre(v)]
    joins = [
        after.way_up(v)[1::-1] for v in range(SMALL.n) if 0 <= after.centre(v) != before.centre(v)
    ]
    facts = {
        "groups": len(after.groups.centres),
        "retired": listed([*map(who, left)]),
        "depth": max(len(after.way_up(v)) - 1 for v in range(SMALL.n) if after.centre(v) >= 0),
    }
    return _figure(
        facts, *replace(after, sampled=()).layers(), _moving("edge", "joined by", *joins)
    )


def built(_: Example, __: Choices) -> dict[str, Figure]:
    joiner, centre = _turn(_FIRST, _JOINER), _SECOND.centre(_JOINER)
    slips = {w: {"unsampled": True} for w in range(SMALL.n) if w not in _FIRST.sampled}
    return {
        "built": _figure({"sampled": len(_FIRST.sampled), "n": SMALL.n}, *_FIRST.layers()),
        "line": replace(
            joiner, ask=replace(joiner.ask, kind="vertex", answers=[centre], slips=slips)
        ),
        "retire": _turn(_FIRST, _LONER),
        "groups": _outcome(_FIRST, _SECOND),
    }


def more_rounds(_: Example, __: Choices) -> dict[str, Figure]:
    turn, line, links = _turn(_SECOND, _X), _SECOND.line(_X), _SECOND.links(_X)
    door = links[-1][0]
    shorter = [w for ends in line for w in ends if SMALL.weight(_X, w) <= SMALL.weight(_X, door)]
    mistakes = {
        "only_join": _lengths(_X, [door]),
        "all_shorter": _lengths(_X, shorter),
        "whole_line": _lengths(_X, [ends[0] for ends in line]),
    }
    new, dropped = _END.kept & ~_LAST.kept, _LAST.undecided & ~_END.kept
    last = {
        "new": listed([f"{length:g}" for length in np.sort(SMALL.weights[new])]),
        "dropped": listed([f"{length:g}" for length in np.sort(SMALL.weights[dropped])]),
    }
    return {
        "more-rounds": replace(turn, facts={**turn.facts, **mistakes}),
        "grown": _outcome(_SECOND, _LAST),
        "last-links": _figure(
            last,
            *_END.layers(),
            Layer("edge", "kept now", edges=new),
            Layer("missing", "dropped now", edges=dropped),
        ),
    }


def size(_: Example, __: Choices) -> Figure:
    return _figure(
        {"kept": _END.kept.sum(), "m": SMALL.m},
        Layer("dropped", "dropped", edges=~_END.kept),
        Layer("kept", "edge of H", edges=_END.kept),
    )


def why_in_general(_: Example, __: Choices) -> dict[str, Figure]:
    [z] = (ends[0] for ends in _LAST.links(_X) if _Y in ends)
    up, down = _LAST.way_up(z), _LAST.way_up(_Y)[::-1]
    way, waiting = [_X, *up, *down[1:]], [w for ends in _LAST.line(_Y) for w in ends]

    def legs(path: list[int]) -> list[str]:
        return [f"{SMALL.weight(*hop):g}" for hop in pairwise(path)]

    facts = {
        **{"x": who(_X), "y": who(_Y), "z": who(z)},
        "length": SMALL.weight(_X, _Y),
        "link": SMALL.weight(_X, z),
        "up": listed(legs(up)),
        "down": listed(legs(down)),
        "joined": legs(down)[-1],
        "parent": who(down[-2]),
        "rest": legs(down)[-2],
        "waiting": _lengths(_Y, waiting),
        "sum": " + ".join(legs(way)),
        "total": sum(map(SMALL.weight, way, way[1:])),
        "legs": len(way) - 1,
        "asked": (asked := 5),
        "depth": asked - 1,
    }

    def climb(edges: int) -> Figure:
        """The first edges of y's way to its centre, of which the last is new."""
        climbed = down[::-1][: edges + 1]
        return _figure(
            facts,
            Layer("subgraph", "kept", edges=_LAST.kept),
            *_LAST.group_layers(),
            walk("truth", "undecided", *([_Y, w] for w in waiting)),
            walk("in spanner", "", climbed[:-1]),
            _moving("in spanner", "way to the centre", climbed[-2:]),
            Layer("end", "", [climbed[-2]]),
        )

    def stage(start: int, stop: int) -> Figure:
        """The way round up to its leg `stop`, of which those from `start` are new."""
        tags = {
            v: f"{SMALL.weight(u, v):g} ≤ {facts['length']:g}" for u, v in pairwise(way[: stop + 1])
        }
        return _figure(
            facts,
            Layer("subgraph", "edge of H", edges=_END.kept),
            *_END.group_layers(),
            walk("missing", "dropped", [_X, _Y]),
            walk("in spanner", "", way[: start + 1]),
            _moving("in spanner", "the way round", way[start : stop + 1]),
            Layer("vertex", "", [*tags], tags=tags),
        )

    slips: dict[int, Facts] = {2 * asked + 1: {"too_deep": True}, 2 * asked - 2: {"no_link": True}}
    return {
        "why-in-general": climb(1),
        "inherited": climb(2),
        "across": stage(0, 1),
        "up": stage(1, len(up)),
        "down": stage(len(up), len(way) - 1),
        "count": replace(
            stage(0, len(way) - 1), ask=Ask(kind="number", answers=[2 * asked - 1], slips=slips)
        ),
    }
