import re
from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from benchmarks.serving import serving
from tests.browser.conftest import HOSTILE
from tests.setups.test_sharing import FIXTURES, LINK


def serious(visitor, within="body"):
    found = Axe().run(visitor.page, within).response["violations"]
    return [
        (v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")
    ]


def downloaded(visitor, name):
    with visitor.page.expect_download(timeout=90_000) as download:
        visitor.click(name)
    return download.value.path()


def test_predict_mode_keeps_a_tally(visit, server):
    visitor = visit(f"{server}/Query")
    page, verdict = visitor.page, visitor.page.locator(".ss-verdict")
    visitor.reads("answers 21")
    visitor.sentence.click()
    visitor.press("p")
    visitor.reads("what is the estimate")
    expect(page.locator(".ss-gauge")).to_have_count(0)
    visitor.press("2", "1", "Enter")
    expect(verdict).to_contain_text("✓ Right.")
    visitor.press("ArrowRight", "1")
    expect(page.locator(".ss-score")).to_have_text("1 of 2 right")


def test_vertices_can_be_chosen_by_keyboard(visit, server):
    visitor = visit(f"{server}/Query")
    for name in ("ash", "Yew"):
        visitor.page.get_by_label("Vertex, by name").press_sequentially(f"{name}\n")
    visitor.reads("From Ash to Yew")
    expect(visitor.sentence).to_have_attribute("aria-live", "polite")


def picture(visitor):
    return visitor.sentence.inner_text(), visitor.page.locator(".ss-plot path").evaluate_all(
        "all => all.map(p => p.getAttribute('d'))"
    )


def test_a_link_shows_the_same_picture_on_another_server(visit, server):
    author = visit(server + LINK)
    author.is_at(3)
    author.click_vertices("Elm", "Oak")
    author.reads("From Elm to Oak")
    author.press("ArrowRight")
    expect(author.page).to_have_url(re.compile("u=Elm&v=Oak.*step=2"))
    with serving() as restarted:
        reader = visit(author.page.url.replace(server, restarted))
        reader.is_at(2)
        reader.page.wait_for_timeout(1000)
        assert picture(reader) == picture(author)
        reader.leave()


def test_open_a_saved_file_and_save_it_again(visit, server):
    visitor = visit(f"{server}/Construction")
    visitor.click("Share")
    visitor.click("Save and open", "tab")
    visitor.page.locator("input[type=file]").set_input_files(FIXTURES / "setup-version-1.json")
    visitor.reads("Åland & 東京")
    visitor.is_at(3)
    expect(visitor.page).to_have_url(re.compile("/Query.*step=3"))
    visitor.click("Share")
    expect(visitor.page.locator("code")).to_have_text(
        re.compile(f"{server}/Query.*&data=.*&step=3")
    )
    visitor.click("Save and open", "tab")
    assert (
        downloaded(visitor, "Save the set-up").read_bytes()
        == (FIXTURES / "setup-version-1.json").read_bytes()
    )
    visitor.click("Offline page", "tab")
    assert "Query: Bay – Åland & 東京" in downloaded(visitor, "Download the page").read_text(
        encoding="utf-8"
    )
    visitor.click("Worksheet", "tab")
    assert "answer key" in downloaded(visitor, "Answer key").read_text(encoding="utf-8")


def test_an_exported_page_works_from_disk(visit, exported):
    visitor = visit(exported, offline=True)
    page = visitor.page
    visitor.press("End", "ArrowRight")
    visitor.reads(f"From a to {HOSTILE} the oracle answers")
    visitor.press("p")
    visitor.reads("what is the estimate")
    visitor.press("ArrowRight", "ArrowRight")
    assert page.url.endswith("#2/2")
    page.get_by_label("Part").select_option(index=2)
    visitor.reads("from b to d")
    assert [url for url in visitor.requests if not url.startswith("data:")] == [exported]
    assert page.locator("img").count() == 0


def test_a_step_and_a_handout_download(visit, exported):
    visitor = visit(f"{exported}#2/1", color_scheme="dark")
    visitor.page.get_by_label("Downloads and keys").click()
    svg = ElementTree.parse(downloaded(visitor, "This step as SVG")).getroot()
    texts, markup = {*svg.itertext()}, ElementTree.tostring(svg, encoding="unicode")
    assert {HOSTILE, "the oracle's walk"} <= texts
    assert svg[0].get("fill") == "rgb(255, 255, 255)"
    assert not re.search(r"paint-order|M5 12h14|var\(|the oracle\b[^']", markup)
    visitor.page.get_by_label("Downloads and keys").click()
    visitor.page.get_by_label("with its sentence").check()
    assert "promised" in downloaded(visitor, "This step as SVG").read_text(encoding="utf-8")
    visitor.page.get_by_label("Downloads and keys").click()
    assert downloaded(visitor, "This step as PNG").read_bytes().startswith(b"\x89PNG")
    visitor.page.get_by_label("Downloads and keys").click()
    handout = downloaded(visitor, "All steps as a handout").read_text(encoding="utf-8")
    steps = int(visitor.page.get_by_role("slider", name="Step").get_attribute("max"))
    assert handout.count('"100%" fill="rgb(255, 255, 255)"') == handout.count("<figure>") == steps
    visitor.is_at(1)


def test_a_saved_chart_has_its_own_hatching_and_clipping(visit, server):
    visitor = visit(f"{server}/Cost?panel=Race")
    visitor.page.get_by_label("Downloads and keys").click()
    svg = downloaded(visitor, "This step as SVG").read_text(encoding="utf-8")
    used = {*re.findall(r"url\(#(.*?)\)", svg)}
    assert "<pattern" in svg
    assert set() < used <= {*re.findall(r' id="(.*?)"', svg)}


def test_presenting_on_a_small_projector(visit, server):
    visitor = visit(
        f"{server}/Construction", viewport={"width": 1024, "height": 768}, reduced_motion="reduce"
    )
    visitor.click("Present")
    visitor.press("PageDown", "PageDown")
    visitor.is_at(3)
    assert visitor.player.bounding_box() == {"x": 0, "y": 0, "width": 1024, "height": 768}
    assert visitor.sentence.evaluate("p => parseFloat(getComputedStyle(p).fontSize)") >= 22
    assert visitor.player.evaluate("p => p.getAnimations({subtree: true}).length") == 0
    visitor.press("f")
    expect(visitor.player).not_to_have_class(re.compile("ss-present"))


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, server, exported, scheme):
    for path in ("/?chapter=1&step=4", "/Construction?step=4", "/Query?step=30", "/Hierarchy"):
        visitor = visit(server + path, color_scheme=scheme)
        assert serious(visitor, ".ss-player") == []
        visitor.leave()
    visitor = visit(f"{exported}#2/1", color_scheme=scheme)
    assert serious(visitor) == []
    visitor.press("p")
    assert serious(visitor) == []
