"""What can be checked: a function, a Python file, or any command."""

import json
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from engine.errors import quoted
from stretchscope.checking import calling
from stretchscope.checking.calling import Build, Outcome
from stretchscope.checking.cases import Case
from stretchscope.checking.children import Run, run_child

_PAIRS_IN_THE_LIMIT = 30_000  # a run with more gets more time
_SPARE_BYTES = 10_000_000


class Subject(ABC):
    sampling: Sequence[bool]  # for each way in which it can be called, whether it takes the samples

    @abstractmethod
    def run(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        """One outcome for each case, computed no sooner than need be."""


class Function(Subject):
    def __init__(self, build: Build) -> None:
        self.build, self.sampling = build, calling.sampling(build)

    def run(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        return (calling.call(self.build, case) for case in cases)


class Program(Subject):
    """Many cases go to one process. If it ends badly, they are run singly to find the cause."""

    def __init__(self, command: Sequence[str], seconds: float, samples: bool = False) -> None:
        self.command, self.seconds, self.sampling = command, seconds, [samples]

    def run(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        run = self._launch(cases)
        outcomes, flaw = self._parse(run.output, cases)
        if not (run.stage or flaw):
            yield from outcomes
        elif not cases[1:]:
            trouble = [run.stage, run.message] if run.stage else ["output", flaw]
            yield {"answers": [], "trouble": [*trouble, run.errors]}
        else:
            done = outcomes[: len(cases) - 1] if run.stage else []
            yield from done
            troubled = run.stage == "time"  # many cases may be slow where none hangs
            for case in cases[len(done) :]:
                [outcome] = self.run([case])
                troubled = troubled or "trouble" in outcome
                if case is cases[-1] and not troubled:  # so it fails only on several in a row
                    outcome["trouble"] = [run.stage or "output", run.message or flaw, run.errors]
                yield outcome

    def _launch(self, cases: Sequence[Case]) -> Run:
        pairs = sum(case.n**2 for case in cases)
        seconds = self.seconds * max(1, pairs // _PAIRS_IN_THE_LIMIT)
        return run_child(self.command, self.input_for(cases), seconds, 50 * pairs + _SPARE_BYTES)

    @staticmethod
    def input_for(cases: Sequence[Case]) -> str:
        lines = [str(len(cases))]
        for n, edges, k, seed, samples in cases:
            lines.append(f"{n} {len(edges)} {k} {seed} {len(samples or ())} {n * n}")
            lines += [f"{u} {v} {weight:g}" for u, v, weight in edges]
            lines += [" ".join(map(str, (len(each), *each))) for each in samples or ()]
            lines += [f"{u} {v}" for u in range(n) for v in range(n)]
        return "\n".join(lines) + "\n"

    def _parse(self, output: str, cases: Sequence[Case]) -> tuple[list[Outcome], str]:
        """The outcomes that are whole, and what is wrong with the output."""
        numbers, flaw = list[float](), ""
        for line in filter(str.strip, output.removeprefix("\ufeff").splitlines()):
            try:
                numbers += map(float, line.split())
            except ValueError:
                flaw = f"It prints {quoted(line)} where an answer is due. Print no prompt, and "
                flaw += "write remarks to standard error."
                break
        rest = iter(numbers)
        found = [[*islice(rest, case.n**2)] for case in cases]
        if not flaw and len(numbers) != (due := sum(case.n**2 for case in cases)):
            flaw = f"The answers due are {due:,}, but it prints {len(numbers):,}."
        whole = zip(found, cases, strict=True)
        return [{"answers": each} for each, case in whole if len(each) == case.n**2], flaw


class PythonFile(Program):
    def __init__(self, path: str, seconds: float) -> None:
        super().__init__([sys.executable, calling.__file__, path], seconds)
        run = self._launch([])
        self.loaded: Outcome = next(iter(self._lines(run.output)), {"answers": []})
        if not (self.loaded.keys() & {"sampling", "trouble"}):
            self.loaded["trouble"] = ["load", run.message or "It ends while loading.", run.errors]
        if "trouble" in self.loaded:  # whatever it was, no graph is to blame
            self.loaded["trouble"][0] = "load"
        self.sampling = self.loaded.get("sampling", [False])

    def run(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        return (self.loaded for _ in cases) if "trouble" in self.loaded else super().run(cases)

    @staticmethod
    def input_for(cases: Sequence[Case]) -> str:
        return json.dumps(cases)

    def _parse(self, output: str, cases: Sequence[Case]) -> tuple[list[Outcome], str]:
        outcomes = self._lines(output)[1:]
        return outcomes, "It ends without an answer." * (len(outcomes) != len(cases))

    @staticmethod
    def _lines(output: str) -> list[Outcome]:
        lines: list[Outcome] = []
        with suppress(ValueError):  # the last is cut if the process was stopped
            for line in output.splitlines():
                lines.append(json.loads(line))
        return lines
