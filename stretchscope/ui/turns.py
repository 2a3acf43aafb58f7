"""Visitors take turns. Threads that share Python's one lock all finish late; in a queue, most finish early."""

import threading
import time
from collections.abc import Callable, Iterator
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


class Line:
    """Strictly one thread at a time, in order of arrival. The one in front may enter again."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._threads: list[int] = []

    @contextmanager
    def join(self, waiting: Callable[[int], None]) -> Iterator[None]:
        """`waiting` hears a few times a second how many are ahead, and may raise to give up."""
        me = threading.get_ident()
        with self._changed:
            self._threads.append(me)
        try:
            while ahead := self._ahead_of(me):
                waiting(ahead)
                with self._changed:
                    self._changed.wait_for(lambda: self._threads[0] == me, timeout=0.25)
            yield
        finally:
            with self._changed:
                # Its last place, so that leaving an inner entry keeps the outer one in front.
                del self._threads[-1 - self._threads[::-1].index(me)]
                self._changed.notify_all()

    def _ahead_of(self, thread: int) -> int:
        with self._changed:
            return len(set(self._threads[: self._threads.index(thread)]))
