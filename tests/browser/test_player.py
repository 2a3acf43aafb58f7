import re
import sys

import pytest
from playwright.sync_api import expect

import stretchscope as ss
from benchmarks.serving import serving
from stretchscope.graphs.catalog import sample_graph
from stretchscope.paths import HOME

GRAPH = sample_graph("geometric", 3)


def test_a_deep_link_on_a_cold_server_then_keys_and_clicks(visit):
    with serving() as url:
        visitor = visit(f"{url}/Query?graph=geometric&k=3&seed=2&u=Ash&v=Oak&step=2")
        visitor.is_at(2)
        visitor.reads("p0(Ash) = Ash")
        visitor.press("ArrowRight", "PageDown", "ArrowLeft")
        visitor.is_at(3)
        visitor.click_vertices("Alder", "Yew")
        told = ss.build(GRAPH, seed=2).explain(GRAPH.index("Alder"), GRAPH.index("Yew"))
        visitor.reads(f"From Alder to Yew the oracle answers {told.estimate:g},")
        readings = [f"{value:g}" for value in (told.distance, told.estimate, told.bound)]
        expect(visitor.page.locator(".ss-readings strong")).to_have_text(readings)
        visitor.click("Hierarchy", "link")
        visitor.reads("from Alder to Yew")
        assert "u=Alder&v=Yew" in visitor.page.url
        visitor.leave()


def test_streamlit_run_works_too(visit):
    command = [sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless=true"]
    with serving(command=command, port_flag="--server.port", cwd=HOME) as url:
        visitor = visit(url)
        visitor.click("Query", "link")
        visitor.reads("the oracle answers")
        visitor.leave()


def test_every_way_to_move(visit, server):
    visitor = visit(f"{server}/Construction?method=thorup-zwick")
    page = visitor.page
    visitor.press("End")
    visitor.reads("Done")
    visitor.press("PageUp", "ArrowDown")
    visitor.reads("The search starts at")
    visitor.press("ArrowRight")
    visitor.is_at("9.2")
    expect(page).to_have_url(re.compile(r"step=9\.2"))
    visitor.press("ArrowUp")
    visitor.is_at(9)
    visitor.press("Home", "Shift+ArrowRight")
    visitor.is_at(2)
    page.get_by_role("slider", name="Step").fill("5")
    visitor.is_at(5)
    page.get_by_label("Speed").select_option("4")
    page.locator(".ss-outline button").first.click()
    visitor.press("Space")
    visitor.reads("Done")


def test_typing_in_the_sidebar_does_not_step(visit, server):
    visitor = visit(f"{server}/Construction?step=2")
    before = visitor.sentence.inner_text()
    visitor.page.get_by_label("Seed").fill("7")
    visitor.press("ArrowLeft", "End", "Enter")
    expect(visitor.sentence).not_to_have_text(before)
    visitor.is_at(2)


def test_zoom_survives_a_step_and_a_click(visit, server):
    visitor = visit(f"{server}/Construction?method=thorup-zwick&step=3")
    before = visitor.where("Fir")
    visitor.click("Zoom in")
    zoomed = visitor.where("Fir")
    visitor.press("ArrowRight")
    visitor.click_vertices("Fir")
    visitor.reads("Fir")
    assert visitor.where("Fir") == pytest.approx(zoomed, abs=12)
    assert zoomed != pytest.approx(before, abs=12)


def test_hovering_an_edge_says_why_it_stays(visit, server):
    visitor = visit(f"{server}/Construction?step=4")
    (x0, y0), (x1, y1) = visitor.where("Acorn"), visitor.where("Alder")
    visitor.page.mouse.move((x0 + x1) / 2, (y0 + y1) / 2)
    u, v = GRAPH.index("Acorn"), GRAPH.index("Alder")
    h = ss.build(GRAPH).tiers[0].pivots.h
    reason = f"kept: {GRAPH.weight(u, v):g} < max({h[u]:g}, {h[v]:g})"
    expect(visitor.page.locator(".ss-tip")).to_contain_text(reason)


def test_the_worst_pair_and_a_pair_by_level(visit, server):
    visitor = visit(f"{server}/Query")
    visitor.click("Worst")
    expect(visitor.page.locator(".ss-bar")).to_contain_text("stretch 2.50")
    visitor.click("By tier")
    visitor.click("Path fits only in G", "menuitem")
    expect(visitor.page.locator("tr", has_text="in the proof")).to_contain_text("ADOP(G, 2")


@pytest.mark.parametrize("name", ["Construction", "Hierarchy", "Bunches", "Query"])
def test_the_page_fits_the_screen(visit, server, name):
    page = visit(f"{server}/{name}?graph=flights", color_scheme="dark").page
    expect(page.locator(".ss-footer")).to_be_in_viewport(ratio=0.95)
    expect(page.locator(".ss-sentence")).to_be_in_viewport(ratio=1)
    assert page.locator(".ss-stage").bounding_box()["height"] > 430
    assert page.locator(".ss-player").evaluate("node => node.style.colorScheme") == "dark"


@pytest.mark.parametrize("method", ss.METHODS)
def test_every_step_of_every_method_paints(visit, server, method):
    visitor = visit(f"{server}/Construction?graph=band&method={method}&k=4")
    assert visitor.paint_every_step() >= 5
    visitor.reads("Done")
    visitor.click("Query", "link")
    visitor.reads("distance is")
    assert visitor.paint_every_step() >= 4


def test_the_paper_beside_wulff_nilsen(visit, server):
    visitor = visit(f"{server}/Query?method=spanner-table&k=6")
    visitor.page.get_by_text("Old and new").click()
    visitor.reads("First change, the hierarchy")
    visitor.page.locator(".ss-sentence").click()
    visitor.press("ArrowRight", "ArrowRight")
    visitor.reads("k′ = 4 instead of 2")


def test_the_browsers_back_button_restores_settings_and_step(visit, server):
    visitor = visit(f"{server}/Query?graph=by-hand")
    visitor.choose("Graph", "Grid")
    visitor.reads("From Beech to Pine")
    visitor.page.go_back()
    visitor.reads("From Elm to Oak")
    visitor.sentence.click()
    visitor.press("ArrowRight", "ArrowRight")
    expect(visitor.page).to_have_url(re.compile("step=3"))
    visitor.click("Bunches", "link")
    visitor.reads("stores its")
    visitor.is_at(1)
    visitor.page.go_back()
    expect(visitor.page.locator(".ss-gauge")).to_be_visible()
    visitor.is_at(3)


@pytest.mark.parametrize("path", ["/", "/Graph", "/Hierarchy", "/Query"])
def test_a_phone_gets_a_picture(visit, server, path):
    page = visit(server + path, viewport={"width": 390, "height": 844}).page
    assert page.locator(".ss-stage").bounding_box()["height"] > 300
