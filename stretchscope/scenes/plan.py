"""The opening of a construction: its parameters, and where they come from."""

from engine.exponents import near_part
from engine.notation import number, sub
from engine.oracle import Oracle
from engine.parameters import density
from stretchscope.scenes.choosing import uncounted
from stretchscope.scenes.model import Table
from stretchscope.scenes.text import count, listed, tint, vertices


def plan_sentence(oracle: Oracle) -> str:
    graph, plan = oracle.graph, oracle.plan
    size = f"G has {vertices(graph.n)} and {count(graph.m, 'edge')}"
    if not plan.xs:
        return (
            f"{size}; with k = {plan.k}, the aim is to store few distances and still "
            f"answer within {oracle.method.guarantee}."
        )
    sizes = listed([f"{len(tier.pivots.members):,}" for tier in oracle.tiers])
    sets = tint("sample", f"{'sets of sizes' if plan.xs[1:] else 'a set of size'} {sizes}")
    if not oracle.sets_by_formula:
        return f"{size}; what was fixed beforehand, and not x₀ alone, leads to {sets}."
    if plan.x0_given:
        choice = f"{size}; your x₀ = {plan.xs[0]:.3f}"
    elif plan.recipe:
        choice = (
            f"{size}; x₀ = {plan.xs[0]:.3f} weighs the work on near pairs against that on far "
            f"ones, for a bound of m + n^({near_part(plan.k, plan.xs[0]):.3f}) on the time, and"
        )
    else:
        floor = ", the least allowed," if plan.xs[0] == 1 / plan.k else ","
        size += f", or n^({density(graph.n, graph.m):.2f})" if graph.m else ""
        choice = (
            f"{size}; for that density and k = {plan.k}, "
            f"Theorem 1 picks x₀ = {plan.xs[0]:.3f}{floor} which"
        )
    return f"{choice} leads to {sets}."


def plan_tables(oracle: Oracle) -> list[Table]:
    rows = [[tier.name, f"{tier.x:.3f}", f"{tier.target:,.1f}"] for tier in oracle.tiers]
    title = f"xᵢ = x₀ − 1/(k(k−1)) + xᵢ₋₁/(k−1), up to x{sub(len(rows) - 1)}"
    sets = [Table(title, ["set", "xᵢ", "predicted size"], rows)]
    return uncounted(oracle) + (sets if rows[1:] and oracle.sets_by_formula else [])


def spanner_plan(oracle: Oracle) -> tuple[str, list[Table]] | None:
    """How the spanner's parameters follow from the stretch that is allowed."""
    plan, recipe = oracle.plan, oracle.plan.recipe
    if near := plan.near_additive:
        return (
            f"ε = {near.epsilon:.3g} takes a spanner made from κ = {near.kappa} levels, which "
            f"stretches d to at most α·d + β, with α = {number(near.alpha)} and "
            f"β = {number(near.beta)}."
        ), []
    if not recipe:
        return None
    if not recipe.shortcuts:
        cost = "2 + 3(2k′−1)"
    elif recipe.rivals:
        cost = "1 + (2k″−1)(k′+1)" if recipe.additive_spanner else "2 + (2k″−1)(2k′+1)"
    else:
        cost = "k′ + 2" if recipe.additive_spanner else "2k′ + 1" if recipe.additive else "2k′ + 3"
    text = (
        "For a broken path, " + "and apart from its added error, " * bool(recipe.additive) + "the"
    )
    text += (
        f" far route stretches by at most {cost}, which must not exceed 2k−1 = {2 * plan.k - 1}; "
    )
    if not recipe.rivals:
        return (
            f"{text}the largest k′ that this allows the {tint('kept', 'spanner')} is "
            f"{recipe.spanner_k}.",
            [],
        )
    rivals = recipe.rivals[: recipe.far_k + 2]
    rows = [
        [str(r.far_k), str(r.spanner_k), f"{r.x0:.3f}", f"m + n^({near_part(plan.k, r.x0):.3f})"]
        for r in rivals
    ]
    table = Table(
        "The best k′ for each k″", ["k″", "k′", "x₀", "time bound"], rows, [recipe.far_k - 1]
    )
    text += f"of the whole numbers that fit, k′ = {recipe.spanner_k} and k″ = {recipe.far_k} "
    text += "have the best bound on the time."
    return text, [table]
