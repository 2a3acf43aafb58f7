"""Every scene of the course, for every choice, as files that the site loads when it needs them."""

import base64
import gzip
import itertools
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from stretchscope.course.lesson import CHAPTERS, chapter_show
from stretchscope.course.practice import INSTANCES, practice_show
from stretchscope.course.syllabus import Syllabus
from stretchscope.scenes.choices import scene_of
from stretchscope.scenes.drawing import small_drawing
from stretchscope.scenes.model import Control, Scene, Show
from stretchscope.scenes.payload import piece_json, show_json
from stretchscope.scenes.text import Voice

Job = Callable[[], tuple[str, str]]  # gives a file's name and its JSON
Value = tuple[int, ...]


def jobs(syllabus: Syllabus) -> Iterator[Job]:
    """They are independent, and can be sent to other processes."""
    for name in syllabus.chapters:
        yield partial(_chapter, name, syllabus.chapters)
        voice = CHAPTERS[name].example.voice
        for step, scene in enumerate(chapter_show(name, {}, free=False).scenes):
            picks = [control for control in scene.controls if len(control.value) > 1]
            n = (scene.voice or voice).graph.n
            firsts: set[int | None] = {value[0] for pick in picks for value in _values(pick, n)}
            if scene.controls:
                yield from (partial(_variants, name, step, first) for first in firsts or [None])
    for name, instance in itertools.product(syllabus.exercises, range(INSTANCES)):
        yield partial(_exercise, name, instance, syllabus.exercises)


def script(job: Job) -> tuple[str, bytes]:
    """A script, since a page on disk may fetch no file; and compressed, since few hosts do that."""
    name, text = job()
    packed = base64.b64encode(gzip.compress(text.encode(), 9, mtime=0)).decode()
    return f"{name}.js", f'stretchscopeFile({json.dumps(name)},"{packed}");\n'.encode()


def _whole(show: Show, voice: Voice) -> str:
    """Each scene gets a pool of its own, so that another can take its place."""
    scenes = [replace(scene, voice=scene.voice or voice) for scene in show.scenes]
    return show_json(replace(show, scenes=scenes), small_drawing(voice))


def _chapter(name: str, among: Sequence[str]) -> tuple[str, str]:
    show = chapter_show(name, {}, free=False, among=among)
    return f"learn-{name}", _whole(show, CHAPTERS[name].example.voice)


def _exercise(name: str, instance: int, among: Sequence[str]) -> tuple[str, str]:
    show, voice = practice_show(name, instance, {}, free=False, among=among)
    return f"practice-{name}-{instance}", _whole(show, voice)


def _values(control: Control, n: int) -> Iterable[Value]:
    if control.options:
        return [(place,) for place in range(len(control.options))]
    choose = itertools.permutations if control.kind == "pair" else itertools.combinations
    return choose(range(n), len(control.value))


def _variants(name: str, place: int, first: int | None) -> tuple[str, str]:
    """A step for all its choices. Where several vertices are clicked, the first names the file."""
    step, voice = CHAPTERS[name].steps[place], CHAPTERS[name].example.voice
    usual = scene_of(step, {}, free=False)
    n, names = (usual.voice or voice).graph.n, [control.name for control in usual.controls]
    choices = [
        [value for value in _values(control, n) if control.options or first in (None, value[0])]
        for control in usual.controls
    ]
    scenes = [
        scene_of(step, dict(zip(names, values, strict=True)), free=False)
        for values in itertools.product(*choices)
    ]
    file = f"learn-{name}-{place + 1}-{'all' if first is None else first}"
    return file, _by_choice(scenes, voice, usual)


def _by_choice(scenes: Sequence[Scene], voice: Voice, usual: Scene) -> str:
    known, drawings, pieces = small_drawing(usual.voice or voice), dict[str, str](), []
    for scene in scenes:
        drawing = small_drawing(scene.voice or voice)
        drawings |= {drawing.key: drawing.json} if drawing.key != known.key else {}
        key = "_".join(".".join(map(str, control.value)) for control in scene.controls)
        pieces.append(f'"{key}":{piece_json(scene, drawing)}')
    return f'{{"drawings":[{",".join(drawings.values())}],"scenes":{{{",".join(pieces)}}}}}'
