"""Literals from Python, JavaScript, C, Java and the like, as lists and dicts. Nothing is run."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from engine.errors import InputError, quoted
from stretchscope.readers.limits import Limits

_TOKEN = re.compile(
    r"(?P<skip>[^\S\r\n]+|(?:#|//)[^\r\n]*|/\*.*?(?:\*/|\Z)|\\(?=[\r\n])|<class '\w+'>)"
    r"""|(?P<string>"(?:[^"\\\r\n]|\\.)*+"|'(?:[^'\\\r\n]|\\.)*+'|“[^”\r\n]{0,200}”|‘[^’\r\n]{0,200}’)"""
    r"|(?P<mark>\r\n?|=>|[\n,;:=()\[\]{}])"
    r"""|(?P<word>(?:[^\s,;:=()\[\]{}"#]|::)++|")""",
    re.S,
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_CONVERSION = re.compile(r"(?:np|numpy)\.\w+|float|int|str|double|Decimal")
_ESCAPE = re.compile(r"""\\(?:u([0-9a-fA-F]{4})|(['"\\]))""")


class Piece(NamedTuple):
    kind: str  # "word", "string", "group", or a mark
    value: Any
    line: int

    def error(self, problem: str) -> InputError:
        return InputError(f"Line {self.line:,}: {problem}")


def statements(text: str, limits: Limits) -> list[list[Piece]]:
    """What stands between commas, semicolons and line ends, outside any bracket."""
    limits.check_typed(len(text))
    limits.check("edges", sum(map(text.count, _CLOSING)) // 4)
    return _split(_parts(_tokens(text), None, 0, limits), ",;\n")


def values(parts: list[Piece], spaces_separate: bool = False) -> list[Any]:
    """The name of a function or a type before a bracket is dropped."""
    found: list[Any] = []
    words: list[str] = []
    for i, (kind, value, _) in enumerate(parts):
        if kind == "word":
            words.append(value)
        elif kind == "string":
            found += [*map(_atom, words), value]
            words = []
        elif kind == "group" and (value or not words or i + 1 == len(parts)):  # not int[]{…}
            found.append(_called(words[-1], value) if words else value)
            words = []
    return [*found, *map(_atom, words if spaces_separate or not words else [" ".join(words)])]


def _tokens(text: str) -> Iterator[Piece]:
    line = 1
    for found in _TOKEN.finditer(text):
        kind, token = found.lastgroup or "", found[0]
        if kind == "string":
            body = _ESCAPE.sub(lambda escape: escape[2] or chr(int(escape[1], 16)), token[1:-1])
            yield Piece(kind, body, line)
        elif kind == "word":
            yield Piece(kind, token, line)
        elif kind == "mark":
            yield Piece("\n" if token.isspace() else token.replace("=>", ":"), token, line)
        if kind == "skip" or token.isspace():
            line += token.count("\n") or token.count("\r")


def _parts(
    tokens: Iterator[Piece], opening: Piece | None, depth: int, limits: Limits
) -> list[Piece]:
    limits.check("nesting", depth)
    parts = []
    for token in tokens:
        if token.kind in _CLOSING:
            inner = _parts(tokens, token, depth + 1, limits)
            parts.append(Piece("group", _group(inner), token.line))
        elif opening and token.kind == _CLOSING[opening.kind]:
            return parts
        elif token.kind in _CLOSING.values():
            cure = "Check the brackets and quotes before it."
            raise token.error(f"{quoted(token.kind)} closes no bracket of its kind. {cure}")
        elif token.kind != "\n" or not opening:
            parts.append(token)
    if opening:
        mark = quoted(opening.kind)
        raise opening.error(f"{mark} is not closed, so the text may be truncated. Close it.")
    return parts


def _split(parts: list[Piece], marks: str) -> list[list[Piece]]:
    runs = groupby(parts, lambda part: part.kind in marks)
    return [list(run) for is_mark, run in runs if not is_mark]


def _group(parts: list[Piece]) -> Any:
    """A list or a dict. Keyword arguments become a dict at the end of the list."""
    if len(rows := _split(parts, ";")) > 1 and all(part.kind != "group" for part in parts):
        return [_group(row) for row in rows]  # as in MATLAB
    items: list[Any] = []
    entries: dict[Any, Any] = {}
    segments = _split(parts, ",;")
    for segment in segments:
        sides = [values(side, len(segments) == 1) for side in _split(segment, ":=")]
        if not any(part.kind in ":=" for part in segment):
            items += sides[0]
            continue
        if [*map(len, sides)] != [1, 1]:
            sides = [values(side) for side in _split(segment, ":=")]
        if [*map(len, sides)] != [1, 1]:
            raise segment[0].error("a comma, a key or a value is missing. Add it.")
        if (key := _hashable(sides[0][0])) in entries:
            raise segment[0].error(f"the key {quoted(key)} is there twice. Merge the two.")
        entries[key] = sides[1][0]
    return [*items, entries] if items and entries else entries or items


def _hashable(key: Any) -> Any:
    return tuple(map(_hashable, key)) if isinstance(key, list | dict) else key


def _called(name: str, arguments: Any) -> Any:
    """float("inf") is inf, and set([1, 2]) or array([1, 2], dtype=int) the list. B(4) is a pair."""
    if not isinstance(arguments, list) or not arguments:
        return arguments
    first, last = arguments[0], arguments[-1]
    if name.endswith("defaultdict"):
        return last
    if isinstance(first, list | dict) and (len(arguments) == 1 or name.endswith("array")):
        return first
    if len(arguments) == 1 and not re.search(r"(?i)(?:of|list|set|vec!|\bint|>)$", name):
        return first if _CONVERSION.fullmatch(name) else [_atom(name), first]
    return arguments


def _atom(word: str) -> Any:
    return int(word) if re.fullmatch(r"0|[1-9][0-9]{0,17}", word) else word
