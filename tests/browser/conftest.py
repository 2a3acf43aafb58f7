"""Real Chromium against the real command."""

import os

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.serving import CHROMIUM, QUIET, serving
from tests.browser.driver import Visitor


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


@pytest.fixture
def visit(browser):
    """Opens a URL in a fresh browser. Any console error or outside request fails the test."""
    visitors = []

    def open_page(url, **options):
        visitors.append(Visitor(browser, url, **options))
        return visitors[-1]

    yield open_page
    for visitor in visitors:
        visitor.page.context.close()
    assert [problem for visitor in visitors for problem in visitor.problems] == []
