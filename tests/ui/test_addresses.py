"""Where the server says it is, and that it asks nobody."""

import json
import subprocess
import sys
import urllib.error
import urllib.request

import pytest

from benchmarks.serving import serving
from stretchscope.cli import main
from stretchscope.paths import HOME

# The command, with every way out and every binding replaced. In place of listening, the server
# is handed one WebSocket handshake with a foreign Origin.
SEALED = """
import json, socket, sys, threading, webbrowser
from unittest.mock import MagicMock
import requests, uvicorn
from streamlit.web.server.starlette import starlette_server, starlette_websocket
from stretchscope.cli import main

seen = {"outside": [], "opened": []}
opened = threading.Event()

def refuse(*arguments, **_):
    seen["outside"].append(repr(arguments[-1]))
    raise OSError("sealed")

def run(server, sockets):
    import asyncio
    async def start():
        app = server.config.app
        async with app._user_lifespan(app):
            allowed = starlette_websocket._is_origin_allowed
            seen["foreign"] = allowed("http://elsewhere.invalid", "class.invalid:8600")
            seen["own"] = allowed("http://class.invalid:8600", "class.invalid:8600")
    asyncio.run(start())
    opened.wait(30)
    server.started = True

requests.get = socket.socket.connect = socket.socket.bind = socket.getaddrinfo = refuse
socket.create_server = starlette_server._bind_socket = MagicMock()
socket.gethostname = lambda: "lectern"
webbrowser.open = lambda url: (seen["opened"].append(url), opened.set())
uvicorn.Server.run = run
main([*sys.argv[1:], "--port", "8600"])
print(json.dumps(seen))
"""


def sealed(*arguments, cwd=HOME):
    command = [sys.executable, "-c", SEALED, *arguments]
    printed = subprocess.check_output(command, cwd=cwd, text=True, timeout=120)
    return printed, json.loads(printed.splitlines()[-1])


@pytest.mark.parametrize(
    ("host", "local"), [("0.0.0.0", "127.0.0.1"), ("::", "[::1]"), ("::1", "[::1]")]
)
def test_nobody_is_asked_for_our_address(host, local):
    printed, seen = sealed("--host", host)
    url = f"http://{local}:8600/"
    assert seen == {"outside": [], "opened": [url], "foreign": False, "own": True}
    assert url in printed.split()
    assert ("http://lectern:8600/" in printed) == (host != "::1")


def test_a_file_opens_under_the_base_path_in_streamlits_configuration(tmp_path):
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text('[server]\nbaseUrlPath = "oracles"\n')
    (tmp_path / "path.txt").write_text("a b\nb c\n")
    printed, seen = sealed("path.txt", cwd=tmp_path)
    assert seen["opened"] == ["http://127.0.0.1:8600/oracles/Graph"]
    assert seen["opened"][0] in printed


def test_pages_are_served_under_the_base_path_alone():
    get = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
    with serving("--base-path", "/course/oracles/") as url:
        assert b"BACKEND_BASE_URL" in get(f"{url}/course/oracles/Query").read()
        for path in ("/Query", "/course/Query"):
            with pytest.raises(urllib.error.HTTPError, match="404") as refusal:
                get(url + path)
            refusal.value.close()


@pytest.mark.parametrize("path", ["a b", "a/../b", "{x}", "a//b", "http://a/b"])
def test_a_bad_base_path_is_named(path, capsys):
    assert main(["--no-browser", "--base-path", path]) == 2
    assert "--base-path must be" in capsys.readouterr().err
