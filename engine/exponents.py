"""Sizes and times as powers of n, without factors of k and log n. G has n^a edges."""


def set_size(n: float, x: float) -> float:
    """A set has at least one vertex."""
    return float(n ** max(0, 1 - x))


def subgraph(x: float) -> float:
    """The edges of Gₛ, for a set of n^(1−x) vertices (Lemma 3)."""
    return 1 + x


def spanner(k: int) -> float:
    """Its edges (Lemma 5)."""
    return 1 + 1 / k


def oracle(edges: float, x: float, k: int) -> float:
    """Building k levels from a set of n^(1−x) vertices, in a graph of n^edges edges (Lemma 10)."""
    return edges + (1 - x) / k


def near_part(k: int, x0: float) -> float:
    """Building ADO(Gₛ₀, k), and so each tier of the hierarchy (Lemma 12)."""
    return oracle(subgraph(x0), 0, k)


def limit(k: int, x0: float) -> float:
    """The x∞ that the hierarchy's xᵢ approach (Claim 14.1)."""
    return ((k - 1) * x0 - 1 / k) / (k - 2)


def last_oracle(k: int, a: float, x: float) -> float:
    """Building ADOₚ(G, k−1, S). The set has at least one vertex."""
    return oracle(a, min(x, 1), k - 1)


def one_set(k: int, a: float, x: float) -> float:
    return max(near_part(k, x), last_oracle(k, a, x))


def one_set_x(k: int, a: float) -> float:
    """Where its two costs meet. Below 1/k, the last oracle would take too much space."""
    return max(1 / k, (a - 1 - 1 / k + 1 / (k - 1)) * (k - 1) / k)


def hierarchy(k: int, a: float, x0: float) -> float:
    return max(near_part(k, x0), last_oracle(k, a, limit(k, x0)))


def baswana_kavitha(k: int) -> float:
    return 2.0


def baswana_gaur_sen_upadhyay(k: int) -> float:
    """Beside m. For unweighted graphs, with an additive error of 2, or of 14 at k = 2."""
    return 23 / 12 if k == 2 else 3 / 2 + 1 / k + 1 / (k * (2 * k - 2))
