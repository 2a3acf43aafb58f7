"""The pseudocode beside the picture. Each line has a key, by which a step points at it."""

from engine.oracle import Oracle
from engine.steps import Part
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


def _code(title: str, lines: Lines, *keys: str) -> Code:
    return Code(title, list(lines.values()), [i for i, key in enumerate(lines) if key in keys])


def construction(oracle: Oracle, *keys: str) -> Code:
    if oracle.levels:
        lines = dict(_HIERARCHY)
        if oracle.parts[-1].part.key == "G":
            lines["last part"] = "build ADOₚ(G, k−1, Sₜ)"
    else:
        lines = {"plan": "choose k"}
        if "S" in oracle.samples:
            lines["sample"] = "«sample:S» ← the given set, or √n random vertices"
        lines["first part"] = f"build {oracle.parts[0].title}"
    return _code(oracle.method.title, lines | {"done": "return what was built"}, *keys)


def bunches(part: Part, key: str) -> Code:
    lines = {
        "begin": f"«sample:A₀» ← {part.base_name}",
        "sample": f"«sample:Aᵢ» ← |A₀|^(1−i/{part.k}) random vertices of Aᵢ₋₁",
        "pivots": "«sample:pᵢ(v)» ← the nearest in Aᵢ, at distance hᵢ(v)",
        "centres": "for each w in Aᵢ but not in Aᵢ₊₁:",
        "grow": "  «bunch:C(w)» ← all v with d(w, v) < hᵢ₊₁(v)",
        "store": "  put w in «bunch:Bᵢ(v)» for each v in C(w)"
        + (" ∩ S" if part.members_only else ""),
    }
    if part.k == 1:
        del lines["sample"]
    return _code(part.title, lines, *key.split())


def query(part: Part, key: str) -> Code:
    lines = {
        "loop": f"for i = 0 … {part.k - 1}:",
        "test": "  if «sample:pᵢ(u)» is in «bunch:Bᵢ(v)»:",
        "hit": "    return «walk:hᵢ(u) + d(pᵢ(u), v)»",
        "swap": "  swap u and v",
        "fail": "return ∞",
    }
    return _code(f"Query in {part.title}", lines, *key.split())
