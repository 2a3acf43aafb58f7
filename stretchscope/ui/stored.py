"""Every pivot and bunch of a small graph in one table, to check against work on paper."""

from collections.abc import Iterable, Sequence

import streamlit as st

from engine.bunches import BunchOracle
from engine.notation import figures, number, sub
from stretchscope.scenes.text import typeset, who

TABULATED_UP_TO = 40  # vertices


def stored_rows(oracle: BunchOracle) -> list[list[str]]:
    """The head, and then a row for each vertex that stores anything."""
    everyone, first = [*range(oracle.blueprint.graph.n)], oracle.pivots[0]
    head = ["v", *(name + sub(i) for i in range(oracle.blueprint.k) for name in "pB")]
    holders = first.members.tolist() if oracle.blueprint.members_only else everyone
    rows = [head, *([who(v), *_cells(oracle, v)] for v in holders)]
    if first.pivot.tolist() == everyone:  # p₀ would only repeat v
        return [[row[0], *row[2:]] for row in rows]
    return rows


def _cells(oracle: BunchOracle, v: int) -> list[str]:
    cells, h = [], number(oracle.pivots[0].h[v])
    for pivots, clusters in zip(oracle.pivots, oracle.clusters, strict=True):
        pivot, bunch = int(pivots.pivot[v]), dict(clusters.bunch(v))
        cells.append(f"{who(pivot)}\u00a0{h}" if pivot >= 0 else "–")
        # Written with the next h, so that a member just inside the bunch does not read as a tie.
        h, *written = figures(clusters.limit[v], *bunch.values())
        members = (f"{who(w)}\u00a0{d}" for w, d in zip(bunch, written, strict=True))
        cells.append(", ".join(members) or "–")
    return cells


def stored_table(oracle: BunchOracle, labels: Sequence[str]) -> None:
    def cells(tag: str, row: Iterable[str]) -> str:
        return "".join(f"<{tag}>{typeset(cell, labels)}" for cell in row)

    head, *rows = stored_rows(oracle)
    title = typeset(f"Pivots pᵢ and bunches Bᵢ of {oracle.title}, with distances from v")
    body = "".join(f"<tr>{cells('th', row[:1])}{cells('td', row[1:])}" for row in rows)
    table = f"<table><caption>{title}</caption><tr>{cells('th', head)}{body}</table>"
    st.html(f'<div class="stored" tabindex="0">{table}</div>')
