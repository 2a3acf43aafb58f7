"""The player and the charts as Streamlit components."""

from collections.abc import Callable, Hashable
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from stretchscope.player import FOLDER, PLOTLY_FOLDER, VERSION
from stretchscope.scenes.drawing import Drawing
from stretchscope.scenes.model import Show
from stretchscope.scenes.payload import show_json
from stretchscope.ui import current, state

# Under the `stretchscope` command, the page has begun this import already: see server.py.
_LOADER = """
export default function (component) {
  const { name, module } = component.data;
  (window[name] ??= import(new URL(module, document.baseURI))).then(({ mount }) => mount(component));
}
"""


_STEP_ASKER = """
export default function ({ parentElement, setStateValue }) {
  if (!parentElement.asked) setStateValue("step", new URLSearchParams(location.search).get("step") ?? "");
  parentElement.asked = true;
}
"""

_MOST_CHOSEN = 100

Listener = Callable[[dict[str, Any]], None]


def play(key: Hashable, make: Callable[[], Show], on_event: Listener | None = None) -> None:
    """Show what `make` returns, which must depend only on the current study and on `key`."""
    drawing = current.drawing()
    mount(drawing, current.text(key, lambda: show_json(make(), drawing)), on_event or _choose)


def mount(drawing: Drawing, show: str, on_event: Listener) -> None:
    """The player fills what is left of the window."""
    _component("drawing", {"key": drawing.key, "graph": drawing.json})
    _component(
        "player",
        {"drawing": drawing.key, "jump": state.jump(), "show": show},
        on_event_change=lambda: on_event(st.session_state.player.event or {}),
    )


def plot(key: str, figure: Any, on_point: Callable[[Any], None] = lambda _: None) -> None:
    """`st.plotly_chart` would load a second Plotly. `on_point` gets a clicked `customdata`."""
    _component(
        key,
        {"figure": figure.to_json()},
        on_point_change=lambda: on_point(st.session_state[key].point),
    )


def _component(key: str, data: dict[str, Any], **keywords: Any) -> None:
    # Declaring a folder as a component is Streamlit's way to serve a package's files.
    modules = declare_component(f"player{VERSION}", path=FOLDER).name
    library = declare_component(f"plotly{VERSION}", path=PLOTLY_FOLDER).name
    files = {
        "name": f"player{VERSION}",
        "module": f"component/{modules}/streamlit.js",
        "plotly": f"component/{library}/plotly.min.js",
    }
    component = st.components.v2.component("stretchscope", js=_LOADER, isolate_styles=False)
    component(key=key, data=files | data, **keywords)


def current_step() -> str:
    """Asks the browser, once: stepping itself sends the server nothing."""
    asker = st.components.v2.component("stretchscope_step", js=_STEP_ASKER)
    answer = asker(key="step_asker", default={"step": ""}, on_step_change=lambda: None)
    return str(answer.step)


def picked(event: dict[str, Any]) -> list[int]:
    """A click may arrive after the graph has changed."""
    return [v for v in event.get("pick", ()) if v in range(state.graph().n)]


def chosen(event: dict[str, Any]) -> dict[str, tuple[int, ...]]:
    """The controls' values, as far as a link could hold them."""
    return {
        name: tuple(x for x in value[:_MOST_CHOSEN] if isinstance(x, int) and 0 <= x < 10**9)
        for name, value in [*event["choices"].items()][:_MOST_CHOSEN]
        if name.isalnum() and isinstance(value, list)
    }


def _choose(event: dict[str, Any]) -> None:
    match picked(event):
        case [u, v]:
            current.choose_pair(u, v)
        case [v]:
            current.choose_focus(v)
