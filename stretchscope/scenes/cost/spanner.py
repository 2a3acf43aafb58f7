"""The account of the spanner methods: spanner, hierarchy and table, and how k′ trades them."""

from engine import exponents
from engine.oracle import Oracle
from engine.parameters import Recipe
from engine.samples import Sampler
from engine.spanners.unweighted import unweighted_spanner
from engine.spanners.weighted import weighted_spanner
from engine.steps import drain
from engine.work import Stage, StageKind
from stretchscope.scenes import plots
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.choosing import uncounted
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost.bench import (
    ALWAYS,
    AVERAGE,
    Bench,
    derivation,
    shown,
    work_in,
)
from stretchscope.scenes.model import Layer, Panel, Scene
from stretchscope.scenes.text import count, tint, vertices

_TELLING_K = 6  # at k = 3, H is all of G


def _with_spanner(bench: Bench) -> Oracle:
    return (
        bench.own.oracle
        if bench.own.oracle.far
        else bench.other("spanner-table", _TELLING_K).oracle
    )


def _making(recipe: Recipe, work: int, m: int) -> tuple[str, str, str]:
    k, arcs = recipe.spanner_k, f"{2 * m:,}"
    if recipe.additive_spanner:
        claim = "the spanner looks at 2m arcs in each of k′ rounds, and of k′ linking passes"
        return ALWAYS, claim, f"{work:,} = ({k} + {k})·{arcs}"
    claim = "the spanner looks at no more than 2m arcs in each of k′ rounds"
    return ALWAYS, claim, f"{work:,} ≤ {k}·{arcs}"


def account(bench: Bench, _: Choices) -> Scene:
    oracle = bench.own.oracle if bench.own.oracle.plan.near_additive else _with_spanner(bench)
    last, graph, recipe = oracle.structures[-1], bench.graph, oracle.plan.recipe
    assert last.blueprint.kept is not None
    total, kept = oracle.total_work, count(int(last.blueprint.kept.sum()), "edge")
    in_h = work_in(oracle, last.blueprint)
    if recipe:
        spanner = oracle.stages.get(Stage(StageKind.SPANNER), 0)
        starts = len(last.pivots[0].members)
        near = "hierarchy" if recipe.shortcuts else "near oracle"
        far = "table" if recipe.far_k == 1 else "far oracle"
        costs = {"spanner": spanner, near: total - spanner - in_h, far: in_h}
        text = (
            f"The far pairs are served in a {tint('kept', f'spanner H of {kept}')}, where G has "
            f"{graph.m:,}{' (raise k for a sparser one)' * (recipe.spanner_k == 1)}. "
            f"Making H takes work {spanner:,}, the {near} {costs[near]:,}, and the "
            f"{far} for {tint('sample', vertices(starts))} takes {in_h:,}."
        )
        arcs = 2 * last.blueprint.graph.m
        searches = (
            (
                ALWAYS,
                "the table searches H once from each member, and once for pivots",
                f"{in_h:,} ≤ ({starts:,} + 1)·{arcs:,}",
            )
            if recipe.far_k == 1
            else (
                AVERAGE,
                "the far oracle sees each edge of H at most of order k″·|S|^(1/k″) times",
                f"k″ = {recipe.far_k}",
            )
        )
        why = derivation(
            "Three costs",
            _making(recipe, spanner, graph.m),
            (
                AVERAGE,
                "H has at most of order k′·n^(1+1/k′) edges, however dense G is",
                f"k′ = {recipe.spanner_k}",
            ),
            (
                AVERAGE,
                f"each tier that the {near} builds takes a search of G, a pass that forms its "
                "subgraph, and at most of order k·n^(1+x₀+1/k) inside it",
                "",
            ),
            searches,
        )
    else:
        costs = {"spanner": total - in_h, "oracle in H": in_h}
        text = (
            f"Theorem 8 pays for two oracles. The first, on G, is built only for its trees, which "
            f"make a {tint('kept', f'spanner H of {kept}')}: work {total - in_h:,}. The second "
            f"searches H alone: {in_h:,}."
        )
        why = derivation(
            "Two costs",
            (AVERAGE, "ADO(G, κ) takes at most of order κ·m·n^(1/κ), and 1/κ ≤ ε", ""),
            (
                AVERAGE,
                "H has no more edges than that oracle has entries: at most of order κ·n^(1+1/κ)",
                "",
            ),
            (AVERAGE, "ADO(H, k) sees each at most of order k·n^(1/k) times", ""),
        )
    bars = plots.bars("", costs.values(), range(len(costs)), "faint", orientation="h", width=0.6)
    chart = plots.chart("Measured work", [bars], plots.axis("work"), plots.rows_axis([*costs]))
    layers = [whole_graph(graph), Layer("kept", "edge of H", edges=last.blueprint.kept)]
    if recipe:
        layers.append(
            Layer("sample", last.blueprint.base_name, last.pivots[0].members, named=False)
        )
    text = bench.standing_in(oracle) + text
    return shown("The account", text, [Panel(layers, "H")], [chart], *uncounted(oracle), why)


def trade(bench: Bench, choices: Choices) -> Scene:
    oracle, graph = _with_spanner(bench), bench.graph
    k, usual = oracle.plan.k, oracle.plan.recipe
    assert usual
    recipes = [usual.with_spanner(k, each) for each in range(1, usual.spanner_k + 3)]
    recipe = choices.dial("spanner", "k′", recipes, usual.spanner_k - 1, lambda x: str(x.spanner_k))
    make = unweighted_spanner if recipe.additive_spanner else weighted_spanner
    kept = bench.measured(
        ("spanner", recipe.additive_spanner, recipe.spanner_k),
        lambda _: drain(make(graph, recipe.spanner_k, Sampler(graph.n, bench.settings.seed, {}))),
    )
    marks = []
    for name, fits, colour, symbol in (
        ("keeps the promise", True, "kept", "circle"),
        ("breaks it", False, "missing", "x"),
    ):
        some = [each for each in recipes if (each.far_stretch <= 2 * k - 1) == fits]
        times = [exponents.near_part(k, each.x0) for each in some]
        marks.append(plots.dots(name, [each.spanner_k for each in some], times, colour, symbol))
    chart = plots.chart(
        "Predicted by the bounds",
        marks,
        plots.axis("k′", dtick=1 + len(recipes) // 12),
        plots.axis("exponent of the time, beside m"),
        shapes=[plots.upright(recipe.spanner_k)],
    )
    fits = recipe.far_stretch <= 2 * k - 1
    verdict = tint("kept", "within") if fits else tint("missing", "above")
    drawn = "Shown with clusters drawn at random. " * oracle.plan.deterministic
    text = (
        f"{bench.standing_in(oracle)}{drawn}A larger k′ buys time with stretch. At k′ = "
        f"{recipe.spanner_k}, H has {tint('kept', count(int(kept.sum()), 'edge'))} and the bound "
        f"on the time is m + n^({exponents.near_part(k, recipe.x0):.3f}). For a broken path the "
        "far route may stretch by "
        f"{recipe.far_stretch}{' beside its added error' * bool(recipe.additive)}, {verdict} the "
        f"promised {2 * k - 1}."
    )
    why = derivation(
        "What k′ trades",
        (
            AVERAGE,
            "H has at most of order n^(1+1/k′) edges, but for a factor of k′",
            f"n^({exponents.spanner(recipe.spanner_k):.3f})",
        ),
        (
            AVERAGE,
            "cheaper searches in H allow larger sets, and those thin the near part's graphs",
            f"the two bounds meet at x₀ = {recipe.x0:.3f}",
        ),
        (
            ALWAYS,
            "but H may stretch paths more, so k′ stops where the promise would break",
            f"k′ = {usual.spanner_k} for k = {k}",
        ),
    )
    layers = [whole_graph(graph), Layer("kept", "edge of H", edges=kept)]
    return shown("What k′ trades", text, [Panel(layers, "H, as built")], [chart], why)
