"""Which attribute is the weight, and its values."""

import re
from contextlib import suppress

import numpy as np

from engine.arrays import Floats
from engine.errors import WARNING, InputError, quoted
from engine.graph import MAX_WEIGHT
from stretchscope.readers import headers
from stretchscope.readers.draft import Column, Draft
from stretchscope.readers.numbers import is_number, numbers
from stretchscope.readers.shapes import Curable

_MOST_OFFERS = 50
_MEASURED = re.compile(
    r"[+−-]?[.,]?\d[\d.,'’\s]*([eE][+-]?\d+)?[a-z]{0,7}"
)  # also 2.5 km, to refuse it


def usable(draft: Draft) -> dict[str, tuple[Floats, list[str]]]:
    """The attributes that give every edge a valid weight: their values, and notes on them."""
    found = {}
    names = sorted(draft.attributes, key=lambda name: headers.plain(name) not in headers.WEIGHTS)
    serving = [name for name in names if _may_serve(draft, draft.attributes[name])]
    for name in serving[:_MOST_OFFERS]:
        with suppress(InputError):
            found[name] = _values(draft, name, explain=False)
    return found


def choose(
    draft: Draft, asked: str | bool | None, choices: dict[str, tuple[Floats, list[str]]]
) -> tuple[str | None, Floats]:
    """The name of the weight, and the weights. Adds to the draft's notes."""
    notes, listed = draft.notes, ", ".join(map(quoted, choices))
    if isinstance(asked, str):
        alike = [name for name in draft.attributes if name.casefold() == asked.casefold()]
        name = asked if asked in draft.attributes else next(iter(alike), None)
        if name is None:
            cure = f"Choose one of {listed}, or none." if listed else "It has no weights to choose."
            raise InputError(f"The file has no column or attribute {quoted(asked)}. {cure}")
    else:
        name = None if asked is False else draft.weight or _by_name(draft) or _by_words(draft)
    if name is None:
        weights = np.ones(len(draft.ends))
        notes.append("No weights are used, so every edge weighs 1.")
    else:
        try:
            weights, remarks = choices.get(name) or _values(draft, name, explain=True)
        except InputError as error:
            if draft.shape == "matrix":  # without weights, the wrong entry would be an edge
                raise InputError(f"{error} For no edge, write 0.") from None
            cure = f"Or choose the weight {listed or 'none'}."
            raise Curable(f"{error} {cure}", weights=[*choices, False]) from None
        notes += [f"The weights come from {quoted(name)}.", *remarks]
    if others := [quoted(other) for other in choices if other != name]:
        missed = name is None and asked is None and draft.shape == "edges"
        missed = missed and not all(_is_id(other, choices[other][0]) for other in choices)
        offered = f"Also numeric, and can be chosen as the weight: {', '.join(others)}."
        notes.append(f"{WARNING}Every edge weighs 1. {offered}" if missed else offered)
    unused = [quoted(other) for other in draft.attributes if other not in (name, *choices)]
    if unused and draft.shape == "edges":
        notes.append(f"Columns that are not used: {', '.join(unused[:_MOST_OFFERS])}.")
    return name, weights


def _by_name(draft: Draft) -> str | None:
    """The best-named attribute that has any values; a default of 1 alone says nothing."""
    filled = []
    for name, column in draft.attributes.items():
        if headers.plain(name) not in headers.WEIGHTS:
            continue
        samples = column.cells[:2], column.cells  # the first cells nearly always settle it
        if column.default not in ("", "1") or any(any(cells.to_pylist()) for cells in samples):
            filled.append(name)
        elif len(column.cells):
            draft.notes.append(f"The column {quoted(name)} is blank.")
    return headers.find(filled, headers.WEIGHTS)


def _by_words(draft: Draft) -> str | None:
    """Such as "distance_km" or "Travel time", unless it holds timestamps."""
    for name, column in draft.attributes.items():
        if headers.is_measure(name) and len(column.cells) == len(draft.ends):
            cells = [cell for cell in column.cells[:5].to_pylist() if _MEASURED.fullmatch(cell)]
            if any(len(cell) < 9 or not cell.isdigit() for cell in cells):
                return name
    return None


def _is_id(name: str, values: Floats) -> bool:
    return headers.is_id(name) or (len(values) > 3 and bool((np.diff(values[:100]) == 1).all()))


def _may_serve(draft: Draft, column: Column) -> bool:
    if not len(column.cells):
        return is_number(column.default) and column.default != "1"
    complete = column.default or len(column.cells) == len(draft.ends)
    return bool(complete) and is_number(column.cells[0].as_py().strip())


def _values(draft: Draft, name: str, explain: bool) -> tuple[Floats, list[str]]:
    """Finding a line can mean reading the file again, so it is done only to `explain`."""
    column, notes = draft.attributes[name], list[str]()
    cells = column.dense(len(draft.ends))
    where = draft.where if explain else lambda i: f"edge {i + 1:,}"
    values = numbers(cells, where, notes, draft.semicolons)
    for bad in np.flatnonzero(~((values >= 0) & (values <= MAX_WEIGHT)))[:1].tolist():
        u, v = (quoted((draft.labels or draft.ids)[end]) for end in draft.ends[bad])
        cell = cells[bad].as_py()
        has = f"the weight {quoted(cell)}" if cell else "a missing weight"
        raise InputError(
            f"{where(bad)}: the edge from {u} to {v} has {has} in {quoted(name)}. "
            f"Give it a number that is not negative, up to {MAX_WEIGHT:g}."
        )
    if missing := len(cells) - len(column.cells):
        notes.append(f"Edges with no weight, which get the default {column.default}: {missing:,}.")
    return values, notes
