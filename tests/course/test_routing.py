"""The hops that the routing chapter asks for, read back from what it shows."""

import re
from itertools import permutations

from stretchscope.course.lesson import CHAPTERS
from stretchscope.scenes.choices import scene_of
from tests import reference

CHAPTER = CHAPTERS["routing"]


def named(text):
    return [int(v) for v in re.findall(r"⟦(\d+)⟧", text)]


def test_each_hop_follows_from_the_table_and_address_in_view():
    graph = CHAPTER.example.graph
    weights = reference.weight_matrix(graph)
    own = CHAPTER.steps[[step.name for step in CHAPTER.words.steps].index("own-packet")]
    for u, v in permutations(range(graph.n), 2):
        x, place = u, 1
        while x != v:
            question = scene_of(own, {"pair": (u, v), "hop": (place,)}).question
            _, pivot, *onward = named(question.panels[0].title)
            shown = question.blocks[1]
            table = dict(
                zip(*(named("".join(row)) for row in (shown.head, *shown.rows)), strict=True)
            )
            hop = table[v] if v in table else onward[0] if x == pivot else table[pivot]
            assert (named(shown.title), question.answers) == ([x], [hop])
            assert 0 < weights[x, hop] < float("inf")
            x, place = hop, place + 1
