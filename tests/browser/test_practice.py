"""Practice, solved rightly and wrongly: by mouse, by keyboard alone, and by touch."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PHONE
from tests.course.test_practice import DRAWN, possible_picks, sheet_of


class Learner:
    """Uses the mouse."""

    def __init__(self, visit, server, name, instance=1, **options):
        self.visitor = visit(f"{server}/Practice?exercise={name}&instance={instance}", **options)
        self.page, self.sheet = self.visitor.page, sheet_of(name, instance)
        self.feedback = self.page.locator(".ss-feedback")

    def point(self, x, y):
        self.page.mouse.click(x, y)

    def use(self, button):
        button.click()

    def press(self, name):
        self.use(self.page.get_by_role("button", name=name, exact=True))

    def name(self, asked, labels):
        places = [self.visitor.where(label) for label in labels]
        if asked.kind == "edge":
            places = [[(a + b) / 2 for a, b in zip(*places, strict=True)]]
        for place in places:
            self.point(*place)

    def pick(self, asked, pick):
        if asked.kind == "option":
            self.use(self.page.locator(".ss-options button").nth(pick[0]))
        else:
            self.name(asked, [self.sheet.graph.labels[v] for v in pick])

    def hears(self, words):
        expect(self.feedback).to_contain_text(words)

    def solve(self, erring=False, ending="Solved, with no mistake"):
        """Erring, it makes one wrong move in each round first."""
        for asked, picks in zip(self.sheet.rounds, self.sheet.answers, strict=True):
            if erring:
                self.pick(asked, max(set(possible_picks(self.sheet, asked)) - set(picks)))
                self.hears(re.compile(r"✗ Not quite\. \S"))
            for pick in picks[-1:] if asked.any_one else picks:
                self.pick(asked, pick)
                self.hears("✓ Right.")
            if asked.closing:
                self.press("That is all")
        wrong = len(self.sheet.rounds)
        self.visitor.reads(f"Solved, with {wrong} wrong" if erring else ending)


class Typist(Learner):
    def reach(self, control):
        for key in ["Shift+Tab"] * 12 + ["Tab"] * 80:
            if control.evaluate("node => node === document.activeElement"):
                return
            self.visitor.press(key)
        pytest.fail("Tab does not reach it")

    def use(self, button):
        self.reach(button)
        self.visitor.press("Enter")

    def name(self, asked, labels):
        self.reach(self.page.get_by_label("Vertex, by name"))
        for label in labels:
            self.page.keyboard.type(f"{label.lower()}\n")


class Toucher(Learner):
    def point(self, x, y):
        self.page.touchscreen.tap(x, y)

    def use(self, button):
        button.tap()


@pytest.mark.parametrize("name", DRAWN)
def test_each_exercise_is_solved_wrongly_and_rightly(server, visit, name):
    learner = Learner(visit, server, name)
    learner.solve(erring=True)
    learner.press("Start again")
    learner.page.context.set_offline(True)
    learner.solve()


@pytest.mark.parametrize("name", ["tier", "query"])
def test_by_keyboard_alone(server, visit, name):
    Typist(visit, server, name).solve(erring=True)


@pytest.mark.parametrize("name", ["subgraph", "adversary"])
def test_by_touch_on_a_phone(server, visit, name):
    learner = Toucher(visit, server, name, **PHONE)
    learner.solve(erring=True)
    assert learner.page.evaluate("document.documentElement.scrollWidth") <= 390


def test_haste_is_caught_and_moves_can_be_undone(server, visit):
    learner = Learner(visit, server, "cluster")
    [asked], [picks] = learner.sheet.rounds, learner.sheet.answers
    learner.pick(asked, picks[0])
    learner.pick(asked, picks[2])
    learner.hears("a nearer vertex is still waiting")
    learner.press("That is all")
    learner.hears("Not all yet")
    learner.press("Undo")
    learner.pick(asked, picks[1])
    learner.hears("The search starts at the centre")


def test_only_the_learners_own_solutions_are_kept(server, visit):
    learner = Learner(visit, server, "pivots")
    page, contents = learner.page, learner.page.locator(".ss-contents")
    learner.press("Show a move")
    learner.press("Watch the answer")
    learner.visitor.reads("Finished, with the model answer")
    learner.press("Start again")
    learner.solve(ending="It does not count")

    learner.press("Another graph")
    expect(page).to_have_url(re.compile("exercise=pivots&instance=2"))
    learner.visitor.reads("1 of 5")
    learner.sheet = sheet_of("pivots", 2)
    learner.solve(erring=True)
    page.reload()
    contents.locator("summary").click()
    expect(contents).to_contain_text("0 of 1 right")
    contents.get_by_role("button", name="Grow a cluster").click()
    learner.visitor.reads("Grow the cluster")


@pytest.mark.parametrize(
    ("path", "told"),
    [
        ("Practice?exercise=juggling", "There is no exercise"),
        ("Practice?instance=-1", "Its instance"),
        ("?chapter=pivot", "Its chapter"),
        ("?chapter=pivots&step=40", "There is no step “40”"),
    ],
)
def test_what_a_link_names_in_vain_is_said(server, visit, path, told):
    expect(visit(f"{server}/{path}").page.get_by_role("alert")).to_contain_text(told)


def test_a_proof_may_be_written_in_another_valid_order(server, visit):
    learner = Learner(visit, server, "proof")
    [asked], [picks] = learner.sheet.rounds, learner.sheet.answers
    learner.pick(asked, picks[-1])
    learner.hears("True, but not shown yet")
    for line in (2, 1, 3, 0, 4):
        learner.pick(asked, picks[line])
    learner.visitor.reads("Solved, with 1 wrong try")
