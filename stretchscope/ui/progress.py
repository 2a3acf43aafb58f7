"""A progress bar for long work, in the place that the page keeps for it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from streamlit.delta_generator import DeltaGenerator

place: ContextVar[DeltaGenerator | None] = ContextVar("place", default=None)


@contextmanager
def progress(title: str, worth_it: bool = True) -> Iterator[Callable[[float], None]]:
    """Yields a function to report the fraction done. Each report also lets a newer run take over."""
    slot = place.get() if worth_it else None

    def report(fraction: float) -> None:
        if slot:
            slot.progress(min(1.0, fraction), text=title)

    report(0)
    try:
        yield report
    finally:
        if slot:
            slot.empty()
