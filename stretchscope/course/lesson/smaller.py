"""The girth bound, and Thorup–Zwick in short."""

from stretchscope.course.lesson import bunches
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.figure import Figure, borrowed
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result
from stretchscope.scenes.cost import girth
from stretchscope.scenes.model import Layer
from stretchscope.scenes.text import who
from stretchscope.setups.settings import Settings

PAGE = "Query"
_U, _V = SAMPLES["heawood"].pair or ("", "")
EXAMPLE = Example(Settings("heawood", "thorup-zwick", 2, u=_U, v=_V))


def way_round(example: Example, choices: Choices) -> Figure:
    return borrowed(girth.way_round(example.bench, choices))


def recovered(example: Example, choices: Choices) -> Figure:
    return borrowed(girth.recovered(example.bench, choices), clickable=choices.free)


def counted(example: Example, choices: Choices) -> Figure:
    return borrowed(girth.counted(example.bench, choices))


def recap(_: Example, __: Choices) -> Figure:
    example = bunches.EXAMPLE
    told, part = example.usual, example.oracle.structures[0]
    return Figure(
        example.on_graph(
            Layer("member", "a bunch", [w for w, _ in part.clusters[0].bunch(told.v)]),
            Layer("sample", "the sample", part.pivots[1].members),
            *result(told),
        ),
        {"u": who(told.u), "v": who(told.v)},
        voice=example.voice,
    )
