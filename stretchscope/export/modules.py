"""The player's files in a form that needs no server."""

import base64
import re

from stretchscope.player import FOLDER
from stretchscope.scenes.drawing import to_json

_IMPORT = re.compile(r'from "\./([\w.]+)"')


def sources(entry: str) -> dict[str, str]:
    """A module, and all that it imports."""
    found, waiting = {}, [entry]
    while waiting:
        if (name := waiting.pop()) not in found:
            found[name] = (FOLDER / name).read_text(encoding="utf-8")
            waiting += _IMPORT.findall(found[name])
    return found


def import_map(entry: str) -> str:
    """With data: URLs, since a page on disk may import no file. From those, "./" leads nowhere."""
    urls = {}
    for name, source in sorted(sources(entry).items()):
        encoded = base64.b64encode(_IMPORT.sub(r'from "player/\1"', source).encode()).decode()
        urls[f"player/{name}"] = f"data:text/javascript;base64,{encoded}"
    return to_json({"imports": urls})


def style() -> str:
    return (FOLDER / "player.css").read_text(encoding="utf-8")
