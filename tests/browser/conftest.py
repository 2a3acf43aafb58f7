"""Real Chromium against the real command."""

import os

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.serving import CHROMIUM, QUIET, serving
from stretchscope.cli import main
from stretchscope.export.course import write_course
from tests.browser.driver import Visitor
from tests.browser.tabs import Tabs

HOSTILE = "</script><img src=x>&"


@pytest.fixture(scope="session")
def browser():
    if CHROMIUM is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("BROWSER TESTS NOT RUN: there is no Chromium on PATH")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="session")
def server(browser):
    with serving() as url:
        yield url


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    (folder / "g.csv").write_text(
        f"source,target,weight\na,b,1\nb,c,2\nc,d,2\nd,{HOSTILE},3\na,d,9\n"
    )
    pairs = ["--pair", "a", HOSTILE, "--pair", "b", "d"]
    arguments = ["--method", "thorup-zwick", "-k", "2", "--seed", "1", *pairs]
    assert main(["export", str(folder / "g.csv"), "-o", str(folder / "out.html"), *arguments]) == 0
    return (folder / "out.html").as_uri()


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    """The whole course. Mark its tests xdist_group("course"), so that it is exported once."""
    folder = tmp_path_factory.mktemp("host") / "teaching" / "oracles"
    write_course(folder)
    return folder


@pytest.fixture(scope="session")
def tabs(browser):
    return Tabs(browser)


@pytest.fixture
def visit(browser, tabs):
    """Opens a URL with nothing stored. Any console error or outside request fails the test.

    Ask for a `cold` tab to start with empty caches, or to add routes, listeners or init scripts.
    """
    visitors, earlier = [], {*browser.contexts}

    def open_page(url, cold=False, **options):
        visitors.append(Visitor(browser if cold else tabs, url, **options))
        return visitors[-1]

    yield open_page
    for visitor in visitors:
        visitor.leave()
    for context in {*browser.contexts} - earlier - tabs.free_contexts():
        context.close()
    assert [problem for visitor in visitors for problem in visitor.problems] == []
