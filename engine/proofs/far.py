"""The arguments about spanners: Theorems 2, 3 and 5 to 8, and Wulff-Nilsen's."""

from engine.claims import Claim, Sum, Walk, term
from engine.far import FarRoute
from engine.graph import Graph
from engine.pivots import search_from
from engine.proofs.common import Pair, Proof, concluded
from engine.proofs.near import climb, missing_edge
from engine.structure import Structure


def by_far_route(oracle: Structure, pair: Pair) -> Proof:
    """A path that the last subgraph breaks has both ends close to the last set."""
    far, recipe, last, d = oracle.far, oracle.plan.recipe, oracle.tiers[-1], pair.d
    assert far and recipe
    hu, hv = (term(f"h({pair.name(end)})", far.pivots.h[end]) for end in (pair.u, pair.v))
    ways: tuple[Walk, ...] = tuple(("pivot", far.pivots.path_from(x)) for x in (pair.u, pair.v))
    claims = missing_edge(oracle, *pair.missing[-1][0], last, None)
    if recipe.additive:  # the theorems for unweighted graphs
        near, slack = 1, 1
        reason = (
            "Both x and y are thus within 1 of the set, and u and v reach them "
            "along the rest of the path, of length d − 1."
        )
        claims.append(Claim(hu + hv, "≤", d + 1, reason, ways))
    else:
        near, slack = 2, 0
        reason = (
            "The same goes for y. So u reaches the set within d, by turning off the path at x, "
            "and so does v, at y (Lemma 4)."
        )
        claims.append(Claim(hu + hv, "≤", 2 * d, reason, ways))

    alpha, beta = recipe.spanner_stretch
    pu, pv = far.pivots_of(pair.u, pair.v)
    across, way = _measured(far.inner.blueprint.graph, "dₕ(p(u), p(v))", pu, pv)
    if recipe.shortcuts:
        direct, direct_way = _measured(far.inner.blueprint.graph, "dₕ(u, v)", pair.u, pair.v)
        claims += [
            Claim(direct, "≤", alpha * d + beta, "H is a spanner.", (("spanner", direct_way),)),
            Claim(
                across,
                "≤",
                hu + direct + hv,
                "The shortcuts join u and v to their pivots in H without any stretch.",
                (("spanner", way), *_shortcuts(far, pair)),
            ),
        ]
        factor, constant = near + alpha, slack + beta
    else:
        reason = "Without shortcuts, H may stretch all of the way from p(u) by u and v to p(v)."
        claims.append(Claim(across, "≤", alpha * (hu + d + hv), reason, (("spanner", way),)))
        factor, constant = alpha * (near + 1), 0

    lookup, stretch = across, 2 * recipe.far_k - 1
    if stretch > 1:
        lookup = term("far(p(u), p(v))", far.inner.distance(pu, pv))
        reason = f"{far.inner.title} has stretch {stretch} between members of its set (Lemma 11)."
        crossing = far.crossing(pair.u, pair.v)
        claims.append(Claim(lookup, "≤", stretch * across, reason, (("spanner", crossing),)))
    reached = (near + stretch * factor) * d + (slack + stretch * constant)
    walk = far.path(pair.u, pair.v)
    reason = "The far route's three legs add up, by the lines above."
    claims.append(Claim(hu + lookup + hv, "≤", reached, reason, (("walk", walk),)))
    case = f"No shortest path lies in {last.graph_name}, so the far route must meet the bound."
    return concluded(oracle, pair, case, len(oracle.parts) - 1, claims, reached)


def in_near_additive_spanner(oracle: Structure, pair: Pair) -> Proof:
    spanner, [part] = oracle.plan.near_additive, oracle.structures
    assert spanner
    direct, way = _measured(part.blueprint.graph, "dₕ", pair.u, pair.v)
    reason = "H is a near-additive spanner: dₕ ≤ α·d + β."
    first = Claim(direct, "≤", spanner.alpha * pair.d + spanner.beta, reason, (("spanner", way),))
    claims, reached = climb(part, pair, direct)
    case = "The oracle sees only H, so its stretch multiplies the spanner's."
    return concluded(oracle, pair, case, 0, [first, *claims], reached)


def _measured(graph: Graph, symbol: str, u: int, v: int) -> tuple[Sum, list[int]]:
    search = search_from(graph, v)
    return term(symbol, search.h[u]), search.path_from(u)


def _shortcuts(far: FarRoute, pair: Pair) -> list[Walk]:
    ends = zip((pair.u, pair.v), far.pivots_of(pair.u, pair.v), strict=True)
    return [("shortcut", (end, pivot)) for end, pivot in ends if end != pivot]
