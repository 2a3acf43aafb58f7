"""Write the made-up sample graphs: python sample_graphs/make_synthetic.py"""

import csv
import itertools
import math
from collections.abc import Callable, Sequence
from pathlib import Path

import stretchscope as ss
from engine.samples import uniform
from engine.survey import survey

HERE = Path(__file__).resolve().parent

# Words, because numbers would be mistaken for weights and letters for the paper's symbols.
WORDS = """
Acorn Alder Aloe Ash Aspen Basil Bay Beech Birch Box Briar Cedar Clove Cress Daisy Dill Elder Elm
Fern Fig Fir Flax Gorse Hazel Heath Hemp Holly Hop Iris Ivy Jute Kale Kelp Larch Leek Lily Lime
Lotus Maple Mint Moss Oak Oat Olive Palm Pear Pine Plum Poppy Reed Rice Rose Rowan Rush Rye Sage
Sedge Sloe Tansy Teak Thyme Tulip Vine Yew
"""
NAMES = WORDS.split()

Point = tuple[float, float]


def joined(
    names: Sequence[str], points: Sequence[Point], reach: float, weight: Callable[[float], int]
) -> ss.Graph:
    lengths = {
        (u, v): math.dist(points[u], points[v])
        for u, v in itertools.combinations(range(len(points)), 2)
    }
    edges = [edge for edge, length in lengths.items() if length <= reach]
    weights = [weight(lengths[edge]) for edge in edges]
    return ss.Graph.from_arrays(names, edges, weights, positions=points)


def scattered(
    seed: int, count: int, gap: float, place: Callable[[float, float], Point]
) -> list[Point]:
    """Random points, from left to right, far enough apart for their labels."""
    points: list[Point] = []
    for s, t in uniform(seed, "points", 40_000).reshape(-1, 2).tolist():
        x, y = place(s, t)
        if len(points) < count and all(math.dist((x, y), other) >= gap for other in points):
            points.append((round(x, 3), round(y, 3)))
    return sorted(points)


def shows_every_tier(graph: ss.Graph) -> bool:
    oracle = ss.build(graph, "subquadratic", k=3, seed=0)
    sizes = [tier.graph.m for tier in oracle.tiers] + [graph.m]
    first_fits = survey(oracle).rank.tolist()
    growing = all(1.15 * smaller < larger for smaller, larger in itertools.pairwise(sizes))
    return growing and all(first_fits.count(tier) >= 60 for tier in range(len(sizes)))


def geometric() -> ss.Graph:
    """Squared lengths make shortest paths take many short hops."""
    draws = (scattered(seed, 64, 0.085, lambda s, t: (1.6 * s, t)) for seed in itertools.count())
    graphs = (joined(NAMES, points, 0.65, lambda d: round(200 * d * d)) for points in draws)
    return next(filter(shows_every_tier, graphs))


def by_hand() -> ss.Graph:
    places = {
        "Ash": (0, 2), "Bay": (0.4, 0.3), "Elm": (1.3, 3.3), "Fig": (1.8, 1.6),
        "Fir": (2.4, 0), "Hop": (3.2, 3), "Ivy": (3.7, 1.4), "Oak": (4.6, 0.1),
        "Oat": (5.1, 3.3), "Rye": (5.6, 1.8), "Sage": (6.7, 0.5), "Yew": (7, 2.7),
    }  # fmt: skip
    edges = """Ash Bay 3, Ash Elm 2, Ash Fig 4, Bay Fig 2, Bay Fir 5, Elm Fig 3, Elm Hop 4,
    Fig Fir 1, Fig Hop 6, Fig Ivy 4, Fir Ivy 2, Fir Oak 7, Hop Ivy 3, Hop Oat 2, Ivy Oak 3,
    Ivy Rye 5, Oak Rye 4, Oak Sage 2, Oat Rye 1, Oat Yew 5, Rye Yew 3, Sage Yew 4"""
    graph = ss.Graph.from_edges((edge.split() for edge in edges.split(",")), places)
    return ss.Graph.from_arrays(graph.ids, graph.edges, graph.weights, positions=[*places.values()])


def band() -> ss.Graph:
    def along_a_wave(s: float, t: float) -> Point:
        return 1.7 * s, 0.33 * math.sin(2 * math.pi * s) + 0.36 * t

    draws = (scattered(seed, 64, 0.07, along_a_wave) for seed in itertools.count())
    graphs = (joined(NAMES, points, 0.2, lambda _: 1) for points in draws)
    return next(graph for graph in graphs if not graph.components.any())


def grid() -> ss.Graph:
    return joined(NAMES[:60], list(itertools.product(range(10), range(5, -1, -1))), 1, lambda _: 1)


def ring_with_chords(jumps: Sequence[int], repeats: int) -> ss.Graph:
    """From LCF notation: each vertex of a cycle has a chord, and the jumps say how far along."""
    n = len(jumps) * repeats
    ends = [(v, (v + jump) % n) for v in range(n) for jump in (1, jumps[v % len(jumps)])]
    edges = sorted({(min(pair), max(pair)) for pair in ends})
    angles = [2 * math.pi * (v + 0.5) / n for v in range(n)]
    ring = [(round(math.sin(angle), 3), round(math.cos(angle), 3)) for angle in angles]
    names = sorted(sorted(NAMES, key=len)[:n])
    return ss.Graph.from_arrays(names, edges, [1] * len(edges), positions=ring)


def heawood() -> ss.Graph:
    return ring_with_chords([5, -5], 7)


def tutte_coxeter() -> ss.Graph:
    return ring_with_chords([-13, -9, 7, -7, 9, 13], 5)


def write(name: str, graph: ss.Graph) -> None:
    assert graph.positions is not None
    edges = zip(graph.edges.tolist(), graph.weights.tolist(), strict=True)
    places = zip(graph.labels, graph.positions.tolist(), strict=True)
    tables = {
        "edges": [("source", "target", "weight")]
        + [(graph.labels[u], graph.labels[v], f"{weight:g}") for (u, v), weight in edges],
        "nodes": [("id", "x", "y")] + [(label, f"{x:g}", f"{y:g}") for label, (x, y) in places],
    }
    for kind, rows in tables.items():
        with (HERE / f"{name}.{kind}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    for make in (geometric, by_hand, band, grid, heawood, tutte_coxeter):
        write(make.__name__.replace("_", "-"), make())
