"""The Construction page: one scene for each step of the engine."""

from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatchmethod
from unicodedata import normalize

import numpy as np

from engine.notation import sub
from engine.oracle import Oracle
from engine.pivots import Pivots, search_from
from engine.steps import (
    Blueprint,
    CentresSampled,
    Choosing,
    ClustersGrown,
    EdgesAdded,
    PartBegun,
    PivotsFound,
    PivotsKept,
    Planned,
    Sampled,
    SpannerFinished,
    Step,
    TierFormed,
)
from stretchscope.scenes import choosing, pseudocode
from stretchscope.scenes.cluster import cluster_layers, growth, rival_layer, typical_centre
from stretchscope.scenes.common import host, pivot_tip, whole_graph
from stretchscope.scenes.far import is_table, table_scene
from stretchscope.scenes.hierarchy import collapse_sentence
from stretchscope.scenes.model import Block, Code, Layer, Scene, Show, Table, forest, picture, walk
from stretchscope.scenes.plan import plan_sentence, plan_tables, spanner_plan
from stretchscope.scenes.questions import pivot_question
from stretchscope.scenes.spanner import SpannerNarrator
from stretchscope.scenes.styles import set_role
from stretchscope.scenes.subgraph import edge_by_edge, subgraph_layers, subgraph_sentence
from stretchscope.scenes.text import Voice, count, listed, tint, vertices, who


def construction_show(
    voice: Voice, oracle: Oracle, steps: Sequence[Step], focus: int | None = None
) -> Show:
    """`focus` is the vertex to use as the example, wherever it can be one."""
    narrator = _Narrator(voice, oracle, focus)
    counted = "without choosing the sets" if oracle.plan.deterministic else "by the textbook"
    scenes, stored, work, scanned = [], 0, 0, 0
    for step in [*steps, None]:
        if step:
            stored, work, scanned = stored + step.stored, work + step.work, scanned + step.scanned
        rows = [
            [f"**work**, {counted}", f"**{work:,}**"],
            ["arcs scanned, skipping useless ones", f"{scanned:,}"],
            ["entries stored", f"{stored:,}"],
        ]
        for scene in narrator.tell(step) if step else [narrator.finish()]:
            blocks = [*scene.blocks, Table("So far", [], rows, kind="counts")]
            finer = [
                replace(inner, blocks=[*inner.blocks, blocks[-1]] if inner.blocks else blocks)
                for inner in scene.finer
            ]
            scenes.append(replace(scene, blocks=blocks, finer=finer))
    return Show(f"construction {oracle.method.name} {oracle.plan.k}", scenes, pick="vertex")


class _Narrator:
    def __init__(self, voice: Voice, oracle: Oracle, focus: int | None) -> None:
        self.voice, self.oracle, self.focus = voice, oracle, focus
        self.graph = voice.graph
        self.spanner = SpannerNarrator(voice, oracle, focus)

    @singledispatchmethod
    def tell(self, step: Step) -> list[Scene]:
        """For a kind of step that has no scene of its own."""
        text = (
            f"This step does work {step.work:,} and stores "
            f"{count(step.stored, 'entry', 'entries')}. It has no picture of its own."
        )
        code = pseudocode.construction(self.oracle)
        return [Scene(step.stage.name, text, picture(whole_graph(self.graph)), [code])]

    @tell.register
    def _plan(self, step: Planned) -> list[Scene]:
        blocks: list[Block] = [
            pseudocode.construction(self.oracle, "plan"),
            *plan_tables(self.oracle),
        ]
        layers = picture(whole_graph(self.graph))
        scenes = [Scene("Plan", plan_sentence(self.oracle), layers, blocks)]
        if spanner := spanner_plan(self.oracle):
            scenes.insert(0, Scene("Plan", spanner[0], layers, [*spanner[1], blocks[0]]))
        return scenes

    @tell.register
    def _sample(self, step: Sampled) -> list[Scene]:
        stage, ground, code = self._setting(step.blueprint, step.name, "sample")
        # The sets Sᵢ are chosen smallest first, so the set before did not limit the choice.
        freely = step.how == "greedy" and not step.blueprint
        everyone = len(step.pool) == self.graph.n
        pool = f"all {self.graph.n:,}" if everyone else f"the {len(step.pool):,} of the set before"
        how = {
            "given": "fixed beforehand",
            "fitted": "drawn to hold the later sets that are fixed,",
            "random": "drawn at random",
            "greedy": choosing.how_chosen(step.record) if step.record else "",
        }[step.how]
        how = how.rstrip(",") if freely and not everyone else f"{how} among {pool}"
        text = (
            f"{tint('sample', step.name)} is {vertices(len(step.members))}, {how}: "
            f"{listed([who(v) for v in step.members])}."
        )
        # An oracle's set is named after its level. The sets S are drawn as a first sample is.
        level = int(normalize("NFKC", step.name[1:])) if step.blueprint else 1
        pool_shown = () if everyone else step.pool
        before = Layer(set_role(level - 1), "the set before", pool_shown, named=False)
        layers = picture(*ground, before, Layer(set_role(level), step.name, step.members))
        lists = choosing.BY_EDGE
        if step.blueprint:
            owner = (
                f"member of {step.blueprint.base_name}" if step.blueprint.members_only else "vertex"
            )
            lists = choosing.by_distance(owner, "V" if everyone else "the set before")
            ground = [*ground, before]
        scene = Scene(stage, text, layers, [code])
        return [choosing.with_choices(scene, step.record, ground, lists)]

    @tell.register
    def _pause(self, step: Choosing) -> list[Scene]:
        return []

    @tell.register
    def _pivots(self, step: PivotsFound) -> list[Scene]:
        pivots = step.pivots
        if (
            step.blueprint
            and step.index == 0
            and (step.blueprint.base_name == "V" or is_table(step.blueprint))
        ):
            return []  # h₀ is 0 wherever it is needed
        stage, ground, code = self._setting(step.blueprint, step.name, "pivots")
        v, stranded = self._example(pivots), np.flatnonzero(np.isinf(pivots.h))
        if pivots.pivot[v] < 0:
            example = f"{who(v)} can reach none"
        elif pivots.pivot[v] == v:
            example = f"{who(v)} is its own"
        else:
            example = f"for {who(v)} that is {who(pivots.pivot[v])}, {self.voice.length(pivots.h[v])} away"
        text = f"Each vertex finds its {tint('sample', 'pivot')}, the nearest member of {step.name}"
        text += (
            f" within {step.blueprint.graph_name}"
            if step.blueprint and step.blueprint.kept is not None
            else ""
        )
        text += f": {example}"
        if len(stranded) and pivots.pivot[v] >= 0:
            text += f", while {tint('missing', vertices(len(stranded)))} can reach none"
        role = set_role(step.index) if step.blueprint and step.index else "sample"
        marks = Layer(role, step.name, pivots.members), Layer("end", "", [v])
        layers = picture(
            *ground,
            forest("region", "", pivots.parent),
            forest("forest", "a pivot's region", pivots.parent),
            walk("to pivot", f"from {who(v)} to its pivot", pivots.path_from(v)),
            Layer("miss", "no pivot", stranded, named=False),
            *marks,
            tip=pivot_tip(pivots, step.name),
        )
        search = search_from(step.blueprint.graph if step.blueprint else self.graph, v)
        question = pivot_question(self.voice, ground, pivots, step.name, search)
        if question:
            [panel] = question.panels
            asked = [
                replace(each, role=role) if each.role == "sample" else each for each in panel.layers
            ]
            question = replace(question, panels=[replace(panel, layers=asked)])
        return [Scene(stage, f"{text}.", layers, [code], question=question)]

    @tell.register
    def _tier(self, step: TierFormed) -> list[Scene]:
        tier = step.tier
        stage, _, code = self._setting(None, tier.name, "sample" if tier.collapsed else "subgraph")
        layers = picture(*subgraph_layers(tier), tip=pivot_tip(tier.pivots, tier.name))
        if tier.collapsed:
            return [Scene(stage, collapse_sentence(self.oracle, tier), layers, [code])]
        v = self._example(tier.pivots)
        finer = edge_by_edge(self.voice, tier, v, stage)
        text = subgraph_sentence(self.voice, tier)
        # Near the threshold, and on either side of it from one level to the next.
        question = finer[len(finer) // 2 - tier.index % 2].question if finer else None
        return [Scene(stage, text, layers, [code], finer, f"Test the edges at {who(v)}", question)]

    @tell.register
    def _part(self, step: PartBegun) -> list[Scene]:
        blueprint = step.blueprint
        if is_table(blueprint):
            return []
        where = f"{tint('kept', blueprint.graph_name) if blueprint.kept is not None else 'G'}"
        text = f"{blueprint.title} is an oracle of {count(blueprint.k, 'level')} on the "
        text += f"{count(blueprint.graph.m, 'edge')} of {where}; "
        if blueprint.scaffold:
            text += "only its trees will be kept, as the edges of the spanner."
        elif blueprint.members_only:
            text += f"it will keep only the bunches of {tint('sample', blueprint.base_name)}, its first set."
        elif len(step.base) == self.graph.n:
            text += "its first set A₀ is all of V, so everyone starts at distance h₀ = 0 from it."
        else:
            text += (
                f"it saves work by starting from {tint('sample', f'A₀ = {blueprint.base_name}')}, "
                f"{vertices(len(step.base))} instead of {self.graph.n:,}."
            )
        base = Layer(
            "sample", f"A₀ = {blueprint.base_name}", () if blueprint.base_name == "V" else step.base
        )
        ground = host(self.graph, blueprint)
        ground[0] = ground[0] if blueprint.kept is None else replace(ground[0], role="kept")
        code = pseudocode.construction(self.oracle, pseudocode.line_of(blueprint))
        return [Scene(blueprint.title, text, picture(*ground, base), [code])]

    @tell.register
    def _clusters(self, step: ClustersGrown) -> list[Scene]:
        clusters, i = step.clusters, step.index
        if is_table(step.blueprint):
            return [table_scene(self.voice, self.oracle, step)]
        stage, ground, code = self._setting(step.blueprint, "", "grow store")
        here, above = f"A{sub(i)}", f"A{sub(i + 1)}"
        if not len(clusters.centres):
            text = f"{above} is all of {here}, so level {i} has no clusters to grow."
            return [Scene(stage, text, picture(*ground, rival_layer(step.rivals, i)), [code])]
        chosen = self.focus is not None and self.focus in clusters.centres
        centre = self.focus if self.focus is not None and chosen else typical_centre(clusters)
        members = clusters.cluster(centre)
        if step.rivals:
            rule = (
                f"Each member of {here} outside {tint('sample', above)} grows a "
                f"{tint('bunch', 'cluster')} of the vertices that are nearer to it than to {above}"
            )
        else:
            rule = (
                f"{here} is the last set, so the {tint('bunch', 'cluster')} of each member is "
                f"all that it can reach in {step.blueprint.graph_name}"
            )
        text = (
            f"{rule}: {who(centre)} gathers {len(members):,}, and the level has "
            f"{clusters.entry.nnz:,} in {count(len(clusters.centres), 'cluster')}."
        )
        layers = picture(
            *ground,
            Layer("centres", "other centres", clusters.centres, named=False),
            *cluster_layers(centre, members),
            rival_layer(step.rivals, i),
            tip=pivot_tip(step.rivals, above) if step.rivals else None,
            close_up=[v for v, _, _ in members],
        )
        finer = growth(self.voice, ground, clusters, step.rivals, i, centre, stage)
        return [Scene(stage, text, layers, [code], finer, f"Watch C({who(centre)}) grow")]

    @tell.register
    def _spanner(
        self, step: CentresSampled | EdgesAdded | SpannerFinished | PivotsKept
    ) -> list[Scene]:
        return self.spanner.tell(step)

    def finish(self) -> Scene:
        oracle, n = self.oracle, self.graph.n
        table = n * (n - 1) // 2
        text = (
            f"Done: the oracle stores {count(oracle.size, 'entry', 'entries')}, against {table:,} "
            f"for a table of all pairs"
        )
        if oracle.plan.k == 1 and oracle.method.every_pair and oracle.has_bunches:
            text += (
                "; with k = 1 it is itself a table, which holds each connected pair at both ends."
            )
        else:
            text += "; so here the table is the smaller." if table < oracle.size else "."
        sizes = Table(
            "Entries by part", [], [[part.title, f"{part.size:,}"] for part in oracle.parts]
        )
        blocks: list[Block] = [
            pseudocode.construction(oracle, "done"),
            *[sizes] * (len(oracle.parts) > 1),
        ]
        return Scene("Done", text, picture(whole_graph(self.graph)), blocks)

    def _setting(
        self, blueprint: Blueprint | None, name: str, line: str
    ) -> tuple[str, list[Layer], Code]:
        """The stage, the graph underneath, and the pseudocode."""
        if blueprint:
            return (
                blueprint.title,
                host(self.graph, blueprint),
                pseudocode.bunches(self.oracle, blueprint, line),
            )
        stage = f"{name} and G{sub(name)}" if self.oracle.tiers else f"The set {name}"
        return stage, [whole_graph(self.graph)], pseudocode.construction(self.oracle, line)

    def _example(self, pivots: Pivots) -> int:
        """The focus, or a vertex that is fairly far from its pivot."""
        if self.focus is not None:
            return self.focus
        reached = np.flatnonzero(np.isfinite(pivots.h))
        return int(reached[pivots.h[reached].argsort(kind="stable")[len(reached) * 4 // 5]])
