"""Mermaid's flowcharts. A number on a link is its weight."""

import re
from itertools import product

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.typed.text import NUMBER, WEIGHT_WORD, Text

_START = re.compile(r"(?:graph|flowchart)\b\s*(?:TB|TD|BT|LR|RL)?[\s;]*")
_STYLING = re.compile(
    r"%%.*|(?:subgraph|style|classDef|class|click|linkStyle|direction|acc\w+:?)\s[^;]*[;\s]*"
    r"|end\b[;\s]*"
)
_VERTEX = re.compile(
    r"(\w++(?:[.-]\w++)*+) ?"
    r"""(?:[(\[{>]{1,3}+[/\\]?(?:"([^"]*+)"|([^)\]}]*+))[/\\]?[)\]}]{1,3})?(?::::\w+)?\s*"""
)
_LINK = re.compile(
    r"[<ox]?(?:(?:--|==|-\.)(?![-=.>]|[ox]\s)(.{1,200}?))?"
    r"(?:-{2,}+|={2,}+|-?\.++-|~{3,}+)(?:>|[ox](?=[\s|]))?\s*(?:\|([^|]*+)\|)?\s*"
)
_AND, _END = re.compile(r"&\s*"), re.compile(r";[;\s]*|$|(?=%%)")
_WEIGHT = re.compile(rf"{WEIGHT_WORD}({NUMBER})")


def read_mermaid(utf8: bytes, limits: Limits) -> Draft:
    limits.check_typed(len(utf8))
    builder, started = Builder(limits), False
    for number, line in Text(utf8, limits).every_line():
        start = None if started else _START.match(line)
        started, position = started or bool(start), start.end() if start else 0
        while started and position < len(line):
            styling = _STYLING.match(line, position)
            position = styling.end() if styling else _statement(builder, line, position, number)
    draft = builder.draft("Mermaid")
    if "weight" in draft.attributes:
        draft.attributes.pop("label", None)
    elif draft.attributes:
        draft.notes.append("The texts on the links are not plain numbers, so they are not used.")
    return draft


def _statement(builder: Builder, line: str, position: int, number: int) -> int:
    """Reads a chain of links, and gives the position after it."""
    tails: list[str] = []
    heads: list[str] = []
    values: dict[str, str] = {}
    while vertex := _VERTEX.match(line, position):
        builder.describe(vertex[1], {"label": (vertex[2] or vertex[3] or "").strip(" /\\")})
        heads.append(vertex[1])
        if more := _AND.match(line, position := vertex.end()):
            position = more.end()
            continue
        builder.limits.check("edges", builder.m + len(tails) * len(heads))
        for u, v in product(tails, heads):
            builder.edge(u, v, values, number)
        if end := _END.match(line, position):
            return end.end()
        if not (link := _LINK.match(line, position)):
            break
        label = (link[1] or link[2] or "").strip(' "')
        weight = _WEIGHT.fullmatch(label)
        values = {"weight": weight[1]} if weight else {"label": label}
        builder.directed |= ">" in link[0]
        tails, heads, position = heads, [], link.end()
    raise InputError(
        f"Line {number:,}: {quoted(line[position:] or line)} is no whole Mermaid link. "
        "Write it as A --- B, or with a number as A ---|4| B."
    )
