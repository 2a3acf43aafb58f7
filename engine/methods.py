"""The table of methods, which the library, the command line, the app and the tests all read."""

from engine import kinds, parameters
from engine.errors import InputError, quoted
from engine.kinds import Method

METHODS: dict[str, Method] = {
    method.name: method
    for method in (
        kinds.ThorupZwick(
            "thorup-zwick",
            "Thorup–Zwick",
            "Lemma 6",
            "(2k−1)·d",
            "Each vertex stores k pivots and a small bunch; a query climbs until the two meet.",
        ),
        kinds.ViaSubset(
            "parameterized",
            "Parameterized",
            "Lemma 10",
            "2·min(hₛ(u), hₛ(v)) + (2k−1)·d",
            "Thorup–Zwick begun at a set S instead of V: cheaper, but a detour to S is added.",
        ),
        kinds.WithinSubset(
            "parameterized-subset",
            "Parameterized, S only",
            "Lemma 11",
            "(2k−1)·d, for u and v in S",
            "The parameterized oracle, keeping only what queries between members of S need.",
        ),
        kinds.Hierarchical(
            "hierarchical",
            "Hierarchical",
            "Theorem 4",
            "(2k−1)·d, if a shortest path lies in Gₛₜ",
            "Ever denser subgraphs, each with an oracle begun at the set of the tier before.",
        ),
        kinds.Subquadratic(
            "subquadratic",
            "Subquadratic",
            "Theorem 1",
            "(2k−1)·d",
            "The hierarchy, and one parameterized oracle on G for the paths that it misses.",
        ),
        kinds.NearAndFar(
            "spanner-table",
            "Spanner and table",
            "Theorem 2",
            "(2k−1)·d",
            "The hierarchy for near pairs; for far ones, a table between pivots, made in a spanner.",
            recipe=parameters.theorem_2,
        ),
        kinds.NearAndFar(
            "spanner-oracle",
            "Spanner and oracle",
            "Theorem 3",
            "(2k−1)·d",
            "As Theorem 2, with a small oracle in place of the table, which pays off for large k.",
            recipe=parameters.theorem_3,
        ),
        kinds.NearAndFar(
            "wulff-nilsen",
            "Wulff-Nilsen",
            "Section 3",
            "(2k−1)·d",
            "The baseline: one oracle for near pairs, and a table in a spanner without shortcuts.",
            recipe=parameters.wulff_nilsen,
        ),
        kinds.NearAndFar(
            "additive-2",
            "Additive 2",
            "Theorem 5",
            "(2k−1)·d + 2",
            "Theorem 2 on an unweighted graph, where an error of 2 buys a sparser spanner.",
            unweighted=True,
            recipe=parameters.theorem_5,
        ),
        kinds.NearAndFar(
            "additive-2k-2",
            "Additive 2k−2",
            "Theorem 6",
            "(2k−1)·d + 2k−2",
            "A table made in a (k′, k′−1)-spanner, which is sparser still.",
            unweighted=True,
            recipe=parameters.theorem_6,
        ),
        kinds.NearAndFar(
            "additive-2k-1",
            "Additive 2k−1",
            "Theorem 7",
            "(2k−1)·d + 2k−1",
            "A small oracle in a (k′, k′−1)-spanner, which pays off for large k.",
            unweighted=True,
            recipe=parameters.theorem_7,
        ),
        kinds.OnNearAdditiveSpanner(
            "near-additive",
            "Near-additive",
            "Theorem 8",
            "(2k−1)·(α·d + β), with α ≤ 1+ε",
            "Thorup–Zwick on a spanner that barely stretches long paths.",
            unweighted=True,
        ),
    )
}

# How a list of the methods is divided, in the order of the list.
GROUPS = {
    "Earlier work": ("thorup-zwick", "wulff-nilsen"),
    "Weighted graphs": ("subquadratic", "spanner-table", "spanner-oracle"),
    "Unweighted graphs": ("additive-2", "additive-2k-2", "additive-2k-1", "near-additive"),
    "Building blocks": ("parameterized", "parameterized-subset", "hierarchical"),
}


def numbered_title(name: str) -> str:
    """The title, after the theorem's number where the method has one."""
    method = METHODS[name]
    return f"{method.source}: " * method.source.startswith("Theorem") + method.title


def find_method(name: str) -> Method:
    if not isinstance(name, str) or name not in METHODS:
        raise InputError(f"There is no method {quoted(name)}. Choose from: {', '.join(METHODS)}.")
    return METHODS[name]
