"""The address bar: under a base path, and in a browser that limits writes to it."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.serving import serving
from stretchscope.export.standalone import standalone_page
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import make_study

# Safari's limit. A change of the fragment by other means counts as a write too.
LIMIT = """() => {
  const replace = history.replaceState.bind(history);
  Object.assign(window, { writes: [], refusals: 0, locked: false });
  const count = () => {
    if (locked || writes.filter((time) => time > Date.now() - 30000).length >= 100) {
      refusals++;
      throw new DOMException("more than 100 times per 30 seconds", "SecurityError");
    }
    writes.push(Date.now());
  };
  history.replaceState = (...given) => (count(), replace(...given));
  addEventListener("hashchange", count);
}"""


def test_a_file_and_deep_links_under_a_base_path(visit, tmp_path):
    (tmp_path / "path.txt").write_text("Ulm Bonn\nBonn Kiel\n")
    with serving(str(tmp_path / "path.txt"), "--base-path", "course/oracles") as url:
        visitor = visit(f"{url}/course/oracles/Graph")
        visitor.click("Query", "link")
        expect(visitor.page).to_have_url(re.compile(r"/course/oracles/Query\?"))
        visitor.page.goto(f"{url}/course/oracles/Query?u=Ulm&v=Kiel")
        visitor.reads("From Ulm to Kiel")
        visitor.leave()


@pytest.fixture(params=["app", "offline"])
def limited(request, visit, tmp_path):
    """A visitor at step 1, and a pattern for the address of a step."""
    if request.param == "app":
        url, ending = f"{request.getfixturevalue('server')}/Construction", "step={}$"
    else:
        graph, file = sample_graph("geometric", 3), tmp_path / "page.html"
        study, drawing = make_study(graph, Settings()), make_drawing(Voice(graph))
        file.write_text(standalone_page(study, drawing, []), encoding="utf-8")
        url, ending = file.as_uri(), "#1/{}$"
    visitor = visit(url)
    visitor.page.evaluate(LIMIT)
    return visitor, lambda step: re.compile(ending.format(step))


def test_held_keys_stay_within_the_limit_and_a_refusal_is_made_good(limited):
    visitor, address_of = limited
    page = visitor.page
    for key in ["ArrowRight", "ArrowLeft"] * 55 + ["ArrowRight"] * 2:
        visitor.press(key)
        page.wait_for_timeout(90)  # slow enough for the app to write every step
    visitor.is_at(3)
    assert page.evaluate("refusals") == 0
    expect(page).to_have_url(address_of(3))
    page.evaluate("locked = true")
    visitor.press("ArrowRight")
    page.evaluate(
        "async () => { while (!refusals) await new Promise((go) => setTimeout(go, 50)); }"
    )
    visitor.is_at(4)
    page.evaluate("locked = false")
    expect(page).to_have_url(address_of(4))
