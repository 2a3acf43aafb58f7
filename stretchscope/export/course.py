"""The whole course as a static site: index.html, and one folder with all that it loads."""

import multiprocessing
import os
import re
import shutil
import signal
import uuid
from collections.abc import Callable
from pathlib import Path
from string import Template

from engine.errors import InputError, quoted
from stretchscope.course.glossary import glossary_html
from stretchscope.course.lesson import CHAPTERS
from stretchscope.course.practice import EXERCISES
from stretchscope.export import modules, prepared
from stretchscope.player import PLOTLY_FOLDER
from stretchscope.scenes.drawing import to_json

_PAGE = Template(Path(__file__).with_name("course.html").read_text(encoding="utf-8"))
_MARK = '<meta name="generator" content="StretchScope course 1">'
_OUR_FOLDER = re.compile(r"course-[0-9a-f]{12}")
_MOST_PROCESSES = 4


def write_course(site: Path, report: Callable[[float], None] = lambda _: None) -> None:
    """An earlier site stays whole until the last step, which replaces its index.html."""
    try:
        _refuse_others(site)
        folder = site / f"course-{uuid.uuid4().hex[:12]}"
        folder.mkdir(parents=True)
        try:
            _fill(folder, report)
            (folder / "index.html").replace(site / "index.html")
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        for earlier in site.iterdir():
            if _OUR_FOLDER.fullmatch(earlier.name) and earlier != folder:
                shutil.rmtree(earlier)
    except OSError as error:
        raise InputError(f"Cannot write to {quoted(site)}: {error.strerror}.") from None


def _refuse_others(site: Path) -> None:
    """Files that were put beside an earlier site, such as .git, are left alone."""
    if site.exists() and not site.is_dir():
        raise InputError(
            f"{quoted(site)} is a file. The course needs a folder: choose another with -o."
        )
    index = site / "index.html"
    if not site.exists() or (index.is_file() and _MARK.encode() in index.read_bytes()[:1000]):
        return
    for other in sorted(x.name for x in site.iterdir() if not _OUR_FOLDER.fullmatch(x.name))[:1]:
        raise InputError(
            f"{quoted(site)} holds other files, such as {quoted(other)}, so nothing was written. "
            "Choose a new or empty folder with -o."
        )


def _fill(folder: Path, report: Callable[[float], None]) -> None:
    report(0)
    shutil.copyfile(PLOTLY_FOLDER / "plotly.min.js", folder / "plotly.min.js")
    jobs, processes = [*prepared.jobs()], min(os.cpu_count() or 1, _MOST_PROCESSES)
    # Ctrl+C is this process's to handle. Forking is not safe beside other threads.
    deaf = signal.signal, (signal.SIGINT, signal.SIG_IGN)
    with multiprocessing.get_context("spawn").Pool(processes, *deaf) as pool:
        for done, (name, content) in enumerate(pool.imap_unordered(prepared.script, jobs), 1):
            (folder / name).write_bytes(content)
            report(done / len(jobs))
    plan = {"folder": folder.name, "chapters": [*CHAPTERS], "exercises": [*EXERCISES]}
    page = _PAGE.substitute(
        mark=_MARK,
        folder=folder.name,
        plan=to_json(plan | {"instances": prepared.INSTANCES}),
        glossary=glossary_html(),
        style=modules.style(),
        modules=modules.import_map("site.js"),
    )
    (folder / "index.html").write_text(page, encoding="utf-8")
