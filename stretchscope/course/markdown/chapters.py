"""A chapter's file, as steps that hold phrases."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from markdown_it.tree import SyntaxTreeNode

from engine.errors import quoted
from stretchscope.course.markdown.phrases import MARKDOWN, NAME, Line, Phrase

_STEP = re.compile(
    r"(?P<title>.*?)\s*\{#(?P<name>[a-z][a-z0-9-]*)"
    r"(?:\s+(?:picture=(?P<picture>[a-z0-9_-]+)|was=(?P<was>\d+(?:,\d+)*)))*\s*\}"
)
_CONDITION = rf"(?:not )?{NAME}(?: and (?:not )?{NAME})*"
_SECTION = re.compile(rf"(Caption|Then|Question|Why|Hint|@{NAME})(?: if ({_CONDITION}))?")
_OPTION = re.compile(rf"\[( |{_CONDITION})\] +(.*)", re.DOTALL)


@dataclass
class Option:
    right_if: str  # "x" for always, " " for never, or a condition
    words: Phrase
    hint: Phrase | None


@dataclass
class Section:
    kind: str
    condition: str
    line: Line
    paragraphs: list[Phrase] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)


@dataclass
class StepWords:
    """`was`: the positions by which links and progress knew it, before steps had names."""

    name: str
    picture: str
    was: list[int]
    title: Phrase
    line: Line
    sections: list[Section]  # the first is its prose
    earlier: list[Phrase]  # the prose of the steps that it continues


@dataclass
class ChapterWords:
    sitting: Phrase | None  # which this chapter opens
    title: Phrase
    steps: list[StepWords]


def read_chapter(path: Path) -> ChapterWords:
    """It is read again when it changes, so that an author needs no restart."""
    try:
        return _parsed(path.name, path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError as error:
        line = Line(path.name, error.object[: error.start].count(b"\n") + 1)
        raise line.error("this is not UTF-8. Save the file in that encoding.") from None
    except OSError as error:
        raise Line(path.name, 1).error(f"{error.strerror}.") from None


@lru_cache(maxsize=64)
def _parsed(file: str, text: str) -> ChapterWords:
    nodes = [*SyntaxTreeNode(MARKDOWN.parse(text)).children]
    sitting = None
    if nodes and nodes[0].type == "blockquote":
        sitting = next(_paragraphs(file, nodes.pop(0).children), None)
    if len(nodes) < 2 or (nodes[0].tag, nodes[1].tag) != ("h1", "h2"):
        line = _line(file, nodes[0]) if nodes else Line(file, 1)
        raise line.error("a chapter starts with “# Its title”, and then “## A step {#its-name}”.")
    steps: list[StepWords] = []
    for node in nodes[1:]:
        if node.tag == "h2":
            steps.append(_step(file, node, steps))
        elif node.type == "heading":
            steps[-1].sections.append(_section(file, node))
        elif node.type == "bullet_list" and steps[-1].sections[-1].kind == "Question":
            steps[-1].sections[-1].options += [_option(file, item) for item in node.children]
        else:
            steps[-1].sections[-1].paragraphs += _paragraphs(file, [node])
    for step in steps:
        _check(step)
    return ChapterWords(sitting, _phrase(_source(nodes[0]), _line(file, nodes[0])), steps)


def _line(file: str, node: SyntaxTreeNode) -> Line:
    return Line(file, (node.map or (0, 0))[0] + 1)


def _source(node: SyntaxTreeNode) -> str:
    return node.children[0].content if node.children else ""


def _phrase(source: str, line: Line) -> Phrase:
    return Phrase(MARKDOWN.parseInline(source)[0], line)


def _paragraphs(file: str, nodes: list[SyntaxTreeNode]) -> Iterator[Phrase]:
    for node in nodes:
        token = node.children[0].token if node.type == "paragraph" else node.token
        if not token or node.type not in ("paragraph", "math_block"):
            raise _line(file, node).error("only paragraphs and $$ formulas $$ can stand here.")
        yield Phrase(token, _line(file, node))


def _step(file: str, node: SyntaxTreeNode, earlier: list[StepWords]) -> StepWords:
    line = _line(file, node)
    if not (found := _STEP.fullmatch(_source(node))):
        raise line.error("a step needs a name in small letters, as in “## A step {#its-name}”.")
    name = found["name"]
    if name in ("last", *(step.name for step in earlier)):
        raise line.error(f"the name {quoted(name)} is taken.")
    was = [int(position) for position in re.findall(r"\d+", found["was"] or "")]
    title, picture, prose = _phrase(found["title"], line), name, []
    if earlier and not found["title"]:
        title, picture, prose = earlier[-1].title, earlier[-1].picture, earlier[-1].earlier
        kept = (each for each in earlier[-1].sections if each.kind in ("Prose", "Then"))
        prose = [*prose, *(x for each in kept if not each.condition for x in each.paragraphs)]
    picture = (found["picture"] or picture).replace("-", "_")
    return StepWords(name, picture, was, title, line, [Section("Prose", "", line)], prose)


def _section(file: str, node: SyntaxTreeNode) -> Section:
    if node.tag != "h3" or not (found := _SECTION.fullmatch(_source(node))):
        raise _line(file, node).error(
            "the parts of a step are ### Caption, Then, Question, Why, Hint and @name, "
            "each perhaps with “if” and a condition."
        )
    return Section(found[1], found[2] or "", _line(file, node))


def _option(file: str, item: SyntaxTreeNode) -> Option:
    line = _line(file, item)
    if not item.children or not (found := _OPTION.fullmatch(_source(item.children[0]))):
        raise line.error("an option starts with [x] if it is the answer, and [ ] if it is not.")
    under = [kid for node in item.children[1:] for entry in node.children for kid in entry.children]
    if len(under) > 1 or any(node.type != "bullet_list" for node in item.children[1:]):
        raise line.error("an option's hint is one indented “- ” item under it.")
    return Option(found[1], _phrase(found[2], line), next(_paragraphs(file, under), None))


def _check(step: StepWords) -> None:
    kinds = {section.kind for section in step.sections}
    for needed in sorted({"Caption", *["Why"] * ("Question" in kinds)} - kinds):
        raise step.line.error(f"the step {quoted(step.name)} has no ### {needed}.")
    for section in step.sections:
        if section.options and all(option.right_if == " " for option in section.options):
            raise section.line.error("this question has no answer. Mark one option with [x].")
