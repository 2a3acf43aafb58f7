"""`stretchscope check`."""

import json
import math
import sys
from pathlib import Path

from engine.errors import InputError, quoted
from stretchscope import checking
from stretchscope.checking.subjects import Program, PythonFile
from stretchscope.cli.export import progress_bar, write_file
from stretchscope.cli.options import Parser
from stretchscope.export.standalone import report_page

_TEMPLATES = Path(checking.__file__).with_name("templates")


def check(words: list[str]) -> int:
    """The exit status: 0 if no fault was found, and 1 if one was."""
    split = words.index("--") if "--" in words else len(words)
    options, command = _parser().parse_args(words[:split]), words[split + 1 :]
    if [*map(bool, (options.file, command, options.template))].count(True) != 1:
        raise InputError(
            "Give a Python file, or -- and a command, or --template: one of the three."
        )
    if options.template:
        print((_TEMPLATES / f"{options.template}.txt").read_text(encoding="utf-8"), end="")
        return 0
    if not 0 < options.timeout < math.inf:
        raise InputError("--timeout must be a number of seconds above 0.")
    if options.file and not Path(options.file).is_file():
        raise InputError(f"There is no file {quoted(options.file)}.")
    if options.file and not options.file.endswith(".py"):
        raise InputError("A file must be Python, ending in .py. For a program: check -- ./program")
    if options.file and options.samples:
        raise InputError("--samples is for a command. In Python, let build take `samples`.")
    if options.output and options.output.suffix.lower() not in (".html", ".htm"):
        raise InputError("The report is a web page. Give -o a name that ends in .html.")
    subject = (
        PythonFile(options.file, options.timeout)
        if options.file
        else Program(command, options.timeout, options.samples)
    )
    bar = progress_bar("checking") if sys.stderr.isatty() else lambda _: None
    report = checking.examine(subject, options.k or checking.KS, options.awkward, options.seed, bar)
    print(json.dumps(report.as_json(), indent=1) if options.json else report)
    if options.output:
        write_file(options.output, report_page(report), options.file or "", sys.stderr)
    return 0 if report.ok else 1


def _parser() -> Parser:
    parser = Parser(
        prog="stretchscope check",
        usage="%(prog)s [options] FILE.py | [options] -- COMMAND... | --template LANGUAGE",
        description="Check your own Thorup-Zwick oracle, and find a small graph on which it fails.",
        epilog="Exit status: 0 if it is right, 1 for a fault, 2 for misuse. This is no sandbox.",
    )
    add = parser.add_argument
    add("file", metavar="FILE.py", nargs="?", help="a file that defines build(n, edges, k)")
    add("-k", type=int, action="append", help="may be repeated (default: 2, 3 and 4)")
    add("--awkward", action="store_true", help="also weights of 0, decimals and several components")
    add("--samples", action="store_true", help="give a command the samples, and compare exactly")
    add("--seed", type=int, default=0, help="chooses the graphs (default: 0)")
    add("--timeout", type=float, default=10, metavar="SECONDS", help="for each run (default: 10)")
    add("--json", action="store_true", help="print JSON instead of text")
    add("-o", "--output", metavar="REPORT.html", type=Path, help="also write a page that plays it")
    add("--template", choices=("python", "cpp"), help="print a skeleton to start from")
    return parser
