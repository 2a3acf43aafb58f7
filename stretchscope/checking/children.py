"""Runs a program with limits on its time and output, and ends whatever it started."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

from engine.errors import InputError, quoted


class Run(NamedTuple):
    output: str
    errors: str  # the end of what it wrote to standard error
    stage: str = ""  # "time", "overflow" or "crash", if it did not end well
    message: str = ""


def run_child(command: Sequence[str], text: str, seconds: float, most_bytes: int) -> Run:
    """Its streams are files, so neither side can block the other."""
    with TemporaryFile() as stdin, TemporaryFile() as stdout, TemporaryFile() as stderr:
        stdin.write(text.encode())
        stdin.seek(0)
        try:
            child = subprocess.Popen(
                command, stdin=stdin, stdout=stdout, stderr=stderr, start_new_session=True
            )
        except OSError as error:
            here = Path(command[0]).is_file() and Path(command[0]).name == command[0]
            cure = " Put ./ before its name." * here
            raise InputError(f"Cannot run {quoted(command[0])}: {error.strerror}.{cure}") from None
        deadline, trouble = time.monotonic() + seconds, tuple[str, ...]()
        try:
            while not trouble and child.returncode is None:
                with suppress(subprocess.TimeoutExpired):
                    child.wait(0.02)
                if max(os.fstat(each.fileno()).st_size for each in (stdout, stderr)) > most_bytes:
                    trouble = (
                        "overflow",
                        f"It prints more than {most_bytes:,} bytes to standard output or standard "
                        "error, and was stopped.",
                    )
                elif child.returncode is None and time.monotonic() > deadline:
                    trouble = "time", f"It is still running after {seconds:g} s, and was stopped."
                elif child.returncode:
                    trouble = "crash", _ending(child.returncode)
        finally:
            _end_with_its_children(child)
        stdout.seek(0)
        stderr.seek(max(0, os.fstat(stderr.fileno()).st_size - 2000))
        output, errors = (
            x.decode(errors="replace") for x in (stdout.read(most_bytes), stderr.read(2000))
        )
        return Run(output, errors, *trouble)


def _ending(status: int) -> str:
    if status < 0:
        return f"It crashes: {signal.strsignal(-status) or f'signal {-status}'}."
    return f"It ends with the exit status {status}."


def _end_with_its_children(child: subprocess.Popen[bytes]) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(child.pid)], capture_output=True)
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(child.pid, signal.SIGKILL)
    child.wait()
