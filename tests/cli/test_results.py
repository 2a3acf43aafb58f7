"""Collecting homework: every file is counted or named, and a name stays as it was typed."""

import csv
import json
import zipfile

import pytest

from stretchscope.cli import main
from stretchscope.course.homework import collecting
from tests.setups.test_sharing import FIXTURES

FIXTURE = (FIXTURES / "homework-version-1.json").read_text(encoding="utf-8")


def handin(student="Student 1", **more):
    return json.dumps(json.loads(FIXTURE) | {"student": student} | more)


def answering(story, step, **attempt):
    return {story: {"seen": [], "answers": {step: attempt}}}


@pytest.fixture
def collect(tmp_path, capsys):
    def run(files, source=tmp_path):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        assert main(["results", str(source), "-o", str(tmp_path / "results.csv")]) == 0
        table = (tmp_path / "results.csv").read_text(encoding="utf-8")
        assert table.startswith("\ufeff")
        return [*csv.DictReader(table[1:].splitlines())], capsys.readouterr()

    return run


def test_a_file_of_version_1(collect):
    [row], printed = collect({"a.json": FIXTURE})
    assert [*row.values()] == ["Student 1", *"4010", *"0000", "not solved", "not started", "a.json"]
    assert "#practice/bunch/1" in printed.out
    assert collect({})[1].err == ""  # its own table is no hand-in


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (FIXTURE[:-20], "damaged"),
        ("", "damaged"),
        (b"%PDF-1.7\xff\xfe", "no progress file"),
        ("[" * 100_000, "no progress file"),
        ((FIXTURES / "setup-version-1.json").read_bytes(), "no progress file"),
        (handin(version=2), "later release"),
        (handin(" "), "no name"),
        (handin(7), "damaged"),
        (handin(stories=[]), "damaged"),
        (handin(stories={"chapter pivots": {"seen": None, "answers": {}}}), "damaged"),
        (handin(stories=answering("chapter pivots", "catch", firsts={"Q": 1})), "damaged"),
        (handin(more=" " * 2_000_000), "larger than 2 MB"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_a_bad_file_is_named_and_the_rest_are_kept(collect, content, cause):
    rows, printed = collect({"a.json": content, "b.json": handin("B").encode("utf-16")})
    assert [row["student"] for row in rows] == ["B"]
    assert printed.err.startswith("skipped a.json: ") and cause in printed.err


def test_a_platforms_zip(collect, tmp_path):
    with zipfile.ZipFile(tmp_path / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("A_123_assignsubmission_file/work.json", handin("A"))
        archive.writestr("../b_456_work-1.json.txt", handin("B"))
        archive.writestr("__MACOSX/._work.json", "x")
        archive.writestr("huge.json", handin("C") + " " * 3_000_000)
        archive.writestr("odd.json", handin("D"), zipfile.ZIP_BZIP2)
        archive.writestr("\x1b[2J.txt", "notes")
    for source in (tmp_path / "all.zip", tmp_path):
        rows, printed = collect({}, source)
        assert [row["student"] for row in rows] == ["A", "B"]
        assert [line.split(":")[0] for line in printed.err.splitlines()] == [
            f"skipped all.zip/{name}" for name in ("huge.json", "odd.json", r"\x1b[2J.txt")
        ]


def test_two_files_of_one_student_merge_in_either_order(collect):
    right = answering("chapter pivots", "catch", tries=1, right=True, firsts={"Q": ""})
    wrong = answering("chapter pivots", "catch", tries=2, firsts={"Q": "7"})
    right |= answering("practice query", "g", tries=0, finished=True)
    wrong |= answering("practice query", "h", tries=3, done=True)
    for a, b in ((right, wrong), (wrong, right)):
        [row], printed = collect(
            {"a": handin("Zoë", stories=a), "b": handin("ZOE\u0308", stories=b)}
        )
        assert (row["pivots: right at first"], row["pivots: right after a hint"]) == ("0", "1")
        assert (row["exercise query"], row["files"]) == ("unaided", "a; b")
        assert "1 of 1 who answered, at #learn/pivots/catch" in printed.out


def test_merging_keeps_what_either_file_read_or_was_set(collect):
    def reading(step, parts):
        return handin(parts=parts, stories={"chapter pivots": {"seen": [step], "answers": {}}})

    [row], _ = collect({"a": reading("landmarks", []), "b": reading("catch", ["practice query"])})
    assert [cell for name, cell in row.items() if "steps read" in name] == ["2"]
    assert row["exercise query"] == "not started"


@pytest.mark.parametrize(
    ("story", "attempt", "column", "cell"),
    [
        ("chapter pivots", {"tries": 1, "right": True}, "pivots: right at first", "1"),
        ("chapter pivots", {"tries": 2, "right": True}, "pivots: right after a hint", "1"),
        ("chapter pivots", {"tries": 2}, "pivots: missed or skipped", "1"),
        ("practice query", {"finished": True, "done": True}, "exercise query", "unaided"),
        ("practice query", {"finished": True}, "exercise query", "with help"),
        ("practice query", {"tries": 2}, "exercise query", "not solved"),
    ],
)
def test_each_outcome(collect, story, attempt, column, cell):
    [row], _ = collect({"a": handin(stories=answering(story, "catch", **attempt))})
    assert row[column] == cell


def test_the_hardest_question_comes_first_with_its_commonest_wrong_answer(collect):
    files = {}
    for i, (one, other) in enumerate([("", "8"), ("5", "7"), ("", "7"), ("", "")]):
        stories = answering("chapter pivots", "catch", tries=1, firsts={"A": one, "B": other})
        files[f"{i}.json"] = handin(f"s{i}", stories=stories)
    lines = collect(files)[1].out.splitlines()[3:]
    assert [line.strip()[:6] for line in lines[::3]] == ["3 of 4", "1 of 4"]
    assert lines[1:3] == ["    B", "    The commonest wrong answer, from 2: 7"]
    assert lines[4:] == ["    A", "    The commonest wrong answer, from 1: 5"]


def test_numbered_steps_and_frames_count_for_their_chapter(collect):
    seen = {"chapter pivots": ["1", "landmarks", "gone"], "chapter pivots catch": ["catch"]}
    stories = {story: {"seen": steps, "answers": {}} for story, steps in seen.items()}
    [row], _ = collect({"a": handin(stories=stories, parts=[])})
    assert row["pivots: steps read, of 4"] == "2"
    assert len(row) == 6


@pytest.mark.parametrize(
    ("name", "guarded"),
    [
        *((x, True) for x in ("=1+1", "@a", "-2", "007", "1e5", "3-4", "1.10", "123456789012")),
        *((x, True) for x in ("May 3", "3 May", "TRUE", "(5)")),
        *(
            (x, False)
            for x in ("1234567", "s0012", "May", "Mark", "محمد", "李", 'A, "B"', "21cs104")
        ),
    ],
)
def test_a_name_stays_text(collect, name, guarded):
    assert collect({"a": handin(name)})[0][0]["student"] == "'" * guarded + name


def test_misuse_writes_nothing(tmp_path, capsys, monkeypatch):
    def refused(source, output="r.csv"):
        assert main(["results", str(source), "-o", str(tmp_path / output)]) == 2
        return capsys.readouterr().err

    assert "no folder" in refused(tmp_path / "missing")
    assert "no progress file" in refused(tmp_path)
    (tmp_path / "a.json").write_text(FIXTURE, encoding="utf-8")
    assert ".csv" in refused(tmp_path, "a.json")
    monkeypatch.setattr(collecting, "MOST_BYTES", 100)
    assert "in parts" in refused(tmp_path)
    assert [file.name for file in tmp_path.iterdir()] == ["a.json"]
