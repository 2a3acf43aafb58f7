"""`stretchscope check`, on files and on other programs."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

from stretchscope.cli import main
from tests.checking.variants import SLIPS, source

CPP = """
    vector<vector<double>> h;
    vector<vector<int>> pivot;
    vector<map<int, double>> bunch;

    Oracle(const Graph& graph, int k, vector<vector<int>> samples, mt19937 rng) {
        int n = graph.size();
        vector<vector<int>> levels(1, vector<int>(n));
        iota(levels[0].begin(), levels[0].end(), 0);
        for (int i = 1; i < k; i++) {
            auto members = levels.back();
            shuffle(members.begin(), members.end(), rng);
            members.resize(ceil(pow(n, 1 - double(i) / k)));
            levels.push_back(samples.empty() ? members : samples[i - 1]);
        }
        vector<vector<double>> d(n, vector<double>(n, INF));
        for (int v = 0; v < n; v++) {
            d[v][v] = 0;
            for (auto [x, weight] : graph[v]) d[v][x] = weight;
        }
        for (int x = 0; x < n; x++)
            for (auto& row : d)
                for (int v = 0; v < n; v++) row[v] = min(row[v], row[x] + d[x][v]);
        h.assign(k + 1, vector<double>(n, INF));
        pivot.assign(k, vector<int>(n, -1));
        bunch.resize(n);
        for (int i = k - 1; i >= 0; i--)
            for (int v = 0; v < n; v++)
                for (int w : levels[i]) {
                    if (d[v][w] < h[i][v]) h[i][v] = d[v][w], pivot[i][v] = w;
                    if (d[v][w] < h[i + 1][v]) bunch[v][w] = d[v][w];
                }
    }

    double query(int u, int v) const {
        for (size_t i = 0; i < pivot.size(); i++, swap(u, v))
            if (bunch[v].count(pivot[i][u])) return h[i][u] + bunch[v].at(pivot[i][u]);
        return INF;
    }
"""


@pytest.fixture
def check(capsys):
    def run(*words):
        status = main(["check", *map(str, words)])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture
def file(tmp_path):
    def write(text, name="mine.py"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_a_right_file_passes(check, file):
    status, said = check(file(source()), "-k", 3, "--json")
    assert (status, json.loads(said)["ok"], json.loads(said)["version"]) == (0, True, 1)


def test_a_fault_comes_with_its_traceback_and_a_page(check, file, tmp_path):
    status, said = check(file(source(SLIPS["tied pivot"])), "-o", tmp_path / "r.html")
    assert status == 1
    assert all(words in said for words in ("tied pivot", "mine.py", "KeyError", "edges = [("))
    assert "KeyError" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "stage", "words"),
    [
        ("def build(:", "load", "SyntaxError"),
        ("x = 1", "load", "no function build"),
        ("n = int(input())", "load", "waits for input"),
        ("def build(n, edges, k): input('n? ')", "output", "'n? '"),
        ("def build(n, edges, k):\n  while True: print('here')", "output", "'here'"),
        ("def build(n, edges, k): pass", "build", "returns NoneType"),
        ("def build(graph): pass", "build", "TypeError"),
        ("def build(n, edges, k): return build(n, edges, k)", "build", "RecursionError"),
        ("import os\ndef build(n, edges, k): os._exit(3)", "crash", "status 3"),
        ("import os\ndef build(n, edges, k): os._exit(0)", "output", "without an answer"),
        ("import os\ndef build(*_):\n  while True: os.write(1, bytes(9999))", "overflow", "bytes"),
    ],
)
def test_bad_behaviour_is_a_finding(check, file, text, stage, words):
    status, said = check(file(text), "--json", "-k", 2)
    fault = json.loads(said)["fault"]
    assert (status, fault["stage"]) == (1, stage)
    assert words in fault["message"]


@pytest.mark.skipif(os.name != "posix", reason="uses a shell")
def test_a_hang_is_ended_with_its_children(check, tmp_path):
    script = f"sleep 600 & echo $! >> {tmp_path / 'pids'}; wait"
    status, said = check("--timeout", 0.3, "-k", 1, "--", "sh", "-c", script)
    assert status == 1
    assert "still running after 0.3 s" in said
    time.sleep(0.2)
    for pid in (tmp_path / "pids").read_text().split():
        stat = Path(f"/proc/{pid}/stat")
        assert not stat.exists() or stat.read_text().split()[2] == "Z"


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("print('Enter n: \\x1b[2J')", "'Enter n: \\x1b[2J' where an answer is due"),
        ("print(0, 0, 0)", "due are 1, but it prints 3"),
        ("import os; os.abort()", "crashes"),
        ("print('nan\\n' * int(input()))", "NaN"),
        ("print(0)", "On this graph alone it passes"),
    ],
)
def test_a_commands_bad_output_is_a_finding(check, code, words):
    status, said = check("-k", 2, "--", sys.executable, "-S", "-c", code)
    assert status == 1
    assert words in said
    assert "\x1b" not in said


@pytest.mark.parametrize(
    "words",
    [[], ["none.py"], ["--", "./none"], [__file__, "-k", 0], [__file__, "--timeout", "nan"]],
)
def test_misuse_has_its_own_status(check, words):
    status, said = check(*words)
    assert (status, said.count("\n")) == (2, 1)


def test_the_python_skeleton_fails_only_for_its_missing_algorithm(check, file):
    status, said = check(file(check("--template", "python")[1]))
    assert status == 1
    assert "pivots[0][0] is missing" in said


@pytest.mark.slow
def test_the_cpp_skeleton_filled_in_passes_and_its_slip_is_named(check, file, tmp_path):
    if not (shutil.which("g++") or os.environ.get("CI")):
        pytest.skip("there is no g++")
    head, rest = check("--template", "cpp")[1].split("struct Oracle {")
    libraries = "".join(f"#include <{name}>\n" for name in ("algorithm", "cmath", "map", "numeric"))
    whole = f"{libraries}{head}struct Oracle {{{CPP}{rest[rest.index('};') :]}"
    for name, text in {"right": whole, "wrong": whole.replace(", swap(u, v))", ")")}.items():
        command = ["g++", "-std=c++17", "-O1", "-o", tmp_path / name, file(text, "mine.cpp")]
        subprocess.run(command, check=True)
    assert check("--awkward", "--samples", "--", tmp_path / "right")[0] == 0
    assert check("--", tmp_path / "right")[0] == 0
    assert check("--", tmp_path / "wrong")[0] == 1
    assert "The slip: no swap" in check("--samples", "--", tmp_path / "wrong")[1]
