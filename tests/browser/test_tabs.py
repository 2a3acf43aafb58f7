"""No test may inherit anything from the one that had its tab."""

import pytest

STATE = """() => [
  history.length, navigator.onLine, innerWidth,
  matchMedia("(prefers-color-scheme: dark)").matches, matchMedia("(prefers-reduced-motion)").matches,
]"""


@pytest.mark.parametrize("where", ["disk", "served"])
def test_a_tab_that_is_used_again_is_as_new(visit, server, tmp_path, where):
    (file := tmp_path / "page.html").write_text("<p>page")
    url = file.as_uri() if where == "disk" else f"{server}/Query"
    small = {"width": 500, "height": 500}
    first = visit(url, ready="p", viewport=small, color_scheme="dark", reduced_motion="reduce")
    first.page.evaluate("localStorage.left = 1; history.pushState(0, '', '#on')")
    first.leave()
    first.page.context.set_offline(True)
    second = visit(url, ready="p")
    assert second.page is first.page
    assert second.page.evaluate("localStorage.left") is None
    assert second.page.evaluate(STATE) == [2, True, 1366, False, False]
