"""How large a file may be."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from engine.errors import InputError

_PAST = "The file goes past the limit of"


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
            raise TooLarge(f"{_PAST} {most:,} {unit}. Use a smaller part of the graph.")

    def check_copied(self, attributes: int) -> None:
        """Attributes that each later vertex or edge gets a copy of."""
        if attributes > (most := 10 * self.nesting + 9):
            cure = "Remove those that the graph does not need."
            raise TooLarge(f"{_PAST} {most:,} default or merged attributes. {cure}")

    def check_typed(self, size: int) -> None:
        if size > self.typed:
            limit = f"{self.typed:,} bytes for code, arrows and adjacency lists"
            raise TooLarge(f"{_PAST} {limit}. Save the graph as CSV, with one edge on each line.")


LIBRARY_LIMITS = Limits()
APP_LIMITS = Limits(bytes=100_000_000, vertices=100_000, edges=1_000_000, typed=5_000_000)
