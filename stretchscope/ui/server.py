"""Serves the app for the `stretchscope` command."""

import gzip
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
from starlette.middleware import Middleware
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send
from streamlit import net_util

from engine.errors import InputError, quoted, whole_number
from stretchscope.export.modules import sources
from stretchscope.paths import HOME
from stretchscope.player import FILES, VERSION

_USUAL_PORTS = range(8501, 8601)
_LOOPBACK_OF = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}  # for "every address"
_PAGES = [script.stem for script in (HOME / "pages").glob("*.py")]
_PLAYER = f"player{VERSION}"
_MODULES = [*sources("streamlit.js")]
# On a link to /Query, Streamlit would first look for its server under /Query/, and log two errors.
# Plotly and the player load while Streamlit starts, and not one import after another.
_HEAD = f"""<link rel="preload" as="script" href="{_PLAYER}/plotly.min.js">
{"".join(f'<link rel="modulepreload" href="{_PLAYER}/{name}">' for name in _MODULES)}
<script>
window.__streamlit = {{ BACKEND_BASE_URL: new URL(".", location).href }};
window.{_PLAYER} = import("./{_PLAYER}/streamlit.js");
{_PLAYER}.then((player) => player.loadAssets("{_PLAYER}/plotly.min.js"));
</script>"""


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
    st.App(sys.argv[0], middleware=[Middleware(_ahead_of)], lifespan=lifespan).run(config=options)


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


def _ahead_of(app: ASGIApp) -> ASGIApp:
    """Not routes, since the base path is unknown until Streamlit has read its configuration."""

    async def answer(scope: Scope, receive: Receive, send: Send) -> None:
        ours = _response(scope["path"]) if scope.get("method") in ("GET", "HEAD") else None
        await (ours or app)(scope, receive, send)

    return answer


def _response(path: str) -> Response | None:
    folder, _, name = path.rpartition("/")
    if folder == _root() + _PLAYER and name in FILES:
        # Streamlit would compress Plotly anew for every visit, and let no browser keep it.
        headers = {"Cache-Control": "max-age=31536000, immutable", "Content-Encoding": "gzip"}
        kind = "text/css" if name.endswith(".css") else "text/javascript"
        return Response(_compressed(FILES[name]), headers=headers, media_type=kind)
    if path.removeprefix(_root()) in ("", *_PAGES):
        shell = (Path(st.__file__).parent / "static" / "index.html").read_text(encoding="utf-8")
        html = shell.replace("<script", f"{_HEAD}<script", 1)
        return HTMLResponse(html, headers={"Cache-Control": "no-cache"})
    if name in _PAGES:
        return PlainTextResponse(f"StretchScope is at {_root()}", status_code=404)
    return None


@cache
def _compressed(file: Path) -> bytes:
    # With this hint Chromium compiles in the background, which halves Plotly's hold on the page.
    hint = b"//# allFunctionsCalledOnLoad\n" if file.suffix == ".js" else b""
    return gzip.compress(hint + file.read_bytes(), compresslevel=5)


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
