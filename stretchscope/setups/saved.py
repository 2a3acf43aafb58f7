"""A whole set-up as one JSON file: the graph, the settings, and every sample that was drawn."""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from typing import Any

from engine.errors import InputError, quoted
from engine.graph import Graph
from engine.oracle import Oracle
from stretchscope.graphs.catalog import SAMPLES, sample_graph
from stretchscope.readers import Limits
from stretchscope.setups import links
from stretchscope.setups.packing import graph_from_json, graph_to_json
from stretchscope.setups.settings import CUSTOM, Settings
from stretchscope.setups.study import make_study

VERSION = 1
_MARK = re.compile(rb'"format"\s*:\s*"stretchscope"')

Turn = Callable[[Graph, Settings], AbstractContextManager[None]]


@dataclass(frozen=True)
class Saved:
    graph: Graph  # with its weights, even where the settings ignore them
    settings: Settings
    page: str
    step: str


def is_saved(data: bytes) -> bool:
    return bool(_MARK.search(data[:200]))


def save(saved: Saved, oracle: Oracle) -> bytes:
    document = {
        "format": "stretchscope",
        "version": VERSION,
        "page": saved.page,
        "step": saved.step,
        "settings": links.to_query(replace(saved.settings, samples={})),
        "chosen": list(saved.settings.samples),
        "samples": {name: members.tolist() for name, members in oracle.samples.items()},
        "graph": graph_to_json(saved.graph),
    }
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in document.items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def load(
    data: bytes,
    limits: Limits,
    max_entries: int | None = None,
    turn: Turn = lambda *_: nullcontext(),
) -> Saved:
    """Builds the oracle, inside `turn`, so that whatever opens also works."""
    limits.check("bytes", len(data))
    try:
        document = json.loads(data)
        if document["format"] != "stretchscope":
            raise KeyError("format")
        if document["version"] != VERSION:
            raise InputError(
                f"The file has format version {quoted(document['version'])}, and this release "
                f"reads version {VERSION}. Update StretchScope."
            )
        return _opened(document, limits, max_entries, turn)
    except InputError:
        raise
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise InputError(
            "The file is damaged, or is not a saved set-up. A graph file opens on the Graph page."
        ) from None


def _opened(
    document: Mapping[str, Any], limits: Limits, max_entries: int | None, turn: Turn
) -> Saved:
    graph, query = graph_from_json(document["graph"], limits), dict(document["settings"])
    name = query.pop("graph")
    settings, problems = links.settings_from(query, Settings(graph=CUSTOM))
    if problems:
        raise InputError(f"The file is damaged. {problems[0]}")
    # The file's own copy counts if a later release has changed the sample.
    if name in SAMPLES and sample_graph(name, settings.k).fingerprint == graph.fingerprint:
        settings = replace(settings, graph=name)
    drawn = {str(key): tuple(members) for key, members in document["samples"].items()}
    settings = replace(settings, samples={key: drawn[key] for key in document["chosen"]})

    built_on = graph.without_weights() if settings.unweighted else graph
    with turn(built_on, settings):
        again = make_study(built_on, settings, max_entries=max_entries).oracle.samples
    if {key: tuple(members.tolist()) for key, members in again.items()} != drawn:
        settings = replace(settings, samples=drawn)  # the seed no longer gives these, so fix them
        with turn(built_on, settings):
            make_study(built_on, settings, max_entries=max_entries)
    return Saved(graph, settings, str(document["page"]), str(document["step"]))
