"""Work on long arrays, shared with a second thread. NumPy and Arrow release the GIL."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


@cache
def helper() -> ThreadPoolExecutor:
    """Kept, as a new thread spends its first milliseconds on its parent's core.

    A job must not wait for another job, which may be queued behind it.
    """
    return ThreadPoolExecutor(1, thread_name_prefix="stretchscope")


if hasattr(os, "register_at_fork"):  # a child process has no such thread
    os.register_at_fork(after_in_child=helper.cache_clear)


def map_in_halves(job: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    if len(items) < 2:
        return list(map(job, items))
    middle = len(items) // 2
    later = helper().submit(lambda: list(map(job, items[middle:])))
    return [*map(job, items[:middle]), *later.result()]
