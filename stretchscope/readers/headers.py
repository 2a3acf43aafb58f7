"""What the names of columns and attributes mean."""

import re
from collections.abc import Iterable, Sequence
from itertools import permutations

WEIGHTS = ("weight", "length", "distance", "dist", "cost", "value")
_ENDS = (
    ("source", "from", "src", "origin", "start", "tail", "u"),
    ("target", "to", "dst", "dest", "destination", "tgt", "trg", "end", "head", "v"),
)
_NUMBERED = ("node", "vertex", "id", "v")
_SIDES = (
    {*_ENDS[0], "init", "orig", "begin", "first", "1", "a", "i"},
    {*_ENDS[1], "term", "finish", "second", "2", "b", "j"},
)
_MEASURE = re.compile(
    r"\b(weight|length|dist|distance|cost|time|duration|km|miles|(kilo)?met(re|er)|minute|hour"
    r"|(travel|edge)(time|weight|length))s?\b|\bseconds|^(w|wt|len|mins?|secs?)$"
)
_OTHER = re.compile(
    r"\b(date|year|stamp|speed|per|h|lat|lon|lng|x|y|\w+itude|rating|score|count|type|kind|class)\b"
)
_ID = re.compile(r"\b(\w{0,4}id|no|nr|number|index|key|code)$|^(line|road|route|edge|link|row|)$")


def plain(name: str) -> str:
    """Without case, punctuation or a unit in brackets: "Length (km)" is "length"."""
    return re.sub(r"[(\[].*|[\W_]", "", name[:80].casefold())


def words_of(name: str) -> list[str]:
    """Of "fromStop_2": from, stop, 2."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:80])
    return re.findall(r"[^\W\d_]+|\d+", spaced.casefold())


def is_id(name: str) -> bool:
    return bool(_ID.search(" ".join(words_of(name))))


def is_quantity(name: str) -> bool:
    return any(kind.search(" ".join(words_of(name))) for kind in (_MEASURE, _OTHER))


def is_measure(name: str) -> bool:
    """A length, cost or time, or its unit. Not a speed, a time of day or "5 km"."""
    text = " ".join(words_of(name))
    value = re.search(r"^\d|\b(start|end|arrival|departure) time", text)
    return bool(_MEASURE.search(text)) and not (value or _OTHER.search(text) or is_id(name))


def find(names: Iterable[str], wanted: Sequence[str]) -> str | None:
    """The name that means the earliest of `wanted`."""
    meanings = {plain(name): name for name in reversed(list(names))}
    return next((meanings[word] for word in wanted if word in meanings), None)


def end_columns(header: list[str]) -> tuple[int, int] | None:
    """Where the source and the target stand, if this row names both."""
    names = [plain(cell) for cell in header[:1000]]
    found = []
    for words, digit, letter in zip(_ENDS, "12", "ab", strict=True):
        wanted = [word + tail for tail in ("", "id", "node", "nodeid", "nid") for word in words]
        wanted += [word + digit for word in _NUMBERED] + ["node" + letter, "vertex" + letter]
        found.append(next((names.index(word) for word in wanted if word in names), None))
    source, target = found
    return None if source is None or target is None else (source, target)


def paired_columns(header: list[str]) -> tuple[int, int] | None:
    """Such as "Town 1" and "Town 2", or "From city" and "To town". Vertices have such names too."""
    words = {i: {*words_of(name)} for i, name in enumerate(header[:30]) if not is_quantity(name)}
    for (i, one), (j, other) in permutations(words.items(), 2):
        own = one - other, other - one
        twins = len(own[0]) == len(own[1]) == 1 and any(map(str.isalpha, one & other))
        sides = _SIDES if twins else _ENDS
        if own[0].intersection(sides[0]) and own[1].intersection(sides[1]):
            return i, j
    return None


def lacks_an_end(header: list[str]) -> bool:
    """Whether it names a source or a target, and has the weight where the other should be."""
    return bool(find(header[:2], _ENDS[0] + _ENDS[1]) and find(header[:2], WEIGHTS))


def distinct_names(header: list[str]) -> list[str]:
    """A column with no name, or with that of an earlier one, goes by its number."""
    names = [name or f"column {i}" for i, name in enumerate(header, 1)]
    again = [name and name in header[:i] for i, name in enumerate(header)]
    return [f"{name} (column {i + 1})" if again[i] else name for i, name in enumerate(names)]
