"""Writing the course: what it may replace, and what it must leave."""

from functools import partial

import pytest

from stretchscope.cli import main
from stretchscope.export import course, prepared


@pytest.fixture(autouse=True)
def one_chapter(monkeypatch):
    monkeypatch.setattr(
        prepared, "jobs", lambda _: [partial(prepared._chapter, "pivots", ["pivots"])]
    )


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def test_a_changed_course_spares_the_files_of_open_pages_and_what_was_added(
    tmp_path, capsys, monkeypatch
):
    site = tmp_path / "new" / "site"
    assert main(["export", "--course", "-o", str(site)]) == 0
    assert "100%" in capsys.readouterr().err
    [earlier] = site.glob("course-*")
    before = contents(earlier)
    (site / "notes.txt").write_text("mine")
    # The same file name, with other scenes in it.
    monkeypatch.setattr(prepared, "jobs", lambda _: [partial(tuple, ["learn-pivots", "{}"])])
    course.write_course(site)
    assert contents(earlier) == before
    [folder] = set(site.glob("course-*")) - {earlier}
    assert folder.name in (site / "index.html").read_text(encoding="utf-8")
    assert (site / "notes.txt").read_text() == "mine"


def test_an_unchanged_course_gives_the_same_files_and_mends_damage(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONHASHSEED", "1")
    course.write_course(tmp_path)
    before = contents(tmp_path)
    next(tmp_path.glob("*/learn-*")).write_text("damaged")
    (tmp_path / ".course-draft-killed").mkdir()
    (tmp_path / ".course-draft-killed" / "half.js").touch()
    monkeypatch.setenv("PYTHONHASHSEED", "2")
    course.write_course(tmp_path)
    assert contents(tmp_path) == before


def test_what_tools_leave_in_a_folder_is_accepted_and_kept(tmp_path):
    (tmp_path / ".git").mkdir()
    for name in (".git/HEAD", ".DS_Store", "._x", ".nojekyll", "Thumbs.db", "Desktop.ini", "CNAME"):
        (tmp_path / name).write_text("mine")
    before = contents(tmp_path)
    course.write_course(tmp_path)
    assert (tmp_path / "index.html").exists()
    assert before.items() <= contents(tmp_path).items()


def test_an_interrupted_export_leaves_the_earlier_site_whole(tmp_path):
    def interrupt(fraction):
        if fraction:
            raise KeyboardInterrupt

    course.write_course(tmp_path)
    before = contents(tmp_path)
    with pytest.raises(KeyboardInterrupt):
        course.write_course(tmp_path, interrupt)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(("name", "target"), [("index.html", "."), ("notes.txt", "."), ("a", "a")])
def test_other_files_are_never_overwritten(tmp_path, capsys, name, target):
    (tmp_path / name).write_text("mine")
    assert main(["export", "--course", "-o", str(tmp_path / target)]) == 2
    assert "with -o" in capsys.readouterr().err
    assert contents(tmp_path) == {tmp_path / name: b"mine"}
