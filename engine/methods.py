"""The table of methods, which the library, the command line, the app and the tests all read."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from engine import constructions
from engine.errors import InputError, quoted, real_number, whole_number
from engine.graph import Graph
from engine.hierarchy import construct_hierarchy
from engine.parameters import Plan, density, hierarchy_exponents, theorem_1_x0
from engine.samples import Sampler
from engine.steps import Steps

MAX_K = 64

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

    def plan(self, graph: Graph, k: int, x0: float | None = None) -> Plan:
        """Check the parameters, and work out the ones that follow from them."""
        k = whole_number(f"k for {self.name}", k, self.least_k, MAX_K)
        if "x0" not in self.parameters:
            return Plan(k, 2 * k - 1)
        if x0 is not None and not 1 / k - 1e-9 <= real_number("x0", x0) < 1:
            raise InputError(f"x0 must be at least 1/k = {1 / k:.4g} and below 1, not {x0}.")
        first = theorem_1_x0(k, density(graph.n, graph.m)) if x0 is None else float(x0)
        return Plan(
            k, 2 * k - 1, xs=hierarchy_exponents(graph.n, k, first), x0_given=x0 is not None
        )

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
    )
}


def find_method(name: str) -> Method:
    if not isinstance(name, str) or name not in METHODS:
        raise InputError(f"There is no method {quoted(name)}. Choose from: {', '.join(METHODS)}.")
    return METHODS[name]
