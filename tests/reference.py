"""The definitions, applied to a dense distance matrix. Shares no code with the engine."""

import math

import numpy as np

INF = math.inf


def weight_matrix(graph):
    weights = np.full((graph.n, graph.n), INF)
    for (u, v), weight in zip(graph.edges, graph.weights, strict=True):
        weights[u, v] = weights[v, u] = weight
    return weights


def all_distances(weights):
    d = weights.copy()
    np.fill_diagonal(d, 0)
    for via in range(len(d)):
        d = np.minimum(d, d[:, [via]] + d[[via], :])
    return d


def pivots(d, members):
    """(h, p) for each vertex, with -1 for no pivot."""
    nearest = [min(((row[s], s) for s in members), default=(INF, -1)) for row in d]
    return np.array([h for h, _ in nearest]), [p if h < INF else -1 for h, p in nearest]


def subgraph(weights, members):
    h, _ = pivots(all_distances(weights), members)
    return np.where(weights < np.maximum.outer(h, h), weights, INF)


def bunches(d, chain):
    """result[i][v] is Bᵢ(v), as {w: d(v, w)}."""
    limits = [pivots(d, members)[0] for members in [*chain[1:], []]]
    return [
        [{w: d[v, w] for w in members if d[v, w] < limit[v]} for v in range(len(d))]
        for members, limit in zip(chain, limits, strict=True)
    ]


def chain_estimates(weights, chain):
    d = all_distances(weights)
    levels = list(zip([pivots(d, members) for members in chain], bunches(d, chain), strict=True))

    def query(u, v):
        for (h, p), bunch in levels:
            if p[u] in bunch[v]:
                return h[u] + bunch[v][p[u]]
            u, v = v, u
        return INF

    one_way = np.array([[query(u, v) for v in range(len(d))] for u in range(len(d))])
    np.fill_diagonal(one_way, 0)
    return np.minimum(one_way, one_way.T)


def chain(samples, key, base, k):
    return [list(base), *(list(samples[f"{key}A{i}"]) for i in range(1, k))]


def hierarchy_estimates(weights, k, samples):
    """hADO's estimates, and the last set."""
    sets = [samples[f"S{i}"] for i in range(9) if f"S{i}" in samples]
    offers = [
        chain_estimates(subgraph(weights, sets[0]), chain(samples, "S0.", range(len(weights)), k))
    ]
    offers += [
        chain_estimates(subgraph(weights, sets[i]), chain(samples, f"S{i}.", sets[i - 1], k - 1))
        for i in range(1, len(sets))
        if len(sets[i]) < len(sets[i - 1])
    ]
    return np.min(offers, axis=0), sets[-1]


def spanner_of(oracle):
    return weight_matrix(oracle.graph.subgraph(oracle.structures[-1].blueprint.kept))


def far_estimates(weights, spanner, members, far_k, samples, shortcuts):
    h, p = pivots(all_distances(weights), members)
    spanner = spanner.copy()
    for u in np.flatnonzero(h < INF) if shortcuts else ():
        spanner[u, p[u]] = spanner[p[u], u] = h[u]
    between = chain_estimates(spanner, chain(samples, "H.", members, far_k))
    total = h[:, None] + between[np.ix_(p, p)] + h[None, :]
    np.fill_diagonal(total, 0)
    return total


def estimates(oracle):
    """Takes the random choices and the spanner's edges from the oracle, and nothing else."""
    graph, method, k, samples = oracle.graph, oracle.method.name, oracle.plan.k, oracle.samples
    weights = weight_matrix(graph)
    if method == "near-additive":
        return chain_estimates(spanner_of(oracle), chain(samples, "", range(graph.n), k))
    if method == "thorup-zwick":
        return chain_estimates(weights, chain(samples, "", range(graph.n), k))
    if method.startswith("parameterized"):
        return chain_estimates(weights, chain(samples, "", samples["S"], k))
    near, last = hierarchy_estimates(weights, k, samples)
    if method == "hierarchical":
        return near
    if recipe := oracle.plan.recipe:
        shortcuts = method != "wulff-nilsen"
        far = far_estimates(weights, spanner_of(oracle), last, recipe.far_k, samples, shortcuts)
        return np.minimum(near, far)
    return np.minimum(near, chain_estimates(weights, chain(samples, "G.", last, k - 1)))


def walk_length(weights, walk):
    """∞ unless every hop is an edge."""
    return weights[walk[:-1], walk[1:]].sum() if len(walk) else INF
