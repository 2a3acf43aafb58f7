"""A step's movement. Each animation is held at its start, so that no test races it."""

import re

import pytest
from playwright.sync_api import expect

QUERY = "/Query?graph=geometric&k=3&seed=2&u=Ash&v=Oak&step=2"
HOLD = """() => {
  const animate = Element.prototype.animate;
  window.begun = [];
  Element.prototype.animate = function (...given) {
    const animation = animate.apply(this, given);
    animation.pause();
    if (this.closest(".ss-motion")) begun.push(animation);
    return animation;
  };
}"""
# Where each mark is on the page, as it sets out and as it arrives.
WAYS = """marks => marks.map((mark) => {
  const [animation] = mark.getAnimations();
  const { delay, endTime } = animation.effect.getComputedTiming();
  const [start, end] = [delay + 0.1, endTime - 0.1].map((time) => {
    animation.currentTime = time;
    const box = mark.getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  });
  return { tag: mark.dataset.tag, start, end, delay, endTime };
})"""


def held(visit, url, **options):
    visitor = visit(url, **options)
    visitor.page.evaluate(HOLD)
    visitor.sentence.click()
    return visitor, visitor.page.locator(".ss-motion > *")


def begun(visitor):
    return visitor.page.evaluate("begun.length")


def at(visitor, label):
    return pytest.approx(visitor.where(label), abs=1)


def test_the_letters_swap_and_a_dot_then_runs_to_the_pivot(visit, server):
    visitor, marks = held(visit, server + QUERY)
    visitor.press("ArrowRight")
    visitor.reads("p1(Oak)")
    ways = marks.evaluate_all(WAYS)
    letters = {way["tag"]: (way["start"], way["end"]) for way in ways[:2]}
    ash, oak = at(visitor, "Ash"), at(visitor, "Oak")
    assert letters == {"u": (ash, oak), "v": (oak, ash)}
    place, time = visitor.where("Oak"), ways[0]["endTime"]
    assert ways[2:]
    for way in ways[2:]:
        assert way["start"] == pytest.approx(place, abs=1)
        assert way["delay"] == pytest.approx(time)
        place, time = way["end"], way["endTime"]
    assert time < 1000
    visitor.page.evaluate("begun.forEach((animation) => animation.finish())")
    expect(marks).to_have_count(0)


def test_a_cluster_grows_by_one_edge_and_the_next_key_drops_it(visit, server):
    visitor, marks = held(visit, f"{server}/Construction?method=thorup-zwick&step=9.1")
    visitor.press("ArrowRight")
    visitor.reads("joins")
    joiner, centre = visitor.sentence.locator("bdi").all_inner_texts()[:2]
    [way] = marks.evaluate_all(WAYS)
    assert (way["start"], way["end"]) == (at(visitor, centre), at(visitor, joiner))
    visitor.press("ArrowLeft")
    visitor.is_at("9.1")
    expect(marks).to_have_count(0)


def test_it_plays_once_and_is_in_no_saved_figure(visit, server):
    visitor, marks = held(visit, server + QUERY)

    def saved():
        visitor.page.locator(".ss-menu summary").click()
        with visitor.page.expect_download() as download:
            visitor.click("SVG")
        svg = download.value.path().read_text(encoding="utf-8")
        # Each copy of a figure adds its own number to its ids.
        return re.sub(r'( id="|url\(#)([\w-]+)-\d+', r"\1\2", svg)

    visitor.press("ArrowRight")
    count = begun(visitor)
    visitor.page.mouse.move(*visitor.where("Oak"))
    during = saved()
    assert marks.count() == count > 0
    visitor.page.evaluate("begun.forEach((animation) => animation.finish())")
    expect(marks).to_have_count(0)
    assert saved() == during
    visitor.press("+")
    visitor.page.set_viewport_size({"width": 1200, "height": 700})
    visitor.press("0")
    assert begun(visitor) == count


def test_nothing_moves_under_reduced_motion(visit, server):
    visitor, _ = held(visit, server + QUERY, reduced_motion="reduce")
    visitor.press("ArrowRight")
    visitor.reads("p1(Oak)")
    assert begun(visitor) == 0
