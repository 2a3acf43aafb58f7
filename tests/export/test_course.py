"""Writing the course: what it may replace, and what it must leave."""

from functools import partial

import pytest

from stretchscope.cli import main
from stretchscope.export import course, prepared


@pytest.fixture(autouse=True)
def one_chapter(monkeypatch):
    monkeypatch.setattr(prepared, "jobs", lambda: [partial(prepared._chapter, "pivots")])


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def test_a_new_site_replaces_the_earlier_one_and_spares_what_was_added(tmp_path, capsys):
    assert main(["export", "--course", "-o", str(tmp_path / "new" / "site")]) == 0
    assert "100%" in capsys.readouterr().err
    site = tmp_path / "new" / "site"
    [earlier] = site.glob("course-*")
    (site / "CNAME").write_text("mine")
    course.write_course(site)
    [folder] = site.glob("course-*")
    assert folder != earlier
    assert folder.name in (site / "index.html").read_text(encoding="utf-8")
    assert (site / "CNAME").read_text() == "mine"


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
