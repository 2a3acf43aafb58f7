"""A cache that all visitors share, bounded by bytes. Keys name content, and values never change."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

Value = TypeVar("Value")


class MemoryCache:
    """Forgets the least recently used values first. The newest one stays, however large."""

    def __init__(self, max_bytes: int) -> None:
        self.max_bytes = max_bytes
        self.bytes = 0
        self._items: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()

    def get(
        self,
        key: Hashable,
        make: Callable[[], Value],
        size: Callable[[Value], int],
        turn: AbstractContextManager[None] | None = None,
    ) -> Value:
        """`turn` is entered only if the value is missing, and held while it is made."""
        with self._lock:
            if key in self._items:
                self._items.move_to_end(key)
                found: Value = self._items[key][0]
                return found
        if turn:
            with turn:
                return self.get(key, make, size)  # whoever was ahead may have made it
        value = make()  # outside the lock, so that one slow build holds nobody else up
        item = value, size(value)
        with self._lock:
            self.bytes += item[1] - self._items.pop(key, (None, 0))[1]
            self._items[key] = item
            while self.bytes > self.max_bytes and len(self._items) > 1:
                self.bytes -= self._items.popitem(last=False)[1][1]
        return value
