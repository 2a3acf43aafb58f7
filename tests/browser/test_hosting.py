"""Both exports where lecturers put them: under a host's policy, in a sandboxed frame, on disk."""

import http.server
import threading
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from playwright.sync_api import expect

from stretchscope.export import modules

pytestmark = pytest.mark.xdist_group("course")

POLICIES = {
    "canvas": "script-src 'self' 'unsafe-eval' 'unsafe-inline'",
    "strict": "script-src 'self'",
}
EXPORTS = ["page.html", "index.html"]


@pytest.fixture(scope="module")
def host(site, exported):
    """/POLICY/index.html is the course, and /POLICY/page.html the offline page."""
    others = {"page.html": Path(url2pathname(urlsplit(exported).path))}

    class Handler(http.server.SimpleHTTPRequestHandler):
        def translate_path(self, path):
            _, self.policy, name = urlsplit(path).path.split("/", 2)
            return str(others.get(name, site / name))

        def end_headers(self):
            self.send_header("Content-Security-Policy", POLICIES[self.policy])
            super().end_headers()

        def log_message(self, *_):
            pass

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def page(browser):
    """Unlike `visit`, it allows errors."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        yield context.new_page()


def framed(page, url, sandbox):
    page.set_content(f'<iframe src="{url}" sandbox="{sandbox}" width="1300" height="720"></iframe>')
    return page.frame_locator("iframe")


def steps_and_draws(within):
    within.get_by_role("button", name="Forward").click()
    expect(within.locator(".ss-player")).to_have_attribute("data-step", "2")
    expect(within.locator(".ss-plot .point").first).to_be_visible()
    expect(within.locator("#notice")).to_have_count(0)


@pytest.mark.parametrize("name", EXPORTS)
def test_under_a_course_platforms_policy(visit, host, name):
    steps_and_draws(visit(f"{host}/canvas/{name}").page)


def test_the_course_from_disk(visit, site):
    steps_and_draws(visit((site / "index.html").as_uri(), offline=True).page)


@pytest.mark.parametrize("sandbox", ["allow-scripts", "allow-scripts allow-same-origin"])
def test_in_a_frame_that_allows_no_forms(visit, host, sandbox):
    page = visit(f"{host}/canvas/page.html").page
    page.goto(f"{host}/canvas/index.html")  # the offline page's own policy allows no frame
    frame = framed(page, f"{host}/canvas/page.html#2/1", sandbox)
    frame.get_by_role("button", name="Predict").click()
    frame.locator(".ss-quiz input").press_sequentially("1\n")
    expect(frame.locator(".ss-verdict")).not_to_be_empty()

    frame = framed(page, f"{host}/canvas/index.html", sandbox)
    steps_and_draws(frame)
    for name in ("Glossary", "Share"):
        frame.get_by_role("button", name=name).click()
        frame.get_by_role("button", name="Close").click()
        expect(frame.locator("dialog[open]")).to_have_count(0)
    frame.get_by_role("link", name="Practice").click()
    frame.get_by_role("button", name="Another graph").click()
    expect(frame.locator("#practice")).to_have_attribute("href", "#practice/pivots/1")


@pytest.mark.parametrize("name", EXPORTS)
def test_a_page_says_that_its_scripts_cannot_run(page, host, name):
    expect(
        framed(page, f"{host}/canvas/{name}", "").get_by_text("not allowed to run")
    ).to_be_visible()
    page.goto(f"{host}/strict/{name}")
    expect(page.get_by_text("not allowed to run")).to_be_visible()


@pytest.mark.parametrize("name", EXPORTS)
def test_a_page_says_that_the_browser_is_too_old(page, host, name):
    page.add_init_script("delete Array.prototype.toSorted")
    page.goto(f"{host}/canvas/{name}")
    expect(page.get_by_text("This browser is too old")).to_be_visible()


def test_a_course_without_its_folder_says_so(page, site, tmp_path):
    (tmp_path / "index.html").write_bytes((site / "index.html").read_bytes())
    page.goto((tmp_path / "index.html").as_uri())
    expect(page.get_by_text("could not be loaded")).to_be_visible()


def test_joined_modules_keep_their_meaning_whatever_their_comments(page, tmp_path, monkeypatch):
    monkeypatch.setattr(modules, "FOLDER", tmp_path)
    (tmp_path / "a.js").write_text("""
/** @import { Gone } from "./gone.js" */
/*
import { gone } from "./gone.js";
export default
*/
// import { gone } from "./gone.js"; /* </script>
import {
  text as theirs, // why
} from "./b.js";
const own = "a";
/** @type {import("./gone.js").Gone} */ export const text = own + theirs;
""")
    (tmp_path / "b.js").write_text('const own = "<!--<script></script>";\nexport const text = own;')
    page.set_content(f"<script>window.made = {modules.joined('a.js')}</script>")
    assert page.evaluate("made") == {"text": "a<!--<script></script>"}
