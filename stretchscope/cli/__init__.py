"""The `stretchscope` command."""

import io
import os
import sys
from collections.abc import Sequence

from engine.errors import InputError
from stretchscope.cli import report
from stretchscope.cli.options import (
    FILE_HELP,
    Parser,
    add_reading_options,
    open_input,
    oracle_parser,
    progress_for,
    set_up,
)
from stretchscope.readers import APP_LIMITS
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a Windows pipe could not take the subscripts
    try:
        if words[:1] == ["query"]:
            _query(words[1:])
        elif words[:1] == ["export"]:
            # Only now, so that `query` need not wait for Plotly and NetworkX.
            from stretchscope.cli.export import export

            export(words[1:])
        elif words[:1] == ["check"]:
            from stretchscope.cli.check import check

            return check(words[1:])
        elif words[:1] == ["results"]:
            from stretchscope.cli.results import results

            results(words[1:])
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
    parser = oracle_parser("query", "Answer one query, with its steps and its proof.")
    parser.add_argument("u", metavar="U", help="a vertex's label or id")
    parser.add_argument("v", metavar="V")
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")
    options = parser.parse_args(words)
    graph, settings = set_up(options)
    u, v = graph.index(options.u), graph.index(options.v)
    oracle = make_study(graph, settings, progress_for(graph)).oracle
    write = report.as_json if options.json else report.as_text
    print(write(oracle, oracle.explain(u, v)))


def _serve(words: list[str]) -> None:
    parser = Parser(
        prog="stretchscope",
        description="Open the app in a browser.",
        epilog="Other commands, each with its own --help: query, export, check and results.",
    )
    parser.add_argument("file", metavar="FILE", nargs="?", help=FILE_HELP)
    add_reading_options(parser)
    parser.add_argument("--port", type=int, help="default: 8501, or the next free one")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    parser.add_argument("--base-path", metavar="PATH", help="serve under this path, for a proxy")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    options = parser.parse_args(words)
    start = open_input(options, APP_LIMITS) if options.file else (None, Settings())

    # Only now, so that the other commands and any error above need not wait for Streamlit.
    from stretchscope.ui import state
    from stretchscope.ui.server import serve

    state.start_visitors_with(*start)
    serve(
        options.host,
        options.port,
        open_browser=not options.no_browser,
        page="Graph" if options.file else "",
        base_path=options.base_path,
    )
