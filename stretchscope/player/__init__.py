"""The browser's side: plain ES modules, and where to find them."""

import hashlib
from pathlib import Path

import plotly

FOLDER = Path(__file__).resolve().parent
PLOTLY_FOLDER = Path(plotly.__file__).resolve().parent / "package_data"
FILES = {"plotly.min.js": PLOTLY_FOLDER / "plotly.min.js"}
FILES |= {file.name: file for file in sorted(FOLDER.glob("*.*s"))}
# In the files' URLs, so that a browser never runs stale ones.
VERSION = hashlib.sha256(b"".join(map(Path.read_bytes, FILES.values()))).hexdigest()[:10]
