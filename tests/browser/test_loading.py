"""What a visit fetches, and when."""

from playwright.sync_api import expect

from benchmarks.serving import serving_script
from stretchscope.paths import HOME

CHART = ".js-plotly-plot .legend"
COLOUR = "(node) => getComputedStyle(node).color"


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
