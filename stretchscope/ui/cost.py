"""The Cost page's player, with the app's caches, queue and progress bar behind it."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from engine.oracle import Oracle
from stretchscope.charts.measure import timed
from stretchscope.scenes.choices import Report
from stretchscope.scenes.cost import TOPICS, cost_show
from stretchscope.scenes.cost.bench import Bench
from stretchscope.ui import current, state
from stretchscope.ui.builds import queued
from stretchscope.ui.component import chosen, picked, play
from stretchscope.ui.progress import progress


def cost(topic: str, heading: DeltaGenerator) -> None:
    current.study()  # which drops fixed sets that do not fit
    focus = current.vertex("focus")
    build, settings = partial(current.study_of, state.graph()), state.settings()
    bench = Bench(current.voice(), settings, build, _slowly, focus, timed)
    if topic == "Hierarchy":
        with heading:
            offer_dense_graph(bench.hierarchy.oracle)
    key = "cost", topic, focus, settings.seed, settings.graph, repr(settings.choices)
    play(
        key,
        lambda: cost_show(topic, bench, settings.choices, current.built_in_line),
        partial(_on_event, topic),
    )


def offer_dense_graph(oracle: Oracle) -> None:
    if any(tier.collapsed for tier in oracle.tiers):
        usual = {"graph": "geometric", "method": "subquadratic", "k": 3}
        st.button("See one that does not collapse", on_click=lambda: state.change(**usual))


def _slowly(key: Hashable, job: Callable[[Report], Any]) -> Any:
    def run() -> Any:
        with progress("Building oracles to compare…") as report:
            return job(report)

    settings = state.settings()
    rival = settings.changed(method="subquadratic", deterministic=False)
    return current.result(key, run, queued(state.graph(), rival))


def _on_event(topic: str, event: dict[str, Any]) -> None:
    topics = [*TOPICS]
    if (turn := event.get("turn")) in (1, -1) and 0 <= topics.index(topic) + turn < len(topics):
        state.change(panel=topics[topics.index(topic) + turn])
        state.go_to("Cost", "" if turn > 0 else "last")
    elif "choices" in event:
        state.change(choices={**state.settings().choices, **chosen(event)})
    elif vertices := picked(event):
        current.choose_focus(vertices[0])
