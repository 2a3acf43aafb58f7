"""The girth bound, and the first sitting in short."""

from dataclasses import replace

from stretchscope.course.lesson import bunches
from stretchscope.course.lesson.example import Example
from stretchscope.course.lesson.telling import asking, retold, teach
from stretchscope.graphs.catalog import SAMPLES
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result
from stretchscope.scenes.cost import girth
from stretchscope.scenes.model import Layer, Scene
from stretchscope.scenes.text import tint, who
from stretchscope.setups.settings import Settings

TITLE, PAGE = "Why not smaller?", "Query"
_U, _V = SAMPLES["heawood"].pair or ("", "")
EXAMPLE = Example(Settings("heawood", "thorup-zwick", 2, u=_U, v=_V))


def way_round(example: Example, choices: Choices) -> Scene:
    return retold(
        "A graph with no short cycles",
        "Could a cleverer oracle keep the promise of 2k−1 with far fewer entries?\n"
        "Take a graph whose edges have length 1, and whose shortest cycle has at least 2k+2 "
        "edges. Remove one edge, and the way round has at least 2k+1.\n"
        "An oracle may not answer below that. Yet with the edge in place, it may not answer "
        "above 2k−1.",
        girth.way_round(example.bench, choices),
    )


def recovered(example: Example, choices: Choices) -> Scene:
    how = "click edges to remove or restore them" if choices.free else "remove other edges"
    return retold(
        "The answers give it away",
        "So remove any edges in secret, build an oracle on what is left, and hand over only the "
        "oracle.\n"
        "Your opponent asks it about the two ends of each original edge. A low answer means "
        "present, and a high one absent.\n"
        f"**Try it:** {how}, and try to fool them.",
        girth.recovered(example.bench, choices),
    )


def counted(example: Example, choices: Choices) -> Scene:
    scene = retold(
        "So it holds m bits",
        "Any oracle with this promise tells all 2^(m) subgraphs apart, so for some it needs m "
        "bits.\n"
        "How large can m be without short cycles? Erdős's **girth conjecture** says about "
        "n^(1+1/k). That is proved for k = 1, 2, 3 and 5. Where it holds, Thorup–Zwick's size is "
        "nearly the best possible.",
        girth.counted(example.bench, choices),
    )
    return asking(
        scene,
        "Why does the argument need a graph without short cycles?",
        "Otherwise one answer could fit both cases.",
        "If the way round were at most 2k−1 long, the oracle could give that answer with or "
        "without the edge.",
        {
            "Thorup–Zwick does not work on short cycles.": (
                "It works on every graph, and the argument is about any oracle at all."
            ),
            "Such graphs have the most edges.": (
                "A complete graph has more. What would the oracle answer there, with one edge "
                "removed?"
            ),
        },
    )


def recap(_: Example, __: Choices) -> Scene:
    example = bunches.EXAMPLE
    told, part = example.usual, example.oracle.structures[0]
    scene = teach(
        "Sitting 1 in short",
        "**Entries.** Each vertex stores a pivot and a bunch on each of k levels. A bunch is the "
        "first gap of a line, so there are at most about k·n^(1+1/k) entries.\n"
        "**Stretch.** A query reads two vertices' entries. A miss bounds the other end's next "
        "pivot, so a run swaps, and h grows by at most d: 2k−1.\n"
        "**Work.** Clusters fill the bunches in at most about m·n^(1/k).\n"
        "**Limit.** If Erdős is right, the size has little room. The time is another matter.\n"
        "A good place to stop, and to run these by hand in **Practice**.",
        f"All of it in one picture: the {tint('sample', 'sample')}, the {tint('bunch', 'bunch')} "
        f"of {who(told.v)}, and the {tint('walk', 'answer')} for {who(told.u)}.",
        example.on_graph(
            Layer("member", "a bunch", [w for w, _ in part.clusters[0].bunch(told.v)]),
            Layer("sample", "the sample", part.pivots[1].members),
            *result(told),
        ),
    )
    return replace(scene, voice=example.voice)


STEPS = way_round, recovered, counted, recap
