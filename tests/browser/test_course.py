"""The exported course, from disk and from a static server under a prefix."""

import functools
import http.server
import re
import threading
from html import unescape
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

from stretchscope.cli import main
from stretchscope.course.lesson import CHAPTERS, chapter_show, contents
from stretchscope.course.practice import EXERCISES, INSTANCES
from stretchscope.scenes.text import typeset
from tests.browser.driver import PHONE
from tests.browser.test_lesson import walk_the_lesson
from tests.browser.test_phone import SHORT_SCREENS
from tests.browser.test_teaching import serious
from tests.course.test_practice import DRAWN

pytestmark = pytest.mark.xdist_group("course")  # so that it is exported once


@pytest.fixture(scope="module")
def urls(site):
    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=site.parents[1])
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        served = f"http://127.0.0.1:{host.server_port}/teaching/oracles/"
        yield {"disk": (site / "index.html").as_uri(), "served": served}
        host.shutdown()


@pytest.mark.parametrize("where", ["disk", "served"])
@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_the_whole_course(visit, urls, where, phone):
    visitor = visit(urls[where], **PHONE if phone else {})
    walk_the_lesson(visitor, prose_fits=not phone)
    visitor.click("Practice", "link")
    for exercise in EXERCISES.values():
        visitor.page.locator(".ss-contents summary").click()
        visitor.page.locator(".ss-contents button", has_text=exercise.title[:12]).click()
        expect(visitor.page.locator(".ss-contents summary")).to_contain_text(exercise.title[:12])
        visitor.click(re.compile("Show (a move|an answer)"))
    visitor.click("Another graph")
    expect(visitor.page).to_have_url(re.compile("#practice/adversary/1$"))


@pytest.mark.parametrize("name", CHAPTERS)
def test_any_choice_gives_the_sentence_of_the_app(visit, urls, name):
    visitor, rng = visit(urls["disk"]), np.random.default_rng(len(name))
    main_voice = CHAPTERS[name].example.voice
    for step, usual in enumerate(chapter_show(name, {}, free=False).scenes):
        n = (usual.voice or main_voice).graph.n
        for _ in range(2 * bool(usual.controls)):
            values = {
                c.name: rng.permutation(len(c.options) or n)[: len(c.value)].tolist()
                for c in usual.controls
            }
            word = "_".join(f"{key}-{'.'.join(map(str, value))}" for key, value in values.items())
            visitor.page.evaluate(
                "(hash) => (location.hash = hash)", f"#learn/{name}/{usual.name}/{word}"
            )
            scene = chapter_show(name, values).scenes[step]
            texts = [each.text for each in (scene, scene.question) if each]
            labels = (scene.voice or main_voice).graph.labels
            bare = (re.escape(unescape(re.sub("<.*?>", "", typeset(x, labels)))) for x in texts)
            expect(visitor.sentence).to_have_text(re.compile("|".join(bare)))
            if scene.question and visitor.page.get_by_text("Your turn").is_visible():
                visitor.click("Show me")


def test_clicks_progress_and_a_step_alone_in_a_frame(visit, urls, site):
    visitor = visit(urls["served"])
    page = visitor.page
    visitor.click_vertices("Denver", "Miami")
    visitor.reads("From Denver to Miami")
    visitor.press("End")
    visitor.click("It is from 300")
    page.reload()
    expect(page.locator(".ss-verdict")).to_contain_text("✓ Right.")
    visitor.press("Home")
    visitor.reads("From Denver to Miami")
    visitor.click("Share")
    (site.parent / "slides.html").write_text(
        f'<link rel="icon" href="data:,">{page.locator("#frame").input_value()}'
    )
    page.goto(urls["served"] + "../slides.html")
    frame = page.frame_locator("iframe")
    expect(frame.locator(".ss-sentence")).to_contain_text("From Denver to Miami")
    expect(frame.get_by_role("button", name="Forward")).to_be_hidden()
    expect(frame.locator("header")).to_be_hidden()


def framed(visitor, urls, site, html):
    """Goes to a page beside the site, and returns its frame."""
    (site.parent / "host.html").write_text(f'<!doctype html><link rel="icon" href="data:,">{html}')
    visitor.page.goto(urls["served"] + "../host.html")
    return visitor.page.frame_locator("iframe")


def test_an_embedded_step_fits_its_page_lets_it_scroll_and_resets(visit, urls, site):
    visitor = visit(urls["served"] + "#learn/pivots/2", viewport={"width": 900, "height": 700})
    page = visitor.page
    visitor.click("Share")
    snippet = page.locator("#frame").input_value()
    frame = framed(visitor, urls, site, f'{snippet}<p style="height: 200vh">')
    frame.get_by_role("button", name="Show me").click()
    assert page.evaluate("document.documentElement.scrollWidth") == 900
    frame.locator(".ss-canvas").hover()
    page.mouse.wheel(0, 50)
    page.wait_for_function("scrollY > 0")
    frame.get_by_role("button", name="Reset").click()
    expect(frame.get_by_text("Your turn")).to_be_visible()


def test_a_sandbox_without_forms_or_storage(visit, urls, site):
    visitor = visit(urls["served"])
    step = next(
        scene.name
        for scene in chapter_show("parameterized", {}, free=False).scenes
        if scene.question and scene.question.kind == "number"
    )
    source = f"oracles/#learn/parameterized/{step}"
    html = f'<iframe sandbox="allow-scripts" width="1300" height="700" src="{source}"></iframe>'
    frame = framed(visitor, urls, site, html)
    expect(frame.locator(".ss-notice")).to_contain_text("does not let the page save your progress")
    frame.get_by_label("Your answer").fill("12345")
    visitor.press("Enter")
    expect(frame.locator(".ss-verdict")).to_contain_text("✗ Not quite.")
    frame.get_by_role("button", name="OK").click()
    frame.locator(".ss-contents summary").click()
    frame.get_by_role("button", name="Pivots and stretch 3").click()
    expect(frame.locator(".ss-contents summary")).to_contain_text("2. ")
    expect(frame.locator(".ss-notice")).to_be_hidden()
    frame.get_by_label("Vertex, by name").fill("ash")
    visitor.press("Enter")
    expect(frame.locator(".ss-footer")).to_contain_text("Ash: click the next")
    frame.get_by_role("button", name="Glossary").click()
    frame.get_by_role("button", name="Close").click()
    expect(frame.locator("#glossary")).to_be_hidden()


def test_what_an_address_names_in_vain_is_said(visit, urls):
    visitor = visit(urls["disk"])
    notice = visitor.page.locator(".ss-notice")
    steps = {entry.name: entry.steps for entry in contents()}
    first = f"learn/problem/{steps['problem'][0]}"
    for address, told, opened in [
        ("practice/cluster/27", "instances 0 to 19, and no “27”", "practice/cluster/0"),
        ("learn/<b>nowhere/3", "There is no chapter", first),
        ("learn/levels/40", "There is no step “40”", f"learn/levels/{steps['levels'][-1]}"),
        (f"{first}/pair-999.1", "“pair-999.1” cannot be used", f"{first}/pair-999.1"),
    ]:
        visitor.page.goto(f"{urls['disk']}#{address}")
        expect(notice).to_contain_text(told)
        expect(visitor.page).to_have_url(f"{urls['disk']}#{opened}")
    visitor.reads("From Seattle to Houston")
    visitor.page.goto(urls["disk"] + "#learn/problem/1/pair-4.7")
    expect(notice).to_be_hidden()


def test_two_courses_start_from_the_shared_progress_and_then_part(visit, urls, site):
    (site.parent / "second").symlink_to(site)
    visitor = visit(urls["served"])
    page, summary = visitor.page, visitor.page.locator(".ss-contents summary")
    saved = (Path(__file__).parents[1] / "fixtures" / "progress-version-1.json").read_text()
    page.evaluate(
        "(saved) => (localStorage.clear(), localStorage.setItem('stretchscope-progress', saved))",
        saved.replace('"stories":{', '"stories":{"chapter levels":{"seen":null},'),
    )
    page.goto(urls["served"] + "index.html")
    summary.click()
    expect(page.locator(".ss-contents [aria-current]")).to_contain_text("1 of 1 right")
    visitor.click("Reset my progress")
    visitor.click("Really erase")
    page.goto(urls["served"] + "../second/")
    expect(page.locator(".ss-verdict")).to_contain_text("✓ Right.")
    page.goto(urls["served"] + "#learn/pivots/2")
    expect(page.get_by_text("Your turn")).to_be_visible()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, urls, scheme):
    for address in ("#learn/problem/4", "#learn/one-set/2", "#practice/proof/3"):
        visitor = visit(urls["served"] + address, color_scheme=scheme)
        visitor.page.locator(".ss-contents summary").click()
        assert serious(visitor) == []
        if "practice" in address:
            visitor.click("Glossary")
            assert serious(visitor) == []
        visitor.leave()


def test_the_site_is_small_and_its_first_screen_light(visit, urls, site, tmp_path):
    assert sum(file.stat().st_size for file in site.rglob("*")) < 40e6
    assert main(["export", "geometric", "-o", str(tmp_path / "page.html")]) == 0
    names = [
        url.removeprefix(urls["served"]) or "index.html"
        for url in visit(urls["served"], cold=True).requests
        if url.startswith("http")
    ]
    first_screen = sum((site / name).stat().st_size for name in names)
    assert first_screen < 1.2 * (tmp_path / "page.html").stat().st_size


def test_back_returns_a_chapter_and_a_new_visit_resumes(visit, urls):
    visitor = visit(urls["served"] + "#learn/pivots/1")
    page, summary = visitor.page, visitor.page.locator(".ss-contents summary")
    visitor.press("ArrowLeft")
    expect(summary).to_contain_text("1. ")
    page.go_back()
    expect(summary).to_contain_text("2. ")
    visitor.press("ArrowRight")
    summary.click()
    visitor.click("Practice", "link")
    expect(page.locator(".ss-contents > div")).to_be_hidden()
    page.goto(urls["served"])
    expect(summary).to_contain_text("2. ")
    visitor.is_at(2)


def test_a_handout_is_not_progress(visit, urls):
    visitor = visit(urls["served"] + "#learn/levels/1")
    visitor.page.get_by_label("Downloads and keys").click()
    with visitor.page.expect_download():
        visitor.click("All steps as a handout")
    visitor.page.locator(".ss-contents summary").click()
    expect(visitor.page.locator(".ss-contents [aria-current] small")).to_have_text("1/6")


@pytest.mark.parametrize("address", ["learn/hierarchy/2", "learn/bunches/2", "practice/cluster/7"])
def test_a_short_screen_keeps_its_picture_and_buttons(visit, urls, address):
    page = visit(f"{urls['disk']}#{address}").page
    forward = page.get_by_role("button", name="Forward" if "learn" in address else "Show a move")
    for size in SHORT_SCREENS:
        page.set_viewport_size(size)
        for part in (forward, page.locator(".ss-stage")):
            expect(part).to_be_in_viewport(ratio=0.99)
        assert page.locator(".ss-stage").bounding_box()["height"] > 250


_COVERED = """() => {
  const texts = [...document.querySelectorAll(".ss-sheet .textpoint text")];
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  const clash = (a, b) => shared(a, b, "left", "right") > 2 && shared(a, b, "top", "bottom") > 6;
  return [boxes.length, boxes.filter((a, i) => boxes.slice(i + 1).some((b) => clash(a, b))).length];
}"""


@pytest.mark.parametrize("name", DRAWN)
def test_on_a_phone_no_number_of_an_exercise_covers_another(visit, urls, name):
    page = visit(f"{urls['disk']}#practice/{name}/0", **PHONE).page
    for instance in range(INSTANCES):
        expect(page.locator("#practice")).to_have_attribute("href", f"#practice/{name}/{instance}")
        page.evaluate("new Promise(requestAnimationFrame)")
        labels, covered = page.evaluate(_COVERED)
        assert (labels >= 20, covered) == (True, 0), instance
        page.get_by_role("button", name="Another graph").tap()


_UNDER_THE_BUTTONS = """() => {
  const b = document.querySelector(".ss-zoom").getBoundingClientRect();
  const under = (a) => a.right > b.left + 2 && a.bottom > b.top + 2;
  const texts = [...document.querySelectorAll(".ss-sheet .textpoint text")];
  return texts.filter((text) => under(text.getBoundingClientRect())).map((x) => x.textContent);
}"""


def test_a_label_gives_way_to_the_zoom_buttons(visit, urls):
    address = f"{urls['disk']}#learn/hierarchy/another-path"
    page = visit(address, viewport={"width": 1366, "height": 768}).page
    expect(page.locator(".ss-sheet .textpoint text", has_text="Pine")).to_contain_text("u")
    assert page.evaluate(_UNDER_THE_BUTTONS) == []
