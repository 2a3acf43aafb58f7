"""Trivial Graph Format: vertices with their labels, a line with "#", then edges with theirs."""

import re
from itertools import takewhile

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.numbers import is_number
from stretchscope.readers.typed.text import Text, unquoted


def tgf(text: Text) -> Draft | None:
    if b"#" not in text.utf8 or not re.search(rb"[\r\n]#[ \t]*[\r\n]", text.utf8):
        return None
    lines = (line for line in text.every_line() if line.text)
    labels: dict[str, str] = {}
    for _, line in takewhile(lambda line: line.text != "#", lines):
        name, *rest = line.split(maxsplit=1)
        if name in labels or name.startswith("#"):
            return None  # edges, and the "#" is an empty comment
        labels[name] = unquoted("".join(rest))
    edges = [(number, line.split(maxsplit=2)) for number, line in lines if line[0] != "#"]
    known = [len(cells) > 1 and cells[0] in labels and cells[1] in labels for _, cells in edges]
    if 2 * sum(known) <= len(known):
        return None
    builder = Builder(text.limits)
    for name, label in labels.items():
        builder.describe(builder.declare(name, 0), {"label": label})
    weighted = any(is_number(cell) for _, cells in edges for cell in cells[2:])
    for number, (u, *rest) in edges:
        if not rest:
            raise InputError(f"Line {number:,}: the edge from {quoted(u)} lacks its other end.")
        builder.edge(u, rest[0], {"weight" if weighted else "label": "".join(rest[1:])}, number)
    return builder.draft("TGF")
