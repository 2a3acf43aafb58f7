"""Several visitors on one server."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.classroom import crowd, visiting
from benchmarks.serving import serving
from stretchscope.ui.cache import MemoryCache
from stretchscope.ui.turns import Turns

pytestmark = pytest.mark.xdist_group("serving")  # so that one server is started


def run(coroutine):
    """In a thread, since Playwright keeps an event loop running in the main one."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, coroutine).result()


@pytest.fixture(scope="module")
def url():
    with serving() as address:
        yield address


def test_thirty_visitors_each_get_their_own_answers(url):
    assert len(run(crowd(url, 0, 30, pause=0, changes=2))) == 60


def test_unchanged_data_is_not_sent_again(url):
    async def received():
        async with visiting(url, query="graph=helsinki") as visitor:
            first = visitor.received
            await visitor.run()
            return first, visitor.received

    first, again = run(received())
    assert again < first / 3


def test_the_cache_forgets_the_least_recently_used():
    cache, made = MemoryCache(25), []
    for key in "abacab":
        cache.get(key, lambda key=key: made.append(key), lambda _: 10)
    assert made == ["a", "b", "c", "b"]
    assert cache.bytes == 20


def test_a_turn_that_never_ends_holds_nobody_up():
    turns, passed = Turns(patience=0.01), threading.Event()

    def follow():
        with turns.take():
            passed.set()

    with turns.take():
        threading.Thread(target=follow, daemon=True).start()
        assert passed.wait(30)


def test_short_turns_do_not_overlap():
    turns, inside, most = Turns(patience=60), [], []

    def work():
        with turns.take():
            inside.append(1)
            threading.Event().wait(0.005)
            most.append(len(inside))
            inside.pop()

    threads = [threading.Thread(target=work) for _ in range(8)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert most == [1] * 8
