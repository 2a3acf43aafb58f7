"""`show`, the door to the notebook widget. Its libraries are optional, and load on first use."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.oracle import Oracle, Vertex
from stretchscope.checking.report import Report
from stretchscope.readers.limits import APP_LIMITS

if TYPE_CHECKING:
    from stretchscope.export.widget import PlayerWidget


def show(
    oracle: Oracle | Report, u: Vertex | None = None, v: Vertex | None = None
) -> "PlayerWidget":
    """The player, for a notebook cell: the construction, or the query from u to v.

    Given the report of a `check`, it plays the fault that was found.

    u, v: each a label, as text, or an index. End a cell with `ss.show(oracle, "a", "c")`.
    """
    if isinstance(oracle, Report):
        if not oracle.fault:
            raise InputError("No fault was found, so there is none to show. Print the report.")
        _require_extra()
        from stretchscope.export.widget import fault_widget

        return fault_widget(oracle.fault)
    if not isinstance(oracle, Oracle):
        raise InputError(f"Expected an Oracle, not {type(oracle).__name__}. Make one with build.")
    if (u is None) != (v is None):
        raise InputError("Give both u and v for a query, or neither for the construction.")
    if oracle.graph.n > APP_LIMITS.vertices or oracle.graph.m > APP_LIMITS.edges:
        raise InputError(
            f"The player draws at most {APP_LIMITS.vertices:,} vertices and "
            f"{APP_LIMITS.edges:,} edges. oracle.explain(u, v) gives the proof without a picture."
        )
    _require_extra()
    from stretchscope.export.widget import OracleWidget

    return OracleWidget(oracle, None if u is None or v is None else (u, v))


def _require_extra() -> None:
    if find_spec("anywidget") is None:
        raise ImportError(
            "show needs the notebook extra: pip install 'stretchscope[notebook]', "
            "or in a checkout pip install '.[notebook]'. Then restart Jupyter."
        )
