"""Graphs to files that `read_graph` reads back."""

import re
from html import escape

import numpy as np

from engine.errors import InputError, quoted
from engine.graph import Graph
from stretchscope.readers.escaping import text_cell, xml_token

__all__ = ["fits_graphml", "text_cell", "to_csv", "to_graphml"]

_NEEDS_QUOTES = re.compile(r'[\x00-\x1f",;|#%{]|^[\s/]|\s\Z')
_NOT_UNICODE = re.compile("[\ud800-\udfff]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_XML_SPACES = {ord(space): f"&#{ord(space)};" for space in "\t\n\r"}
_GRAPHML_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="crs" for="graph" attr.name="crs" attr.type="string"/>
<key id="ids" for="graph" attr.name="ids" attr.type="string"/>
<key id="label" for="node" attr.name="label" attr.type="string"/>
<key id="x" for="node" attr.name="x" attr.type="double"/>
<key id="y" for="node" attr.name="y" attr.type="double"/>
<key id="weight" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="undirected">"""


def to_csv(graph: Graph) -> bytes:
    """An edge list by label. An isolated vertex is a row with no target."""
    cells = [_csv_cell(label) for label in graph.labels]
    lines = ["source,target,weight"]
    lines += (f"{cells[u]},{cells[v]},{weight}" for u, v, weight in _edges(graph))
    isolated = np.bincount(graph.edges.ravel(), minlength=graph.n) == 0
    lines += (f"{cells[u]},," for u in np.flatnonzero(isolated))
    text = "\n".join(lines) + "\n"
    # Excel takes a file without a byte-order mark for a legacy code page.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def to_graphml(graph: Graph) -> bytes:
    """Everything but the notes. Control characters, which XML cannot hold, are refused."""
    names = graph.ids if len(set(graph.ids)) == graph.n else graph.labels
    ids = [*map(xml_token, names)]
    lines, places = [_GRAPHML_HEAD], [""] * graph.n
    if ids != list(names):
        lines.append('<data key="ids">escaped</data>')
    if graph.positions is not None:
        lines.append(f'<data key="crs">{"epsg:4326" if graph.geographic else "plane"}</data>')
        places = [
            f'<data key="x">{x}</data><data key="y">{y}</data>' for x, y in graph.positions.tolist()
        ]
    for name, label, place in zip(ids, graph.labels, places, strict=True):
        exact = "" if label and label == label.strip() else ' xml:space="preserve"'
        lines.append(
            f'<node id="{name}"><data key="label"{exact}>{_xml(label)}</data>{place}</node>'
        )
    lines += (
        f'<edge source="{ids[u]}" target="{ids[v]}"><data key="weight">{weight}</data></edge>'
        for u, v, weight in _edges(graph)
    )
    return "\n".join([*lines, "</graph>", "</graphml>", ""]).encode()


def fits_graphml(graph: Graph) -> bool:
    return not _NOT_XML.search("".join(graph.labels)) and not _NOT_UNICODE.search(
        "".join(graph.ids)
    )


def _edges(graph: Graph) -> list[tuple[int, int, str]]:
    weights = (repr(weight).removesuffix(".0") for weight in graph.weights.tolist())
    return list(zip(graph.edges[:, 0].tolist(), graph.edges[:, 1].tolist(), weights, strict=True))


def _csv_cell(label: str) -> str:
    if _NOT_UNICODE.search(label):
        raise InputError(f"The label {quoted(label)} is not valid Unicode. Rename that vertex.")
    cell = text_cell(label)
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


def _xml(text: str) -> str:
    if _NOT_XML.search(text):
        raise InputError(
            f"GraphML cannot hold a control character in {quoted(text)}. "
            "Rename that vertex, or save the graph as CSV."
        )
    return escape(text).translate(_XML_SPACES)
