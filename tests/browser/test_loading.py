"""What a visit fetches, and when."""

import pytest
from playwright.sync_api import expect

from benchmarks.serving import PICTURE, WORDS, serving_script
from stretchscope.paths import HOME

CHART = ".js-plotly-plot .legend"
COLOUR = "(node) => getComputedStyle(node).color"
MARKS = "(nodes) => nodes.map((node) => node.style.cssText)"


def test_plotly_comes_first_and_once_for_all_pages(visit, server):
    visitor = visit(server)
    visitor.click("Compare", "link")
    visitor.page.wait_for_selector(CHART)
    scripts = [url.split("/")[-1] for url in visitor.requests if url.endswith(".js")]
    assert [name for name in scripts if "plotly" in name.lower()] == ["plotly.min.js"]
    assert scripts[0] == "plotly.min.js"
    assert scripts.count("player.js") == 1


def test_streamlit_run_shows_pictures_and_charts(visit):
    with serving_script(HOME / "app.py") as url:
        visitor = visit(url)
        visitor.click("Compare", "link")
        visitor.page.wait_for_selector(CHART)
        visitor.page.close()


def test_a_chart_follows_the_theme_and_the_window(visit, server):
    page = visit(f"{server}/Compare", ready=CHART).page
    title, heading = page.locator(".gtitle").first, page.locator("h1", has_text="Compare")
    light = heading.evaluate(COLOUR)
    expect(title).to_have_css("fill", light)
    page.emulate_media(color_scheme="dark")
    expect(heading).not_to_have_css("color", light)
    expect(title).to_have_css("fill", heading.evaluate(COLOUR))
    page.set_viewport_size({"width": 390, "height": 844})
    page.wait_for_function(
        "document.querySelector('.main-svg').getBoundingClientRect().width < 390"
    )


@pytest.mark.xdist_group("course")
@pytest.mark.parametrize("arrives", [True, False])
@pytest.mark.parametrize("host", ["site", "server"])
def test_the_lesson_works_while_plotly_is_held_back(browser, request, host, arrives):
    home = request.getfixturevalue(host)
    url = (
        (home / "index.html").as_uri() + "#learn/pivots" if host == "site" else f"{home}/?chapter=2"
    )
    with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
        held, errors = [], []
        page.route("**/plotly.min.js", lambda route: held.append(route))
        page.on("pageerror", lambda error: errors.append(error.message))
        page.goto(url, wait_until="commit")
        player, stage = page.locator(WORDS), page.locator(".ss-stage")
        expect(stage).to_contain_text("The picture is on its way")
        page.get_by_role("button", name="Forward").click()
        expect(page.locator(".ss-sentence")).to_contain_text("Click the pivot of Fir")
        page.get_by_label("Vertex, by name").press_sequentially("Bay\n")
        expect(page.locator(".ss-verdict")).to_contain_text("✓ Right.")
        step = player.get_attribute("data-step")
        assert len(held) == 1
        assert page.locator(PICTURE).count() == page.locator(".main-svg").count() == 0

        held[0].continue_() if arrives else held[0].abort()
        expect(page.locator(PICTURE)).to_have_attribute("data-step", step)
        expect(stage).not_to_contain_text("on its way")
        if arrives:
            drawn = stage.locator(".shapelayer path, .point").evaluate_all(MARKS)
            page.get_by_role("button", name="Back").click()
            assert stage.locator(".shapelayer path, .point").evaluate_all(MARKS) != drawn
            page.get_by_role("button", name="Forward").click()
            assert stage.locator(".shapelayer path, .point").evaluate_all(MARKS) == drawn
        else:
            expect(stage).to_contain_text("Plotly could not be loaded")
            page.get_by_role("button", name="Back").click()
            expect(player).not_to_have_attribute("data-step", step)
        assert errors == []
