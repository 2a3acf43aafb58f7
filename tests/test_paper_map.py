"""The manual's map of the paper is complete, and its addresses lead where they say."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

import stretchscope as ss
from stretchscope.course.lesson import CHAPTERS
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.cost import TOPICS
from stretchscope.setups.settings import Settings
from stretchscope.ui.navigation import PAGES
from tests import reference

HOME = Path(__file__).parents[1]
MANUAL = (HOME / "docs/methods.md").read_text(encoding="utf-8")
MAP = MANUAL.split("## The paper, item by item")[1].split("\n## ")[0]
ROWS = dict(re.findall(r"^\| (\w+ [\d.]+) \| .* \| (.*) \|$", MAP, re.MULTILINE))


def test_every_numbered_item_has_an_address():
    counts = {"Problem": 4, "Theorem": 8, "Lemma": 28, "Algorithm": 4, "Figure": 5, "Table": 4}
    items = {f"{kind} {i + 1}" for kind, count in counts.items() for i in range(count)}
    assert ROWS.keys() == items - {"Lemma 15"} | {"Property 15", "Claim 14.1"}
    assert all("`/" in where for where in ROWS.values())


def panels_of(page):
    """A page's script runs when it is imported, so Compare's panels are read from its text."""
    script = (HOME / PAGES[page][0]).read_text(encoding="utf-8")
    return TOPICS if page == "Cost" else re.findall(r'"(.+)": \w+\.\w+_panel', script)


@pytest.mark.parametrize("address", sorted(set(re.findall(r"`(/.*?)`", MAP))))
def test_an_address_names_a_page_a_panel_and_an_oracle_that_exist(address):
    url = urlsplit(address)
    page, words = url.path[1:] or "Learn", dict(parse_qsl(url.query))
    assert (HOME / PAGES[page][0]).is_file()
    step = words.pop("step", None)
    settings = Settings(**words)
    assert "panel" not in words or settings.panel in panels_of(page)
    assert step in [None, *(each.name for each in CHAPTERS[settings.chapter].words.steps)]
    k = int(settings.k)
    oracle = ss.build(sample_graph(settings.graph, k), settings.method, k)
    assert oracle.tiers or page != "Hierarchy"
    assert oracle.far or words.get("panel") != "Spanner"


@pytest.mark.parametrize(
    ("item", "address"),
    [
        ("Lemma 3", "/?chapter=subgraph&step=near-survive"),
        ("Lemma 5", "/?chapter=spanners"),
        ("Problem 4", "/?chapter=theorem-1&step=theorem"),
    ],
)
def test_what_only_the_lesson_proves_is_sent_there(item, address):
    assert f"`{address}`" in ROWS[item]


def test_the_note_on_lemma_14_has_a_counterexample_in_which_the_nearer_end_is_lost():
    graph = ss.Graph.from_edges([("s", "u", 1), ("u", "v", 3), ("v", "t", 2)])
    s, u, v, t = map(graph.index, "suvt")
    weights = reference.weight_matrix(graph)
    in_g, in_tier = (
        reference.pivots(reference.all_distances(each), [s, t])[0]
        for each in (weights, reference.subgraph(weights, [s]))
    )
    assert in_g[u] < in_g[v] <= in_tier[v] <= weights[u, v] < in_tier[u]
    assert f"u is {in_g[u]:.0f} from S₀ in G and {in_tier[u]:.0f} in Gₛ₁" in MANUAL

    oracle = ss.build(graph, "hierarchical", 3, samples={"S0": [s, t], "S1": [s]})
    claims = oracle.explain(u, v).proof.claims
    [turning] = [claim for claim in claims if "the end on x's side" in claim.reason]
    assert turning.reason.startswith("So v,")
    assert all(claim.holds for claim in claims)
