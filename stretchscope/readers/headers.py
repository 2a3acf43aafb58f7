"""What the names of columns and attributes mean."""

import re
from collections.abc import Iterable, Sequence

WEIGHTS = ("weight", "length", "distance", "dist", "cost", "value")
_ENDS = (
    ("source", "from", "src", "origin", "start", "tail", "u"),
    ("target", "to", "dst", "dest", "destination", "tgt", "trg", "end", "head", "v"),
)
_NUMBERED = ("node", "vertex", "id", "v")


def plain(name: str) -> str:
    """Without case, punctuation or a unit in brackets: "Length (km)" is "length"."""
    return re.sub(r"[(\[].*|[\W_]", "", name[:80].casefold())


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


def lacks_an_end(header: list[str]) -> bool:
    """Whether it names a source or a target, and has the weight where the other should be."""
    return bool(find(header[:2], _ENDS[0] + _ENDS[1]) and find(header[:2], WEIGHTS))


def distinct_names(header: list[str]) -> list[str]:
    """A column with no name, or with that of an earlier one, goes by its number."""
    return [
        f"column {i}"
        if not name
        else name
        if name not in header[: i - 1]
        else f"{name} (column {i})"
        for i, name in enumerate(header, 1)
    ]


def sound_like_ends(cells: list[str], alone: bool) -> bool:
    """Such as "From city, To city". A row that is `alone` is a header on weaker evidence."""
    words = [set(re.findall(r"[A-Z]?[a-z]+", cell[:80])) for cell in cells[:2]]
    first, second = ({word.lower() for word in each} for each in [*words, set()][:2])
    if first & {*_ENDS[0][:4]} and second & {*_ENDS[1][:5]}:
        return True
    units = {"w", "km", "miles", "time", "minutes", "capacity"}
    return alone and (cells == ["v", "w"] or bool(units & {*map(plain, cells[2:])}))
