"""A checked oracle's fault, beside the right query on the same graph."""

from dataclasses import replace

from engine.build import build
from engine.notation import sub
from stretchscope.checking.report import Fault
from stretchscope.scenes.common import truth, whole_graph
from stretchscope.scenes.model import Layer, Prose, Scene, Show, ends, picture
from stretchscope.scenes.query import query_show
from stretchscope.scenes.text import Voice, verbatim


def fault_show(voice: Voice, fault: Fault) -> Show:
    graph, theirs = voice.graph, fault.levels is not None and all(fault.levels)
    oracle = build(graph, "thorup-zwick", fault.k, samples=fault.levels if theirs else None)
    told = oracle.explain(*(fault.pair or (0, graph.n - 1)))
    sets = [
        Layer("sample" if i % 2 else "chosen rival", f"A{sub(i)}", members)
        for i, members in enumerate(fault.levels or (), 1)
    ]
    marks = [truth(told), ends(told.u, told.v)] if fault.pair else []
    which = "the same samples" if theirs else "samples of its own, which may differ from yours"
    words = [*filter(None, (fault.slip, fault.remark))]
    words.append(
        f"The next steps play a right oracle on this graph, with k = {fault.k} and {which}."
    )
    found = Prose(f"Your oracle: {fault.stage}", [*map(verbatim, words)])
    details = {"To see it again": fault.reproduce, "From your program": fault.traceback}
    blocks = [Prose(title, [verbatim(x, code=True)]) for title, x in details.items() if x]
    drawn = picture(whole_graph(graph), *sets, *marks)
    first = Scene("The fault", verbatim(fault.message), drawn, [found, *blocks])
    yours = Prose("", [verbatim(f"Yours: {fault.message}")])
    right = query_show(voice, oracle, told).scenes
    return Show("fault", [first, *(replace(x, blocks=[yours, *x.blocks]) for x in right)])
