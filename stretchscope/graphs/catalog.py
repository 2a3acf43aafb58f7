"""The sample graphs on offer."""

import math
import tomllib
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError, quoted, whole_number
from engine.graph import Graph
from engine.parameters import MAX_K
from stretchscope.paths import HOME
from stretchscope.readers import read_graph

FOLDER = HOME / "sample_graphs"
TIGHT_PATH = "tight-path"


@dataclass(frozen=True)
class Sample:
    title: str
    teaches: str
    weights: str = ""  # what they measure, unless all are 1
    unit: str = ""
    credit: str = ""
    source: str = ""
    pair: list[str] | None = None
    method: str | None = None  # the one that it was made for
    outline_credit: str = ""  # of NAME.outline.csv, where there is one


SAMPLES = {
    name: Sample(**fields)
    for file in ("synthetic.toml", "real.toml")
    for name, fields in tomllib.loads((FOLDER / file).read_text(encoding="utf-8")).items()
}


def sample_graph(name: str, k: int = 3) -> Graph:
    """k matters only to the tight path, which has 2k vertices."""
    if not isinstance(name, str) or name not in SAMPLES:
        raise InputError(f"There is no sample {quoted(name)}. Choose from: {', '.join(SAMPLES)}.")
    k = whole_number("k", k, 1, MAX_K)
    return _tight_path(k) if name == TIGHT_PATH else _from_files(name)


def sample_of(graph: Graph) -> Sample | None:
    """The sample with a unit or a credit that this graph is, if any."""
    for name, sample in SAMPLES.items():
        if (sample.unit or sample.credit) and sample_graph(name).fingerprint == graph.fingerprint:
            return sample
    return None


def tight_samples(k: int) -> dict[str, tuple[int, ...]]:
    """Aᵢ leaves out the i vertices on either side of the middle edge."""
    return {f"A{i}": (*range(k - i), *range(k + i, 2 * k)) for i in range(1, k)}


def outline_of(graph: Graph) -> tuple[list[Floats], str] | None:
    """Rings of (longitude, latitude) to draw under a sample, even if edited, and their credit."""
    if graph.positions is None or not graph.geographic:
        return None
    for name, sample in SAMPLES.items():
        if sample.outline_credit and (places := _from_files(name).positions) is not None:
            shared = np.isin(graph.positions @ (1, 1j), places @ (1, 1j))
            if shared.mean() > 0.5:
                return _outline(name), sample.outline_credit
    return None


@cache
def _outline(name: str) -> list[Floats]:
    rows = np.loadtxt(FOLDER / f"{name}.outline.csv", delimiter=",", skiprows=1)
    return [rows[rows[:, 0] == ring, 1:] for ring in np.unique(rows[:, 0])]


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
