"""Thirty visitors on loopback, each changing seed and pair, against a lone visitor.

Each speaks Streamlit's own protocol, since thirty browsers would measure the browsers.
"""

import asyncio
import json
import random
import statistics
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

import stretchscope as ss
from benchmarks.serving import serving
from stretchscope.graphs.catalog import sample_graph

GRAPH = sample_graph("geometric", 3)
_VISITORS, _CHANGES = 30, 12


class Visitor:
    def __init__(self, socket: ClientConnection, page: str, query: str) -> None:
        self.socket, self.page, self.query = socket, page, query
        self.widgets: dict[str, str] = {}
        self.cached: set[str] = set()
        self.show: dict[str, Any] = {}
        self.received = 0

    async def run(self, page: str = "", **changes: int | str | bool) -> float:
        """Change widgets by their label, and wait for the page. Returns the seconds it took."""
        self.page = page or self.page
        request = BackMsg()
        request.rerun_script.page_name, request.rerun_script.query_string = self.page, self.query
        request.rerun_script.cached_message_hashes.extend(self.cached)
        for label, value in changes.items():
            state = request.rerun_script.widget_states.widgets.add(id=self.widgets[label])
            kind = {str: "string_value", int: "double_value", bool: "trigger_value"}[type(value)]
            setattr(state, kind, value)
        start, self.received = time.perf_counter(), 0
        await self.socket.send(request.SerializeToString())
        while True:
            data = await asyncio.wait_for(self.socket.recv(decode=False), 300)
            self.received += len(data)
            message = ForwardMsg.FromString(data)
            if message.WhichOneof("type") == "script_finished":
                return time.perf_counter() - start
            self._note(message)

    def _note(self, message: ForwardMsg) -> None:
        if message.metadata.cacheable:
            self.cached.add(message.hash)
        if message.WhichOneof("type") == "page_info_changed":
            self.query = message.page_info_changed.query_string
        element = message.delta.new_element
        kind = element.WhichOneof("type")
        if kind == "exception":
            raise RuntimeError(element.exception.message)
        if kind == "bidi_component":
            self.show = (
                json.loads(json.loads(element.bidi_component.json).get("show", "{}")) or self.show
            )
        elif kind and hasattr(widget := getattr(element, kind), "id") and hasattr(widget, "label"):
            self.widgets[widget.label] = widget.id


@asynccontextmanager
async def visiting(url: str, page: str = "Query", query: str = "") -> AsyncIterator[Visitor]:
    address = f"{url.replace('http', 'ws')}/_stcore/stream"
    async with connect(
        address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None
    ) as socket:
        visitor = Visitor(socket, page, query)
        await visitor.run()
        yield visitor


async def explore(
    url: str, number: int, pause: float, changes: int = _CHANGES
) -> list[tuple[float, int, str, str, float]]:
    """No two visitors share a seed, so no build is answered from the cache."""
    rng, seen = random.Random(number), []
    seed, u, v = 0, "Briar", "Larch"
    async with visiting(url) as visitor:
        for change in range(changes):
            await asyncio.sleep(rng.uniform(0, 2 * pause))
            if change % 2:
                u, v = rng.sample(GRAPH.labels, 2)
                took = await visitor.run(u=u, v=v)
            else:
                seed = 1000 * number + change + 1
                took = await visitor.run(Seed=seed)
            gauge = next(
                x for x in visitor.show["pool"] if isinstance(x, dict) and x.get("kind") == "gauge"
            )
            seen.append((took, seed, u, v, gauge["values"][1]))
    return seen


async def crowd(
    url: str, first: int, size: int, pause: float, changes: int = _CHANGES
) -> list[float]:
    """Response times. Raises unless every visitor got the answer for their own seed and pair."""
    runs = await asyncio.gather(*(explore(url, first + i, pause, changes) for i in range(size)))
    for _, seed, u, v, shown in (row for run in runs for row in run):
        if shown != ss.build(GRAPH, seed=seed).distance(GRAPH.index(u), GRAPH.index(v)):
            raise RuntimeError(f"A visitor with seed {seed} got another's answer for {u} and {v}.")
    return [row[0] for run in runs for row in run]


async def beside_a_large_build(url: str) -> tuple[float, list[float]]:
    async with visiting(url, "Graph", "panel=Generate") as builder:
        await builder.run("Graph", **{"Vertices": 60_000, "Average degree": 17, "Generate": True})
        building, times = asyncio.create_task(builder.run("Query")), list[float]()
        while not building.done() and len(times) < 400:
            times += await crowd(url, 500 + len(times), 1, 0.1, 4)
        took = await building
        if "graph=custom" not in builder.query:
            raise RuntimeError("The large graph was not the one built.")
        return took, times


async def main(url: str) -> None:
    await crowd(url, 0, 1, 0)  # so that the server has loaded its modules
    lone = statistics.median(await crowd(url, 1, 1, 0.1))
    print(f"A lone visitor: {lone:.3f} s, so the allowance is {3 * lone + 1:.2f} s")
    for first, pause in ((100, 2.0), (200, 0.0)):
        slow = statistics.quantiles(await crowd(url, first, _VISITORS, pause), n=20)[-1]
        print(
            f"{_VISITORS} visitors, {pause:g} s between changes: 95% within "
            f"{slow:.2f} s, {slow / (3 * lone + 1):.2f} of it"
        )
    build, times = await beside_a_large_build(url)
    print(
        f"Beside a build of {build:.0f} s: median "
        f"{statistics.median(times):.2f} s, worst {max(times):.2f} s"
    )


if __name__ == "__main__":
    with serving() as address:
        asyncio.run(main(address))
