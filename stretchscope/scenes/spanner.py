"""A spanner's construction: its clusters round by round, and the edges that each rule adds."""

from dataclasses import replace

import numpy as np

from engine.notation import number, sub
from engine.oracle import Oracle
from engine.steps import CentresSampled, Clustering, EdgesAdded, PivotsKept, SpannerFinished
from stretchscope.scenes import choosing, pseudocode
from stretchscope.scenes.common import host, pivot_tip, whole_graph
from stretchscope.scenes.model import Code, Layer, Scene, forest, picture, walk
from stretchscope.scenes.text import Voice, count, tint, who

_STAGE = "The spanner H"
_RULES = {
    "join": "Each vertex of a dropped cluster joins the nearest kept cluster beside it",
    "nearer": "A joiner also links to each cluster nearer than the one it joined (ties go by edge number)",
    "retire": "A dropped vertex with no kept cluster beside it links to each cluster that is, and retires",
    "finish": "Last, each vertex links to each cluster beside it that it has not dealt with yet",
    "opposite": "Rule 3 links each cluster of C{other} to each one of C{round} beside it",
    "consecutive": "Rule 4 links each cluster of C{other} to each one of C{round} beside it",
    "forest": "H takes every vertex's way to its pivot in A{round}",
    "trees": "H takes the shortest-path trees of the clusters of A{round}",
}


class SpannerNarrator:
    """Follows the steps in order, since each picture shows all the edges added before it."""

    def __init__(self, voice: Voice, oracle: Oracle, focus: int | None) -> None:
        self.voice, self.oracle, self.focus = voice, oracle, focus
        self.edges = np.zeros(voice.graph.m, dtype=np.bool_)

    def tell(self, step: CentresSampled | EdgesAdded | SpannerFinished | PivotsKept) -> list[Scene]:
        match step:
            case CentresSampled():
                return self._sampled(step)
            case EdgesAdded():
                return self._added(step)
            case SpannerFinished():
                return [self._finished(step)]
            case PivotsKept():
                return [self._shortcuts(step)]

    def _sampled(self, step: CentresSampled) -> list[Scene]:
        centres = step.clustering.centres
        if not len(centres):
            return []
        kept = tint("sample", f"{len(step.kept):,} of {count(len(centres), 'cluster')}")
        if step.chance == 0:
            text = f"Round {step.round} is the last, and keeps no cluster."
        elif step.given:
            text = f"Round {step.round} keeps {kept}, as given."
        elif step.record:
            text = f"Round {step.round} keeps {kept}, chosen greedily so that few edges are needed."
        else:
            start = "starts from single vertices, and " if step.round == 1 else ""
            text = f"Round {step.round} {start}keeps each cluster with probability {step.chance:.2f}: {kept}."
        dropped = np.setdiff1d(centres, step.kept)
        layers = picture(
            *self._so_far(step.clustering),
            Layer("miss", "dropped centre", dropped, named=len(dropped) < 6),
            Layer("sample", "kept centre", step.kept, named=len(step.kept) < 12),
        )
        scene = Scene(_STAGE, text, layers, [self._code("sample")])
        ground = self._so_far(step.clustering)
        return [choosing.with_choices(scene, step.record, ground, choosing.BY_CLUSTER)]

    def _added(self, step: EdgesAdded) -> list[Scene]:
        if not len(step.edges):
            return []  # a rule that adds nothing new changes no edge of the picture
        graph = self.voice.graph
        clustered = step.rule not in ("forest", "trees")
        under = self._so_far(step.clustering if clustered else None)
        self.edges = self.edges.copy()
        self.edges[step.edges] = True
        mine = np.flatnonzero(step.by == (-1 if self.focus is None else self.focus))
        example = mine[0] if len(mine) else len(step.edges) // 2
        v = int(step.by[example])
        other = int(graph.edges[step.edges[example]].sum()) - v
        rule = _RULES[step.rule].format(round=sub(step.round), other=sub(step.other_round))
        if step.rule == "finish" and step.round == 0:
            rule = "With k′ = 1 nothing may be stretched, so H takes all of G (raise k for a sparser one)"
        text = (
            f"{rule}: {tint('kept', count(len(step.edges), 'new edge'))}, such as "
            f"{who(v)}–{who(other)}, for {int(self.edges.sum()):,} in all."
        )
        new = np.zeros(graph.m, dtype=np.bool_)
        new[step.edges] = True
        layers = picture(
            *under,
            Layer("added" if len(step.edges) < 120 else "kept", "added now", edges=new),
            Layer(
                "sample",
                "centre",
                step.clustering.centres if clustered and step.round else (),
                named=False,
            ),
            Layer("end", "", [v, other]),
        )
        return [Scene(_STAGE, text, layers, [self._code(step.rule)])]

    def _finished(self, step: SpannerFinished) -> Scene:
        plan, graph = self.oracle.plan, self.voice.graph
        if plan.near_additive:
            alpha, beta = plan.near_additive.alpha, plan.near_additive.beta
        else:
            assert plan.recipe
            alpha, beta = plan.recipe.spanner_stretch
        bound = (f"{number(alpha)}·d" if alpha != 1 else "d") + (
            f" + {number(beta)}" if beta else ""
        )
        kept = tint("kept", f"{int(step.kept.sum()):,} of {count(graph.m, 'edge')}")
        text = f"The spanner H has {kept}, and a pair at distance d in G is at most {bound} apart in H."
        layers = picture(
            Layer("dropped", "left out", edges=~step.kept),
            Layer("kept", "edge of H", edges=step.kept),
        )
        return Scene(_STAGE, text, layers, [pseudocode.construction(self.oracle, "spanner")])

    def _shortcuts(self, step: PivotsKept) -> Scene:
        tier, pivots = step.tier, step.tier.pivots
        reached = np.where(np.isfinite(pivots.h), pivots.h, -1)
        v = (
            self.focus
            if self.focus is not None and reached[self.focus] > 0
            else int(reached.argmax())
        )
        pivot = int(pivots.pivot[v])
        example = f"{who(v)} to {who(pivot)}, {self.voice.length(pivots.h[v])}"
        if step.blueprint.shortcuts:
            text = (
                f"Every vertex stores its pivot in {tier.name}, and "
                f"H gains a {tint('sample', 'shortcut')} "
                f"to it of exactly their distance in G: from {example}."
            )
            way = walk("taken shortcut", "", [v, pivot] if v != pivot else [])
        else:
            text = f"Every vertex stores its {tint('sample', 'pivot')} and the distance to it, "
            text += f"as from {example}; H gains nothing."
            way = walk("to pivot", "way to the pivot", pivots.path_from(v))
        edges, *cuts = host(self.voice.graph, step.blueprint)
        layers = picture(
            edges,
            *(replace(layer, role="new shortcut") for layer in cuts),
            way,
            Layer("sample", tier.name, pivots.members),
            Layer("end", "", [v]),
            tip=pivot_tip(pivots, tier.name),
        )
        stage = "Shortcuts" if step.blueprint.shortcuts else "Pivots"
        return Scene(stage, text, layers, [pseudocode.construction(self.oracle, "pivots kept")])

    def _so_far(self, clustering: Clustering | None) -> list[Layer]:
        layers = [whole_graph(self.voice.graph), Layer("subgraph", "in H so far", edges=self.edges)]
        if clustering and (clustering.parent >= 0).any():
            layers.append(forest("cluster", "cluster", clustering.parent))
        return layers

    def _code(self, line: str) -> Code:
        if recipe := self.oracle.plan.recipe:
            return pseudocode.spanner(recipe, line, self.oracle.plan.deterministic)
        return pseudocode.construction(self.oracle, "spanner")
