"""The lesson's format: what it gives, and where it says that a mistake is."""

import re
from pathlib import Path
from types import ModuleType
from xml.etree import ElementTree

import pytest

from engine.errors import InputError
from stretchscope.course.lesson import Chapter, pivots
from stretchscope.course.lesson.figure import Ask, Figure
from stretchscope.course.lesson.telling import tell
from stretchscope.course.markdown.chapters import read_chapter
from stretchscope.course.markdown.formulas import formula
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.text import typeset, who

STEP = "# Chapter\n\n## Step {#one}\n\nProse.\n\n### Caption\n\n"  # the caption is on line 9


@pytest.fixture
def scene(tmp_path):
    def make(text, ask=None, **facts):
        (tmp_path / "c.md").write_text(text, encoding="utf-8")
        return tell(read_chapter(tmp_path / "c.md").steps[0], Figure([], facts, ask=ask or Ask()))

    return make


@pytest.mark.parametrize(
    ("latex", "plain", "tag"),
    [
        (r"k \cdot n^{1+1/k}", "k·n^(1+1/k)", "msup"),
        (r"\frac{n^2}{k-1} \le m", "n²/(k−1) ≤ m", "mfrac"),
        (r"2\sqrt{n}", "2√n", "msqrt"),
        (r"G_{S_1}", "Gₛ₁", "msub"),
        (r"2k'-1", "2k′ − 1", "mi"),
        (r"\log_2 \log_2 n", "log₂ log₂ n", "msub"),
    ],
)
def test_a_formula_has_structure_and_a_plain_form(latex, plain, tag):
    assert formula(latex)[1] == plain
    assert ElementTree.fromstring(formula(latex)[0]).find(f".//{tag}") is not None


def test_values_are_written_for_reading(scene):
    text = scene(
        STEP + "@m{edge|edges}, @one{edge|edges}, $@d^2$ @@ @d.", m=1056, one=1, d=2.5
    ).text
    assert text == "1,056 edges, 1 edge, 2.5² @ 2.5."
    assert "<mn>2.5</mn>" in text.html


def test_a_value_may_be_a_subscript(scene):
    assert scene(STEP + "$G_{S_{@i}}$", i=2).text == "Gₛ₂"


def test_an_argument_grows_by_stages_and_keeps_its_answer_back(tmp_path):
    asked = "### Then\n\nSo.\n\n### Question\n\nQ\n\n- [x] a\n\n### Why\n\nW"
    text = f"{STEP}C\n\n{asked}\n\n## {{#two}}\n\nNext.\n\n### Caption\n\nD"
    (tmp_path / "c.md").write_text(text, encoding="utf-8")
    first, second = (tell(step, Figure([])) for step in read_chapter(tmp_path / "c.md").steps)
    assert first.question.blocks[0].lines == ["Prose."]
    assert first.blocks[0].lines == ["Prose.", "So."]
    [prose] = second.blocks
    assert (prose.title, prose.lines, [*prose.current]) == ("Step", ["Prose.", "So.", "Next."], [2])


def test_earlier_stages_fade_while_a_question_is_open(tmp_path):
    asked = "### Then\n\nSo.\n\n### Question\n\nQ\n\n- [x] a\n\n### Why\n\nW"
    text = f"{STEP}C\n\n## {{#two}}\n\nNext.\n\n### Caption\n\nD\n\n{asked}"
    (tmp_path / "c.md").write_text(text, encoding="utf-8")
    [prose] = tell(read_chapter(tmp_path / "c.md").steps[1], Figure([])).question.blocks
    assert (prose.lines, [*prose.current]) == (["Prose.", "Next."], [1])


def test_labels_and_html_stay_text(scene):
    label = '"><img src=x> **a** $b$ @v'
    html = typeset(scene(STEP + "<b>@v</b> $p(@v)$", v=who(0)).text, [label])
    tree = ElementTree.fromstring(f"<p>{html}</p>")
    assert [bdi.text for bdi in tree.iter("bdi")] == [label, label]
    assert tree.find("math").get("alttext") == f"p({label})"
    assert tree.text == "<b>"


@pytest.mark.parametrize(("far", "tied", "said"), [(1, 0, "A."), (1, 1, "B."), (0, 0, "B.")])
def test_the_first_variant_that_fits_is_used(scene, far, tied, said):
    text = STEP + "@x.\n\n### @x if far and not tied\n\nA\n\n### @x\n\nB"
    assert scene(text, far=far, tied=tied).text == said


@pytest.mark.parametrize("near", [True, False])
def test_an_option_may_depend_on_the_picture(scene, near):
    text = "C\n\n### Question\n\nQ\n\n- [near] Yes\n  - y\n- [not near] No\n  - n\n\n### Why\n\nW"
    question = scene(STEP + text, near=near).question
    assert (question.answers, question.remarks) == (([0], {1: "n"}) if near else ([1], {0: "y"}))


def test_a_slip_chooses_its_hint(scene):
    text = "C\n\n### Question\n\nQ\n\n### Hint if by\n\n@by off\n\n### Hint\n\nNo\n\n### Why\n\nW"
    question = scene(STEP + text, Ask(kind="number", answers=[5], slips={7: {"by": 2}})).question
    assert (question.remarks, question.otherwise) == ({7: "2 off"}, "No")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (STEP + "One line,\nand @missing.", 10, "no value .missing.*gives: n"),
        (STEP + "$n^{@missing}$", 9, "no value .missing"),
        (STEP + "@x\n\n### @x\n\n@x", 13, "no value .x"),
        (STEP + r"$\sqr{n}$", 9, r"\\sqr is not a known"),
        (STEP + "$n^{2$", 9, "braces"),
        (STEP + "$n^$", 9, "not complete"),
        (STEP + "$n", 9, r"closing \$"),
        (STEP + "[a](pink)", 9, "no colour .pink"),
        (STEP + "C\n\n## Two", 11, "needs a name"),
        (STEP + "C\n\n## Two {#one}", 11, "taken"),
        (STEP + "C\n\n## Two {#two}", 11, "no ### Caption"),
        (STEP + "C\n\n### Answer", 11, "parts of a step"),
        (STEP + "C\n\n### Question\n\nQ\n\n- [x] a", 3, "no ### Why"),
        (STEP + "C\n\n### Question\n\nQ\n\n- [ ] a\n\n### Why\n\nW", 11, "no answer"),
        (STEP + "C\n\n### Question\n\nQ\n\n### Why\n\nW", 11, "no answer"),
        (STEP + "C\n\n### Question\n\nQ\n\n- a\n\n### Why\n\nW", 15, r"\[x\]"),
        (STEP + "C\n\n- a list", 11, "only paragraphs"),
        (STEP.replace("Caption", "Caption if not n") + "C", 3, "no ### Caption fits"),
        (STEP.replace("Caption", "Caption if typo") + "C", 7, "no value .typo"),
        ("", 1, "starts with"),
    ],
)
def test_a_mistake_names_its_file_and_line(scene, text, line, cause):
    with pytest.raises(InputError, match=rf"^c\.md, line {line}: .*{cause}"):
        scene(text, n=3)


def test_the_manuals_step_can_be_added_while_the_program_runs(tmp_path):
    copy = ModuleType(pivots.__name__)
    vars(copy).update(vars(pivots), __file__=str(tmp_path / "pivots.py"))
    words = Path(pivots.__file__).with_suffix(".md").read_text(encoding="utf-8")
    manual = (Path(__file__).parents[2] / "docs/lesson.md").read_text(encoding="utf-8")
    added = re.search("```markdown\n(.*?)```", manual, re.DOTALL)[1]
    chapter, file = Chapter(copy), tmp_path / "pivots.md"
    file.write_text(words, encoding="utf-8")
    before = len(chapter.steps)
    file.write_text(f"{words}\n{added}", encoding="utf-8-sig", newline="\r\n")
    assert len(chapter.steps) == before + 1
    assert scene_of(chapter.steps[-1], {}).text.startswith("That is 36 in all")
    file.write_text(f"{words}\n{added}".replace(" picture=landmarks", ""), encoding="utf-8")
    line = words.count("\n") + 2
    with pytest.raises(InputError, match=f"pivots.md, line {line}: .*no picture.*landmarks"):
        scene_of(chapter.steps[-1], {})
