"""A released link and released progress, in today's lesson."""

import re
from pathlib import Path

from playwright.sync_api import expect

from stretchscope.course.lesson import contents

PROGRESS = Path(__file__).parents[1] / "fixtures" / "progress-version-1.json"


def test_a_released_link_opens_its_step_by_name_with_its_answer(visit, server):
    problem, pivots = contents()[:2]
    visitor = visit(f"{server}/?chapter=pivots&step=gone")
    page = visitor.page
    expect(page.locator(".ss-notice")).to_contain_text("There is no step “gone”")
    page.evaluate(
        "(saved) => (localStorage.clear(), localStorage.setItem('stretchscope-progress', saved))",
        PROGRESS.read_text(),
    )
    page.goto(f"{server}/?chapter=2&step=2")
    expect(page).to_have_url(re.compile("&step=nearest$"))
    visitor.is_at(pivots.steps.index("nearest") + 1)
    expect(page.locator(".ss-verdict")).to_contain_text("✓ Right.")
    visitor.press("Home", "ArrowLeft")
    expect(page).to_have_url(re.compile(f"step={problem.steps[-1]}$"))
    visitor.click("Share")
    expect(page.get_by_role("dialog")).to_contain_text(f"step={problem.steps[-1]}")
