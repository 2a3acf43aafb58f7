"""One use of pivots and bunches: routers with small tables pass a packet on."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import permutations

from engine.pivots import search_from
from engine.routing import Hop, Routing
from stretchscope.course.lesson.example import BY_HAND, Example
from stretchscope.course.lesson.figure import Ask, Facts, Figure
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.common import truth
from stretchscope.scenes.model import Layer, Panel, Table, ends, walk
from stretchscope.scenes.text import listed, tint, who

PAGE = "Bunches"
EXAMPLE = BY_HAND.changed(u="Ash", v="Fir")  # its three hops are the three cases of the rule
_OWN_PAIR = "Yew", "Elm"


@cache
def _routing(example: Example) -> Routing:
    return Routing(example.oracle.structures[0])


@cache
def _most_hops(example: Example) -> int:
    pairs = permutations(range(example.graph.n), 2)
    return max(len(_routing(example).route(u, v)) for u, v in pairs)


def _sample(example: Example) -> Layer:
    return Layer("sample", "S", _routing(example).pivots.members)


def _walked(hops: Sequence[Hop]) -> Layer:
    return Layer("walk", "the packet's walk" if hops else "", links=[hop[:2] for hop in hops])


def _table(routing: Routing, x: int) -> Table:
    table, members = routing.table(x), routing.pivots.members
    to = [tint("sample" if v in members else "bunch", who(v)) for v in table]
    return Table(f"{who(x)}'s table", ["to", *to], [["via", *map(who, table.values())]])


def _address_line(routing: Routing, v: int) -> str:
    _, pivot, hop = routing.address(v)
    onward = "" if pivot == v else f", from there via {who(hop)}"
    return f"Address: {who(v)}, pivot {tint('sample', who(pivot))}{onward}"


def _at_router(example: Example, x: int, v: int, *layers: Layer) -> list[Panel]:
    marks = Layer("end", "", [x, v], tags={v: "v"})
    [panel] = example.on_graph(*layers, _sample(example), marks)
    return [replace(panel, title=_address_line(_routing(example), v))]


def _slips(example: Example, hop: Hop, v: int) -> dict[int, Facts]:
    """What may have led to each wrong neighbour."""
    routing, graph, x = _routing(example), example.graph, hop.at
    address, d = routing.address(v), search_from(graph, v).h
    neighbours = [a + b - x for a, b in graph.edges.tolist() if x in (a, b)]
    return {
        y: {
            "neighbour": True,
            "shortest": graph.weight(x, y) + d[y] == d[x],
            "pivotward": y == routing.table(x).get(address.pivot),
            "early": y == address.hop and x != address.pivot,
        }
        for y in neighbours
        if y != hop.to
    }


def _hop(example: Example, hops: Sequence[Hop], place: int) -> Figure:
    hop, v, before = hops[place], hops[-1].to, _walked(hops[:place])
    facts = {
        "asking": True,
        "u": who(hops[0].at),
        "v": who(v),
        "x": who(hop.at),
        "next": who(hop.to),
        "pivot": who(_routing(example).address(v).pivot),
        "listed": hop.case == "listed",
        "home": hop.case == "at pivot",
        "arrived": hop.to == v,
        **dict.fromkeys(("neighbour", "shortest", "pivotward", "early"), False),
        **_lengths(example, hops),
    }
    taken = replace(_walked([hop]), moving=True)
    asking = _at_router(example, hop.at, v, before)
    return Figure(
        _at_router(example, hop.at, v, replace(before, legend=""), taken),
        facts,
        [_table(_routing(example), hop.at)],
        ask=Ask(asking, kind="vertex", answers=[hop.to], slips=_slips(example, hop, v)),
    )


def _lengths(example: Example, hops: Sequence[Hop]) -> Facts:
    return {
        "length": sum(example.graph.weight(hop.at, hop.to) for hop in hops),
        "d": search_from(example.graph, hops[0].at).h[hops[-1].to],
    }


def tables(example: Example, choices: Choices) -> Figure:
    routing = _routing(example)
    [x] = choices.vertices("vertex", example.graph.n, [example.graph.index("Fig")])
    near = [v for v in routing.table(x) if v not in routing.pivots.members]
    panels = example.on_graph(
        walk("to pivot", "first hops", *{(x, hop) for hop in routing.table(x).values()}),
        _sample(example),
        Layer("member", f"has {who(x)} in its bunch" if near else "", near),
        Layer("end", "", [x]),
    )
    facts = {"x": who(x), "near": listed([*map(who, near)])}
    return Figure(panels, facts, [_table(routing, x)])


def packet(example: Example, _: Choices) -> dict[str, Figure]:
    hops = _routing(example).route(example.usual.u, example.usual.v)
    names = "packet", "at-the-pivot", "listed"
    return {name: _hop(example, hops, place) for place, name in enumerate(names)}


def own_packet(example: Example, choices: Choices) -> Figure:
    """An open question takes the clicks, so the dial's first place, for the ends, asks none."""
    graph = example.graph
    u, v = choices.pair(graph.n, (graph.index(_OWN_PAIR[0]), graph.index(_OWN_PAIR[1])))
    places = range(_most_hops(example) + 1)  # the same for all pairs, as the site needs
    place = choices.dial("hop", "Predict", places, 0, lambda i: str(i or "Ends"), "choice")
    hops = _routing(example).route(u, v)
    if 1 <= place <= len(hops):
        return _hop(example, hops, place - 1)
    facts = {"u": who(u), "v": who(v), "asking": False, "arrived": place > 0}
    route = (_walked(hops), truth(example.oracle.explain(u, v))) if place else ()
    return Figure(
        example.on_graph(*route, _sample(example), ends(u, v)), {**facts, **_lengths(example, hops)}
    )


def within_three(example: Example, _: Choices) -> dict[str, Figure]:
    routing, told = _routing(example), example.usual
    u, v, d = told.u, told.v, told.distance
    hops, h = routing.route(u, v), routing.pivots.h[v]
    turn = [hop.case for hop in hops].index("at pivot")
    facts = {"u": who(u), "v": who(v), "h": h, "bound": 3 * d}
    facts |= _lengths(example, hops)
    marks = _sample(example), ends(u, v)
    home = walk("to pivot", "v to its pivot", routing.pivots.path_from(v))
    bunch = Layer("member", "B(v)", [w for w, _ in routing.near.bunch(v)])
    return {
        "within-three": Figure(example.on_graph(_walked(hops[turn + 1 :]), bunch, *marks), facts),
        "unlisted": Figure(
            example.on_graph(home, truth(told), bunch, *marks),
            facts,
            ask=Ask(example.on_graph(*marks)),
        ),
        "detour": Figure(
            example.on_graph(replace(_walked(hops), moving=True), truth(told), *marks), facts
        ),
    }


def table_sizes(example: Example, _: Choices) -> Figure:
    n = example.graph.n
    sizes = [len(_routing(example).table(x)) for x in range(n)]
    tags = {x: f"({size})" for x, size in enumerate(sizes)}
    counted = Layer("vertex", "(entries in its table)", range(n), tags=tags)
    facts = {"least": min(sizes), "most": max(sizes), "full": n - 1}
    return Figure(example.on_graph(counted, _sample(example)), facts)
