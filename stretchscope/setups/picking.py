"""Samples chosen by hand. Sets that nobody has chosen are still drawn, around the chosen ones."""

from collections.abc import Iterable, Mapping, Sequence

from engine.graph import Graph

Sets = Mapping[str, tuple[int, ...]]


def with_set(chosen: Sets, chain: Sequence[str], name: str, members: Iterable[int]) -> Sets:
    """Earlier sets grow and later ones shrink, so that the chain stays nested."""
    wanted, place, sets = set(members), chain.index(name), {}
    for i, other in enumerate(chain):
        if i == place:
            sets[other] = wanted
        elif other in chosen:
            old = set(chosen[other])
            sets[other] = old | wanted if i < place else old & wanted if wanted else old
    return {other: tuple(sorted(vertices)) for other, vertices in sets.items() if vertices}


def carried_over(chosen: Sets, chain: Sequence[str], old: Graph, new: Graph) -> Sets:
    """The same sets after an edit, without any vertex that it deleted."""
    if new.n >= old.n:
        moved = {name: chosen[name] for name in chain if name in chosen}
    else:
        index = {label: v for v, label in enumerate(new.labels)}
        moved = {
            name: tuple(index[old.labels[v]] for v in chosen[name] if old.labels[v] in index)
            for name in chain
            if name in chosen
        }
    return {name: vertices for name, vertices in moved.items() if vertices}
