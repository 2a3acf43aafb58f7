"""`show`, the door to the notebook widget. Its libraries are optional, and load on first use."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.oracle import Oracle, Vertex
from stretchscope.readers.limits import APP_LIMITS

if TYPE_CHECKING:
    from stretchscope.export.widget import PlayerWidget


def show(oracle: Oracle, u: Vertex | None = None, v: Vertex | None = None) -> "PlayerWidget":
    """The player, for a notebook cell: the construction, or the query from u to v.

    u, v: each a label, as text, or an index. End a cell with `ss.show(oracle, "a", "c")`.
    """
    if not isinstance(oracle, Oracle):
        raise InputError(f"Expected an Oracle, not {type(oracle).__name__}. Make one with build.")
    if (u is None) != (v is None):
        raise InputError("Give both u and v for a query, or neither for the construction.")
    if oracle.graph.n > APP_LIMITS.vertices or oracle.graph.m > APP_LIMITS.edges:
        raise InputError(
            f"The player draws at most {APP_LIMITS.vertices:,} vertices and "
            f"{APP_LIMITS.edges:,} edges. oracle.explain(u, v) gives the proof without a picture."
        )
    if find_spec("anywidget") is None:
        raise ImportError(
            "show needs the notebook extra: pip install 'stretchscope[notebook]', "
            "or in a checkout pip install '.[notebook]'. Then restart Jupyter."
        )
    from stretchscope.export.widget import PlayerWidget

    return PlayerWidget(oracle, None if u is None or v is None else (u, v))
