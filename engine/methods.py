"""The table of methods, which the library, the command line, the app and the tests all read."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from engine import constructions, exponents, parameters
from engine.errors import InputError, quoted, real_number, whole_number
from engine.graph import Graph
from engine.hierarchy import construct_hierarchy
from engine.parameters import (
    Plan,
    Recipe,
    density,
    hierarchy_exponents,
    near_additive,
    theorem_1_x0,
)
from engine.samples import Sampler
from engine.steps import Steps

MAX_K = 64
LEAST_EPSILON = 0.05
DEFAULT_EPSILON = 0.5

Scope = Literal["every pair", "via S", "within S", "within the hierarchy"]


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    source: str
    guarantee: str
    idea: str
    construct: Callable[[Graph, Plan, Sampler], Steps[constructions.Structure]]
    least_k: int = 3
    parameters: tuple[str, ...] = ("x0",)
    scope: Scope = "every pair"
    unweighted: bool = False  # whether it needs every weight to be 1
    recipe: Callable[[int], Recipe] | None = None

    def plan(
        self, graph: Graph, k: int, x0: float | None = None, epsilon: float | None = None
    ) -> Plan:
        """Check the parameters, and work out the ones that follow from them."""
        k = whole_number(f"k for {self.name}", k, self.least_k, MAX_K)
        if "epsilon" in self.parameters:
            epsilon = real_number("epsilon", DEFAULT_EPSILON if epsilon is None else epsilon)
            if epsilon < LEAST_EPSILON:
                raise InputError(f"epsilon must be at least {LEAST_EPSILON}, not {epsilon}.")
            spanner = near_additive(epsilon)
            stretch, additive = (2 * k - 1) * spanner.alpha, (2 * k - 1) * float(spanner.beta)
            return Plan(k, stretch, additive, near_additive=spanner)
        if "x0" not in self.parameters:
            return Plan(k, 2 * k - 1)
        if x0 is not None and not 1 / k - 1e-9 <= real_number("x0", x0) < 1:
            raise InputError(f"x0 must be at least 1/k = {1 / k:.4g} and below 1, not {x0}.")
        recipe = self.recipe(k) if self.recipe else None
        usual = recipe.x0 if recipe else theorem_1_x0(k, density(graph.n, graph.m))
        xs = hierarchy_exponents(graph.n, k, usual if x0 is None else float(x0))
        xs = xs[:1] if recipe and not recipe.shortcuts else xs
        return Plan(k, 2 * k - 1, recipe.additive if recipe else 0, xs, x0 is not None, recipe)

    def time_exponent(self, k: int, a: float) -> float:
        """The e in a construction time of Õ(n^e), on n^a edges, with the default parameters."""
        if self.recipe:
            return max(a, 1 + exponents.of_recipe(self.recipe, k))
        if "x0" in self.parameters:
            return max(a, 1 + theorem_1_x0(k, a) + 1 / k)
        if "epsilon" in self.parameters:
            return max(a + DEFAULT_EPSILON, min(a, 1 + DEFAULT_EPSILON) + 1 / k)
        return a + (0.5 if "subset" in self.parameters else 1) / k

    def refuse_others(self, **given: object) -> None:
        for name, value in given.items():
            if value is not None and name not in self.parameters:
                raise InputError(f"The method {self.name} has no parameter {name}. Leave it out.")

    def accepts(self, graph: Graph) -> bool:
        return graph.unweighted or not self.unweighted

    def sample_names(self, plan: Plan) -> list[str]:
        """The main chain of nested sets, largest first."""
        if plan.xs:
            return [f"S{i}" for i in range(len(plan.xs))]
        return ["S"] * ("subset" in self.parameters) + [f"A{i}" for i in range(1, plan.k)]


METHODS = {
    method.name: method
    for method in (
        Method(
            "thorup-zwick",
            "Thorup–Zwick",
            "Lemma 6",
            "(2k−1)·d",
            "Each vertex stores k pivots and a small bunch; a query climbs until the two meet.",
            constructions.thorup_zwick,
            least_k=1,
            parameters=(),
        ),
        Method(
            "parameterized",
            "Parameterized",
            "Lemma 10",
            "2·min(hₛ(u), hₛ(v)) + (2k−1)·d",
            "Thorup–Zwick begun at a set S instead of V: cheaper, but a detour to S is added.",
            constructions.parameterized,
            least_k=1,
            parameters=("subset",),
            scope="via S",
        ),
        Method(
            "parameterized-subset",
            "Parameterized, S only",
            "Lemma 11",
            "(2k−1)·d, for u and v in S",
            "The parameterized oracle, keeping only what queries between members of S need.",
            partial(constructions.parameterized, members_only=True),
            least_k=1,
            parameters=("subset",),
            scope="within S",
        ),
        Method(
            "hierarchical",
            "Hierarchical",
            "Theorem 4",
            "(2k−1)·d, if a shortest path lies in Gₛₜ",
            "Ever denser subgraphs, each with an oracle begun at the set of the level before.",
            construct_hierarchy,
            scope="within the hierarchy",
        ),
        Method(
            "subquadratic",
            "Subquadratic",
            "Theorem 1",
            "(2k−1)·d",
            "The hierarchy, and one parameterized oracle on G for the paths that it misses.",
            constructions.subquadratic,
        ),
        Method(
            "spanner-table",
            "Spanner and table",
            "Theorem 2",
            "(2k−1)·d",
            "The hierarchy for near pairs; for far ones, a table between pivots, made in a spanner.",
            constructions.near_and_far,
            recipe=parameters.theorem_2,
        ),
        Method(
            "spanner-oracle",
            "Spanner and oracle",
            "Theorem 3",
            "(2k−1)·d",
            "As Theorem 2, with a small oracle in place of the table, which pays off for large k.",
            constructions.near_and_far,
            recipe=parameters.theorem_3,
        ),
        Method(
            "wulff-nilsen",
            "Wulff-Nilsen",
            "Section 3",
            "(2k−1)·d",
            "The baseline: one oracle for near pairs, and a table in a spanner without shortcuts.",
            constructions.near_and_far,
            recipe=parameters.wulff_nilsen,
        ),
        Method(
            "additive-2",
            "Additive 2",
            "Theorem 5",
            "(2k−1)·d + 2",
            "Theorem 2 on an unweighted graph, where an error of 2 buys a sparser spanner.",
            constructions.near_and_far,
            unweighted=True,
            recipe=parameters.theorem_5,
        ),
        Method(
            "additive-2k-2",
            "Additive 2k−2",
            "Theorem 6",
            "(2k−1)·d + 2k−2",
            "A table made in a (k′, k′−1)-spanner, which is sparser still.",
            constructions.near_and_far,
            unweighted=True,
            recipe=parameters.theorem_6,
        ),
        Method(
            "additive-2k-1",
            "Additive 2k−1",
            "Theorem 7",
            "(2k−1)·d + 2k−1",
            "A small oracle in a (k′, k′−1)-spanner, which pays off for large k.",
            constructions.near_and_far,
            unweighted=True,
            recipe=parameters.theorem_7,
        ),
        Method(
            "near-additive",
            "Near-additive",
            "Theorem 8",
            "(2k−1)·(α·d + β), with α ≤ 1+ε",
            "Thorup–Zwick on a spanner that barely stretches long paths.",
            constructions.near_additive,
            least_k=1,
            parameters=("epsilon",),
            unweighted=True,
        ),
    )
}


def find_method(name: str) -> Method:
    if not isinstance(name, str) or name not in METHODS:
        raise InputError(f"There is no method {quoted(name)}. Choose from: {', '.join(METHODS)}.")
    return METHODS[name]
