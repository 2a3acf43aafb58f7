"""What each role looks like. A colour means one thing, and a shape or a dash backs it up."""

from typing import Any

from engine.work import StageKind

# After Okabe and Ito's colour-blind-safe palette: (on a light page, on a dark one).
PALETTE = {
    "sample": ("#0072B2", "#56B4E9"),  # sampled sets, pivots, and the ways to them
    "kept": ("#008A62", "#2FC79B"),  # edges that a subgraph or a spanner keeps
    "missing": ("#C93C00", "#FF7043"),  # what is dropped, missing or missed
    "bunch": ("#B04A92", "#E594C6"),  # bunches and clusters
    "walk": ("#E69F00", "#F5C242"),  # what the oracle returns
    "ink": ("#1B1F27", "#F2F4F8"),  # the truth, and the vertices asked about
    "faint": ("#737B88", "#9099A8"),
}

# In a chart of work: the legend, the colour and the hatching.
STAGE_LOOKS = {
    StageKind.SET_PIVOTS: ("pivots of the sets S", "sample", ""),
    StageKind.SUBGRAPH: ("forming of subgraphs", "kept", ""),
    StageKind.PIVOTS: ("pivots of the sets A", "sample", "/"),
    StageKind.CLUSTERS: ("clusters", "bunch", ""),
    StageKind.SPANNER: ("spanner", "kept", "."),
    StageKind.OTHER: ("other steps", "faint", "x"),
}


def _line(colour: str, width: float, dash: str = "solid", **more: Any) -> dict[str, Any]:
    return {"colour": colour, "line": {"width": width, "dash": dash}, **more}


def _marker(colour: str, symbol: str, size: float, **more: Any) -> dict[str, Any]:
    return {"colour": colour, "marker": {"symbol": symbol, "size": size}, **more}


# `line` and `marker` are Plotly's. `ground` goes on the plot underneath, which is seldom redrawn,
# and fades with its density down from that strength. `arrows` shifts a line to its right-hand side.
STYLES = {
    "graph": _line("faint", 1, ground=0.75),
    "subgraph": _line("kept", 1, ground=0.75),
    "dropped": _line("missing", 1, "3px,4px", ground=0.55),
    "removed": _line("missing", 2.2, "5px,6px", ground=3),
    "kept": _line("kept", 2.2, ground=3),
    "edge": _line("kept", 4.5),
    "missing": _line("missing", 4, "7px,8px"),
    "region": _line("sample", 20, opacity=0.16, unweighed=True),
    "forest": _line("sample", 1.8, unweighed=True),
    "to pivot": _line("sample", 3.5, arrows=True),
    "shortcut": _line("sample", 1.5, "9px,4px,1px,4px", ground=0.5),
    "new shortcut": _line("sample", 1.8, "9px,4px,1px,4px", ground=2),
    "taken shortcut": _line("sample", 3.5, "12px,6px,1px,6px"),
    "in spanner": _line("kept", 4.5, arrows=True),
    "added": _line("kept", 3, unweighed=True),
    "cluster": _line("bunch", 18, opacity=0.2, unweighed=True),
    "tree": _line("bunch", 2.6),
    "from pivot": _line("bunch", 3.5, arrows=True),
    "walk": _line("walk", 4.5, arrows=True),
    "truth": _line("ink", 3, "0.1px,6px"),
    "band": _line("ink", 17, opacity=0.13, unweighed=True),
    "routes": _line("ink", 1.3, unweighed=True),
    "settled": _marker("ink", "circle", 10),
    "vertex": _marker("faint", "circle", 7),
    "ball": _marker("sample", "circle", 24, opacity=0.18),
    "pool": _marker("sample", "square-open", 11),
    "sample": _marker("sample", "square", 13),
    "set 2": _marker("sample", "diamond-open", 24),
    "set 3": _marker("sample", "circle-open", 33),
    "set 4": _marker("sample", "triangle-up-open", 36),
    "set 5": _marker("sample", "triangle-down-open", 36),
    "rival": _marker("sample", "diamond", 12),
    "chosen rival": _marker("sample", "diamond-open", 26),
    "pivot": _marker("sample", "square-open", 21),
    "centres": _marker("bunch", "circle-open", 11),
    "member": _marker("bunch", "circle", 12),
    "member 1": _marker("bunch", "triangle-up", 15),
    "member 2": _marker("bunch", "star", 17),
    "member 3": _marker("bunch", "triangle-down", 15),
    "member 4": _marker("bunch", "cross", 14),
    "member 5": _marker("bunch", "hourglass", 13),
    "hit": _marker("bunch", "circle-open", 25),
    "miss": _marker("missing", "x", 13),
    "end": _marker("ink", "circle-open", 21),
}


def set_role(level: int) -> str:
    """The symbol of Aᵢ on every page. The sets are nested, so the later ones are larger outlines."""
    return ("pool", "sample")[level] if level < 2 else f"set {2 + (level - 2) % 4}"


def member_role(level: int) -> str:
    return f"member {level % 6}" if level % 6 else "member"
