"""Edges as on a blackboard: A-B 4, A -> B: 4, A–B–C, one to a line or several."""

import re
from itertools import islice, pairwise
from typing import NamedTuple

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.numbers import is_number
from stretchscope.readers.typed.text import NUMBER, QUOTED, WEIGHT_WORD, Guess, Line, Text, unquoted

_DASH = "[-‐‑‒–—―−]"
ARROW = rf"<?(?:{_DASH}|[=~]){{1,9}}>>?|<{_DASH}{{1,9}}|[←→↔⇒⇔⟵⟶⟷➔➜➝↦⇄⇆]"
_CLEAR = rf"{ARROW}|{_DASH}{{2,9}}|==+|(?<= )(?:{_DASH}|to|~|<>|>)(?= )"
# A lone dash may be a hyphen in a name, a minus sign or part of an exponent.
_TIGHT = rf"(?<![ :=(\[,|])(?<!\d[eE]){_DASH}|(?<= ){_DASH}(?![\d.])"
_LINKS = [re.compile(rf"({QUOTED})| ?(?:{link}) ?") for link in (_CLEAR, f"{_CLEAR}|{_TIGHT}")]

# From here on, every link is "\0".
_NAME = rf'(?:{QUOTED}|[^ \0,;:=()\[\]{{}}|"]{{1,200}}+)'
_UNIT = r"(?: ?(?P<unit>km|miles|minutes|mins?|mi|ms|m|h|s)\b(?!\0))?"
_WEIGHT = (
    rf"(?P<gap> ?[,;:=|] ?| |(?=[(\[{{]))(?P<open>[(\[{{] ?)?{WEIGHT_WORD}"
    rf"(?P<weight>\d{{1,30}},\d{{1,30}}|{NUMBER}){_UNIT}(?(open) ?[)\]}}])"
)
_WORDS = rf"{_NAME}(?: {_NAME}){{0,6}}?"
_STATEMENTS = [
    re.compile(rf"(?P<chain>{_NAME}(?:\0{_NAME})++)(?:{_WEIGHT})?(?: ?[,;] ?| |\.?$)"),
    re.compile(rf"(?P<chain>{_WORDS}(?:\0{_WORDS}){{1,50}})(?:{_WEIGHT})?(?: ?[,;] ?|$)"),
]
_LABEL_IN_ARROW = re.compile(rf"(?<=[ \w])-{{1,3}} ?({NUMBER}) ?-{{1,3}}>")
_LABEL_IN_LINK = re.compile(rf"\0[(\[|] ?({NUMBER}) ?[)\]|] ?\0?({_NAME})")
_PAIR = re.compile(
    rf"\b\w{{0,6}}[({{] ?({_NAME}) ?, ?({_NAME}) ?[)}}]|[({{]({_NAME}), ?({_NAME})[)}}]"
)
_BARE_PAIR = re.compile(rf"^({_NAME})(?:, ?| )({_NAME})(?= ?[:=] ?{NUMBER}$)")
_LETTERS = re.compile(r"\b([A-Z])(?!\1)([A-Z])\b")
_AROUND = re.compile(
    r"^(?:[-*•] |\d{1,4}[.)] (?=\S+ ?[-–—→<]))?(?:(?:E|[Ee]dges) ?[:=](?![>=]) ?)?"
)
_VERTICES = re.compile(r"(?:V ?=|(?i:vertices|nodes) ?[:=]) ?[{\[]?([^>=:{}\[\]]++)[}\]]?")
_COLUMNS = re.compile(rf"[\w.]+ (?:--?|<?->|[→–—]) [\w.]+(?: {NUMBER})?")


class Statement(NamedTuple):
    line: int
    names: list[str]  # a chain, or a lone vertex
    weight: str = ""
    unit: str = ""
    spaced: bool = False  # only a space sets the weight off
    clear: bool = True  # the link cannot be a part of a name


def arrows(text: Text, asked: bool) -> Guess | None:
    head = [None if "from to " in line.text.lower() else _statements(line) for line in text.head]
    lines = [found for found in head if found and len(found[0].names) > 1]
    if not lines:
        return None
    titled = not (head[0] and len(head[0][0].names) > 1) and _may_be_title(text.head[0])
    wrong, clear = head[titled:].count(None), lines[0][0].clear
    if wrong > len(lines) or (titled and len(lines) < 2 and not clear):
        return None
    links = _Links(lines)
    takes = any(re.match("(?i)edges ?[:=]", line.text) for line in text.head) or not (
        links.are_in_columns_of_names() or links.are_hyphens() or links.head_lists()
    )
    takes = takes and (clear or len(lines) > 2 * wrong)
    doubt = links.share_a_start and not (wrong or links.repeated or links.phrases)
    doubt = doubt and bool(links.across) != bool(links.weighted)
    guess = Guess("arrows", lambda: _draft(text, titled), takes, doubt, flawed=wrong > 0)
    return guess if takes or asked or not wrong else None


def is_in_columns(text: Text) -> bool:
    """Whether the links form a column of their own, which the table reader takes in bulk."""
    words = {(len(cells), *cells[1:2]) for cells in (line.text.split() for line in text.head)}
    return len(words) == 1 and all(_COLUMNS.fullmatch(line.text) for line in text.head)


def _may_be_title(line: Line) -> bool:
    vertex = len(line.text) < 4 and line.text[0].isalpha() and line.text.isalnum()
    return not (vertex or _VERTICES.fullmatch(line.text) or re.search(ARROW, line.text))


def _statements(line: Line) -> list[Statement] | None:
    if listed := _VERTICES.fullmatch(line.text):
        names = filter(None, re.split(" ?, ?" if "," in listed[1] else " ", listed[1].strip()))
        return [Statement(line.number, [unquoted(name)]) for name in names] or None
    text = _AROUND.sub("", line.text, count=1)
    if text[:1] + text[-1:] in ("[]", "{}", "()") and text.count(text[0]) == 1:
        text = text[1:-1].strip()
    text = _LABEL_IN_ARROW.sub(r"->|\1|", text)
    clear, tight = (link.sub(lambda found: found[1] or "\0", text) for link in _LINKS)
    attempts = [(clear, True), (tight, False)]
    if "\0" not in tight:
        paired = _PAIR.sub(lambda found: "\0".join(filter(None, found.groups())), text)
        paired = _BARE_PAIR.sub("\\1\0\\2", paired, count=1) if len(paired) < 500 else paired
        attempts = [(paired, True), (_LETTERS.sub("\\1\0\\2", text), False)]
    for marked, is_clear in attempts:
        if "\0" in marked:
            marked = _LABEL_IN_LINK.sub("\0\\2:\\1", marked)
            for pattern in _STATEMENTS:
                if found := _scan(pattern, marked, line.number, is_clear):
                    return found
    lone = re.fullmatch(rf"({_NAME})[,;]?", text)
    return [Statement(line.number, [unquoted(lone[1])])] if lone else None


def _scan(pattern: re.Pattern[str], text: str, line: int, clear: bool) -> list[Statement] | None:
    statements, position = [], 0
    while position < len(text):
        if not (found := pattern.match(text, position)):
            return None
        position = found.end()
        names, weight = found["chain"].split("\0"), found["weight"] or ""
        numeric = [*map(is_number, names)]
        if not weight and numeric in ([False, True, False], [False, False, True]):
            weight = names.pop(numeric.index(True))  # A-4-B or A-B-4
        spaced = found["gap"] == " " and not found["open"]
        names = [*map(unquoted, names)] if clear or " " not in found["chain"] else names
        statements.append(Statement(line, names, weight, found["unit"] or "", spaced, clear))
    return statements


class _Links:
    """The three ways in which dashes and arrows may not be edges."""

    def __init__(self, lines: list[list[Statement]]) -> None:
        self.edges = edges = _with_numbered_names([edge for line in lines for edge in line])
        self.lefts, self.rights = ({edge.names[end] for edge in edges} for end in (0, -1))
        self.clear, self.chained = all(edge.clear for edge in edges), bool(self.lefts & self.rights)
        self.repeated = len({tuple(edge.names) for edge in edges}) < len(edges)
        self.share_a_start = len(self.lefts) < len(edges)
        self.weighted = sum(bool(edge.weight) for edge in edges)
        self.across = len(lines[0]) * all(len(line) > 1 and not line[0].weight for line in lines)
        names = self.lefts | self.rights
        self.phrases = [name.split() for name in names if " " in name and name[0] not in "\"'"]

    def are_in_columns_of_names(self) -> bool:
        """As in "A-1 B-2" over "B-2 C-3"."""
        if self.repeated or self.weighted or (len(self.edges) == 2 and not self.clear):
            return self.across > 0
        return self.across == 2 and not self.chained and not (self.clear and self.share_a_start)

    def are_hyphens(self) -> bool:
        """As in "Saint-Denis Nice 7", "Aix-en-Provence 7" or "gate-1 7"."""
        numbered = all(map(is_number, self.rights)) and not any(map(is_number, self.lefts))
        return not self.clear and bool(
            self.phrases
            or any(edge.weight and len(edge.names) > 2 for edge in self.edges)
            or (self.repeated and len(self.lefts | self.rights) == 2)
            or (self.weighted and not self.chained and (numbered or self.repeated))
        )

    def head_lists(self) -> bool:
        """As in "A -> B C", or "1 -> 2 3" over "2 -> 3"."""
        if not self.clear or self.share_a_start or any(" " in name for name in self.lefts):
            return False
        uneven = self.weighted < len(self.edges) and any(edge.spaced for edge in self.edges)
        return (uneven and all(map(is_number, self.lefts))) or any(
            self.lefts.intersection(words) or max(map(len, words)) < 3 for words in self.phrases
        )


def _with_numbered_names(statements: list[Statement]) -> list[Statement]:
    """After "Gate 1 -> Gate 2", the 2 is no weight."""
    parts = (each.names[0].rpartition(" ") for each in statements)
    stems = {stem for stem, _, last in parts if last.isdigit()}
    return [
        each._replace(names=[*each.names[:-1], f"{each.names[-1]} {each.weight}"], weight="")
        if each.spaced and each.names[-1] in stems
        else each
        for each in statements
    ]


def _draft(text: Text, titled: bool) -> Draft:
    text.limits.check_typed(len(text.utf8))
    builder, statements = Builder(text.limits), list[Statement]()
    for each in islice(text.lines(), titled, None):
        if (found := _statements(each)) is None:
            raise InputError(
                f"Line {each.number:,}: {quoted(each.text)} is not an edge like the others. "
                "Write it as A-B, or with a number as A-B 4."
            )
        statements += found
        text.limits.check("edges", len(statements) - text.limits.vertices)
    statements = _with_numbered_names(statements)
    if len(units := sorted({each.unit for each in statements} - {""})) > 1:
        raise InputError(f"Some weights are in {units[0]} and some in {units[1]}. Use one unit.")
    for line, names, weight, *_ in statements:
        builder.describe(names[0], {})
        for u, v in pairwise(names):
            builder.edge(u, v, {"weight": weight}, line)
    builder.directed = any(re.search(ARROW, line.text) for line in text.head)
    draft = builder.draft("Edges with dashes or arrows", shape="arrows")
    if not statements[0].clear and all(len(line.text.split()) == 2 for line in text.head):
        draft.others.append("edges")
    return text.without_title(draft) if titled else draft
