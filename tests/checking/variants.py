"""The plain implementation with lines changed: to other right ones, or by a realistic slip."""

from pathlib import Path

SOURCE = Path(__file__).with_name("plain.py").read_text(encoding="utf-8")
QUERY, HEAP, LEG = "return self.run(u, v)", "(0, w, w, w)", "self.h[i][u] + self"
BUILT = "return Oracle(n, edges, k, draw(n, k) if samples is None else samples)"
HIDDEN = BUILT, BUILT + ".query"  # a bare function, which shows no pivots or bunches
OWN_SAMPLES = "k, samples=None):", "k):\n    samples = None"

TIES = {
    "smallest": (HEAP, HEAP),
    "largest": (HEAP, "(0, -w, w, w)"),
    "random": (HEAP, "(0, random.random(), w, w)"),
    "inherited": (
        "        self.k, self",
        "        for i in reversed(range(k - 1)):\n"
        "            for v in range(n):\n"
        "                if self.h[i][v] == self.h[i + 1][v]:\n"
        "                    self.pivots[i][v] = self.pivots[i + 1][v]\n"
        "        self.k, self",
    ),
}
DIRECTIONS = {
    "from u": (QUERY, QUERY),
    "from v": (QUERY, "return self.run(v, u)"),
    "smaller": (QUERY, "return min(self.run(u, v), self.run(v, u))"),
}
# What is changed, and the words with which the report names it, if it is a classic.
SLIPS = {
    "ties in": ("d < limit[v]", "d <= limit[v]", "≤ for <"),
    "tied pivot": (LEG, "self.bunches[u][w] + self", "tied pivot outside"),
    "no swap": ("            u, v = v, u\n", "", "no swap"),
    "empty top": (
        " if levels[-1] else draw(n, k)",
        " if max(levels[-1]) < n else []",  # anything that needs a member
        "empty top level",
    ),
    "wrong end": ("d < limit[v]", "d < limit[start]", "wrong end"),
    "directed": ("            neighbours[v].append((u, weight))\n", "", ""),
    "hops for weights": ("(d + weight, x)", "(d + 1, x)", ""),
    "one leg": (LEG, "self", ""),
    "the other end's leg": (LEG, "self.h[i][v] + self", ""),
    "last level unasked": ("in range(self.k)", "in range(self.k - 1)", ""),
    "last level unbuilt": ("for i in range(k):", "for i in range(k - 1):", ""),
    "shared bunch": ("[{} for _ in range(n)]", "[{}] * n", ""),
    "cluster for bunch": ("self.bunches[v][w] = d", "self.bunches[w][v] = d", ""),
    "own level's limit": ("w, self.h[i + 1])", "w, self.h[i])", ""),
    "no limit": ("w, self.h[i + 1])", "w, [inf] * n)", ""),
    "levels not nested": ("for v in levels[-1] if", "for v in range(n) if", ""),
    "vertex 0 is falsy": ("if w in self.bunches[v]:", "if w and w in self.bunches[v]:", ""),
}


def source(*changes):
    text = SOURCE
    for old, new, *_ in changes:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def variant(*changes):
    names = {}
    exec(compile(source(*changes), "variant.py", "exec"), names)
    return names["build"]
