"""Large builds wait for each other, and small ones for nobody."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from streamlit.delta_generator import DeltaGenerator

import stretchscope as ss
from engine.memory import TooLargeError
from stretchscope.paths import HOME
from stretchscope.setups.settings import Settings
from stretchscope.ui import builds, current, share, state
from stretchscope.ui.cache import MemoryCache
from stretchscope.ui.turns import Line
from tests.ui.test_pages import opened


@contextmanager
def another_build(monkeypatch):
    """It lasts until a visitor is told to wait. Yields what visitors were told."""
    told, started, done = [], threading.Event(), threading.Event()

    def build():
        with builds.queued():
            started.set()
            done.wait(60)

    def info(_, text, **__):
        told.append(text)
        done.set()

    monkeypatch.setattr(DeltaGenerator, "info", info)
    monkeypatch.setattr(current, "_STUDIES", MemoryCache(10**9))
    monkeypatch.setattr(current, "TEXTS", MemoryCache(10**9))
    with ThreadPoolExecutor(1) as pool:
        pool.submit(build)
        started.wait(60)
        try:
            yield told
        finally:
            done.set()


def path(n):
    return ss.Graph.from_edges([(str(i), str(i + 1)) for i in range(n - 1)])


@pytest.mark.parametrize(("page", "panel"), [("Query", ""), ("Compare", "Measured")])
@pytest.mark.parametrize("large", [False, True])
def test_a_page_waits_only_for_a_large_build(monkeypatch, page, panel, large):
    if large:
        monkeypatch.setattr(builds, "_SMALL_UP_TO", 0)
    with another_build(monkeypatch) as told:
        opened(page, panel=panel)
    assert bool(told) == large
    assert all("1 is ahead of yours" in text for text in told)


def test_the_scaling_run_waits(monkeypatch):
    monkeypatch.setattr("stretchscope.charts.measure._MOST_SCALING_VERTICES", 200)
    app = opened("Compare", panel="Scaling")
    with another_build(monkeypatch) as told:
        next(button for button in app.main.button if button.label == "Run").click().run()
    assert told
    assert not app.exception


def test_opening_a_large_set_up_waits(monkeypatch):
    monkeypatch.setattr(builds, "_SMALL_UP_TO", 0)
    monkeypatch.setattr(state, "use_graph", lambda *_: None)
    monkeypatch.setattr(state, "own_graph", lambda: None)
    monkeypatch.setattr(state, "go_to", lambda *_: None)
    with another_build(monkeypatch) as told:
        assert share.open_setup((HOME / "tests/fixtures/setup-version-1.json").read_bytes())
    assert told


def test_size_is_the_oracles_and_a_refusal_does_not_wait(monkeypatch):
    table = Settings(method="thorup-zwick", k=1)
    with another_build(monkeypatch) as told:
        current.study_of(path(1_100), Settings(method="thorup-zwick", k=3))
        with pytest.raises(TooLargeError):
            current.study_of(path(6_000), table)
        assert not told
        with builds.queued(path(1_100), table):
            assert told


def test_the_line_keeps_order_and_outlives_those_who_leave():
    line, served = Line(), []

    def visit(name, arrived):
        def waiting(_):
            arrived.set()
            if name == "leaves":
                raise LookupError

        with line.join(waiting):
            served.append(name)

    with ThreadPoolExecutor(4) as pool, line.join(pytest.fail):
        for name in ("a", "leaves", "b", "c"):
            pool.submit(visit, name, arrived := threading.Event())
            assert arrived.wait(30)
        with line.join(pytest.fail):
            pass
        threading.Event().wait(0.05)
        assert served == []
    assert served == ["a", "b", "c"]


def test_what_was_made_during_the_wait_is_not_made_again():
    cache = MemoryCache(100)

    @contextmanager
    def turn():
        cache.get("key", lambda: "theirs", len)
        yield

    assert cache.get("key", lambda: "ours", len, turn()) == "theirs"
