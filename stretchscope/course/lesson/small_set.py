"""The small graph and set on which the chapters about Gₛ and the parameterized oracle argue."""

from collections.abc import Iterable

from engine.pivots import edges_kept
from stretchscope.course.lesson.example import BY_HAND
from stretchscope.scenes.model import Layer

# Bay is three edges from Ivy, and farther from S. The path from Fir to Yew loses its middle edge.
SMALL = BY_HAND.changed(
    method="parameterized",
    samples={"S": tuple(map(BY_HAND.graph.index, ("Hop", "Sage")))},
    u="Fir",
    v="Yew",
)
PIVOTS = SMALL.oracle.structures[0].pivots[0]
KEEP = edges_kept(SMALL.graph, PIVOTS)
SAMPLE = Layer("sample", "S", PIVOTS.members)
KEPT = Layer("kept", "edge of Gₛ", edges=KEEP)


def marked(names: dict[int, str], measured: Iterable[int] = ()) -> Layer:
    """Rings the vertices that have a name in the argument, and writes h beside those measured."""
    heights = {v: f"h={PIVOTS.h[v]:g}" for v in measured}
    both = {v: f"{names[v]}, {heights[v]}" for v in names if v in heights}
    return Layer("end", "", [*names], tags=names | heights | both)
