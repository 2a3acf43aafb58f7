"""Serves the app for the `stretchscope` command."""

import re
import socket
import sys
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from pathlib import Path

import streamlit as st
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import Route
from streamlit import net_util

from engine.errors import InputError, quoted, whole_number
from stretchscope.paths import HOME

_USUAL_PORTS = range(8501, 8601)
_LOOPBACK_OF = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}  # for "every address"
# On a link to /Query, Streamlit first looks for its server under /Query/, and logs two errors.
_SERVER_IS_HERE = (
    "<script>window.__streamlit={BACKEND_BASE_URL:new URL('.',location).href}</script>"
)


def serve(
    host: str, port: int | None, open_browser: bool, page: str = "", base_path: str | None = None
) -> None:
    """Without `base_path`, Streamlit's own setting server.baseUrlPath holds."""
    options = {
        "server.address": host,
        "server.port": _free_port(host, port),
        "server.headless": True,
        "logger.hideWelcomeMessage": True,
    }
    if base_path is not None:
        options["server.baseUrlPath"] = _checked_base_path(base_path)

    @asynccontextmanager
    async def lifespan(_: st.App) -> AsyncIterator[None]:
        url = _url(_LOOPBACK_OF.get(host, host), page)
        print(f"StretchScope is at {url}", flush=True)
        if host in _LOOPBACK_OF:
            print(f"From other machines, try {_url(socket.gethostname(), page)}", flush=True)
        if open_browser:  # in a thread, since a browser in the terminal would block the server
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        yield

    _stop_address_lookups()
    sys.argv = [str(HOME / "app.py")]  # Streamlit looks for its configuration beside this
    routes = [
        Route(f"{base}/{script.stem}", _deep_link)
        for script in (HOME / "pages").glob("*.py")
        for base in ("", "/{base:path}")  # which one is not known until the configuration is read
    ]
    st.App(sys.argv[0], routes=routes, lifespan=lifespan).run(config=options)


def _stop_address_lookups() -> None:
    """Streamlit asks an outside service for our address, and aims a socket at another.

    It does so for its banner and to judge a WebSocket's foreign Origin; no setting stops the latter.
    """
    net_util.get_external_ip = cache(lambda: None)
    net_util.get_internal_ip = lambda: None


def _checked_base_path(path: str) -> str:
    path = path.strip("/")
    if path and not all(re.fullmatch(r"[\w~-][\w.~-]*", part, re.A) for part in path.split("/")):
        raise InputError(
            f"--base-path must be like /course/oracles, in letters, digits and - _ . ~, "
            f"not {quoted(path)}."
        )
    return path


def _root() -> str:
    """The base path, with a slash at each end."""
    base = st.get_option("server.baseUrlPath").strip("/")
    return f"/{base}/" if base else "/"


def _url(host: str, page: str) -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    name = f"[{host.replace('%', '%25')}]" if ":" in host else host
    return f"{scheme}://{name}:{st.get_option('server.port')}{_root()}{page}"


def _deep_link(request: Request) -> Response:
    if request.path_params.get("base", "") != _root().strip("/"):
        return PlainTextResponse(f"StretchScope is at {_root()}", status_code=404)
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
