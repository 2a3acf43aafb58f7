"""Which reading wins, where a text has no format's signature.

1. A table, if it has a header, or if tabs, commas or semicolons give even rows of names.
2. The first typed grammar that takes the text: code, TGF, METIS, lists with punctuation,
   edges with dashes or arrows, a line of counts, bare lists. The last two never take a matrix.
3. A grammar that takes all but a few lines, to name the first of them.
4. A table, split in any way.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial

from engine.errors import WARNING, InputError
from stretchscope.readers import headers
from stretchscope.readers.draft import UNLABELLED, Draft
from stretchscope.readers.formats.node_link import NotJson, parse_json, text_of
from stretchscope.readers.limits import Limits, TooLarge, attempt
from stretchscope.readers.shapes import SHAPES, TABLES, Asked, Curable, offer
from stretchscope.readers.suspicions import warn_of_misreading
from stretchscope.readers.tables.edge_lists import edge_list
from stretchscope.readers.tables.heads import named_header
from stretchscope.readers.tables.matrices import edges_or_matrix, is_matrix
from stretchscope.readers.tables.printed import tidied
from stretchscope.readers.tables.reshaping import refuse_rows_of_ends
from stretchscope.readers.tables.rows import Table, TextTable, text_table
from stretchscope.readers.typed.arrows import arrows, is_in_columns
from stretchscope.readers.typed.bare import bare_rows, metis
from stretchscope.readers.typed.cells import has_even_rows, has_header
from stretchscope.readers.typed.code import Snippet, snippet
from stretchscope.readers.typed.containers import contents
from stretchscope.readers.typed.counted import counted
from stretchscope.readers.typed.headed import headed
from stretchscope.readers.typed.text import Guess, Text
from stretchscope.readers.typed.tgf import tgf


def read_text(utf8: bytes, asked: Asked, limits: Limits) -> Draft:
    utf8, ruled = tidied(utf8)
    text = Text(utf8, limits)
    table = text_table(utf8, limits, lambda cells: headers.end_columns(cells) is not None)
    table.ruled = ruled
    even = ruled or has_header(table) or (asked.shape in (None, *TABLES) and has_even_rows(table))
    if even:
        return read_table(table, asked)
    if code := snippet(text):
        return _read_snippet(code, "Literal", asked, limits)
    if not asked.shape and (draft := tgf(text)):
        return draft
    joined = arrows(text, asked.shape == "arrows")
    if joined and is_in_columns(text):
        joined = joined._replace(read=partial(edge_list, TextTable(utf8, " ", limits), Asked()))
    also_edges = joined is not None and joined.takes and not joined.flawed
    lists = headed(text, "adjacency" in (asked.shape or ""), also_edges)
    draft = read_table(table, asked, [metis(text, asked.shape == "metis"), *lists, joined])
    if even is None and draft.shape not in (asked.shape, *TABLES):
        _offer(draft, "edges", doubt=True)
    return draft


def read_json(utf8: bytes, asked: Asked, limits: Limits) -> Draft:
    try:
        document = parse_json(utf8.decode(), limits)
    except NotJson:
        if code := snippet(Text(utf8, limits)):
            return _read_snippet(code, "Literal", asked, limits)
        raise
    return _read_snippet(Snippet(document), "JSON", asked, limits)


def _read_snippet(code: Snippet, kind: str, asked: Asked, limits: Limits) -> Draft:
    found = contents(code.value, kind, asked.shape == "metis", limits)
    draft = found if isinstance(found, Draft) else read_table(found[0], asked, found[1], False)
    names = list(dict.fromkeys(map(text_of, code.vertices)))
    if draft.shape in ("matrix", "metis") and len(names) == len(draft.ids):
        draft.ids, draft.labels = names, None
        draft.notes = [note for note in draft.notes if note != UNLABELLED]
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
    """`others` are from the table's text, in order. `lists`: whether a row may be a list."""
    refuse_rows_of_ends(table, asked)
    guesses = [guess for guess in (*others, *_of_rows(table, asked, lists)) if guess]
    with attempt():  # "0 - 1", "1 - 2", "2 - 0" are edges, though they make a hollow square
        if guesses and not asked.shape and is_matrix(table):
            guesses = [guess for guess in guesses if len(table.head) < 4 and not guess.flawed]
    guesses.sort(key=lambda guess: (not guess.takes, guess.flawed))
    if asked.shape in TABLES or asked.ends:
        counts = [guess for guess in guesses if guess.shape == "counts" and guess.takes]
        return counts[0].read() if counts else _as_table(table, asked)
    if asked.shape:
        if fitting := [guess for guess in guesses if guess.shape == asked.shape]:
            return fitting[0].read()
        raise InputError(f"This is not {SHAPES[asked.shape]}. Choose another shape, or none.")
    chosen = guesses.pop(0) if guesses and guesses[0].takes else None
    rivals = []
    for guess in (each for each in guesses if each.takes or each.doubt or not chosen):
        with suppress(InputError):
            rivals.append((guess, guess.read()))
    try:
        draft = chosen.read() if chosen else _as_table(table, asked)
    except InputError as error:
        if isinstance(error, TooLarge) or not (shapes := [guess.shape for guess, _ in rivals]):
            raise
        raise Curable(f"{error} {offer(shapes[0])}", shapes) from None
    for guess, other in rivals:
        if guess.shape not in (draft.shape, *draft.others) and other.pairs != draft.pairs:
            _offer(draft, guess.shape, guess.doubt and not chosen)
    return draft


def _offer(draft: Draft, other: str, doubt: bool) -> None:
    draft.others.append(other)
    shape = SHAPES[draft.shape or "edges"]
    draft.notes[:0] = [f"{WARNING}This is read as {shape}. {offer(other)}"] * doubt


def _as_table(table: Table, asked: Asked) -> Draft:
    draft = edges_or_matrix(table, asked)
    if draft.columns:  # the ends were guessed
        warn_of_misreading(draft, chosen=bool(asked.shape or asked.ends))
    return draft


def _of_rows(table: Table, asked: Asked, lists: bool) -> Iterator[Guess | None]:
    with attempt():  # its quotes may be another grammar's
        if not table.head or table.ruled or asked.shape in ("header", "headless"):
            return
        if asked.shape or not (named_header(table) is not None or is_matrix(table)):
            yield counted(table, asked) if lists or asked.shape == "counts" else None
            if asked.shape not in TABLES:
                yield from bare_rows(table, "adjacency" in (asked.shape or ""))
