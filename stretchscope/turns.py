"""Visitors take turns. Threads that share Python's one lock all finish late; in a queue, most finish early."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager


class Turns:
    """First come, first served. Nobody waits on a turn that has lasted `patience` seconds."""

    def __init__(self, patience: float) -> None:
        self._patience = patience
        self._changed = threading.Condition()
        self._issued = self._serving = 0
        self._since = 0.0

    @contextmanager
    def take(self) -> Iterator[None]:
        with self._changed:
            ticket, self._issued = self._issued, self._issued + 1
            while ticket > self._serving:
                if (left := self._since + self._patience - time.monotonic()) > 0:
                    self._changed.wait(left)
                else:
                    self._next()  # the slow one carries on alongside
            self._since = time.monotonic()
        try:
            yield
        finally:
            with self._changed:
                if ticket == self._serving:
                    self._next()

    def _next(self) -> None:
        self._serving, self._since = self._serving + 1, time.monotonic()
        self._changed.notify_all()
