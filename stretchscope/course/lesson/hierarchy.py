"""The paper's hierarchy: shrink the set in steps, while the graph grows."""

from collections.abc import Sequence
from dataclasses import replace

from engine.budget import Budget
from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.figure import Ask, Figure
from stretchscope.course.lesson.sizes import power_of_ten, set_sizes
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth
from stretchscope.scenes.cost.budget import VERTICES, buildable, game, prices
from stretchscope.scenes.cost.trials import MOST_BUILT
from stretchscope.scenes.hierarchy import hierarchy_show
from stretchscope.scenes.model import Layer, Table, ends, picture, walk
from stretchscope.scenes.text import listed, who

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


def _best(n: int) -> Sequence[int]:
    return min(prices(n, 3).best, key=Budget(n, 3).work)


def second_set(_: Example, __: Choices) -> Figure:
    n = 10**6
    (one, two, *_rest), work = prices(n, 3).best, Budget(n, 3).work
    facts = {"one": f"{work(one):.1f}", "two": f"{work(two):.1f}", "large": two[0], "small": two[1]}
    return Figure([], facts, game=game(3, (n, *one), [n], most_sets=2))


def more_sets(_: Example, __: Choices) -> Figure:
    first = {len(_best(n)): n for n in reversed(VERTICES)}
    counts = sorted(first)
    facts = {
        "counts": listed([*map(str, counts)]),
        "ns": listed([power_of_ten(first[count]) for count in counts]),
    }
    played, ask = (
        game(3, (VERTICES[0], *_best(VERTICES[0]))),
        Ask(kind="number", answers=counts[-1:]),
    )
    return Figure([], {**facts, "most": counts[-1]}, game=played, ask=ask)


def pays(_: Example, __: Choices) -> Figure:
    n = 10**6
    two, three, four = map(Budget(n, 3).work, prices(n, 3).best[1:4])
    facts = {"gain": f"{two - three:.1f}", "loss": f"{four - three:.1f}"}
    return Figure([], facts, game=game(3, (n, *prices(n, 3).best[1]), [n], most_sets=4))


def build_it(_: Example, choices: Choices) -> Figure:
    small = [n for n in VERTICES if n <= MOST_BUILT]
    played = game(3, (MOST_BUILT, *prices(MOST_BUILT, 3).best[0]), small, most_sets=3)
    return Figure([], {"free": choices.free}, game=buildable(choices, played))


def pattern(_: Example, choices: Choices) -> Figure:
    digits = choices.dial("digits", "n", (6, 9, 12, 15, 18), 2, lambda each: f"10^({each})")
    budget, sizes = Budget(10**digits, 3), _best(10**digits)
    roots = plots.dots(
        "the square root of the set before",
        range(1, len(sizes)),
        [size**0.5 for size in sizes[:-1]],
        "ink",
        "diamond",
    )
    facts = {
        "digits": digits,
        "count": len(sizes),
        "bill": round(budget.work(sizes)),
        "classic": round(budget.classic),
    }
    return Figure([], facts, charts=[set_sizes("Predicted: the best sizes", sizes, roots)])
