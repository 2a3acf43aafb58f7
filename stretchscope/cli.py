"""The `stretchscope` command."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from engine.errors import InputError, quoted, whole_number
from engine.graph import Graph
from engine.methods import MAX_K, METHODS, find_method
from stretchscope import report
from stretchscope.catalog import SAMPLES, sample_graph
from stretchscope.readers import APP_LIMITS, LIBRARY_LIMITS, Limits, read
from stretchscope.saved import Saved, is_saved, load
from stretchscope.settings import CUSTOM, Settings
from stretchscope.study import chosen_chain, default_pair, make_study

_FILE_HELP = f"a graph file, a saved set-up, or a sample: {', '.join(SAMPLES)}"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a Windows pipe could not take the subscripts
    try:
        if words[:1] == ["query"]:
            _query(words[1:])
        elif words[:1] == ["export"]:
            _export(words[1:])
        else:
            _serve(words)
    except InputError as error:
        print(f"stretchscope: {report.one_line(str(error))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _query(words: list[str]) -> None:
    parser = _oracle_parser("query", "Answer one query, with its steps and its proof.")
    parser.add_argument("u", metavar="U", help="a vertex's label or id")
    parser.add_argument("v", metavar="V")
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")
    options = parser.parse_args(words)
    graph, settings = _set_up(options)
    u, v = graph.index(options.u), graph.index(options.v)
    oracle = make_study(graph, settings, _progress_for(graph)).oracle
    write = report.as_json if options.json else report.as_text
    print(write(oracle, oracle.explain(u, v)))


def _export(words: list[str]) -> None:
    parser = _oracle_parser(
        "export", "Write one HTML page that works with no network and no Python."
    )
    parser.add_argument("-o", "--output", metavar="OUT.html", required=True, type=Path)
    parser.add_argument(
        "--pair",
        nargs=2,
        metavar=("U", "V"),
        action="append",
        help="a query to include; may be repeated",
    )
    parser.add_argument(
        "--worksheet",
        action="store_true",
        help="write a worksheet instead, and its key to OUT-key.html",
    )
    options = parser.parse_args(words)

    # Only now, so that `query` need not wait for Plotly and NetworkX.
    from stretchscope.export.standalone import standalone_page
    from stretchscope.export.worksheet import suits, worksheet
    from stretchscope.scenes.payload import make_drawing
    from stretchscope.scenes.text import Voice

    options.method = options.method or ("thorup-zwick" if options.worksheet else None)
    graph, settings = _set_up(options)
    if options.worksheet:
        if not suits(graph):
            print(
                "note: this graph does not suit work by hand, so a small one is drawn",
                file=sys.stderr,
            )
        sheet, key = worksheet(graph, settings.k, settings.seed, chosen_chain(settings))
        _write(options.output, sheet, options.file)
        _write(options.output.with_stem(f"{options.output.stem}-key"), key, options.file)
        return
    named = options.pair or ([[settings.u, settings.v]] if settings.u and settings.v else [])
    pairs = [(graph.index(u), graph.index(v)) for u, v in named]
    study, sample = make_study(graph, settings, _progress_for(graph)), SAMPLES.get(settings.graph)
    unit = sample.unit if sample and not settings.unweighted else ""
    drawing = make_drawing(Voice(graph, unit), sample.credit if sample else "")
    page = standalone_page(study, drawing, pairs or [default_pair(study.oracle, settings)])
    _write(options.output, page, options.file)


def _write(path: Path, text: str, source: str) -> None:
    try:
        if path.exists() and Path(source).exists() and path.samefile(source):
            raise InputError(f"{quoted(path)} is the file being read. Choose another with -o.")
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {quoted(path)}: {error.strerror}.") from None
    print(f"wrote {path}")


def _progress_for(graph: Graph) -> Callable[[float], None]:
    """On a terminal only, and on one line that the output then overwrites."""

    def report(fraction: float) -> None:
        if sys.stderr.isatty() and graph.n + graph.m > 100_000:
            print(f"building… {fraction:.0%}", end="\r", file=sys.stderr, flush=True)

    return report


def _oracle_parser(command: str, description: str) -> _Parser:
    parser = _Parser(prog=f"stretchscope {command}", description=description)
    parser.add_argument("file", metavar="FILE", help=_FILE_HELP)
    _add_reading_options(parser)
    parser.add_argument("--method", help=f"{', '.join(METHODS)} (default: {Settings.method})")
    parser.add_argument("-k", type=int, help=f"the stretch is 2k-1 (default: {Settings.k})")
    parser.add_argument("--seed", type=int, help=f"fixes the samples (default: {Settings.seed})")
    parser.add_argument("--x0", type=float, help="sets the size of the hierarchy's first set")
    parser.add_argument("--epsilon", type=float, help="for near-additive (default: 0.5)")
    return parser


def _add_reading_options(parser: _Parser) -> None:
    parser.add_argument("--nodes", metavar="TABLE", help="a table of vertices: labels, coordinates")
    parser.add_argument("--weight", metavar="NAME", help="the column or attribute with the weights")
    parser.add_argument("--ignore-weights", action="store_true", help="give every edge weight 1")
    parser.add_argument(
        "--shape", choices=["edges", "matrix"], help="for a table that could be either"
    )


def _set_up(options: argparse.Namespace) -> tuple[Graph, Settings]:
    """Options are taken as given, not adjusted as in the app, so that a wrong one is an error."""
    graph, settings = _open(options, LIBRARY_LIMITS)
    given = {name: getattr(options, name) for name in ("method", "k", "seed", "x0", "epsilon")}
    changes = {name: x for name, x in given.items() if x not in (None, getattr(settings, name))}
    settings = replace(settings, **changes, samples={} if changes else settings.samples)
    method = find_method(settings.method)
    method.refuse_others(x0=options.x0, epsilon=options.epsilon)
    whole_number(f"k for {method.name}", settings.k, method.least_k, MAX_K)
    graph = (
        graph if graph and settings.graph == CUSTOM else sample_graph(settings.graph, settings.k)
    )
    return graph.without_weights() if settings.unweighted else graph, settings


def _open(options: argparse.Namespace, limits: Limits) -> tuple[Graph | None, Settings]:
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
    graph = read(file, weight, options.nodes, shape=options.shape, limits=limits).graph
    for note in graph.notes:
        print(f"note: {report.one_line(note)}", file=sys.stderr)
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


def _serve(words: list[str]) -> None:
    parser = _Parser(
        prog="stretchscope",
        description="Open the app in a browser.",
        epilog="Other commands, each with its own --help: stretchscope query, stretchscope export.",
    )
    parser.add_argument("file", metavar="FILE", nargs="?", help=_FILE_HELP)
    _add_reading_options(parser)
    parser.add_argument("--port", type=int, help="default: 8501, or the next free one")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    options = parser.parse_args(words)
    start = _open(options, APP_LIMITS) if options.file else (None, Settings())

    # Only now, so that the other commands and any error above need not wait for Streamlit.
    from stretchscope.server import serve
    from stretchscope.ui import state

    state.start_visitors_with(*start)
    serve(
        options.host,
        options.port,
        open_browser=not options.no_browser,
        page="Graph" if options.file else "",
    )
