"""Each folder imports only those below it, and the engine's modules form no circle."""

import ast
import graphlib
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
TOP_DOWN = (
    "cli ui export course charts scenes checking setups graphs writers readers player paths engine"
)


def imports(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (node.module, *(f"{node.module}.{name.name}" for name in node.names))


def module(file):
    return ".".join(file.relative_to(ROOT).with_suffix("").parts)


def depth(name):
    folder = name.removeprefix("stretchscope.").split(".")[0]
    ours = name.startswith(("stretchscope.", "engine"))
    return TOP_DOWN.split().index(folder) if ours and folder in TOP_DOWN.split() else None


def test_each_folder_uses_only_those_below_it():
    files = [*ROOT.glob("stretchscope/*/**/*.py"), *ROOT.glob("engine/**/*.py")]
    uses = [(module(file), name) for file in files for name in imports(file)]
    assert len(uses) > 500
    assert [(a, b) for a, b in uses if depth(b) is not None and depth(b) < depth(a)] == []


def test_the_engine_has_no_circle():
    uses = {module(file): set(imports(file)) for file in ROOT.glob("engine/**/*.py")}
    assert "engine.oracle" in graphlib.TopologicalSorter(uses).static_order()


def test_the_library_imports_no_app_or_notebook():
    code = "import stretchscope, sys; print({'streamlit', 'anywidget', 'IPython'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
