"""One cluster: whole, and growing vertex by vertex."""

from collections.abc import Sequence

import numpy as np

from engine.clusters import Clusters
from engine.notation import figures, number, sub
from engine.pivots import Pivots
from stretchscope.scenes.model import Layer, Scene, picture, walk
from stretchscope.scenes.styles import set_role
from stretchscope.scenes.text import Voice, tint, vertices, who

_GROWTH_STEPS = 40

Members = Sequence[tuple[int, float, int]]


def typical_centre(clusters: Clusters) -> int:
    """One whose cluster is large enough to watch, and small enough to follow."""
    sizes = clusters.cluster_sizes[clusters.centres]
    return int(clusters.centres[np.abs(np.log((sizes + 0.01) / 14)).argmin()])


def cluster_layers(centre: int, members: Members) -> list[Layer]:
    tags = (
        {v: f"({number(distance)})" for v, distance, _ in members[1:]} if len(members) < 20 else {}
    )
    inside = [v for v, _, _ in members]
    return [
        Layer("tree", "shortest-path tree", links=[(v, parent) for v, _, parent in members[1:]]),
        Layer(
            "member",
            f"C({who(centre)})" + " (distance)" * bool(tags),
            inside,
            tags=tags,
            named=len(members) < 20,
        ),
        Layer("end", "its centre", [centre]),
    ]


def rival_layer(rivals: Pivots | None, level: int) -> Layer:
    return Layer(
        set_role(level + 1), f"A{sub(level + 1)}", rivals.members if rivals else (), named=False
    )


def growth(
    voice: Voice,
    ground: Sequence[Layer],
    clusters: Clusters,
    rivals: Pivots | None,
    level: int,
    centre: int,
    stage: str,
) -> list[Scene]:
    members, above = clusters.cluster(centre), f"A{sub(level + 1)}"
    region = [v for v, _, _ in members]
    scenes = []
    for settled, (v, distance, parent) in enumerate(members[:_GROWTH_STEPS], start=1):
        away, limit = figures(distance, clusters.limit[v])
        if clusters.limit[v] < np.inf:
            why = f"less than its {voice.length(limit)} to {tint('sample', above)}"
        else:
            why = f"and reaches no member of {above}" if rivals else "and no set above limits it"
        if v == centre:
            text = f"The search starts at {who(v)}, which is 0 from itself, {why}."
        else:
            by = "" if parent == centre else f" by way of {who(parent)}"
            text = (
                f"{who(v)} {tint('bunch', 'joins')}: it is {voice.length(away)} from "
                f"{who(centre)}{by}, {why}."
            )
        layers = picture(
            *ground,
            walk("to pivot", f"its way to {above}", rivals.path_from(v) if rivals else ()),
            *cluster_layers(centre, members[:settled]),
            Layer("tree", links=[] if v == centre else [(parent, v)], moving=True),
            rival_layer(rivals, level),
            Layer(set_role(level + 1), "", rivals.path_from(v)[-1:] if rivals else ()),
            Layer("hit", "just settled", [v]),
            close_up=region[:_GROWTH_STEPS],
        )
        scenes.append(Scene(stage, text, layers))
    if not members:
        return scenes

    skipped = max(0, len(members) - _GROWTH_STEPS)
    text = f"After {skipped:,} more, the" if skipped else "The"
    text += f" cluster of {who(centre)} ends with {tint('bunch', vertices(len(members)))}: "
    if clusters.limit[centre] < np.inf:
        text += f"every other vertex is at least as near to {above} as to {who(centre)}."
    else:
        text += "all that it can reach."
    layers = picture(
        *ground, *cluster_layers(centre, members), rival_layer(rivals, level), close_up=region
    )
    return [*scenes, Scene(stage, text, layers)]
