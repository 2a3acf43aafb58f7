"""The opening of a construction: its parameters, and where they come from."""

from engine.notation import sub
from engine.oracle import Oracle
from engine.parameters import density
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
    sizes = listed([f"{len(level.pivots.members):,}" for level in oracle.levels])
    if plan.x0_given:
        choice = f"{size}; your x₀ = {plan.xs[0]:.3f}"
    else:
        floor = ", the least allowed," if plan.xs[0] == 1 / plan.k else ","
        size += f", or n^({density(graph.n, graph.m):.2f})" if graph.m else ""
        choice = (
            f"{size}; for that density and k = {plan.k}, "
            f"Theorem 1 picks x₀ = {plan.xs[0]:.3f}{floor} which"
        )
    return f"{choice} leads to {tint('sample', 'sets')} of sizes {sizes}."


def plan_tables(oracle: Oracle) -> list[Table]:
    rows = [
        [level.name, f"{level.x:.3f}", f"{oracle.graph.n ** (1 - level.x):,.1f}"]
        for level in oracle.levels
    ]
    title = f"xᵢ = x₀ − 1/(k(k−1)) + xᵢ₋₁/(k−1), up to x{sub(len(rows) - 1)}"
    return [Table(title, ["set", "xᵢ", "n^(1−xᵢ)"], rows)] if rows else []
