"""The hierarchy and one last oracle: the whole construction, its balance, and the race."""

import math
from dataclasses import replace

from engine.notation import number
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, retold, teach
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import result, truth
from stretchscope.scenes.cost import balance, race
from stretchscope.scenes.model import Gauge, Layer, Scene, Table, ends, picture, walk
from stretchscope.scenes.text import tint, who

TITLE, PAGE, EXAMPLE = "Theorem 1", "Query", DENSE


def ask_them_all(example: Example, choices: Choices) -> Scene:
    on = choices.dial(
        "last", "The last oracle", (False, True), 0, lambda x: "on" if x else "off", "choice"
    )
    told, last = example.told(choices), example.oracle.tiers[-1]
    offers = told.answers if on else told.answers[:-1]
    best = min(offers, key=lambda each: each.estimate)
    outcome = f"the smallest offer is {tint('walk', number(best.estimate))}"
    if best.estimate == math.inf:
        outcome = f"{tint('missing', 'no tier knows any route')}"
    elif best.estimate > told.bound:
        outcome += f", which {tint('missing', 'breaks the promise')}"
    rows = [
        [
            f"on {inner.blueprint.graph_name}, from {inner.blueprint.base_name.replace('V', 'everyone')}",
            number(each.estimate),
        ]
        for inner, each in zip(example.oracle.structures, offers, strict=False)
    ]
    return teach(
        "Ask them all",
        "A query cannot know where its path first fits. So it asks every tier, and returns the "
        "smallest offer; each is a real walk.\n"
        f"A path may break even in the last graph. Then its ends are within d of {last.name}, so "
        "add a last oracle on G, from that small set. That completes the construction of "
        "**Theorem 1**.\n"
        "**Try it:** with it off, hunt for a pair that gets ∞. A square is a good start.",
        f"From {who(told.u)} to {who(told.v)}, {'with' if on else 'without'} the last oracle, "
        f"{outcome}.",
        picture(
            Layer("subgraph", f"edge of {last.graph_name}", edges=last.keep),
            walk("walk", "the walk returned", best.path),
            truth(told),
            Layer("sample", last.name, last.pivots.members, named=False),
            ends(told.u, told.v),
        ),
        Gauge(told.distance, best.estimate, told.bound),
        Table("", [], rows),
    )


def choosing_x0(example: Example, choices: Choices) -> Scene:
    choices.pinned |= {"a", "k", "n"}
    scene = balance.by_x0(replace(example.bench, imagined=1.9), choices)
    return teach(
        "The one choice left",
        "The first set decides all the others: |S₀| = n^(1−x₀). A large x₀ makes every tier "
        "slow. A small one leaves the last set too large for G.\n"
        "The lowest point is the x₀ of the last chapter, whose limit just reaches m. The last "
        "set then has |S| = n²/m members.\n"
        "For k = 3 the last oracle then takes m·√|S| = n·√m, and every tier as much. That is "
        "Theorem 1's time. It is below n² exactly when m is.\n"
        "**Try it:** move x₀.",
        scene.text,
        [],
        charts=scene.charts[:1],
    )


def below_the_square(example: Example, choices: Choices) -> Scene:
    return retold(
        "Below n² whenever m is",
        "Now let the density vary. Thorup–Zwick crosses n² first, and one set later. The "
        "hierarchy reaches n² only when the graph itself has n² edges.\n"
        "For k = 3, 4 and 5, no earlier construction did that.\n"
        "The flat part on the left is for sparse graphs. A tier that starts from S stores "
        "about n·|S|^(1/(k−1)) entries, which is within Thorup–Zwick's n^(1+1/k) only up to |S| = "
        "n^(1−1/k). So the bound on Gₛ₀ cannot go below n^(1+1/k) edges. For a sparser G, "
        "Thorup–Zwick's bound is the better.\n"
        "**Try it:** move m and k.",
        balance.by_density(replace(example.bench, imagined=1.9), choices),
    )


def here(example: Example, choices: Choices) -> Scene:
    return retold(
        "The race",
        "Those were bounds. Now count the work on our graph.\n"
        "Theorem 1 saves most of the clusters' work, in purple. But each set costs 3m: a search of "
        "G for its pivots, in solid blue, and a pass to form its subgraph, in green. On so small "
        "a graph that eats more than the gain.\n"
        "The first set alone pays that once, and beats both. Further tiers pay only as n grows, when "
        "a lower exponent outweighs their price.\n"
        "**Try it:** go through its stages.",
        race.here(example.bench, choices),
    )


def larger(example: Example, choices: Choices) -> Scene:
    choices.pinned.add("lengths")
    scene = retold(
        "Catching up",
        "The number of sets grows only like log log n, while the saving on clusters grows like a "
        "power of n. So on larger dense graphs the share falls. At these sizes, the first set "
        "alone still does less work than all of the paper's sets.\n"
        "This is work as the textbook counts it. A program can skip some looks, and the last "
        "chapter shows what that does to the race.",
        race.larger(example.bench, choices),
    )
    return asking(
        scene,
        "On which graph is Theorem 1's bound no better than Thorup–Zwick's?",
        "A road map, with about three edges at each vertex.",
        "The gain comes from searching fewer edges. Up to m = n^(1+1/k), none is sure to be "
        "dropped.",
        {
            "A large one in which most pairs are joined.": "That is where Gₛ drops the most edges.",
            "On no graph: it is always better.": (
                "Its saving comes from dropping edges, and it pays for several sets. What if "
                "there is little to drop?"
            ),
        },
    )


def recap(example: Example, _: Choices) -> Scene:
    told, tiers = example.usual, example.oracle.tiers
    tier, before = tiers[told.tier], tiers[told.tier - 1]
    return teach(
        "Sitting 2 in short",
        "**Gₛ** keeps the edges shorter than h, about n²/|S| at most. A path that it breaks has "
        "both ends within d of S.\n"
        "**From S**, such a pair needs only k−1 levels, and few searches.\n"
        "**One set** cannot be both large and small. In the **hierarchy** the sets shrink as the "
        "graphs grow, at equal cost, and log log n tiers come within a factor of 2 of the "
        "limit.\n"
        "**Theorem 1** adds a last oracle on G, and stays below n² whenever m does.",
        f"All of it in one picture: this path {tint('missing', 'breaks')} in {before.graph_name} "
        f"and fits in {tint('kept', tier.graph_name)}, whose oracle starts from "
        f"{tint('sample', before.name)}.",
        picture(
            Layer("subgraph", f"edge of {tier.graph_name}", edges=tier.keep),
            *result(told)[1:],
            Layer("missing", f"missing from {before.graph_name}", links=told.missing[before.index]),
            Layer("sample", before.name, before.pivots.members),
        ),
    )


STEPS = ask_them_all, choosing_x0, below_the_square, here, larger, recap
