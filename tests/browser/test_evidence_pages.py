import csv

from playwright.sync_api import expect

CHART = ".js-plotly-plot .scatterlayer .point"


def test_a_point_opens_its_query(visit, server):
    visitor = visit(f"{server}/Stretch?graph=by-hand&method=thorup-zwick", ready=CHART)
    page = visitor.page
    expect(page.locator("p.sentence")).to_contain_text(
        "All 66 pairs, against exact distances: 0 violations"
    )
    expect(page.get_by_text("Over 8 seeds")).to_be_visible()
    with page.expect_download() as download:
        visitor.click("Results as CSV")
    assert len(list(csv.DictReader(download.value.path().open(encoding="utf-8-sig")))) == 66
    point = page.locator(f".st-key-pairs {CHART}").last
    point.hover(force=True)
    pair, numbers = page.locator(".hovertext tspan.line").all_text_contents()
    point.click(force=True)
    visitor.reads(f"From {pair.replace('–', 'to')} the oracle answers {numbers.split()[-1]},")


def test_the_worst_pair_opens_its_query(visit, server):
    visitor = visit(f"{server}/Stretch", ready=".st-key-worst canvas")
    visitor.page.wait_for_timeout(1000)
    visitor.page.locator(".st-key-worst canvas").first.click(
        position={"x": 60, "y": 48}, force=True
    )
    expect(visitor.page.locator(".ss-bar")).to_contain_text("stretch 2.50")


def test_theory_measurement_and_scaling(visit, server):
    visitor = visit(f"{server}/Compare", ready=CHART)
    page = visitor.page
    expect(page.locator("p.sentence")).to_contain_text("by Theorem 1")
    visitor.click("Measured", "radio")
    expect(page.locator("table.figures tr", has_text="Full table")).to_contain_text("2,016")
    expect(page.locator("p.sentence")).to_contain_text("1.14 times Thorup–Zwick's")
    expect(page.locator("table.figures th").nth(1)).to_have_text("Work")
    expect(page.get_by_text("Work, by stage")).to_be_visible()
    visitor.click("Scaling", "radio")
    visitor.click("Run")
    expect(page.get_by_text("Subquadratic: fitted").first).to_contain_text(
        "predicted 1.83", timeout=180_000
    )
    expect(page.locator(".gtitle")).to_have_text(["Work", "Arcs scanned", "Build time"])


def test_the_table_says_that_it_stays_random(visit, server):
    url = f"{server}/Compare?panel=Measured&graph=by-hand&deterministic=1"
    page = visit(url, ready="table.figures").page
    expect(page.get_by_text("This table uses random samples")).to_be_visible()
