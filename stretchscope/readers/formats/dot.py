"""Graphviz's DOT language."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise, product

from engine.errors import InputError, quoted
from stretchscope.readers.decoding import unclosed
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.limits import Limits

_TOKEN = re.compile(
    r"(?P<space>[ \t\r\n\f]+|(?://|#)[^\r\n]*|/\*.*?\*/)"
    r'|"(?P<string>[^"\\]*(?:\\.[^"\\]*)*)"'
    r"|(?P<mark>--|->|[{}\[\];,=:+<])"
    r"|(?P<word>-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?(?![\w.])|[\w\x80-\U0010ffff]+)",
    re.S,
)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_DRAWN = {"label", "pos", "x", "y", "lon", "lat", "longitude", "latitude"}
Values = dict[str, str]
Token = tuple[str, str, int]  # kind ("id", "end", or the keyword or mark itself), text, line


def read_dot(utf8: bytes, limits: Limits) -> Draft:
    parser = _Parser(utf8.decode(), limits)
    builder = parser.builder
    parser.strict = parser.accept("strict")
    builder.directed = parser.expect("graph", "digraph").lower() == "digraph"
    if parser.kind != "{":
        parser.name()
    parser.block({}, {}, 1)
    parser.accept(";")
    if parser.kind != "end":
        raise InputError(f"Line {parser.line:,}: text follows the graph. Keep one to a file.")
    for u, v, values, line in parser.edges.values():
        builder.edge(u, v, values, line)
    for name, values in parser.vertices.items():
        if "pos" in values:
            values.update(zip("xy", values.pop("pos").rstrip("!").split(","), strict=False))
        label = re.sub(r"\\[nlr]", " ", values.get("label", "")).replace("\\N", name)
        builder.describe(name, values | {"label": label.strip()})
    # Graphviz gives both of these a default.
    builder.edge_attributes.defaults = {"weight": "1", "len": "1"}
    return builder.draft("DOT")


class _Parser:
    def __init__(self, text: str, limits: Limits) -> None:
        self.builder, self.limits = Builder(limits), limits
        self.vertices: dict[str, Values] = {}
        self.subgraphs: dict[str, dict[str, None]] = {}
        self.strict = False  # then a repeated statement is about the same edge
        self.edges: dict[tuple[str, ...], tuple[str, str, Values, int]] = {}
        self.mentions = 0  # naming a subgraph again mentions all its vertices
        self.tokens = _tokens(text)
        self.kind, self.text, self.line = next(self.tokens)

    def accept(self, *kinds: str) -> bool:
        if found := self.kind in kinds:
            self.kind, self.text, self.line = next(self.tokens)
        return found

    def expect(self, *kinds: str) -> str:
        text = self.text
        if self.accept(*kinds):
            return text
        raise unclosed("DOT", self.line) if self.kind == "end" else _misplaced(text, self.line)

    def name(self) -> str:
        parts = [self.expect("id")]
        while self.accept("+"):
            parts.append(self.expect("id"))
        return "".join(parts)

    def values(self) -> Values:
        values = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                values[key] = self.name() if self.accept("=") else "true"
                self.accept(",", ";")
        return values

    def block(self, node: Values, edge: Values, depth: int) -> dict[str, None]:
        """The statements between braces, under these defaults. Gives the vertices named there."""
        self.limits.check("nesting", depth)
        self.expect("{")
        members: dict[str, None] = {}
        while not self.accept("}"):
            if self.accept("node"):
                node = node | _drawn(self.values())
            elif self.accept("edge"):
                edge = edge | self.values()
                self.limits.check_copied(len(edge))
            elif self.accept("graph"):
                self.values()
            elif not self.accept(";"):
                members |= self.statement(node, edge, depth)
        return members

    def statement(self, node: Values, edge: Values, depth: int) -> dict[str, None]:
        line, plain = self.line, self.kind == "id"
        groups = [self.group(node, edge, depth)]
        while self.accept("--", "->"):
            groups.append(self.group(node, edge, depth))
        values = self.values()
        if len(groups) == 1 and plain:
            for name in groups[0]:
                self.vertices[name] |= _drawn(values)
        for tails, heads in pairwise(groups):
            self.limits.check("edges", self.builder.m + len(self.edges) + len(tails) * len(heads))
            for u, v in product(tails, heads):
                if self.strict:
                    key = (u, v) if self.builder.directed else tuple(sorted((u, v)))
                    earlier = self.edges[key][2] if key in self.edges else edge
                    self.edges[key] = u, v, earlier | values, line
                    self.limits.check_copied(len(self.edges[key][2]))
                else:
                    self.builder.edge(u, v, edge | values, line)
        return {name: None for group in groups for name in group}

    def group(self, node: Values, edge: Values, depth: int) -> dict[str, None]:
        """One end of an edge: a subgraph, or vertices with commas between."""
        if self.accept("subgraph") or self.kind == "{":
            members = {} if self.kind == "{" else self.subgraphs.setdefault(self.name(), {})
            if self.kind == "{":
                members |= self.block(node, edge, depth + 1)
            self.mentions += len(members)
            self.limits.check("edges", self.mentions // 20)
            return members
        members = {}
        while not members or self.accept(","):
            line, name = self.line, self.name()
            if self.accept("="):  # an attribute of the graph
                self.name()
                self.accept(",")
                break
            while self.accept(":"):  # a port
                self.name()
            if name not in self.vertices:
                self.vertices[self.builder.declare(name, line)] = dict(node)
            members[name] = None
        return members


def _drawn(values: Values) -> Values:
    return {key: value for key, value in values.items() if key in _DRAWN}


def _tokens(text: str) -> Iterator[Token]:
    position, line = 0, 1
    while position < len(text):
        if not (found := _TOKEN.match(text, position)):
            if text.startswith(('"', "/*"), position) or position == len(text) - 1:
                raise unclosed("DOT", line)
            raise _misplaced(text[position : position + 10], line)
        token, end = found[0], found.end()
        if token == "<":
            end = _html_end(text, position, line)
            words = re.sub(r"<[^<>]*>", " ", text[position + 1 : end - 1])
            words = re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), words)
            yield "id", " ".join(words.split()), line
        elif found.lastgroup == "string":
            yield "id", re.sub(r'\\\r?\n|\\(")', r"\1", found["string"]), line
        elif found.lastgroup == "mark" or token.lower() in _KEYWORDS:
            yield token.lower(), token, line
        elif found.lastgroup == "word":
            yield "id", token, line
        line += text.count("\n", position, end) or text.count("\r", position, end)
        position = end
    yield "end", "", line


def _html_end(text: str, start: int, line: int) -> int:
    depth = 0
    for found in re.compile("[<>]").finditer(text, start):
        depth += 1 if found[0] == "<" else -1
        if depth == 0:
            return found.end()
    raise unclosed("DOT", line)


def _misplaced(text: str, line: int) -> InputError:
    return InputError(
        f"Line {line:,}: {quoted(text)} is out of place in DOT. Remove it, or put it in quotes."
    )
