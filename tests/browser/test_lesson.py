"""The lesson in the app: all of it by clicker, its hints, its controls and its memory."""

import re

from playwright.sync_api import expect

from stretchscope.course.lesson import CHAPTERS, contents


def walk_the_lesson(visitor, prose_fits=True):
    page, told = visitor.page, set()
    for number, chapter in enumerate(contents(), start=1):
        expect(page.locator(".ss-contents summary")).to_have_text(f"{number}. {chapter.title}")
        for step in range(len(chapter.steps)):
            visitor.is_at(step + 1)
            if page.get_by_text("Your turn").is_visible():
                visitor.press("PageDown")
            told.add((page.locator(".ss-prose").first.inner_text(), visitor.sentence.inner_text()))
            if prose_fits:
                expect(page.locator(".ss-prose p").last).to_be_in_viewport(ratio=0.99)
            expect(
                page.locator(".ss-board .main-svg, .ss-bill table:visible").first
            ).to_be_visible()
            expect(page.get_by_role("button", name="Forward")).to_be_in_viewport()
            visitor.press("PageDown")
    assert len(told) == sum(len(chapter.steps) for chapter in CHAPTERS.values())


def test_the_whole_lesson_with_a_clicker(visit, server):
    visitor = visit(server)
    walk_the_lesson(visitor)
    visitor.page.locator(".ss-contents summary").click()
    expect(visitor.page.locator(".ss-contents small", has_text="✓")).to_have_count(len(CHAPTERS))
    visitor.click("The far route")
    visitor.reads("From Ash to Vine")
    visitor.click("Open this example in Query")
    visitor.reads("From Ash to Vine the oracle answers")
    expect(visitor.page).to_have_url(re.compile("/Query.*method=spanner-table"))


def test_a_hint_a_second_try_a_reload_and_a_reset(visit, server):
    visitor = visit(f"{server}/?chapter=2&step=2")
    page, verdict = visitor.page, visitor.page.locator(".ss-verdict")
    visitor.reads("Click the pivot of Fir")
    visitor.click_vertices("Hop")
    expect(verdict).to_have_text(
        "✗ Not quite. Hint: Hop is 5 away, and another member is nearer. Try again."
    )
    visitor.click_vertices("Bay")
    expect(verdict).to_contain_text("✓ Right.")
    page.reload()
    expect(verdict).to_contain_text("✓ Right.")
    page.locator(".ss-contents summary").click()
    expect(page.get_by_role("button", name="Pivots and stretch 3")).to_contain_text("1 of 1 right")
    visitor.click("Reset my progress")
    visitor.click("Really erase")
    visitor.reads("Click the pivot of Fir")


def test_the_learner_picks_the_sample_and_switches_a_rule_off(visit, server):
    visitor = visit(f"{server}/?chapter=pivots")
    visitor.click_vertices("Yew", "Ash", "Ivy")
    visitor.reads("Ash, Ivy and Yew")
    visitor = visit(f"{server}/?chapter=levels&step=5")
    visitor.click_vertices("Fir", "Hop")
    visitor.reads("breaks the promise")
    visitor.page.get_by_role("button", name="on", exact=True).click()
    visitor.reads("stretch 3.")
