"""A graph as plain JSON values, for saved files, and squeezed into a word, for links."""

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any

from engine.errors import InputError
from engine.graph import Graph
from stretchscope.readers import Limits

_LINK_VERSION = "1."
_LINK_LIMITS = Limits(bytes=1_000_000, vertices=2_000, edges=20_000, nesting=10)
MAX_LINK_WORD = 4_000  # characters; proxies and mail programs start to cut URLs at twice that


def graph_to_json(graph: Graph) -> dict[str, Any]:
    return {
        "labels": graph.labels,
        "ids": None if graph.ids == graph.labels else graph.ids,
        "edges": graph.edges.ravel().tolist(),
        "weights": [int(w) if w % 1 == 0 and w < 1e15 else w for w in graph.weights.tolist()],
        "positions": None if graph.positions is None else graph.positions.tolist(),
        "geographic": graph.geographic,
    }


def graph_from_json(data: Mapping[str, Any], limits: Limits) -> Graph:
    """Raises InputError, or a ValueError, TypeError or LookupError where `data` is malformed."""
    labels, ids = data["labels"], data["ids"] or data["labels"]
    limits.check("vertices", len(labels))
    limits.check("edges", len(data["weights"]))
    if len(ids) != len(labels):
        raise ValueError("ids")
    "".join([*labels, *ids]).encode()  # only text, and only valid text
    try:
        return Graph.from_arrays(
            ids,
            data["edges"],
            data["weights"],
            labels=labels,
            positions=data["positions"],
            geographic=bool(data["geographic"]),
        )
    except OverflowError as error:
        raise ValueError("number") from error


def pack(graph: Graph) -> str | None:
    """None if the graph is too large for a link."""
    if graph.n > _LINK_LIMITS.vertices or graph.m > _LINK_LIMITS.edges // 4:
        return None
    text = json.dumps(graph_to_json(graph), separators=(",", ":")).encode()
    word = _LINK_VERSION + base64.urlsafe_b64encode(zlib.compress(text)).decode().rstrip("=")
    return word if len(word) <= MAX_LINK_WORD and len(text) <= _LINK_LIMITS.bytes else None


def unpack(word: str) -> Graph:
    try:
        if not word.startswith(_LINK_VERSION):
            raise ValueError("version")
        stream = zlib.decompressobj()
        squeezed = base64.urlsafe_b64decode(word.removeprefix(_LINK_VERSION) + "==")
        text = stream.decompress(squeezed, _LINK_LIMITS.bytes)
        if not stream.eof:  # only the end has the checksum
            raise ValueError("cut")
        return graph_from_json(json.loads(text), _LINK_LIMITS)
    except (ValueError, TypeError, LookupError, RecursionError, zlib.error):
        raise InputError(
            "The graph in the link is damaged; the link may have been cut short."
        ) from None
