"""The paper's hierarchy: shrink the set in steps, while the graph grows."""

from dataclasses import replace

from engine import exponents
from engine.parameters import hierarchy_exponents, theorem_1_x0
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure, borrowed
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth
from stretchscope.scenes.cost import tiers as tier_costs
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.model import Layer, Table, ends, picture, walk
from stretchscope.scenes.text import who

PAGE, EXAMPLE = "Hierarchy", DENSE


def tiers(example: Example, choices: Choices) -> Figure:
    all_tiers = example.oracle.tiers
    tier = choices.dial("tier", "Tier", all_tiers, 1, lambda each: str(each.index), "choice")
    before, size = all_tiers[max(tier.index - 1, 0)], len(tier.pivots.members)
    added = tier.keep & ~before.keep
    rows = [
        [each.name, str(len(each.pivots.members)), each.graph_name, str(each.graph.m)]
        for each in all_tiers
    ]
    facts = {
        "tier": tier.index,
        "set": tier.name,
        "size": size,
        "graph": tier.graph_name,
        "m": tier.graph.m,
        "set_before": before.name,
        "size_before": len(before.pivots.members),
        "n": example.graph.n,
    }
    return Figure(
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
        facts,
        [Table("", ["set", "size", "graph", "edges"], rows, [tier.index])],
    )


def first_fit(example: Example, _: Choices) -> Figure:
    overview = hierarchy_show(example.voice, example.oracle, example.usual).scenes[0]
    assert overview.question
    # G is left out, so that the others are large enough to read.
    panels, asked = (
        [replace(panel, caption="") for panel in each.panels[:-1]]
        for each in (overview, overview.question)
    )
    told, [answer], options = example.usual, overview.question.answers, overview.question.options
    facts = {
        "u": who(told.u),
        "v": who(told.v),
        "first_lacks": len(told.missing[0]),
        "second_lacks": len(told.missing[1]),
        "fits": example.oracle.tiers[told.tier].graph_name,
        "hops": len(told.shortest_path) - 1,
    }
    slips = {i: {"early": i < answer, "late": i > answer} for i in range(len(options))}
    return Figure(panels, facts, ask=Ask(asked, answers=[answer], options=options, slips=slips))


def its_tier(example: Example, choices: Choices) -> Figure:
    told, oracle = example.told(choices), example.oracle
    inner = oracle.structures[told.proof.part or 0]
    part, marks = inner.blueprint, []
    facts: dict[str, object] = {"tier": told.tier, "fits": part.graph_name}
    if told.tier:
        before = oracle.tiers[told.tier - 1]
        walks = [dict(claim.walks) for claim in told.proof.claims]
        (x, y), turn = walks[0]["missing"], walks[0]["pivot"]
        facts |= {
            "before": before.graph_name,
            "x": who(x),
            "h_before": before.pivots.h[x],
            "edge": example.graph.weight(x, y),
            "needs_all": told.tier == len(oracle.tiers),
        }
        for here in oracle.tiers[told.tier : told.tier + 1]:
            facts["h"] = here.pivots.h[x]
            marks.append(Layer("rival", here.name, here.pivots.members, named=False))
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
    return Figure(picture(ground, truth(told), *marks, ends(told.u, told.v)), facts)


def equal_cost(example: Example, choices: Choices) -> Figure:
    return borrowed(tier_costs.areas(example.bench, choices))


def closing_in(example: Example, choices: Choices) -> Figure:
    scene = tier_costs.limit(example.bench, choices)
    return borrowed(scene, scene.blocks[-1])


def far_enough(example: Example, choices: Choices) -> Figure:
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
    facts = {"a": str(a), "x0": f"{x0:.3f}", "time": f"{exponents.near_part(3, x0):.3f}"}
    return Figure([], facts, charts=[chart])


def enough(example: Example, choices: Choices) -> Figure:
    return borrowed(tier_costs.enough(example.bench, choices))
