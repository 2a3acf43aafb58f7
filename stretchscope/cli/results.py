"""`stretchscope results`."""

import sys
from pathlib import Path

from engine.errors import InputError, quoted
from stretchscope.cli.options import Parser
from stretchscope.cli.report import one_line
from stretchscope.course.homework.collecting import collect
from stretchscope.course.homework.summary import hardest, table_csv
from stretchscope.course.homework.work import Work, read_work
from stretchscope.course.syllabus import WHOLE
from stretchscope.scenes.text import count


def results(words: list[str]) -> None:
    parser = Parser(
        prog="stretchscope results",
        description="Turn students' progress files into a table with one row for each student.",
        epilog="The record is self-reported: good for completion, and not for an exam.",
    )
    parser.add_argument("source", metavar="FOLDER", type=Path, help="or a course platform's zip")
    parser.add_argument("-o", "--output", metavar="RESULTS.csv", required=True, type=Path)
    options = parser.parse_args(words)
    output = options.output
    if output.suffix.lower() != ".csv":  # so that no hand-in is written over
        raise InputError("The table is CSV. Give -o a name that ends in .csv.")
    course = {entry.story: entry for entry in WHOLE.contents}
    students, skipped = dict[str, Work](), 0
    for name, found in collect(options.source, output):
        try:
            if isinstance(found, InputError):
                raise found
            work = read_work(name, found, course)
        except InputError as error:
            skipped += 1
            print(one_line(f"skipped {name}: {error}"), file=sys.stderr)
            continue
        if students.setdefault(work.identity, work) is not work:
            students[work.identity].add(work)
    if not (works := [work for _, work in sorted(students.items())]):
        raise InputError(f"There is no progress file in {quoted(options.source)}.")
    try:
        output.write_bytes(table_csv(works, [*course.values()]))
    except OSError as error:
        raise InputError(f"Cannot write {quoted(output)}: {error.strerror}.") from None
    files = count(sum(len(work.files) for work in works), "file")
    print(f"wrote {output}: {count(len(works), 'student')}, from {files}; {skipped} skipped")
    if lines := [*hardest(works)]:
        print("\nMost often wrong at first:", *map(one_line, lines), sep="\n")
