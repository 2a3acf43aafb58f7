"""The engine's run of Baswana and Sen's spanner on a small graph, as each vertex sees a round."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.arrays import NONE, Ints, Mask
from engine.graph import Graph
from engine.samples import Sampler
from engine.spanners.weighted import weighted_spanner
from engine.steps import Clustering, EdgesAdded
from stretchscope.scenes.model import Layer, forest


@dataclass(frozen=True)
class SpannerRound:
    """How a round finds things. All vertices act on this at once."""

    graph: Graph
    groups: Clustering
    sampled: Sequence[int]  # centres
    kept: Mask
    undecided: Mask

    def line(self, v: int) -> list[list[int]]:
        """The far ends of v's undecided edges, group by group, the shortest edge first."""
        edges = np.flatnonzero(self.undecided & (self.graph.edges == v).any(axis=1))
        by_group: dict[int, list[int]] = {}
        for edge in sorted(edges, key=lambda e: self.graph.weights[e]):
            w = int(self.graph.edges[edge].sum()) - v
            by_group.setdefault(self.centre(w), []).append(w)
        return [*by_group.values()]

    def links(self, v: int) -> list[list[int]]:
        """The part of its line that v links to."""
        if self.centre(v) in self.sampled:
            return []
        line = self.line(v)
        marks = (i for i, (w, *_) in enumerate(line, 1) if self.centre(w) in self.sampled)
        return line[: next(marks, None)]

    def centre(self, v: int) -> int:
        return int(self.groups.centre[v])

    def way_up(self, v: int) -> list[int]:
        return [v] if self.centre(v) == v else [v, *self.way_up(int(self.groups.parent[v]))]

    def layers(self) -> list[Layer]:
        kinds = [
            ("graph", "undecided", self.undecided),
            ("dropped", "dropped", ~(self.kept | self.undecided)),
            ("kept", "kept", self.kept),
        ]
        edges = [Layer(role, legend, edges=mask) for role, legend, mask in kinds if mask.any()]
        return [*edges, *self.group_layers()]

    def group_layers(self) -> list[Layer]:
        if (self.groups.parent == NONE).all():
            return [Layer("sample", "sampled", self.sampled)]
        others = np.setdiff1d(self.groups.centres, self.sampled)
        return [
            forest("cluster", "group", self.groups.parent),
            Layer("member", "centre", others),
            *[Layer("sample", "sampled centre", self.sampled)] * bool(self.sampled),
        ]


def spanner_rounds(graph: Graph, *samples: Sequence[int]) -> Iterator[SpannerRound]:
    """A round for each sample, then the last links, where none is sampled, and then the end."""
    given = {f"C{i}": sample for i, sample in enumerate(samples, 1)}
    steps = weighted_spanner(graph, len(samples) + 1, Sampler(graph.n, 0, given))
    groups = Clustering(np.arange(graph.n), np.full(graph.n, NONE))
    kept, undecided = np.zeros(graph.m, dtype=np.bool_), np.ones(graph.m, dtype=np.bool_)
    for sampled in [*samples, ()]:
        yield (now := SpannerRound(graph, groups, sorted(sampled), kept.copy(), undecided))
        for step in (step for step in steps if isinstance(step, EdgesAdded)):
            kept[step.edges], groups = True, step.clustering
            if step.rule == "retire":  # a round's last rule
                break
        undecided = _left_undecided(now, groups.centre)
    yield SpannerRound(graph, groups, (), kept, undecided)


def _left_undecided(now: SpannerRound, centre: Ints) -> Mask:
    graph = now.graph
    linked = {(v, w) for v in range(graph.n) for ends in now.links(v) for w in ends}
    stays = [
        centre[x] != centre[y] and not {(x, y), (y, x)} & linked for x, y in graph.edges.tolist()
    ]
    return now.undecided & np.array(stays, dtype=np.bool_)
