"""A pool lined up by distance from one vertex: the picture behind every bound on a size."""

import math
from collections.abc import Collection, Sequence

import numpy as np

from engine.arrays import Floats, Ints
from engine.notation import figures
from stretchscope.scenes import plots
from stretchscope.scenes.model import Chart
from stretchscope.scenes.text import Voice, who

_PLACES = 22
_LONGEST_NAME = 12


def lined_up(pool: Ints, distance: Floats, sample: Ints) -> Ints:
    """Those in reach. A sampled one goes before others as near, since a bunch is strictly nearer."""
    pool = pool[distance[pool] < math.inf]
    return pool[np.lexsort((~np.isin(pool, sample), distance[pool]))]


def line_chart(
    voice: Voice,
    title: str,
    line: Sequence[int],
    distance: Floats,
    sampled: Collection[int],
    bunch: int,
    ringed: Collection[int] = (),
) -> Chart:
    """The first `bunch` of the line are the bunch."""
    places = [*range(min(len(line), _PLACES))]
    if bunch + 3 > _PLACES < len(line):
        stop = min(len(line), bunch + 5)
        places = [*range(_PLACES // 2), *range(max(_PLACES // 2, stop - _PLACES // 2), stop)]
    shown = [line[place] for place in places]
    xs = [i + (place > i) for i, place in enumerate(places)]  # a gap for those left out
    limit = distance[line[bunch]] if bunch < len(line) else math.inf
    lengths = figures(limit, *distance[shown])[1:]

    def some(wanted: Collection[int], colour: str, symbol: str, size: int) -> plots.Mark:
        chosen = [x for x, v in zip(xs, shown, strict=True) if v in wanted]
        return plots.dots("", chosen, [0] * len(chosen), colour, symbol, size)

    inside = {*line[:bunch]}
    marks = [
        some({*shown} - inside - {*sampled}, "faint", "circle", 8),
        some(inside, "bunch", "circle", 14),
        some(sampled, "sample", "square", 14),
        some(ringed, "kept", "circle-open", 24),
    ]
    every = 1 + max(map(len, lengths), default=0) // 5  # long numbers would touch
    words = [(x, text) for x, text in zip(xs, lengths, strict=True) if x % every == 0]
    if xs and xs[-1] >= len(xs):
        words.append((_PLACES // 2, f"+{places[-1] + 1 - len(places):,}"))
    above = {"x": [x for x, _ in words], "y": [0.95] * len(words), "text": [w for _, w in words]}
    named = all(len(voice.graph.labels[v]) <= _LONGEST_NAME for v in shown)
    ticks = {
        "tickvals": xs,
        "ticktext": [who(v) if named else "" for v in shown],
        "tickangle": -35,
        "ticklabeloverflow": "allow",
    }
    last_inside = max((x for x, v in zip(xs, shown, strict=True) if v in inside), default=-1)
    band = {"type": "rect", "x0": -0.5, "x1": last_inside + 0.5, "y0": -0.6, "y1": 1.4}
    layout = {
        "xaxis": {**ticks, "range": [-0.6, max(xs, default=0) + 0.6], "zeroline": False},
        "yaxis": {"range": [-0.6, 1.4], "showgrid": False, "showticklabels": False},
        "shapes": [band | {"fillcolor": "bunch", "opacity": 0.13, "line": {"width": 0}}],
        "showlegend": False,
    }
    return Chart(title, [*marks, {"mode": "text", **above}], layout, strip=True)
