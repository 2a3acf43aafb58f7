import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

COMMAND = str(Path(sys.executable).with_name("stretchscope"))


@contextmanager
def serving(*arguments, command=(COMMAND, "--no-browser"), port_flag="--port", cwd=None):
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
            print(printed)
        assert "Traceback" not in printed


def _wait_for(port, process):
    for _ in range(600):
        assert process.poll() is None, "the server stopped"
        try:
            return socket.create_connection(("127.0.0.1", port)).close()
        except OSError:
            time.sleep(0.1)
    raise TimeoutError("the server did not start")
