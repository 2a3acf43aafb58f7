"""The budget game, by keyboard alone and by touch, in the app and on the course site."""

import re

import pytest
from playwright.sync_api import expect

from engine.budget import Budget
from stretchscope.course.practice import practice_show
from stretchscope.scenes.cost.budget import prices
from stretchscope.scenes.cost.trials import trials
from tests.browser.driver import PHONE
from tests.browser.test_teaching import serious

HOSTS = ["server", pytest.param("site", marks=pytest.mark.xdist_group("course"))]


class Typist:
    options = {}  # noqa: RUF012

    def __init__(self, visit, url):
        self.visitor = visit(url, ready=".ss-bill table", **self.options)
        self.page = self.visitor.page
        self.verdict = self.page.locator(".ss-total")

    def reach(self, control):
        for key in ["Shift+Tab"] * 8 + ["Tab"] * 80:
            if control.evaluate("node => node === document.activeElement"):
                return
            self.visitor.press(key)
        pytest.fail("Tab does not reach it")

    def press(self, name):
        self.reach(self.page.get_by_role("button", name=name, exact=True))
        self.visitor.press("Enter")

    def slide(self, name, place):
        slider = self.page.get_by_role("slider", name=name)
        self.reach(slider)
        ahead = place - int(slider.input_value())
        self.visitor.press(*["ArrowRight" if ahead > 0 else "ArrowLeft"] * abs(ahead))

    def choose(self, n, k, sizes):
        for i, size in enumerate(sizes):
            if not self.page.get_by_role("slider", name=f"size of S{i}").count():
                self.press("Add a set")
            self.slide(f"size of S{i}", prices(n, k).sizes.index(size))

    def reads(self, text):
        expect(self.verdict).to_contain_text(text)


class Toucher(Typist):
    options = PHONE

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).tap()

    def slide(self, name, place):
        slider, thumb = self.page.get_by_role("slider", name=name), 16
        box, last = slider.bounding_box(), int(slider.get_attribute("max"))
        x = thumb / 2 + (box["width"] - thumb) * place / last
        slider.tap(position={"x": x, "y": box["height"] / 2})


@pytest.fixture(params=HOSTS)
def address(request):
    host = request.getfixturevalue(request.param)
    return lambda app, site: (
        host + app if request.param == "server" else f"{(host / 'index.html').as_uri()}#{site}"
    )


@pytest.mark.parametrize("learner", [Typist, Toucher])
def test_a_second_set_beats_one(visit, address, learner):
    url = address("/?chapter=hierarchy&step=second-set", "learn/hierarchy/second-set")
    you, budget = learner(visit, url), Budget(10**6, 3)
    step = you.visitor.player.get_attribute("data-step")
    you.choose(10**6, 3, (100, 20))
    own = f"{budget.work((100, 20)):.1f}·m"
    you.reads(f"Predicted: {own}")
    figures = you.page.locator(".ss-bill td:nth-child(5)").all_inner_texts()
    assert figures[:-2] == [f"{part:.1f}·m" for part in budget.parts((100, 20))]
    expect(you.page.locator(".ss-budget [role=status]")).to_have_text(you.verdict.inner_text())
    expect(you.page.get_by_role("row", name="Thorup–Zwick")).to_contain_text("bar cut short")
    you.visitor.is_at(step)
    you.press("Show the best sizes")
    you.reads(f"as shown: {budget.work(budget.best(2)[1]):.1f}·m. Your own best:")
    assert you.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert serious(you.visitor, ".ss-budget") == []


@pytest.mark.parametrize("learner", [Typist, Toucher])
def test_a_measurement_is_shown_only_beside_its_own_sizes(visit, address, learner):
    url = address("/?chapter=hierarchy&step=build-it", "learn/hierarchy/build-it")
    you = learner(visit, url)
    if url.startswith("file:"):
        you.press("300, 1 set")
    else:
        you.slide("vertices", 0)
        you.choose(300, 3, [11])
        you.press("Build it")
    [trial] = trials(300, 3, [[11]], lambda _: None)
    you.reads(f"Measured: {100 * sum(trial.parts[0]) / trial.classic[0]:.3g}%")
    you.reads(f"was {trial.worst_stretch:.2f}, within the promised 5")
    expect(you.page.get_by_role("progressbar", name="Building", exact=True)).to_be_hidden()
    you.choose(300, 3, [4])
    expect(you.page.locator(".ss-bill")).not_to_contain_text(re.compile("measured", re.IGNORECASE))
    expect(you.verdict).not_to_contain_text("Measured")


def test_the_exercise_counts_only_without_help(visit, address):
    you = Typist(visit, address("/Practice?exercise=budget&instance=1", "practice/budget/1"))
    played = practice_show("budget", 1, {})[0].scenes[0].game
    [offered] = played.prices

    def stands_at(text):
        you.page.locator(".ss-contents summary").click()
        expect(you.page.get_by_role("button", name="Meet a work budget")).to_contain_text(text)
        you.page.locator(".ss-contents summary").click()

    you.reads(f"over the budget of {played.goal}·m")
    you.choose(offered.n, played.k, min(offered.best, key=Budget(offered.n, played.k).work))
    you.reads(f"within the budget of {played.goal}·m. Solved")
    stands_at("1 of 1 right")
    you.press("Another graph")
    you.reads("over the budget")
    you.press("Show an answer")
    you.reads(re.compile(r"within the budget .* with the model answer"))
    you.page.reload()
    you.reads("over the budget")
    stands_at("1 of 1 right")


def test_six_sets_fit_on_a_laptop(visit, server):
    you = Typist(visit, f"{server}/Cost?panel=Budget")
    you.slide("vertices", 6)
    you.press("Show the best sizes")
    expect(you.page.get_by_role("row", name="Making 1 set")).to_be_visible()
    you.press("Best number of sets")
    expect(you.page.get_by_role("row", name="Making 5 sets")).to_be_visible()
    you.press("Add a set")
    expect(you.page.get_by_role("row", name="Making 6 sets")).to_be_visible()
    expect(you.verdict).to_be_in_viewport(ratio=0.99)
