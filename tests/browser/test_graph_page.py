import pytest
from playwright.sync_api import expect

import stretchscope as ss
from benchmarks.serving import serving

HOSTILE = "<img src=x onerror=window.hacked=1>"
ROADS = f"From;To;Length;Toll\nZürich;Genève;2,5;9\nGenève;{HOSTILE};4;1\nZürich;{HOSTILE};20;3\n"


def upload(visitor, text, encoding="utf-8"):
    visitor.click("Upload", "radio")
    file = {"name": "roads.csv", "mimeType": "text/csv", "buffer": text.encode(encoding)}
    visitor.page.locator("input[type=file]").first.set_input_files(file)


def click_edge(visitor, a, b):
    (x0, y0), (x1, y1) = visitor.where(a), visitor.where(b)
    visitor.page.mouse.click((x0 + x1) / 2, (y0 + y1) / 2)


def start_editing(visitor):
    visitor.click("Edit", "radio")
    expect(visitor.page.get_by_text("Click empty space")).to_be_visible()


def test_upload_edit_and_query_with_a_label_that_stays_text(visit, server):
    visitor = visit(f"{server}/Graph?method=thorup-zwick&k=1")
    page = visitor.page
    upload(visitor, ROADS, "cp1252")
    visitor.reads("n = 3 vertices, m = 3 edges")
    start_editing(visitor)
    click_edge(visitor, "Genève", HOSTILE)
    expect(page.locator("#ss-selected")).to_contain_text(HOSTILE)
    page.locator(".ss-editor input").fill("6")
    visitor.press("Enter")
    expect(page.locator(".ss-plot text", has_text="6")).to_be_visible()
    visitor.click("Query", "link")
    visitor.reads("the oracle answers")
    visitor.click_vertices("Zürich", HOSTILE)
    visitor.reads(f"From Zürich to {HOSTILE} the oracle answers 8.5")
    page.mouse.move(*visitor.where(HOSTILE))
    expect(page.locator(".ss-tip")).to_have_text(HOSTILE)
    expect(page.locator(".ss-plot text", has_text="<img src=x")).to_be_visible()
    assert page.locator("img[src=x]").count() == 0
    assert page.evaluate("window.hacked") is None

    stranger = visit(f"{server}/Query?graph=custom")
    stranger.reads("From Briar to Larch")


def test_another_weight_then_a_failed_upload(visit, server):
    visitor = visit(f"{server}/Graph")
    upload(visitor, ROADS)
    visitor.choose("Weight", "Toll")
    expect(visitor.page.locator(".ss-plot text", has_text="9")).to_be_visible()
    upload(visitor, "source,target,weight\na,b,1\nb,c,-3\n")
    expect(visitor.page.get_by_role("alert")).to_contain_text("The graph is as it was")
    visitor.reads("m = 3 edges")
    visitor.click("Read it without weights")
    visitor.reads("m = 2 edges")


def test_add_join_move_delete_undo_and_download(visit, server):
    visitor = visit(f"{server}/Graph?graph=by-hand")
    page = visitor.page
    start_editing(visitor)
    x, y = visitor.where("Ash")
    page.mouse.click(x + 10, y - 110)
    visitor.reads("n = 13 vertices, m = 22 edges, 2 components")
    assert visitor.where("Ash") == pytest.approx([x, y], abs=2)
    visitor.click_vertices("v1", "Ash")
    visitor.click("Add edge")
    visitor.reads("m = 23 edges, 1 component")
    page.mouse.move(*visitor.where("v1"))
    page.mouse.down()
    page.mouse.move(x + 30, y - 150, steps=3)
    page.mouse.up()
    page.wait_for_function("!document.querySelector('.ss-player').player.data.drawing.revision")
    assert visitor.where("v1") == pytest.approx([x + 30, y - 150], abs=2)
    visitor.click_vertices("Fig")
    visitor.press("Delete")
    visitor.reads("n = 12 vertices, m = 17 edges")
    visitor.press("Control+z")
    visitor.reads("n = 13 vertices, m = 23 edges")
    with page.expect_download() as download:
        visitor.click("GraphML")
    graph = ss.read_graph(download.value.path())
    assert graph.weight(graph.index("v1"), graph.index("Ash")) == 1


def test_the_edge_table_works_from_the_keyboard(visit, server):
    visitor = visit(f"{server}/Graph?graph=by-hand")
    start_editing(visitor)
    grid = visitor.page.locator(".stDataFrame canvas").first
    selected = grid.locator("td[aria-selected=true]")
    expect(grid.locator("td").first).to_have_text("Ash")
    grid.focus()
    for cell, key in (("Ash", "ArrowRight"), ("Bay", "ArrowRight"), ("3", "Enter")):
        expect(selected).to_have_text(cell)
        visitor.press(key)
    visitor.page.locator("#portal input").fill("41")
    visitor.press("Enter")
    expect(grid.locator("td").nth(2)).to_have_text("41")
    visitor.page.wait_for_timeout(500)  # the grid reports an edit after a short delay
    visitor.page.get_by_role("button", name="Apply the table").press("Enter")
    expect(visitor.page.locator(".ss-plot text", has_text="41")).to_be_visible()


def test_paste_and_generate(visit, server):
    visitor = visit(f"{server}/Graph")
    visitor.click("Paste", "radio")
    visitor.page.locator("textarea").fill("a b 1\nb c 2\nd e 3\ne a 1")
    visitor.click("Use this graph")
    visitor.reads("n = 5 vertices, m = 4 edges, 1 component")
    visitor.click("Generate", "radio")
    visitor.click("Generate")
    visitor.reads("n = 80 vertices, m = 800 edges")


def test_sets_chosen_by_hand_are_the_ones_used(visit, server):
    visitor = visit(f"{server}/Graph?graph=by-hand&method=thorup-zwick&k=2")
    visitor.click("Choose sets", "radio")
    visitor.reads("is drawn by the seed")
    visitor.click_vertices("Fig")
    visitor.reads("to take it out")
    visitor.click_vertices("Rye")
    expect(visitor.page.locator(".st-key-widget_members")).to_contain_text("Rye")
    visitor.click("Construction", "link")
    visitor.reads("G has 12 vertices")
    visitor.sentence.click()
    visitor.press("ArrowRight", "ArrowRight")
    visitor.reads("fixed beforehand among all 12: Fig and Rye")


def test_the_command_opens_a_file(visit, tmp_path):
    (file := tmp_path / "roads.csv").write_text(ROADS, encoding="utf-8")
    with serving(str(file)) as url:
        visitor = visit(f"{url}/Graph")
        visitor.reads("n = 3 vertices")
        visitor.leave()
