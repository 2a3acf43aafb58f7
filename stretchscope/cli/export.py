"""`stretchscope export`."""

import re
import sys
from collections.abc import Callable
from itertools import chain
from pathlib import Path
from typing import TextIO

from engine.errors import InputError, quoted
from stretchscope.cli.options import Parser, oracle_parser, progress_for, set_up
from stretchscope.export.standalone import standalone_page
from stretchscope.export.worksheet import MAX_SHEETS, suits, worksheets
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.text import Voice, count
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
    parser.add_argument(
        "--seeds", metavar="1-80", help="with --worksheet: a sheet for each seed, all in one file"
    )
    parser.epilog = "For the whole course as a static site: stretchscope export --course -o DIR"
    options = parser.parse_args(words)

    if options.worksheet and options.deterministic:
        raise InputError("A worksheet is drawn from its seed. Leave out --deterministic.")
    if options.seeds is not None and (not options.worksheet or options.seed is not None):
        raise InputError("--seeds goes with --worksheet, and in place of --seed.")
    seeds = [] if options.seeds is None else _seeds(options.seeds)
    options.method = options.method or ("thorup-zwick" if options.worksheet else None)
    graph, settings = set_up(options)
    if options.worksheet:
        if not suits(graph):
            print(
                "note: this graph does not suit work by hand, so a small one is drawn",
                file=sys.stderr,
            )
        seed = settings.seed if options.seed is None else options.seed
        sheet, key = worksheets(graph, settings.k, seeds or [seed], chosen_chain(settings))
        write_file(options.output, sheet, options.file)
        write_file(options.output.with_stem(f"{options.output.stem}-key"), key, options.file)
        return
    named = options.pair or ([[settings.u, settings.v]] if settings.u and settings.v else [])
    pairs = [(graph.index(u), graph.index(v)) for u, v in named]
    study = make_study(graph, settings, progress_for(graph))
    drawing = make_drawing(Voice(graph, settings.unit, settings.credit))
    page = standalone_page(study, drawing, pairs or [default_pair(study.oracle, settings)])
    write_file(options.output, page, options.file)


def _seeds(text: str) -> list[int]:
    seeds: dict[int, None] = {}
    for part in text.split(","):
        ends = re.fullmatch(r" *(\d{1,15}) *(?:[-–] *(\d{1,15}) *)?", part)
        span = range(int(ends[1]), int(ends[2] or ends[1]) + 1) if ends else range(0)
        if not span:
            raise InputError(f"--seeds cannot use {quoted(part)}. Write it as 1-80, or 3,7,10-12.")
        seeds |= dict.fromkeys(span[: MAX_SHEETS + 1])
        if len(seeds) > MAX_SHEETS:
            raise InputError(f"--seeds takes at most {MAX_SHEETS:,} seeds.")
    return [*seeds]


def _course(words: list[str]) -> None:
    from stretchscope.course.syllabus import WHOLE, syllabus  # no other export needs the lesson
    from stretchscope.export.course import write_course

    parser = Parser(
        prog="stretchscope export --course",
        description="Write the lesson and Practice as a site for any static host.",
    )
    parser.add_argument("--course", action="store_true", help="it brings its own graphs: no FILE")
    parser.add_argument("-o", "--output", metavar="DIR", required=True, type=Path)
    for kind in ("chapters", "exercises"):
        parser.add_argument(
            f"--{kind}",
            metavar="NAME,…",
            type=lambda names: [name for name in names.split(",") if name.strip()],
            nargs="+",
            action="extend",
            default=[],
            help=f"from {', '.join(getattr(WHOLE, kind))}; or all",
        )
    parser.add_argument("--title", default="", help="of the site, such as “Week 9”")
    parser.epilog = "Once a chapter or an exercise is named, the site holds only those named."
    options = parser.parse_args(words)
    chosen = syllabus(chain(*options.chapters), chain(*options.exercises), options.title)
    write_course(options.output, progress_bar("preparing scenes"), chosen)
    parts = count(len(chosen.chapters), "chapter"), count(len(chosen.exercises), "exercise")
    print(f"wrote {options.output / 'index.html'}, with {' and '.join(parts)}")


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
