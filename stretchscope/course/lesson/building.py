"""How the bunches are found, and why that takes m·n^(1/k)."""

from dataclasses import replace

from stretchscope.course.lesson.example import DENSE, Example
from stretchscope.course.lesson.telling import asking, retold
from stretchscope.scenes.choices import Choices
from stretchscope.scenes.cluster import growth, typical_centre
from stretchscope.scenes.common import whole_graph
from stretchscope.scenes.cost import clusters
from stretchscope.scenes.model import Scene

TITLE, PAGE = "Building it", "Construction"
EXAMPLE = DENSE.changed(method="thorup-zwick")


def two_searches(example: Example, choices: Choices) -> Scene:
    [v] = choices.vertices("vertex", example.graph.n, example.bench.search.members.tolist())
    return retold(
        "Searching the other way",
        "Pivots are cheap: one Dijkstra search, started from all of a set at once, finds "
        "everybody's.\n"
        "Bunches are not. To find B₁(v), a search from v must wade through vertices that are not "
        "in A₁.\n"
        "So ask the other way round. The **cluster** C(w) is the set of vertices that have w in "
        "a bunch. Finding all the clusters fills all the bunches.\n"
        "**Try it:** click another start for the bunch.",
        clusters.two_searches(replace(example.bench, focus=v), choices),
    )


def grow(example: Example, choices: Choices) -> Scene:
    part = example.oracle.structures[0]
    level, ground = part.clusters[1], [whole_graph(example.graph)]
    scenes = growth(example.voice, ground, level, part.pivots[2], 1, typical_centre(level), "")
    return retold(
        "Growing a cluster",
        "Run Dijkstra from w, here a member of A₁. Let a vertex in only if it is nearer to w "
        "than to the next set, A₂: that is just when w is in its bunch. The search goes no "
        "further from a vertex that stays out.\n"
        "**Try it:** grow the cluster with the slider.",
        scenes[
            choices.dial(
                "grown",
                "Settled",
                range(len(scenes)),
                1,
                lambda i: "all" if i == len(scenes) - 1 else str(i + 1),
            )
        ],
    )


def closed(example: Example, choices: Choices) -> Scene:
    return retold(
        "Nobody is missed",
        "Could a member x hide behind a vertex y that stays out? No.\n"
        "Suppose that y, on the way to x, stayed out. Then it would have A₂ at least as near as "
        "w. The shortest way from x to w passes y, and at y it could turn off to A₂ for no more. "
        "Then x would have A₂ at least as near as w too, and be no member.\n"
        "So the search never has to leave the cluster. Every vertex that it settles gives an "
        "entry.",
        clusters.closed(example.bench, choices),
    )


def double_count(example: Example, choices: Choices) -> Scene:
    scene = retold(
        "Counting the work",
        "**Work** is the number of looks along an edge. The search from w looks along the edges "
        "of each member of C(w), once.\n"
        "Some clusters are huge, so count by vertex instead. v's edges are looked along once for "
        "each cluster that holds v, which is once for each member of its bunches: at most about "
        "k·n^(1/k) times.\n"
        "That holds at both ends of all m edges. Apart from the factor 2k, the work is at most "
        "m·n^(1/k), on average.",
        clusters.double_count(example.bench, choices),
    )
    return asking(
        scene,
        "The last level's clusters are the whole graph. Why is the work still only about "
        "m·n^(1/k)?",
        "Each vertex lies in few clusters.",
        "A column may be full, but a row has on average at most about k·n^(1/k) dots, and both "
        "count the same dots.",
        {
            "No cluster has over n^(1/k) members.": (
                "Look at the full columns on the right. What is short instead?"
            ),
            "Each edge is looked along only once in all.": (
                "An edge is looked along by every search that settles one of its ends."
            ),
        },
    )


def total(example: Example, choices: Choices) -> Scene:
    return retold(
        "Building is the slow part",
        "That beats filling a table, by a search from every vertex: m·n.\n"
        "But a **dense** graph has nearly n² edges. Then m·n^(1/k) exceeds n², the number of "
        "entries in the very table that we set out to avoid. The oracle is small, and slow to "
        "make.\n"
        "The second sitting attacks that.",
        clusters.total(example.bench, choices),
    )


STEPS = two_searches, grow, closed, double_count, total
