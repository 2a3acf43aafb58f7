"""Paste: each kind of typed text, what the page says of it, and the other readings."""

import random

from playwright.sync_api import expect

from tests.readers.spellings import KINDS


def paste(visitor, text):
    visitor.page.get_by_label("Edges, a matrix, or any format").fill(text)
    visitor.click("Use this graph")


def lists(visitor, *cells):
    expect(visitor.page.locator("table.figures td")).to_have_text(cells)


def test_one_of_each_kind(visit, server):
    visitor = visit(f"{server}/Graph?panel=Paste")
    for seed, kind in enumerate(KINDS):
        sample, text = kind(random.Random(seed))
        paste(visitor, "a b")
        lists(visitor, "a", "b", "1")
        paste(visitor, text)
        visitor.reads(f"n = {len(sample.names)} vertices, m = {len(sample.edges)} edges")
        cells = visitor.page.locator("table.figures td")
        expect(cells).to_have_count(18)
        u, v, weight = cells.all_inner_texts()[:3]
        assert sample.expected[tuple(sorted((u, v)))] == float(weight)


def test_another_reading_and_back(visit, server):
    visitor = visit(f"{server}/Graph?panel=Paste")
    paste(visitor, "5 2\n1 2\n2 3")
    visitor.reads("n = 5 vertices, m = 2 edges")
    expect(visitor.page.locator(".notice.warning")).to_contain_text("Line 1 is read as counts")
    visitor.click("Read it as a table of edges from its first row on")
    visitor.reads("n = 4 vertices, m = 3 edges")
    expect(visitor.page.locator(".notice.warning")).to_have_count(0)
    visitor.click("Read it as a graph under a line of counts")
    visitor.reads("n = 5 vertices, m = 2 edges")


def test_other_columns_and_a_cure(visit, server):
    visitor = visit(f"{server}/Graph?panel=Paste")
    paste(visitor, "trip,home,away\n1,<b>x</b>,**y**\n2,**y**,z")
    expect(visitor.page.locator(".notice.warning")).to_contain_text("Every edge weighs 1")
    lists(visitor, "<b>x</b>", "**y**", "1", "**y**", "z", "1")
    visitor.choose("One end", "trip")
    lists(visitor, "1", "**y**", "1", "2", "z", "1")
    paste(visitor, "New York-Boston 4\nBoston-Albany 3")
    visitor.click("Read it as edges joined by dashes or arrows")
    lists(visitor, "New York", "Boston", "4", "Boston", "Albany", "3")
