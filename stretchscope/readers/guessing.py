"""A text or a table in no format of its own: which grammar reads it, and which others might."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from engine.errors import WARNING, InputError
from stretchscope.readers import headers
from stretchscope.readers.draft import Draft
from stretchscope.readers.formats.node_link import parse_json, text_of
from stretchscope.readers.limits import Limits, TooLarge
from stretchscope.readers.shapes import SHAPES, Asked, Curable, offer
from stretchscope.readers.suspicions import warn_of_misreading
from stretchscope.readers.tables.edge_lists import edge_list
from stretchscope.readers.tables.heads import named_header
from stretchscope.readers.tables.matrices import edges_or_matrix
from stretchscope.readers.tables.printed import tidied
from stretchscope.readers.tables.rows import Table, text_table
from stretchscope.readers.typed.arrows import arrows, is_in_columns
from stretchscope.readers.typed.bare import bare_rows, metis
from stretchscope.readers.typed.cells import has_header, has_names_in_even_rows
from stretchscope.readers.typed.code import Snippet, snippet
from stretchscope.readers.typed.containers import contents
from stretchscope.readers.typed.counted import counted
from stretchscope.readers.typed.headed import headed
from stretchscope.readers.typed.text import Fit, Guess, Text
from stretchscope.readers.typed.tgf import tgf

_OF_TABLES = ("edges", "header", "headless", "matrix", "full-matrix")


def read_text(utf8: bytes, asked: Asked, limits: Limits) -> Draft:
    utf8, ruled = tidied(utf8)
    text = Text(utf8, limits)
    table = text_table(utf8, limits, lambda cells: headers.end_columns(cells) is not None)
    table.ruled = ruled
    as_table = asked.shape in (None, *_OF_TABLES)
    if ruled or has_header(table) or (as_table and has_names_in_even_rows(table)):
        return read_table(table, asked)
    if code := snippet(text):
        return _read_snippet(code, "Literal", asked, limits)
    if not asked.shape and (draft := tgf(text)):
        return draft
    joined = arrows(text)
    if joined and is_in_columns(text):
        joined = joined._replace(read=partial(edge_list, table, Asked()))
    return read_table(table, asked, [joined, *headed(text), metis(text, asked.shape == "metis")])


def read_json(utf8: bytes, asked: Asked, limits: Limits) -> Draft:
    try:
        document: Any = parse_json(utf8.decode(), limits)
    except TooLarge:
        raise
    except InputError as error:
        if "truncated" in str(error) or not (code := snippet(Text(utf8, limits))):
            raise
        return _read_snippet(code, "Literal", asked, limits)
    return _read_snippet(Snippet(document), "JSON", asked, limits)


def _read_snippet(code: Snippet, kind: str, asked: Asked, limits: Limits) -> Draft:
    found = contents(code.value, kind, limits)
    draft = found if isinstance(found, Draft) else read_table(found[0], asked, found[1], False)
    names = list(dict.fromkeys(map(text_of, code.vertices)))
    if draft.shape in ("matrix", "metis") and len(names) == len(draft.ids):
        draft.ids, draft.labels = names, None
        draft.notes = [note for note in draft.notes if "no labels" not in note]
    elif set(names) >= set(draft.ids) or len(names) < len(draft.ids):
        draft.add_vertices(names)
    if draft.shape != "matrix":
        count = code.value.get("n") if isinstance(code.value, dict) else None
        draft.number_up_to(count if isinstance(count, int) else code.count, limits)
    draft.notes += code.notes
    return draft


def read_table(
    table: Table, asked: Asked, others: Iterable[Guess | None] = (), lists: bool = True
) -> Draft:
    """`others` are guesses from the table's text. `lists`: whether a row may be a list."""
    guesses = [guess for guess in (*others, *_of_rows(table, asked, lists)) if guess]
    if asked.shape in _OF_TABLES or asked.ends:
        counts = [g for g in guesses if g.shape == "counts" and g.fit >= Fit.BROKEN]
        certain = counts and (counts[0].fit != Fit.LIKELY or not asked.shape)
        if certain and asked.shape not in ("header", "headless"):
            return counts[0].read()
        return _as_table(table, asked)
    guesses.sort(key=lambda guess: -guess.fit)
    if asked.shape:
        for guess in guesses:
            if guess.shape == asked.shape:
                return guess.read()
        raise InputError(f"This is not {SHAPES[asked.shape]}. Choose another shape, or none.")
    chosen = guesses.pop(0) if guesses and guesses[0].fit >= Fit.BROKEN else None
    if chosen and (chosen.fit == Fit.SURE or chosen.shape == "counts"):
        guesses = [guess for guess in guesses if guess.fit > Fit.PLAUSIBLE]
    try:
        draft = chosen.read() if chosen else _as_table(table, asked)
    except InputError as error:
        if isinstance(error, TooLarge) or not (shapes := [g.shape for g, _ in _readable(guesses)]):
            raise
        raise Curable(f"{error} {offer(shapes[0])}", shapes) from None
    for guess, other in _readable(guesses):
        if guess.shape not in (draft.shape, *draft.others) and other.pairs != draft.pairs:
            draft.others.append(guess.shape)
            if guess.fit == Fit.DOUBT and not chosen:
                shape = SHAPES[draft.shape or "edges"]
                draft.notes.insert(0, f"{WARNING}This is read as {shape}. {offer(guess.shape)}")
    return draft


def _as_table(table: Table, asked: Asked) -> Draft:
    draft = edges_or_matrix(table, asked)
    if draft.columns:  # the ends were guessed
        warn_of_misreading(draft, chosen=bool(asked.shape or asked.ends))
    return draft


def _of_rows(table: Table, asked: Asked, lists: bool) -> Iterator[Guess | None]:
    try:
        if not table.head or table.ruled or (named_header(table) is not None and not asked.shape):
            return
    except InputError:
        return

    def rest(table: Table, shape: str | None) -> Draft:
        inner = replace(asked, shape=asked.shape if asked.shape in _OF_TABLES else shape)
        if inner.shape:
            return edges_or_matrix(table, inner)
        best = max(bare_rows(table, False), key=lambda guess: guess.fit, default=None)
        return best.read() if best and best.fit >= Fit.LIKELY else edges_or_matrix(table, inner)

    if lists or asked.shape == "counts":
        yield counted(table, rest, asked.shape == "counts")
    if asked.shape not in _OF_TABLES:
        yield from bare_rows(table, "adjacency" in (asked.shape or ""))


def _readable(guesses: list[Guess]) -> Iterator[tuple[Guess, Draft]]:
    for guess in guesses:
        if guess.fit >= Fit.PLAUSIBLE:
            with suppress(InputError):
                yield guess, guess.read()
