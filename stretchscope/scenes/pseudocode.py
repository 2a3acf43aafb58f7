"""The pseudocode beside the picture. Each line has a key, by which a step points at it."""

import re

from engine.oracle import Oracle
from engine.parameters import Recipe
from engine.steps import Blueprint
from stretchscope.scenes.model import Code

Lines = dict[str, str]

_HIERARCHY = {
    "plan": "choose x₀ ≤ x₁ ≤ … ≤ xₜ",
    "loop": "for i = 0 … t:",
    "sample": "  «sample:Sᵢ» ← n^(1−xᵢ) random vertices of Sᵢ₋₁",
    "pivots": "  find each vertex's «sample:pivot» in Sᵢ",
    "subgraph": "  «kept:Gₛᵢ» ← edges with ℓ < h at either end",
    "first part": "  if i = 0: build ADO(Gₛ₀, k)",
    "later part": "  else: build ADOₚ(Gₛᵢ, k−1, Sᵢ₋₁)",
}
_ONE_LEVEL = {
    "plan": "choose x₀ and k′",
    "sample": "«sample:S» ← n^(1−x₀) random vertices",
    "pivots": "find each vertex's «sample:pivot» in S",
    "subgraph": "«kept:Gₛ» ← edges with ℓ < h at either end",
    "first part": "build ADO(Gₛ, k)",
}
_NEAR_ADDITIVE = {
    "plan": "κ ← max(2, ⌈1/ε⌉)",
    "scaffold": "build ADO(G, κ)",
    "spanner": "«kept:H» ← its cluster trees and pivot forests",
    "first part": "build ADO(H, k)",
}
_WEIGHTED_SPANNER = {
    "start": "every vertex is a «bunch:cluster»; k′−1 times:",
    "sample": "  «sample:keep» each with probability n^(−1/k′)",
    "each": "  each vertex of a dropped cluster:",
    "join": "    joins the nearest kept one,",
    "nearer": "    and «kept:links» to each nearer cluster;",
    "retire": "    or links to all, and retires",
    "finish": "each vertex links to the clusters left",
}
_UNWEIGHTED_SPANNER = {
    "start": "C₀ ← single vertices; for i = 1 … k′:",
    "sample": "  «sample:keep» each «bunch:cluster» with chance n^(−1/k′)",
    "each": "  each vertex of a dropped cluster:",
    "join": "    1: joins a kept one beside it, or",
    "retire": "    2: «kept:links» to all beside it, and retires",
    "opposite": "3: link Cᵢ to Cⱼ where i + j = k′−1",
    "consecutive": "4: link Cᵢ to Cᵢ₋₁ where i ≥ k′/2",
}
_FAR_ROUTE = {
    "pivots": "look up «sample:p(u)» and «sample:p(v)»",
    "crossing": "far ← their stored «kept:distance in H»",
    "sum": "return «walk:h(u) + far + h(v)»",
}


def _code(title: str, lines: Lines, *keys: str) -> Code:
    return Code(title, list(lines.values()), [i for i, key in enumerate(lines) if key in keys])


def _fixed(oracle: Oracle) -> str:
    return f"← the fixed set, or one {'chosen' if oracle.plan.deterministic else 'drawn'} to fit"


def _greedily(oracle: Oracle, lines: Lines) -> Lines:
    if not oracle.plan.deterministic:
        return lines
    return {
        key: line.replace("random vertices of Sᵢ₋₁", "greedy picks, Sᵢ₊₁ first").replace(
            "random vertices", "greedy picks"
        )
        for key, line in lines.items()
    }


def construction(oracle: Oracle, *keys: str) -> Code:
    recipe = oracle.plan.recipe
    if not oracle.has_bunches:
        lines = {"plan": "choose k"}
        if oracle.samples:
            lines["sample"] = f"choose «sample:{', '.join(oracle.samples)}»"
        lines["first part"] = f"build {', '.join(part.title for part in oracle.parts)}"
        return _code(oracle.method.title, lines | {"done": "return what was built"}, *keys)
    if oracle.tiers[1:]:
        lines = dict(_HIERARCHY)
    elif oracle.tiers:
        lines = dict(_ONE_LEVEL)
    elif oracle.plan.near_additive:
        lines = dict(_NEAR_ADDITIVE)
    else:
        lines = {"plan": "choose k"}
        if "S" in oracle.samples:
            lines["sample"] = "«sample:S» ← the given set, or √n random vertices"
        lines["first part"] = f"build {oracle.parts[0].title}"
    if not oracle.sets_by_formula:
        lines["plan"] = "take the sets that are fixed"
        lines["sample"] = re.sub("←.*", _fixed(oracle), lines["sample"])
    if recipe:
        last = "Sₜ" if recipe.shortcuts else "S"
        kind = "(k′, k′−1)" if recipe.additive_spanner else "(2k′−1)"
        lines["spanner"] = f"«kept:H» ← a {kind}-spanner of G"
        lines["pivots kept"] = (
            "add each «sample:shortcut» (u, p(u)) to H" if recipe.shortcuts else "store each pivot"
        )
        lines["far part"] = (
            f"build ADOₚ′(H, k″, {last})" if recipe.far_k > 1 else f"tabulate dₕ on {last} × {last}"
        )
    elif oracle.tiers and oracle.structures[-1].blueprint.key == "G":
        lines["last part"] = "build ADOₚ(G, k−1, Sₜ)"
    lines["done"] = "return what was built"
    return _code(oracle.method.title, _greedily(oracle, lines), *keys)


def line_of(blueprint: Blueprint) -> str:
    """The line of `construction` that builds a part."""
    if blueprint.scaffold:
        return "scaffold"
    usual = "later part" if blueprint.key and blueprint.base_name != "V" else "first part"
    return {"G": "last part", "H": "far part"}.get(blueprint.key, usual)


def spanner(recipe: Recipe, key: str, deterministic: bool = False) -> Code:
    lines = _UNWEIGHTED_SPANNER if recipe.additive_spanner else _WEIGHTED_SPANNER
    if deterministic:
        lines = lines | {"sample": "  in round i, «sample:keep» n^(1−i/k′) greedy picks"}
    return _code(f"Spanner with k′ = {recipe.spanner_k}", lines, key)


def far_route(key: str) -> Code:
    return _code("Far route", _FAR_ROUTE, key)


def bunches(oracle: Oracle, blueprint: Blueprint, key: str) -> Code:
    lines = {
        "begin": f"«sample:A₀» ← {blueprint.base_name}",
        "sample": f"«sample:Aᵢ» ← |A₀|^(1−i/{blueprint.k}) random vertices of Aᵢ₋₁",
        "pivots": "«sample:pᵢ(v)» ← the nearest in Aᵢ, at distance hᵢ(v)",
        "centres": "for each w in Aᵢ but not in Aᵢ₊₁:",
        "grow": "  «bunch:C(w)» ← all v with d(w, v) < hᵢ₊₁(v)",
        "store": "  put w in «bunch:Bᵢ(v)» for each v in C(w)"
        + (" ∩ S" if blueprint.members_only else ""),
    }
    if f"{blueprint.key}.A".lstrip(".") in {name.rstrip("0123456789") for name in oracle.given}:
        lines["sample"] = f"«sample:Aᵢ» {_fixed(oracle)}"
    if blueprint.k == 1:
        del lines["sample"]
    return _code(blueprint.title, _greedily(oracle, lines), *key.split())


def query(blueprint: Blueprint, key: str) -> Code:
    lines = {
        "loop": f"for i = 0 … {blueprint.k - 1}:",
        "test": "  if «sample:pᵢ(u)» is in «bunch:Bᵢ(v)»:",
        "hit": "    return «walk:hᵢ(u) + d(pᵢ(u), v)»",
        "swap": "  swap u and v",
        "fail": "return ∞",
    }
    return _code(f"Query in {blueprint.title}", lines, *key.split())
