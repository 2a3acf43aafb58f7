"""Large oracles are built one at a time, so that visitors cannot add up to the machine's memory."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache

import streamlit as st

from engine.build import construct
from engine.graph import Graph
from engine.memory import expected_entries
from engine.methods import METHODS
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import build_arguments
from stretchscope.ui import progress
from stretchscope.ui.turns import Line

MAX_ENTRIES = 32_000_000  # in one oracle
_SMALL_UP_TO = 1_000_000  # entries, and edges of the graph and its subgraphs
_QUICK_TO_CHOOSE_UP_TO = 5_000_000  # n·(n + m), for a build without randomness

_LINE = Line()


@contextmanager
def queued(graph: Graph | None = None, settings: Settings | None = None) -> Iterator[None]:
    """Waits for other large builds to end, and says so on the page. It may be nested.

    Given what will be built, it lets a small oracle pass, and refuses an impossible one at once.
    """
    with ExitStack() as turn:
        if graph is None or settings is None or _is_large(graph, settings):
            _wait(turn)
        yield


def _wait(turn: ExitStack) -> None:
    # Made only when needed, as a new element would remount the player. A dialog has no place.
    slot = cache(lambda: progress.place.get() or st.empty())

    def tell(ahead: int) -> None:
        """Each message also lets a newer run take over, which gives up the place in the line."""
        others = "1 is" if ahead == 1 else f"{ahead} are"
        slot().info(
            f"Waiting: this server builds one large oracle at a time, and {others} ahead of yours. "
            "It will start by itself.",
            icon=":material/hourglass_top:",
        )

    turn.enter_context(_LINE.join(tell))
    if slot.cache_info().currsize:
        slot().empty()


def slow_to_choose(graph: Graph, settings: Settings) -> bool:
    return settings.deterministic and graph.n * (graph.n + graph.m) > _QUICK_TO_CHOOSE_UP_TO


def _is_large(graph: Graph, settings: Settings) -> bool:
    arguments = build_arguments(settings)
    construct(graph, **arguments, max_entries=MAX_ENTRIES)  # only checks: no step is taken
    if slow_to_choose(graph, settings):
        return True
    method = METHODS[settings.method]
    plan = method.plan(graph, settings.k, arguments.get("x0"), arguments.get("epsilon"))
    given = {name: len(set(members)) for name, members in arguments["samples"].items()}
    edges = graph.m * (1 + len(plan.xs))
    return expected_entries(graph, method, plan, given) + edges > _SMALL_UP_TO
