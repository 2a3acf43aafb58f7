"""The app at 390×844, by touch."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PHONE

# A phone held sideways, and 1366×768 at 200% zoom.
SHORT_SCREENS = [{"width": 844, "height": 390}, {"width": 683, "height": 384}]
_SCALE = "document.querySelector('.ss-player').player.stage.pictures[0].frame.scale"


def touch(visitor, *moments, pause=0):
    """Each moment is where the fingers are."""
    session = visitor.page.context.new_cdp_session(visitor.page)
    for i, fingers in enumerate([*moments, []]):
        kind = "touchEnd" if not fingers else "touchMove" if i else "touchStart"
        points = [{"x": x, "y": y, "id": finger} for finger, (x, y) in enumerate(fingers)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        visitor.page.wait_for_timeout(pause)


@pytest.mark.parametrize("path", ["?chapter=levels&step=3", "Construction", "Query", "Cost"])
def test_sentence_picture_and_buttons_share_a_screen(visit, server, path):
    visitor = visit(f"{server}/{path}", **PHONE)
    forward = visitor.page.get_by_role("button", name="Forward")
    for _ in range(3):
        for part in (visitor.sentence, visitor.page.locator(".ss-stage"), forward):
            expect(part).to_be_in_viewport(ratio=0.99)
        forward.tap()


def test_one_tier_at_a_time_and_names_beside_their_boxes(visit, server):
    page = visit(f"{server}/Hierarchy", **PHONE).page
    title, tabs = page.locator(".ss-panel-title"), page.locator(".ss-tabs button")
    expect(title).to_contain_text("first to fit")
    assert page.locator(".ss-canvas").bounding_box()["width"] > 350
    tabs.last.tap()
    expect(title).to_have_text("G")
    for name in "uv":
        label = page.locator(f".st-key-vertex_{name} i").bounding_box()
        box = page.get_by_role("combobox", name=name, exact=True).bounding_box()
        assert abs(label["y"] + label["height"] / 2 - box["y"] - box["height"] / 2) < 8
        assert 0 < box["x"] - label["x"] < 50


def test_a_finger_reads_chooses_and_pinches(visit, server):
    visitor = visit(f"{server}/Query?graph=by-hand", **PHONE)
    page, tip = visitor.page, visitor.page.locator(".ss-tip")
    touch(visitor, [visitor.where("Hop")], pause=800)
    expect(tip).to_contain_text("Hop")
    expect(page.get_by_text("Click two vertices")).to_be_visible()
    page.touchscreen.tap(*visitor.where("Fir"))
    expect(tip).to_contain_text("Fir")
    expect(tip).to_be_visible()
    page.touchscreen.tap(*visitor.where("Hop"))
    visitor.reads("From Fir to Hop")
    before, y = page.evaluate(_SCALE), visitor.where("Fir")[1]
    touch(visitor, *([(195 - gap, y), (195 + gap, y)] for gap in (30, 45, 60)), pause=50)
    assert page.evaluate(_SCALE) == pytest.approx(2 * before, rel=0.1)


@pytest.mark.parametrize("path", ["Stretch", "Compare"])
def test_charts_and_tables_keep_within_the_screen(visit, server, path):
    page = visit(f"{server}/{path}", ready=".ss-chart .main-svg", **PHONE).page
    expect(page.locator(".modebar")).to_have_count(0)
    assert page.get_by_test_id("stMain").evaluate("(main) => main.scrollWidth") < 395


@pytest.mark.parametrize("path", ["?chapter=levels&step=3", "Query"])
def test_a_short_screen_keeps_the_step_buttons(visit, server, path):
    page = visit(f"{server}/{path}").page
    for size in SHORT_SCREENS:
        page.set_viewport_size(size)
        expect(page.get_by_role("button", name="Forward")).to_be_in_viewport(ratio=0.99)
