"""The exported course: its time and size, and its first screen against the offline page."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.serving import CHROMIUM, QUIET
from benchmarks.timing import seconds
from stretchscope.cli import main as command
from stretchscope.export.course import write_course


def size(files: Iterable[Path]) -> float:
    return sum(file.stat().st_size for file in files) / 1e6


def first_screen(index: Path) -> set[str]:
    """The names of the files that a browser asks for."""
    names: set[str] = set()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.on("request", lambda request: names.add(request.url.rpartition("/")[2]))
        page.goto(index.as_uri())
        page.wait_for_selector(".ss-player[data-step]")
    return names


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        site, page = Path(folder, "site"), Path(folder, "page.html")
        time = seconds(lambda: write_course(site))
        command(["export", "geometric", "-o", str(page)])
        files = [file for file in site.rglob("*") if file.is_file()]
        names = first_screen(site / "index.html")
        first = size(file for file in files if file.name in names)
        print(f"{len(files)} files, {size(files):.1f} MB, in {time:.0f} s")
        print(f"first screen {first:.1f} MB, {first / size([page]):.2f} × the offline page")


if __name__ == "__main__":
    main()
