"""The Query page: the answer, each test that led to it, and the proof of its bound."""

import math
from collections.abc import Iterator
from dataclasses import replace

from engine.bunches import BunchOracle, Lookup
from engine.explanation import Answer, Explanation
from engine.far import FarRoute
from engine.notation import added, figures, number, rising, sub
from engine.oracle import Oracle
from engine.pivots import search_from
from stretchscope.scenes import pseudocode
from stretchscope.scenes.common import host, result, whole_graph
from stretchscope.scenes.far import far_scenes, is_table
from stretchscope.scenes.model import Gauge, Layer, Scene, Show, Table, ends, picture, walk
from stretchscope.scenes.proof import proof_scenes
from stretchscope.scenes.questions import estimate_question, membership_question
from stretchscope.scenes.styles import member_role
from stretchscope.scenes.text import Voice, listed, tint, who


def query_show(voice: Voice, oracle: Oracle, told: Explanation) -> Show:
    scenes = [replace(answer_scene(voice, told), question=estimate_question(voice, oracle, told))]
    if collapsed := [tier.name for tier in oracle.tiers if tier.collapsed]:
        note = Table(
            "", [], [[f"No part is built for {listed(collapsed)}: the set did not shrink."]]
        )
        scenes[0] = replace(scenes[0], blocks=[*scenes[0].blocks, note])
    for part, answer in zip(oracle.parts, told.answers, strict=False):
        if isinstance(part, FarRoute):
            lookups = [] if is_table(part.inner.blueprint) else _lookups(voice, part.inner, answer)
            scenes += far_scenes(voice, part, told, lookups)
        elif isinstance(part, BunchOracle):
            scenes += _lookups(voice, part, answer)
    if len(told.answers) > 1 and told.winner is not None and told.u != told.v:
        scenes.append(_smallest(voice, told, told.winner))
    scenes += proof_scenes(voice, oracle, told)
    gauge = [Gauge(told.distance, told.estimate, told.bound)] if told.answers else []
    route = [*told.shortest_path, *told.path]
    for i, scene in enumerate(scenes):
        panel = replace(scene.panels[0], close_up=[*route, *scene.panels[0].close_up])
        scenes[i] = replace(scene, panels=[panel], blocks=[*gauge, *scene.blocks])
    return Show(f"query {oracle.method.name} {told.u} {told.v}", scenes, pick="pair")


def answer_scene(voice: Voice, told: Explanation) -> Scene:
    pair = f"{who(told.u)} to {who(told.v)}"
    d, estimate, bound = map(voice.length, rising(told.distance, told.estimate, told.bound))
    if not told.answers:
        text = f"This oracle answers only between members of S, so it promises nothing for {pair}."
    elif told.distance == math.inf:
        text = f"No path leads from {pair}, and the oracle rightly answers ∞."
    elif told.estimate == math.inf:
        text = f"The oracle finds no route from {pair}, although their {tint('ink', f'distance is {d}')}"
        text += "; this method promises nothing for the pair."
    else:
        text = f"From {pair} the oracle {tint('walk', f'answers {estimate}')}, "
        text += f"and the {tint('ink', f'true distance is {d}')}; "
        if told.bound < math.inf:
            text += f"it promised at most {bound}."
        else:
            text += "this method promises nothing for the pair."
    offers = [offers_table(told)] if len(told.answers) > 1 else []
    return Scene("The answer", text, picture(whole_graph(voice.graph), *result(told)), offers)


def offers_table(told: Explanation) -> Table:
    rows = [
        [
            answer.title,
            number(answer.estimate),
            " ".join(
                [tint("walk", "returned")] * (i == told.winner)
                + ["in the proof"] * (i == told.proof.part)
            ),
        ]
        for i, answer in enumerate(told.answers)
    ]
    return Table("What each part offers", [], rows, [] if told.winner is None else [told.winner])


def _smallest(voice: Voice, told: Explanation, winner: int) -> Scene:
    text = (
        f"The oracle returns the smallest offer, {tint('walk', voice.length(told.estimate))} "
        f"from {told.answers[winner].title}"
    )
    if told.proof.part is not None and told.proof.part != winner:
        prover = told.answers[told.proof.part]
        text += f"; the proof leans on {prover.title}, which offers {voice.length(prover.estimate)}"
    layers = picture(whole_graph(voice.graph), *result(told))
    return Scene("The smallest offer", f"{text}.", layers, [offers_table(told)])


def _lookups(voice: Voice, oracle: BunchOracle, answer: Answer) -> Iterator[Scene]:
    for second, run in enumerate(answer.runs):
        for lookup in run:
            lead = "Again, from the other end: " if second and lookup.level == 0 else ""
            scene = lookup_scene(voice, oracle, lookup)
            yield replace(scene, text=lead + scene.text)


def lookup_scene(voice: Voice, oracle: BunchOracle, lookup: Lookup) -> Scene:
    """The labels u and v trade places on the picture, as they do in the pseudocode."""
    i, a, b, pivot = lookup.level, lookup.a, lookup.b, lookup.pivot
    blueprint, clusters = oracle.blueprint, oracle.clusters[i]
    bunch = f"B{sub(i)}({who(b)})"
    named = tint("sample", f"p{sub(i)}({who(a)}) = {who(pivot)}")
    last = i == blueprint.k - 1
    after = "this run ends with ∞" if last else "u and v swap"
    search = search_from(blueprint.graph, pivot) if pivot >= 0 else None
    if lookup.hit:
        text = (
            f"{named} is in {tint('bunch', bunch)}, so this run returns "
            f"{added([lookup.h, lookup.onward], lookup.estimate)} "
            f"{tint('walk', voice.length(lookup.estimate))}, "
            f"from {who(a)} to the pivot and on to {who(b)}."
        )
    elif search is None:
        text = f"{who(a)} reaches no member of A{sub(i)} in {blueprint.graph_name}, so it has "
        text += f"{tint('missing', 'no pivot')} to test, and {after}."
    else:
        away, limit = map(voice.length, figures(search.h[b], clusters.limit[b]))
        if search.h[b] == math.inf:
            why = f"{blueprint.graph_name} has no path between them"
        elif clusters.limit[b] == 0:
            why = f"{who(b)} is at distance 0 from A{sub(i + 1)}, so that bunch is empty"
        else:
            why = (
                f"in {blueprint.graph_name} it is {away} from "
                f"{who(b)}, and the bunch stops short of "
                f"h{sub(i + 1)}({who(b)}) = {limit}"
            )
        text = f"{named} is {tint('missing', 'not in')} {tint('bunch', bunch)}: {why}; so {after}."
    onward = clusters.path_from(b, pivot)[::-1] if lookup.hit else []
    pivots = [pivot] if pivot >= 0 else []
    layers = picture(
        *host(voice.graph, blueprint),
        replace(walk("to pivot", "way to the pivot", oracle.pivots[i].path_from(a)), moving=True),
        replace(walk("from pivot", "stored way on", onward), moving=True),
        Layer(member_role(i), bunch, [w for w, _ in clusters.bunch(b)]),
        Layer("miss", "not in the bunch", [] if lookup.hit else pivots),
        ends(a, b),
        Layer("pivot", f"p{sub(i)}({who(a)})", pivots, tags=dict.fromkeys(pivots, f"p{sub(i)}")),
        close_up=[*pivots, *onward],
    )
    question = membership_question(voice, oracle, lookup, search) if search else None
    line = "test hit" if lookup.hit else "test fail" if last else "test swap"
    return Scene(
        blueprint.title, text, layers, [pseudocode.query(blueprint, line)], question=question
    )
