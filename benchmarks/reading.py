"""Reading a CSV edge list against pandas.read_csv. With --huge, also 10 million edges."""

import multiprocessing
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from benchmarks.timing import megabytes
from stretchscope import read_graph
from stretchscope.readers import LIBRARY_LIMITS

PLACES = ("Oslo", "São Paulo", "Łódź", "東京", "Saint-Étienne-du-Rouvray", "New York", "Århus")


class Kind(NamedTuple):
    label: Callable[[int], str]
    edges_per_vertex: float = 10
    start: str = ""
    line_end: str = "\n"


KINDS = {
    "numbers": Kind(str),
    "text": Kind("town {}".format),
    "text in quotes": Kind('"town {}"'.format),
    "long accented names, BOM, CRLF": Kind(
        lambda v: f"{PLACES[v % len(PLACES)]} {v}", start="\ufeff", line_end="\r\n"
    ),
    "numbers, as sparse as roads": Kind(str, edges_per_vertex=1.25),
    "text, as sparse as roads": Kind("town {}".format, edges_per_vertex=1.25),
}


def write(path: Path, m: int, kind: Kind) -> None:
    random, n = np.random.default_rng(0), int(m / kind.edges_per_vertex)
    labels = [kind.label(v) for v in range(n)]
    with path.open("w", encoding="utf-8", newline=kind.line_end) as file:
        file.write(f"{kind.start}source,target,weight\n")
        for _ in range(m // 100_000):
            ends = random.integers(n, size=(100_000, 2)).tolist()
            rows = zip(ends, random.uniform(1, 100, 100_000).tolist(), strict=True)
            file.writelines(f"{labels[u]},{labels[v]},{w:.3f}\n" for (u, v), w in rows)


def cpu_seconds(read: Callable[[Path], object], path: Path) -> float:
    """Of all the process's threads. Other programs disturb it less than they do the clock."""
    start = time.process_time()
    read(path)
    return time.process_time() - start


def measure(path: Path, rounds: int) -> tuple[float, float, float]:
    """Our seconds, those of pandas, and our megabytes."""
    read_graph(b"a,b,1")  # loads the libraries
    before = megabytes("VmRSS")
    read_graph(path)
    memory = megabytes("VmHWM") - before
    ours, theirs = [], []
    for _ in range(rounds):
        ours.append(cpu_seconds(read_graph, path))
        theirs.append(cpu_seconds(pd.read_csv, path))
    return statistics.median(ours), statistics.median(theirs), memory


def main() -> None:
    sizes = [100_000, 1_000_000] + [10_000_000] * ("--huge" in sys.argv)
    fresh = multiprocessing.get_context("spawn")  # so that each size has its own peak of memory
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.csv")
        for name, kind in KINDS.items():
            print(name)
            last = None
            for m in sizes:
                if m / kind.edges_per_vertex > LIBRARY_LIMITS.vertices:
                    continue
                write(path, m, kind)
                with ProcessPoolExecutor(1, fresh) as pool:
                    ours, theirs, memory = pool.submit(measure, path, 3 if m < 1e7 else 1).result()
                line = (
                    f"{m:>12,} edges: {ours:.3f} s, {memory:,.0f} MB, {ours / theirs:.1f} × pandas"
                )
                if last:
                    line += (
                        f"; grew {ours / last[0]:.1f} × in time, {memory / last[1]:.1f} × in memory"
                    )
                print(line)
                last = ours, memory


if __name__ == "__main__":
    main()
