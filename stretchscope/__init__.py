"""Approximate distance oracles that can be built, queried and asked to explain themselves."""

from stretchscope import _shadowing  # noqa: F401

# isort: split
from engine.build import build, construct
from engine.errors import InputError
from engine.explanation import Explanation
from engine.graph import Graph
from engine.methods import METHODS
from engine.oracle import Oracle
from stretchscope.checking import check
from stretchscope.export.notebook import show
from stretchscope.graphs.catalog import sample_graph
from stretchscope.readers import read_graph

__all__ = [
    "METHODS",
    "Explanation",
    "Graph",
    "InputError",
    "Oracle",
    "build",
    "check",
    "construct",
    "read_graph",
    "sample_graph",
    "show",
]
