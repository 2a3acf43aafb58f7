"""`stretchscope export`."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TextIO

from engine.errors import InputError, quoted
from stretchscope.cli.options import Parser, oracle_parser, progress_for, set_up
from stretchscope.export.standalone import standalone_page
from stretchscope.export.worksheet import suits, worksheet
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.text import Voice
from stretchscope.setups.study import chosen_chain, default_pair, make_study


def export(words: list[str]) -> None:
    if "--course" in words:
        _course(words)
        return
    parser = oracle_parser(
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
    parser.epilog = "For the whole course as a static site: stretchscope export --course -o DIR"
    options = parser.parse_args(words)

    if options.worksheet and options.deterministic:
        raise InputError("A worksheet is drawn from its seed. Leave out --deterministic.")
    options.method = options.method or ("thorup-zwick" if options.worksheet else None)
    graph, settings = set_up(options)
    if options.worksheet:
        if not suits(graph):
            print(
                "note: this graph does not suit work by hand, so a small one is drawn",
                file=sys.stderr,
            )
        seed = settings.seed if options.seed is None else options.seed
        sheet, key = worksheet(graph, settings.k, seed, chosen_chain(settings))
        write_file(options.output, sheet, options.file)
        write_file(options.output.with_stem(f"{options.output.stem}-key"), key, options.file)
        return
    named = options.pair or ([[settings.u, settings.v]] if settings.u and settings.v else [])
    pairs = [(graph.index(u), graph.index(v)) for u, v in named]
    study = make_study(graph, settings, progress_for(graph))
    drawing = make_drawing(Voice(graph, settings.unit, settings.credit))
    page = standalone_page(study, drawing, pairs or [default_pair(study.oracle, settings)])
    write_file(options.output, page, options.file)


def _course(words: list[str]) -> None:
    from stretchscope.export.course import write_course  # no other export needs the lesson

    parser = Parser(
        prog="stretchscope export --course",
        description="Write the lesson and Practice as a site for any static host.",
    )
    parser.add_argument("--course", action="store_true", help="it brings its own graphs: no FILE")
    parser.add_argument("-o", "--output", metavar="DIR", required=True, type=Path)
    site = parser.parse_args(words).output
    write_course(site, progress_bar("preparing scenes"))
    print(f"wrote {site / 'index.html'}")


def progress_bar(doing: str) -> Callable[[float], None]:
    """Redrawn in place on a terminal; in a log, a line for each tenth."""
    live, shown = sys.stderr.isatty(), set[int]()

    def draw(fraction: float) -> None:
        if (stage := int(fraction * (100 if live else 10))) not in shown:
            shown.add(stage)
            bar = f"{doing} [{'#' * int(30 * fraction):.<30}] {int(100 * fraction)}%"
            print(bar, end="\r" if live and fraction < 1 else "\n", file=sys.stderr, flush=True)

    return draw


def write_file(path: Path, text: str, source: str, log: TextIO | None = None) -> None:
    try:
        if path.exists() and Path(source).exists() and path.samefile(source):
            raise InputError(f"{quoted(path)} is the file being read. Choose another with -o.")
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {quoted(path)}: {error.strerror}.") from None
    print(f"wrote {path}", file=log)
