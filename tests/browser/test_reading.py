"""Long prose and long contents scroll in their own boxes, and the rest of the lesson stands still."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PHONE

# So that any argument outgrows its box, however tersely it is written.
SPREAD = """(node) => {
  const sheet = document.createElement("style");
  sheet.textContent = ".ss-prose p { margin-top: 45em !important; }";
  node.append(sheet);
}"""
LENGTHEN = """({ player: { contents, show } }) => {
  const own = show.contents.find(({ story }) => story === show.story);
  const others = Array.from({ length: 29 }, (_, i) => (
    { ...own, story: `other ${i}`, sitting: `Sitting ${1 + (i >> 2)}: any stretch · about 23 min` }));
  contents.load({ ...show, contents: [...others, own] });
}"""
DEVICES = pytest.mark.parametrize("device", [{}, PHONE], ids=["desktop", "phone"])


@DEVICES
def test_the_newest_paragraph_shows_beside_its_sentence_and_picture(visit, server, device):
    visitor = visit(f"{server}/?chapter=subgraph&step=a-break", **device)
    page, paragraphs = visitor.page, visitor.page.locator(".ss-prose p")
    visitor.player.evaluate(SPREAD)
    place = visitor.player.bounding_box()
    for _ in ("the answer", "the next stage"):
        before = paragraphs.count()
        visitor.press("PageDown")
        expect(paragraphs.nth(before)).to_be_in_viewport(ratio=0.9)
        expect(paragraphs.first).not_to_be_in_viewport()
        for part in (".ss-sentence", ".ss-stage", ".ss-steps"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
        assert visitor.player.bounding_box() == place


@DEVICES
def test_long_contents_open_at_the_current_chapter(visit, server, device):
    visitor = visit(f"{server}/?chapter=pivots", **device)
    contents = visitor.page.locator(".ss-contents")
    visitor.player.evaluate(LENGTHEN)
    contents.locator("summary").click()
    expect(contents.locator("[aria-current]")).to_be_in_viewport(ratio=0.9)
    expect(contents.locator("summary")).to_be_in_viewport(ratio=0.99)
    expect(contents.locator("> div")).to_be_in_viewport(ratio=0.99)
