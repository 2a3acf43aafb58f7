"""Each exercise solved from the definitions, reading only what the learner is shown."""

import re
from itertools import combinations, pairwise

import numpy as np

from tests import reference


class Sheet:
    """An exercise. `answers` has, for each round, the right picks, in an order that is allowed."""

    def __init__(self, name, scene):
        self.scene, self.rounds, self.graph = scene, scene.task.rounds, scene.voice.graph
        self.weights = reference.weight_matrix(self.graph)
        self.d = reference.all_distances(self.weights)
        self.everyone = list(range(self.graph.n))
        self.answers = getattr(self, name)()

    def drawn(self, role, asked=None):
        layers = [*self.scene.panels[0].layers, *(asked.layers if asked else ())]
        return [int(v) for layer in layers if layer.role == role for v in layer.vertices]

    @property
    def chain(self):
        return [each for each in (self.everyone, self.drawn("sample"), self.drawn("set 2")) if each]

    def path(self, u, v):
        on_it = np.flatnonzero(self.d[u] + self.d[v] == self.d[u, v]).tolist()
        return sorted(on_it, key=lambda w: self.d[u, w])

    def pivots(self):
        _, p = reference.pivots(self.d, self.drawn("sample"))
        return [[(p[self.drawn("end", asked)[0]],)] for asked in self.rounds]

    def bunch(self):
        [v] = self.drawn("end")
        return [[(w,) for w in level[v]] for level in reference.bunches(self.d, self.chain)]

    def cluster(self):
        [w], bunches = self.drawn("end"), reference.bunches(self.d, self.chain)[0]
        members = [v for v in self.everyone if w in bunches[v]]
        return [[(v,) for v in sorted(members, key=lambda v: self.d[w, v])]]

    def subgraph(self):
        kept = reference.subgraph(self.weights, self.drawn("sample"))
        return [[pair for pair in combinations(self.everyone, 2) if kept[pair] < np.inf]]

    def tier(self):
        edges = [tuple(sorted(hop)) for hop in pairwise(self.path(*self.drawn("end")))]
        hosts = [
            reference.subgraph(self.weights, self.drawn("sample", r)) for r in self.rounds[:-1]
        ]
        dropped = [[edge for edge in edges if host[edge] == np.inf] for host in hosts]
        return [*dropped, [([*dropped, []].index([]),)]]

    def query(self):
        pair, answers, returned = self.drawn("end"), [], []
        bunches = reference.bunches(self.d, self.chain)

        def number(value):
            answers.append([(self.rounds[len(answers)].options.index(f"{value:.0f}"),)])

        for a, b in (pair, pair[::-1]):
            for members, bunch in zip(self.chain, bunches, strict=True):
                h, p = reference.pivots(self.d, members)
                answers += [[(p[a],)], [(0 if p[a] in bunch[b] else 1,)]]
                if p[a] in bunch[b]:
                    returned.append(h[a] + bunch[b][p[a]])
                    break
                a, b = b, a
            number(returned[-1])
        number(reference.chain_estimates(self.weights, self.chain)[tuple(pair)])
        return answers

    def doors(self, v):
        """{centre: (length, far end)} of v's shortest undecided edge into each group."""
        layers = {layer.role: layer for layer in self.scene.panels[0].layers}
        self.centre = dict(zip(self.everyone, self.everyone, strict=True))
        self.centre |= dict(layers["cluster"].links.tolist())
        pairs = self.graph.edges[layers["graph"].edges].tolist()
        self.undecided = [sum(pair) - v for pair in pairs if v in pair]
        longest_first = sorted(((self.weights[v, w], w) for w in self.undecided), reverse=True)
        return {self.centre[w]: (length, w) for length, w in longest_first}

    def spanner(self):
        answers = []
        for asked in self.rounds[::2]:
            [v] = self.drawn("end", asked)
            doors = self.doors(v)
            joined = min(doors.keys() & self.drawn("sample"), key=doors.get, default=None)
            option = "None: it retires" if joined is None else f"⟦{joined}⟧'s group"
            limit, _ = doors.get(joined, (np.inf, None))
            kept = [tuple(sorted((v, w))) for length, w in doors.values() if length <= limit]
            answers += [[(asked.options.index(option),)], kept]
        return answers

    def adversary(self):
        u, v = self.drawn("end")
        ends = self.d[[u, v]]

        def estimate(sample):
            h, p = reference.pivots(ends, sample)
            d = self.d[u, v]
            return min(d if d < h[i] else h[i] + ends[1 - i, p[i]] for i in (0, 1))

        estimates = {sample: estimate(sample) for sample in combinations(self.everyone, 2)}
        self.worst = max(estimates.values())
        return [[sample for sample, x in estimates.items() if x == self.worst]]

    def proof(self):
        """The true lines, in the order of the textbook's proof."""
        options = self.rounds[0].options
        true = [line for line in options if self.evaluate(line)]
        book = next(book for book in PROOFS if set(book) == set(true))
        return [[(options.index(line),) for line in book]]

    def evaluate(self, line):
        """The truth of a line, or the value of one side."""
        layers = self.scene.panels[0].layers
        known = {tag: v for layer in layers for v, tag in layer.tags.items() if len(tag) == 1}
        known |= {"D": lambda a, b: self.d[a, b], "L": lambda a, b: self.weights[a, b]}
        for i, members in enumerate(self.chain):
            h, p = reference.pivots(self.d, members)
            known |= {f"h{i}": h.__getitem__, f"p{i}": p.__getitem__}
        known |= {"h": known["h1"], "d": self.d[known["u"], known["v"]]}
        a, b = known["u"], known["v"]
        for i, bunch in enumerate(reference.bunches(self.d, self.chain)):
            if (pivot := known[f"p{i}"](a)) in bunch[b]:
                known.setdefault("answer", self.d[a, pivot] + self.d[pivot, b])
            a, b = b, a
        code = line.translate(str.maketrans({"₁": "1", "₂": "2", "·": "*", "ℓ": "L", "=": "=="}))
        return eval(re.sub(r"\bd\(", "D(", code).replace("≤", "<="), known)


# Each line, with the places of the lines that it follows from.
PROOFS = [
    {
        "h₁(v) ≤ d": [],
        "answer = h₁(v) + d(p₁(v), u)": [],
        "d(p₁(v), u) ≤ h₁(v) + d": [],
        "answer ≤ 2·h₁(v) + d": [1, 2],
        "answer ≤ 3·d": [0, 3],
    },
    {
        "h₁(v) ≤ d": [],
        "h₂(u) ≤ d(p₁(v), u)": [],
        "d(p₁(v), u) ≤ h₁(v) + d": [],
        "h₂(u) ≤ 2·d": [0, 1, 2],
        "answer = h₂(u) + d(p₂(u), v)": [],
        "d(p₂(u), v) ≤ h₂(u) + d": [],
        "answer ≤ 2·h₂(u) + d": [4, 5],
        "answer ≤ 5·d": [3, 6],
    },
    {
        "max(h(x), h(y)) ≤ ℓ(x, y)": [],
        "h(x) ≤ ℓ(x, y)": [0],
        "h(u) ≤ d(u, x) + h(x)": [],
        "h(u) ≤ d(u, x) + ℓ(x, y)": [1, 2],
        "d(u, x) + ℓ(x, y) ≤ d": [],
        "h(u) ≤ d": [3, 4],
    },
]
