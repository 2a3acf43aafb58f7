"""format.d.ts, against which tsc checks the player, describes the JSON that Python writes."""

import json
import re
from collections import defaultdict
from typing import get_args, get_type_hints

import pytest

from stretchscope.course.lesson import CHAPTERS, chapter_show
from stretchscope.course.practice import practice_show
from stretchscope.player import FOLDER
from stretchscope.scenes import model
from stretchscope.scenes.drawing import make_drawing
from stretchscope.scenes.payload import show_json
from stretchscope.scenes.styles import PALETTE

SOURCE = re.sub(r"//.*", "", (FOLDER / "format.d.ts").read_text(encoding="utf-8"))
NOT_SENT = {("Drawing", "revision")}


def declared(interface):
    """Each field's type, under its name. That of an optional field ends in "?"."""
    pattern = rf"interface {interface} (?:extends (\w+) )?{{\n(.*?)\n}}"
    base, body = re.search(pattern, SOURCE, re.DOTALL).groups()
    fields = dict(re.findall(r"^  (\w+\??): (.*);", body, re.MULTILINE))
    own = {name: kind for name, kind in fields.items() if kind != "undefined"}
    return (declared(base) if base else {}) | own


def quoted(kind):
    return set(re.findall(r'"(.*?)"', kind))


def objects(show):
    """Every object in a show, with the name of its interface."""
    yield "Show", show
    yield from (("Entry", entry) for entry in show["contents"])
    for drawing in show["drawings"]:
        yield "Drawing", drawing
        for style in drawing["styles"].values():
            yield "LineStyle" if "line" in style else "MarkerStyle", style
    for scene in show["scenes"]:
        yield from in_scene("Scene", scene, scene.get("pool", show["pool"]))


def in_scene(interface, value, pool):
    yield interface, value
    within = {"finer": "Scene", "question": "Question", "task": "Task", "rounds": "Round"}
    within |= {"moves": "Move", "controls": "Control", "panels": "Panel", "tip": "Tip"}
    within |= {"layers": "PooledLayer", "charts": "Chart"}
    within |= {"game": "Game", "prices": "Prices", "trials": "Trial"}
    for field in within.keys() & value.keys():
        held = value[field] or []
        for each in held if isinstance(held, list) else [held]:
            yield from in_scene(within[field], pool[each] if isinstance(each, int) else each, pool)
    for block in (pool[place] for place, _ in value.get("blocks", [])):
        names = ("TextBlock", "Table", "Gauge")
        [name] = [name for name in names if block["kind"] in quoted(declared(name)["kind"])]
        yield name, block


def test_the_fields_that_are_sent_are_those_declared():
    chapters = ["problem", "hierarchy", "far-route"]  # with an exercise, they use every field
    shows = [
        (chapter_show(name, {}, free=False), CHAPTERS[name].example.voice) for name in chapters
    ]
    sent = defaultdict(set)
    for show, voice in [*shows, practice_show("bunch", 0, {})]:
        for interface, value in objects(json.loads(show_json(show, make_drawing(voice)))):
            sent[interface].add(frozenset(value))
    python_sends = SOURCE[: SOURCE.index("export type Colours")]
    assert set(sent) == set(re.findall(r"interface (\w+)", python_sends)) - {"Shown", "Look"}
    for interface, forms in sent.items():
        fields = declared(interface)
        required = {name for name in fields if not name.endswith("?")}
        possible = {name.rstrip("?") for name in fields}
        possible -= {name for owner, name in NOT_SENT if owner == interface}
        assert frozenset.union(*forms) == possible, interface
        assert frozenset.intersection(*forms) == required, interface


@pytest.mark.parametrize(
    ("interface", "field", "classes"),
    [
        ("Show", "pick", [model.Show]),
        ("Control", "kind", [model.Control]),
        ("Question", "kind", [model.Question]),
        ("Round", "kind", [model.Round]),
        ("TextBlock", "kind", [model.Code, model.Prose]),
        ("Table", "kind", [model.Table]),
    ],
)
def test_the_kinds_are_those_of_the_model(interface, field, classes):
    kinds = {kind for each in classes for kind in get_args(get_type_hints(each)[field])}
    assert quoted(declared(interface)[field]) == kinds


def test_the_colours_are_those_of_the_palette():
    assert quoted(re.search(r"type Colour = .*", SOURCE)[0]) == set(PALETTE)
