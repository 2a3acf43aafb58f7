"""The paper's hierarchy: shrink the set in steps, while the graph grows."""

from dataclasses import replace

from engine import exponents
from engine.notation import number
from engine.parameters import hierarchy_exponents, theorem_1_x0
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, retold, teach, with_question
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth
from stretchscope.scenes.cost import tiers as tier_costs
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.model import Layer, Scene, Table, ends, picture, walk
from stretchscope.scenes.text import count, tint, who

TITLE, PAGE, EXAMPLE = "The hierarchy", "Hierarchy", DENSE


def tiers(example: Example, choices: Choices) -> Scene:
    all_tiers = example.oracle.tiers
    tier = choices.dial("tier", "Tier", all_tiers, 1, lambda each: str(each.index), "choice")
    before, size = all_tiers[max(tier.index - 1, 0)], len(tier.pivots.members)
    added = tier.keep & ~before.keep
    starts = (
        f"{len(before.pivots.members)} of {before.name}" if tier.index else f"all {example.graph.n}"
    )
    rows = [
        [each.name, str(len(each.pivots.members)), each.graph_name, str(each.graph.m)]
        for each in all_tiers
    ]
    return teach(
        "Shrink the set in steps",
        "Call our set S₀. The far oracle was slow because it searched all of G. So search only a "
        "little more than before: draw a random sample S₁ of S₀. That is again a random set, so "
        "its graph Gₛ₁ has up to about n²/|S₁| edges.\n"
        "Build the parameterized oracle on that graph, from S₀. The members of S₁ have no edge "
        "there, so the others do the searching.\n"
        "Repeat with S₂ inside S₁, and so on. This is the paper's **hierarchy**. Each set with "
        "its graph is a **tier**.\n"
        "**Try it:** go through the tiers.",
        f"{tint('sample', f'{tier.name} has {size} members')}, and {tier.graph_name} has "
        f"{tint('kept', count(tier.graph.m, 'edge'))}. The oracle on it starts from "
        f"{'the ' * bool(tier.index)}{starts}.",
        picture(
            Layer(
                "subgraph" if tier.index else "kept",
                f"edge of {before.graph_name}",
                edges=before.keep,
            ),
            Layer("kept", "edge that this tier adds", edges=added),
            Layer("pivot", before.name, before.pivots.members if tier.index else (), named=False),
            Layer("sample", tier.name, tier.pivots.members),
        ),
        Table("", ["set", "size", "graph", "edges"], rows, [tier.index]),
    )


def first_fit(example: Example, _: Choices) -> Scene:
    overview = hierarchy_show(example.voice, example.oracle, example.usual).scenes[0]
    assert overview.question
    # G is left out, so that the others are large enough to read.
    panels, asked = (
        [replace(panel, caption="") for panel in each.panels[:-1]]
        for each in (overview, overview.question)
    )
    scene = teach(
        "Every path fits somewhere",
        "Follow one shortest path up the hierarchy. Edges are only ever added, so there is a "
        "first graph in which the path is whole, if only G itself.\n"
        "The path is whole where a kept edge runs along every one of its steps.",
        overview.text,
        panels,
    )
    [answer], options = overview.question.answers, overview.question.options
    hints = {
        i: "Look along the band there: a step has no edge."
        if i < answer
        else "It is whole there, but also earlier."
        for i in range(len(options))
    }
    return with_question(scene, replace(overview.question, panels=asked, remarks=hints))


def its_tier(example: Example, choices: Choices) -> Scene:
    told, oracle = example.told(choices), example.oracle
    inner = oracle.structures[told.proof.part or 0]
    part, marks = inner.blueprint, []
    text = f"The path is whole in {part.graph_name}, so the ordinary oracle there sees the true distance."
    if told.tier:
        before = oracle.tiers[told.tier - 1]
        walks = [dict(claim.walks) for claim in told.proof.claims]
        (x, y), turn = walks[0]["missing"], walks[0]["pivot"]
        chain = f"{number(before.pivots.h[x])} ≤ {number(example.graph.weight(x, y))}"
        for here in oracle.tiers[told.tier : told.tier + 1]:
            chain += f" < {number(here.pivots.h[x])}"
            marks.append(Layer("rival", here.name, here.pivots.members, named=False))
        text = (
            f"This path {tint('missing', 'breaks')} in {before.graph_name}, and is whole in "
            f"{part.graph_name}. At x = {who(x)}, the chain reads {chain}."
        )
        marks = [
            Layer("missing", f"dropped by {before.graph_name}", links=[(x, y)]),
            walk("to pivot", f"the turn to {before.name}", turn),
            Layer("pivot", before.name, before.pivots.members, named=False),
            *marks,
            Layer("vertex", "", [x], tags={x: "x"}),
        ]
    ground = (
        Layer("subgraph", f"edge of {part.graph_name}", edges=part.kept)
        if part.kept is not None
        else example.on_graph()[0].layers[0]
    )
    return teach(
        "That tier answers for it",
        "Say that the path breaks in Gₛ₁ and is whole in Gₛ₂. The oracle on Gₛ₂ sees the true d, "
        "and starts from S₁. It needs an end within d of S₁, along edges that it has.\n"
        "Take an edge of the path that Gₛ₁ drops and Gₛ₂ keeps. By their two rules, at one of "
        "its ends x:\n"
        "x to S₁ ≤ that edge < x to S₂.\n"
        "The first half lets an end turn off at x and reach S₁ within d. The second says that "
        "the turn is nearer to x than S₂ is, and such near pairs survive in Gₛ₂.\n"
        "So k−1 levels are enough, as before. Every tier works alike.\n"
        "**Try it:** click two vertices.",
        text,
        picture(ground, truth(told), *marks, ends(told.u, told.v)),
    )


def equal_cost(example: Example, choices: Choices) -> Scene:
    return retold(
        "The same bound for every tier",
        "A tier's work is its edges times the searches that see each one: an area.\n"
        "Each tier starts from a smaller set than the one before, so it can afford more edges. "
        "The next set is made just as small as that allows.\n"
        "So the first set is large and thins the graph, and the last is small enough to serve "
        "all of G, in grey. The two jobs have gone to different sets.\n"
        "The bounds are for the worst graph, and leave out a factor for the levels. So the "
        "measured boxes are taller, and as the tiers' graphs are far sparser than they may be, "
        "G's stands out.",
        tier_costs.areas(example.bench, choices),
    )


def closing_in(example: Example, choices: Choices) -> Scene:
    scene = tier_costs.limit(example.bench, choices)
    return retold(
        "Diminishing returns",
        "Write |Sᵢ| = n^(1−xᵢ), and take k = 3. Tier i has up to n²/|Sᵢ| = n^(1+xᵢ) edges. Its "
        "oracle has 2 levels, so it sees each edge √|Sᵢ₋₁| times. Its exponent is 1 + xᵢ + (1−xᵢ₋₁)/2.\n"
        "That must be the same on every tier. So if xᵢ₋₁ has risen by some step, the square root "
        "saves half of that step, and xᵢ can rise by that half. For any k, it is 1/(k−1) of the "
        "step.\n"
        "Steps that keep halving close in on a limit, x∞. Tier 0 costs 1 + x₀ + 1/3. Equating "
        "that with 1 + x₁ + (1−x₀)/2 makes the first step x₁ − x₀ = (x₀ − 1/3)/2, and all of them "
        "add up to twice that. So x∞ = 2·x₀ − 1/3.",
        scene,
        scene.blocks[-1],
    )


def far_enough(example: Example, choices: Choices) -> Scene:
    a = choices.dial("a", "m", (1.5, 1.6, 1.7, 1.8, 1.9), 4, lambda a: f"n^({a})")
    x0, n = theorem_1_x0(3, a), 10**9
    xs = hierarchy_exponents(n, 3, x0)
    places = [*range(len(xs))]
    chart = plots.chart(
        "Predicted: the edges that each tier can afford",
        [
            plots.curve(
                "tier i: n^(1+xᵢ)", places, map(exponents.subgraph, xs), "kept", dot="circle"
            ),
            plots.curve("all of G: m", [0, len(xs) - 0.7], [a, a], "ink", "dot"),
        ],
        plots.axis("tier i", tickvals=places, zeroline=False),
        plots.axis("exponent of n"),
    )
    return teach(
        "The limit reaches G",
        "Why is that limit far enough? Because we choose where it lies.\n"
        "A tier can afford n^(1+xᵢ) edges, so in the limit it can afford n^(1+x∞). Make that m = "
        "n^(a): the last oracle can then search all of G, for the price of a tier.\n"
        "So we want x∞ = a − 1. With x∞ = 2·x₀ − 1/3, that takes x₀ = a/2 − 1/3. Every tier then "
        "costs 1 + x₀ + 1/3 = 1 + a/2, which is below 2 whenever a is.\n"
        "**Try it:** move m.",
        f"With m = n^({a}), start at x₀ = {x0:.3f}. The {tint('kept', 'tiers')} climb towards m, "
        f"and each costs n^({exponents.near_part(3, x0):.3f}).",
        [],
        charts=[chart],
    )


def enough(example: Example, choices: Choices) -> Scene:
    scene = retold(
        "log log n tiers are enough",
        "A gap g in the exponent makes the set n^(g) times too large. Since n^(1/log₂ n) is "
        "exactly 2, a gap of 1/log₂ n costs only a factor of 2.\n"
        "The gap starts below 1 and halves on each tier. To divide it by log₂ n takes log₂ log₂ "
        "n halvings: at most five, for a billion vertices. The bars are for our own graph's x₀.\n"
        "**Try it:** change n.",
        tier_costs.enough(example.bench, choices),
    )
    return asking(
        scene,
        "Why stop after about log log n tiers?",
        "By then the set is within twice its limit.",
        "Further tiers would each cost as much again, and all of them together could not halve "
        "the set.",
        {
            "By then the last set has a single vertex.": "The sets approach n^(1−x∞), which can be large.",
            "By then every path is whole in the last graph.": (
                "Some paths need G itself. Watch the gap to the limit instead."
            ),
        },
    )


STEPS = tiers, first_fit, its_tier, equal_cost, closing_in, far_enough, enough
