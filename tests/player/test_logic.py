"""The player's marking, progress and addresses, by Node's own test runner."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    "file", sorted(Path(__file__).parent.glob("*.test.js")), ids=lambda f: f.name
)
def test_in_node(file):
    node = shutil.which("node")
    if node is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("PLAYER TESTS NOT RUN: there is no Node on PATH")
    run = subprocess.run([node, "--test", file], capture_output=True, encoding="utf-8", check=False)
    assert run.returncode == 0, run.stdout + run.stderr
