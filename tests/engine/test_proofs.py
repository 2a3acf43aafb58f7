"""Each proof, line for line, against the argument written out from the definitions.

That every line holds is too little to ask: a weaker or an irrelevant line holds as well.
"""

from itertools import combinations, pairwise

import pytest

import stretchscope as ss
from engine.claims import Claim, term
from engine.notation import sub
from tests import reference
from tests.awkward import generated


@pytest.mark.parametrize(
    ("left", "relation", "right", "holds"),
    [
        (2, "≤", 3, True),
        (3, "≤", 3, True),
        (4, "≤", 3, False),
        (2, "<", 3, True),
        (3, "<", 3, False),
        (4, "<", 3, False),
        (0.1 + 0.2, "≤", 0.3, True),
        (1.0000001, "≤", 1, False),
        (1e-12, "≤", 0, False),
        (reference.INF, "≤", 3, False),
    ],
)
def test_a_claim_holds_only_if_it_is_true(left, relation, right, holds):
    assert Claim(term("a", left), relation, term("b", right), "").holds is holds


def test_a_claim_is_written_in_symbols_and_in_numbers():
    claim = Claim(2 * term("h", 3) + term("d", 5), "≤", 3 * (term("d", 5) + 2), "")
    assert claim.symbols == "2·h + d ≤ 3·d + 6"
    assert claim.numbers == "2·3 + 5 = 11 ≤ 3·5 + 6 = 21"


def linear(factor, symbol, constant=0):
    return f"{factor:g}·" * (factor != 1) + symbol + f" + {constant:g}" * bool(constant)


class Definitions:
    """Takes the samples, the spanner's edges and the parameters from the oracle."""

    def __init__(self, oracle):
        self.oracle, self.samples, self.k = oracle, oracle.samples, oracle.plan.k
        self.weights = reference.weight_matrix(oracle.graph)
        self.d = reference.all_distances(self.weights)
        self.sets = [self.samples[f"S{i}"] for i in range(len(oracle.tiers))]
        self.hosts = [reference.subgraph(self.weights, members) for members in self.sets]
        self.heights = [reference.pivots(self.d, members)[0] for members in self.sets]


class Argument:
    """For one pair: the `lines`, the `values` of their symbols, and what the reasons must say."""

    def __init__(self, known, u, v, path):
        self.known, self.ends, self.path = known, {"u": u, "v": v}, path
        self.lines, self.values, self.reasons = [], {"d": known.d[u, v]}, []
        oracle, k, everyone = known.oracle, known.k, range(len(known.d))
        method, plan = oracle.method.name, oracle.plan
        added = {"additive-2": 2, "additive-2k-2": 2 * k - 2, "additive-2k-1": 2 * k - 1}
        promised = linear(2 * k - 1, "d", added.get(method, 0))
        first = sum(reference.walk_length(host, path) == reference.INF for host in known.hosts)
        if method == "near-additive":
            spanner = reference.spanner_of(oracle)
            self.values["dₕ"] = reference.all_distances(spanner)[u, v]
            self.lines.append("dₕ ≤ d + 2")  # (α, β) is (1, 2) at the default ε
            reached = self.climb(spanner, "", everyone, k, "dₕ")
            promised = linear(2 * k - 1, "d", 2 * (2 * k - 1))
        elif not known.sets:
            reached = self.climb(known.weights, "", known.samples.get("S", everyone), k)
            if method == "parameterized":
                self.values[f"hₛ({self.start})"] = self.values[f"h₀({self.start})"]
                promised = f"2·hₛ({self.start}) + {promised}"
        elif first == 0:
            reached = self.climb(known.hosts[0], "S0.", everyone, k)
        elif first == len(known.sets) and plan.recipe:
            self.dropped(first)
            reached = self.far(plan.recipe)
        else:
            reached = self.turn_off(first)
        self.lines += [f"{reached} ≤ {promised}"] * (reached != promised)
        self.lines.append(f"estimate ≤ {promised}")
        self.values["estimate"] = oracle.distance(u, v)

    def climb(self, host, key, base, k, d="d"):
        away, chain = (
            reference.all_distances(host),
            reference.chain(self.known.samples, key, base, k),
        )
        pivots = [reference.pivots(away, members) for members in [*chain, []]]
        for i, (h, _) in enumerate(pivots):
            self.values |= {f"h{sub(i)}({name})": h[end] for name, end in self.ends.items()}
        a, b = sorted("uv", key=lambda name: self.values[f"h₀({name})"])
        self.start = a
        for i, (_, p) in enumerate(pivots):
            height, onward = f"h{sub(i)}({a})", away[p[self.ends[a]], self.ends[b]]
            if onward < self.values[above := f"h{sub(i + 1)}({b})"]:
                break
            self.lines.append(f"{above} ≤ {height} + {d}")
            self.reasons.append(f"p{sub(i)}({a}) is not in B{sub(i)}({b}), so {b} has")
            a, b = b, a
        self.values[across := f"d(p{sub(i)}({a}), {b})"] = onward
        self.lines.append(f"{height} + {across} ≤ 2·{height} + {d}")
        self.reasons.append(f"p{sub(i)}({a}) is in B{sub(i)}({b}).")
        if i == 0:
            return f"2·{height} + {d}"
        start = f"h₀({self.start})"
        total = f"2·{start} + " * bool(self.values[start]) + linear(2 * i + 1, d)
        self.lines.append(f"2·{height} + {d} ≤ {total}")
        self.reasons.append("there was one." if i == 1 else f"there were {i}.")
        return total

    def dropped(self, first):
        """The first edge that the level before lacks. x is the end for which this level keeps it."""
        known, tier = self.known, self.known.oracle.tiers[first - 1]
        x, y = next(
            hop for hop in pairwise(self.path) if known.hosts[first - 1][hop] == reference.INF
        )
        self.lines.append(f"h{sub(tier.name)}(x) ≤ ℓ(x, y)")
        if known.sets[first:]:
            x, y = sorted((x, y), key=lambda end: -known.heights[first][end])
            self.lines.append(f"ℓ(x, y) < hₛ{sub(first)}(x)")
        for each, h in zip(known.oracle.tiers, known.heights, strict=True):
            self.values[f"h{sub(each.name)}(x)"] = h[x]
        self.values["ℓ(x, y)"] = known.weights[x, y]
        return x, y

    def turn_off(self, first):
        known, (x, y) = self.known, self.dropped(first)
        end = "u" if self.path.index(x) < self.path.index(y) else "v"
        self.values[f"d({end}, x)"] = known.d[self.ends[end], x]
        route = f"d({end}, x) + hₛ{sub(first - 1)}(x)"
        self.lines += [f"h₀({end}) ≤ {route}", f"{route} ≤ d"]
        self.reasons.append(f"So {end}, the end on x's side")
        place, host = len(self.lines), [*known.hosts, known.weights][first]
        key = f"S{first}." if known.sets[first:] else "G."
        reached = self.climb(host, key, known.sets[first - 1], known.k - 1)
        if self.start != end:
            self.lines.insert(place, f"h₀({self.start}) ≤ d")
        return reached

    def far(self, recipe):
        known, (u, v) = self.known, self.ends.values()
        (h, p), spanner = (
            reference.pivots(known.d, known.sets[-1]),
            reference.spanner_of(known.oracle),
        )
        for w in range(len(h)) if recipe.shortcuts else ():
            spanner[w, p[w]] = spanner[p[w], w] = h[w]
        away, across = reference.all_distances(spanner), "dₕ(p(u), p(v))"
        self.values |= {
            "h(u)": h[u],
            "h(v)": h[v],
            "dₕ(u, v)": away[u, v],
            across: away[p[u], p[v]],
        }
        (alpha, beta), stretch = recipe.spanner_stretch, 2 * recipe.far_k - 1
        legs, slack = (1, 1) if known.oracle.method.unweighted else (2, 0)
        self.lines.append(f"h(u) + h(v) ≤ {linear(legs, 'd', slack)}")
        if recipe.shortcuts:
            self.lines.append(f"dₕ(u, v) ≤ {linear(alpha, 'd', beta)}")
            self.lines.append(f"{across} ≤ h(u) + dₕ(u, v) + h(v)")
            factor, constant = legs + alpha, slack + beta
        else:
            whole_way = " + ".join(linear(alpha, leg) for leg in ("h(u)", "d", "h(v)"))
            self.lines.append(f"{across} ≤ {whole_way}")
            factor, constant = alpha * (legs + 1), 0
        if stretch > 1:
            self.lines.append(f"far(p(u), p(v)) ≤ {stretch}·{across}")
            chain = reference.chain(known.samples, "H.", known.sets[-1], recipe.far_k)
            across = "far(p(u), p(v))"
            self.values[across] = reference.chain_estimates(spanner, chain)[p[u], p[v]]
        reached = linear(legs + stretch * factor, "d", slack + stretch * constant)
        self.lines.append(f"h(u) + {across} + h(v) ≤ {reached}")
        return reached

    def value(self, side):
        terms = (each.rpartition("·") for each in side.split(" + "))
        return sum(float(c or 1) * (int(x) if x.isdigit() else self.values[x]) for c, _, x in terms)


# With a piece of a line that must come up, so that no case passes by being left out.
@pytest.mark.parametrize(
    ("method", "k", "expected"),
    [
        ("thorup-zwick", 3, "h₂(u) ≤"),
        ("parameterized", 2, "hₛ(v)"),
        ("parameterized-subset", 2, "h₁(v) ≤"),
        ("hierarchical", 4, "ℓ(x, y) <"),
        ("subquadratic", 3, "h₀(v) ≤ d\n"),
        ("spanner-table", 4, "h(u) + h(v) ≤ 2·d"),
        ("spanner-oracle", 16, "far(p(u), p(v))"),
        ("wulff-nilsen", 6, "3·h(u) + 3·d"),
        ("additive-2", 3, "h(u) + h(v) ≤ d + 1"),
        ("additive-2k-2", 3, "dₕ(u, v) ≤ 3·d + 2"),
        ("additive-2k-1", 16, "far(p(u), p(v))"),
        ("near-additive", 2, "dₕ ≤"),
    ],
)
def test_a_proof_is_the_argument_with_this_pairs_numbers(method, k, expected):
    weights = (1,) if ss.METHODS[method].unweighted else range(1, 30)
    spread = {"x0": 0.5} if method in ("hierarchical", "subquadratic") else {}  # levels that differ
    oracle = ss.build(generated("dense", 24, 1, weights), method, k, seed=1, **spread)
    known, seen = Definitions(oracle), ""
    pairs = [*combinations(oracle.answerable.tolist(), 2)]
    for u, v in pairs[:: 1 + len(pairs) // 45]:
        told = oracle.explain(u, v)
        if told.bound == reference.INF:
            continue
        argument, claims = Argument(known, u, v, list(told.shortest_path)), told.proof.claims
        assert [claim.symbols for claim in claims] == argument.lines
        for side in (side for claim in claims for side in (claim.left, claim.right)):
            assert side.value == argument.value(side.symbols), (u, v, side.symbols)
        reasons = " ".join(claim.reason for claim in claims)
        assert [words for words in argument.reasons if words not in reasons] == []
        seen += "\n".join(argument.lines)
    assert expected in seen
