"""The kinds of method. Each carries its own plan, construction, bound, proof and exponent."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from engine import constructions, exponents, parameters
from engine.arrays import Floats, Ints
from engine.constructions import Built
from engine.decimals import exact
from engine.errors import InputError, real_number, whole_number
from engine.graph import Graph
from engine.hierarchy import construct_hierarchy
from engine.parameters import DEFAULT_EPSILON, LEAST_EPSILON, MAX_K, Plan, Recipe
from engine.proofs import far, near
from engine.proofs.common import Pair, Proof
from engine.samples import Sampler, sample_size
from engine.steps import Steps
from engine.structure import Structure

Chain = tuple[str, int, int]  # a part's key, the size of its first set, and its levels
Sizes = Mapping[str, int]  # of the samples that the caller gave


@dataclass(frozen=True, repr=False)
class Method(ABC):
    """Until a kind says otherwise, it promises nothing, proves nothing and names no sets."""

    name: str
    title: str
    source: str
    guarantee: str
    idea: str
    unweighted: bool = False  # whether it needs every weight to be 1

    least_k = 1
    parameters = tuple[str, ...]()
    every_pair = False  # whether stretch·d + additive is promised to all pairs

    def __repr__(self) -> str:
        return f"Method({self.name!r}, {self.source}: at most {self.guarantee})"

    @abstractmethod
    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]: ...

    @abstractmethod
    def time_exponent(self, k: int, a: float) -> float:
        """The e in a construction time of Õ(n^e), on n^a edges, with the default parameters."""

    def stretch(self, k: int) -> float:
        return 1

    def excess(self, built: Structure, us: Ints, vs: Ints, tiers: Ints) -> Floats:
        """What each pair's bound adds to the plan's; ∞ where nothing is promised."""
        return np.full(len(us), 0 if self.every_pair else np.inf)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        """For two different vertices that a path joins."""
        return Proof("No proof is given for this method.")

    def sample_names(self, plan: Plan) -> list[str]:
        """The main chain of nested sets, largest first."""
        return []

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        """The parts with bunches that will be built."""
        return []

    def other_entries(self, n: int, plan: Plan, given: Sizes) -> int:
        """About how many entries the other parts will hold."""
        return 0

    def plan(
        self, graph: Graph, k: int, x0: float | None = None, epsilon: float | None = None
    ) -> Plan:
        """Check the parameters, and work out the ones that follow from them."""
        k = whole_number(f"k for {self.name}", k, self.least_k, MAX_K)
        parameter = x0 if "x0" in self.parameters else epsilon
        return self._planned(Plan(k, self.stretch(k)), graph, parameter)

    def _planned(self, plan: Plan, graph: Graph, parameter: float | None) -> Plan:
        return plan

    def bounds(self, built: Structure, us: Ints, vs: Ints, d: Floats, tiers: Ints) -> Floats:
        """What is promised, given each pair's true distance and first tier; ∞ for nothing."""
        bounds = built.plan.stretch * d + built.plan.additive + self.excess(built, us, vs, tiers)
        return exact(bounds, built.graph.scale)

    def accepts(self, graph: Graph) -> bool:
        return graph.unweighted or not self.unweighted

    def refuse_others(self, **given: object) -> None:
        for name, value in given.items():
            if value is not None and name not in self.parameters:
                raise InputError(f"The method {self.name} has no parameter {name}. Leave it out.")


class ThorupZwick(Method):
    """The kinds below say where they differ from it."""

    every_pair = True

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.thorup_zwick(graph, plan, sampler)

    def time_exponent(self, k: int, a: float) -> float:
        return exponents.oracle(a, 0, k)

    def stretch(self, k: int) -> float:
        return 2 * k - 1

    def prove(self, built: Structure, pair: Pair) -> Proof:
        return near.from_the_first_set(built, pair, "A₀ is all of V")

    def sample_names(self, plan: Plan) -> list[str]:
        return [f"A{i}" for i in range(1, plan.k)]

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        return [("", n, plan.k)]


class WithinSubset(ThorupZwick):
    parameters = ("subset",)
    every_pair = False

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.parameterized(graph, plan, sampler, members_only=True)

    def excess(self, built: Structure, us: Ints, vs: Ints, tiers: Ints) -> Floats:
        return np.where(built.covers(us) & built.covers(vs), 0, np.inf)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        return near.from_the_first_set(built, pair, "Both ends are in S")

    def time_exponent(self, k: int, a: float) -> float:
        return exponents.oracle(a, 1 / 2, k)

    def sample_names(self, plan: Plan) -> list[str]:
        return ["S", *super().sample_names(plan)]

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        return [("", given.get("S", sample_size(n**0.5)), plan.k)]


class ViaSubset(WithinSubset):
    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.parameterized(graph, plan, sampler)

    def excess(self, built: Structure, us: Ints, vs: Ints, tiers: Ints) -> Floats:
        h = built.structures[0].pivots[0].h
        return 2 * np.minimum(h[us], h[vs])

    def prove(self, built: Structure, pair: Pair) -> Proof:
        return near.via_subset(built, pair)


class Subquadratic(ThorupZwick):
    least_k = 3
    parameters = ("x0",)

    def _planned(self, plan: Plan, graph: Graph, parameter: float | None) -> Plan:
        k, x0 = plan.k, parameter
        if x0 is not None and not 1 / k - 1e-9 <= real_number("x0", x0) < 1:
            raise InputError(f"x0 must be at least 1/k = {1 / k:.4g} and below 1, not {x0}.")
        usual = self.usual_x0(k, parameters.density(graph.n, graph.m))
        xs = parameters.hierarchy_exponents(graph.n, k, usual if x0 is None else float(x0))
        return replace(plan, xs=xs, x0_given=x0 is not None)

    def usual_x0(self, k: int, a: float) -> float:
        return parameters.theorem_1_x0(k, a)

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.subquadratic(graph, plan, sampler)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        return near.on_first_tier(built, pair)

    def time_exponent(self, k: int, a: float) -> float:
        return max(a, exponents.near_part(k, self.usual_x0(k, a)))

    def sample_names(self, plan: Plan) -> list[str]:
        return [f"S{i}" for i in range(len(plan.xs))]

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        """The last one is for the paths that the hierarchy misses."""
        sets = [
            given.get(f"S{i}", sample_size(exponents.set_size(n, x))) for i, x in enumerate(plan.xs)
        ]
        shrunk = (i for i in range(1, len(sets)) if sets[i] < sets[i - 1])
        later = [(f"S{i}.", sets[i - 1], plan.k - 1) for i in shrunk]
        return [("S0.", n, plan.k), *later, ("G.", sets[-1], plan.k - 1)]


class Hierarchical(Subquadratic):
    every_pair = False

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return construct_hierarchy(graph, plan, sampler)

    def excess(self, built: Structure, us: Ints, vs: Ints, tiers: Ints) -> Floats:
        return np.where(tiers < len(built.tiers), 0, np.inf)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        if pair.tier < len(built.tiers):
            return super().prove(built, pair)
        last = built.tiers[-1].graph_name
        return Proof(f"Nothing is promised: no shortest path of this pair lies in {last}.")

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        return super().chains(n, plan, given)[:-1]


@dataclass(frozen=True, repr=False, kw_only=True)
class NearAndFar(Subquadratic):
    recipe: Callable[[int], Recipe]

    def _planned(self, plan: Plan, graph: Graph, parameter: float | None) -> Plan:
        plan, recipe = super()._planned(plan, graph, parameter), self.recipe(plan.k)
        xs = plan.xs if recipe.shortcuts else plan.xs[:1]
        return replace(plan, xs=xs, additive=recipe.additive, recipe=recipe)

    def usual_x0(self, k: int, a: float) -> float:
        return self.recipe(k).x0

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.near_and_far(graph, plan, sampler)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        prove = super().prove if pair.tier < len(built.tiers) else far.by_far_route
        return prove(built, pair)

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        *hierarchy, (_, last, _) = super().chains(n, plan, given)
        return [*hierarchy, ("H.", last, self.recipe(plan.k).far_k)]


class OnNearAdditiveSpanner(ThorupZwick):
    parameters = ("epsilon",)

    def _planned(self, plan: Plan, graph: Graph, parameter: float | None) -> Plan:
        epsilon = real_number("epsilon", DEFAULT_EPSILON if parameter is None else parameter)
        if epsilon < LEAST_EPSILON:
            raise InputError(f"epsilon must be at least {LEAST_EPSILON}, not {epsilon}.")
        spanner = parameters.near_additive(epsilon)
        stretch, additive = plan.stretch * spanner.alpha, plan.stretch * float(spanner.beta)
        return Plan(plan.k, stretch, additive, near_additive=spanner)

    def construct(self, graph: Graph, plan: Plan, sampler: Sampler) -> Steps[Built]:
        return constructions.near_additive(graph, plan, sampler)

    def prove(self, built: Structure, pair: Pair) -> Proof:
        return far.in_near_additive_spanner(built, pair)

    def time_exponent(self, k: int, a: float) -> float:
        return max(a + DEFAULT_EPSILON, exponents.oracle(min(a, 1 + DEFAULT_EPSILON), 0, k))

    def chains(self, n: int, plan: Plan, given: Sizes) -> list[Chain]:
        assert plan.near_additive
        return [("G.", n, plan.near_additive.kappa), ("", n, plan.k)]
