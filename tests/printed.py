"""Checks a sentence as a reader with a pencil would: from its printed digits alone."""

import math
import operator
import re
from fractions import Fraction

from engine.arrays import at_most
from stretchscope.scenes.model import Code, Gauge, Prose, Table

NUMBER = r"(?:∞|\d+(?:,\d{3})*(?:\.\d+)?(?:e[+-]\d+)?)"
_N = rf"({NUMBER})"
_SIDE = rf"(?:max)?\(*{NUMBER}\)*(?:(?: [+−] |·|/|, (?={NUMBER}\)))\(*{NUMBER}\)*)*"
_RELATION = re.compile(r" (=|≈|<|≤|>|≥|is below|is not below) ")
_LEFT = re.compile(rf"(?:^|(?<![+−]) |\n)({_SIDE})$")
_RIGHT = re.compile(rf"({_SIDE})(?=$|\n|[.,;:](?:\s|$)| (?![+−]))")
_MEANINGS = {
    "=": operator.eq,
    "≈": lambda a, b: a != b and (math.isclose(a, b, rel_tol=2e-6) or _rounds_to(a, b)),
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "is below": operator.lt,
    "is not below": operator.ge,
}
# Comparisons that are made in words.
_WORDED = {
    rf"it is {_N} from .*, less than its {_N} to": operator.lt,
    rf"which is {_N} away; \S+, at {_N}, is not": operator.le,
    rf"it is {_N} from \S+, and the bunch stops short of \S+ = {_N}": operator.ge,
    rf"is {_N} from \S+ and \S+ is {_N} from it; .* length {_N}, is shorter than the larger": (
        lambda x, y, length: length < max(x, y)
    ),
    rf"is {_N} from \S+ and \S+ is {_N} from it; .* length {_N}, is shorter than neither": (
        lambda x, y, length: length >= max(x, y)
    ),
    rf"[=≈] {_N}, which beats the near estimate, {_N}": operator.lt,
    rf"[=≈] {_N}, which ties with the near estimate, {_N}": operator.eq,
    rf"[=≈] {_N}, which loses to the near estimate, {_N}": operator.gt,
    rf"within d = {_N} of it .* in fact {_N} and {_N}": lambda d, u, v: max(u, v) <= d,
    rf"answers {_N}, and the true distance is {_N}; it promised at most {_N}": (
        lambda estimate, d, bound: d <= estimate <= bound
    ),
}


def value(text):
    return math.inf if text == "∞" else Fraction(text.replace(",", ""))


def _rounds_to(exact, shown):
    return any(abs(exact - shown) <= unit / 2 for unit in (1, Fraction(1, 10)) if shown % unit == 0)


def _evaluated(side):
    code = re.sub(NUMBER, lambda found: f"value('{found[0]}')", side)
    code = code.replace("·", "*").replace("−", "-")
    extra = code.count(")") - code.count("(")  # a bracket of the sentence around it
    return eval("(" * extra + code + ")" * -extra, {"value": value})


def bare(markup):
    return re.sub(r"«\w+:|»|\*\*|\u00a0km", "", markup)


def comparisons(markup):
    """(what is said, whether it is true) for each comparison or sum of plain numbers."""
    text = bare(markup)
    for sign in _RELATION.finditer(text):
        left, right = _LEFT.search(text[: sign.start()]), _RIGHT.match(text, sign.end())
        if left and right:
            true = _MEANINGS[sign[1]](_evaluated(left[1]), _evaluated(right[1]))
            yield left[1] + sign[0] + right[1], true
    for pattern, holds in _WORDED.items():
        for found in re.finditer(pattern, text):
            yield found[0], holds(*map(value, found.groups()))


def _table_texts(table):
    yield from (table.title, *(cell for row in table.rows for cell in row))
    rows = [[bare(cell) for cell in row] for row in table.rows if row[-1]]
    if table.head[-1:] and table.head[-1].startswith("< "):
        yield from (f"{row[-2]} < {row[-1]}" for row in rows)
    for limit in (row[1] for row in rows if row[-1] == "limit"):
        signs = {"in": "<", "miss": "≥"}
        yield from (f"{row[1]} {signs[row[-1]]} {limit}" for row in rows if row[-1] in signs)


def texts(shown):
    """All that a scene or a question says."""
    yield shown.text
    yield from (chart.title for chart in shown.charts)
    for panel in shown.panels:
        yield from (panel.title, panel.caption)
    for block in shown.blocks:
        if isinstance(block, Code | Prose):
            yield from block.lines
        elif isinstance(block, Table):
            yield from _table_texts(block)
        elif isinstance(block, Gauge):
            d, estimate, bound = block.written  # the player shows ≰ for a bound that is broken
            yield f"{d} ≤ {estimate} {'≤' if at_most(block.estimate, block.bound) else '>'} {bound}"
    if question := getattr(shown, "question", None):
        yield from texts(question)
        yield from (question.why, *question.options, *question.remarks.values())
    for finer in getattr(shown, "finer", ()):
        yield from texts(finer)
