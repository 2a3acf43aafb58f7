"""Finding the graph in a few lines of code."""

import re
from dataclasses import dataclass, field
from typing import Any

from engine.errors import InputError, quoted
from stretchscope.readers.limits import TooLarge
from stretchscope.readers.typed.literals import Piece, statements, values
from stretchscope.readers.typed.text import Text

_SIGN = re.compile(r"^[(\[{]|[=:] ?[\w.!<> ]{0,40}[(\[{]|=$|^[\w.\[\]>-]{1,80} ?\(")
_SURE_SIGN = re.compile(r"(?:[\w<>\[\] .]{1,80}= ?)?[\[{] ?(?:[(\[{'\"]|$)")
_GRAPH = re.compile(r"(?i)graph|edge|adj|matri|link|road|flight|times|input|\b[EG]$")
_VERTICES = re.compile(r"(?i)\b(?:[nv]|(?:num_?|n_?)?(?:nodes|vertices|labels|names|cities))$")
_ADDS = re.compile(r"(?i)edge|add|link|connect|push|append|emplace|array|matrix")
_HARMLESS = {"import", "from", "using", "return", "print", "pprint"}


@dataclass
class Snippet:
    value: Any
    vertices: list[Any] = field(default_factory=list)
    count: int = 0  # of the vertices
    notes: list[str] = field(default_factory=list)


def snippet(text: Text) -> Snippet | None:
    if not any(_SIGN.search(line.text[:200]) for line in text.head[:20]):
        return None
    if not text.small and not _SURE_SIGN.match(text.head[0].text) and text.head[0].text[0] != "(":
        return None
    try:
        return _find(statements(text.utf8.decode(), text.limits))
    except InputError as error:
        if isinstance(error, TooLarge) or any(_SURE_SIGN.match(x.text) for x in text.head[:3]):
            raise
        return None


def _find(code: list[list[Piece]]) -> Snippet | None:
    found, named, loose, strangers = Snippet(None), dict[str, Any](), list[Any](), list[int]()
    for parts in code:
        marks = [i for i, part in enumerate(parts) if part.kind in (":", "=")]
        before = parts[: marks[-1]] if marks else parts[:-1]
        name = " ".join(part.value for part in before if part.kind == "word")
        subscripts = [x for p in before if p.kind == "group" and len(p.value) == 1 for x in p.value]
        last = parts[-1]
        if marks:
            value = next(reversed(values(parts[marks[-1] + 1 :])), None)
            if len(subscripts) == 2 and isinstance(value, int | str):  # graph[u][v] = 4
                loose.append([*subscripts, value])
            elif _holds_a_graph(value) and (parts[marks[-1]].kind == "=" or _GRAPH.search(name)):
                named[f"{name}{subscripts if name in named else ''}"] = value
            elif _VERTICES.search(name) and isinstance(value, int):
                found.count = value
            elif _VERTICES.search(name) and isinstance(value, list):
                found.vertices += value
            elif isinstance(value, list | dict) and value and parts[marks[-1]].kind == ":":
                return None  # a line of an adjacency list
        elif all(part.kind == "group" for part in parts):
            loose += [part.value for part in parts]
        elif last.kind == "group" and _ADDS.search(name) and isinstance(last.value, list):
            several = last.value and isinstance(last.value[0], list) and "edge(" not in f"{name}("
            given = last.value[0] if several else last.value
            if re.search(r"(?i)node|vert", name):
                found.vertices += given if several else given[:1]
            else:
                loose += given if _holds_a_graph(given) and several else [[*subscripts, *given]]
        elif parts[0].value not in [*_HARMLESS] and not (last.kind == "group" and "." in name):
            strangers.append(parts[0].line)
    if not named and not loose:
        return None
    if len(named) > 1:
        likely = [name for name in named if _GRAPH.search(name)]
        if len(named) > 2 or not likely:
            return None
        found.notes.append(f"Of the values in the code, {quoted(likely[0])} is read.")
        named = {likely[0]: named[likely[0]]}
    if named:
        found.value = next(iter(named.values()))
        if loose:
            found.notes.append("Only the literal is read, not the statements around it.")
        return found
    rows = loose[0] if len(loose) == 1 and _holds_a_graph(loose[0]) else loose
    titled = strangers == [code[0][0].line] and code[0][0].line != code[-1][0].line
    is_title = titled and all(part.kind != "group" for part in code[0])
    if (strangers and not is_title) or (rows is loose and all(len(row) < 2 for row in rows)):
        return None
    found.value = rows
    return found


def _holds_a_graph(value: Any) -> bool:
    if isinstance(value, dict):
        nested = any(isinstance(inner, list | dict) for inner in value.values())
        return nested or all(isinstance(key, tuple) or "-" in str(key) for key in value)
    rows = value if isinstance(value, list) else []
    return bool(rows) and all(isinstance(row, list | dict) for row in rows)
