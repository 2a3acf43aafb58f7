"""A real server and a real browser, for the benchmarks and the browser tests alike."""

import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

COMMAND = str(Path(sys.executable).with_name("stretchscope"))
CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
WORDS = ".ss-player[data-step]"
PICTURE = f"{WORDS}:not(:has([aria-busy]))"
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@contextmanager
def serving(
    *arguments: str,
    command: Sequence[str] = (COMMAND, "--no-browser"),
    port_flag: str = "--port",
    cwd: Path | None = None,
) -> Iterator[str]:
    """A server that has not run any page yet."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryFile() as log:
        words = [*command, *arguments, port_flag, str(port)]
        process = subprocess.Popen(words, stdout=log, stderr=log, cwd=cwd)
        try:
            _wait_for(port, process)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.kill()
            process.wait()
            log.seek(0)
            printed = log.read().decode(errors="replace")
            if "Traceback" in printed:
                raise RuntimeError(printed)


def serving_script(script: Path, *arguments: str) -> AbstractContextManager[str]:
    """The same under `streamlit run`."""
    flags = ["headless=true", "address=127.0.0.1"]
    command = [sys.executable, "-m", "streamlit", "run", str(script), *arguments]
    command += ["--browser.gatherUsageStats=false", *(f"--server.{flag}" for flag in flags)]
    return serving(command=command, port_flag="--server.port")


def _wait_for(port: int, process: "subprocess.Popen[bytes]") -> None:
    for _ in range(600):
        assert process.poll() is None, "the server stopped"
        try:
            return socket.create_connection(("127.0.0.1", port)).close()
        except OSError:
            time.sleep(0.1)
    raise TimeoutError("the server did not start")
