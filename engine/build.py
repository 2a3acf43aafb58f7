"""The door to the constructions: input is checked here, once."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from engine.adapters import NetworkXGraph
from engine.errors import InputError, quoted, whole_number
from engine.graph import Graph
from engine.kinds import Method
from engine.lists import refuse_long_lists, refuse_long_search
from engine.memory import entries_that_fit, refuse_too_large
from engine.methods import find_method
from engine.oracle import Oracle
from engine.parameters import Plan
from engine.samples import Sampler, sample_size
from engine.steps import Planned, Steps, drain, watched
from engine.work import Stage

MAX_SEED = 2**53 - 1  # the largest whole number that a browser holds exactly

Samples = Mapping[str, Iterable[int]] | Sequence[Iterable[int]]


def construct(
    graph: Graph | NetworkXGraph,
    method: str = "subquadratic",
    k: int = 3,
    seed: int = 0,
    *,
    x0: float | None = None,
    epsilon: float | None = None,
    subset: Iterable[int] | None = None,
    samples: Samples | None = None,
    max_entries: int | None = None,
    deterministic: bool = False,
) -> Steps[Oracle]:
    """Yield the construction's steps, and return its oracle. The arguments are those of `build`.

    >>> steps = ss.construct(ss.sample_graph("by-hand"), "thorup-zwick", k=2)
    >>> type(next(steps)).__name__
    'Planned'
    """
    if hasattr(graph, "is_multigraph") and not isinstance(graph, type):
        graph = Graph.from_networkx(graph)
    if not isinstance(graph, Graph):
        kind = f"{type(graph).__module__}.{type(graph).__name__}".removeprefix("builtins.")
        raise InputError(
            f"Expected a graph of StretchScope or NetworkX, not {kind}. "
            "Make one with read_graph or Graph.from_edges."
        )
    chosen = find_method(method)
    chosen.refuse_others(x0=x0, epsilon=epsilon, subset=subset)
    if not chosen.accepts(graph):
        raise InputError(
            f"The method {method} needs an unweighted graph, in which every weight is 1. "
            "Ignore the weights (graph.without_weights(), or --ignore-weights), "
            "or use a method such as spanner-table."
        )
    if not isinstance(deterministic, bool):
        raise InputError(f"deterministic must be True or False, not {quoted(deterministic)}.")
    plan = chosen.plan(graph, k, x0, epsilon)
    names = chosen.sample_names(plan)
    given = _by_name(samples, names) if subset is None else _by_name(samples, names[1:])
    if subset is not None:
        given["S"] = subset
    sampler = Sampler(graph.n, whole_number("seed", seed, 0, MAX_SEED), given, deterministic)
    most = (
        entries_that_fit()
        if max_entries is None
        else whole_number("max_entries", max_entries, 1, 2**63)
    )
    sizes = {name: len(each) for name, each in sampler.given.items()}
    if deterministic:
        refuse_long_search(graph)
        for key, base, levels in chosen.chains(graph.n, plan, sizes):
            if base and levels > 1 and f"{key}A1" not in sizes:
                refuse_long_lists(graph.n, base, sample_size(base ** (1 - 1 / levels)))
    refuse_too_large(graph, chosen, plan, sizes, most)
    return run(graph, chosen, plan, sampler)


def build(
    graph: Graph | NetworkXGraph,
    method: str = "subquadratic",
    k: int = 3,
    seed: int = 0,
    *,
    x0: float | None = None,
    epsilon: float | None = None,
    subset: Iterable[int] | None = None,
    samples: Samples | None = None,
    max_entries: int | None = None,
    deterministic: bool = False,
) -> Oracle:
    """Build an approximate distance oracle for an undirected graph with weights ≥ 0.

    With the default method, as with "thorup-zwick", every pair at distance d gets an estimate from
    d to (2k − 1)·d, whatever is sampled. The size is of order k·n^(1 + 1/k) on average, with a
    factor log log n for a hierarchy. For any method, `explain(u, v).bound` is what a pair is promised.

    graph: a `Graph`, or a NetworkX graph, which is taken as by `Graph.from_networkx`.
    method: a key of `METHODS`. The default is Theorem 1 of Kadria and Roditty, arXiv 2507.06721.
    k: a larger one stores less and stretches more. Theorem 1 needs k ≥ 3.
    seed: the same one gives the same samples.
    x0: sets |S₀| = n^(1 − x0) in the methods with a hierarchy; 1/k ≤ x0 < 1.
    epsilon: for near-additive, the spanner's multiplicative error; by default 1/2.
    subset: the set S of the parameterized methods; by default √n random vertices.
    samples: sets to use instead of random ones. Either the main chain as a list, largest first
        (A₁, A₂, … or S₀, S₁, …), or sets by name, as in `Oracle.samples`. The rest are drawn.
    max_entries: refuse an oracle expected to be larger; by default, what fits in memory.
    deterministic: choose the sets greedily instead of drawing them; the seed then changes nothing.

    Raises `InputError` for an argument that does not fit the method or the graph.

    >>> g = ss.Graph.from_edges([("a", "b", 2), ("b", "c", 3), ("a", "c", 9)])
    >>> oracle = ss.build(g, "thorup-zwick", k=2)
    >>> 5 <= oracle.distance("a", "c") <= 3 * 5
    True
    """
    steps = construct(
        graph,
        method,
        k,
        seed,
        x0=x0,
        epsilon=epsilon,
        subset=subset,
        samples=samples,
        max_entries=max_entries,
        deterministic=deterministic,
    )
    return drain(steps)


def run(graph: Graph, method: Method, plan: Plan, sampler: Sampler) -> Steps[Oracle]:
    """`construct` for a plan that needs no checking. The sampler decides how sets come about."""
    plan = replace(plan, deterministic=sampler.deterministic)
    work: Counter[Stage] = Counter()
    yield Planned(plan)
    tiers, parts = yield from watched(
        method.construct(graph, plan, sampler), lambda step: work.update({step.stage: step.work})
    )
    sampler.refuse_unused()
    sets = sampler.drawn, frozenset(sampler.given)
    return Oracle(graph, plan, (*tiers,), (*parts,), method, *sets, dict(+work), sampler.seed)


def again(oracle: Oracle) -> Steps[Oracle]:
    """The steps that made an oracle, which does not keep them."""
    given = {name: oracle.samples[name] for name in oracle.given}
    sampler = Sampler(oracle.graph.n, oracle.seed, given, oracle.plan.deterministic)
    return run(oracle.graph, oracle.method, oracle.plan, sampler)


def first_set_alone(oracle: Oracle) -> Steps[Oracle]:
    """The same construction, with a hierarchy that stops at its first set."""
    given = {name: oracle.samples[name] for name in {"S0", *oracle.given} if name[:2] == "S0"}
    sampler = Sampler(oracle.graph.n, oracle.seed, given, oracle.plan.deterministic)
    return run(oracle.graph, oracle.method, replace(oracle.plan, xs=oracle.plan.xs[:1]), sampler)


def _by_name(samples: Samples | None, names: list[str]) -> dict[str, Iterable[int]]:
    if samples is None or isinstance(samples, Mapping):
        return dict(samples or {})
    if not isinstance(samples, Sequence) or len(samples) > len(names):
        raise InputError(
            f"samples must be a list of at most {len(names)} sets ({', '.join(names)}), "
            f"or a dict of sets by name, not {quoted(samples)}."
        )
    return dict(zip(names, samples, strict=False))
