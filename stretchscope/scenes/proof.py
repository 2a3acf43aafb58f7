"""The proof for one pair, a line at a time."""

from dataclasses import replace

from engine.claims import Claim
from engine.explanation import Explanation
from engine.oracle import Oracle
from engine.structure import bunches_of
from stretchscope.scenes.common import host, result, truth, whole_graph
from stretchscope.scenes.model import Code, Layer, Scene, ends, picture, walk
from stretchscope.scenes.text import Voice, tint

_STAGE = "Why the bound holds"
_WALKS = {
    "pivot": ("to pivot", "way to a pivot"),
    "along": ("to pivot", "way to a pivot"),
    "missing": ("missing", "dropped edge"),
    "edge": ("edge", "kept edge"),
    "walk": ("walk", "this part's walk"),
    "spanner": ("in spanner", "way through H"),
    "shortcut": ("taken shortcut", "shortcut"),
}


def proof_scenes(voice: Voice, oracle: Oracle, told: Explanation) -> list[Scene]:
    proof, graph = told.proof, voice.graph
    if proof.part is None:
        return [Scene("The guarantee", proof.case, picture(whole_graph(graph), *result(told)))]
    inner, pair = bunches_of(oracle.parts[proof.part]), ends(told.u, told.v)
    ground = host(graph, inner.blueprint) if inner else [whole_graph(graph)]
    lines = [f"{_checked(claim)} {claim.symbols}\n{claim.numbers}" for claim in proof.claims]
    chain = Code("The chain, with this pair's numbers", lines, kind="proof")
    broken = told.missing[told.tier - 1] if told.tier else ()
    before = oracle.tiers[told.tier - 1].graph_name if broken else ""
    missing = Layer("missing", f"missing from {before}", links=broken)
    scenes = [Scene(_STAGE, proof.case, picture(*ground, truth(told), missing, pair), [chain])]
    for i, claim in enumerate(proof.claims):
        layers = [*_walks(claim), truth(told), pair] if claim.walks else result(told)
        text = f"{claim.reason}\n{claim.symbols}, here {claim.numbers} {_checked(claim)}"
        seen = [v for _, vertices in claim.walks for v in vertices]
        under = ground if claim.walks else [whole_graph(graph)]
        scenes.append(
            Scene(
                _STAGE, text, picture(*under, *layers, close_up=seen), [replace(chain, current=[i])]
            )
        )
    return scenes


def _checked(claim: Claim) -> str:
    return "✓" if claim.holds else tint("missing", "✗ false")


def _walks(claim: Claim) -> list[Layer]:
    layers = []
    for kind, vertices in claim.walks:
        layers.append(walk(*_WALKS[kind], vertices))
        if kind in ("pivot", "shortcut"):
            layers.append(Layer("sample", "pivot", vertices[-1:]))
        elif kind == "along" and all(other != "missing" for other, _ in claim.walks):
            layers.append(Layer("vertex", "", vertices[-1:], tags={vertices[-1]: "x"}))
        elif kind in ("missing", "edge"):
            layers.append(
                Layer("vertex", "", vertices, tags=dict(zip(vertices, "xy", strict=True)))
            )
    return layers
