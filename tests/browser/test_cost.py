"""The Cost page: its charts are drawn, and its controls reach the server and the link."""

import re

from playwright.sync_api import expect

from stretchscope.scenes.cost import TOPICS


def test_stepping_leads_through_every_topic(server, visit):
    visitor = visit(f"{server}/Cost?graph=by-hand")
    for topic, steps in TOPICS.items():
        expect(visitor.page.get_by_role("radio", name=topic)).to_be_checked()
        for step in range(len(steps)):
            visitor.is_at(step + 1)
            expect(
                visitor.page.locator(".ss-board .main-svg, .ss-bill table:visible").first
            ).to_be_visible()
            visitor.press("ArrowRight")


def test_a_dial_changes_the_scene_and_travels_in_the_link(server, visit):
    visitor = visit(f"{server}/Cost?panel=Balance")
    visitor.page.get_by_role("slider", name="k", exact=False).first.fill("1")
    visitor.reads("k = 4")
    expect(visitor.page).to_have_url(re.compile("choices=k-1"))
    visit(visitor.page.url).reads("k = 4")


def test_the_learner_removes_an_edge_and_the_answers_find_it(server, visit):
    visitor = visit(f"{server}/Cost?panel=Why+not+smaller&step=2&choices=cut2x0-")
    visitor.reads("0 so far")
    (x0, y0), (x1, y1) = visitor.where("Aloe"), visitor.where("Ash")
    visitor.page.mouse.click((x0 + x1) / 2, (y0 + y1) / 2)
    visitor.reads("They name 1, with 0 mistakes")
