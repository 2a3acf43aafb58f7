"""The Cost page: why an oracle is small, and why the paper's are built faster."""

from collections.abc import Callable, Sequence
from functools import partial

from engine.errors import DoesNotApply
from stretchscope.scenes.choices import Choices, SceneMaker, Slowly, Values, at_once, scene_of
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import (
    balance,
    budget,
    clusters,
    derandomized,
    girth,
    one_set,
    race,
    size,
    spanner,
    tiers,
)
from stretchscope.scenes.cost.bench import Bench
from stretchscope.scenes.model import Scene, Show, picture

TOPICS: dict[str, Sequence[Callable[[Bench, Choices], Scene]]] = {
    "Size": (size.line, size.draws, size.levels, size.short_edges, size.edges, size.entries),
    "Clusters": (clusters.two_searches, clusters.closed, clusters.double_count, clusters.total),
    "Budget": (budget.play,),
    "Hierarchy": (one_set.measured, one_set.predicted, tiers.areas, tiers.limit, tiers.enough),
    "Spanner": (spanner.account, spanner.trade),
    "Balance": (balance.by_x0, balance.by_density, balance.measured),
    "Race": (race.here, race.three_counts, race.larger),
    "Why not smaller": (girth.way_round, girth.recovered, girth.counted),
    "No randomness": (derandomized.against_random,),
}


def _if_it_applies(step: SceneMaker, bench: Bench, values: Values, slowly: Slowly) -> Scene:
    try:
        return scene_of(step, values, slowly=slowly)
    except DoesNotApply as reason:
        return Scene("Does not apply", str(reason), picture(whole_graph(bench.graph)))


def cost_show(topic: str, bench: Bench, values: Values, slowly: Slowly = at_once) -> Show:
    scenes = [_if_it_applies(partial(step, bench), bench, values, slowly) for step in TOPICS[topic]]
    titles = ["", *TOPICS, ""]
    place = titles.index(topic)
    return Show(
        f"cost {topic}", scenes, "vertex", before=titles[place - 1], after=titles[place + 1]
    )
