"""The example notebook in a real JupyterLab, and the widget as marimo mounts it."""

import base64
import json
import secrets
import shutil
import sys
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

import stretchscope as ss
from benchmarks.serving import serving
from stretchscope.export import widget

EXAMPLE = Path(__file__).parents[2] / "docs" / "example.ipynb"
TALL = {"width": 1366, "height": 1900}
MOUNT_IN_SHADOW = """async ([state, packed]) => {
  const root = document.querySelector("div").attachShadow({ mode: "open" });
  root.innerHTML = `<style>${state._css}</style><div></div>`;
  const heard = {}, files = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const model = {
    get: (name) => state[name],
    on: (name, listener) => (heard[name] = listener),
    send: () => heard["msg:custom"]({}, [files]),
  };
  const url = URL.createObjectURL(new Blob([state._esm], { type: "text/javascript" }));
  (await import(url)).default.render({ model, el: root.lastChild });
}"""


@pytest.fixture
def lab(browser, tmp_path, monkeypatch):
    """The address of the example. News, updates and extensions would be asked of other hosts."""
    shutil.copy(EXAMPLE, tmp_path)
    for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(name, str(tmp_path / f".{name}"))
    settings = tmp_path / ".JUPYTER_CONFIG_DIR/lab/user-settings/@jupyterlab/apputils-extension"
    settings.mkdir(parents=True)
    quiet = {"fetchNews": "false", "checkForUpdates": False}
    (settings / "notification.jupyterlab-settings").write_text(json.dumps(quiet))
    token = secrets.token_hex()
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += [f"--IdentityProvider.token={token}", "--LabApp.extension_manager=readonly"]
    with serving(command=command, cwd=tmp_path) as url:
        yield f"{url}/lab/tree/{EXAMPLE.name}?token={token}"


def test_the_example_runs_and_its_players_step_and_take_clicks(lab, visit):
    visitor = visit(lab, cold=True, ready=".jp-Notebook .jp-Cell", viewport=TALL)
    page = visitor.page
    expect(page.get_by_text("| Idle")).to_be_visible(timeout=90_000)
    visitor.click("Run", "menuitem")
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    players = page.locator(".ss-player[data-step]")
    expect(players).to_have_count(2, timeout=90_000)
    construction, query = players.all()
    proof = page.locator(".jp-OutputArea-output").last
    expect(proof).to_contain_text("| True")
    expect(proof).not_to_contain_text("False")

    construction.get_by_role("button", name="Forward").click()
    visitor.press("ArrowRight", "d", "d")  # to JupyterLab, these would delete the cell
    expect(construction).to_have_attribute("data-step", "3")
    expect(query).to_have_attribute("data-step", "1")

    for label in ("m11", "m26"):
        page.mouse.click(*visitor.where(label, query))
    distance = nx.dijkstra_path_length(nx.karate_club_graph(), 11, 26)
    expect(query.locator(".ss-sentence")).to_contain_text("From m11 to m26")
    expect(query.locator(".ss-sentence")).to_contain_text(f"true distance is {distance};")
    visitor.press("ArrowRight")
    expect(query).to_have_attribute("data-step", "2")
    expect(construction).to_have_attribute("data-step", "3")
    assert page.evaluate("window.Plotly") is None


def test_the_widget_is_styled_where_the_pages_styles_do_not_reach(visit, tmp_path):
    (tmp_path / "cell.html").write_text("<!doctype html><div>cell</div>")
    page = visit((tmp_path / "cell.html").as_uri(), ready="div").page
    state = ss.show(ss.build(ss.sample_graph("by-hand"), "thorup-zwick")).get_state()
    page.evaluate(MOUNT_IN_SHADOW, [state, base64.b64encode(widget._files()).decode()])
    expect(page.locator(".ss-player[data-step]")).to_have_css("display", "grid")
    expect(page.locator(".ss-plot .point").first).to_be_visible()
    corners = page.locator(".ss-canvas, .main-svg").evaluate_all(
        "all => all.map((node) => node.getBoundingClientRect()).map(({ x, y }) => `${x} ${y}`)"
    )
    assert len(corners) > 2
    assert len(set(corners)) == 1  # Plotly's sheets lie on each other
