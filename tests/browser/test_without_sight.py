"""Every exercise, solved from the accessibility tree with the keyboard alone."""

import re
from itertools import combinations, pairwise

import numpy as np
import pytest
from playwright.sync_api import expect

from stretchscope.course.practice import EXERCISES
from tests import reference
from tests.browser.test_teaching import serious
from tests.course.solutions import PROOFS

COUNT_VERDICTS = """() => {
  window.verdicts = 0;
  const count = (records) => (window.verdicts += new Set(records.map(({ target }) => target)).size);
  for (const region of document.querySelectorAll("[role=status], [role=alert], [aria-live]")) {
    const hear = (records) => /✓ Right|✗/.test(region.textContent) && count(records);
    new MutationObserver(hear).observe(region, { childList: true });
  }
}"""


def squeezed(line):
    """The tree has each formula in pieces."""
    return re.sub(r"\s", "", line).translate(str.maketrans("₀₁₂", "012"))


class Listener:
    """Knows only Chromium's accessibility tree, and has only keys."""

    def __init__(self, visit, url):
        self.visitor = visit(url, ready=".ss-player[data-step]")
        self.page = self.visitor.page
        self.tools = self.page.context.new_cdp_session(self.page)

    def listen(self):
        nodes = {x["nodeId"]: x for x in self.tools.send("Accessibility.getFullAXTree")["nodes"]}

        def words(node):
            if node.get("role", {}).get("value") == "StaticText":
                return node["name"]["value"]
            return "".join(words(nodes[x]) for x in node.get("childIds", ()) if x in nodes)

        def all_of(role):
            found = (x for x in nodes.values() if not x["ignored"] and x["role"]["value"] == role)
            return [*found]

        def having(node, name):
            return any(x["name"] == name and x["value"].get("value") for x in node["properties"])

        self.lines = [words(x) for x in all_of("listitem")]
        self.buttons = [x["name"]["value"] for x in all_of("button")]
        self.said = " ".join(words(x) for x in all_of("paragraph"))
        [self.asked] = [words(x) for x in all_of("paragraph") if having(x, "live")]
        controls = (x for role in ("button", "combobox", "slider") for x in all_of(role))
        self.focus = next((x["name"]["value"] for x in controls if having(x, "focused")), "")

    def reach(self, name):
        """By name alone. Asking the page for it is far quicker than the whole tree at each key."""
        role = "combobox" if "Vertex" in name else "slider" if "size" in name else "button"
        control = self.page.get_by_role(role, name=name, exact=True)
        for key in ["Shift+Tab"] * 12 + ["Tab"] * 80:
            if control.evaluate("node => node === document.activeElement"):
                return
            self.visitor.press(key)
        pytest.fail(f"Tab does not reach {name}")

    def press(self, name):
        self.reach(name)
        self.visitor.press("Enter")
        self.has_focus()

    def type(self, vertices):
        self.reach("Vertex, by name")
        self.page.keyboard.type("".join(f"{self.names[v]}\n" for v in vertices))
        self.has_focus()

    def has_focus(self):
        expect(self.page.locator(".ss-player:focus-within")).to_have_count(1, timeout=2000)

    def read_graph(self):
        rows = [re.fullmatch(r"([A-Z]\w\w): (.*)", line) for line in self.lines]
        self.names = [row[1] for row in rows if row]
        self.everyone = [*range(len(self.names))]
        self.weights = np.full((len(self.names),) * 2, np.inf)
        for v, row in enumerate(filter(None, rows)):
            for name, weight in re.findall(r"(\w+) \((\d+)\)", row[2]):
                self.weights[v, self.names.index(name)] = int(weight)
        self.d = reference.all_distances(self.weights)

    def named(self, words):
        return [self.names.index(x) for x in re.findall(r"\w+", words) if x in self.names]

    def marked(self, legend):
        found = (x.partition(": ") for x in self.lines)
        return [v for name, _, x in found if re.fullmatch(legend, name) for v in self.named(x)]

    def edges(self, legend):
        ends = self.marked(legend)
        return [*zip(ends[::2], ends[1::2], strict=True)]

    @property
    def chain(self):
        return [x for x in (self.everyone, self.marked("A1"), self.marked("A2")) if x]

    # Each gives the moves of the round that is being asked: vertices to type, or a button's name.

    def pivots(self):
        _, p = reference.pivots(self.d, sorted(self.marked("the sample S")))
        return [[p[self.named(self.asked)[0]]]]

    def bunch(self):
        level, [v] = int(re.search(r"Level (\d)", self.asked)[1]), self.marked("v")
        return [*([w] for w in reference.bunches(self.d, self.chain)[level][v]), "That is all"]

    def cluster(self):
        [w], bunches = self.marked("the centre w"), reference.bunches(self.d, self.chain)[0]
        members = sorted((v for v in self.everyone if w in bunches[v]), key=self.d[w].__getitem__)
        return [*([v] for v in members), "That is all"]

    def subgraph(self):
        kept = reference.subgraph(self.weights, self.marked("the sample S"))
        return [*(x for x in combinations(self.everyone, 2) if kept[x] < np.inf), "That is all"]

    def query(self):
        if not hasattr(self, "moves"):
            self.moves, returned = [], []
            bunches, pair = reference.bunches(self.d, self.chain), self.marked("the pair")
            for a, b in (pair, pair[::-1]):
                for members, bunch in zip(self.chain, bunches, strict=True):
                    h, p = reference.pivots(self.d, members)
                    self.moves += [[p[a]], "A hit" if p[a] in bunch[b] else "A miss"]
                    if p[a] in bunch[b]:
                        returned.append(h[a] + bunch[b][p[a]])
                        break
                    a, b = b, a
                self.moves.append(f"{returned[-1]:.0f}")
            self.moves.append(f"{min(returned):.0f}")
        move = self.moves.pop(0)
        if not isinstance(move, str):
            return [move]
        return [next(x for x in self.buttons if re.match(rf"{move}\b", x))]

    def tier(self):
        self.whole = getattr(self, "whole", [])
        if "That is all" not in self.buttons:
            options = [x for x in self.buttons if re.match("Tier|The last", x)]
            return [options[[*self.whole, True].index(True)]]
        kept = reference.subgraph(self.weights, self.marked(f"S{len(self.whole)}"))
        dropped = [edge for edge in self.edges("shortest path") if kept[edge] == np.inf]
        self.whole.append(not dropped)
        return [*dropped, "That is all"]

    def spanner(self):
        [v] = self.marked("the vertex asked about")
        centre = dict(enumerate(self.everyone)) | dict(self.edges("group"))
        ends = [sum(edge) - v for edge in self.edges("undecided") if v in edge]
        links = {}
        for w in sorted(ends, key=self.weights[v].__getitem__):
            links.setdefault(centre[w], w)
            if joins := centre[w] in self.marked("sampled centre"):
                break
        if "That is all" in self.buttons:
            return [*((v, w) for w in links.values()), "That is all"]
        return [f"{self.names[centre[w]]}'s group" if joins else "None: it retires"]

    def proof(self):
        options = {squeezed(x): x for x in self.buttons}
        goal = squeezed(re.search("Prove that (.*?):", self.asked)[1])
        [book] = [x for x in PROOFS if squeezed([*x][-1]) == goal]
        return [options[squeezed(line)] for line in book]

    def adversary(self):
        u, v = self.marked("the pair")

        def estimate(sample):
            h, p = reference.pivots(self.d, sample)
            d = self.d[u, v]
            return min(d if d < h[a] else h[a] + self.d[b, p[a]] for a, b in pairwise([u, v, u]))

        return [max(combinations(self.everyone, 2), key=estimate)]


@pytest.mark.parametrize("name", [name for name in EXERCISES if name != "budget"])
def test_an_exercise(visit, server, name):
    you = Listener(visit, f"{server}/Practice?exercise={name}&instance=2")
    you.visitor.press("t")
    you.page.evaluate(COUNT_VERDICTS)
    you.listen()
    you.read_graph()
    made = 0
    while "Solved" not in you.asked:
        for move in getattr(you, name)():
            (you.press if isinstance(move, str) else you.type)(move)
            made += 1
        you.listen()
        assert made < 40
    assert "Solved, with no mistake" in you.asked
    assert you.page.evaluate("verdicts") == made
    assert you.focus == "Another graph"
    assert serious(you.visitor, ".ss-player") == []


def test_the_budget(visit, server):
    """Each slider goes as far as the bill falls, and a set is added when none does."""
    you = Listener(visit, f"{server}/Practice?exercise=budget&instance=1")

    def bill(key=None):
        you.visitor.press(*filter(None, [key]))
        words = you.page.get_by_role("group", name="The budget").aria_snapshot()
        if "Solved" in words:
            return 0
        found = re.search(r"Predicted: ([\d.,]+)( million)?", words)
        return float(found[1].replace(",", "")) * (10**6 if found[2] else 1)

    sets, now = 1, bill()
    while now:
        before = now
        for i in range(sets):
            you.reach(f"size of S{i}")
            for key, back in pairwise(["ArrowRight", "ArrowLeft", "ArrowRight"]):
                while now and (after := bill(key)) < now:
                    now = after
                now = bill(back) if now and after > now else now
        if now and now > 0.98 * before:
            you.press("Add a set")
            sets, now = sets + 1, bill()
        assert sets <= 6
    expect(you.page.get_by_role("status").filter(has_text="Solved")).to_have_count(1)
    assert serious(you.visitor, ".ss-player") == []


def test_a_chart_has_its_table(visit, server):
    visitor = visit(f"{server}/?chapter=theorem-1&step=theorem")
    visitor.press("t")
    text = visitor.page.get_by_role("region", name="The picture as text")
    expect(text).to_be_focused()
    expect(text.get_by_role("row", name="S_1")).to_contain_text("100,000")
    visitor.press("t")
    expect(visitor.player).to_be_focused()
    visitor = visit(f"{server}/Stretch?graph=by-hand", ready=".ss-chart .main-svg")
    offer = visitor.page.get_by_text("This chart as a table").first
    offer.press("Enter")
    row = visitor.page.locator(".ss-numbers[open] tr").nth(5)
    expect(row).to_contain_text(re.compile(r"\d"))
    row.scroll_into_view_if_needed()
    for shown in (visitor.page.locator(".ss-chart").first, offer, row):
        expect(shown).to_be_in_viewport(ratio=0.5)  # none is cut off by the chart's box
    assert rows_of_chart(visitor, 1)[0] == ["stretch", "pairs (log scale)"]
    assert rows_of_chart(visitor, 2)[1][0] == "ADO(G_S_0, 3)"


def rows_of_chart(visitor, index):
    offer = visitor.page.locator(".ss-numbers").nth(index)
    offer.locator("summary").press("Enter")
    return [line.split("\t") for line in offer.locator("table").inner_text().splitlines()]


def test_the_map_of_best_exponents_has_its_names_in_the_table(visit, server):
    visitor = visit(f"{server}/Compare", ready=".ss-numbers")
    head, *cells, _ = rows_of_chart(visitor, 1)
    assert head == ["series", "k", "log_n m", "note"]
    assert ["", "2", "1", "Thorup–Zwick: n^1.50"] in cells  # m·n^(1/2) with m = n


def test_the_focus_survives_a_menu_and_a_notice(visit, server):
    you = Listener(visit, f"{server}/?chapter=pivots&step=40")
    you.press("OK")
    you.page.locator(".ss-contents summary").press("Enter")
    expect(you.page.get_by_role("button", name="The problem")).to_be_visible()
    you.visitor.press("Tab", "Enter")
    you.visitor.reads("the oracle answers")
    you.has_focus()
