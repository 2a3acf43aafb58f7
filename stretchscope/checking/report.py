"""What a check found, as text and as JSON."""

import math
import re
from dataclasses import dataclass, field
from textwrap import indent
from typing import Any

from engine.graph import Graph
from engine.notation import sub
from stretchscope.checking.cases import Case, Edge, Samples

VERSION = 1


@dataclass(frozen=True)
class Fault:
    """stage: load, build, levels, pivots, bunches, size, query, output, overflow, crash or time.

    pair: the query; or a vertex, with the pivot or the member in question.
    expected: (least, most) for the bound, or a list of everything that would be right.
    levels: the samples that were given, or that its pivots show.
    smallest: whether it was shrunk until no vertex or edge could go.
    """

    case: Case
    stage: str
    message: str
    pair: tuple[int, int] | None = None
    expected: Any = None
    got: Any = None
    traceback: str = ""
    levels: Samples | None = None
    slip: str = ""
    smallest: bool = False
    remark: str = ""
    reproduce: str = ""

    @property
    def graph(self) -> Graph:
        return self.case.graph

    @property
    def edges(self) -> list[Edge]:
        return [*self.case.edges]

    @property
    def k(self) -> int:
        return self.case.k

    @property
    def seed(self) -> int:
        return self.case.seed

    @property
    def samples(self) -> Samples | None:
        return self.case.samples

    def __str__(self) -> str:
        lines = [f"FAULT ({self.stage}): {self.message}", self.slip, self.remark]
        if self.stage != "load":
            sets = enumerate(self.levels or (), 1)
            drawn = [f"seed {self.seed}"] * (self.samples is None)
            drawn += [f"A{sub(i)} = {{{', '.join(map(str, members))}}}" for i, members in sets]
            lines.append("No vertex or edge can go from this graph:" if self.smallest else "Graph:")
            lines.append(f"  {', '.join([f'n = {self.case.n}', f'k = {self.k}', *drawn])}")
            lines.append(f"  edges = {self.edges}" if len(self.edges) <= 60 else "")
            lines.append(
                f"To see it again:\n{indent(self.reproduce, '  ')}" if self.reproduce else ""
            )
        lines.append(
            f"From your program:\n{indent(self.traceback, '  ')}" if self.traceback else ""
        )
        return _printable("\n".join(line.rstrip() for line in lines if line))


@dataclass(frozen=True, repr=False)
class Report:
    """`ok` says whether no fault was found. Printing it says what was tried, and what was not."""

    fault: Fault | None
    checked: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return self.fault is None

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        if self.fault:
            return str(self.fault)
        lists = {"No fault found. Checked:": self.checked, "Not checked:": self.unchecked}
        return "\n".join(
            f"{title}\n- " + "\n- ".join(each) for title, each in lists.items() if each
        )

    def as_json(self) -> dict[str, Any]:
        names = "stage message slip remark k seed samples edges pair expected got smallest "
        names += "reproduce traceback"
        fault = self.fault and {
            "n": self.fault.case.n,
            **{name: _finite(getattr(self.fault, name)) for name in names.split()},
        }
        lists = {"checked": self.checked, "unchecked": self.unchecked}
        return {"version": VERSION, "ok": self.ok, **lists, "fault": fault}


def _finite(value: Any) -> Any:
    """JSON has no inf or nan, so they go as text."""
    if isinstance(value, list | tuple):
        return [*map(_finite, value)]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _printable(text: str) -> str:
    """A program's output must not steer the terminal."""
    return re.sub("[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff]", lambda at: ascii(at[0])[1:-1], text)
