"""JSON: node-link as NetworkX, d3, Cytoscape and others write it."""

import json
import re
from typing import Any

import numpy as np

from engine.errors import InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.coordinates import is_geographic
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.limits import Limits

Record = dict[str, Any]
_STRING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?\Z)', re.S)
_LISTS = {"nodes", "vertices", "links", "edges"}
_WRAPPERS = ("data", "attributes", "metadata", "position")


class NotJson(InputError):
    """The text is whole, so it may be a literal of another language."""


def is_node_link(document: Any) -> bool:
    if isinstance(document, list):
        return bool(document) and all(isinstance(item, dict) for item in document)
    if not isinstance(document, dict):
        return False
    wrapped = filter(None, map(document.get, ("graph", "elements")))
    return not document or bool(document.keys() & _LISTS) or any(map(is_node_link, wrapped))


def node_link(document: Any, limits: Limits) -> Draft:
    top, nodes, links = _parts(document)
    limits.check("vertices", len(nodes))
    limits.check("edges", len(links))
    builder = Builder(limits, "Node")
    builder.directed = top.get("directed") is True
    vertices = [_flat(node) if isinstance(node, dict) else {"id": node} for node in nodes]
    edges = [_edge(link, i) for i, link in enumerate(links, 1)]
    ends = [end for u, v, _ in edges for end in (u, v)]
    indices = all(type(end) is int and 0 <= end < len(nodes) for end in ends)
    keys = ("id", "key") if indices else ("id", "key", "name", "label")
    key = next((key for key in keys if any(key in vertex for vertex in vertices)), None)
    ids = [_id(vertex.get(key)) if key else str(i) for i, vertex in enumerate(vertices)]
    for i, (name, vertex) in enumerate(zip(ids, vertices, strict=True), 1):
        place = vertex.get("pos", vertex.get("position"))
        if isinstance(place, list):
            vertex.update(zip("xy", place, strict=False))
        builder.describe(builder.declare(name, i), _texts(vertex))
    by_position = indices and not all(str(end) in builder.declared for end in ends)
    if by_position:
        builder.notes.append("Links name vertices by their position in the list, from 0.")
    elif indices and any(ids[end] != str(end) for end in ends):
        builder.notes.append("Links are taken to name vertices by id, not by position.")
    elif not key and nodes and not indices:
        raise InputError(
            f"The nodes have no ids, and some link is not a position from 0 to {len(nodes) - 1}. "
            "Give each node an id."
        )
    builder.unit = "Link"
    for i, (u, v, values) in enumerate(edges, 1):
        source, target = (ids[u], ids[v]) if by_position else (_id(u), _id(v))
        builder.edge(source, target, values, i)
    crs = top["graph"].get("crs") if isinstance(top.get("graph"), dict) else None
    return builder.draft(
        "Node-link JSON",
        y_down="multigraph" not in top and "options" not in top,  # not NetworkX or Graphology
        geographic=None if crs is None else is_geographic(str(crs)),
    )


def parse_json(text: str, limits: Limits) -> Any:
    marks = np.frombuffer(_STRING.sub("", text).encode(), np.uint8) | 0x20  # [ ] become { }
    brackets = marks[(marks == ord("{")) | (marks == ord("}"))]
    limits.check("edges", len(brackets) // 20)
    depths = np.cumsum(np.where(brackets == ord("{"), 1, -1))
    limits.check("nesting", int(depths.max(initial=0)))
    try:
        return json.loads(text, parse_float=str, parse_constant=str, strict=False)
    except json.JSONDecodeError as error:
        unclosed = depths.size and depths[-1] > 0
        kind, problem = (InputError, "truncated") if unclosed else (NotJson, "not valid JSON")
        raise kind(
            f"Line {error.lineno:,}: the file is {problem} ({error.msg.removesuffix(' at')}). "
            "Mend it, or export it again."
        ) from None
    except (ValueError, RecursionError):
        raise NotJson("The JSON has too long a number or too deep a list. Shorten it.") from None


def _parts(document: Any) -> tuple[Record, list[Any], list[Any]]:
    """The object that holds the graph, its nodes and its links."""
    top = document
    for wrapper in ("graph", "elements"):
        if isinstance(top, dict) and not top.keys() & {"nodes", "links", "edges"}:
            top = top.get(wrapper, top)
    if isinstance(top, list) and all(isinstance(item, dict) for item in top):
        is_link = [headers.end_columns(list(_flat(item))) is not None for item in top]
        if any(is_link):
            others = [item for item, link in zip(top, is_link, strict=True) if not link]
            return {}, others, [item for item, link in zip(top, is_link, strict=True) if link]
    if isinstance(top, dict):
        nodes = top.get("nodes", top.get("vertices", []))
        links = top.get("links") or top.get("edges", top.get("links"))
        if isinstance(nodes, dict):
            nodes = [(n if isinstance(n, dict) else {}) | {"id": key} for key, n in nodes.items()]
        if links is None and nodes and isinstance(nodes, list):
            links = _adjacent(nodes, top["adjacency"]) if "adjacency" in top else None
            links = [] if all(not isinstance(top[k], list) for k in top if k != "nodes") else links
        if isinstance(nodes, list) and isinstance(links, list):
            return top, nodes, links
    raise InputError('The JSON holds no graph. Give it a list of "nodes" and one of "links".')


def _adjacent(nodes: list[Any], adjacency: Any) -> list[Record] | None:
    try:
        return [
            {key: value for key, value in arc.items() if key != "id"}
            | {"source": node["id"], "target": arc["id"]}
            for node, arcs in zip(nodes, adjacency, strict=True)
            for arc in arcs
        ]
    except (AttributeError, KeyError, TypeError, ValueError):
        return None


def _edge(link: Any, place: int) -> tuple[Any, Any, dict[str, str]]:
    if isinstance(link, list) and len(link) in (2, 3):
        extra = link[2] if link[2:] else {}
        extra = extra if isinstance(extra, dict) else {"weight": extra}
        link = extra | {"source": link[0], "target": link[1]}
    values = _flat(link) if isinstance(link, dict) else {}
    names = ["source", "target"] if values.keys() >= {"source", "target"} else list(values)
    if not (found := (0, 1) if names == ["source", "target"] else headers.end_columns(names)):
        raise InputError(
            f"Link {place:,}: {quoted(link)} lacks its source or target. Give it both."
        )
    ends = [values.pop(names[i]) for i in found]
    # After a simulation, d3 has put the nodes themselves in place of their ids.
    u, v = (end.get("id", end.get("index")) if isinstance(end, dict) else end for end in ends)
    return u, v, _texts(values)


def _flat(record: Record) -> Record:
    flat = dict(record)
    for wrapper in _WRAPPERS:
        if isinstance(flat.get(wrapper), dict):
            flat = flat.pop(wrapper) | flat
    return flat


def _texts(record: Record) -> dict[str, str]:
    return {text_of(key): text_of(x) for key, x in record.items() if key not in ("id", "key")}


def _id(value: Any) -> str | None:
    return None if value is None else text_of(value)


def text_of(value: Any) -> str:
    if isinstance(value, list | tuple):  # a tuple in NetworkX
        return "(" + ", ".join(map(text_of, value)) + ")"
    text = "" if value is None else str(value)
    if not text.isascii() and re.search("[\ud800-\udfff]", text):
        raise InputError(f"The text {quoted(text)} has half a character. Mend its \\u escape.")
    return text
