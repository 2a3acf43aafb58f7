"""The sidebar, the way to Thorup–Zwick's sets, and the map under the flights."""

from playwright.sync_api import expect


def test_an_example_from_paper_is_checked_on_one_page(visit, server):
    visitor = visit(f"{server}/Graph?graph=by-hand")
    visitor.click("Choose sets", "radio")
    visitor.click("Choose Thorup–Zwick's A₁")
    visitor.reads("A1 is drawn by the seed")
    visitor.click_vertices("Fig")
    rows = visitor.page.locator(".stored tr")
    expect(rows).to_have_count(13)
    expect(rows.filter(has=visitor.page.locator("td:nth-child(3)", has_text="Fig"))).to_have_count(
        12
    )
    table = rows.all_inner_texts()
    visitor.click("Bunches", "link")
    visitor.click("All pivots and bunches")
    expect(rows.first).to_be_visible()
    assert rows.all_inner_texts() == table


def test_the_sidebar_fits_and_the_outline_follows_the_zoom(visit, server):
    visitor = visit(f"{server}/Query?graph=flights")
    expect(visitor.page.get_by_text("Advanced")).to_be_in_viewport(ratio=1)
    # The player takes its final size only once the heading above it has loaded.
    expect(visitor.page.get_by_role("button", name="Worst")).to_be_visible()
    bottom = "document.querySelector('.ss-player').getBoundingClientRect().bottom"
    visitor.page.wait_for_function(f"Math.abs(innerHeight - {bottom}) < 10")
    visitor.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    land = visitor.page.locator('.ss-ground .shapelayer path[d$="Z"]').first
    width = land.evaluate("path => path.getBBox().width")
    visitor.click("Zoom in")
    assert round(land.evaluate("path => path.getBBox().width") / width, 2) == 1.5
    visitor.click("Glossary")
    expect(visitor.page.locator(".glossary")).to_be_visible()
