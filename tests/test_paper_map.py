"""The manual's map of the paper is complete, and its addresses lead where they say."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

import stretchscope as ss
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.cost import TOPICS
from stretchscope.setups.settings import Settings
from stretchscope.ui.navigation import PAGES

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
    page, words = url.path[1:], dict(parse_qsl(url.query))
    assert (HOME / PAGES[page][0]).is_file()
    settings = Settings(**words)
    assert "panel" not in words or settings.panel in panels_of(page)
    k = int(settings.k)
    oracle = ss.build(sample_graph(settings.graph, k), settings.method, k)
    assert oracle.levels or page != "Hierarchy"
    assert oracle.far or words.get("panel") != "Spanner"
