"""The package as a user's own script meets it."""

import io
import os
import re
import subprocess
import sys
import tomllib
import zipfile
from contextlib import redirect_stdout
from importlib.metadata import version
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]
EXAMPLE = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
LESSON = """
from stretchscope.course.lesson import chapter_show
from stretchscope.export import prepared
from stretchscope.paths import HOME

print(HOME / "app.py")
print(ascii(repr(chapter_show("pivots", {}).scenes)))
print(ascii(prepared._chapter("pivots", ["pivots"])))
"""


def run_script(folder, code, name="script.py", encoding="utf-8", path=ROOT):
    (folder / name).write_text(code, encoding="utf-8")
    environment = {**os.environ, "PYTHONPATH": str(path), "PYTHONIOENCODING": encoding}
    command = [sys.executable, folder / name]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "named"), [("engine.py", "engine.py"), ("engine/__init__.py", "engine")]
)
def test_a_users_engine_is_named_and_not_run(tmp_path, file, named):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).write_text("print('it ran')")
    done = run_script(tmp_path, "import stretchscope")
    assert f"ImportError: {tmp_path / named} hides" in done.stderr
    assert "Rename it" in done.stderr
    assert done.stdout == ""


def test_an_engine_that_was_imported_first_is_named(tmp_path):
    (tmp_path / "engine.py").touch()
    done = run_script(tmp_path, "import engine, stretchscope")
    assert f"{tmp_path / 'engine.py'} hides" in done.stderr


def test_a_script_that_is_itself_called_engine_is_named(tmp_path):
    done = run_script(tmp_path, "import stretchscope", name="engine.py")
    assert f"{tmp_path / 'engine.py'} hides" in done.stderr


def test_a_plain_folder_called_engine_does_no_harm(tmp_path):
    (tmp_path / "engine").mkdir()
    (tmp_path / "engine" / "build.py").write_text("raise SystemExit(1)")
    assert run_script(tmp_path, "import stretchscope").returncode == 0


def test_the_readme_example_prints_the_same_to_a_pipe_as_in_a_notebook(tmp_path):
    done = run_script(tmp_path, EXAMPLE)
    assert done.returncode == 0, done.stderr
    with redirect_stdout(io.StringIO()) as notebook:
        exec(EXAMPLE, {})
    assert done.stdout == notebook.getvalue()
    assert "≤" in done.stdout


def test_importing_leaves_the_streams_alone(tmp_path):
    code = "import sys, stretchscope; print(sys.stdout.encoding, sys.stdout.errors)"
    assert run_script(tmp_path, code, encoding="cp1252").stdout.split() == ["cp1252", "strict"]


def test_the_wheel_teaches_from_its_own_markdown(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    installed = tmp_path / "installed"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(installed)
    chapter = installed / "stretchscope/course/lesson/pivots.md"
    words, old, new = chapter.read_text("utf-8"), "normally at random", "perhaps by lot"
    assert words.count(old) == 1
    chapter.write_text(words.replace(old, new), "utf-8")
    done = run_script(tmp_path, LESSON, path=installed)
    assert done.returncode == 0, done.stderr
    app, shown, prepared = done.stdout.splitlines()
    assert Path(app).is_relative_to(installed)
    assert Path(app).is_file()
    for text in (shown, prepared):
        assert (old in text, new in text) == (False, True)


def test_streamlit_is_held_to_the_minor_release_that_is_tested():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    (streamlit,) = (each for each in project["dependencies"] if each.startswith("streamlit"))
    major, minor = version("streamlit").split(".")[:2]
    assert streamlit.endswith(f",<{major}.{int(minor) + 1}")
