"""The sample graphs on offer."""

import math
import tomllib
from dataclasses import dataclass, replace
from functools import cache

from engine.graph import Graph
from stretchscope.paths import HOME
from stretchscope.readers import read_graph

FOLDER = HOME / "sample_graphs"
TIGHT_PATH = "tight-path"


@dataclass(frozen=True)
class Sample:
    title: str
    teaches: str
    unit: str = ""
    credit: str = ""
    source: str = ""
    pair: list[str] | None = None
    method: str | None = None  # the one that it was made for


SAMPLES = {
    name: Sample(**fields)
    for file in ("synthetic.toml", "real.toml")
    for name, fields in tomllib.loads((FOLDER / file).read_text(encoding="utf-8")).items()
}


def sample_graph(name: str, k: int) -> Graph:
    return _tight_path(k) if name == TIGHT_PATH else _from_files(name)


def tight_samples(k: int) -> dict[str, tuple[int, ...]]:
    """Aᵢ leaves out the i vertices on either side of the middle edge."""
    return {f"A{i}": (*range(k - i), *range(k + i, 2 * k)) for i in range(1, k)}


@cache
def _from_files(name: str) -> Graph:
    graph = read_graph(FOLDER / f"{name}.edges.csv", nodes=FOLDER / f"{name}.nodes.csv")
    return replace(graph, notes=())  # the catalog describes it better than the reader can


@cache
def _tight_path(k: int) -> Graph:
    names = [f"L{i}" for i in reversed(range(k))] + [f"R{i}" for i in range(k)]
    angles = [math.pi * (v + 0.5) / (2 * k) for v in range(2 * k)]
    arch = [(-math.cos(angle), 0.7 * math.sin(angle)) for angle in angles]
    edges = [(v, v + 1) for v in range(2 * k - 1)]
    return Graph.from_arrays(names, edges, [1] * len(edges), positions=arch)
