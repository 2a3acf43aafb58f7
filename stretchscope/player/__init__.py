"""The browser's side: plain ES modules, and where to find them."""

from pathlib import Path

import plotly

FOLDER = Path(__file__).resolve().parent
PLOTLY_FOLDER = Path(plotly.__file__).resolve().parent / "package_data"
