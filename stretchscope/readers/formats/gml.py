"""GML: nested lists of keys and values."""

import html
import re
from collections.abc import Iterator

from engine.errors import InputError, quoted
from stretchscope.readers.coordinates import is_geographic
from stretchscope.readers.decoding import unclosed
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.limits import Limits

_TOKEN = re.compile(r'\r\n?|\n|#[^\r\n]*|"[^"]*"|[\[\]"]|[^\s\[\]"]+')
_KEY = re.compile(r"[^\W\d][\w.-]*")
_ENTITY = re.compile(r"&#?\w{1,10};")


def read_gml(utf8: bytes, limits: Limits) -> Draft:
    builder = Builder(limits)
    lists: list[tuple[str, int, dict[str, str]]] = [("", 1, {})]  # open ones: key, line, values
    key, line, graphs, y_down, geographic = None, 1, 0, False, None
    for token, line in _tokens(utf8.decode()):
        if key is None and token == "]" and len(lists) > 1:
            name, first, values = lists.pop()
            path = [outer[0] for outer in lists[1:3]] + [name]
            if path == ["graph", "node"]:
                builder.describe(builder.declare(values.pop("id", None), first), values)
            elif path == ["graph", "edge"]:
                values.pop("id", None)
                builder.edge(values.pop("source", None), values.pop("target", None), values, first)
            elif path == ["graph", "node", "graphics"] and values.keys() >= {"x", "y"}:
                lists[-1][2].update(x=values["x"], y=values["y"])
                y_down = "gephi" not in lists[0][2].get("Creator", "").lower()
            elif path == ["graph"]:
                builder.directed = values.get("directed") == "1"
                geographic = is_geographic(values["crs"]) if "crs" in values else None
        elif key is None and _KEY.fullmatch(token):
            key = token
        elif key is None or token == "]":
            raise InputError(
                f"Line {line:,}: {quoted(token)} is out of place in GML. "
                "Give each key one value, with quotes around text."
            )
        elif token == "[":
            graphs += len(lists) == 1 and key.lower() == "graph"
            if graphs > 1:
                raise InputError(f"Line {line:,}: a second graph starts. Keep one to a file.")
            lists.append((key.lower(), line, {}))
            limits.check("nesting", len(lists))
            key = None
        else:
            value = _ENTITY.sub(lambda found: html.unescape(found[0]), token.strip('"'))
            values = lists[-1][2]
            if key in values and lists[-1][0] == "edge":  # a list, which is no single weight
                value = f"{values[key]}; {value}"[:100]
            values[key], key = value, None
    if len(lists) > 1 or key or not graphs:
        raise unclosed("GML", line)
    return builder.draft("GML", y_down=y_down, geographic=geographic)


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line = 1
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token[0] in "\r\n":
            line += 1
        elif token == '"':
            raise unclosed("GML", line)
        elif token[0] != "#":
            yield token, line
            line += token.count("\n")
