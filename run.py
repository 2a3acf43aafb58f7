"""Start StretchScope from a checkout, setting up what it needs in .venv first.

    python run.py [ARGS]         runs `stretchscope [ARGS]`
    python run.py test [ARGS]    runs `pytest [ARGS]` in the checkout

Only the standard library is used, in syntax old enough to reach the version check.
"""

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
MINIMUM_PYTHON = (3, 11)
ALL_CORES = ["-n", "auto", "--maxprocesses", "4", "--dist", "loadgroup"]  # a later -n 0 wins


def program(name: str) -> Path:
    """Where the environment keeps the program `name`."""
    if sys.platform == "win32":
        return VENV / "Scripts" / f"{name}.exe"
    return VENV / "bin" / name


def succeeds(*command: "str | Path") -> bool:
    """Run a set-up step, keeping standard output free for the command that was asked for."""
    return subprocess.call(command, cwd=ROOT, stdout=sys.stderr) == 0


def create_environment() -> None:
    # pip arrives last, so an interrupted attempt is not mistaken for a finished one.
    if program("python").exists() and program("pip").exists():
        return
    print(f"Creating {VENV}", file=sys.stderr)
    if not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit(
            f"Could not create {VENV}. Check that the folder is writable; "
            "on Debian and Ubuntu, install the python3-venv package."
        )


def install(*, dev: bool) -> None:
    """Install the project, unless this pyproject.toml is installed already."""
    # An editable install records the checkout's path, so a move counts as a change.
    digest = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / "stretchscope.stamp"
    wanted = f"{digest} dev" if dev else digest
    if stamp.exists() and stamp.read_text(encoding="utf-8").startswith(wanted):
        return
    print("Installing StretchScope; the first time takes a minute or two.", file=sys.stderr)
    stamp.unlink(missing_ok=True)
    pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if not succeeds(program("python"), *pip, "--editable", ".[dev]" if dev else "."):
        sys.exit(
            "Could not install StretchScope: see pip's message above. "
            f"Check the network connection, or delete {VENV} and try again."
        )
    stamp.write_text(wanted, encoding="utf-8")


def hand_over(name: str, args: "list[str]") -> int:
    """Run one of the environment's programs, so that Ctrl+C and signals reach it."""
    path = str(program(name))
    try:
        if sys.platform != "win32":
            os.execv(path, [path, *args])
        # Windows has no real exec. The child gets Ctrl+C too, so wait for it to finish.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call([path, *args])
    except OSError as error:
        sys.exit(f"Could not start {path}: {error.strerror}. Delete {VENV} and try again.")


def main(args: "list[str]") -> int:
    if sys.version_info < MINIMUM_PYTHON:
        sys.exit(
            f"StretchScope needs Python {MINIMUM_PYTHON[0]}.{MINIMUM_PYTHON[1]} or newer, "
            f"but this is {sys.version_info[0]}.{sys.version_info[1]}. Run it with a newer Python."
        )
    testing = args[:1] == ["test"]
    create_environment()
    install(dev=testing)
    if testing:
        os.chdir(ROOT)
        return hand_over("python", ["-m", "pytest", *ALL_CORES, *args[1:]])
    # The working directory stays, so that the user's relative paths mean what they say.
    return hand_over("stretchscope", args)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
