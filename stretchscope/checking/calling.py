"""Calls someone's `build`, and writes down what it gives as plain data.

Run as a script, with the path of a file, it does so for the cases on its standard input. It imports
nothing of StretchScope's, so that such a process starts quickly.
"""

import inspect
import io
import json
import os
import random
import runpy
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from numbers import Number
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

Build = Callable[..., Any]
# answers: for the pairs (0, 0), (0, 1), …, as far as they got. trouble: [stage, message, traceback],
# if that ended it. missing: a KeyError's vertex. pivots, bunches: where the oracle shows them.
Outcome = dict[str, Any]


class _Refused(BaseException):
    """Not an Exception, which the oracle's own code might catch."""


class _Console(io.StringIO):
    def write(self, text: str) -> NoReturn:
        raise _Refused(
            "output",
            f"It prints, or prompts for input: {text[:60]!r}. Write to sys.stderr instead, and put "
            'a demonstration under `if __name__ == "__main__":`.',
        )

    def read(self, *_: object) -> NoReturn:
        raise _Refused("output", "It waits for input. The graph comes as the arguments of build.")

    readline = __next__ = read


@contextmanager
def _watched(outcome: Outcome, stage: str) -> Iterator[None]:
    streams = sys.stdin, sys.stdout
    sys.stdin = sys.stdout = _Console()
    try:
        yield
    except (Exception, SystemExit, _Refused) as error:
        told = traceback.TracebackException.from_exception(error)
        theirs = [x for x in told.stack if x.filename != __file__ and "runpy" not in x.filename]
        told.stack[:] = theirs[-12:]
        said = "".join(told.format_exception_only()).strip().splitlines()[-1][:300]
        if isinstance(error, _Refused):
            outcome["trouble"] = [*error.args, "".join(told.stack.format())]
        else:
            outcome["trouble"] = [stage, f"It raises {said}", "".join(told.format())[-4000:]]
        if (
            isinstance(error, KeyError)
            and error.args
            and isinstance(error.args[0], int | np.integer)
        ):
            outcome["missing"] = int(error.args[0])
    finally:
        sys.stdin, sys.stdout = streams


def sampling(build: Build) -> list[bool]:
    """For each way in which it can be called, whether it is given the samples."""
    with suppress(TypeError, ValueError):
        if samples := inspect.signature(build).parameters.get("samples"):
            return [True] if samples.default is samples.empty else [True, False]
    return [False]


def call(build: Build, case: Sequence[Any]) -> Outcome:
    n, edges, k, seed, samples = case
    outcome: Outcome = {"answers": []}
    states = random.getstate(), np.random.get_state()
    random.seed(seed)
    np.random.seed(seed)
    try:
        with _watched(outcome, "build"):
            more = {} if samples is None else {"samples": [set(each) for each in samples]}
            oracle = build(n, [tuple(edge) for edge in edges], k, **more)
            if not callable(query := getattr(oracle, "query", oracle)):
                wanted = "a function of (u, v), or an object with .query(u, v)"
                raise _Refused("build", f"build returns {type(oracle).__name__}, and not {wanted}.")
            outcome |= _shown(oracle, n, k)
        if "trouble" not in outcome:
            with _watched(outcome, "query"):
                for u in range(n):
                    for v in range(n):
                        outcome["answers"].append(_number(query(u, v)))
    finally:
        random.setstate(states[0])
        np.random.set_state(states[1])
    return outcome


def _number(answer: Any) -> float:
    if type(answer) in (int, float) or (isinstance(answer, Number) and answer is not bool(answer)):
        with suppress(TypeError, OverflowError):
            return float(answer)
    kind = type(answer).__name__
    raise _Refused("query", f"It answers {repr(answer)[:60]}, a {kind}, where a number is due.")


def _shown(oracle: Any, n: int, k: int) -> Outcome:
    """Nothing, unless they are pivots[i][v] and bunches[v]."""

    def vertex(pivot: Any) -> int:
        return -1 if pivot is None else range(-1, n).index(pivot) - 1

    with suppress(Exception):
        if len(oracle.pivots) in (k, k + 1) and len(oracle.bunches) == n:
            levels = [oracle.pivots[i] for i in range(k)]
            pivots = [
                [p.get(v) if isinstance(p, Mapping) else p[v] for v in range(n)] for p in levels
            ]
            return {
                "pivots": [[*map(vertex, level)] for level in pivots],
                "bunches": [sorted(map(vertex, oracle.bunches[v])) for v in range(n)],
            }
    return {}


def _serve(path: str) -> None:
    """Prints a line for the file, and then one for each case."""
    cases, results = json.load(sys.stdin), os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # so that nothing else can write among the results
    sys.path[0], sys.argv, sys.dont_write_bytecode = str(Path(path).absolute().parent), [path], True
    loaded: Outcome = {"answers": []}
    with _watched(loaded, "load"):
        if not callable(build := runpy.run_path(path, run_name="submission").get("build")):
            raise _Refused("load", "The file defines no function build(n, edges, k).")
        loaded["sampling"] = sampling(build)
    print(json.dumps(loaded), file=results, flush=True)
    for case in () if "trouble" in loaded or not build else cases:
        print(json.dumps(call(build, case)), file=results, flush=True)


if __name__ == "__main__":
    _serve(sys.argv[1])
