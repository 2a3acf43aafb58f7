"""A week's homework, from the export to the spreadsheet."""

import csv
import shutil

from playwright.sync_api import expect

from stretchscope.cli import main
from tests.browser.conftest import HOSTILE
from tests.browser.driver import PHONE
from tests.browser.test_practice import Learner
from tests.browser.test_teaching import serious
from tests.course.test_practice import sheet_of
from tests.setups.test_sharing import FIXTURES

TITLE = f"Week 9 {HOSTILE}"


class Student(Learner):
    """On a device of their own."""

    def __init__(self, visit, url, **options):
        self.visitor = visit(url, cold=True, **options)
        self.page, self.url = self.visitor.page, url
        self.feedback = self.page.locator(".ss-feedback")
        self.dialog = self.page.get_by_role("dialog", name="My progress")

    def go(self, address, words):
        self.page.goto(f"{self.url}#{address}")
        self.visitor.reads(words)

    def practise(self, name, words):
        self.sheet = sheet_of(name, 1)
        self.go(f"practice/{name}/1", words)

    def save(self, name, folder):
        self.press("My progress")
        self.dialog.get_by_label("Your name or number").fill(name)
        with self.page.expect_download() as download:
            self.press("Save as a file")
        assert serious(self.visitor) == []
        self.press("Close")
        file = folder / f"{len([*folder.iterdir()])} {download.value.suggested_filename}"
        return shutil.copyfile(download.value.path(), file)

    def open(self, file, said):
        self.press("My progress")
        with self.page.expect_file_chooser() as chooser:
            self.press("Open a file")
        chooser.value.set_files(file)
        expect(self.dialog.get_by_role("status")).to_contain_text(said)
        self.press("Close")


def test_the_whole_round(visit, tmp_path, capsys):
    site, folder = tmp_path / "site", tmp_path / "handed in"
    folder.mkdir()
    parts = ["--chapters", "problem,pivots", "--exercises", "bunch,query", "--title", TITLE]
    assert main(["export", "--course", "-o", str(site), *parts]) == 0
    names = {"-".join(file.stem.split("-")[:2]) for file in site.glob("*/*-*.js")}
    assert names == {"learn-problem", "learn-pivots", "practice-bunch", "practice-query"}
    url = (site / "index.html").as_uri()

    first = Student(visit, url)
    expect(first.page.get_by_role("heading", level=1)).to_have_text(TITLE)
    first.visitor.press(*["PageDown"] * 3, "2", "1")
    expect(first.page.locator(".ss-verdict")).to_contain_text("✓ Right.")
    first.practise("bunch", "Level 0")
    asked, picks = first.sheet.rounds[0], first.sheet.answers[0]
    [stray, *_] = sorted({(v,) for v in first.sheet.everyone} - {*picks})
    for pick in (stray, picks[0]):
        first.pick(asked, pick)
    half_done = first.save("=Жанна 李", folder)
    first.page.reload()
    expect(first.page.get_by_role("button", name="Undo")).to_be_enabled()

    elsewhere = Student(visit, url, **PHONE)
    elsewhere.go("learn/pivots/catch", "For which pairs")
    elsewhere.visitor.press("2")
    expect(elsewhere.page.get_by_role("button", name="Forward")).to_be_disabled()
    elsewhere.open(half_done, "was added")
    elsewhere.visitor.click("Practice", "link")
    elsewhere.visitor.reads("Level 0")
    elsewhere.sheet = sheet_of("bunch", 1)
    del elsewhere.sheet.answers[0][0]
    elsewhere.solve(ending="Solved, with 1 wrong try")
    elsewhere.save(" =жанна  李", folder)

    second = Student(visit, url)
    second.go("learn/problem/bargain", "What do you know")
    second.visitor.press("2", "3")
    second.practise("query", "which vertex is looked up")
    for _ in second.sheet.rounds:
        second.press("Show a move")
    second.save("007", folder)
    second.open(half_done, "you are “007”")
    second.open(FIXTURES / "setup-version-1.json", "is no progress file")
    second.go("learn/bunches", "the oracle answers")
    expect(second.page.locator(".ss-notice")).to_contain_text("Choose from: problem, pivots.")

    capsys.readouterr()
    assert main(["results", str(folder), "-o", str(tmp_path / "results.csv")]) == 0
    with (tmp_path / "results.csv").open(encoding="utf-8-sig", newline="") as file:
        head, *rows = (row[:-1] for row in csv.reader(file))
    assert head[1:5] == [
        "problem: steps read, of 4",
        "problem: right at first",
        "problem: right after a hint",
        "problem: missed or skipped",
    ]
    assert head[9:] == ["exercise bunch", "exercise query"]
    assert rows == [
        ["'007", *"2001", *"0000", "not started", "with help"],
        ["'=Жанна 李", *"4010", *"1100", "unaided", "not started"],
    ]
    printed = capsys.readouterr().out.splitlines()
    assert printed[0].endswith("2 students, from 3 files; 0 skipped")
    assert printed[3] == "2 of 2 who answered, at #learn/problem/bargain"
    assert printed[5].endswith("from 2: It is from 900 to 2,700 km.")
    assert printed[6] == "1 of 1 who answered, at #practice/bunch/1"
    assert printed[8].endswith(f"from 1: {first.sheet.graph.labels[stray[0]]}")


def test_a_site_of_exercises_alone_has_no_way_to_the_lesson(visit, tmp_path):
    assert main(["export", "--course", "-o", str(tmp_path), "--exercises", "pivots"]) == 0
    visitor = visit((tmp_path / "index.html").as_uri())
    visitor.reads("Which vertex is the pivot")
    expect(visitor.page.get_by_role("link")).to_have_text(["Practice"])


def test_the_app_opens_a_file_of_version_1_and_goes_on_from_it(visit, server, tmp_path):
    student = Student(visit, f"{server}/Practice?exercise=bunch&instance=1")
    student.open(FIXTURES / "homework-version-1.json", "was added")
    student.sheet = sheet_of("bunch", 1)
    del student.sheet.answers[0][0]
    student.solve(ending="Solved, with 1 wrong try")
    saved = student.save("Student 1", tmp_path).read_text(encoding="utf-8")
    assert '"chapter problem"' in saved
