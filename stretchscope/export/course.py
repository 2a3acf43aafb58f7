"""The course, or a part of it, as a static site: index.html, and one folder with all that it loads."""

import hashlib
import multiprocessing
import os
import re
import shutil
import signal
import uuid
from collections.abc import Callable
from html import escape
from pathlib import Path
from string import Template

from engine.errors import InputError, quoted
from stretchscope.course.glossary import glossary_html
from stretchscope.course.practice import INSTANCES
from stretchscope.course.syllabus import WHOLE, Syllabus
from stretchscope.export import modules, prepared
from stretchscope.player import PLOTLY_FOLDER
from stretchscope.scenes.drawing import to_json

_PAGE = Template(Path(__file__).with_name("course.html").read_text(encoding="utf-8"))
_MARK = '<meta name="generator" content="StretchScope course 1">'
_DRAFT = ".course-draft-"
# Our own folders, hidden files, and what a system or a host puts into a folder unasked.
_HARMLESS = re.compile(
    r"course-[0-9a-f]{12}|\..*|(eh)?thumbs\.db|desktop\.ini|icon\r|__macosx|lost\+found|cname"
    r"|\$recycle\.bin|system volume information",
    re.IGNORECASE,
)
_MOST_PROCESSES = 4


def write_course(
    site: Path, report: Callable[[float], None] = lambda _: None, syllabus: Syllabus = WHOLE
) -> None:
    """An earlier site stays whole until the last step, which replaces its index.html.

    Its folder stays too, since a page that is open or cached goes on loading from it.
    """
    try:
        _refuse_others(site)
        draft = site / f"{_DRAFT}{uuid.uuid4().hex}"
        draft.mkdir(parents=True)
        try:
            _fill(draft, syllabus, report)
            files = sorted(draft.iterdir(), key=lambda file: file.name)
            folder = site / f"course-{_digest(files)}"
            folder.mkdir(exist_ok=True)
            for file in files:
                file.replace(folder / file.name)
            (draft / "index.html").write_bytes(_page(folder.name, syllabus).encode())
            (draft / "index.html").replace(site / "index.html")
        finally:
            for unfinished in site.glob(f"{_DRAFT}*"):  # also that of an export that was killed
                shutil.rmtree(unfinished, ignore_errors=True)
    except OSError as error:
        raise InputError(f"Cannot write to {quoted(site)}: {error.strerror}.") from None


def _refuse_others(site: Path) -> None:
    """Files that were put beside an earlier site are left alone."""
    if site.exists() and not site.is_dir():
        raise InputError(
            f"{quoted(site)} is a file. The course needs a folder: choose another with -o."
        )
    index = site / "index.html"
    if not site.exists() or (index.is_file() and _MARK.encode() in index.read_bytes()[:1000]):
        return
    for other in sorted(x.name for x in site.iterdir() if not _HARMLESS.fullmatch(x.name))[:1]:
        raise InputError(
            f"{quoted(site)} holds other files, such as {quoted(other)}, so nothing was written. "
            "Choose a new or empty folder with -o."
        )


def _fill(folder: Path, syllabus: Syllabus, report: Callable[[float], None]) -> None:
    report(0)
    shutil.copyfile(PLOTLY_FOLDER / "plotly.min.js", folder / "plotly.min.js")
    jobs, processes = [*prepared.jobs(syllabus)], min(os.cpu_count() or 1, _MOST_PROCESSES)
    # Ctrl+C is this process's to handle. Forking is not safe beside other threads.
    deaf = signal.signal, (signal.SIGINT, signal.SIG_IGN)
    with multiprocessing.get_context("spawn").Pool(processes, *deaf) as pool:
        for done, (name, content) in enumerate(pool.imap_unordered(prepared.script, jobs), 1):
            (folder / name).write_bytes(content)
            report(done / len(jobs))


def _digest(files: list[Path]) -> str:
    """Names the folder, so that an address never gives a browser two different files."""
    digest = hashlib.sha256()
    for file in files:
        digest.update(file.name.encode() + hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()[:12]


def _page(folder: str, syllabus: Syllabus) -> str:
    plan: dict[str, object] = {
        "folder": folder,
        "chapters": syllabus.chapters,
        "exercises": syllabus.exercises,
    }
    plan |= {"title": syllabus.title, "instances": INSTANCES}
    return _PAGE.substitute(
        mark=_MARK,
        title=escape(syllabus.title or "StretchScope"),
        plan=to_json(plan).replace("<", "\\u003c"),  # so that no title can end the script element
        glossary=glossary_html(),
        style=modules.style(),
        notice=modules.notice(),
        player=modules.joined("site.js"),
    )
