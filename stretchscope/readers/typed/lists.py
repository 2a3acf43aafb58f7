"""Adjacency lists, however they were written, and the evidence that they are such."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from stretchscope.readers.draft import DIRECTED, Builder, Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number


class Entry(NamedTuple):
    line: int
    vertex: str
    arcs: list[tuple[str, str]]  # a neighbour and a weight, which may be ""


class Lists:
    def __init__(self, entries: Iterable[Entry], limits: Limits) -> None:
        self.limits, self.entries, self.neighbours = limits, list[Entry](), list[str]()
        for entry in entries:
            self.entries.append(entry)
            self.neighbours += [v for v, _ in entry.arcs]
            limits.check("edges", len(self.neighbours))
        self.vertices = {entry.vertex for entry in self.entries}
        self.longest = max((len(entry.arcs) for entry in self.entries), default=0)
        self.distinct = len(self.vertices) == len(self.entries)  # each vertex has one list

    @cached_property
    def mirrored(self) -> bool:
        """Whether each edge is listed from both ends, which seldom happens by chance."""
        arcs = {(u, v, weight) for _, u, beside in self.entries for v, weight in beside}
        return bool(arcs) and all(u != v and (v, u, weight) in arcs for u, v, weight in arcs)

    @cached_property
    def closure(self) -> float:
        """The share of the neighbours that have a list of their own."""
        return sum(v in self.vertices for v in self.neighbours) / max(len(self.neighbours), 1)

    @cached_property
    def mixed(self) -> bool:
        """Whether numbers stand among names, as weights would."""
        return not any(map(is_number, self.vertices)) and any(map(is_number, set(self.neighbours)))

    def draft(self, format: str, shape: str, unit: str = "Line") -> Draft:
        builder = Builder(self.limits, unit)
        for entry in self.entries:
            builder.describe(entry.vertex, {})
        for line, u, arcs in self.entries:
            for v, weight in arcs:
                builder.edge(u, v, {"weight": weight}, line)
        if not self.mirrored and {*self.neighbours} & self.vertices:
            builder.notes.append(DIRECTED)
        return builder.draft(format, shape=shape)
