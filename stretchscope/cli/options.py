"""What the commands share: their options, and the graph and settings that those name."""

import argparse
import os
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from engine.errors import WARNING, InputError, quoted, whole_number
from engine.graph import Graph
from engine.methods import METHODS, find_method
from engine.parameters import MAX_K
from stretchscope.cli import report
from stretchscope.graphs.catalog import SAMPLES, sample_graph
from stretchscope.readers import LIBRARY_LIMITS, SHAPES, Limits, read
from stretchscope.setups.saved import Saved, is_saved, load
from stretchscope.setups.settings import CUSTOM, Settings

FILE_HELP = f"a graph file, a saved set-up, or a sample: {', '.join(SAMPLES)}"


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def oracle_parser(command: str, description: str) -> Parser:
    parser = Parser(prog=f"stretchscope {command}", description=description)
    parser.add_argument("file", metavar="FILE", help=FILE_HELP)
    add_reading_options(parser)
    parser.add_argument("--method", help=f"{', '.join(METHODS)} (default: {Settings.method})")
    parser.add_argument("-k", type=int, help=f"the stretch is 2k-1 (default: {Settings.k})")
    parser.add_argument("--seed", type=int, help=f"fixes the samples (default: {Settings.seed})")
    parser.add_argument(
        "--deterministic",
        action=argparse.BooleanOptionalAction,
        help="choose the samples greedily, so that the seed changes nothing; "
        "for most methods this takes at least n² time",
    )
    parser.add_argument("--x0", type=float, help="sets the size of the hierarchy's first set")
    parser.add_argument("--epsilon", type=float, help="for near-additive (default: 0.5)")
    return parser


def add_reading_options(parser: Parser) -> None:
    parser.add_argument("--nodes", metavar="TABLE", help="a table of vertices: labels, coordinates")
    parser.add_argument("--weight", metavar="NAME", help="the column or attribute with the weights")
    parser.add_argument("--ignore-weights", action="store_true", help="give every edge weight 1")
    parser.add_argument("--shape", choices=SHAPES, help="for a text that has several readings")
    parser.add_argument(
        "--ends", nargs=2, metavar="COLUMN", help="the two columns with the ends of each edge"
    )


def set_up(options: argparse.Namespace) -> tuple[Graph, Settings]:
    """Options are taken as given, not adjusted as in the app, so that a wrong one is an error."""
    graph, settings = open_input(options, LIBRARY_LIMITS)
    given = {name: getattr(options, name) for name in ("method", "k", "seed", "x0", "epsilon")}
    if options.deterministic is not None:
        settings = replace(settings, deterministic=options.deterministic)
    if settings.deterministic:
        del given["seed"]  # so that it does not release the fixed sets either
    changes = {name: x for name, x in given.items() if x not in (None, getattr(settings, name))}
    settings = replace(settings, **changes, samples={} if changes else settings.samples)
    method = find_method(settings.method)
    method.refuse_others(x0=options.x0, epsilon=options.epsilon)
    whole_number(f"k for {method.name}", settings.k, method.least_k, MAX_K)
    graph = (
        graph if graph and settings.graph == CUSTOM else sample_graph(settings.graph, settings.k)
    )
    return graph.without_weights() if settings.unweighted else graph, settings


def open_input(options: argparse.Namespace, limits: Limits) -> tuple[Graph | None, Settings]:
    file = options.file
    if file in SAMPLES and not Path(file).is_file():
        return None, Settings().changed(graph=file, unweighted=options.ignore_weights)
    if not os.path.exists(file):  # noqa: PTH110 - Path.exists raises on an overlong name
        raise InputError(
            f"There is no file or sample {quoted(file)}. Samples: {', '.join(SAMPLES)}."
        )
    if saved := _saved_setup(file, limits):
        ignoring = saved.settings.unweighted or options.ignore_weights
        return saved.graph, replace(saved.settings, unweighted=ignoring)
    weight: Any = False if options.ignore_weights else options.weight
    shape, ends = options.shape, options.ends
    graph = read(file, weight, options.nodes, shape=shape, ends=ends, limits=limits).graph
    for note in graph.notes:
        kind = "warning" if note.startswith(WARNING) else "note"
        print(f"{kind}: {report.one_line(note.removeprefix(WARNING))}", file=sys.stderr)
    return graph, Settings(graph=CUSTOM)


def _saved_setup(file: str, limits: Limits) -> Saved | None:
    if not Path(file).is_file():  # a pipe can be read only once
        return None
    try:
        with Path(file).open("rb") as stream:
            head = stream.read(200)
            return load(head + stream.read(limits.bytes), limits) if is_saved(head) else None
    except OSError as error:
        raise InputError(f"Cannot read {quoted(file)}: {error.strerror}.") from None


def progress_for(graph: Graph) -> Callable[[float], None]:
    """On a terminal only, and on one line that the output then overwrites."""

    def report(fraction: float) -> None:
        if sys.stderr.isatty() and graph.n + graph.m > 100_000:
            print(f"building… {fraction:.0%}", end="\r", file=sys.stderr, flush=True)

    return report
