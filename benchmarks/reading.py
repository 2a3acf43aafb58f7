"""Reading a CSV edge list against pandas.read_csv. With --huge, also 10 million edges."""

import multiprocessing
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.timing import megabytes, seconds
from stretchscope import read_graph


def write(path: Path, m: int, prefix: str) -> None:
    random = np.random.default_rng(0)
    with path.open("w") as file:
        file.write("source,target,weight\n")
        for _ in range(m // 100_000):
            ends = random.integers(m // 10, size=(100_000, 2)).tolist()
            weights = random.uniform(1, 100, 100_000).tolist()
            rows = zip(ends, weights, strict=True)
            file.writelines(f"{prefix}{u},{prefix}{v},{w:.3f}\n" for (u, v), w in rows)


def measure(path: Path, repeats: int) -> tuple[float, float, float, float]:
    read_graph(b"a,b,1")  # loads the libraries
    before = megabytes("VmRSS")
    read_graph(path)
    memory = megabytes("VmHWM") - before
    ours = seconds(lambda: read_graph(path), repeats)
    theirs = seconds(lambda: pd.read_csv(path), repeats)
    with path.open("rb") as file:  # pandas splits only a path among threads
        serial = seconds(lambda: (file.seek(0), pd.read_csv(file)), repeats)
    return ours, theirs, serial, memory


def main() -> None:
    sizes = [100_000, 1_000_000] + [10_000_000] * ("--huge" in sys.argv)
    fresh = multiprocessing.get_context("spawn")  # so that each size has its own peak of memory
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.csv")
        for kind, prefix in (("numeric", ""), ("text", "town ")):
            for m in sizes:
                write(path, m, prefix)
                with ProcessPoolExecutor(1, fresh) as pool:
                    ours, theirs, serial, memory = pool.submit(
                        measure, path, 7 if m < 1e7 else 1
                    ).result()
                print(
                    f"{kind} labels, {m:,} edges: {ours:.3f} s and {memory:,.0f} MB; "
                    f"{ours / theirs:.1f} times pandas on the path ({theirs:.3f} s), "
                    f"{ours / serial:.1f} times pandas on the open file ({serial:.3f} s)"
                )


if __name__ == "__main__":
    main()
