"""Which two columns of a table hold the ends of its edges, going by its first rows."""

from itertools import combinations

from engine.errors import WARNING, InputError, quoted
from stretchscope.readers import headers
from stretchscope.readers.numbers import is_number
from stretchscope.readers.shapes import Asked
from stretchscope.readers.tables.heads import Head

Pair = tuple[int, int]
_LINKS = {"-", "--", "->", "<->", "→", "–", "—", "pp", "pd", "interacts with"}
_MOST_COMPARED = 12  # columns
_SHARED = 0.4  # of their values, for two columns to hold the same kind of thing


def find_ends(head: Head, names: list[str], sample: list[list[str]], asked: Asked) -> Pair:
    """Those asked for, or named in the header, or sharing their values, or else the first two."""
    for name in asked.ends or ():
        if name not in names:
            listed = ", ".join(map(quoted, names[:20]))
            raise InputError(f"There is no column {quoted(name)}. Choose two of {listed}.")
    if asked.ends:
        return names.index(asked.ends[0]), names.index(asked.ends[1])
    if named := headers.end_columns(head.names):
        return named
    a = next((i for i, cells in enumerate(sample) if any(cells + head.names[i : i + 1])), 0)
    a += head.numbered or bool(head.names and not head.names[a])
    if not head.names and len(names) > 2 and set(sample[1]) <= _LINKS:
        head.notes.append(f"The {quoted(min(sample[1]))} between two vertices is read as an edge.")
        return a, 2
    first = a, a + 1
    if len(names) < a + 3 or head.default:
        return first
    shared, looped = _shared(sample, first), _loops(sample, first) > 0
    measured = headers.is_measure(names[a + 2])  # as it is after two ends
    is_id = headers.is_id(names[a]) or (counts_up(sample[a]) and not measured)
    if paired := headers.paired_columns(head.names):
        repetitive = _arcs(sample, paired) < 0.9 * _arcs(sample, first)
        better = shared >= _SHARED or (measured and repetitive)
        return first if min(paired) > a + 1 and better and not is_id else paired
    if shared and not is_id:
        return first
    free = [i for i in range(a, len(names))[:_MOST_COMPARED] if not headers.is_quantity(names[i])]
    free = [i for i in free if not (is_id if i == a else i > a + 2 and counts_up(sample[i]))]
    alike = {p: _shared(sample, p) for p in combinations(free, 2) if _loops(sample, p) < 0.1}
    numeric = [is_number(next(filter(None, cells), "")) for cells in sample]
    worded = [pair for pair in alike if alike[pair] and not numeric[pair[0]]]
    worded = [p for p in worded if p[0] < a + 2 or _arcs(sample, p) > 2]  # not yes and no
    later = [p for p in alike if a not in p or not numeric[a + 1]]  # no weights beside their end
    later = [p for p in later if not measured and (numeric[p[0]] or p in worded)]
    other = next((pair for pair in [*worded, *later] if alike[pair] >= _SHARED), None)
    varied = len({*sample[a]}) > 1  # or else it may be the middle of a star
    if worded and not shared:
        other = other if other in worded else worded[0]
        taken = sure = alike[other] >= _SHARED or is_id or (varied and other[0] == a + 1)
    elif other and varied and len(sample[a]) > 3:
        # Weights may equal vertices by chance, and a tree may list its vertices in order.
        spare = other[1] + 1 < len(names)
        sure = bool(head.names) and headers.is_id(names[a])
        sure |= spare and not shared and (bool(head.names) or not numeric[a])
        if shared and not (sure or looped or (spare and not counts_up(sample[a + 1]))):
            return first
        taken = sure or (spare and is_id and (looped or alike[other] > shared))
    else:
        return first
    if not sure:
        u, v = (quoted(names[i]) for i in (first if taken else other))
        head.notes.append(
            f"{WARNING}The ends of each edge may instead be under {u} and {v}. "
            "If so, choose those columns as the ends."
        )
    return other if taken else first


def counts_up(cells: list[str]) -> bool:
    """Such as 7, 8, 9, 10."""
    first = cells[0] if len(cells) > 3 and len(cells[0]) < 19 else ""
    return first.isdecimal() and cells == [str(int(first) + i) for i in range(len(cells))]


def _shared(sample: list[list[str]], pair: Pair) -> float:
    one, other = ({*sample[i]} - {""} for i in pair)
    return 2 * len(one & other) / max(len(one) + len(other), 1)


def _arcs(sample: list[list[str]], pair: Pair) -> int:
    return len({(u, v) for u, v in zip(*(sample[i] for i in pair), strict=True) if u != v})


def _loops(sample: list[list[str]], pair: Pair) -> float:
    one, other = (sample[i] for i in pair)
    return sum(map(str.__eq__, one, other)) / max(len(one), 1)
