"""The page that `stretchscope check -o` writes."""

from playwright.sync_api import expect

from stretchscope.cli import main
from tests.browser.conftest import HOSTILE


def test_a_programs_output_stays_text_beside_the_right_query(visit, tmp_path):
    said = f"{HOSTILE} «walk:x» $n^2$"
    (tmp_path / "mine.py").write_text(
        f"def build(n, edges, k):\n  def query(u, v):\n    if u != v: raise ValueError({said!r})\n"
        "    return 0\n  return query",
        encoding="utf-8",
    )
    assert main(["check", str(tmp_path / "mine.py"), "-o", str(tmp_path / "r.html")]) == 1
    visitor = visit((tmp_path / "r.html").as_uri())
    visitor.reads(f"query(0, 1): It raises ValueError: {said}")
    assert visitor.paint_every_step() > 3
    expect(visitor.page.locator(".ss-blocks")).to_contain_text(said)
    expect(visitor.page.locator("img")).to_have_count(0)
