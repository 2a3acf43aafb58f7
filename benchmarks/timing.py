import re
import statistics
import time
from collections.abc import Callable
from pathlib import Path


def seconds(job: Callable[[], object], repeats: int = 1) -> float:
    """The median."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def megabytes(field: str) -> float:
    """VmRSS now, or VmHWM for the peak. Linux only: tracemalloc would miss Arrow's memory."""
    status = Path("/proc/self/status")
    found = re.search(rf"{field}:\s*(\d+)", status.read_text()) if status.exists() else None
    return int(found[1]) / 1000 if found else float("nan")
