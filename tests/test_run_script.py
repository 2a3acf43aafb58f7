"""run.py decides when to install; pip itself is replaced by a recorder."""

import importlib.util
import sys
from pathlib import Path

import pytest


@pytest.fixture
def run(tmp_path, monkeypatch):
    """run.py, loaded as if it stood in a checkout at tmp_path."""
    spec = importlib.util.spec_from_file_location("run", Path(__file__).parents[1] / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ROOT, module.VENV = tmp_path, tmp_path / ".venv"
    module.VENV.mkdir()
    (tmp_path / "pyproject.toml").write_text("first")
    module.installed = []

    def record(*command):
        module.installed.append(command[-1])
        return True

    monkeypatch.setattr(module, "succeeds", record)
    return module


def test_installs_again_only_when_pyproject_changes(run):
    run.install(dev=False)
    run.install(dev=False)
    assert run.installed == ["."]
    (run.ROOT / "pyproject.toml").write_text("second")
    run.install(dev=False)
    assert run.installed == [".", "."]


def test_the_dev_extra_is_added_once_and_serves_the_app_too(run):
    for dev in (False, True, False, True):
        run.install(dev=dev)
    assert run.installed == [".", ".[dev]"]


def test_a_failed_install_is_reported_and_tried_again(run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(run, "succeeds", lambda *command: False)
        with pytest.raises(SystemExit, match="Could not install"):
            run.install(dev=False)
    run.install(dev=False)
    assert run.installed == ["."]


def test_an_old_python_is_turned_away(run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 9, 0))
        with pytest.raises(SystemExit, match=r"3\.11 or newer, but this is 3\.9"):
            run.main([])
