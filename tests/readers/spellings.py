"""Random graphs, written as people type them. Each writer varies its spacing and punctuation."""

import json
import string
from itertools import combinations

NUMBERS = [str(i) for i in range(1, 27)]
FROM_ZERO = [str(i) for i in range(26)]
LETTERS = list(string.ascii_uppercase)
WORDS = ["Ash", "Bay", "Elm", "Fir", "Hop", "Ivy", "Oak", "Yew", "Zürich", "Kraków", "東京", "Київ"]
WORDS += ["Łódź", "gate_4", "n12", "Moss", "Reed", "Sage", "Vine", "Lime"]
SPACED = ["New York", "São Paulo", "Los Angeles", "La Paz", "Cape Town", *WORDS]
SIMPLE = [NUMBERS, FROM_ZERO, LETTERS, WORDS, list(string.ascii_lowercase)]


class Sample:
    """Connected, with a cycle and uneven degrees: a smaller or plainer text can be ambiguous."""

    def __init__(self, random, pools, weighted=None):
        self.random, self.pick = random, random.choice
        n, pool = random.randint(6, 14), random.choice(pools)
        self.names = pool[:n] if pool[0].isdigit() else random.sample(pool, n)
        pairs = {(random.randrange(i), i) for i in range(1, n)} | {(0, 1), (0, 2), (1, 2), (0, 3)}
        pairs |= {(0, 4), *random.sample([*combinations(range(n - 1), 2)], n // 2)}
        self.weighted = random.random() < 0.7 if weighted is None else weighted
        scale = random.choice([1, 1, 4]) if self.weighted else 0
        self.edges = [
            (self.names[u], self.names[v], f"{random.randint(1, 40) / scale:g}" if scale else "")
            for u, v in sorted(pairs)
        ]
        random.shuffle(self.edges)
        self.beside = {name: {} for name in self.names}
        for u, v, weight in self.edges:
            self.beside[u][v] = self.beside[v][u] = weight

    @property
    def expected(self):
        return {tuple(sorted((u, v))): float(weight or 1) for u, v, weight in self.edges}

    def lines(self, lines):
        end = self.pick(["\n", "\n", "\r\n", "\r"])
        return end.join(lines) + self.pick(["", end, end * 2])

    def cells(self, gap="0", diagonal="0"):
        return [
            [diagonal if u == v else self.beside[u].get(v, gap) or "1" for v in self.names]
            for u in self.names
        ]

    def literals(self):
        """How a name is written in code."""
        quote = "" if self.names[0].isdigit() and self.pick([0, 1]) else self.pick("'\"")
        return lambda name: quote + name + quote

    def in_code(self, literal):
        text = self.pick(["", "graph = ", "edges=", "const g = ", "# my graph\nG = "]) + literal
        text += self.pick(["", ";", "  # from the lecture"])
        return self.pick(["{}", "{}\n", "```python\n{}\n```"]).format(text)


def blackboard(random):
    g = Sample(random, SIMPLE)
    link = g.pick(["-", "--", "–", "—", "->", "-->", "<->", "→", "↔", "=>"])
    link = g.pick(["{}", " {} "]).format(link)
    weight = g.pick([" {}", ": {}", ":{}", " = {}", "={}", " ({})", "({})", " [{}]", " weight {}"])
    edges = [u + link + v + (w and weight.format(w)) for u, v, w in g.edges]
    return g, g.pick([g.lines, g.lines, ", ".join, "; ".join])(edges)


def blackboard_with_spaces(random):
    g = Sample(random, [SPACED])
    link, weight = g.pick([" - ", " -> ", " – ", " → "]), g.pick([" {}", ": {}", " ({})", " = {}"])
    return g, g.lines(u + link + v + (w and weight.format(w)) for u, v, w in g.edges)


def hyphenated_names(random):
    g = Sample(
        random, [["Saint-Denis", "Aix-en-Provence", "Baden-Baden", "Saint-Malo", *WORDS[:10]]]
    )
    gap = g.pick([" ", "\t", ",", ", "])
    return g, g.lines(gap.join(filter(None, edge)) for edge in g.edges)


def mermaid(random):
    g = Sample(random, [LETTERS, WORDS, NUMBERS])
    plain = g.pick(["{} --- {}", "{}-->{}", "{} ==> {}", "{} -.-> {}"])
    marked = g.pick(["{} ---|{w}| {}", "{}-->|{w}|{}", "{} -- {w} --> {}", '{} ---|"{w}"| {}'])
    edges = ["  " + (marked if w else plain).format(u, v, w=w) for u, v, w in g.edges]
    return g, g.lines([g.pick(["graph LR", "graph TD;", "flowchart TB"]), *edges])


def list_of_tuples(random):
    g = Sample(random, [*SIMPLE, SPACED])
    name, comma = g.literals(), g.pick([",", ", "])
    outer, inner = g.pick(
        [("[{}]", "({})"), ("[{}]", "[{}]"), ("{{{}}}", "{{{}}}"), ("{}", "({})")]
    )
    rows = [inner.format(comma.join(filter(None, [name(u), name(v), w]))) for u, v, w in g.edges]
    body = g.pick([", ", ",", ",\n    "]).join(rows)
    return g, body if outer == "{}" else g.in_code(outer.format(body))


def dict_of_neighbours(random):
    g = Sample(random, [*SIMPLE, SPACED])
    name = g.literals()
    forms = [("{{{}}}", "{}: {}"), ("[{}]", "({}, {})"), ("{{{}}}", "{}: {{'weight': {}}}")]
    holder, item = g.pick(forms if g.weighted else [("[{}]", "{}"), ("{{{}}}", "{}")])
    entries = (
        f"{name(u)}: "
        + holder.format(", ".join(item.format(name(v), w) for v, w in beside.items()))
        for u, beside in g.beside.items()
    )
    return g, g.in_code("{" + g.pick([", ", ",\n  "]).join(entries) + "}")


def json_of_neighbours(random):
    g = Sample(random, [*SIMPLE, SPACED])
    graph = {
        u: {v: float(w) for v, w in beside.items()} if g.weighted else list(beside)
        for u, beside in g.beside.items()
    }
    return g, json.dumps(graph, indent=g.pick([None, 2]), ensure_ascii=g.pick([True, False]))


def matrix_in_code(random):
    g = Sample(random, [NUMBERS])
    row = g.pick(["[{}]", "{{{}}}"])
    cells = g.cells(g.pick(["0", "INF", "float('inf')", "-1", "None", "math.inf"]))
    return g, g.in_code(row.format(",\n ".join(row.format(", ".join(each)) for each in cells)))


def adjacency_lists(random):
    g = Sample(random, SIMPLE)
    head = g.pick(["{}: ", "{} : ", "{} -> ", "{} → "])
    items = ["{}({})", "{} ({})", "({}, {})", "{}:{}", "{}={}", "{} [{}]"]
    item, gap = g.pick(items) if g.weighted else "{}", g.pick([", ", " ", "; "])
    return g, g.lines(
        head.format(u) + gap.join(item.format(*arc) for arc in beside.items())
        for u, beside in g.beside.items()
    )


def bare_rows(random):
    g = Sample(random, SIMPLE)
    gap = g.pick([" ", "\t"] + [",", ";"] * (not g.weighted))
    item = g.pick(["{},{}", "{}:{}", "{}" + gap + "{}"]) if g.weighted else "{}"
    end = g.pick(["", gap])
    return g, g.lines(
        gap.join([u, *(item.format(*arc) for arc in beside.items())]) + end
        for u, beside in g.beside.items()
    )


def metis(random):
    g = Sample(random, [NUMBERS])
    code = g.pick([" 1", " 001"]) if g.weighted else ""
    rows = (" ".join(f"{v} {w}".strip() for v, w in each.items()) for each in g.beside.values())
    return g, g.lines([*g.pick([[], ["% a mesh"]]), f"{len(g.names)} {len(g.edges)}{code}", *rows])


def tgf(random):
    g = Sample(random, [SPACED, LETTERS])
    number = {name: i for i, name in enumerate(g.names, 1)}
    edges = (f"{number[u]} {number[v]} {w}" for u, v, w in g.edges)
    return g, g.lines([*(f"{i} {name}" for name, i in number.items()), "#", *edges])


def counts_first(random):
    g = Sample(random, [NUMBERS, FROM_ZERO, LETTERS])
    g.names = [*g.names, str(int(g.names[-1]) + 1)] if g.names[0].isdigit() else g.names
    counts = g.pick(["{} {}", "{} {} 1", "{}\n{}"]).format(len(g.names), len(g.edges))
    return g, g.lines([counts, *(" ".join(filter(None, edge)) for edge in g.edges)])


def printed_table(random):
    g = Sample(random, SIMPLE)
    width = 2 + g.weighted
    rows = [[*edge[:width]] for edge in g.edges]
    named = ["from", "to", "weight"][:width]
    top, first, gap, corner = g.pick(
        [
            (g.pick([named, [*"012"][:width]]), 0, "   ", [" "]),  # print(frame)
            (g.pick([named, [*"012"][:width]]), 0, ",", [""]),  # frame.to_csv()
            (g.pick([named, ["V1", "V2", "V3"][:width]]), 1, " ", []),  # R's write.table
        ]
    )
    body = (gap.join([str(i), *row]) for i, row in enumerate(rows, first))
    return g, g.lines([gap.join(corner + top), *body])


def markdown_table(random):
    g = Sample(random, [*SIMPLE, SPACED])
    width = 2 + g.weighted
    top = g.pick([["From", "To", "Cost"], ["City", "Other city", "Distance (km)"]])
    form = g.pick(["| {} |", "{}"])
    rows = [top, [g.pick(["---", ":--", "--:"])] * 3, *g.edges]
    return g, g.lines(form.format(" | ".join(row[:width])) for row in rows)


def odd_names(random):
    pools = [[f"({i}, {j})" for i in range(4) for j in range(4)], [f"{w},_TX" for w in WORDS]]
    g = Sample(random, [*pools, ["O'Hare", 'Disk_5"', *WORDS[:12]]])
    return g, g.lines(" ".join(filter(None, edge)) for edge in g.edges)


def matrix_with_gaps(random):
    g = Sample(random, [NUMBERS, WORDS], weighted=True)
    gaps = ["-1", "x", "X", "nan", "NaN", "None", "N/A", "99999", "2147483647", "1e9", "INF", "∞"]
    gap, between = g.pick(gaps), g.pick([" ", ",", "\t", ", "])
    rows = g.cells(gap, g.pick(["0", gap]))
    if not g.names[0].isdigit():
        rows = [["", *g.names], *([name, *row] for name, row in zip(g.names, rows, strict=True))]
    return g, g.lines(map(between.join, rows))


KINDS = [
    *(blackboard, blackboard_with_spaces, hyphenated_names, mermaid),
    *(list_of_tuples, dict_of_neighbours, json_of_neighbours, matrix_in_code),
    *(adjacency_lists, bare_rows, metis, tgf, counts_first),
    *(printed_table, markdown_table, odd_names, matrix_with_gaps),
]
