"""Thorup–Zwick as a student might write it. variants.py changes one line at a time."""

import heapq
import random
from math import inf


def search(neighbours, start, limit):
    """Dijkstra's algorithm, which enters v only below limit[v]."""
    found, heap = {}, [(0, start)]
    while heap:
        d, v = heapq.heappop(heap)
        if v not in found and d < limit[v]:
            found[v] = d
            for x, weight in neighbours[v]:
                heapq.heappush(heap, (d + weight, x))
    return found


def nearest(neighbours, members):
    h, pivot = [inf] * len(neighbours), [None] * len(neighbours)
    heap = sorted((0, w, w, w) for w in members)
    while heap:
        d, rank, w, v = heapq.heappop(heap)
        if pivot[v] is None:
            h[v], pivot[v] = d, w
            for x, weight in neighbours[v]:
                heapq.heappush(heap, (d + weight, rank, w, x))
    return h, pivot


def draw(n, k):
    levels = [set(range(n))]
    for _ in range(1, k):
        levels.append({v for v in levels[-1] if random.random() < n ** (-1 / k)})
    return levels[1:] if levels[-1] else draw(n, k)


class Oracle:
    def __init__(self, n, edges, k, samples):
        neighbours = [[] for _ in range(n)]
        for u, v, weight in edges:
            neighbours[u].append((v, weight))
            neighbours[v].append((u, weight))
        levels = [set(range(n)), *samples, set()]
        self.h, self.pivots = zip(*(nearest(neighbours, each) for each in levels), strict=True)
        self.k, self.bunches = k, [{} for _ in range(n)]
        for i in range(k):
            for w in levels[i] - levels[i + 1]:
                for v, d in search(neighbours, w, self.h[i + 1]).items():
                    self.bunches[v][w] = d

    def run(self, u, v):
        for i in range(self.k):
            w = self.pivots[i][u]
            if w in self.bunches[v]:
                return self.h[i][u] + self.bunches[v][w]
            u, v = v, u
        return inf

    def query(self, u, v):
        return self.run(u, v)


def build(n, edges, k, samples=None):
    return Oracle(n, edges, k, draw(n, k) if samples is None else samples)
