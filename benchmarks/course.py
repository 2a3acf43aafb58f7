"""The exported course: its time and size, and its first screen, also on a slow line.

Given the folders of exported courses, it times only their first screens, in turn.
"""

import sys
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks.arriving import PAINTED
from benchmarks.serving import CHROMIUM, PICTURE, QUIET, WORDS
from benchmarks.timing import seconds
from stretchscope.cli import main as command
from stretchscope.export.course import write_course

ROUNDS = 3
MEGABITS, LATENCY_MS = 10, 40


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object, **__: object) -> None:
        pass


@contextmanager
def hosting(site: Path) -> Iterator[str]:
    """As a plain host does, without compression."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def size(files: Iterable[Path]) -> float:
    return sum(file.stat().st_size for file in files) / 1e6


def first_screen(browser: Browser, index: Path) -> set[str]:
    """The names of the files that a browser asks for."""
    names: set[str] = set()
    with browser.new_page() as page:
        page.on("request", lambda request: names.add(request.url.rpartition("/")[2]))
        page.goto(index.as_uri())
        page.wait_for_selector(PICTURE)
    return names


def arrive_slowly(browser: Browser, url: str) -> list[float]:
    """Seconds to the first words and to the first picture, with an empty cache."""
    rate = MEGABITS * 1e6 / 8
    line = {"latency": LATENCY_MS, "downloadThroughput": rate, "uploadThroughput": rate}
    with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
        tools = page.context.new_cdp_session(page)
        tools.send("Network.enable")
        tools.send("Network.emulateNetworkConditions", line | {"offline": False})
        page.goto(url, wait_until="commit")
        return [page.evaluate(PAINTED, selector) for selector in (WORDS, PICTURE)]


def time_first_screens(browser: Browser, sites: list[Path]) -> None:
    times: dict[Path, list[list[float]]] = {site: [] for site in sites}
    for site in sites * ROUNDS:
        with hosting(site) as url:
            times[site].append(arrive_slowly(browser, url))
    print(f"at {MEGABITS} Mbit/s and {LATENCY_MS} ms, the median of {ROUNDS} visits:")
    for site, visits in times.items():
        words, picture = (
            f"{median(each):.2f} s ({min(each):.2f} to {max(each):.2f})"
            for each in zip(*visits, strict=True)
        )
        print(f"{site.name}: first words {words}, first picture {picture}")


def export_and_measure(browser: Browser, folder: Path) -> None:
    site, page = folder / "site", folder / "page.html"
    time = seconds(lambda: write_course(site))
    command(["export", "geometric", "-o", str(page)])
    files = [file for file in site.rglob("*") if file.is_file()]
    names = first_screen(browser, site / "index.html")
    first = size(file for file in files if file.name in names)
    print(f"{len(files)} files, {size(files):.1f} MB, in {time:.0f} s")
    print(f"first screen {first:.1f} MB, {first / size([page]):.2f} × the offline page")
    time_first_screens(browser, [site])


def main(sites: list[Path]) -> None:
    for site in sites:
        if not (site / "index.html").is_file():
            sys.exit(f"{site} is not an exported course: it has no index.html.")
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        if sites:
            time_first_screens(browser, sites)
        else:
            export_and_measure(browser, Path(folder))


if __name__ == "__main__":
    main([Path(name).resolve() for name in sys.argv[1:]])
