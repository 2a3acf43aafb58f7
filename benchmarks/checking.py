"""How long the check of a right Python oracle takes, as a command and in this process."""

import runpy
import subprocess
import time
from pathlib import Path

import stretchscope as ss
from benchmarks.serving import COMMAND

PLAIN = str(Path(__file__).parents[1] / "tests/checking/plain.py")


def main() -> None:
    start = time.perf_counter()
    report = ss.check(runpy.run_path(PLAIN)["build"])
    library = time.perf_counter() - start
    subprocess.run([COMMAND, "check", PLAIN], check=True)
    command = time.perf_counter() - start - library
    assert report.ok
    print(f"library {library:.1f} s; command {command:.1f} s, {command / library:.1f} times that")


if __name__ == "__main__":
    main()
