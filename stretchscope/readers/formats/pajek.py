"""Pajek's .net files."""

import re

from engine.errors import InputError, quoted
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import is_number, number, whole
from stretchscope.readers.tables.rows import LINE

_WORD = re.compile(r'"(?:\\"(?!\s|$)|[^"])*"|\S+')
_STYLES = {"w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font"}
_STYLES |= {"h1", "h2", "a1", "a2", "k1", "k2"}
_SKIPPED = {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}
_LINKS = {"*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"}


def read_pajek(utf8: bytes, limits: Limits) -> Draft:
    network = _Network(limits)
    section, skipping = "", False
    for line, found in enumerate(LINE.finditer(utf8), 1):
        words = _WORD.findall(found[1].decode())
        if not words or words[0][0] in "%#":
            continue
        network.line = line
        if words[0][0] != "*":
            if not skipping:
                network.take(section, words)
            continue
        network.close(section)
        section = words[0].lower()
        if section == "*network" and network.n:
            network.builder.notes.append(f"Only the first network is read, up to line {line:,}.")
            break
        skipping = section in _SKIPPED or (skipping and section == "*vertices")
        if section == "*vertices" and not skipping:
            network.declare(words)
        elif section not in _LINKS and section != "*network" and not skipping:
            raise network.error(f"{quoted(words[0])} is no section of Pajek", "Use *Edges or *Arcs")
        network.builder.directed |= section.startswith("*arcs")
    network.close(section)
    network.builder.edge_attributes.defaults["weight"] = "1"
    return network.builder.draft("Pajek", y_down=True)


class _Network:
    def __init__(self, limits: Limits) -> None:
        self.builder = Builder(limits)
        self.n = self.first_mode = self.line = self.entries = 0

    def error(self, cause: str, cure: str) -> InputError:
        return InputError(f"Line {self.line:,}: {cause}. {cure}.")

    def declare(self, words: list[str]) -> None:
        n, first_mode = (whole(word) for word in [*words[1:3], "", ""][:2])
        if n is None or self.n or (first_mode or 0) > n:
            raise self.error("the vertices are not counted once", "Write one line *Vertices N")
        self.builder.limits.check("vertices", n)
        self.n, self.first_mode = n, first_mode or 0
        for i in range(n):
            self.builder.declare(str(i + 1), self.line)

    def vertex(self, word: str) -> str:
        if 1 <= (index := whole(word) or 0) <= self.n:
            return str(index)
        raise self.error(
            f"{quoted(word)} is not a vertex from 1 to {self.n:,}", "Correct it, or *Vertices"
        )

    def take(self, section: str, words: list[str]) -> None:
        if section == "*matrix":
            for word in words:  # rows may wrap
                row, column = divmod(self.entries, max(self.n - self.first_mode, 1))
                self.entries += 1
                if number(word) != 0:
                    self.edge(str(row + 1), str(self.first_mode + column + 1), word)
        elif section == "*vertices":
            label = "".join(words[1:2])
            if label.startswith('"'):
                if len(label) < 2 or not label.endswith('"'):
                    raise self.error("a quote is open, or the file is truncated", "Close it")
                label = label[1:-1].replace('\\"', '"')
            placed = len(words) > 3 and all(map(is_number, words[2:4]))
            place = {"x": words[2], "y": words[3]} if placed else {}
            self.builder.describe(self.vertex(words[0]), {"label": label} | place)
        elif section.endswith("list"):
            for word in words[1:]:
                self.edge(words[0], word.removeprefix("-"), "")
        elif section in _LINKS:
            words = words[words[0].endswith(":") :]  # the number of a relation
            if len(words) < 2:
                raise self.error("an edge has one end, or the file is truncated", "Give it two")
            weight = "".join(words[2:3])
            styled = weight.lower() in _STYLES or "[" in weight
            self.edge(words[0], words[1], "" if styled else weight)
        else:
            raise self.error("this line is in no section", "Put *Vertices before it")

    def edge(self, u: str, v: str, weight: str) -> None:
        self.builder.edge(self.vertex(u), self.vertex(v), {"weight": weight}, self.line)

    def close(self, section: str) -> None:
        needed = (self.first_mode or self.n) * (self.n - self.first_mode)
        if section == "*matrix" and self.entries != needed:
            raise self.error(
                f"the matrix has {self.entries:,} of {needed:,} entries, so it is uneven or truncated",
                "Give one for each pair of vertices",
            )
        self.entries = 0
