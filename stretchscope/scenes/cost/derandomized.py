"""The deterministic oracle against the spread of the random ones."""

from dataclasses import replace

import numpy as np

from engine.build import build
from engine.errors import InputError
from engine.oracle import Oracle
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices, Report
from stretchscope.scenes.choosing import uncounted
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import Bench, roughly, shown
from stretchscope.scenes.model import Prose, Scene, picture
from stretchscope.scenes.text import tint
from stretchscope.setups.study import build_arguments

_SEEDS, _BUDGET = 40, 400_000  # vertices and edges, over all seeds
_STAGE = "No randomness"
_HOW = Prose(
    "Choosing instead of drawing",
    [
        "After Roditty, Thorup and Zwick: choose a set one member at a time. Take the one that "
        "leaves the smallest bunches on average, if the rest were drawn at random.",
        "Some choice is always at least as good as the average, so for that one set's bunches the "
        "average never rises. The chart counts the entries of all sets and parts, and those can "
        "come out above the random mean.",
        "Turn on **Without randomness**, and Construction shows the choices.",
    ],
)


def _costs(oracle: Oracle) -> tuple[int, int]:
    return oracle.size, oracle.total_work


def against_random(bench: Bench, _: Choices) -> Scene:
    settings = replace(bench.settings, graph="", samples={}, deterministic=False)
    try:
        chosen = bench.build(replace(settings, deterministic=True)).oracle
    except InputError as error:
        return shown(_STAGE, str(error), picture(whole_graph(bench.graph)), [], _HOW)
    ours = _costs(chosen)
    arguments, seeds = (
        build_arguments(settings),
        range(min(_SEEDS, max(5, _BUDGET // (bench.graph.n + bench.graph.m)))),
    )

    def spread(report: Report) -> list[tuple[int, int]]:
        costs = []
        for seed in seeds:
            report(seed / len(seeds))
            costs.append(
                _costs(build(bench.graph, **build_arguments(replace(settings, seed=seed))))
            )
        return costs

    sizes, works = np.array(bench.measured(("spread", repr(arguments)), spread)).T
    chart = plots.chart(
        "Measured: each dot is one oracle",
        [
            plots.dots("a random one", sizes, works, "faint", "circle-open", 9),
            plots.dots("their mean", [sizes.mean()], [works.mean()], "ink", "cross", 14),
            plots.dots("deterministic", ours[:1], ours[1:], "sample", "square", 16),
        ],
        plots.axis("entries"),
        plots.axis("work, without that of choosing"),
    )
    text = (
        f"Over {len(seeds)} seeds, random samples give {sizes.min():,} to {sizes.max():,} entries, "
        f"and {roughly(sizes.mean())} on average. The {tint('sample', 'deterministic')} oracle has "
        f"{ours[0]:,} every time, and {int((sizes > ours[0]).sum())} of the seeds gave more."
    )
    return shown(_STAGE, text, [], [chart], *uncounted(chosen), _HOW)
