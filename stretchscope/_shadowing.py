"""Imported first, to explain what is wrong when someone else's `engine` hides ours."""

import sys
from importlib.util import find_spec
from pathlib import Path


def _other_engine() -> str | None:
    """What `import engine` would give, if not ours. Finding a module does not run it."""
    if "engine" in sys.modules:
        found = getattr(sys.modules["engine"], "__file__", None)
    else:
        spec = find_spec("engine")
        found = spec.origin if spec else None
    if found is None:
        return None
    path = Path(found)
    if path.stem == "__init__":
        path = path.parent
    return None if path.resolve() == Path(__file__).resolve().parents[1] / "engine" else str(path)


if other := _other_engine():
    raise ImportError(
        f"{other} hides StretchScope's own package 'engine'. Rename it (to my_engine"
        f"{Path(other).suffix}, say) or, if another library installed it, "
        "give StretchScope a virtual environment of its own."
    )
