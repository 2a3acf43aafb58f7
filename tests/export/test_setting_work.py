"""A part of the course, and a worksheet for each student."""

import re

import pytest

from engine.errors import InputError
from stretchscope.cli import main
from stretchscope.course.lesson import CHAPTERS, chapter_show, contents
from stretchscope.course.lesson.timing import minutes
from stretchscope.course.syllabus import WHOLE, Syllabus, syllabus


def test_just_the_parts_named_in_the_courses_order():
    assert syllabus(["Pivots ", "problem"], []) == Syllabus(("problem", "pivots"), ())
    assert syllabus([], ["all"]) == Syllabus((), WHOLE.exercises)
    assert syllabus([], [], "Week 9") == Syllabus(title="Week 9")
    with pytest.raises(InputError, match=r"no exercise 'bunches'\. Choose from: pivots, bunch,"):
        syllabus(["bunches"], ["bunches"])


def test_a_chapter_leads_only_to_those_that_were_set():
    among = ("pivots", "levels")
    show = chapter_show("pivots", {}, among=among)
    assert (show.before, show.after) == ("", contents(["levels"])[0].title)
    for entry in show.contents:
        assert entry.sitting.endswith(f"about {round(minutes(CHAPTERS[entry.name].words))} min")


def sheets(tmp_path, *options):
    assert main(["export", "by-hand", "--worksheet", "-o", str(tmp_path / "s.html"), *options]) == 0
    files = (tmp_path / name for name in ("s.html", "s-key.html"))
    return [re.findall("<section>.*?</section>", x.read_text("utf-8"), re.DOTALL) for x in files]


def test_each_seed_gives_the_sheet_and_the_key_that_it_gives_alone(tmp_path):
    singly = [sheets(tmp_path, "--seed", seed) for seed in "3479"]
    together = sheets(tmp_path, "--seeds", "3-4, 7,9,3")
    assert together == [[each[i][0] for each in singly] for i in (0, 1)]
    assert all("Name:" in x and f"seed {s}" in x for x, s in zip(together[0], "3479", strict=True))


@pytest.mark.parametrize("seeds", ["", "8-1", "1-", "a", "1-999999999999", "1-5 --seed 2"])
def test_bad_seeds_are_refused(tmp_path, capsys, seeds):
    words = ["export", "by-hand", "--worksheet", "-o", str(tmp_path / "s.html"), "--seeds"]
    assert main([*words, *seeds.split(" ")]) == 2
    assert "--seeds" in capsys.readouterr().err
