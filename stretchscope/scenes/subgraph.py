"""Gₛ: which edges stay, and why."""

from engine.notation import figures
from engine.steps import Tier
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.model import Layer, Scene, Tip, picture, walk
from stretchscope.scenes.questions import edge_question
from stretchscope.scenes.text import Voice, count, tint, who

_EDGES_IN_DETAIL = 5  # of each outcome


def subgraph_layers(tier: Tier) -> list[Layer]:
    h, rule = [tier.pivots.h], "max({0a}, {0b}), the distances from its ends to " + tier.name
    return [
        Layer("dropped", "dropped", edges=~tier.keep, tip=Tip(f"dropped: {{w}} ≥ {rule}", h)),
        Layer(
            "kept",
            f"edge of {tier.graph_name}",
            edges=tier.keep,
            tip=Tip(f"kept: {{w}} < {rule}", h),
        ),
        Layer("sample", tier.name, tier.pivots.members),
    ]


def subgraph_sentence(voice: Voice, tier: Tier) -> str:
    kept = tint("kept", f"{tier.graph.m:,} of {count(voice.graph.m, 'edge')}")
    return (
        f"{tier.graph_name} keeps {kept}: those shorter than the way from one of their ends to "
        f"{tint('sample', tier.name)}, whose own members are thus cut off from everything."
    )


def edge_by_edge(voice: Voice, tier: Tier, x: int, stage: str) -> list[Scene]:
    """The rule at one vertex: its heaviest edges that stay, and its lightest that go."""
    graph, pivots = voice.graph, tier.pivots
    arcs = graph.neighbours(x)
    stays = [arc for arc in arcs if tier.keep[graph.edge_numbers(x, arc[0])]]
    goes = [arc for arc in arcs if not tier.keep[graph.edge_numbers(x, arc[0])]]
    scenes = []
    for y, weight in sorted(
        stays[-_EDGES_IN_DETAIL:] + goes[:_EDGES_IN_DETAIL], key=lambda arc: arc[1]
    ):
        kept = (y, weight) in stays
        length, hx, hy = map(voice.length, figures(weight, pivots.h[x], pivots.h[y]))
        ways = f"{who(x)} is {hx} from {tint('sample', tier.name)} and {who(y)} is {hy} from it"
        verdict = (
            f"is shorter than the larger of the two, so it {tint('kept', 'stays')}"
            if kept
            else f"is shorter than neither, so it {tint('missing', 'is dropped')}"
        )
        layers = picture(
            whole_graph(graph),
            walk("to pivot", "way to the pivot", pivots.path_from(x), pivots.path_from(y)),
            walk("edge", "kept", [x, y]) if kept else walk("missing", "dropped", [x, y]),
            Layer("sample", tier.name, pivots.members),
            Layer("end", "the edge's ends", [x, y]),
            close_up=[y, *pivots.path_from(x), *pivots.path_from(y)],
        )
        text = f"{ways}; their edge, of length {length}, {verdict}."
        scenes.append(Scene(stage, text, layers, question=edge_question(voice, tier, x, y)))
    return scenes
