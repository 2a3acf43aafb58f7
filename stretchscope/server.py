"""Serves the app for the `stretchscope` command."""

import socket
import sys
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

import streamlit as st
from starlette.requests import Request
from starlette.responses import HTMLResponse
from starlette.routing import Route

from engine.errors import InputError, whole_number
from stretchscope.paths import HOME

_USUAL_PORTS = range(8501, 8601)
# On a link to /Query, Streamlit first looks for its server under /Query/, and logs two errors.
_SERVER_IS_HERE = (
    "<script>window.__streamlit={BACKEND_BASE_URL:new URL('.',location).href}</script>"
)


def serve(host: str, port: int | None, open_browser: bool, page: str = "") -> None:
    port = _free_port(host, port)
    local = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    url = f"http://{f'[{local}]' if ':' in local else local}:{port}/{page}"

    @asynccontextmanager
    async def lifespan(_: st.App) -> AsyncIterator[None]:
        if open_browser:  # in a thread, since a browser in the terminal would block the server
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        yield

    sys.argv = [str(HOME / "app.py")]  # Streamlit looks for its configuration beside this
    routes = [Route(f"/{script.stem}", _deep_link) for script in (HOME / "pages").glob("*.py")]
    app = st.App(sys.argv[0], routes=routes, lifespan=lifespan)
    app.run(config={"server.address": host, "server.port": port, "server.headless": True})


def _deep_link(_: Request) -> HTMLResponse:
    shell = (Path(st.__file__).parent / "static" / "index.html").read_text(encoding="utf-8")
    html = shell.replace("<script", f"{_SERVER_IS_HERE}<script", 1)
    return HTMLResponse(html, headers={"Cache-Control": "no-cache"})


def _free_port(host: str, wanted: int | None) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in _USUAL_PORTS if wanted is None else [whole_number("--port", wanted, 1, 65535)]:
        try:
            socket.create_server((host, port), family=family).close()
        except (OSError, TypeError) as error:
            cause = getattr(error, "strerror", None) or error
        else:
            return port
    raise InputError(
        f"Cannot listen on {host}, port {port}: {cause}. Try another --host or --port."
    )
