"""How large a file may be."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from engine.errors import InputError


class TooLarge(InputError):
    """No other way of reading the file is tried after this."""


@contextmanager
def attempt() -> Iterator[None]:
    """Of one way of reading, which may fail for any cause but size."""
    try:
        yield
    except TooLarge:
        raise
    except InputError:
        pass


@dataclass(frozen=True)
class Limits:
    """Bytes count after unpacking, and edges as listed, before repeats are merged."""

    bytes: int = 2_000_000_000
    vertices: int = 5_000_000
    edges: int = 50_000_000
    nesting: int = 100
    typed: int = 100_000_000  # bytes of code, arrows or lists, which are read slowly

    def check(self, what: str, count: int) -> None:
        """`what` names one of the limits."""
        if count > (most := getattr(self, what)):
            unit = "levels of nesting" if what == "nesting" else what
            raise TooLarge(
                f"The file goes past the limit of {most:,} {unit}. Use a smaller part of the graph."
            )

    def check_copied(self, attributes: int) -> None:
        """Attributes that each later vertex or edge gets a copy of."""
        if attributes > (most := 10 * self.nesting + 9):
            raise TooLarge(
                f"The file goes past the limit of {most:,} default or merged attributes. "
                "Remove those that the graph does not need."
            )

    def check_typed(self, size: int) -> None:
        if size > self.typed:
            raise TooLarge(
                f"The text goes past the limit of {self.typed:,} bytes for code, arrows and "
                "adjacency lists. Save the graph as CSV, with one edge on each line."
            )


LIBRARY_LIMITS = Limits()
APP_LIMITS = Limits(bytes=100_000_000, vertices=100_000, edges=1_000_000, typed=5_000_000)
